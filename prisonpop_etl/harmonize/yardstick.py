"""Judges one series' values by the series itself.

Among all that the files claim, the *backbone* is the path through time that covers the most months
with the least strain. A stray figure, or a run of them, costs more to reach than it adds. A real
shock is paid for by the months that follow it. Every value is then measured against the backbone.
"""

import math
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Sequence
from datetime import date
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from prisonpop_etl.domain.months import months_between
from prisonpop_etl.domain.texts import joined, say

# Log changes in one month, for a total of 100,000. Colombia's steepest real fall, in 2020, was
# under 0.05. Prisons can be emptied faster than they can be filled.
_LARGEST_FALL = 0.18
_LARGEST_RISE = 0.14
_LARGEST_SPIKE = 0.07  # away from both neighbours, in the same direction
_LARGEST_REVISION = 0.04  # between two files' figures for a month; within it, precedence decides
_CLOSE_ENOUGH = 0.10  # to a neighbour, for the history to vouch for a figure under suspicion
_GROWTH_OF_LIMITS = 0.3  # power of the months elapsed: a year allows about twice a month's change
_DRIFT = 0.003  # and each month adds this, since decades of steady growth add up
_LONGEST_CREDIT = 12  # months that one figure can stand for
_SMALL_COUNT = 50  # added before taking logs, so that a few people are never a jump
_TIE_BREAK = 0.05  # what a figure earns just by being there, for each file that gives it


class Count(NamedTuple):
    month: date
    value: int
    file_number: int | None
    is_confirmed: bool = False

    @property
    def point(self) -> tuple[date, int]:
        return self.month, self.value


class Tolerance(NamedTuple):
    looseness: float = 1.0  # multiplies every limit
    # The strain beyond which no run of months makes a step real. 2.5 is a fall of 36% in a month.
    breaking_strain: float = 2.5
    # Outside this range a figure carries a tenth of the weight, when two levels compete.
    usual: tuple[float, float] = (0, math.inf)


