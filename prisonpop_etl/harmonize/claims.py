"""A claim is what one file says about one subject in one month. It stands or falls as a whole."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from datetime import date
from enum import StrEnum

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.observations import Key
from prisonpop_etl.domain.questions import BREAKDOWNS
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import Text, joined, say, term
from prisonpop_etl.harmonize.figures import Figures


class Subject(StrEnum):
    NATION = "national figures"
    REGIONS = "figures by region"
    ESTABLISHMENTS = "figures by establishment"
    AGES = "figures by age"
    OFFENCES = "figures by offence"

    @property
    def breakdown(self) -> str:
        return BREAKDOWNS[list(Subject).index(self)]


@dataclass(frozen=True, eq=False)
class Claim:
    system: System
    file_name: str
    file_number: int | None  # tells apart files of one name; None for the corrections themselves
    month: date
    subject: Subject
    figures: Figures
    is_from_report: bool = False
    printed_totals: frozenset[Key] = frozenset()  # figures that only sum the cells of their table
    is_open_data: bool = False
    # What the corrections did to it.
    as_printed: Figures | None = None  # if they changed it
    has_confirmed_figure: bool = False  # a line repeats one of its figures
    has_confirmed_total: bool = False  # a line repeats the national total that it implies
    is_accepted: bool = False  # by a person's answer, which confirms all its figures

    @property
    def is_correction(self) -> bool:
        return self.file_number is None

    @property
    def is_confirmed(self) -> bool:
        """Whether the user has said that this is the month's table, odd as it may look."""
        is_repeated = self.has_confirmed_figure or self.has_confirmed_total
        return self.is_correction or is_repeated or self.is_accepted

    @property
    def report(self) -> tuple[int | None, date]:
        """The same for all that one file says about one month."""
        return self.file_number, self.month

    def keeping(self, is_kept: Callable[[Key], bool]) -> "Claim":
        return replace(self, figures={k: f for k, f in self.figures.items() if is_kept(k)})

    def finding(self, code: Code, what: Text, lost: Iterable[Subject] = ()) -> Finding:
        """`lost` has what it sets aside whole."""
        breakdowns = tuple(dict.fromkeys(subject.breakdown for subject in lost))
        return Finding(code, what, self.month, self.file_name, self.file_number, breakdowns)


def subject_of(key: Key) -> Subject:
    if key.measure == "charges":
        return Subject.OFFENCES
    if key.age_from is not None:
        return Subject.AGES
    if key.establishment:
        return Subject.ESTABLISHMENTS
    return Subject.REGIONS if key.region else Subject.NATION


def by_subject(figures: Figures) -> dict[Subject, Figures]:
    """The nation first, so that within a file a printed total comes before a sum of parts."""
    subjects: dict[Subject, Figures] = defaultdict(dict)
    for key, figure in figures.items():
        subjects[subject_of(key)][key] = figure
    return {subject: subjects[subject] for subject in Subject if subject in subjects}


def findings_about(
    code: Code, worded: Callable[[Text, str], Text], causes: Iterable[tuple[Claim, str]]
) -> list[Finding]:
    """One for each file and month, worded with its claims' subjects and the first cause."""
    together: dict[object, list[tuple[Claim, str]]] = defaultdict(list)
    for claim, cause in causes:
        together[claim.report].append((claim, cause))
    findings = []
    for found in together.values():
        *others, last = dict.fromkeys(claim.subject for claim, _ in found)
        subjects = joined([joined(map(term, others), ", "), term(last)], say(" and "))
        first, cause = found[0]
        what = worded(subjects, cause)
        findings.append(first.finding(code, what, [*others, last]))
    return findings
