"""What each cell of such a table counts: a national figure, or a part of one."""

from collections.abc import Iterator
from datetime import date
from typing import Any, NamedTuple

from prisonpop_etl.domain.observations import DURATIONS, FLOWS, Key
from prisonpop_etl.extract.cells import Kind, classify
from prisonpop_etl.extract.tables.table import Reach
from prisonpop_etl.reading.further.labels import NOT_COUNTS, LabelledTable
from prisonpop_etl.reading.further.periods import Periods
from prisonpop_etl.reading.meaning import Meaning
from prisonpop_etl.reading.tables.dating import ReportDates

BY_LABEL = "label"  # a part by something that the warehouse does not keep, such as a motive
_BREAKDOWNS = "sex", "legal_status", "region", "establishment", "age"


class Cell(NamedTuple):
    key: Key
    part: dict[str, Any]
    value: int | None
    location: str
    labels: str
    day: date | None
    is_named: bool  # its own labels say what it counts


def cells_of(table: LabelledTable, report: ReportDates) -> Iterator[Cell]:
    printed, periods, measures = table.scope.table, Periods(table, report), _Measures(table)
    unsaid = [row for row in table.rows if row.full_meaning().says_nothing and row.text]
    for row in table.rows:
        down = row.full_meaning()
        for column in table.columns:
            label, text = down.within(column.meaning), f"{row.text} | {column.text}"
            if label.flags & NOT_COUNTS or not (measure := measures.of(label)):
                continue
            is_flow = measure in FLOWS
            if not (period := periods.of_flow(label, text) if is_flow else periods.of_stock(label)):
                continue
            month, span = period
            extent = span if span > 1 else None, *label.values.get("band", (None, None))
            key = Key(
                month, None, None, None, DURATIONS.get(measure), None, None, None, measure, *extent
            )
            part = {
                d: v for d, v in label.values.items() if d in _BREAKDOWNS and v != key.legal_status
            }
            for side, name in ((down, row.text), (column.meaning, column.text)):
                if _is_unknown(side, is_flow) or (
                    side is down and len(unsaid) > 1 and row in unsaid
                ):
                    part[f"{BY_LABEL} {'down' if side is down else 'across'}"] = name
            slot = printed.rows[row.index][column.index]
            kind, count = classify(slot.value)
            is_read = kind in (Kind.COUNT, Kind.BLANK) and slot.reach is not Reach.SHARED
            yield Cell(
                key,
                part,
                count if is_read else None,
                printed.locate(row.index, column.index),
                text,
                None if is_flow else label.day or periods.dates.days.get(month),
                bool(label.values.keys() & {"further", "custody"}),
            )


def _is_unknown(label: Meaning, is_flow: bool) -> bool:
    """Among exits, `Domiciliaria` is a motive."""
    is_elsewhere = "custody" in label.values or label.values.get("population") in ("other", "all")
    return bool(label.unknown or "other_subject" in label.flags or (is_flow and is_elsewhere))


class _Measures:
    def __init__(self, table: LabelledTable) -> None:
        self._table = table
        self._further, self._custodies = table.titled("further"), table.titled("custody")
        self._populations = table.titled("population")
        self._has_inside = any(m.values.get("population") == "intramural" for m in table.labels)

    def of(self, label: Meaning) -> str | None:
        values, table = label.values, self._table
        if values.get("measure", "persons") != "persons":
            return None
        if self._further or table.duration or "further" in values:
            measure = table.duration or self._named(values, "further", self._further)
            is_of_others = self._custodies or self._populations - {"intramural"}
            is_inside = (
                values.get("population") == "intramural" if self._has_inside else not is_of_others
            )
            return measure if is_inside and (table.duration or measure in FLOWS) else None
        if "population" in values or ("custody" not in values and self._populations - {"all"}):
            return None
        is_mixed = table.dimensions & {"population", "further"} and "custody" not in values
        return None if is_mixed else self._named(values, "custody", self._custodies)

    def _named(self, values: dict[str, Any], kind: str, titled: set[str]) -> str | None:
        """By the title only if no label names one: beside `Ingresos`, `Total` is no flow."""
        if kind in self._table.dimensions:
            return values.get(kind)
        return min(titled) if len(titled) == 1 else None
