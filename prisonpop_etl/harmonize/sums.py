"""Sums figures over one dimension, and only where every part is there."""

from collections import defaultdict
from collections.abc import Callable

from prisonpop_etl.harmonize.figures import Figures, add_up
from prisonpop_etl.harmonize.rosters import covers_every_region, roster_of
from prisonpop_etl.observations import REGIONS, SEXES, STATUSES, Key


def over_statuses(figures: Figures) -> Figures:
    return _sum_over(figures, "legal_status", lambda found: found >= set(STATUSES[:2]))


def over_sexes(figures: Figures) -> Figures:
    return _sum_over(figures, "sex", lambda found: found == set(SEXES))


def over_areas(figures: Figures) -> Figures:
    """Establishments into their regions, then regions into the nation."""
    roster = roster_of(figures)
    if covers_every_region(roster):
        lists = [{code for code, m in roster.items() if m.region == region} for region in REGIONS]
        figures = _sum_over(figures, "establishment", lambda found: found in lists)
    above = {key: figure for key, figure in figures.items() if not key.establishment}
    return _sum_over(above, "region", lambda found: found == set(REGIONS))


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
