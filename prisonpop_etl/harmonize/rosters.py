"""Tells whether a month's list of establishments is complete enough to be summed."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from prisonpop_etl.domain.months import months_between
from prisonpop_etl.domain.observations import TOTAL
from prisonpop_etl.domain.systems import System
from prisonpop_etl.harmonize.claims import Claim
from prisonpop_etl.harmonize.figures import Figures

_LARGEST_CLOSURE_SHARE = 0.02  # of its region: a smaller establishment may just have closed
_MOST_CLOSURES = 2  # in one month; more at once is likelier a list that was cut short
_SHARE_MOVED = 0.8  # of the people of vanished prisons: if the others gain these, they did close
_LISTS_TO_CONFIRM_CLOSURE = 3
_REACH = 6  # lists on each side of a month
_REACH_IN_MONTHS = 12  # over longer, prisons open and close as a matter of course


class Listed(NamedTuple):
    region: str
    size: int


Roster = dict[str, Listed]


def roster_of(figures: Figures) -> Roster:
    """An establishment's size is its total, or failing that the sum of its cells."""
    regions: dict[str, str] = {}
    totals: dict[str, int] = {}
    sums: dict[str, int] = {}
    for key, figure in figures.items():
        if key.establishment and key.region:
            regions.setdefault(key.establishment, key.region)
            if key.measure != "capacity":
                is_total = key.group == TOTAL and key.age_from is None and not key.offence
                sizes = totals if is_total else sums
                sizes[key.establishment] = sizes.get(key.establishment, 0) + figure.value
    return {
        code: Listed(region, totals.get(code, sums.get(code, 0)))
        for code, region in regions.items()
    }


def by_region(roster: Roster) -> dict[str, list[str]]:
    """Return the establishments of each region that has any."""
    regions: dict[str, list[str]] = defaultdict(list)
    for code, member in roster.items():
        regions[member.region].append(code)
    return dict(regions)


def may_be_whole(roster: Roster, system: System) -> bool:
    regions = {member.region for member in roster.values()}
    return len(roster) >= system.fewest_in_whole_list and regions == set(system.regions)


class Rosters:
    """Each month's longest list, to set another month's beside."""

    def __init__(self, claims: Iterable[Claim]) -> None:
        self._rosters: dict[date, Roster] = {}
        for claim in claims:
            roster = roster_of(claim.figures)
            is_longest = len(roster) > len(self._rosters.get(claim.month, ()))
            if is_longest and may_be_whole(roster, claim.system):
                self._rosters[claim.month] = roster
        self._months = sorted(self._rosters)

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
        for reference in unconfirmed:
            absent |= _suspicious_losses(reference, roster)
        return absent

    def closed(self, month: date, roster: Roster) -> list[str]:
        """Establishments that held people in the list before, and are taken to have closed."""
        before, _ = self._around(month)
        gone = _gone(before[0], roster) if before else {}
        return sorted(gone.keys() - self.absent(month, roster).keys())

    def only_whole_list(self, claim: Claim) -> Claim:
        """The claim, less its establishments if some are absent."""
        roster = roster_of(claim.figures)
        if not roster or not self.absent(claim.month, roster):
            return claim
        return claim.keeping(lambda key: not key.establishment)

    def _around(self, month: date) -> tuple[list[Roster], list[Roster]]:
        """The lists before and after the month, nearest first."""
        before = self._months[: bisect_left(self._months, month)][::-1]
        after = self._months[bisect_right(self._months, month) :]
        earlier, later = (
            [
                self._rosters[other]
                for other in side[:_REACH]
                if abs(months_between(month, other)) <= _REACH_IN_MONTHS
            ]
            for side in (before, after)
        )
        return earlier, later


def _gone(reference: Roster, roster: Roster) -> Roster:
    return {
        code: member for code, member in reference.items() if code not in roster and member.size
    }


def _suspicious_losses(reference: Roster, roster: Roster) -> Roster:
    """Those that are gone, if they are large or many and their people turn up nowhere else."""
    gone, newcomers = _gone(reference, roster), _gone(roster, reference)
    if size_of(reference) - size_of(roster) <= (1 - _SHARE_MOVED) * size_of(gone):
        return {}
    if len(gone) - len(newcomers) > _MOST_CLOSURES:
        return gone
    return {
        code: member
        for code, member in gone.items()
        if size_of(gone, member.region) - size_of(newcomers, member.region)
        > _LARGEST_CLOSURE_SHARE * size_of(reference, member.region)
    }


def size_of(roster: Roster, region: str | None = None) -> int:
    return sum(member.size for member in roster.values() if region in (None, member.region))
