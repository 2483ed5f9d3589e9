"""An establishment as one list prints it, and as all the lists so far have had it."""

from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple


class Name(NamedTuple):
    """A printed name, with the forms in which it is compared."""

    printed: str
    plain: str  # with no capitals, accents or punctuation
    words: tuple[str, ...]  # those that tell it from others: not its type, and no `de` or `la`
    sex: str | None  # that it names


@dataclass(eq=False)
class Listing:
    """One establishment in one month's list."""

    month: date
    arrived_at: str  # its file
    name: Name
    region: str | None
    code: str | None
    persons: int | None
    places: int | None


@dataclass(eq=False)
class Establishment:
    """The listings that are taken to be of one establishment, oldest first."""

    listings: list[Listing] = field(default_factory=list)
    names: dict[str, Name] = field(default_factory=dict)  # by their plain form
    region: str | None = None
    code: str | None = None
    persons: int | None = None  # these two as last printed
    places: int | None = None
    identifier: str = ""

    @property
    def last(self) -> Listing:
        return self.listings[-1]

    def add(self, listing: Listing) -> None:
        self.listings.append(listing)
        self.names.setdefault(listing.name.plain, listing.name)
        self.region = listing.region or self.region
        self.code = listing.code or self.code
        if listing.persons is not None:
            self.persons = listing.persons
        if listing.places is not None:
            self.places = listing.places
