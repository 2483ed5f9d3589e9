"""Tells an edited file from another file that reuses its name, by what the two hold."""

from collections import Counter
from collections.abc import Hashable, Mapping
from datetime import date

from prisonpop_etl.domain.months import months_between

Contents = Mapping[tuple[date, Hashable], float]  # each figure, by its period and what it counts
_LONGEST_STEP = 12  # months between a series' figures; a month further off than that is a typo


def is_new_version(earlier: Contents, later: Contents) -> bool:
    """False if the later file is the next issue of a report, or about something else."""
    lost = {cell: value for cell, value in earlier.items() if cell not in later}
    gained = {cell: value for cell, value in later.items() if cell not in earlier}
    old, new = months_of(earlier), months_of(later)
    is_redated = _undated(lost) <= _undated(gained)
    if not set(old) & set(new):
        # The same figures a month later are a stale copy, and not a mended date.
        return is_redated and months_between(old[-1], new[-1]) != 1
    if is_redated or not gained:
        return True
    if 2 * len(set(old) & set(new)) < len(old):
        return False  # as when one month's report takes the name of a long series
    if old[-1] == new[-1]:
        return True
    lost_months = months_of(lost)
    # A later issue has moved on from the earlier's last month, and still has it in its series.
    is_other_issue = old[-1] in new if old[-1] < new[-1] else new[-1] in old
    drops_detail = old[-1] in lost_months
    drops_start = old[0] in lost_months and months_between(old[0], new[0]) in range(
        1, _LONGEST_STEP + 1
    )
    return not (is_other_issue and (drops_detail or drops_start))


def months_of(contents: Contents) -> list[date]:
    return sorted({month for month, _ in contents})


def _undated(contents: Contents) -> Counter[tuple[Hashable, float]]:
    return Counter((what, value) for (_, what), value in contents.items())
