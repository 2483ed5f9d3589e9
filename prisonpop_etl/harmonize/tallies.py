"""What a claim adds up to, as plain numbers that can be set beside other months'."""

from collections import defaultdict
from functools import cache
from typing import NamedTuple

from prisonpop_etl.domain.observations import SEXES, TOTAL, Area, Group, Key
from prisonpop_etl.domain.systems import System
from prisonpop_etl.harmonize.claims import Claim, Subject
from prisonpop_etl.harmonize.figures import Figures
from prisonpop_etl.harmonize.rosters import by_region, may_be_whole, roster_of
from prisonpop_etl.harmonize.sums import over_areas, over_sexes, over_statuses, totals_over_ages


class Series(NamedTuple):
    """One thing that is counted month after month."""

    area: Area = Area()
    group: Group = TOTAL
    measure: str = "persons"
    offence: str | None = None

    @classmethod
    def of(cls, key: Key) -> "Series":
        return cls(area_of(key), key.group, key.measure, key.offence)


Tally = dict[Series, int]
Tallies = dict[Claim, Tally]
NATIONAL_TOTAL = Series()
ALL_CHARGES = Series(measure="charges")
_area = cache(Area)
_Counts = dict[Group, int]
_STATUS_SUMS = [
    (Group(sex), Group(sex, "pretrial"), Group(sex, "sentenced"), Group(sex, "unclassified"))
    for sex in (*SEXES, None)
]
_SEX_SUMS = [
    (Group(None, status), Group("male", status), Group("female", status))
    for status in ("pretrial", "sentenced", "unclassified", None)
]


def area_of(key: Key) -> Area:
    """An establishment is known by its code, even where files differ on its region."""
    return _area(None, key.establishment) if key.establishment else _area(key.region)


def tally(claim: Claim) -> Tally:
    """Its own counts and their sums, over groups and areas, wherever it has every part."""
    if claim.subject is Subject.OFFENCES:
        return _tally_charges(claim.figures, claim.system)
    figures = totals_over_ages(claim.figures) if claim.subject is Subject.AGES else claim.figures
    areas: dict[tuple[Area, str], _Counts] = defaultdict(dict)
    for key, figure in figures.items():
        areas[area_of(key), key.measure][key.group] = figure.value
    for counts in areas.values():
        _add_sums(counts)
    roster = roster_of(figures)
    members: dict[Area, list[Area]] = {}
    if may_be_whole(roster, claim.system):
        for region, codes in by_region(roster).items():
            members[Area(region)] = [Area(None, code) for code in codes]
    members[Area()] = [Area(region) for region in claim.system.regions]
    for measure in ("persons", "capacity"):
        for whole, parts in members.items():
            found = [areas.get((part, measure), {}) for part in parts]
            for group in set(found[0]).intersection(*found):
                areas[whole, measure].setdefault(group, sum(counts[group] for counts in found))
    return {
        Series(area, group, measure): value
        for (area, measure), counts in areas.items()
        for group, value in counts.items()
    }


def national_totals(claim: Claim, tallied: Tally | None = None) -> set[int]:
    """The numbers of people that it implies: several, if its splits miss its total."""
    tallied = tally(claim) if tallied is None else tallied
    splits = [[TOTAL], [Group(sex) for sex in SEXES], _STATUS_SUMS[-1][1:3]]
    found = [[tallied.get(Series(group=group)) for group in split] for split in splits]
    return {sum(filter(None, values)) for values in found if None not in values}


def _add_sums(counts: _Counts) -> None:
    for whole, male, female in _SEX_SUMS[:-1]:
        if male in counts and female in counts:
            counts.setdefault(whole, counts[male] + counts[female])
    for whole, pretrial, sentenced, third in _STATUS_SUMS:
        if pretrial in counts and sentenced in counts:
            counts.setdefault(whole, counts[pretrial] + counts[sentenced] + counts.get(third, 0))
    whole, male, female = _SEX_SUMS[-1]
    if male in counts and female in counts:
        both = counts[male] + counts[female]
        by_status = sum(counts.get(status, 0) for status in _STATUS_SUMS[-1][1:])
        if whole not in counts or both == by_status:  # two splits outvote a mistyped total
            counts[whole] = both
        elif both == counts[whole] < by_status:  # impossible, so no evidence on other months
            for group in [group for group in counts if group.legal_status]:
                del counts[group]


def _tally_charges(figures: Figures, system: System) -> Tally:
    """Nationally: each offence by sex and in all, and all charges if the list has an `other`."""
    summed = over_sexes(over_statuses(over_areas(figures, system)))
    tallied = {
        Series.of(key): figure.value
        for key, figure in summed.items()
        if key.offence and not (key.region or key.band or key.legal_status)
    }
    if ALL_CHARGES._replace(offence="other") in tallied:
        tallied[ALL_CHARGES] = sum(n for series, n in tallied.items() if series.group == TOTAL)
    return tallied
