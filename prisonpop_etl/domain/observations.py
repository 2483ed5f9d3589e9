"""The one format that every reader produces: a published figure and what it counts."""

from datetime import date
from functools import cache
from typing import NamedTuple

from prisonpop_etl.domain.months import is_before_close
from prisonpop_etl.domain.texts import Text, joined, say, term

SEXES = ("male", "female")
STATUSES = ("pretrial", "sentenced", "unclassified")
MEASURES = ("persons", "charges", "capacity")
FLOWS = ("admissions", "releases")
CUSTODIES = ("house_arrest", "electronic_monitoring", "police_custody")
DURATIONS = {"remand_time": "pretrial", "sentence_length": "sentenced"}  # and whom each counts
FURTHER_MEASURES = (*FLOWS, *CUSTODIES, *DURATIONS)  # none is ever added to `persons`
EXTENT = ("span", "months_from", "months_to")  # the fields of a key that only those have
ADULT_AGE = 18
LARGEST_COUNT = 100_000_000  # far more than any prison system holds
UNMAPPED = "unmapped:"  # precedes an offence label that matches no article
UNCODED = "?"  # precedes the name of an establishment, until that is linked to an identifier


class AgeBand(NamedTuple):
    """Whole years, both ends included. An open band has no `last`."""

    first: int
    last: int | None

    def contains(self, other: "AgeBand") -> bool:
        if self.last is None:
            return self.first <= other.first
        return self.first <= other.first and other.last is not None and other.last <= self.last

    def __str__(self) -> str:
        return f"{self.first}+" if self.last is None else f"{self.first}-{self.last}"


ELEVEN_BANDS = (
    AgeBand(18, 24),
    *(AgeBand(age, age + 4) for age in range(25, 70, 5)),
    AgeBand(70, None),
)


class Group(NamedTuple):
    """People of one sex and legal status. None means all of them."""

    sex: str | None = None
    legal_status: str | None = None

    def describe(self) -> Text:
        return term(str(self))

    def __str__(self) -> str:
        return " ".join(part for part in self if part) or "total"


TOTAL = Group()


class Area(NamedTuple):
    """An establishment, a region or, with neither, the nation."""

    region: str | None = None
    establishment: str | None = None


# Harmonizing asks keys for these a million times, and looking one up beats making it.
_group, _band = cache(Group), cache(AgeBand)


class Key(NamedTuple):
    """What a figure counts. None means no restriction: all regions, both sexes, and so on."""

    month: date
    region: str | None = None
    establishment: str | None = None
    sex: str | None = None
    legal_status: str | None = None
    age_from: int | None = None
    age_to: int | None = None
    offence: str | None = None
    measure: str = "persons"
    span: int | None = None  # the months that a flow covers, if more than this one
    months_from: int | None = None  # a band of duration, both ends included
    months_to: int | None = None

    @property
    def is_further(self) -> bool:
        return self.measure not in MEASURES

    @property
    def is_uncoded(self) -> bool:
        """Return whether it is of an establishment that is known only by its printed name."""
        return self.establishment is not None and self.establishment.startswith(UNCODED)

    @property
    def group(self) -> Group:
        return _group(self.sex, self.legal_status)

    @property
    def band(self) -> AgeBand | None:
        return None if self.age_from is None else _band(self.age_from, self.age_to)

    def describe(self) -> Text:
        """The key without its month, as messages word it."""
        parts = (
            say("establishment {establishment}", establishment=self.establishment)
            if self.establishment
            else term(self.region or ""),
            self.group.describe() if any(self.group) else "",
            say("aged {band}", band=self.band) if self.band else "",
            say("offence {offence}", offence=term(self.offence)) if self.offence else "",
            term(self.measure) if self.measure != "persons" else "",
            say("over {span} months", span=self.span) if self.span else "",
            say("from {months_from} months", months_from=self.months_from)
            if self.months_from is not None
            else "",
        )
        return joined(parts) or term("total")


def as_row(key: Key, *columns: object) -> tuple[object, ...]:
    """Tables and `inspect` have the key's extent last, since it came after their other columns."""
    return *key[: -len(EXTENT)], *columns, *key[-len(EXTENT) :]


class Observation(NamedTuple):
    """A figure as printed, with where it stands in its file."""

    key: Key
    value: int
    location: str
    table_name: str = ""
    labels: str = ""
    establishment_name: str | None = None
    is_total: bool = False  # checked against finer cells of the same table
    as_of: date | None = None  # the day of the count, where the file says so
    evidence: str = ""  # on which its table was accepted
    is_ocr: bool = False
    mended_from: str | None = None  # what the cell says, where a person gave its figure
    answers: tuple[str, ...] = ()  # those that its table was read by
    is_derived: bool = False  # it is the sum of several cells, and is not printed itself

    @property
    def is_mid_month(self) -> bool:
        return self.as_of is not None and is_before_close(self.as_of)
