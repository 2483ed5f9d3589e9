"""The state-space model's rates for Poland, with its flows and without, against the real ones."""

from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd

from benchmarks.policy_effects import poland_with_flows
from prisonpop_etl.projections.state_space import stocks_of
from prisonpop_etl.projections.state_space.observed_flows import estimate_with_flows
from prisonpop_etl.projections.state_space.rates import estimate_rates
from prisonpop_etl.stages.lone_file import load_lone_file
from tests.support import COLOMBIA, SHARED, history_of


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
    with TemporaryDirectory() as folder:
        poland_with_flows().to_csv(path := Path(folder, "poland.csv"), index=False)
        observed = load_lone_file(path, COLOMBIA).history.flows
    for source, found in (
        ("stocks", estimate_rates(stocks)),
        ("flows", estimate_with_flows(stocks, observed)),
    ):
        for name, value in real.items():
            low, high = np.quantile([getattr(draw, name) for draw in found.draws], [0.025, 0.975])
            estimate = f"{getattr(found.rates, name):.2f} ({low:.2f} to {high:.2f})"
            print(f"From {source}, {name}: {estimate}, really {value:.2f}")


if __name__ == "__main__":
    main()
