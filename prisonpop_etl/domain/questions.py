"""What the product could not settle, and what a person answered."""

from dataclasses import dataclass, field
from datetime import date
from enum import StrEnum, auto
from typing import Literal, NamedTuple

from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.texts import Text, joined, say, term

Verdict = Literal["accept", "reject"]
Scale = Literal["file", "layout", "everywhere"]  # how far an answer reaches
# The history's tables, from the coarsest.
BREAKDOWNS = ("population", "region", "establishment", "age", "offence")


class Cause(StrEnum):
    """What a person would have to settle. The values are public."""

    LABELS = auto()  # what a heading or a label means
    OFFENCE = auto()
    WHOSE = auto()  # whether its figures are of everyone held
    MONTH = auto()
    PLACEMENT = auto()  # which figures a label belongs to
    SUMS = auto()
    CELLS = auto()  # a figure that cannot be read
    CONFLICT = auto()  # with another table of its file
    SCAN = auto()  # recognized figures that no total confirms
    NO_TEXT = auto()  # a picture, or a font that cannot be decoded
    IMPLAUSIBLE = auto()
    REPEATED = auto()
    DISAGREEMENT = auto()  # with another file
    ESTABLISHMENT = auto()  # which one a printed name is

    @property
    def is_of_layout(self) -> bool:
        """Whether one answer holds for other files. No other doubt is excused in a file unseen."""
        return self in (Cause.LABELS, Cause.OFFENCE, Cause.WHOSE)

    @property
    def is_of_history(self) -> bool:
        return self in (Cause.IMPLAUSIBLE, Cause.REPEATED, Cause.DISAGREEMENT)


def about_open(count: int) -> Text:
    if not count:
        return say("0 open questions.")
    if count == 1:
        return say("1 open question: see `prisonpop desk` or `prisonpop review`.")
    return say("{count} open questions: see `prisonpop desk` or `prisonpop review`.", count=count)


class Layout(NamedTuple):
    """What stays the same of a table from month to month, as plain words."""

    title: str = ""
    headings: tuple[str, ...] = ()
    breakdown: str = BREAKDOWNS[0]
    doubts: tuple[str, ...] = ()  # the words around it that may narrow it

    def is_like(self, other: "Layout") -> bool:
        return self._replace(doubts=()) == other._replace(doubts=())


class Mend(NamedTuple):
    location: str
    printed: str  # if the cell no longer reads so, the mend is not made
    value: str


class Identity(NamedTuple):
    """What a person says of a printed name: that it is another establishment's, or a new one's."""

    region: str
    name: str
    same_as: str = ""  # the other's identifier; empty for a new establishment
    same_as_region: str = ""
    same_as_name: str = ""  # the other's first name, by which it is found again


@dataclass(frozen=True)
class Answer:
    id: str
    question: str
    cause: Cause
    at: str
    reason: str
    # Where it was asked. A later reader finds the layout again from this table.
    sha256: str
    file_name: str
    table: int  # from 1
    place: str
    title: str
    layout: Layout
    unknown: tuple[str, ...] = ()  # the labels that were not understood
    # What was said.
    reach: Scale = "layout"
    verdict: Verdict | None = None
    month: date | None = None
    labels: dict[str, str] = field(default_factory=dict)
    cells: tuple[Mend, ...] = ()
    # What a verdict on the history is about.
    months: tuple[date, ...] = ()
    breakdowns: tuple[str, ...] = ()
    undone_at: str | None = None
    undo_reason: str | None = None
    identity: Identity | None = None

    @property
    def was_asked_for(self) -> bool:
        """A person may also speak of a table that has no question, naming it as `CHECKSUM-3`."""
        return "-" not in self.question

    def describe(self) -> Text:
        if self.identity and self.identity.same_as:
            return say("{name!r} is {other}", name=self.identity.name, other=self.identity.same_as)
        if self.identity:
            return say("{name!r} is a new establishment", name=self.identity.name)
        said = [
            term(self.verdict or ""),
            say("month {month:%Y-%m}", month=self.month) if self.month else "",
            *(f"{text} = {value}" for text, value in self.labels.items()),
            *(
                say("{location} = {value}", location=located(mend.location), value=mend.value)
                for mend in self.cells
            ),
        ]
        return joined(said, "; ")


@dataclass
class Ruling:
    """All that the answers say about one table."""

    answers: list[str] = field(default_factory=list)  # their identifiers
    labels: dict[str, str] = field(default_factory=dict)
    month: date | None = None
    cells: dict[str, Mend] = field(default_factory=dict)  # by location
    waived: tuple[Cause, ...] = ()
    is_rejected: bool = False


Rulings = dict[int, Ruling]  # by the number of the table in its file
