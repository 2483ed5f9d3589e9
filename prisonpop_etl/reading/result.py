"""What reading one file gives."""

from dataclasses import dataclass, field
from datetime import date
from typing import Literal, NamedTuple

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.observations import Observation

Kind = Literal["report", "open_data", "observations", "residents", "indicators"]
TEACH = (
    "Add its words to the warehouse's vocabulary, or type its figures into a CSV of observations"
)


class Refused(Exception):
    """The file, or one table in it, cannot be trusted. The message gives the cause."""


class Skipped(Exception):
    """A table is about something else. The message says what."""


class Residents(NamedTuple):
    """DANE's mid-year population of one sex and single age. The oldest age is open-ended."""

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


class TableOutcome(NamedTuple):
    place: str
    title: str
    outcome: Literal["read", "skipped", "refused"]
    detail: str


@dataclass
class Reading:
    kind: Kind | None = None
    observations: list[Observation] = field(default_factory=list)
    residents: list[Residents] = field(default_factory=list)
    indicators: list[Indicator] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    tables: list[TableOutcome] = field(default_factory=list)
    is_simulated: bool = False
    printed_on: date | None = None
    stated_month: date | None = None  # known even of a report whose tables are refused

    @classmethod
    def refused(cls, cause: str) -> "Reading":
        return cls(findings=[Finding(Code.FILE_REFUSED, cause)])

    @classmethod
    def crashed(cls) -> "Reading":
        return cls(findings=[Finding(Code.FILE_UNUSABLE, "Reading it crashed, or never ended.")])

    @property
    def size(self) -> int:
        finest = sum(not found.is_total for found in self.observations)
        return finest + len(self.residents) + len(self.indicators)

    @property
    def errors(self) -> list[str]:
        return [finding.what for finding in self.findings if finding.severity == "error"]

    @property
    def status(self) -> Literal["read", "partial", "refused"]:
        if not self.errors:
            return "read"
        return "partial" if self.size else "refused"
