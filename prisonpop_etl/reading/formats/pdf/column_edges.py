"""Finds a table's columns from how its cells line up, and from its ruled lines if it has them."""

from dataclasses import dataclass, field
from itertools import pairwise
from statistics import median_high, pstdev

from prisonpop_etl.reading.formats.pdf.geometry import Line, Phrase
from prisonpop_etl.reading.grid import Extent


@dataclass(eq=False)
class Strip:
    left: float
    right: float
    is_numeric: bool
    phrases: list[Phrase] = field(default_factory=list)

    def add(self, phrase: Phrase) -> None:
        self.left, self.right = min(self.left, phrase.left), max(self.right, phrase.right)
        self.phrases.append(phrase)


class Columns:
    def __init__(self, body: list[Line], figures: list[Line], headings: list[Line]) -> None:
        self.strips: list[Strip] = []
        usual = median_high(len(line.phrases) for line in figures)
        # Narrow cells of ordinary rows first: a total's label may run across several columns.
        cells = [
            (p, line not in figures or len(line.phrases) < usual)
            for line in body
            for p in line.phrases
        ]
        for phrase, _ in sorted(
            cells, key=lambda c: (not c[0].is_figure, c[1], c[0].right - c[0].left)
        ):
            self._take(phrase)
        self.strips.sort(key=lambda strip: strip.left)
        first = figures[0]
        self.rules = sorted(at for at, start, end in first.page.down if start <= first.y <= end)
        self._join_within_rules()
        self.extents = self._extents()
        if self._add_blank_columns(headings):
            self.extents = self._extents()

    def of_cell(self, phrase: Phrase) -> int:
        for index, strip in enumerate(self.strips):
            if phrase in strip.phrases:
                return index
        touched = [
            i for i, strip in enumerate(self.strips) if phrase.overlap(strip.left, strip.right) > 0
        ]
        labels = [index for index in touched if not self.strips[index].is_numeric]
        return (labels or touched or [self.of_heading(phrase)])[0]

    def of_heading(self, phrase: Phrase) -> int:
        under = [i for i, s in enumerate(self.strips) if phrase.overlap(s.left, s.right) > 0]
        if len(under) == 1 and self.strips[under[0]].is_numeric:
            return under[0]
        return next(
            (i for i, (_, right) in enumerate(self.extents) if phrase.x < right),
            len(self.extents) - 1,
        )

    def _take(self, phrase: Phrase) -> None:
        touched = [strip for strip in self.strips if phrase.overlap(strip.left, strip.right) > -0.5]
        if not touched:
            self.strips.append(Strip(phrase.left, phrase.right, phrase.is_figure, [phrase]))
        elif len(touched) == 1 and touched[0].is_numeric == phrase.is_figure:
            touched[0].add(phrase)
        elif phrase.is_figure:  # as with a centred dash beside right-aligned figures
            for other in touched[1:]:
                self._merge(touched[0], other)
            touched[0].add(phrase)

    def _merge(self, kept: Strip, other: Strip) -> None:
        for phrase in other.phrases:
            kept.add(phrase)
        self.strips.remove(other)

    def _join_within_rules(self) -> None:
        """Strips that never share a row, with no line between, are one unevenly aligned column."""
        for first, second in list(pairwise(self.strips))[::-1]:
            is_ruled = any(first.right - 1 <= at <= second.left + 1 for at in self.rules)
            is_dashes = any(
                {phrase.text for phrase in strip.phrases} == {"-"} for strip in (first, second)
            )
            if (
                first.is_numeric
                and second.is_numeric
                and not is_ruled
                and (is_dashes or len(self.rules) > len(self.strips) / 2)
            ) and not {round(p.y) for p in first.phrases} & {round(p.y) for p in second.phrases}:
                self._merge(first, second)

    def _extents(self) -> list[Extent]:
        """Right-aligned figures leave their column's spare room on their left."""
        numbers = [
            strip.phrases for strip in self.strips if strip.is_numeric and len(strip.phrases) > 1
        ]
        spread = {
            side: sum(pstdev(getattr(p, side) for p in phrases[:12]) for phrases in numbers)
            for side in ("x", "right", "left")
        }
        share = {"x": 0.5, "right": 0.0, "left": 1.0}[
            min(spread, key=lambda side: round(spread[side], 1))
        ]
        gaps = [b.left - a.right for a, b in pairwise(self.strips) if a.is_numeric and b.is_numeric]
        usual_gap = median_high(gaps) if gaps else 20.0
        padding = min(4.0, usual_gap / 2)
        edges = [self.strips[0].left - padding]
        for before, after in pairwise(self.strips):
            gap = after.left - before.right
            ruled = [at for at in self.rules if before.right - 1 <= at <= after.left + 1]
            if ruled:
                edges.append((ruled[0] + ruled[-1]) / 2)
            elif not after.is_numeric:
                edges.append(after.left - min(padding, gap / 2))
            elif not before.is_numeric:
                edges.append(
                    max(
                        after.left - max(usual_gap * (1 - share), padding),
                        before.right + min(padding, gap / 2),
                    )
                )
            else:
                room = max(gap - 2 * padding, 0)
                edges.append(before.right + (gap - room) / 2 + share * room)
        edges.append(self.strips[-1].right + max(padding, usual_gap * share))
        return list(pairwise(edges))

    def _add_blank_columns(self, headings: list[Line]) -> bool:
        """A column of blanks shows only as a lowest heading that has no cells of its own."""
        phrases = [phrase for line in headings for phrase in line.phrases]
        lowest = [
            p
            for p in phrases
            if not any(o.top > p.y and o.overlap(p.left, p.right) > 0 for o in phrases)
        ]
        added = False
        for phrase in lowest:
            if any(phrase.overlap(strip.left, strip.right) > 0 for strip in self.strips):
                continue
            strip = (
                self.strips[self.of_heading(phrase)]
                if not added
                else min(self.strips, key=lambda s: abs((s.left + s.right) / 2 - phrase.x))
            )
            rivals = [
                o
                for o in lowest
                if o is not phrase
                and abs(o.y - phrase.y) < 0.4 * phrase.size
                and o.overlap(strip.left - 2, strip.right + 2) > 0
            ]
            is_walled = any(
                min(phrase.x, strip.left) < at < max(phrase.x, strip.right) for at in self.rules
            )
            is_centred_above = (
                any(
                    o.top > phrase.y and abs(o.x - phrase.x) < 8 * phrase.size
                    for o in lowest
                    if o.y - phrase.y > phrase.size
                )
                and not rivals
            )
            if (rivals or is_walled) and not is_centred_above:
                self.strips.append(Strip(phrase.left, phrase.right, is_numeric=True))
                self.strips.sort(key=lambda strip: strip.left)
                added = True
        return added
