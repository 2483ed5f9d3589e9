"""The real prison systems in shared/abroad, and what was known of them at past origins."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd

from prisonpop_etl.domain.observations import TOTAL
from prisonpop_etl.projections.combined.traits import Evidence
from prisonpop_etl.projections.inputs import History
from tests.support import SHARED, history_of

HORIZON = 120
_FIRST_ORIGIN, _EVERY = 47, 4  # months
_FEWEST_YEARS, _FEWEST_PEOPLE = 6, 300  # of a yearly system
_GROWN = 1.06  # from its fifth year, or its middle, to its end


@dataclass(frozen=True, eq=False)
class System:
    name: str
    country: str
    totals: pd.Series  # by month, with NaN for gaps
    is_yearly: bool = False

    @property
    def has_grown(self) -> bool:
        known = self.totals.dropna()
        return known.iloc[-1] > _GROWN * known.iloc[min(59, len(known) // 2)]


@dataclass(frozen=True, eq=False)
class Case:
    system: System
    origin: pd.Period
    evidence: Evidence
    outcomes: np.ndarray  # people, for each month ahead

    @classmethod
    def at(cls, system: System, index: int) -> "Case":
        values = np.append(system.totals, [np.nan] * HORIZON)
        evidence = Evidence.of(values[: index + 1], HORIZON)
        return cls(system, system.totals.index[index], evidence, values[index + 1 :][:HORIZON])

    @property
    def history(self) -> History:
        known = self.system.totals[: self.origin].to_numpy()
        return History(self.origin.start_time.date(), {TOTAL: known})


@cache
def monthly_systems() -> list[System]:
    systems = []
    for pattern in ("*.csv", "more/*.csv", "mexico_states/*.csv"):
        for path in sorted((SHARED / "abroad").glob(pattern)):
            country = {"us": "United States", "poland": "Poland", "england": "England"}.get(
                path.stem.partition("_")[0], "Mexico"
            )
            systems.append(System(path.stem, country, _totals_in(path)))
    return systems


@cache
def yearly_systems() -> list[System]:
    """Each year's figure is taken as December's."""
    systems = []
    for name, rows in pd.read_csv(SHARED / "abroad/yearly/unodc.csv").groupby("system"):
        rows = rows[rows.persons > 0]
        if len(rows) >= _FEWEST_YEARS and rows.persons.median() >= _FEWEST_PEOPLE:
            months = pd.PeriodIndex([f"{year}-12" for year in rows.year], freq="M")
            totals = pd.Series(rows.persons.to_numpy(float), months)
            every_month = pd.period_range(months[0], months[-1])
            systems.append(System(name, name, totals.reindex(every_month), is_yearly=True))
    return systems


def colombia() -> System:
    totals = _totals_in(SHARED / "colombia/inbox/prison_counts_1991_2022.csv")
    return System("Colombia", "Colombia", totals.where(totals.index.month == 12), is_yearly=True)


def _totals_in(path: Path) -> pd.Series:
    history = history_of(path)
    return pd.Series(history.counts[TOTAL], pd.PeriodIndex(history.months, freq="M"))


def cases_of(system: System) -> list[Case]:
    origins = range(_FIRST_ORIGIN + 1, len(system.totals) - 1, _EVERY)
    return [Case.at(system, index) for index in origins if system.totals.iloc[index] > 0]
