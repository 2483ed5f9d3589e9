"""Lays figures out as a table in the user's words: places down, and kinds of people across."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Generic, NamedTuple, TypeVar

from prisonpop_etl.desk.language import Language
from prisonpop_etl.domain.observations import (
    FURTHER_MEASURES,
    MEASURES,
    SEXES,
    STATUSES,
    AgeBand,
    Key,
)

Value = TypeVar("Value")


class FigureTable(NamedTuple, Generic[Value]):
    headings: list[str]
    rows: list[tuple[str, list[Value | None]]]


def figure_table(
    figures: Mapping[Key, Value], t: Language, names: Mapping[str, str]
) -> FigureTable[Value]:
    """`names` are those of establishments, by their identifiers."""
    cells: dict[Key, dict[Key, Value]] = {}
    for key, value in figures.items():
        row = key._replace(sex=None, legal_status=None, measure="persons")
        column = Key(key.month.min, sex=key.sex, legal_status=key.legal_status, measure=key.measure)
        cells.setdefault(row, {})[column] = value
    columns = sorted({column for row in cells.values() for column in row}, key=_column_order)
    has_months = len({row.month for row in cells}) > 1

    def label(row: Key) -> str:
        return ", ".join(filter(None, [t.month(row.month) * has_months, row_name(row, t, names)]))

    rows = [
        (label(row), [cells[row].get(c) for c in columns])
        for row in sorted(cells, key=partial(_row_order, tuple(t.system.regions)))
    ]
    return FigureTable([column_name(column, t) for column in columns], rows)


def row_name(key: Key, t: Language, names: Mapping[str, str]) -> str:
    if not key.establishment:
        place = key.region and t.region(key.region)
    elif key.establishment.isdecimal():
        place = f"{key.establishment} {names.get(key.establishment) or ''}".strip()
    else:
        name = names.get(key.establishment) or key.establishment
        place = f"{name} ({t.region(key.region)})" if key.region else name
    parts = [place, key.band and t.band(key.band), key.offence and t.offence(key.offence)]
    if key.months_from is not None:
        parts.append(t("months_band", band=str(AgeBand(key.months_from, key.months_to))))
    parts += [t("months_span", count=key.span)] if key.span else []
    return ", ".join(filter(None, parts)) or t("whole_country")


def column_name(key: Key, t: Language) -> str:
    parts = [key.measure * (key.measure != "persons"), key.sex, key.legal_status]
    return ", ".join(t(part) for part in parts if part) or t("persons")


def _position(values: tuple[str, ...]) -> Callable[[str | None], int]:
    return lambda value: values.index(value) if value in values else -1


def _column_order(key: Key) -> tuple[int, ...]:
    return (
        _position(MEASURES + FURTHER_MEASURES)(key.measure),
        _position(SEXES)(key.sex),
        _position(STATUSES)(key.legal_status),
    )


def _row_order(regions: tuple[str, ...], key: Key) -> tuple[object, ...]:
    region = _position(regions)(key.region)
    return (
        key.month,
        region,
        key.establishment or "",
        key.age_from or 0,
        key.offence or "",
        *(-1 if n is None else n for n in (key.span, key.months_from)),
    )
