"""Goes through the lists month by month, and gives each listing to one establishment.

A list never gives two of its listings to the same establishment. Only earlier lists are evidence,
so a new month changes no link before it.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from enum import StrEnum, auto
from typing import NamedTuple

from prisonpop_etl.domain.texts import Text, say
from prisonpop_etl.harmonize.names.listings import Establishment, Listing
from prisonpop_etl.harmonize.names.matches import LIKELY, SAME_NAME, SURE, Match, match_of

NameInRegion = tuple[str | None, str]  # a region, and a name in its plain form


class Basis(StrEnum):
    """Why a listing is of its establishment. The values are public."""

    CODE = auto()
    SAME_NAME = auto()
    MATCHED = auto()
    ANSWERED = auto()
    NEW = auto()
    UNCERTAIN = auto()  # kept apart until a person says


class NameLink(NamedTuple):
    establishment: Establishment
    basis: Basis
    evidence: Text
    likely_match: Establishment | None = None


@dataclass
class NameAnswers:
    """What people have said of names."""

    new: set[NameInRegion] = field(default_factory=set)
    same: list[tuple[NameInRegion, NameInRegion]] = field(default_factory=list)
    codes: dict[NameInRegion, str] = field(default_factory=dict)


_BY_CODE = say("Its code is printed")
_BY_NAME = say("The same name")
_BY_ANSWER = say("A person said so")
_LIKE_NONE = say("No earlier establishment is like it")


def link_lists(lists: Iterable[Sequence[Listing]], answers: NameAnswers) -> dict[Listing, NameLink]:
    """Return the link of each listing."""
    linker = _Linker(answers)
    # Within a month, a list with codes says most about which establishments there are.
    for listings in sorted(lists, key=lambda found: (found[0].month, not found[0].code)):
        linker.link(listings)
    return linker.links


class _Linker:
    def __init__(self, answers: NameAnswers) -> None:
        self.links: dict[Listing, NameLink] = {}
        self._answers = answers
        self._known: list[Establishment] = []
        self._by_code: dict[str, Establishment] = {}
        self._by_name: dict[NameInRegion, list[Establishment]] = defaultdict(list)
        self._months: dict[str | None, list[date]] = defaultdict(list)  # of each region's lists
        self._doubted: list[Listing] = []
        self._taken: set[Establishment] = set()  # by the list in hand

    def link(self, listings: Sequence[Listing]) -> None:
        self._taken = set()
        counts = Counter(map(_name_in_region, listings))
        for listing in listings:
            if listing.code in self._by_code:
                self._give(listing, NameLink(self._by_code[listing.code], Basis.CODE, _BY_CODE))
        for listing in self._open(listings):
            if counts[_name_in_region(listing)] == 1:
                self._link_by_current_name(listing)
        for listing in self._open(listings):
            self._link_by_answer(listing)
        self._link_by_evidence(self._open(listings))
        for region in {listing.region for listing in listings}:
            self._months[region].append(listings[0].month)
        self._settle_doubts()

    def _open(self, listings: Sequence[Listing]) -> list[Listing]:
        return [listing for listing in listings if listing not in self.links]

    def _is_free(self, known: Establishment, listing: Listing) -> bool:
        return known not in self._taken and not (listing.code and known.code)

    def _link_by_current_name(self, listing: Listing) -> None:
        namesakes = self._by_name[_name_in_region(listing)]
        current = [known for known in namesakes if known.last.name.plain == listing.name.plain]
        if len(current) == 1 and self._is_free(current[0], listing):
            self._give(listing, NameLink(current[0], Basis.SAME_NAME, _BY_NAME))

    def _link_by_answer(self, listing: Listing) -> None:
        name = _name_in_region(listing)
        if code := self._answers.codes.get(name):
            if code in self._by_code and self._is_free(self._by_code[code], listing):
                self._give(listing, NameLink(self._by_code[code], Basis.ANSWERED, _BY_ANSWER))
            elif code not in self._by_code:
                self._by_code[code] = self._start(listing, Basis.ANSWERED, _BY_ANSWER)
                self._by_code[code].code = code
            return
        # An answer holds whichever of its two names is printed first.
        others = [b if a == name else a for a, b in self._answers.same if name in (a, b)]
        for known in (known for other in others for known in self._by_name[other]):
            if self._is_free(known, listing):
                self._give(listing, NameLink(known, Basis.ANSWERED, _BY_ANSWER))
                return
        is_spoken_for = name in self._answers.new or any(a == name for a, _ in self._answers.same)
        if is_spoken_for and not self._by_name[name]:
            self._start(listing, Basis.ANSWERED, _BY_ANSWER)

    def _link_by_evidence(self, listings: list[Listing]) -> None:
        """Take the best matches first. One that has an equal rival is a question."""
        matches = [match for listing in listings for match in self._matches_of(listing)]
        matches.sort(key=lambda match: (-min(match.points, SAME_NAME), match.size_gap))
        for match in matches:
            if (
                match.points >= SURE
                and self._is_open(match)
                and not self._has_rival(match, matches)
            ):
                self._give(
                    match.listing, NameLink(match.establishment, Basis.MATCHED, match.evidence)
                )
        for listing in self._open(listings):
            own = (match for match in matches if match.listing is listing and self._is_open(match))
            if best := next(own, None):
                self._start(listing, Basis.UNCERTAIN, best.evidence, best.establishment)
                self._doubted.append(listing)
            else:
                self._start(listing, Basis.NEW, _LIKE_NONE)

    def _matches_of(self, listing: Listing) -> list[Match]:
        earlier = [month for month in self._months[listing.region] if month < listing.month]
        month_before = earlier[-1] if earlier else None
        matches = (
            match_of(listing, known, month_before)
            for known in self._known
            if self._is_free(known, listing) and _may_be_near(listing, known)
        )
        return [match for match in matches if match.points >= LIKELY]

    def _is_open(self, match: Match) -> bool:
        return match.listing not in self.links and match.establishment not in self._taken

    def _has_rival(self, match: Match, matches: list[Match]) -> bool:
        if match.listing.region and match.listing.name.plain in match.establishment.names:
            return False  # between namesakes, the nearer size has come first
        return any(
            other is not match
            and other.points >= match.points
            and (other.listing is match.listing or other.establishment is match.establishment)
            and self._is_open(other)
            for other in matches
        )

    def _settle_doubts(self) -> None:
        """Two that stand in one list are not the same, so there is nothing left to ask."""
        for listing in list(self._doubted):
            link = self.links[listing]
            if link.establishment in self._taken and link.likely_match in self._taken:
                evidence = say("{evidence}. They later stand in one list", evidence=link.evidence)
                self.links[listing] = NameLink(link.establishment, Basis.NEW, evidence)
                self._doubted.remove(listing)

    def _start(
        self, listing: Listing, basis: Basis, evidence: Text, likely: Establishment | None = None
    ) -> Establishment:
        self._known.append(Establishment())
        self._give(listing, NameLink(self._known[-1], basis, evidence, likely))
        return self._known[-1]

    def _give(self, listing: Listing, link: NameLink) -> None:
        known = link.establishment
        known.add(listing)
        self.links[listing] = link
        self._taken.add(known)
        if listing.code:
            self._by_code[listing.code] = known
        if known not in self._by_name[_name_in_region(listing)]:
            self._by_name[_name_in_region(listing)].append(known)


def _name_in_region(listing: Listing) -> NameInRegion:
    return listing.region, listing.name.plain


def _may_be_near(listing: Listing, known: Establishment) -> bool:
    """Return whether they may be in one region. Only the same name is followed into another."""
    if not listing.region or not known.region or listing.region == known.region:
        return True
    return listing.name.plain in known.names
