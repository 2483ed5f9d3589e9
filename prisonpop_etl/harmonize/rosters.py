"""Tells whether a month's list of establishments is complete enough to be summed."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from datetime import date
from typing import NamedTuple

from prisonpop_etl.harmonize.figures import Figures, Source
from prisonpop_etl.observations import REGIONS

_LARGEST_CLOSURE_SHARE = 0.02  # of its region: a smaller establishment may just have closed
_LISTS_TO_CONFIRM_CLOSURE = 3
_REACH = 6  # lists on each side of a month


class Member(NamedTuple):
    region: str
    size: int


Roster = dict[str, Member]


def roster_of(figures: Figures) -> Roster:
    roster: Roster = {}
    for key, figure in figures.items():
        if key.establishment and key.region:
            size = 0 if key.measure == "capacity" else figure.value
            known = roster.get(key.establishment)
            if known is None or size > known.size:
                roster[key.establishment] = Member(key.region, size)
    return roster


def covers_every_region(roster: Roster) -> bool:
    return {member.region for member in roster.values()} == set(REGIONS)


class Rosters:
    def __init__(self, sources: Mapping[date, list[Source]]) -> None:
        self._rosters: dict[date, Roster] = {}
        for month in sorted(sources):
            lists = filter(covers_every_region, (roster_of(s.figures) for s in sources[month]))
            if longest := max(lists, key=len, default=None):
                self._rosters[month] = longest
        self._months = list(self._rosters)

    def absent(self, month: date, roster: Roster) -> Roster:
        """Establishments that this roster lacks, and that are not known to have closed."""
        before, after = self._around(month)
        absent = {
            code: member
            for earlier in reversed(before)
            for code, member in earlier.items()
            if code not in roster and member.size and any(code in later for later in after)
        }
        unconfirmed = (
            before[: max(_LISTS_TO_CONFIRM_CLOSURE - len(after), 0)] if before else after[:1]
        )
        return absent | _large_losses(unconfirmed[-1], roster) if unconfirmed else absent

    def closed(self, month: date, roster: Roster) -> Roster:
        """Large establishments that leave the list for good in this month."""
        before, _ = self._around(month)
        losses = _large_losses(before[0], roster) if before else {}
        return {code: losses[code] for code in losses.keys() - self.absent(month, roster).keys()}

    def only_whole_lists(self, month: date, source: Source) -> Source:
        """The source, less its establishments if some are absent."""
        roster = roster_of(source.figures)
        if not roster or not self.absent(month, roster):
            return source
        return Source(source.name, {k: f for k, f in source.figures.items() if not k.establishment})

    def _around(self, month: date) -> tuple[list[Roster], list[Roster]]:
        """The lists before and after the month, nearest first."""
        before = self._months[: bisect_left(self._months, month)][::-1]
        after = self._months[bisect_right(self._months, month) :]
        earlier, later = ([self._rosters[m] for m in side[:_REACH]] for side in (before, after))
        return earlier, later


def _large_losses(reference: Roster, roster: Roster) -> Roster:
    """Those that are gone, in regions where newcomers do not make up for them."""
    gone = {code: member for code, member in reference.items() if code not in roster}
    newcomers = {code: member for code, member in roster.items() if code not in reference}
    return {
        code: member
        for code, member in gone.items()
        if member.size
        and _size(gone, member.region) - _size(newcomers, member.region)
        > _LARGEST_CLOSURE_SHARE * _size(reference, member.region)
    }


def _size(roster: Roster, region: str) -> int:
    return sum(member.size for member in roster.values() if member.region == region)
