"""Gives each cell of a table its key, from its row, its column and the table's title."""

from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from typing import Any

from prisonpop_etl.domain.locations import located, location_of_sum
from prisonpop_etl.domain.observations import UNMAPPED, AgeBand, Key
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.domain.texts import say
from prisonpop_etl.extract.cells import Kind, classify
from prisonpop_etl.extract.tables.table import Reach, Table
from prisonpop_etl.reading.age_labels import mended_bands
from prisonpop_etl.reading.meaning import LONE_M, Meaning
from prisonpop_etl.reading.result import InDoubt, Skipped
from prisonpop_etl.reading.tables.columns import Column
from prisonpop_etl.reading.tables.dating import ReportDates, TableDates
from prisonpop_etl.reading.tables.rows import Row
from prisonpop_etl.reading.tables.scope import Scope
from prisonpop_etl.reading.vocabulary import tokens

_YOUNGEST_AGE = 14  # of criminal responsibility


@dataclass(slots=True, eq=False)
class Entry:
    key: Key
    value: int | None  # None where there is no figure to read
    kind: Kind
    table: Table
    row: Row
    column: Column
    labels: str
    name: str | None
    day: date | None
    part: str | None = None  # in a system that prints each count in parts
    addends: tuple["Entry", ...] = ()  # the cells that it is the sum of, if it is not printed

    @property
    def is_blank(self) -> bool:
        return self.kind is Kind.BLANK

    @property
    def cells(self) -> tuple["Entry", ...]:
        """Return the printed cells behind it: itself, unless it is a sum."""
        return self.addends or (self,)

    @property
    def printed(self) -> int:
        """Return what its own row prints. `value` may also take in another form of an offence."""
        row = self.table.rows[self.row.index]
        own = [cell for cell in self.cells if cell.row is self.row]
        return sum(classify(row[cell.column.index].value)[1] for cell in own)

    @property
    def location(self) -> str:
        return location_of_sum(
            self.table.locate(cell.row.index, cell.column.index) for cell in self.cells
        )

    def add(self, other: "Entry") -> None:
        """Make this entry the sum of itself and another. It is unknown if either is."""
        self.addends = (*(self.addends or [replace(self)]), *other.cells)
        if self.value is None or other.value is None:
            self.value = None
        else:
            self.value += other.value
        if self.is_blank or other.value is None:
            self.kind = other.kind
        other_label = other.column.text if other.row is self.row else other.labels
        self.labels += f" + {other_label}"


@dataclass
class Entries:
    plain: list[Entry] = field(default_factory=list)
    # A row that says only `Total` may total its section or a wider one: each way to read it.
    totals: list[list[list[Entry]]] = field(default_factory=list)


