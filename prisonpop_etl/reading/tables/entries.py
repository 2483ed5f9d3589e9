"""Gives each cell of a table its key, from its row, its column and the table's titles."""

from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from functools import reduce
from typing import Any

from prisonpop_etl.domain.observations import UNMAPPED, AgeBand, Key
from prisonpop_etl.reading.cells import Kind, classify
from prisonpop_etl.reading.grid import cell_text
from prisonpop_etl.reading.meaning import LONE_M, NOTHING, UNCODED, Meaning, region_of_code
from prisonpop_etl.reading.result import Refused, Skipped
from prisonpop_etl.reading.tables.columns import Column
from prisonpop_etl.reading.tables.context import Context
from prisonpop_etl.reading.tables.rows import Row

_YOUNGEST_AGE = 14  # of criminal responsibility


@dataclass(slots=True, eq=False)
class Entry:
    key: Key
    value: int | None  # None where the table says that the figure is not available
    is_blank: bool
    row: Row
    column: int
    labels: str
    name: str | None
    day: date | None

    @property
    def location(self) -> str:
        return self.row.grid.locate(self.row.index, self.row.cells[self.column][0])


@dataclass
class Entries:
    plain: list[Entry] = field(default_factory=list)
    # A row that says only `Total` may total its section or a wider one: each way to read it.
    totals: list[list[list[Entry]]] = field(default_factory=list)
    plain_above: dict[Row, int] = field(default_factory=dict)  # how many come before each total


def full_meaning(row: Row, dropped: int = 0) -> Meaning:
    """The row within its outer labels, less the `dropped` innermost of them."""
    outer = row.outer[: len(row.outer) - dropped]
    return row.meaning.within(reduce(lambda wide, narrow: narrow.within(wide), outer, NOTHING))


