"""Flows estimated from Poland's stocks alone, against the flows that Poland really had."""

import numpy as np
import pandas as pd

from prisonpop_etl.projections.state_space import stocks_of
from prisonpop_etl.projections.state_space.rates import estimate_rates
from tests.support import SHARED, history_of


def main() -> None:
    stocks = stocks_of(history_of(SHARED / "abroad/poland.csv"), None)
    pretrial, sentenced, _ = stocks.mean(axis=0)
    flows = pd.read_csv(SHARED / "abroad/reference/poland_flows.csv").mean(numeric_only=True)
    # Moves from remand to sentence are not listed: they are what balances the pretrial stock.
    leaving = flows.in_pretrial - (stocks[-1, 0] - stocks[0, 0]) / (len(stocks) - 1)
    real = {
        "admissions": flows.in_pretrial,
        "months_on_remand": pretrial / leaving,
        "conviction_rate": 1 - flows.out_pretrial / leaving,
        "months_served": sentenced / (flows.out_sentenced + flows.out_penalised),
    }
    found = estimate_rates(stocks)
    for name, value in real.items():
        low, high = np.quantile([getattr(draw, name) for draw in found.draws], [0.025, 0.975])
        print(
            f"{name}: {getattr(found.rates, name):.2f} ({low:.2f} to {high:.2f}), "
            f"really {value:.2f}"
        )
    print(
        "Entered already sentenced, which the model lacks: "
        f"{1 - flows.in_pretrial / flows.in_total:.0%}"
    )


if __name__ == "__main__":
    main()
