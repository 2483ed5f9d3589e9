"""A figure: a value, how it was obtained, and the observations behind it."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from prisonpop_etl.observations import Key


class Figure(NamedTuple):
    value: int
    provenance: str
    observation_ids: frozenset[int]


Figures = dict[Key, Figure]


@dataclass(frozen=True)
class Source:
    """What one file, or the corrections, says about one month."""

    name: str
    figures: Figures


def derive(value: int, basis: Iterable[Figure]) -> Figure:
    """The result of exact arithmetic. A correction taints whatever is worked out from it."""
    provenance, ids = "derived", set[int]()
    for figure in basis:
        ids |= figure.observation_ids
        if figure.provenance == "corrected":
            provenance = "corrected"
    return Figure(value, provenance, frozenset(ids))


def add_up(parts: list[Figure]) -> Figure:
    return derive(sum(part.value for part in parts), parts)
