"""Scores `combined` with whole countries, and whole periods, left out of its tuning.

With --write, it also chooses the tuning that is shipped, on all of them.
"""

import json
import sys

import pandas as pd

from benchmarks.fitting import choose, outcomes_of
from benchmarks.scoring import reference_cases, score, table_of, with_outcomes
from benchmarks.systems import HORIZON, cases_of, colombia, monthly_systems, yearly_systems
from prisonpop_etl.projections.combined.series import TUNING_FILE, forecast_of

PERIODS = {"to 2011": (0, 2011), "2012 to 2019": (2012, 2019), "from 2020": (2020, 9999)}
FOLDS = 5  # of the countries that have only yearly figures


def main() -> None:
    monthly, yearly = (
        [c for s in f() for c in cases_of(s)] for f in (monthly_systems, yearly_systems)
    )
    outcomes, reference = outcomes_of(monthly + yearly), reference_cases()
    if "--write" in sys.argv:
        TUNING_FILE.write_text(json.dumps(choose(outcomes)._asdict(), indent=1) + "\n")

    folds = {s.country: n % FOLDS for n, s in enumerate(yearly_systems())}
    folds |= {s.country: s.country for s in monthly_systems()}
    without = {f: choose(outcomes[outcomes.country.map(folds) != f]) for f in set(folds.values())}

    def left_out(cases, months=36):
        tuned = {c: forecast_of(c.evidence, without[folds[c.system.country]]) for c in cases}
        return with_outcomes(tuned, months)

    scores = {}
    for name, rows in {
        "the reference origins": left_out(reference),
        "all monthly systems": left_out(monthly),
        "those that grew": left_out([case for case in monthly if case.system.has_grown]),
        "yearly systems": left_out(yearly, HORIZON),
        "Colombia": left_out(cases_of(colombia()), HORIZON),
    }.items():
        scores[name] = score(rows)
        scores[f"{name}: no change"] = score(rows.assign(value=rows["last"]))[["error"]]
    print("Countries left out", table_of(scores), sep="\n")

    scores = {}
    for period, years in PERIODS.items():
        tuning = choose(outcomes[~outcomes.year.between(*years)])
        for name, cases, months in (("monthly", monthly, 36), ("yearly", yearly, HORIZON)):
            rows = with_outcomes({c: forecast_of(c.evidence, tuning) for c in cases}, months)
            year = (pd.PeriodIndex(rows.origin, freq="M") + rows.horizon.to_numpy()).year
            # A period has too few outcomes of each series for a geometric mean.
            rows = rows[(year >= years[0]) & (year <= years[1])].assign(series="all")
            scores[f"{name}, {period}"] = score(rows)
            scores[f"{name}, {period}: no change"] = score(rows.assign(value=rows["last"]))[
                ["error"]
            ]
    print("Periods left out", table_of(scores), sep="\n")


if __name__ == "__main__":
    main()
