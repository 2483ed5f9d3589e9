"""Mid-year residents in the base month's bands, on a straight line from one June to the next."""

from collections.abc import Mapping
from datetime import date

from prisonpop_etl.domain.observations import AgeBand
from prisonpop_etl.domain.texts import say
from prisonpop_etl.projections.inputs import CannotProject, Profile

JUNE = 6
Cell = tuple[str | None, AgeBand]  # no sex where the history has none
Cells = dict[Cell, float]


class ResidentsByMonth:
    def __init__(self, years: Mapping[int, Profile], cells: list[Cell]) -> None:
        self._profiles, self._cells = years, cells
        self._years: dict[int, Cells] = {}

    def covers(self, month: date) -> bool:
        return all(year in self._profiles for year in _weights(month))

    def at(self, month: date) -> Cells:
        if not self.covers(month):
            raise CannotProject(say("the residents do not cover {month:%Y-%m}", month=month))
        years = [(self._year(year), weight) for year, weight in _weights(month).items()]
        return {cell: sum(weight * year[cell] for year, weight in years) for cell in self._cells}

    def _year(self, year: int) -> Cells:
        if year not in self._years:
            counts = self._profiles[year].items()
            self._years[year] = {
                (sex, band): sum(n for (s, b), n in counts if sex in (None, s) and band.contains(b))
                for sex, band in self._cells
            }
        return self._years[year]


def _weights(month: date) -> dict[int, float]:
    offset = (month.month - JUNE) / 12
    neighbour = month.year + (1 if offset > 0 else -1)
    return {month.year: 1 - abs(offset)} | ({neighbour: abs(offset)} if offset else {})
