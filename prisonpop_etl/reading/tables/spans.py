"""Works out which columns a heading stands over, where no merged cell or ruled line says so."""

from collections.abc import Sequence
from typing import NamedTuple

from prisonpop_etl.reading.grid import Extent
from prisonpop_etl.reading.meaning import Meaning

_WIDEST = 80
# Costs, in columns covered.
_MISALIGNMENT = 2.5
_GAP_BETWEEN_SIBLINGS = 8.0
_SAME_SUBHEADINGS = -5.0


class Heading(NamedTuple):
    column: int  # the one that its text stands in, or nearest to
    extent: Extent
    meaning: Meaning


class Spanner:
    """For one row of headings. `below[c]` is what column c says further down, if anything."""

    def __init__(
        self, extents: Sequence[Extent], below: Sequence[Meaning | None], joined: set[int]
    ) -> None:
        self._extents, self._below = extents, below
        self._joined = joined  # columns that share a lower heading with the one before
        self._unit = (extents[-1][1] - extents[0][0]) / len(extents) or 1.0

    def spans(self, headings: list[Heading], taken: set[int]) -> list[range]:
        """The cheapest spans that do not overlap: aligned, wide, and alike between siblings."""
        taken = taken | {heading.column for heading in headings}
        best: list[tuple[float, list[range]]] = [(0.0, [])]
        for index, heading in enumerate(headings):
            extended = []
            for span in self._options(heading, taken):
                paths = [
                    (
                        cost + self._pair_cost(headings[index - 1], path[-1], heading, span, taken)
                        if path
                        else cost,
                        path,
                    )
                    for cost, path in best
                    if not path or path[-1].stop <= span.start
                ]
                if paths:
                    cost, path = min(paths, key=lambda entry: entry[0])
                    extended.append((cost + self._cost(heading, span), [*path, span]))
            best = extended
        return min(best, key=lambda entry: entry[0])[1]

    def _options(self, heading: Heading, taken: set[int]) -> list[range]:
        def reach(step: int) -> list[int]:
            columns = [heading.column]
            while len(columns) < _WIDEST and self._is_open(columns[-1] + step, heading, taken):
                columns.append(columns[-1] + step)
            return columns

        alone = range(heading.column, heading.column + 1)
        if self._below[heading.column] is None:
            return [alone]
        options = []
        for first in reach(-1):
            for last in reach(1):
                span = range(first, last + 1)
                if len(set(self._pattern(span))) < len(span):
                    break  # a subheading that comes again belongs to the next heading
                if "year" in heading.meaning.values and not self._are_months_in_order(span):
                    break
                if first not in self._joined and last + 1 not in self._joined:
                    options.append(span)
        return options if alone in options else [*options, alone]

    def _are_months_in_order(self, span: range) -> bool:
        """A year does not run from December into January."""
        labels = filter(None, self._below[span.start : span.stop])
        months = list(dict.fromkeys(m.values["month"] for m in labels if "month" in m.values))
        return months in (sorted(months), sorted(months, reverse=True))

    def _is_open(self, column: int, heading: Heading, taken: set[int]) -> bool:
        if column in taken or not 0 <= column < len(self._below):
            return False
        below = self._below[column]
        if below is None or (below.values.keys() - {"measure"}) & heading.meaning.values.keys():
            return False
        own = self._below[heading.column] or below
        if heading.meaning.is_not_ours and not own.values and (below.values or below.is_total):
            return False  # `Variación`, over `Absoluta` and `Relativa` and no further
        is_about_places = below.values.get("measure") == "capacity" or "computed" in below.flags
        return not (
            is_about_places and heading.meaning.values.keys() & {"sex", "legal_status", "age"}
        )

    def _cost(self, heading: Heading, span: range) -> float:
        left, right = self._extents[span.start][0], self._extents[span[-1]][1]
        start, end = heading.extent
        off_centre = abs(start + end - left - right) / 2 / self._unit + 0.1
        flush_left, flush_right = (
            abs(start - left) / self._unit,
            abs(end - right) / self._unit + 0.4,
        )
        # A sheet that was printed without merging keeps a heading within its first column.
        is_in_first = left - 1 <= start and end <= self._extents[span.start][1] + 1
        return _MISALIGNMENT * min(
            off_centre, flush_left, flush_right, 0.3 if is_in_first else 9
        ) - len(span)

    def _pair_cost(
        self, first: Heading, before: range, second: Heading, after: range, taken: set[int]
    ) -> float:
        one, other = first.meaning, second.meaning
        shared = one.values.keys() & other.values.keys()
        if not (shared or one.is_total or other.is_total or (one.unknown and other.unknown)):
            return 0.0
        gap = sum(self._is_open(column, first, taken) for column in range(before.stop, after.start))
        is_alike = self._pattern(before) == self._pattern(after)
        return _GAP_BETWEEN_SIBLINGS * gap + _SAME_SUBHEADINGS * is_alike

    def _pattern(self, span: range) -> list[object]:
        """Shares and other populations may repeat, so each is told by the column before it."""
        pattern: list[object] = []
        for below in self._below[span.start : span.stop]:
            may_repeat = below and (below.is_not_ours or below.values.get("population") == "other")
            pattern.append(
                (below and below.identity, pattern[-1] if may_repeat and pattern else None)
            )
        return pattern
