"""The thesis proposal's study: SARIMA against state space, on data from the flow model."""

from datetime import date

import numpy as np
import pandas as pd

from prisonpop_etl.domain.observations import TOTAL, Group
from prisonpop_etl.projections.inputs import History
from prisonpop_etl.projections.methods import run_method

RUNS, PAST, AHEAD = 40, 120, 36


def simulate(seed: int, drift: float) -> np.ndarray:
    """Admissions wander by `drift` a month; 8% are tried, 60% convicted and 2% released."""
    random, admissions, stocks = np.random.default_rng(seed), 2500.0, [(25_000, 50_000)]
    for _ in range(PAST + AHEAD - 1):
        pretrial, sentenced = stocks[-1]
        admissions *= random.lognormal(0, drift)
        tried = random.binomial(pretrial, 0.08)
        convicted, released = random.binomial(tried, 0.6), random.binomial(sentenced, 0.02)
        stocks.append(
            (pretrial + random.poisson(admissions) - tried, sentenced + convicted - released)
        )
    return np.array(stocks, dtype=float)


def main() -> None:
    rows = []
    for world, drift in (("constant rates", 0.0), ("drifting admissions", 0.02)):
        for seed in range(RUNS):
            stocks = simulate(seed, drift)
            totals, actual = {TOTAL: stocks[:PAST].sum(axis=1)}, stocks[PAST:].sum(axis=1)
            parts = {
                Group(None, s): stocks[:PAST, n] for n, s in enumerate(("pretrial", "sentenced"))
            }
            for method, counts in (
                ("sarima", totals),
                ("state_space", totals | parts),
                ("combined", totals),
            ):
                forecast = run_method(method, History(date(2020, 12, 1), counts), AHEAD).forecasts[
                    TOTAL
                ]
                errors = 100 * np.abs(forecast.mean / actual - 1)
                held = 100 * np.mean(
                    (forecast.bounds[2] <= actual) & (actual <= forecast.bounds[3])
                )
                rows.append((world, method, errors[:12].mean(), errors[12:].mean(), held))
    columns = ["world", "method", "error 1-12", "error 13-36", "95% held"]
    print(pd.DataFrame(rows, columns=columns).groupby(columns[:2]).mean().round(2).to_string())


if __name__ == "__main__":
    main()
