"""Step 3: which strips beside a block are its table's, and which of them hold labels."""

from bisect import bisect_left
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from prisonpop_etl.extract.conventions import NOTE, is_caption
from prisonpop_etl.extract.page import TOUCHING, Box, Page, Phrase, box_of, is_level
from prisonpop_etl.extract.tables.numbered_headings import Block
from prisonpop_etl.extract.tables.paragraphs import Prose
from prisonpop_etl.extract.tables.strips import Strip, strips_of
from prisonpop_etl.extract.text import fold

_RULE_WITHIN = 1.5  # ems above or below a block, for a rule to be its table's
_ON_ITS_LINES = 0.6  # of a strip's figures; those of a chart beside it fall anywhere
_HEADINGS_WITHIN = 7.0  # ems above the figures: two rows of a sheet
_MOST_LABELS = 5  # as in rank, region, department, code and kind, before a name


@dataclass
class Body:
    strips: list[Strip]
    labels: set[Strip]
    box: Box  # as wide as its rules, if it has any

    @cached_property
    def row_gap(self) -> float:
        """The least white between two of its rows."""
        column = max(
            (strip.phrases for strip in self.strips if strip.is_numeric), key=len, default=[]
        )
        return min((b.top - a.bottom for a, b in pairwise(column)), default=0)

    @cached_property
    def figures_left(self) -> float:
        """Where its labels end."""
        first = next(strip for strip in self.strips if strip not in self.labels)
        return max((s.right for s in self.labels if s.left < first.left), default=self.box.left)


def body_of(block: Block, free: list[Phrase], page: Page, prose: Prose) -> Body | None:
    """`free` is the text around the block that no other table has taken."""
    own = {phrase for line in block for phrase in line}
    box, size = box_of(own), block[0][0].size
    lines = sorted(line[0].y for line in block)
    band = [
        phrase
        for phrase in free
        if phrase.bottom > box.top
        and phrase.top < box.bottom
        and (phrase in own or phrase.overlap(box.left, box.right) <= 0 or _is_on(phrase, lines))
    ]
    strips = strips_of(_within_walls(band, box, page), are_cells=bool(page.grid))
    ruled = _ruled_width(page, box, size)
    above = [p for p in free if 0 <= box.top - p.bottom < _HEADINGS_WITHIN * size]
    segments = _segments(strips, _Sides(ruled, own, lines, prose, above, page))
    strips = max(
        segments, key=lambda found: sum(p in own for s in found for p in s.phrases), default=[]
    )
    if not any(p in own for strip in strips for p in strip.phrases):
        return None
    labels = _labels(strips)
    figures = [p for strip in strips if strip not in labels for p in strip.phrases if p in own]
    if not figures:
        return None
    left, right = strips[0].left, strips[-1].right
    if ruled and len(segments) == 1:
        left, right = min(left, ruled[0]), max(right, ruled[1])
    extent = box_of(figures)
    return Body(strips, labels, Box(left, extent.top, right, extent.bottom))


def _within_walls(band: list[Phrase], box: Box, page: Page) -> list[Phrase]:
    """Without the labels of merged cells, which lie across a wall that most of the rows have."""
    heights: dict[float, float] = defaultdict(float)
    for wall in page.down:
        heights[wall.at] += max(min(wall.end, box.bottom) - max(wall.start, box.top), 0)
    walls = [x for x, height in heights.items() if 2 * height > box.bottom - box.top]
    return [
        p
        for p in band
        if p.is_figure or not any(p.left + p.size < x < p.right - p.size for x in walls)
    ]


def _is_on(phrase: Phrase, lines: list[float]) -> bool:
    """Return whether the phrase is level with one of the lines, which are in order."""
    below = bisect_left(lines, phrase.y)
    return any(is_level(phrase.y, y, phrase.size) for y in lines[max(below - 1, 0) : below + 1])


def _ruled_width(page: Page, box: Box, size: float) -> tuple[float, float] | None:
    reach = _RULE_WITHIN * size
    rules = [
        rule
        for rule in page.rules_between(box.top - reach, box.bottom + reach)
        if 2 * (min(rule.end, box.right) - max(rule.start, box.left)) > box.right - box.left
    ]
    rules.sort(key=lambda rule: rule.end - rule.start)
    # The widest that is not alone, since a chart's frame or a page's line may happen to pass by.
    alike = [a for a, b in pairwise(rules) if abs(a.start - b.start) + abs(a.end - b.end) < size]
    if not rules:
        return None
    usual = (alike or rules)[-1]
    # Rules between rows stop short of a merged label, where those at the top and bottom do not.
    sharing = [
        r for r in rules if min(abs(r.end - usual.end), abs(r.start - usual.start)) < size / 4
    ]
    return sharing[-1].start, sharing[-1].end


