"""What reading one file gives."""

from dataclasses import dataclass, field
from datetime import date
from typing import Literal, NamedTuple

from prisonpop_etl.domain.findings import Code, Finding, first_few
from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.observations import Observation
from prisonpop_etl.domain.questions import Cause, Layout
from prisonpop_etl.domain.texts import Text, joined, say

Kind = Literal["report", "open_data", "observations", "residents", "indicators"]
REJECTED = say("a person rejected it")


class Residents(NamedTuple):
    """The mid-year population of one sex and single age. The oldest age is open-ended."""

    vintage: date | None
    year: int
    sex: str
    age: int
    persons: int
    location: str


class Indicator(NamedTuple):
    vintage: date | None
    year: int
    area: str
    region: str
    indicator: str
    value: float
    location: str


class InDoubt(Exception):
    """A table cannot be accepted as it stands."""

    def __init__(self, cause: Cause, why: str) -> None:
        super().__init__(why)
        self.cause = cause


class Skipped(Exception):
    """A table is about something else. The message says what."""


class Accepted(NamedTuple):
    place: str
    title: str
    observations: list[Observation]
    evidence: str
    findings: list[Finding]
    # Kept only if it rests on words such as `población reclusa`, which the history may contradict.
    grid: list[list[str]] | None = None
    gaps: tuple[tuple[Cause, str], ...] = ()  # why a part of it is left out

    @property
    def rests_on_plain_words(self) -> bool:
        return self.grid is not None


class Doubt(NamedTuple):
    """A table that is neither published nor dropped."""

    place: str
    title: str
    cause: Cause
    why: str
    grid: list[list[str]]  # a row of headings, then the body; empty for a picture
    best_reading: list[Observation]  # empty if it has none
    is_from_other_file: bool = False  # its own file gives no cause for it

    @property
    def finding(self) -> Finding:
        subject = (
            subject_of(self) if self.grid else say("A part of {place}", place=located(self.place))
        )
        return Finding(
            Code.PART_REFUSED,
            say("{subject} is set aside: {cause}.", subject=subject, cause=self.why),
        )


class Passed(NamedTuple):
    """A table of something else."""

    place: str
    title: str
    why: str


Outcome = Accepted | Doubt | Passed


class FailedSum(NamedTuple):
    location: str
    labels: str
    printed: int
    added: int


@dataclass
class Sketch:
    """What it takes to ask about a table, whatever its outcome."""

    layout: Layout = field(default_factory=Layout)
    month: date | None = None  # that the text around it gives
    has_dated_labels: bool = False
    # The rest is noted as far as its reading gets.
    is_unfamiliar: bool = False  # neither its title nor its labels are understood
    months: list[date] = field(default_factory=list)  # of its labels
    words: list[str] = field(default_factory=list)  # unknown, in its title and sections
    unknown: list[str] = field(default_factory=list)  # labels
    unmapped: list[str] = field(default_factory=list)  # offences
    figures: int = 0
    checks: int = 0
    failed_sums: list[FailedSum] = field(default_factory=list)
    suspects: list[str] = field(default_factory=list)  # the locations of cells in doubt


def subject_of(table: Outcome) -> str:
    return (
        say("The table at {place} ({title})", place=located(table.place), title=table.title)
        if table.title
        else say("The table at {place}", place=located(table.place))
    )


@dataclass
class Reading:
    kind: Kind | None = None
    observations: list[Observation] = field(default_factory=list)
    # Of establishments that have no code. Their areas' sums are among the observations.
    uncoded: list[Observation] = field(default_factory=list)
    further: list[Observation] = field(default_factory=list)  # flows, durations, other custody
    residents: list[Residents] = field(default_factory=list)
    indicators: list[Indicator] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    tables: list[Outcome] = field(default_factory=list)
    sketches: list[Sketch] = field(default_factory=list)  # one for each of those
    is_simulated: bool = False
    printed_on: date | None = None
    stated_month: date | None = None  # known even of a report whose tables are in doubt

    @classmethod
    def refused(cls, cause: Text) -> "Reading":
        return cls(findings=[Finding(Code.FILE_REFUSED, cause)])

    @classmethod
    def crashed(cls) -> "Reading":
        return cls(
            findings=[Finding(Code.FILE_UNUSABLE, say("Reading it crashed, or never ended."))]
        )

    def set_tables(self, tables: list[Outcome]) -> None:
        """Its observations, and its findings about tables, follow from these."""
        outdated = _findings_of(self.tables, self.further) if self.tables else []
        kept = [finding for finding in self.findings if finding not in outdated]
        self.findings = _findings_of(tables, self.further) + kept
        self.tables = tables
        accepted = [
            found._replace(evidence=table.evidence)
            for table in tables
            if isinstance(table, Accepted)
            for found in table.observations
        ]
        self.observations = [found for found in accepted if not found.key.is_uncoded]
        self.uncoded = [found for found in accepted if found.key.is_uncoded]

    @property
    def doubts(self) -> list[Doubt]:
        return [table for table in self.tables if isinstance(table, Doubt)]

    @property
    def size(self) -> int:
        finest = sum(not found.is_total for found in (*self.observations, *self.uncoded))
        return finest + len(self.further) + len(self.residents) + len(self.indicators)

    @property
    def errors(self) -> list[str]:
        return [finding.what for finding in self.findings if finding.severity == "error"]

    @property
    def status(self) -> Literal["read", "partial", "refused"]:
        if not self.errors:
            return "read"
        return "partial" if self.size else "refused"


def _findings_of(tables: list[Outcome], further: list[Observation]) -> list[Finding]:
    findings = []
    for table in tables:
        if isinstance(table, Doubt):
            findings.append(table.finding)
        elif isinstance(table, Accepted):
            findings += [
                f._replace(what=say("{subject}: {cause}.", subject=subject_of(table), cause=f.what))
                for f in table.findings
            ]
    passed = [
        joined([located(table.place), table.why], ": ")
        for table in tables
        if isinstance(table, Passed)
    ]
    if any(isinstance(table, Passed) and table.why == REJECTED for table in tables):
        places = [located(t.place) for t in tables if isinstance(t, Passed) and t.why == REJECTED]
        findings.append(
            Finding(
                Code.ANSWERED,
                say("A person rejected what is at {listed}.", listed=first_few(places)),
            )
        )
    elif len(passed) == len(tables) and not further:
        reasons = say(" ({listed})", listed=first_few(passed, 2)) if passed else ""
        what = say(
            "It has no table of people held inside the establishments{reasons}.",
            reasons=reasons,
        )
        findings.append(Finding(Code.FILE_REFUSED, what))
    return findings
