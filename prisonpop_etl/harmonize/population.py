"""One month's people and capacity by establishment, by region and nationally."""

from collections import defaultdict
from collections.abc import Callable
from datetime import date

from prisonpop_etl.findings import Finding, first_few
from prisonpop_etl.harmonize.ages import totals_over_ages
from prisonpop_etl.harmonize.breakdown import Breakdown, Cells
from prisonpop_etl.harmonize.figures import Figures, Source, add_up
from prisonpop_etl.harmonize.rosters import Roster, Rosters, covers_every_region, roster_of
from prisonpop_etl.observations import REGIONS, Area, Group, Key


class MonthOfPopulation:
    """Works upwards. In each area printed figures come first, then the sum of its parts."""

    def __init__(
        self,
        month: date,
        sources: list[Source],
        rosters: Rosters,
        is_implausible: Callable[[Key, int], bool],
    ) -> None:
        self.figures: Figures = {}
        self.findings: list[Finding] = []
        self._month = month
        self._is_implausible = is_implausible
        self._set_aside: dict[str, list[str]] = defaultdict(list)
        self._claims: dict[tuple[str, Area], list[tuple[str, Cells]]] = defaultdict(list)
        for source in sources:
            self._collect(source.name, source.figures)
        for source in sources:
            self._collect(source.name, totals_over_ages(source.figures))

        roster = self._choose_roster(sources, rosters)
        summable = self._summable_regions(roster, rosters)
        for measure in ("persons", "capacity"):
            regions = []
            for region in REGIONS:
                codes = [code for code, member in roster.items() if member.region == region]
                parts = [self._settle(measure, Area(region, code), []) for code in codes]
                regions.append(self._settle(measure, Area(region), parts * (region in summable)))
            self._settle(measure, Area(), regions)
        for name, problems in self._set_aside.items():
            self.findings.append(Finding("error", f"Set aside {first_few(problems)}.", month, name))

    def _collect(self, name: str, figures: Figures) -> None:
        claims: dict[tuple[str, Area], Cells] = defaultdict(dict)
        for key, figure in figures.items():
            if key.measure != "charges" and key.age_from is None:
                # An establishment is known by its code, even where files differ on its region.
                area = Area(None if key.establishment else key.region, key.establishment)
                claims[key.measure, area][key.group] = figure
        for place, cells in claims.items():
            self._claims[place].append((name, cells))

    def _choose_roster(self, sources: list[Source], rosters: Rosters) -> Roster:
        """One complete list if there is one: a union would count a recoded prison twice."""
        lists = [(source.name, roster_of(source.figures)) for source in sources]
        union = {code: member for _, roster in reversed(lists) for code, member in roster.items()}
        longest = max((len(roster) for _, roster in lists), default=0)
        for name, roster in lists:
            is_whole = covers_every_region(roster) and len(roster) >= 0.9 * longest
            if is_whole and not rosters.absent(self._month, roster):
                if left_out := sorted(union.keys() - roster.keys()):
                    self._warn(f"Left out establishments that {name} lacks: {first_few(left_out)}.")
                return roster
        return union

    def _summable_regions(self, roster: Roster, rosters: Rosters) -> set[str]:
        if not roster:
            return set()
        if not covers_every_region(roster):
            self._warn("Establishments are not summed: they do not cover all six regions.")
            return set()
        absent = rosters.absent(self._month, roster)
        incomplete = {member.region for member in absent.values()}
        if absent:
            self._warn(
                f"Establishments are not summed for {', '.join(sorted(incomplete))}: the months "
                f"around list some that this one lacks ({first_few(sorted(absent))})."
            )
        if closed := rosters.closed(self._month, roster):
            self._warn(
                f"Large establishments are taken to have closed: {first_few(sorted(closed))}."
            )
        return set(REGIONS) - incomplete

    def _settle(self, measure: str, area: Area, parts: list[Cells]) -> Cells:
        claims = self._claims.get((measure, Area(None, area.establishment)), [])
        if not area.establishment:
            claims = self._claims.get((measure, area), [])
        if not claims and not any(parts):
            return {}

        def key(group: Group) -> Key:
            return Key(self._month, *area, *group, measure=measure)

        def is_implausible(group: Group, value: int) -> bool:
            return self._is_implausible(key(group), value)

        def listed(cells: Cells) -> str:
            return ", ".join(f"{key(g).describe()} {figure.value:,}" for g, figure in cells.items())

        breakdown = Breakdown(None if area.establishment else is_implausible)
        for name, cells in claims:
            for rejected in breakdown.claim(cells):
                self._set_aside[name].append(f"{listed(rejected.cells)}: {rejected.reason}")
        for rejected in breakdown.claim(_sum_of(parts))[:1] if parts else []:
            kind = "establishments" if area.region else "regions"
            self._warn(f"The {kind} sum to {listed(rejected.cells)}, but {rejected.reason}.")
        if breakdown.unprinted and not area.establishment:
            self._warn(
                f"Pretrial and sentenced fall {breakdown.unprinted:,} short of the "
                f"{area.region or 'national'} count. The rest are taken as unclassified."
            )
        settled = breakdown.cells
        self.figures.update({key(group): figure for group, figure in settled.items()})
        return settled

    def _warn(self, message: str) -> None:
        self.findings.append(Finding("warning", message, self._month))


def _sum_of(parts: list[Cells]) -> Cells:
    """Only what every part has: a total is never summed from incomplete parts."""
    everywhere = [group for group in parts[0] if all(group in part for part in parts)]
    return {group: add_up([part[group] for part in parts]) for group in everywhere}
