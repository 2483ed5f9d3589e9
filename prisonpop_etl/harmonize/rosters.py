"""Tells whether a month's list of establishments is complete enough to be summed."""

from bisect import bisect_left
from collections.abc import Mapping
from datetime import date
from typing import NamedTuple

from prisonpop_etl.harmonize.figures import Figures, Source
from prisonpop_etl.observations import REGIONS

# At either end of the history an absent establishment may just have closed.
_LARGEST_CLOSURE_SHARE = 0.02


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
        """Establishments that the months around this one list, and this roster does not."""
        position = bisect_left(self._months, month)
        around = self._months[max(position - 1, 0) : position]
        around += [later for later in self._months[position : position + 2] if later > month][:1]
        neighbours = [self._rosters[other] for other in around]
        if not neighbours:
            return {}
        absent = {
            code: member
            for code, member in neighbours[0].items()
            if code not in roster and member.size and code in neighbours[-1]
        }
        if len(neighbours) == 2:
            return absent
        newcomers = {code: member for code, member in roster.items() if code not in neighbours[0]}
        return {
            code: member
            for code, member in absent.items()
            if _size(absent, member.region) - _size(newcomers, member.region)
            > _LARGEST_CLOSURE_SHARE * _size(neighbours[0], member.region)
        }


def _size(roster: Roster, region: str) -> int:
    return sum(member.size for member in roster.values() if member.region == region)
