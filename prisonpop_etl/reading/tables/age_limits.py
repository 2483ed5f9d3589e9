"""Rewrites age bands that come as two columns, `Desde` and `Hasta`, as one label."""

import re
from itertools import pairwise

from prisonpop_etl.reading.cells import Kind, classify
from prisonpop_etl.reading.grid import Grid
from prisonpop_etl.reading.text import fold

_LOWER = re.compile(r"(?:edad )?(?:desde|minima|inicial|limite inferior)\b")
_UPPER = re.compile(r"(?:edad )?(?:hasta|maxima|final|limite superior)\b")
_HEADINGS_WITHIN = 3


def join_age_limits(grid: Grid) -> None:
    for row, cells in enumerate(grid.rows):
        texts = [(column, cell) for column, cell in enumerate(cells) if isinstance(cell, str)]
        for (left, one), (right, other) in pairwise(texts):
            if (
                _LOWER.match(fold(one))
                and _UPPER.match(fold(other))
                and _join(grid, row, left, right)
            ):
                cells[left], cells[right] = "Edad", None


def _join(grid: Grid, heading: int, left: int, right: int) -> bool:
    last_joined = heading
    for row, cells in enumerate(grid.rows[heading + 1 :], start=heading + 1):
        (kind, first), (upper_kind, last) = classify(cells[left]), classify(cells[right])
        if kind is Kind.COUNT and first < 100:
            is_closed = upper_kind is Kind.COUNT and first < last < 99
            label = f"{first} a {last} años" if is_closed else f"{first} años y más"
            cells[left], cells[right], last_joined = label, None, row
        elif row > last_joined + _HEADINGS_WITHIN:
            break
    return last_joined > heading