@dataclass
class _Sides:
    """What tells whether two neighbouring strips are of one table."""

    ruled: tuple[float, float] | None
    own: set[Phrase]
    lines: list[float]
    prose: Prose
    above: list[Phrase]
    page: Page

    def is_ruled(self, strip: Strip) -> bool:
        return bool(self.ruled and self.ruled[0] <= (strip.left + strip.right) / 2 <= self.ruled[1])

    def is_level(self, strip: Strip) -> bool:
        level = sum(_is_on(phrase, self.lines) for phrase in strip.phrases)
        return level >= _ON_ITS_LINES * len(strip.phrases)

    def touch(self, one: Strip, other: Strip) -> bool:
        if self.page.grid:
            return other.left - one.right < TOUCHING
        return self.is_ruled(one) and self.is_ruled(other)

    def is_foreign(self, strip: Strip, following: Strip | None) -> bool:
        """Running text, or a chart's numbers."""
        if self.page.grid or self.is_ruled(strip):
            return False
        if strip.is_numeric:
            is_stray = self.ruled and 2 * len(strip.phrases) < len(self.lines)
            labels_follow = following and not following.is_numeric and strip.has_keys
            return not labels_follow and (bool(is_stray) or not self.is_level(strip))
        is_running = any(p in self.prose.phrases or is_caption(fold(p.text)) for p in strip.phrases)
        return is_running and not (following and following.phrases[0] in self.own)

    def heading_of(self, strip: Strip) -> str:
        over = [p for p in self.above if p.overlap(strip.left, strip.right) > 0]
        return fold(max(over, key=lambda phrase: phrase.y).text) if over else ""


def _segments(strips: list[Strip], sides: _Sides) -> list[list[Strip]]:
    segments: list[list[Strip]] = [[]]
    for n, strip in enumerate(strips):
        if sides.is_foreign(strip, strips[n + 1] if n + 1 < len(strips) else None):
            segments.append([])
            continue
        if segments[-1] and _starts_anew(segments[-1], strips[n:], sides):
            segments.append([])
        segments[-1].append(strip)
    return [segment for segment in segments if segment]


def _starts_anew(so_far: list[Strip], rest: list[Strip], sides: _Sides) -> bool:
    last, strip = so_far[-1], rest[0]
    are_labels = not strip.is_numeric or strip.has_years or _are_keys_to_text(rest)
    labels = _labels(so_far)
    heading = last.is_numeric and labels and len(rest) > 1 and sides.heading_of(so_far[0])
    if heading and heading == sides.heading_of(strip) and strip.is_numeric == so_far[0].is_numeric:
        return True
    if sides.touch(last, strip):
        return False
    if not sides.page.grid and are_labels:
        belongs = last.has_keys if last.is_numeric else sides.is_level(last)
        is_parted = sides.is_ruled(last) or (sides.is_ruled(strip) and not belongs)
        if is_parted or sides.prose.has_gutter(last.right, strip.left):
            return True
    if not are_labels or (all(other.is_numeric for other in so_far) and not labels):
        return False
    # In a sheet an empty column parts two tables, unless one comes between all the columns.
    gaps = sum(not sides.touch(a, b) for a, b in pairwise(rest[:_MOST_LABELS]))
    is_spaced = (
        not sides.page.grid
        or 2 * gaps >= len(rest[:_MOST_LABELS])
        or all(s.is_numeric for s in so_far)
    )
    return not (is_spaced and _could_all_be_labels(so_far))


def _could_all_be_labels(strips: list[Strip]) -> bool:
    """And not a table beside this one, or its headings or notes."""
    ends_in_figures = len(strips) > 2 and strips[-1].is_numeric and strips[-2].is_numeric
    return (
        len(strips) <= _MOST_LABELS
        and not ends_in_figures
        and all(strip.has_keys for strip in strips if strip.is_numeric)
        and not any(NOTE.match(fold(phrase.text)) for strip in strips for phrase in strip.phrases)
    )


def _are_keys_to_text(strips: list[Strip]) -> bool:
    for n, strip in enumerate(strips[:3]):
        if not strip.has_keys:
            return n > 0 and not strip.is_numeric and any(s.is_numeric for s in strips[n:])
    return False


def _labels(strips: list[Strip]) -> set[Strip]:
    """Text, and the numbers that come before it or in its place."""
    labels = {strip for strip in strips if not strip.is_numeric}
    for n, strip in enumerate(strips[:-1]):
        if _are_keys_to_text(strips[n:]) or (n == 0 and strip.has_years):
            labels.add(strip)
        elif strip.is_numeric:
            break
    return labels