class Keys:
    """For one way to read a table's columns and rows."""

    def __init__(
        self, scope: Scope, columns: list[Column], rows: list[Row], report: ReportDates
    ) -> None:
        self.columns, self.rows, self._scope, self._report = columns, rows, scope, report
        self._labels = [column.meaning for column in columns] + [row.full_meaning() for row in rows]
        self.flags = {flag for label in self._labels for flag in label.flags}
        self.found: dict[str, list[Any]] = defaultdict(list)  # each dimension's values, in order
        for label in self._labels:
            for dimension, value in () if label.is_not_ours else label.values.items():
                self.found[dimension].append(value)
        self.found = dict(self.found)
        self.has_places = "capacity" in self.found.get("measure", ())
        # A title's value still holds where the table's own labels only bring in the others.
        in_parts = {
            item for label in self._labels if not label.is_total for item in label.values.items()
        }
        self._fixed = {
            dimension: value
            for dimension, value in scope.fixed_values().items()
            if (dimension, value) not in in_parts
            and (dimension in ("sex", "legal_status", "region") or dimension not in self.found)
        }
        self._bands = mended_bands(set(self.found.get("age", ())))
        # Of a daily series, only each month's last count is read.
        days = sorted(label.day for label in self._labels if label.day)
        self._last_days = {day.replace(day=1): day for day in days}
        self._name = next(
            (line.establishment_name for line in scope.lines if line.establishment_name), None
        )

    @cached_property
    def dates(self) -> TableDates:
        labelled = [
            (m.values.get("year"), m.values.get("month")) for m in self._labels if not m.is_not_ours
        ]
        return TableDates(self._scope, self._report, labelled)

    @property
    def is_full_list(self) -> bool:
        """Return whether it lists the establishments of every region, with their places."""
        system = self._scope.system
        establishments = set(self.found.get("establishment", ()))
        regions = {*self.found.get("region", ()), *map(system.region_of_code, establishments)}
        is_long = len(establishments) >= system.fewest_in_sure_list
        return self.has_places and is_long and regions.issuperset(system.regions)

    def entries(self) -> Entries:
        if any(0 < band.first < _YOUNGEST_AGE for band in self._bands):
            raise Skipped(say("its ranges of years start too low to be ages"))
        statuses = set(self.found.get("legal_status", ()))
        if statuses == {"unclassified"} and "legal_status" not in self._fixed:
            why = say("its only legal status is 'en actualización', so a label may be misread")
            raise InDoubt(Cause.LABELS, why)
        if "part" in self._fixed:
            raise Skipped(say("it has only one part of each count"))
        entries = Entries()
        for row in self.rows:
            if not (row.meaning.is_total and row.has_figures):
                entries.plain += self._entries_of(row, 0)
            elif (readings := [self._entries_of(row, 0)])[0]:
                with suppress(InDoubt):  # as when the label dropped is the year
                    for dropped in range(1, len(row.outer) + 1):
                        readings += filter(None, [self._entries_of(row, dropped)])
                entries.totals.append(readings)
        return entries

    def _entries_of(self, row: Row, dropped: int) -> list[Entry]:
        label, table = row.full_meaning(dropped), self._scope.table
        is_remark = label.values.get("offence", "").startswith(UNMAPPED) and not row.has_figures
        if label.unknown or label.is_not_ours or is_remark:
            return []
        entries = []
        for column in self._counted_columns:
            heading, slot = column.meaning, table.rows[row.index][column.index]
            if heading.values.keys() & label.values.keys() and label.within(heading).clashes:
                where = table.locate(row.index, column.index)
                raise InDoubt(
                    Cause.LABELS,
                    say(
                        "the row and column of {where} contradict each other", where=located(where)
                    ),
                )
            day = label.day or heading.day
            key = self._key(label, heading)
            if key and (not day or day == self._last_days[day.replace(day=1)]):
                is_shared = slot.reach is Reach.SHARED
                kind, count = (Kind.MISSING, 0) if is_shared else classify(slot.value)
                value = count if kind in (Kind.COUNT, Kind.BLANK) else None
                name, text = label.name or heading.name or self._name, f"{row.text} | {column.text}"
                part = heading.values.get("part") or label.values.get("part")
                entries.append(Entry(key, value, kind, table, row, column, text, name, day, part))
        return entries

    @cached_property
    def _counted_columns(self) -> list[Column]:
        return [c for c in self.columns if not (c.meaning.unknown or c.meaning.is_not_ours)]

    def _key(self, label: Meaning, heading: Meaning) -> Key | None:
        values = self._fixed | label.values | heading.values
        measure = self._measure(values, label, heading)
        if not measure or ("population" in self.found and not self._is_intramural(values, measure)):
            return None
        month = self.dates.month_of(values.get("year"), values.get("month"))
        if month is None:
            return None
        establishment = values.get("establishment")
        band: AgeBand | None = values.get("age")
        age_from, age_to = self._bands.get(band, band) if band else (None, None)
        return Key(
            month,
            values.get("region") or self._scope.system.region_of_code(establishment),
            establishment,
            self._lone_m if values.get("sex") == LONE_M else values.get("sex"),
            values.get("legal_status"),
            age_from,
            age_to,
            values.get("offence"),
            measure,
        )

    def _measure(self, values: dict[str, Any], label: Meaning, heading: Meaning) -> str | None:
        if "offence" in self.found or "offence" in self._fixed:
            in_place_of_offence = heading if self._are_offences_across else label
            is_head_count = (
                "offence" not in values
                and in_place_of_offence.values.get("measure") == "persons"
                and "charges" in self.found.get("measure", ())
            )
            return "persons" if is_head_count else "charges"
        measure: str = label.values.get("measure", "persons")
        measure = values.get("measure", measure) if measure == "persons" else measure
        # A title about some of the people says nothing of whose places these are.
        is_of_some = values.keys() & {"legal_status", "age"} or "sex" in self._fixed
        return None if measure == "charges" or (measure == "capacity" and is_of_some) else measure

    @cached_property
    def _are_offences_across(self) -> bool:
        return any("offence" in column.meaning.values for column in self.columns)

    def _is_intramural(self, values: dict[str, Any], measure: str) -> bool:
        if "population" in values:
            return bool(values["population"] == "intramural")
        # Unmarked figures are the sum of all populations, unless nothing suggests another.
        marked, titled = set(self.found["population"]), self._scope.population
        if "intramural" in marked:
            return measure == "capacity" or (marked == {"intramural"} and titled <= marked)
        return measure == "capacity" or self._scope.says_intramural

    @cached_property
    def _lone_m(self) -> str:
        others = set(self.found["sex"]) - {LONE_M}
        if len(others) == 2:
            words = tokens(" ".join([c.text for c in self.columns] + [r.text for r in self.rows]))
            others = {sex for sex, letter in (("male", "h"), ("female", "f")) if letter in words}
        if len(others) != 1:
            raise InDoubt(
                Cause.LABELS, say("nothing tells whether its 'M' is for mujeres or masculino")
            )
        return "female" if others == {"male"} else "male"
