"""Step 2: the columns of a band of text, from the white space that runs down it."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from prisonpop_etl.extract.cells import Kind, classify, is_year
from prisonpop_etl.extract.page import Phrase, lines_of

_MOSTLY = 0.8  # of a column's cells; the rest may be totals, or where a list starts over
_FEWEST_OF_ONE_LENGTH = 10  # so many counts would hardly all have three digits


@dataclass(eq=False)
class Strip:
    phrases: list[Phrase]  # from the top down

    def __post_init__(self) -> None:
        self.left = min(phrase.left for phrase in self.phrases)
        self.right = max(phrase.right for phrase in self.phrases)

    @cached_property
    def is_numeric(self) -> bool:
        return 2 * sum(phrase.is_figure for phrase in self.phrases) > len(self.phrases)

    @cached_property
    def has_years(self) -> bool:
        years = [classify(p.value)[1] for p in self.phrases if is_year(p.value)]
        if not years:
            return False
        steps = [abs(b - a) for a, b in pairwise(years)]
        are_in_order = sum(step <= 1 for step in steps) >= _MOSTLY * len(steps)
        return self.is_numeric and len(years) >= _MOSTLY * len(self._numbers) > 0 and are_in_order

    @cached_property
    def has_keys(self) -> bool:
        """Numbers that name their rows: years, codes or ranks."""
        numbers = self._numbers
        if not self.is_numeric or len(numbers) < _MOSTLY * sum(p.is_figure for p in self.phrases):
            return False
        climbing = sum(a <= b for a, b in pairwise(numbers)) >= _MOSTLY * (len(numbers) - 1)
        three_digits = sum(100 <= number < 1000 for number in numbers)
        are_years = (
            len(numbers) > 1
            and all(map(is_year, map(float, numbers)))
            and len(set(numbers)) < len(numbers)
        )
        return (
            climbing
            or are_years
            or three_digits >= max(_FEWEST_OF_ONE_LENGTH, _MOSTLY * len(numbers))
        )

    @cached_property
    def _numbers(self) -> list[int]:
        plain = (classify(p.value) for p in self.phrases if p.text[:4].isdigit() or len(p.text) < 4)
        return [number for kind, number in plain if kind is Kind.COUNT and number < 10_000]


def strips_of(phrases: list[Phrase], are_cells: bool) -> list[Strip]:
    """From left to right. A phrase that lies over several is in none."""
    strips, pending = [], _clusters(phrases)
    while pending:
        cluster = pending.pop()
        x = _best_cut(cluster, are_cells)
        if x is None:
            strips.append(Strip(sorted(cluster, key=lambda phrase: phrase.y)))
        else:
            pending += _clusters([p for p in cluster if not p.left < x < p.right])
    return sorted(strips, key=lambda strip: strip.left)


def _clusters(phrases: list[Phrase]) -> list[list[Phrase]]:
    clusters: list[list[Phrase]] = []
    right = float("-inf")
    for phrase in sorted(phrases, key=lambda phrase: phrase.left):
        if phrase.left >= right:
            clusters.append([])
        clusters[-1].append(phrase)
        right = max(right, phrase.right)
    return clusters


def _best_cut(cluster: list[Phrase], are_cells: bool) -> float | None:
    """Where more lines have a gap than cross it. A figure is always parted from its neighbour."""
    if max(phrase.left for phrase in cluster) < min(phrase.right for phrase in cluster):
        return None
    lines = lines_of(cluster)
    gaps = [(a, b) for line in lines for a, b in pairwise(line) if a.right < b.left]
    # One cell may be centred beside two lines of the next.
    gaps += [
        (a[-1], b[0])
        for a, b in pairwise(lines)
        if a[-1].bottom > b[0].top and a[-1].right < b[0].left
    ]
    lefts, rights = sorted(p.left for p in cluster), sorted(p.right for p in cluster)
    opens, closes = sorted(a.right for a, _ in gaps), sorted(b.left for _, b in gaps)
    edges = sorted({*lefts, *rights})
    best, cut = 0.0, None
    for x in ((a + b) / 2 for a, b in pairwise(edges)):
        parted = bisect_left(opens, x) - bisect_right(closes, x)
        crossing = bisect_left(lefts, x) - bisect_right(rights, x)
        if parted > best * crossing:
            best, cut = parted / max(crossing, 0.5), x
    if cut is None or are_cells or best >= 1:
        return cut
    must_part = any((a.is_figure or b.is_figure) and a.right < cut < b.left for a, b in gaps)
    return cut if must_part else None
