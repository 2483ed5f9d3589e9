"""Sums figures over one dimension, and only where every part is there."""

from collections import defaultdict
from collections.abc import Callable, Collection

from prisonpop_etl.domain.observations import ADULT_AGE, SEXES, STATUSES, AgeBand, Key
from prisonpop_etl.domain.systems import System
from prisonpop_etl.harmonize.figures import Figures, add_up
from prisonpop_etl.harmonize.rosters import by_region, may_be_whole, roster_of


def over_statuses(figures: Figures) -> Figures:
    return _sum_over(figures, "legal_status", lambda found: found >= set(STATUSES[:2]))


def over_sexes(figures: Figures) -> Figures:
    return _sum_over(figures, "sex", lambda found: found == set(SEXES))


def over_areas(figures: Figures, system: System) -> Figures:
    """Establishments into their regions, then regions into the nation."""
    roster = roster_of(figures)
    if may_be_whole(roster, system):
        lists = list(map(set, by_region(roster).values()))
        figures = _sum_over(figures, "establishment", lambda found: found in lists)
    above = {key: figure for key, figure in figures.items() if not key.establishment}
    return _sum_over(above, "region", lambda found: found == set(system.regions))


def totals_over_ages(figures: Figures) -> Figures:
    return {
        whole: add_up(list(parts.values())) for whole, parts in complete_profiles(figures).items()
    }


def complete_profiles(figures: Figures) -> dict[Key, Figures]:
    """For each all-ages key, the bands that cover it without gap or overlap."""
    families: dict[Key, dict[AgeBand, Key]] = defaultdict(dict)
    for key in figures:
        if key.measure == "persons" and (band := key.band):
            families[key._replace(age_from=None, age_to=None)][band] = key
    return {
        whole: {bands[band]: figures[bands[band]] for band in chain}
        for whole, bands in families.items()
        if (chain := _finest_chain(bands, min(ADULT_AGE, *(band.first for band in bands))))
    }


def _finest_chain(bands: Collection[AgeBand], age: int) -> list[AgeBand]:
    chains: list[list[AgeBand]] = [[]]
    for band in bands:
        if band.first == age:
            if band.last is None:
                chains.append([band])
            elif rest := _finest_chain(bands, band.last + 1):
                chains.append([band, *rest])
    return max(chains, key=len)


def _sum_over(figures: Figures, field: str, is_complete: Callable[[set[str]], bool]) -> Figures:
    """The figures, plus the sums that they do not already have."""
    position = Key._fields.index(field)
    families: dict[Key, list[Key]] = defaultdict(list)
    for key in figures:
        if key[position] is not None:
            families[Key._make((*key[:position], None, *key[position + 1 :]))].append(key)
    sums = {
        whole: add_up([figures[part] for part in parts])
        for whole, parts in families.items()
        if whole not in figures and is_complete({str(part[position]) for part in parts})
    }
    return figures | sums
