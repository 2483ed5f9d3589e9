"""Chooses `combined`'s six settings, and scores them on each system with that system left out."""

import numpy as np
import pandas as pd

from benchmarks.scoring import known_at_each_origin, score, totals, with_outcomes
from prisonpop_etl.domain.observations import TOTAL
from prisonpop_etl.projections.combined.series import Evidence, Tuning

HORIZON = 36
TAILS = (0.095, 0.905, 0.02, 0.98)  # a little beyond the nominal ones, for systems not yet seen


def past_cases(values):
    """The evidence at every third origin, and the logs of what followed."""
    padded = np.log1p(np.append(values, [np.nan] * HORIZON))
    origins = [n for n in range(59, len(values) - 12, 3) if values[n] > 0]
    return [
        (Evidence.of(values[: n + 1], HORIZON), padded[n + 1 : n + 1 + HORIZON]) for n in origins
    ]


def choose(systems):
    def errors(cases, damping):
        return np.array(
            [after - np.log1p(seen.forecast(Tuning(damping)).mean) for seen, after in cases]
        )

    def loss(damping):
        sizes = [np.abs(errors(cases, damping)) for cases in systems]
        return sum(np.log(np.nanmean(size[:, :12]) * np.nanmean(size[:, 12:])) for size in sizes)

    damping = min(np.arange(0.7, 0.87, 0.02), key=loss)
    cases = [case for system in systems for case in system]
    misses = errors(cases, damping)

    def in_scales(widening):
        return misses / np.array([seen.scale(widening) for seen, _ in cases])

    def unevenness(widening):
        sizes = np.abs(in_scales(widening))
        return abs(np.nanquantile(sizes[:, :12], 0.8) - np.nanquantile(sizes[:, 12:], 0.8))

    widening = min(np.arange(0.6, 1.1, 0.02), key=unevenness)
    return Tuning(damping, widening, *np.nanquantile(in_scales(widening), TAILS))


def main() -> None:
    cases = {name: past_cases(history.counts[TOTAL]) for name, history in totals().items()}
    print(
        "On all systems:",
        {k: round(float(v), 2) for k, v in choose(list(cases.values()))._asdict().items()},
    )
    without = {name: choose([c for other, c in cases.items() if other != name]) for name in cases}
    forecasts = {
        key: Evidence.of(history.counts[TOTAL], HORIZON).forecast(without[key[0]])
        for key, history in known_at_each_origin().items()
    }
    print(pd.DataFrame({"left out": score(with_outcomes(forecasts))}).T.round(2).to_string())


if __name__ == "__main__":
    main()
