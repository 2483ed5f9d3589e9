"""The grain of a key: the dimensions that it restricts."""

from collections.abc import Callable, Iterable
from functools import cache
from operator import itemgetter

from prisonpop_etl.domain.observations import ADULT_AGE, SEXES, Key
from prisonpop_etl.domain.systems import System

Grain = frozenset[str]
_NEEDED = {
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
    return tuple.__new__(Key, _picker(grain)((*key, None)))


@cache
def _picker(grain: Grain) -> Callable[[tuple[object, ...]], tuple[object, ...]]:
    """From a key with None added at its end, the fields that the grain keeps."""
    kept = {"month", "measure", *grain, *["age_to"] * ("age_from" in grain)}
    return itemgetter(*(n if name in kept else -1 for n, name in enumerate(Key._fields)))


def lacking(keys: list[Key], dimensions: Iterable[str], system: System) -> set[str]:
    """The dimensions in which these keys do not run through every value."""
    return {dimension for dimension in dimensions if not _is_complete(keys, dimension, system)}


def _is_complete(keys: list[Key], dimension: str, system: System) -> bool:
    found = {getattr(key, dimension) for key in keys}
    if dimension == "region":
        return found.issuperset(system.regions)
    if dimension != "age_from":
        return found >= set(_NEEDED.get(dimension, ()))
    following = {None if key.age_to is None else key.age_to + 1 for key in keys}
    return following | {min(ADULT_AGE, *found)} == found | {None}
