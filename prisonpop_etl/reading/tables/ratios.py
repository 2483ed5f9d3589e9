"""Checks counts against the percentages and the overcrowding printed beside them."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import product
from typing import NamedTuple

from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.texts import Text, joined, say
from prisonpop_etl.extract.cells import Cell, cell_text
from prisonpop_etl.reading.tables.columns import Column
from prisonpop_etl.reading.tables.entries import Entry

_PRINTED = re.compile(r"(-?\d+)(?:[.,](\d+))? ?(%?)")
_FINEST_DECIMALS = 4  # a stored fraction has more, but may have been rounded before it was stored
_MOSTLY = 0.7  # of the rows must fit a formula for it to be the column's
_FEWEST_ROWS = 4  # fewer could fit one by chance

Cells = dict[int, Entry]  # of one row, by column
Formula = Callable[[Cells], tuple[float, list[Entry]] | None]


class Ratios(NamedTuple):
    confirmed: set[Entry]
    checks: int
    faults: list[tuple[Text, list[Entry]]]  # each with the counts that it casts doubt on


def check_ratios(entries: list[Entry], columns: list[Column]) -> Ratios:
    rows: dict[int, Cells] = defaultdict(dict)
    for entry in entries:
        if entry.value is not None and not entry.is_blank:
            rows[entry.row.index][entry.column.index] = entry
    confirmed, checks, faults = set[Entry](), 0, []
    for column in columns if rows else ():
        if not column.meaning.flags & {"relative", "computed"}:
            continue
        table = entries[0].table
        printed = {n: found for n in rows if (found := _printed(table.rows[n][column.index].value))}
        trials = [_trial(formula, rows, printed) for formula in _formulas(column, rows)]
        fits = max(
            trials, key=lambda trial: sum(is_right for is_right, _ in trial.values()), default={}
        )
        right = [parts for is_right, parts in fits.values() if is_right]
        if len(right) >= max(_FEWEST_ROWS, _MOSTLY * len(fits)):
            checks += len(right)
            confirmed.update(*right)
            why = say("({heading}) does not follow from the counts beside it", heading=column.text)
            wrong = ((n, parts) for n, (is_right, parts) in fits.items() if not is_right)
            faults += [
                (joined([located(table.locate(n, column.index)), why]), parts) for n, parts in wrong
            ]
    return Ratios(confirmed, checks, faults)


def _printed(cell: Cell) -> list[tuple[float, float]]:
    """What it may stand for, each with its rounding: `12,5` may be a percentage."""
    match = _PRINTED.fullmatch(cell_text(cell))
    if not match:
        return []
    decimals = (match[2] or "")[:_FINEST_DECIMALS]
    value, step = float(f"{match[1]}.{decimals}0"), 10.0 ** -len(decimals)
    if match[3]:
        return [(value / 100, step / 100)]
    in_thousands = [(value * 1000, 0.5)] if len(decimals) == 3 else []
    return [(value, step if decimals else 0.0), (value / 100, step / 100), *in_thousands]


def _trial(
    formula: Formula, rows: dict[int, Cells], printed: dict[int, list[tuple[float, float]]]
) -> dict[int, tuple[bool, list[Entry]]]:
    results = {n: result for n in printed if (result := formula(rows[n]))}
    return {
        n: (any(abs(value - shown) <= step for shown, step in printed[n]), parts)
        for n, (value, parts) in results.items()
        if value > 0 or any(shown for shown, _ in printed[n])  # spare places may be printed as zero
    }


def _formulas(column: Column, rows: dict[int, Cells]) -> Iterator[Formula]:
    """Overcrowding from people and places; or the share of the count before it in a total."""
    counts = {index: entry for cells in rows.values() for index, entry in cells.items()}
    places = [n for n, entry in counts.items() if entry.key.measure == "capacity"]
    totals = [
        n for n, e in counts.items() if n not in places and not (e.key.sex or e.key.legal_status)
    ]
    for capacity, people in product(places, totals):
        yield _of_two(people, capacity, lambda a, b: a - b)
        yield _of_two(people, capacity, lambda a, b: a / b - 1)
        yield _of_two(people, capacity, lambda a, b: a / b)
    if (before := column.index - 1) in counts:
        yield from (
            _of_two(before, other, lambda a, b: a / b) for other in counts if other != before
        )
        whole = max(cells[before].value or 0 for cells in rows.values() if before in cells) or 1
        yield _of_two(before, before, lambda a, _: a / whole)


def _of_two(one: int, other: int, operation: Callable[[int, int], float]) -> Formula:
    def formula(cells: Cells) -> tuple[float, list[Entry]] | None:
        if one not in cells or other not in cells or not cells[other].value:
            return None
        return operation(cells[one].value or 0, cells[other].value or 1), [cells[one], cells[other]]

    return formula
