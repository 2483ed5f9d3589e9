"""Gives each establishment its identifier: its code, or else its region and its first name."""

from collections.abc import Iterable, Mapping
from datetime import date
from itertools import count

from prisonpop_etl.harmonize.names.listings import Establishment, Listing

_LONGEST_NAME = 60  # characters


def give_identifiers(
    establishments: Iterable[Establishment], chosen: Mapping[Establishment, str]
) -> None:
    """Set each one's identifier. `chosen` has those that people's answers have named.

    The name is the one that arrived first, so that no later file changes it. An establishment whose
    region no list gives gets none.
    """
    taken: set[str] = set()
    in_order = sorted(
        establishments, key=lambda found: (found not in chosen, _arrival(_first_arrived(found)))
    )
    for establishment in in_order:
        if establishment.code:
            establishment.identifier = establishment.code
        elif establishment.region:
            wanted = chosen.get(establishment) or _readable(establishment)
            establishment.identifier = _unused(wanted, taken)
            taken.add(establishment.identifier)


def _arrival(listing: Listing) -> tuple[str, date]:
    return listing.arrived_at, listing.month


def _first_arrived(establishment: Establishment) -> Listing:
    return min(establishment.listings, key=_arrival)


def _readable(establishment: Establishment) -> str:
    in_regions = [listing for listing in establishment.listings if listing.region]
    first = min(in_regions, key=_arrival)
    words = first.name.plain.replace("%", "").split() or ["unnamed"]
    while len(words) > 1 and len(" ".join(words)) > _LONGEST_NAME:
        words.pop()
    return "-".join([str(first.region), *words])


def _unused(wanted: str, taken: set[str]) -> str:
    numbered = (f"{wanted}-{number}" for number in count(2))
    return next(name for name in numbered if name not in taken) if wanted in taken else wanted
