"""The grain of a key: the dimensions that it restricts."""

from collections.abc import Iterable
from functools import cache

from prisonpop_etl.domain.observations import ADULT_AGE, REGIONS, SEXES, Key

Grain = frozenset[str]
_NEEDED = {
    "region": REGIONS,
    "sex": SEXES,
    "legal_status": ("pretrial", "sentenced"),
    "offence": ("other",),
}


def grain_of(key: Key) -> Grain:
    return _grain(not key[1], not key[2], not key[3], not key[4], key[5] is None, not key[7])


@cache
def _grain(*is_open: bool) -> Grain:
    names = "region", "establishment", "sex", "legal_status", "age_from", "offence"
    return frozenset(name for name, free in zip(names, is_open, strict=True) if not free)


def coarsened(key: Key, grain: Grain) -> Key:
    has_age = "age_from" in grain
    return Key(
        key.month,
        key.region if "region" in grain else None,
        key.establishment if "establishment" in grain else None,
        key.sex if "sex" in grain else None,
        key.legal_status if "legal_status" in grain else None,
        key.age_from if has_age else None,
        key.age_to if has_age else None,
        key.offence if "offence" in grain else None,
        key.measure,
    )


def lacking(keys: list[Key], dimensions: Iterable[str]) -> set[str]:
    """The dimensions in which these keys do not run through every value."""
    return {dimension for dimension in dimensions if not _is_complete(keys, dimension)}


def _is_complete(keys: list[Key], dimension: str) -> bool:
    found = {getattr(key, dimension) for key in keys}
    if dimension != "age_from":
        return found >= set(_NEEDED.get(dimension, ()))
    following = {None if key.age_to is None else key.age_to + 1 for key in keys}
    return following | {min(ADULT_AGE, *found)} == found | {None}
