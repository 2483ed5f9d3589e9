"""Tables as rows of cells, whatever file they end up in.

A cell is text, a whole number, a fraction (shown as a percentage), a date, None, or a `Merge`.
"""

from dataclasses import dataclass, field, replace
from enum import Enum
from itertools import takewhile

Rows = list[list]


class Merge(Enum):
    """A cell swallowed by its neighbour."""

    LEFT = "left"
    UP = "up"


LEFT, UP = Merge.LEFT, Merge.UP


@dataclass
class Table:
    rows: Rows
    head: int = 1  # heading rows
    stub: int = 1  # label columns
    above: list[str] = field(default_factory=list)
    below: list[str] = field(default_factory=list)

    def printed(self, separator: str | None = ".", zero: str | int | None = 0) -> "Table":
        """With its figures as text; they stay numbers if there is no `separator`."""

        def show(cell):
            cell = zero if type(cell) is int and cell == 0 else cell
            if separator is None or not isinstance(cell, int | float):
                return cell
            return as_text(cell, separator)

        body = [[*r[: self.stub], *map(show, r[self.stub :])] for r in self.rows[self.head :]]
        return replace(self, rows=self.rows[: self.head] + body)

    def block(self) -> Rows:
        return [*([line] for line in self.above), *self.rows, *([line] for line in self.below)]


def as_text(cell, separator: str = "") -> str:
    if cell is None or isinstance(cell, Merge):
        return ""
    if isinstance(cell, float):
        return f"{cell:.1%}".replace(".", "." if separator == "," else ",")
    return f"{cell:,}".replace(",", separator) if isinstance(cell, int) else str(cell)


def spans(rows: Rows):
    """(row, column, height, width, value) of each cell that is not swallowed."""
    for r, row in enumerate(rows):
        for c, cell in enumerate(row):
            if not isinstance(cell, Merge):
                right = (row[i] for i in range(c + 1, len(row)))
                under = (rows[i][c : c + 1] for i in range(r + 1, len(rows)))
                width = 1 + len(list(takewhile(lambda other: other is LEFT, right)))
                height = 1 + len(list(takewhile(lambda other: other == [UP], under)))
                yield r, c, height, width, cell


def stacked(blocks: list[Rows], gap: int = 1) -> Rows:
    return [row for block in blocks for row in (*block, *[[]] * gap)]


def side_by_side(blocks: list[Rows], gap: int = 1) -> Rows:
    rows = [[] for _ in range(max(map(len, blocks)))]
    for block in blocks:
        width = max(map(len, block)) + gap
        for r, row in enumerate(rows):
            cells = block[r] if r < len(block) else []
            row += [*cells, *[None] * (width - len(cells))]
    return rows
