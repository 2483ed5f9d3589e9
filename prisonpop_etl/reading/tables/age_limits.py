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
        for column, (one, other) in enumerate(pairwise(cells)):
            if not (isinstance(one, str) and isinstance(other, str)):
                continue
            if _LOWER.match(fold(one)) and _UPPER.match(fold(other)) and _join(grid, row, column):
                cells[column : column + 2] = "Edad", None


def _join(grid: Grid, heading: int, column: int) -> bool:
    last_joined = heading
    for row in range(heading + 1, len(grid.rows)):
        (kind, first), (upper_kind, last) = map(classify, grid.rows[row][column : column + 2])
        if kind is Kind.COUNT and first < 100:
            is_closed = upper_kind is Kind.COUNT and first < last < 99
            label = f"{first} a {last} años" if is_closed else f"{first} años y más"
            grid.rows[row][column : column + 2], last_joined = (label, None), row
        elif row > last_joined + _HEADINGS_WITHIN:
            break
    return last_joined > heading
