"""Whether two sets of figures agree, once each is summed by region, sex and status."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from itertools import combinations
from typing import NamedTuple

from prisonpop_etl.domain.observations import Key, Observation
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import say
from prisonpop_etl.reading.tables.grains import Grain, coarsened, grain_of, lacking

Sums = dict[Key, int]
_SHARED = ("region", "sex", "legal_status")
SHARED_GRAINS = [frozenset(names) for size in (3, 2, 1, 0) for names in combinations(_SHARED, size)]
_SMALLEST_WITNESS = 100  # two smaller counts may well be equal by chance
# A revision or a misprint moves a total by less. House arrest adds a fifth or more.
_OTHER_PEOPLE = 0.05


class Comparison(NamedTuple):
    agrees: bool  # on some count that is no coincidence, and differs on none
    differences: dict[Key, tuple[int, int]]
    is_of_others: bool  # most of what they share is far apart

    @property
    def months(self) -> set[date]:
        return {key.month for key in self.differences}

    def first_difference(self, other: str) -> str:
        key, (mine, theirs) = next(iter(self.differences.items()))
        return say(
            "it gives {figure} in {month:%Y-%m} as {mine:,}, and {other} as {theirs:,}, "
            "a difference of {difference:,}",
            figure=key.describe(),
            month=key.month,
            mine=mine,
            other=other,
            theirs=theirs,
            difference=abs(mine - theirs),
        )


def compare(mine: Sums, theirs: Sums) -> Comparison:
    """Equal capacities say nothing of whom two tables count, unless one has only those."""
    shared = [key for key in mine if key in theirs]
    differences = {key: (mine[key], theirs[key]) for key in shared if mine[key] != theirs[key]}
    if any(key.measure != "capacity" for key in mine):
        shared = [key for key in shared if key.measure != "capacity"]
    far = sum(abs(mine[k] - theirs[k]) > _OTHER_PEOPLE * theirs[k] for k in shared)
    is_witnessed = any(mine[key] >= _SMALLEST_WITNESS for key in shared)
    return Comparison(is_witnessed and not differences, differences, 2 * far > len(shared))


def sums_of(
    observations: Iterable[Observation], system: System, has_third_status: bool = False
) -> Sums:
    """Their figures, and their complete sums. With a third status about, two are not complete."""
    sums: Sums = {}
    grains: dict[tuple[Grain, str], list[Key]] = defaultdict(list)
    for found in observations:
        key = found.key
        if key.is_uncoded:  # its area's sum is among them too
            continue
        sums[key] = found.value
        if not found.is_total and key.measure != "charges":
            grains[grain_of(key), key.measure].append(key)
    for (grain, _), keys in grains.items():
        if "establishment" in grain and lacking(keys, ["region"], system):
            continue
        is_short = has_third_status and all(key.legal_status != "unclassified" for key in keys)
        for shared in (shared for shared in SHARED_GRAINS if shared < grain):
            if is_short and "legal_status" in grain - shared:
                continue
            families: dict[Key, list[Key]] = defaultdict(list)
            for key in keys:
                families[coarsened(key, shared)].append(key)
            for whole, parts in families.items():
                if whole not in sums and not lacking(parts, grain - shared, system):
                    sums[whole] = sum(sums[part] for part in parts)
    return {
        key: value
        for key, value in sums.items()
        if key.offence != "other" and (key.offence or key.measure != "charges")
    }
