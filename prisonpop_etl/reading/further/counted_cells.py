"""What each cell of such a table counts: a national figure, or a part of one."""

from collections.abc import Iterable, Iterator
from datetime import date
from itertools import product
from typing import Any, NamedTuple

from prisonpop_etl.domain.observations import DURATIONS, FLOWS, Key
from prisonpop_etl.extract.cells import Kind, classify
from prisonpop_etl.extract.tables.table import Reach
from prisonpop_etl.reading.further.labelled_table import NOT_COUNTS, LabelledTable
from prisonpop_etl.reading.further.periods import Periods
from prisonpop_etl.reading.meaning import Meaning
from prisonpop_etl.reading.tables.dating import ReportDates

BY_LABEL = "label"  # a part by something that the warehouse does not keep, such as a motive
_BREAKDOWNS = "sex", "legal_status", "region", "establishment", "age"


class CountedCell(NamedTuple):
    key: Key
    part: dict[str, Any]
    value: int | None
    location: str
    labels: str
    day: date | None
    is_named: bool  # its own labels say what it counts
    is_unreadable: bool
    is_derived: bool = False  # it stands for the sum of several cells


def cells_of(table: LabelledTable, report: ReportDates) -> Iterator[CountedCell]:
    printed, periods, measures = table.scope.table, Periods(table, report), _Measures(table)
    downs = {row: row.full_meaning() for row in table.rows}
    unsaid = [row for row, down in downs.items() if down.says_nothing and row.text]
    for row, column in product(table.rows, table.columns):
        label, text = downs[row].within(column.meaning), f"{row.text} | {column.text}"
        measure = None if label.flags & NOT_COUNTS else measures.of(label)
        is_flow = measure in FLOWS
        period = measure and (periods.of_flow(label, text) if is_flow else periods.of_stock(label))
        if not (measure and period):
            continue
        month, span = period
        first, last = label.values.get("band", (None, None))
        key = Key(month, legal_status=DURATIONS.get(measure), measure=measure)._replace(
            span=span if span > 1 else None, months_from=first, months_to=last
        )
        part = {d: v for d, v in label.values.items() if d in _BREAKDOWNS and v != key.legal_status}
        if _is_unknown(downs[row], downs.values(), is_flow) or row in unsaid * (len(unsaid) > 1):
            part = _without(part, downs[row]) | {f"{BY_LABEL} down": row.text}
        if _is_unknown(column.meaning, (), is_flow):
            part = _without(part, column.meaning) | {f"{BY_LABEL} across": column.text}
        slot = printed.rows[row.index][column.index]
        kind, count = classify(slot.value)
        is_read = kind in (Kind.COUNT, Kind.BLANK) and slot.reach is not Reach.SHARED
        yield CountedCell(
            key,
            part,
            count if is_read else None,
            printed.locate(row.index, column.index),
            text,
            None if is_flow else label.day or periods.dates.days.get(month),
            bool(label.values.keys() & {"further", "custody"}),
            not is_read,
        )


def _without(part: dict[str, Any], label: Meaning) -> dict[str, Any]:
    return {dimension: value for dimension, value in part.items() if dimension not in label.values}


def _is_unknown(label: Meaning, siblings: Iterable[Meaning], is_flow: bool) -> bool:
    """Among exits `Domiciliaria` is a motive, and so is `Medida de aseguramiento` among others."""
    if is_flow and label.values.keys() == {"legal_status"} and any(m.unknown for m in siblings):
        return True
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
        others = {"population"} if "month" in values else {"population", "further"}
        is_mixed = table.dimensions & others and "custody" not in values
        return None if is_mixed else self._named(values, "custody", self._custodies)

    def _named(self, values: dict[str, Any], kind: str, titled: set[str]) -> str | None:
        """By the title only if no label names one: beside `Ingresos`, `Total` is no flow."""
        if kind in self._table.dimensions:
            return values.get(kind)
        return min(titled) if len(titled) == 1 else None
