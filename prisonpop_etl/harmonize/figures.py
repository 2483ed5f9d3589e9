"""A figure: a value, how it was obtained, and the observations behind it."""

from collections.abc import Iterable
from typing import NamedTuple

from prisonpop_etl.domain.observations import Key


class Figure(NamedTuple):
    value: int
    provenance: str
    observation_ids: frozenset[int]


Figures = dict[Key, Figure]

# Counts of one month, taken on different days, differ a little. Beyond this share, one is wrong.
LARGEST_MISMATCH = 0.02


def derive(value: int, basis: Iterable[Figure]) -> Figure:
    """The result of exact arithmetic. A corrected or estimated basis marks it as that too."""
    provenance = "derived"
    ids: set[int] = set()
    for figure in basis:
        ids |= figure.observation_ids
        if figure.provenance in ("corrected", "estimated"):
            provenance = figure.provenance
    return Figure(value, provenance, frozenset(ids))


def add_up(parts: list[Figure]) -> Figure:
    return derive(sum(part.value for part in parts), parts)


def corrections_in(table: Figures) -> int:
    return sum(figure.provenance == "corrected" for figure in table.values())
