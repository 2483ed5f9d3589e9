"""A PDF's page or a sheet, as pieces of text on a plane. Tables are found on either alike.

x runs right and y runs down. Tolerances are in ems: multiples of the size of the type.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from math import inf
from operator import attrgetter
from typing import NamedTuple

from prisonpop_etl.extract.cells import Cell, cell_text, is_figure
from prisonpop_etl.extract.grid import Address, Grid, Unread

TOUCHING = 0.1  # as the cells of a sheet do
_SAME_LINE = 0.3  # ems; a figure centred beside two lines of a label is half a line from each
_GAP_IN_A_RULE = 0.5  # ems that a rule may skip from one cell to the next
# A sheet is laid out as if printed in type of size 1.
_COLUMN_WIDTH, _ROW_HEIGHT, _CELL_INSET = 8.0, 3.0, 0.01


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def holds(self, phrase: "Phrase") -> bool:
        return self.left < phrase.x < self.right and self.top < phrase.y < self.bottom


class Rule(NamedTuple):
    """A line, or the edge of a shaded area. `at` is the y of one across and the x of one down."""

    at: float
    start: float
    end: float


@dataclass(slots=True, eq=False)
class Phrase:
    """Words that stand together on one line, or a sheet's cell."""

    value: Cell
    left: float
    top: float
    right: float
    bottom: float
    y: float  # the middle of its line
    size: float = 1.0
    is_bold: bool = False
    is_turned: bool = False
    address: Address | None = None  # of a cell
    indent: float = 0.0
    is_figure: bool = field(init=False)
    text: str = field(init=False)
    x: float = field(init=False)

    def __post_init__(self) -> None:
        self.is_figure, self.text = is_figure(self.value), cell_text(self.value)
        self.x = (self.left + self.right) / 2

    def overlap(self, left: float, right: float) -> float:
        """Negative for a gap."""
        return min(self.right, right) - max(self.left, left)


@dataclass(eq=False)
class Page:
    number: int
    box: Box
    phrases: list[Phrase]
    across: list[Rule] = field(default_factory=list)  # each list in order
    down: list[Rule] = field(default_factory=list)
    margins: list[str] = field(default_factory=list)  # its header and footer
    unread: list[Unread] = field(default_factory=list)
    scanned: list[Box] = field(default_factory=list)  # where its text is recognized from pictures
    turned: float = 0.0  # degrees anticlockwise from how its file has it
    grid: Grid | None = None  # of a sheet

    @cached_property
    def size(self) -> float:
        """That of most of its type."""
        sizes = sorted(phrase.size for phrase in self.phrases)
        return sizes[len(sizes) // 2] if sizes else 1.0

    @cached_property
    def long_rules(self) -> list[Rule]:
        """Those across, each run on over the small gaps between cells."""
        return fused(self.across, _GAP_IN_A_RULE * self.size)

    def locate(self, y: float, x: float | None = None) -> str:
        """Where a line or a cell stands, as a user would look it up."""
        if not self.grid:
            return f"page {self.number}"
        column = None if x is None else int(x // _COLUMN_WIDTH)
        return self.grid.locate(self.row_at(y), column)

    @staticmethod
    def row_at(y: float) -> int:
        """Of a sheet."""
        return int(y // _ROW_HEIGHT)

    def ceiling_and_floor(self, phrase: Phrase) -> tuple[float, float]:
        """The nearest rules above and below it, or a cell's own edges. Infinite if none."""
        if self.grid:
            return phrase.top, phrase.bottom
        return _nearest(self.across, (phrase.top + phrase.bottom) / 2, phrase.x)

    def walls(self, phrase: Phrase) -> tuple[float, float]:
        """The nearest rules to its left and right. Infinite if none."""
        return _nearest(self.down, phrase.x, (phrase.top + phrase.bottom) / 2)

    def cell_around(self, phrase: Phrase) -> Box | None:
        """If rules enclose it on all four sides."""
        (left, right), (top, bottom) = self.walls(phrase), self.ceiling_and_floor(phrase)
        return Box(left, top, right, bottom) if right - left + bottom - top < inf else None

    def rules_between(self, top: float, bottom: float) -> list[Rule]:
        rules = self.long_rules
        return rules[bisect_left(rules, (top,)) : bisect_left(rules, (bottom,))]


def page_of(grid: Grid, number: int) -> Page:
    merges = {(merge.top, merge.left): merge for merge in grid.merges}
    phrases = []
    for row, cells in enumerate(grid.rows):
        for column, cell in enumerate(cells):
            if cell is not None:
                at = row, column
                bottom, right = merges[at][2:] if at in merges else at
                phrases.append(
                    Phrase(
                        cell,
                        column * _COLUMN_WIDTH + _CELL_INSET,
                        row * _ROW_HEIGHT,
                        (right + 1) * _COLUMN_WIDTH - _CELL_INSET,
                        (bottom + 1) * _ROW_HEIGHT,
                        (row + 0.5) * _ROW_HEIGHT,
                        is_bold=at in grid.bold,
                        address=at,
                        indent=grid.indents.get(at, 0),
                    )
                )
    box = Box(0, 0, grid.width * _COLUMN_WIDTH, len(grid.rows) * _ROW_HEIGHT)
    return Page(number, box, phrases, margins=list(grid.margins), unread=grid.unread, grid=grid)


def lines_of(phrases: Iterable[Phrase]) -> list[list[Phrase]]:
    """From the top down, each from left to right."""
    lines: list[list[Phrase]] = []
    y, size = -inf, 0.0
    for phrase in sorted(phrases, key=attrgetter("y")):
        if lines and (phrase.y == y or phrase.y - y <= _SAME_LINE * min(phrase.size, size)):
            lines[-1].append(phrase)
        else:
            lines.append([phrase])
            y, size = phrase.y, phrase.size
    return [sorted(line, key=attrgetter("left")) for line in lines]


def is_level(one: float, other: float, size: float) -> bool:
    return abs(one - other) <= _SAME_LINE * size


def box_of(things: Iterable[Phrase | Box]) -> Box:
    left, top, right, bottom = inf, inf, -inf, -inf
    for thing in things:  # several times quicker than `min` and `max`, on a path that all take
        left = thing.left if thing.left < left else left
        top = thing.top if thing.top < top else top
        right = thing.right if thing.right > right else right
        bottom = thing.bottom if thing.bottom > bottom else bottom
    return Box(left, top, right, bottom)


def text_of(phrases: Iterable[Phrase]) -> str:
    return " ".join(" ".join(phrase.text for phrase in phrases).split())


def fused(rules: Iterable[Rule], gap: float) -> list[Rule]:
    """In order, with those that continue each other made one."""
    joined: list[Rule] = []
    for rule in sorted(rules):
        if joined and joined[-1].at == rule.at and rule.start <= joined[-1].end + gap:
            joined[-1] = joined[-1]._replace(end=max(rule.end, joined[-1].end))
        else:
            joined.append(rule)
    return joined


def _nearest(rules: list[Rule], at: float, along: float) -> tuple[float, float]:
    split = bisect_right(rules, (at,))
    sides = (range(split - 1, -1, -1), -inf), (range(split, len(rules)), inf)
    before, after = (
        next((rules[n].at for n in side if rules[n].start <= along <= rules[n].end), far)
        for side, far in sides
    )
    return before, after