class EntryBuilder:
    def __init__(
        self, columns: list[Column], rows: list[Row], context: Context, month: date | None
    ) -> None:
        self._columns, self._rows, self._context, self._month = columns, rows, context, month
        labels = [column.meaning for column in columns] + [full_meaning(row) for row in rows]
        self._found: dict[str, list[Any]] = {}
        for label in labels:
            for dimension, value in label.values.items():
                self._found.setdefault(dimension, []).append(value)
        self.has_populations = "population" in self._found
        self.has_shares = any("relative" in label.flags for label in labels)
        self.has_own_dates = bool(self._found.keys() & {"year", "month"})
        self.dimensions = self._found.keys()
        # Of a daily series, only each month's last count is read.
        days = sorted(label.day for label in labels if label.day)
        self._last_days = {day.replace(day=1): day for day in days}
        # A title's value still holds where the table's own labels only bring in the others.
        in_parts = {item for label in labels if not label.is_total for item in label.values.items()}
        self._fixed = {
            dimension: value
            for dimension, value in context.fixed_values().items()
            if (dimension, value) not in in_parts
            and (dimension in ("sex", "legal_status", "region") or dimension not in self._found)
        }
        if any(0 < band.first < _YOUNGEST_AGE for band in self._found.get("age", ())):
            raise Skipped("its ranges of years start too low to be ages")
        if set(self._found.get("legal_status", ())) == {"unclassified"} and not self._fixed.get(
            "legal_status"
        ):
            raise Refused("its only legal status is 'en actualización', so a label may be misread")
        self._bands = _mended_bands(set(self._found.get("age", ())))
        self._is_by_offence = "offence" in self._found or "offence" in self._fixed
        self._are_offences_across = any("offence" in column.meaning.values for column in columns)

    def entries(self) -> Entries:
        entries = Entries()
        for row in self._rows:
            if row.meaning.is_total and row.has_figures:
                readings = [self._entries_of(row, 0)]
                with suppress(Refused):  # as when the label dropped is the year
                    for dropped in range(1, len(row.outer) + 1):
                        readings.append(self._entries_of(row, dropped))
                entries.totals += [readings] if readings[0] else []
                entries.plain_above[row] = len(entries.plain)
            else:
                entries.plain += self._entries_of(row, 0)
        return entries

    def _entries_of(self, row: Row, dropped: int) -> list[Entry]:
        label = full_meaning(row, dropped)
        is_remark = label.values.get("offence", "").startswith(UNMAPPED) and not row.has_figures
        if label.unknown or label.is_not_ours or is_remark:
            return []
        entries = []
        for number, (index, cell) in row.cells.items():
            column = self._columns[number]
            if column.meaning.unknown or column.meaning.is_not_ours:
                continue
            if (
                column.meaning.values.keys() & label.values.keys()
                and label.within(column.meaning).unknown
            ):
                raise Refused(
                    f"the row and column of {row.grid.locate(row.index, index)} "
                    "contradict each other"
                )
            values = self._fixed | label.values | column.meaning.values
            if label.values.get("measure", "persons") != "persons":
                values["measure"] = label.values["measure"]
            in_place_of_offence = column.meaning if self._are_offences_across else label
            key = self._key(values, in_place_of_offence)
            if key is None:
                continue
            kind, count = classify(cell)
            if kind in (Kind.TEXT, Kind.OTHER_NUMBER):
                raise Refused(
                    f"{row.grid.locate(row.index, index)} holds {cell_text(cell)!r}, "
                    "which is not a count"
                )
            value = None if kind is Kind.NOT_AVAILABLE else count
            name = label.name or column.meaning.name or self._context.specific[0].establishment_name
            text, day = f"{row.text} | {column.text}", label.day or column.meaning.day
            if not day or day == self._last_days[day.replace(day=1)]:
                entries.append(Entry(key, value, kind is Kind.BLANK, row, number, text, name, day))
        return entries

    def _key(self, values: dict[str, Any], in_place_of_offence: Meaning) -> Key | None:
        measure = values.get("measure", "persons")
        if self._is_by_offence:
            is_head_count = (
                "offence" not in values
                and in_place_of_offence.values.get("measure") == "persons"
                and "charges" in self._found.get("measure", ())
            )
            measure = "persons" if is_head_count else "charges"
        elif measure == "charges":
            return None
        if measure == "capacity" and (
            values.keys() & {"legal_status", "age"} or "sex" in self._fixed
        ):
            return None  # a title about some of the people says nothing of whose places these are
        if self.has_populations and not self._is_intramural(values, measure):
            return None
        month = self._month_of(values)
        if month is None:
            return None
        establishment, region = values.get("establishment"), values.get("region")
        if establishment and not region and not establishment.startswith(UNCODED):
            region = region_of_code(establishment)
        sex = self._lone_m() if values.get("sex") == LONE_M else values.get("sex")
        band = values.get("age")
        age_from, age_to = self._bands.get(band, band) if band else (None, None)
        return Key(
            month,
            region,
            establishment,
            sex,
            values.get("legal_status"),
            age_from,
            age_to,
            values.get("offence"),
            measure,
        )

    def _is_intramural(self, values: dict[str, Any], measure: str) -> bool:
        if "population" in values:
            return bool(values["population"] == "intramural")
        if measure == "capacity":
            return True
        # Unmarked figures are the sum of all populations, unless nothing suggests another.
        marked = set(self._found["population"])
        if "intramural" in marked:
            return marked == {"intramural"} and not self._context.names_other_population
        return self._context.says_intramural and not self._context.names_other_population

    def _lone_m(self) -> str:
        others = set(self._found["sex"]) - {LONE_M}
        letters = {
            text.strip(". ").upper()
            for c in self._columns
            for h in c.headings
            for text in h.replace("_", " ").split()
        }
        letters |= {word.strip(".").upper() for row in self._rows[:50] for word in row.text.split()}
        if len(others) == 2:
            others = {sex for sex, letter in (("male", "H"), ("female", "F")) if letter in letters}
        if len(others) != 1:
            raise Refused("nothing tells whether its 'M' stands for mujeres or masculino")
        return "female" if others == {"male"} else "male"

    def _month_of(self, values: dict[str, Any]) -> date | None:
        """None for a total or mean over several months."""
        year, month = values.get("year"), values.get("month")
        if year and month:
            return date(year, month, 1)
        if not self.has_own_dates:
            return self._month
        if (not month and "month" in self._found) or (not year and "year" in self._found):
            if month:
                raise Refused("some of its months have no year")
            return None
        years, months = self._context.partial_dates()
        if not month:
            assert year is not None
            if len(months) != 1:
                raise Refused("its figures are yearly, and its title does not say of which month")
            return date(year, months[0], 1)
        years = years or ([self._month.year] if self._month else [])
        in_order = list(dict.fromkeys(self._found["month"]))
        if len(years) == 1 and in_order in (sorted(in_order), sorted(in_order, reverse=True)):
            return date(years[0], month, 1)
        if self._month and years == [self._month.year] and in_order[-1] == self._month.month:
            return date(years[0] - (month > in_order[-1]), month, 1)  # the last twelve months
        if len(years) == 2 and years[1] == years[0] + 1 and in_order != sorted(in_order):
            return date(years[1] if month < in_order[0] else years[0], month, 1)
        raise Refused("nothing says which year its months are in")


def _mended_bands(bands: set[AgeBand]) -> dict[AgeBand, AgeBand]:
    """`Mayor de 65` after `55 a 64` starts at 65, `29 a 54` after `18 a 29` at 30; `70` is open."""
    ends = {band.last for band in bands if band.last and band.last != band.first}
    mended = {}
    for band in bands:
        last = (
            None
            if band.first == band.last and band.first - 1 == max(ends, default=0)
            else band.last
        )
        fitting = [
            first for first in (band.first, band.first + 1, band.first - 1) if first - 1 in ends
        ]
        mended[band] = AgeBand(fitting[0] if fitting else band.first, last)
    return mended
