"""Step 5: which columns each heading stands over. Where nothing settles it, each likely way."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from math import inf
from typing import NamedTuple

from prisonpop_etl.extract.page import TOUCHING, Page, Phrase
from prisonpop_etl.extract.tables.table import Headings, TableColumn
from prisonpop_etl.extract.text import fold

CHOICES = 8  # ways that are kept; the right one is nearly always among the first three
_WIDEST = 80  # columns under one heading
_LEADING = 0.5  # ems of white, at most, between the lines of one heading
_GRAZE = 0.3  # of a column's width; a heading that covers less is its neighbour's
# Costs, in columns covered.
_MISALIGNMENT = 2.5  # for each column's width by which a heading is out of place
_NOT_FLUSH_LEFT = 0.1  # in a sheet nearly every heading is, so there it costs ten times as much
_FLUSH_RIGHT = 0.4
_IN_FIRST_COLUMN = 0.3  # as a sheet with no merged cells prints it
_TELLS_TWINS_APART = -3.0  # for each column whose subheadings another column has too
_LIKE_THE_LAST = -5.0  # the same subheadings as under the heading before
_WRAPPED = -_WIDEST


class _Placed(NamedTuple):
    phrase: Phrase
    span: range


Stacks = list[tuple[_Placed, ...]]  # over each column, from the lowest heading up


def add_blank_columns(columns: list[TableColumn], lines: list[list[Phrase]], page: Page) -> None:
    """Widens each column to its lowest heading, and adds those that have only a heading."""
    headed: list[TableColumn] = []
    for line in lines:
        for phrase in sorted(line, key=lambda phrase: not _under(phrase, columns)):
            under = [columns[n] for n in _under(phrase, columns)]
            if not under:
                taken = [*headed, *_headed_beside(phrase, lines, columns)]
                under = _column_for(phrase, columns, taken, page, line is lines[0])
            if len(under) == 1 and under[0] not in headed and not page.grid:
                _widen(under[0], phrase, columns)
            headed += under


def _headed_beside(
    phrase: Phrase, lines: list[list[Phrase]], columns: list[TableColumn]
) -> Iterator[TableColumn]:
    """Its neighbours with a heading that stands level with it, or with a line of text over it."""
    n = sum(column.left < phrase.left for column in columns)
    neighbours = columns[max(n - 1, 0) : n + 1]
    over = [p for line in lines for p in line if p.overlap(phrase.left, phrase.right) > 0]
    near = (p.top for p in over if phrase.top - p.bottom < _LEADING * p.size)
    top = min(near, default=phrase.top)
    for other in (p for line in lines for p in line if p not in over and p.bottom > top):
        if _under(other, neighbours) and len(under := _under(other, columns)) == 1:
            yield columns[under[0]]


def _column_for(
    phrase: Phrase,
    columns: list[TableColumn],
    headed: list[TableColumn],
    page: Page,
    is_lowest: bool,
) -> list[TableColumn]:
    """For a heading over none: a neighbour that has no heading yet, or else a new column."""
    left, right = (phrase.left, phrase.right) if page.grid else page.walls(phrase)
    walled = [column for column in columns if left < (column.left + column.right) / 2 < right]
    split = sum(column.left < phrase.left for column in walled)
    if bare := [c for c in walled[max(split - 1, 0) : split + 1] if c not in headed]:
        return [max(bare, key=lambda column: phrase.overlap(column.left, column.right))]
    if walled and not is_lowest and phrase.left <= columns[-1].right:
        return []
    n = sum(column.left < phrase.left for column in columns)
    is_label = all(c.is_label for c in columns[:n]) and any(c.is_label for c in columns[n:])
    columns.insert(n, TableColumn(phrase.left, phrase.right, is_label))
    return [columns[n]]


def _widen(column: TableColumn, phrase: Phrase, columns: list[TableColumn]) -> None:
    n = columns.index(column)
    column.left = max(min(column.left, phrase.left), columns[n - 1].right if n else -inf)
    following = columns[n + 1].left if n + 1 < len(columns) else inf
    column.right = min(max(column.right, phrase.right), following)


def _under(phrase: Phrase, columns: list[TableColumn]) -> list[int]:
    width = phrase.right - phrase.left
    return [
        n
        for n, c in enumerate(columns)
        if phrase.overlap(c.left, c.right) > _GRAZE * min(c.right - c.left, width)
    ]


def heading_choices(
    columns: list[TableColumn], lines: list[list[Phrase]], page: Page
) -> list[list[Headings]]:
    """From the lowest line up, since the subheadings show how far a heading reaches."""
    has_merges = any(len(_under(p, columns)) > 1 for line in lines for p in line)
    ways: list[tuple[float, Stacks]] = [(0.0, [()] * len(columns))]
    for line in (_joined_within_columns(line, columns) for line in lines):
        drawn = {p: _drawn_span(p, line, columns, page, has_merges) for p in line}
        extended = [
            (cost + more, _with(stacks, placed))
            for cost, stacks in ways
            for more, placed in _Line(columns, stacks, drawn, page).placings()
        ]
        ways = sorted(extended, key=lambda way: way[0])[:CHOICES]
    choices = (tuple(_texts(stack, page) for stack in stacks) for _, stacks in ways)
    return [list(choice) for choice in dict.fromkeys(choices)]


def _joined_within_columns(line: list[Phrase], columns: list[TableColumn]) -> list[Phrase]:
    """Two phrases over one column are one heading, with its words stretched apart."""
    joined = [line[0]]
    for phrase in line[1:]:
        last = joined[-1]
        if len(under := _under(phrase, columns)) == 1 and under == _under(last, columns):
            joined[-1] = replace(last, value=f"{last.text} {phrase.text}", right=phrase.right)
        else:
            joined.append(phrase)
    return joined


def _with(stacks: Stacks, placed: list[_Placed]) -> Stacks:
    added = list(stacks)
    for heading in placed:
        for n in heading.span:
            added[n] = (*added[n], heading)
    return added


def _drawn_span(
    phrase: Phrase, line: list[Phrase], columns: list[TableColumn], page: Page, has_merges: bool
) -> range | None:
    """That of its merged cell, of the walls on either side of it, or of the rule under it."""
    if page.grid:
        under = _under(phrase, columns)
        return range(under[0], under[-1] + 1) if under and has_merges else None
    floor = page.ceiling_and_floor(phrase)[1]
    extents = [page.walls(phrase)] + [
        (rule.start, rule.end)
        for rule in page.across
        if rule.at == floor
        and rule.start < phrase.x < rule.end
        and rule.at - phrase.bottom < 2 * phrase.size
        and rule.end - rule.start > phrase.right - phrase.left + phrase.size
    ]
    spans = []
    for left, right in extents:
        inside = [n for n, c in enumerate(columns) if left < (c.left + c.right) / 2 < right]
        is_shared = any(left < p.x < right and p is not phrase for p in line)
        kinds = {columns[n].is_label for n in inside}
        if len(kinds) == 1 and not is_shared and (len(inside) < len(columns) or len(columns) == 1):
            spans.append(range(inside[0], inside[-1] + 1))
    return min(spans, key=len, default=None)


def _texts(stack: tuple[_Placed, ...], page: Page) -> Headings:
    texts: list[str] = []
    for n, (phrase, span) in reversed(list(enumerate(stack))):
        text, above = " ".join(phrase.text.split()), stack[n + 1 : n + 2]
        if above and above[0].span == span and _is_one_cell(above[0].phrase, phrase, page):
            is_hyphenated = texts[-1].endswith("-") and texts[-1][-2:-1].isalpha()
            texts[-1] = texts[-1][:-1] + text if is_hyphenated else f"{texts[-1]} {text}"
        else:
            texts.append(text)
    return tuple(texts)


def _is_one_cell(upper: Phrase, lower: Phrase, page: Page) -> bool:
    is_ruled = page.ceiling_and_floor(upper)[1] < lower.y
    return not (is_ruled or lower.is_turned) and lower.top - upper.bottom < _LEADING * lower.size


@dataclass
class _Line:
    """One line of headings, over the columns' headings so far."""

    columns: list[TableColumn]
    stacks: Stacks
    drawn: dict[Phrase, range | None]
    page: Page

    def __post_init__(self) -> None:
        self._paths = [tuple(fold(placed.phrase.text) for placed in stack) for stack in self.stacks]
        self._twins = Counter(path[:n] for path in self._paths for n in range(1, len(path) + 1))
        self._unit = (self.columns[-1].right - self.columns[0].left) / len(self.columns) or 1.0

    def placings(self) -> list[tuple[float, list[_Placed]]]:
        """The cheapest ways to give every heading a span that no other overlaps."""
        homes = {phrase: span or self._home(phrase) for phrase, span in self.drawn.items()}
        taken = {n for span in homes.values() for n in span}
        ways: list[tuple[float, list[_Placed]]] = [(0.0, [])]
        for phrase, home in homes.items():
            options = list(self._options(phrase, home, taken))
            options = self._within_drawn(options, home) if self.drawn[phrase] else options
            extended = [
                (cost + more + self._likeness(placed, span), [*placed, _Placed(phrase, span)])
                for cost, placed in ways
                for more, span in options
                if not placed
                or placed[-1].span.stop <= span.start
                or (span == home and placed[-1].span == homes[placed[-1].phrase])
            ]
            ways = sorted(extended, key=lambda way: way[0])[: 4 * CHOICES]
        return ways[:CHOICES]

    def _within_drawn(
        self, options: list[tuple[float, range]], home: range
    ) -> list[tuple[float, range]]:
        """A heading in one cell may be typed in the first of its columns, and not merged."""
        if len(home) > 1:
            return [(0.0, home)]
        return [
            (cost if span == home or cost == _WRAPPED else cost + len(span), span)
            for cost, span in options
            if span.start == home.start or cost == _WRAPPED
        ]

    def _home(self, phrase: Phrase) -> range:
        """The columns that it lies over, or else the nearest."""
        nearest = max(
            range(len(self.columns)),
            key=lambda n: phrase.overlap(self.columns[n].left, self.columns[n].right),
        )
        under = _under(phrase, self.columns) or [nearest]
        return range(under[0], under[-1] + 1)

    def _options(
        self, phrase: Phrase, home: range, taken: set[int]
    ) -> Iterator[tuple[float, range]]:
        if not self.stacks[home.start] or self.columns[home.start].is_label:
            yield 0.0, home
            return
        firsts, lasts = (
            self._reach(end, step, phrase, taken) for end, step in ((home.start, -1), (home[-1], 1))
        )
        lower = self.stacks[home.start][-1].span
        if home.stop <= lower.stop and self._is_wrapped(phrase, home.start):
            yield _WRAPPED, lower
        yield self._cost(phrase, home) + self._cuts(home) * _WIDEST, home
        for first in firsts:
            for last in lasts:
                span = range(first, last + 1)
                if self._starts_over(span):
                    break
                if span != home and not self._cuts(span):
                    yield self._cost(phrase, span), span

    def _reach(self, start: int, step: int, phrase: Phrase, taken: set[int]) -> list[int]:
        """Over columns of figures whose own headings are all below it."""
        columns = [start]
        while len(columns) < _WIDEST and 0 <= (n := columns[-1] + step) < len(self.columns):
            stack = self.stacks[n]
            if n in taken or self.columns[n].is_label or not stack:
                break
            if stack[-1].phrase.top < phrase.bottom - TOUCHING - _LEADING / 2 * phrase.size:
                break
            columns.append(n)
        return columns

    def _starts_over(self, span: range) -> bool:
        """Subheadings that come again belong to the next heading. A share may follow each count."""
        paths = self._paths[span.start : span.stop]
        pairs = list(pairwise(paths))
        return (
            paths[0] in paths[1:] or len(set(pairs)) < len(pairs) or any(a == b for a, b in pairs)
        )

    def _cuts(self, span: range) -> bool:
        """Whether it would cover only a part of a lower heading."""
        lower = [self.stacks[n][-1].span for n in (span.start, span[-1]) if self.stacks[n]]
        return any(other.start < span.start or other.stop > span.stop for other in lower)

    def _is_wrapped(self, phrase: Phrase, column: int) -> bool:
        stack = self.stacks[column]
        lower = stack[-1].phrase
        if not _is_one_cell(phrase, lower, self.page):
            return False
        offsets = phrase.x - lower.x, phrase.left - lower.left, phrase.right - lower.right
        is_aligned = min(map(abs, offsets)) < _LEADING * phrase.size
        runs_on = phrase.text[0].isupper() and not (
            lower.text[0].isupper() or lower.text[0].isdigit()
        )
        has_no_twin = self._twins[self._paths[column]] == 1
        under = stack[-2] if len(stack) > 1 and stack[-2].span == stack[-1].span else None
        wraps_already = under is not None and _is_one_cell(lower, under.phrase, self.page)
        return is_aligned and (runs_on or has_no_twin or wraps_already)

    def _cost(self, phrase: Phrase, span: range) -> float:
        first, last = self.columns[span.start], self.columns[span[-1]]
        elsewhere = _NOT_FLUSH_LEFT * (10 if self.page.grid else 1)
        is_in_first = first.left - phrase.size <= phrase.x <= first.right
        misalignment = min(
            abs(phrase.x - (first.left + last.right) / 2) / self._unit + elsewhere,
            abs(phrase.left - first.left) / self._unit + (0 if self.page.grid else _NOT_FLUSH_LEFT),
            abs(phrase.right - last.right) / self._unit + _FLUSH_RIGHT + elsewhere,
            _IN_FIRST_COLUMN if is_in_first else _WIDEST,
        )
        twins = sum(self._twins[self._paths[n]] > 1 for n in span)
        return _MISALIGNMENT * misalignment - len(span) + _TELLS_TWINS_APART * twins

    def _likeness(self, placed: list[_Placed], span: range) -> float:
        before = placed[-1].span if placed else range(0)
        is_alike = self._paths[before.start : before.stop] == self._paths[span.start : span.stop]
        return _LIKE_THE_LAST if is_alike and len(span) > 1 else 0.0
