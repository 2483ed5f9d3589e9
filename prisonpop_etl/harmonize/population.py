"""One month's people and capacity by establishment, by region and nationally."""

from collections import defaultdict
from datetime import date

from prisonpop_etl.domain.findings import Code, Finding, first_few
from prisonpop_etl.domain.observations import TOTAL, Area, Group, Key
from prisonpop_etl.domain.texts import Text, joined, say, term
from prisonpop_etl.harmonize.breakdown import Breakdown, Cells, Rejection
from prisonpop_etl.harmonize.claims import Claim, Subject
from prisonpop_etl.harmonize.corrections import Corrections
from prisonpop_etl.harmonize.figures import LARGEST_MISMATCH, Figures, add_up
from prisonpop_etl.harmonize.plausibility import Yardsticks
from prisonpop_etl.harmonize.rosters import (
    Roster,
    Rosters,
    by_region,
    may_be_whole,
    roster_of,
    size_of,
)
from prisonpop_etl.harmonize.sums import totals_over_ages
from prisonpop_etl.harmonize.tallies import Series, area_of

_NEARLY_ALL = 0.9  # of the month's longest list, for one of higher precedence to be taken instead


class MonthOfPopulation:
    """Works upwards. In each area printed figures come first, then the sum of its parts."""

    def __init__(
        self,
        claims: list[Claim],
        rosters: Rosters,
        yardsticks: Yardsticks,
        corrections: Corrections,
    ) -> None:
        """`claims` are one month's, in order of precedence."""
        self.figures: Figures = {}
        self.findings: list[Finding] = []
        self._month: date = claims[0].month
        self._system = claims[0].system
        self._yardsticks, self._corrections = yardsticks, corrections
        self._set_aside: dict[tuple[Code, int | None], list[tuple[Claim, str]]] = defaultdict(list)
        self._claimed: dict[tuple[str, Area], list[tuple[Claim, Cells]]] = defaultdict(list)
        counts = [
            (c, c.figures) for c in claims if c.subject not in (Subject.AGES, Subject.OFFENCES)
        ]
        counts += [(c, totals_over_ages(c.figures)) for c in claims if c.subject is Subject.AGES]
        for claim, figures in counts:
            self._collect(claim, figures)

        roster = self._choose_roster(counts, rosters)
        lacking = self._what_each_region_lacks(roster, rosters)
        listed = by_region(roster)
        for measure in ("persons", "capacity"):
            regions = []
            for region in self._system.regions:
                codes = listed.get(region, [])
                parts = [self._settle(measure, Area(region, code), []) for code in codes]
                regions.append(self._settle(measure, Area(region), parts, region not in lacking))
            self._settle(measure, Area(), regions)
        self._report_list(roster, lacking, rosters)
        for (code, _), found in self._set_aside.items():
            what = say("Set aside {listed}.", listed=first_few([problem for _, problem in found]))
            lost = [claim.subject for claim, _ in found if code is Code.FIGURES_CONFLICT]
            self.findings.append(found[0][0].finding(code, what, lost))

    def _collect(self, claim: Claim, figures: Figures) -> None:
        places: dict[tuple[str, Area], Cells] = defaultdict(dict)
        for key, figure in figures.items():
            places[key.measure, area_of(key)][key.group] = figure
        for place, cells in places.items():
            self._claimed[place].append((claim, cells))

    def _choose_roster(self, counts: list[tuple[Claim, Figures]], rosters: Rosters) -> Roster:
        """One complete list if there is one: a union would count a recoded prison twice."""
        lists = [(claim, roster_of(figures)) for claim, figures in counts]
        added = next((found for claim, found in lists if found and claim.is_correction), {})
        union = added | {
            code: member
            for claim, roster in reversed(lists)
            for code, member in roster.items()
            if not claim.is_correction
        }
        longest = max((len(roster) for _, roster in lists), default=0)
        for claim, listed in lists:
            roster = added | listed
            is_whole = may_be_whole(listed, self._system) and len(listed) >= _NEARLY_ALL * longest
            if is_whole and not rosters.absent(self._month, roster):
                if left_out := sorted(union.keys() - roster.keys()):
                    what = say(
                        "Left out establishments that this file lacks: {listed}.",
                        listed=first_few(left_out),
                    )
                    self.findings.append(claim.finding(Code.LIST_CHANGED, what))
                return roster
        return union

    def _what_each_region_lacks(self, roster: Roster, rosters: Rosters) -> dict[str, str]:
        if not may_be_whole(roster, self._system):
            why = say(
                "the {count} that are listed are too few to be all, or miss a region",
                count=len(roster),
            )
            return {member.region: why for member in roster.values()}
        absent = rosters.absent(self._month, roster)
        why = say(
            "the months around list some that this one lacks ({listed})",
            listed=first_few(sorted(absent)),
        )
        return {member.region: why for member in absent.values()}

    def _report_list(self, roster: Roster, lacking: dict[str, str], rosters: Rosters) -> None:
        def is_complete_after_all(region: str) -> bool:
            total = self.figures.get(Key(self._month, region))
            listed = sum(member.size for member in roster.values() if member.region == region)
            return total is not None and total.value == listed

        if regions := sorted(region for region in lacking if not is_complete_after_all(region)):
            what = say(
                "Establishments are not summed for {listed}: {lacking}.",
                listed=joined(map(term, regions), ", "),
                lacking=lacking[regions[0]],
            )
            is_loss = any(Key(self._month, region) not in self.figures for region in regions)
            self._note(Code.PARTIAL_LIST if is_loss else Code.LIST_CHANGED, what)
        if may_be_whole(roster, self._system) and (closed := rosters.closed(self._month, roster)):
            what = say("These are taken to have closed: {listed}.", listed=first_few(closed))
            is_borne_out = self._has_printed_total(roster)
            self._note(Code.ESTABLISHMENTS_CLOSED if is_borne_out else Code.LIST_CHANGED, what)

    def _has_printed_total(self, roster: Roster) -> bool:
        """Return whether a file gives a national total, which the list adds up to."""
        total = self.figures.get(Key(self._month))
        is_printed = bool(self._claimed.get(("persons", Area())))
        return is_printed and total is not None and total.value == size_of(roster)

    def _settle(self, measure: str, area: Area, parts: list[Cells], are_all: bool = True) -> Cells:
        def key(group: Group) -> Key:
            return Key(self._month, *area, *group, None, None, None, measure)

        def objection(group: Group, value: int) -> str | None:
            return self._yardsticks.objection(Series(area, group, measure), self._month, value)

        claimed = self._claimed.get((measure, area_of(key(TOTAL))), [])
        if not claimed and not any(parts):
            return {}
        breakdown = Breakdown(None if area.establishment else objection)
        for claim, cells in claimed:
            for rejected in breakdown.claim(cells):
                listed = (
                    say("{figure} {value:,}", figure=key(g).describe(), value=f.value)
                    for g, f in rejected.cells.items()
                )
                code = Code.IMPLAUSIBLE if rejected.is_implausible else Code.FIGURES_CONFLICT
                problem = joined([joined(listed, ", "), rejected.reason], ": ")
                self._set_aside[code, claim.file_number].append((claim, problem))
        if any(parts):
            self._add_parts(key(TOTAL), breakdown, parts, are_all)
        if breakdown.unprinted and not area.establishment:
            self._note(
                Code.STATUS_UNPRINTED,
                say(
                    "Pretrial and sentenced fall {unprinted:,} short of the {region} count. The "
                    "rest are taken as unclassified.",
                    unprinted=breakdown.unprinted,
                    region=term(area.region or "national"),
                ),
            )
        settled: Cells = {}
        for group, figure in breakdown.cells.items():
            if not self._corrections.withhold(cell := key(group), figure.value):
                self.figures[cell] = settled[group] = figure
        return settled

    def _add_parts(
        self, whole: Key, breakdown: Breakdown, parts: list[Cells], are_all: bool
    ) -> None:
        """Sums them if they are all there, and sets them aside if they cannot be this area's."""
        totals = [part[TOTAL] for part in parts if TOTAL in part]
        subtotal, printed = sum(figure.value for figure in totals), breakdown.cells.get(TOTAL)
        is_complete = are_all or bool(printed and printed.value == subtotal)
        rejections = breakdown.claim(_sum_of(parts)) if is_complete else []
        about = (
            say("establishments ({figure})", figure=whole.describe())
            if whole.region
            else say("regions ({figure})", figure=whole.describe())
        )
        if printed is None:
            self._set_aside_implausible_sums(whole, about, rejections)
            return
        excess = (subtotal - printed.value) / max(printed.value, 1)
        is_short = is_complete and len(totals) == len(parts) and excess < -LARGEST_MISMATCH
        if any(figure.provenance == "corrected" for figure in totals):
            return  # the user may mend a part and not its total, and a check then says so
        if excess > LARGEST_MISMATCH or is_short:
            what = say(
                "The {about} sum to {subtotal:,}, against {value:,} in all",
                about=about,
                subtotal=subtotal,
                value=printed.value,
            )
            if is_short and whole.region:  # some are missing, and those listed may well be right
                self._note(Code.PARTIAL_LIST, say("{cause}.", cause=what))
            else:
                self._drop_parts(whole, with_establishments=not is_short)
                self._note_parts(
                    whole, Code.PARTS_MISS_TOTAL, say("{what}, and are set aside.", what=what)
                )

    def _set_aside_implausible_sums(
        self, whole: Key, about: str, rejections: list[Rejection]
    ) -> None:
        for rejected in [rejection for rejection in rejections if rejection.is_implausible][:1]:
            if TOTAL in rejected.cells:
                self._drop_parts(whole, with_establishments=True)
            what = say(
                "Set aside the sum of the {about}: {reason}.", about=about, reason=rejected.reason
            )
            self._note_parts(whole, Code.IMPLAUSIBLE, what)

    def _drop_parts(self, whole: Key, with_establishments: bool) -> None:
        def is_part(key: Key) -> bool:
            is_inside = key.measure == whole.measure and whole.region in (None, key.region)
            return is_inside and (with_establishments or not key.establishment)

        self.figures = {
            key: figure
            for key, figure in self.figures.items()
            if not is_part(key) or figure.provenance == "corrected"
        }

    def _note_parts(self, whole: Key, code: Code, what: Text) -> None:
        """Against the file that gave them, so that it can be asked about."""
        parts = (
            found[0][0]
            for (measure, area), found in self._claimed.items()
            if measure == whole.measure
            and (area.establishment or (area.region and not whole.region))
        )
        claim = next(parts, None)
        self.findings.append(
            claim.finding(code, what) if claim else Finding(code, what, self._month)
        )

    def _note(self, code: Code, what: Text) -> None:
        self.findings.append(Finding(code, what, self._month))


def _sum_of(parts: list[Cells]) -> Cells:
    """Only what every part has: a total is never summed from incomplete parts."""
    everywhere = [group for group in parts[0] if all(group in part for part in parts)]
    return {group: add_up([part[group] for part in parts]) for group in everywhere}
