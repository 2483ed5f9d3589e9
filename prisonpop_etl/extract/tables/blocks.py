"""Step 1: blocks of figures that stand in columns and rows. Each may be the heart of a table."""

from bisect import bisect_left
from itertools import pairwise
from operator import attrgetter

from prisonpop_etl.extract.conventions import is_remark
from prisonpop_etl.extract.page import Page, Phrase, box_of, lines_of
from prisonpop_etl.extract.tables.numbered_headings import Block, without_headings
from prisonpop_etl.extract.text import fold

_TALLEST_ROW = 11.5  # ems from a figure to the next: a label of nine lines, or three blank rows
_WIDEST_GAP = 40.0  # ems between columns, as when three of them span a page
_ALIGNED = 0.5  # of the shorter column's figures, on lines of the other; chance gives a third
_WORDED = 0.15  # of the lines that two columns share; a few cells of a table may hold words
_LINES_AROUND = 3
_RIGHT, _Y = attrgetter("right"), attrgetter("y")


def figure_blocks(page: Page) -> list[Block]:
    """The largest first."""
    lines = lines_of(phrase for phrase in page.phrases if not phrase.is_turned)
    blocks = [
        block
        for group in _side_by_side(_stacks(lines), lines)
        for part in _between_texts(group, lines)
        for block in without_headings([(_figures(lines[n], group), lines[n]) for n in part])
    ]
    return sorted(blocks, key=lambda block: -sum(map(len, block)))


def _figures(line: list[Phrase], group: set[Phrase]) -> list[Phrase]:
    return [phrase for phrase in line if phrase in group]


def _stacks(lines: list[list[Phrase]]) -> list[list[Phrase]]:
    """Figures one under another, with no text between."""
    stack_of: dict[Phrase, list[Phrase]] = {}
    stacks = []
    lowest: list[Phrase] = []  # what was last seen at each x, from left to right
    for phrase in (phrase for line in lines for phrase in line):
        start = stop = bisect_left(lowest, phrase.left, key=_RIGHT)
        while stop < len(lowest) and lowest[stop].left < phrase.right:
            stop += 1
        above, lowest[start:stop] = lowest[start:stop], [phrase]
        if phrase.is_figure:
            last = max(above, key=_Y, default=None)
            if last in stack_of and last and phrase.top - last.bottom < _TALLEST_ROW * phrase.size:
                stack_of[phrase] = stack_of[last]
            else:
                stacks.append(stack_of.setdefault(phrase, []))
            stack_of[phrase].append(phrase)
    return stacks


def _side_by_side(stacks: list[list[Phrase]], lines: list[list[Phrase]]) -> list[set[Phrase]]:
    """Stacks that share their lines, with no column of labels between them."""
    index = {phrase: n for n, stack in enumerate(stacks) for phrase in stack}
    numbers = {phrase: n for n, line in enumerate(lines) for phrase in line}
    on_lines = [{numbers[phrase] for phrase in stack} for stack in stacks]
    labels = [[a for a, b in pairwise(line) if b.is_figure and not a.is_figure] for line in lines]
    neighbours = {
        (index[a], index[b]): (a.right, b.left)
        for line in lines
        for a, b in pairwise(line)
        if a in index and b in index and b.left - a.right < _WIDEST_GAP * a.size
    }
    groups = {n: set(stack) for n, stack in enumerate(stacks)}
    leader = list(range(len(stacks)))

    def find(n: int) -> int:
        while leader[n] != n:
            leader[n] = n = leader[leader[n]]
        return n

    for (one, other), (left, right) in neighbours.items():
        shared = on_lines[one] & on_lines[other]
        if len(shared) < _ALIGNED * min(len(on_lines[one]), len(on_lines[other])):
            continue
        near = labels[max(min(shared) - _LINES_AROUND, 0) : max(shared) + _LINES_AROUND + 1]
        # A wrapped label's lines are above and below its figures.
        unshared = set(range(min(shared), max(shared))) - shared
        near += [[p for p in lines[n] if not p.is_figure] for n in unshared]
        between = sum(any(left < p.left and p.right < right for p in found) for found in near)
        if between <= _WORDED * len(shared) and (first := find(one)) != (second := find(other)):
            small, large = sorted((first, second), key=lambda n: len(groups[n]))
            groups[large] |= groups.pop(small)
            leader[small] = large
    return list(groups.values())


def _between_texts(group: set[Phrase], lines: list[list[Phrase]]) -> list[list[int]]:
    """The numbers of its lines, parted wherever a caption, a note or headings come between."""
    box = box_of(group)
    first = bisect_left(lines, box.top, key=lambda line: line[0].bottom)
    parts: list[list[int]] = [[]]
    for n in range(max(first - _LINES_AROUND, 0), len(lines)):
        near = [phrase for phrase in lines[n] if phrase.left < box.right]
        if not group.isdisjoint(near):
            parts[-1].append(n)
        elif lines[n][0].top > box.bottom:
            break
        elif near and near[-1].right > box.left:
            is_headings = len(near) > 1 and near[-1].left > box.left - near[-1].size
            parts += [[]] if is_headings or is_remark(fold(near[-1].text)) else []
    return [part for part in parts if part]