class Yardstick:
    def __init__(self, counts: Sequence[Count], tolerance: Tolerance) -> None:
        """`counts` are by month, and within a month by precedence."""
        self._tolerance = tolerance
        self._claimed = {count.point for count in counts}
        self._beyond_doubt: set[tuple[date, int]] = set()
        calm = self._slack(_LARGEST_REVISION, 1)
        if all(abs(_change(one.value, other.value)) <= calm for one, other in pairwise(counts)):
            self._beyond_doubt = self._claimed
            self._set_backbone(sorted({count.month: count for count in reversed(counts)}.values()))
        else:
            self._set_backbone(self._find_backbone(counts))
            self._follow_confirmations(counts)

    def objection(self, month: date, value: int) -> str | None:
        """Why the value cannot be believed, if it cannot."""
        if (month, value) in self._beyond_doubt:
            return None
        before, own, after = self._around(month)
        neighbours = [count for count in (before, after) if count]
        if before and after and self._is_spike(month, value, before, after):
            return _too_far(value, neighbours)
        if own is None:
            was_passed_over = (month, value) in self._claimed and len(neighbours) == 1
            if was_passed_over or any(self._strain(n, month, value) > 1 for n in neighbours):
                return _too_far(value, neighbours)
        elif own.value != value and not self.objection(month, own.value):
            nearest = min((_months_apart(n.month, month) for n in neighbours), default=12)
            if abs(_change(own.value, value)) > self._slack(_LARGEST_REVISION, nearest):
                return say(
                    "{value:,} fits the history less well than another file's {other_value:,}",
                    value=value,
                    other_value=own.value,
                )
        return None

    def vouches_for(self, month: date, value: int) -> bool:
        """Whether a month nearby, and not just the lack of an objection, speaks for the value."""
        before, _, after = self._around(month)
        return any(
            (apart := _months_apart(count.month, month)) <= _LONGEST_CREDIT
            and abs(_change(count.value, value)) <= _CLOSE_ENOUGH * apart**_GROWTH_OF_LIMITS
            for count in (before, after)
            if count
        )

    def nearest(self, month: date) -> int | None:
        """The believed value of the closest other month."""
        before, _, after = self._around(month)
        found = [(_months_apart(n.month, month), n.value) for n in (before, after) if n]
        return min(found)[1] if found else None

    def _set_backbone(self, backbone: list[Count]) -> None:
        self._backbone, self._months = backbone, [count.month for count in backbone]

    def _around(self, month: date) -> tuple[Count | None, Count | None, Count | None]:
        start, end = bisect_left(self._months, month), bisect_right(self._months, month)
        return (
            self._backbone[start - 1] if start else None,
            self._backbone[start] if end > start else None,
            self._backbone[end] if end < len(self._backbone) else None,
        )

    def _is_spike(self, month: date, value: int, *neighbours: Count) -> bool:
        excesses = [
            _change(count.value, value)
            / self._slack(_LARGEST_SPIKE, _months_apart(count.month, month))
            for count in neighbours
        ]
        return min(excesses) > 1 or max(excesses) < -1

    def _slack(self, in_one_month: float, months: int) -> float:
        return self._tolerance.looseness * in_one_month * math.sqrt(months)

    def _strain(self, known: Count, month: date, value: int) -> float:
        change = _change(known.value, value) * (1 if month > known.month else -1)
        return float(self._strains(np.array(change), np.array(_months_apart(known.month, month))))

    def _strains(
        self, changes: NDArray[np.float64], spans: NDArray[np.int_]
    ) -> NDArray[np.float64]:
        """Each change as a multiple of the largest that a lone figure may bring."""
        monthly = np.where(changes < 0, _LARGEST_FALL, _LARGEST_RISE) * self._tolerance.looseness
        return np.asarray(np.abs(changes) / (monthly * spans**_GROWTH_OF_LIMITS + _DRIFT * spans))

    def _find_backbone(self, counts: Sequence[Count]) -> list[Count]:
        months = np.array([_months_apart(counts[0].month, count.month) for count in counts])
        values = np.array([count.value for count in counts])
        levels, holes = np.log(values + _SMALL_COUNT), np.diff(months, prepend=0)
        lowest, highest = self._tolerance.usual
        weights = np.where((values >= lowest) & (values <= highest), 1.0, 0.1)
        scores, previous = np.zeros(len(counts)), np.full(len(counts), -1)
        witnesses = Counter(point for point, _ in {(c.point, c.file_number) for c in counts})
        last_in_file: dict[int | None, int] = {}
        for here, count in enumerate(counts):
            earlier = int(np.searchsorted(months, months[here]))
            # A step spans only the widest hole that it crosses, unless it is its own file's next
            # figure. So passing over other files' months earns nothing, and excuses no change.
            spans = np.maximum.accumulate(holes[earlier:0:-1])[::-1]
            if (own := last_in_file.get(count.file_number, earlier)) < earlier:
                spans[own] = months[here] - months[own]
            last_in_file[count.file_number] = here
            strains = self._strains(levels[here] - levels[:earlier], spans)
            gains = np.minimum(spans, _LONGEST_CREDIT) * (1 - strains**2)
            totals = scores[:earlier] + gains * np.maximum(weights[:earlier], weights[here])
            totals[strains > self._tolerance.breaking_strain] = -np.inf
            scores[here] = weights[here]
            if earlier and totals.max() > scores[here]:
                previous[here], scores[here] = totals.argmax(), totals.max()
            scores[here] += _TIE_BREAK * witnesses[count.point] * weights[here]
        path = [int(scores.argmax())]  # between equals the first: the earlier, then by precedence
        while previous[path[-1]] >= 0:
            path.append(int(previous[path[-1]]))
        return [counts[position] for position in reversed(path)]

    def _follow_confirmations(self, counts: Sequence[Count]) -> None:
        """A level that the user confirms is believed in the months that carry it on, too."""
        for start, confirmed in enumerate(counts):
            if not confirmed.is_confirmed or not self.objection(*confirmed.point):
                continue
            believed = {confirmed.month: confirmed}
            for onwards in (counts[start:], counts[start::-1]):
                last = confirmed
                for count in onwards:
                    if count.month in believed:
                        continue
                    if not self.objection(*count.point) or self._strain(last, *count.point) > 1:
                        break
                    believed[count.month] = last = count
            self._beyond_doubt.update(count.point for count in believed.values())
            others = [count for count in self._backbone if count.month not in believed]
            self._set_backbone(sorted([*others, *believed.values()]))


def _change(old: int, new: int) -> float:
    return math.log((new + _SMALL_COUNT) / (old + _SMALL_COUNT))


def _months_apart(one: date, other: date) -> int:
    return abs(months_between(one, other))


def _too_far(value: int, neighbours: list[Count]) -> str:
    known = joined(
        (
            say("{value:,} in {month:%Y-%m}", value=count.value, month=count.month)
            for count in neighbours
        ),
        say(" and "),
    )
    return say("{value:,} is too far from {known}", value=value, known=known)
