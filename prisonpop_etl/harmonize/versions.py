"""Tells an edited file from another file that reuses its name, by what the two hold."""

from collections import Counter
from collections.abc import Hashable, Mapping
from datetime import date
from itertools import pairwise

from prisonpop_etl.domain.months import months_between

Contents = Mapping[tuple[date, Hashable], float]  # each figure, by its period and what it counts
_STEPS_OFF = 2  # a month further than this many of its series' steps from the rest is a typo


def is_new_version(earlier: Contents, later: Contents, may_stay_the_same: bool = False) -> bool:
    """`may_stay_the_same` is for figures, such as capacity, that another month may well repeat."""
    lost = {cell: value for cell, value in earlier.items() if cell not in later}
    gained = {cell: value for cell, value in later.items() if cell not in earlier}
    if not lost or not gained:
        return True
    old, new = months_of(earlier), months_of(later)
    is_redated = not may_stay_the_same and _undated(lost) <= _undated(gained)
    if is_redated and not _is_stale_copy(earlier, new):
        return True
    if 2 * len(set(old) & set(new)) < len(old):
        return False  # of other months, or one month's report under a long series' name
    return old[-1] == new[-1] or not _has_moved_on(old, new, months_of(lost))


def months_of(contents: Contents) -> list[date]:
    return sorted({month for month, _ in contents})


def _undated(contents: Contents) -> Counter[tuple[Hashable, float]]:
    return Counter((what, value) for (_, what), value in contents.items())


def _is_stale_copy(earlier: Contents, new: list[date]) -> bool:
    """A whole table again, a month later, is likelier last month's report than a mended date."""
    last = months_of(earlier)[-1]
    is_a_table = sum(month == last for month, _ in earlier) > 1
    return is_a_table and months_between(last, new[-1]) == 1


def _has_moved_on(old: list[date], new: list[date], lost: list[date]) -> bool:
    """Another issue drops the earlier one's own month, or the start of its series.

    An edit drops a line in the middle, or a month that lay far from the rest.
    """
    step = max((months_between(*pair) for pair in pairwise(new)), default=12)
    return any(
        min(abs(months_between(end, month)) for month in new if month in old) <= _STEPS_OFF * step
        for end in {old[0], old[-1]} & set(lost)
    )
