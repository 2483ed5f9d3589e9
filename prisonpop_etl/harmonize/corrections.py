"""The user's corrections: each lands in the history, or is refused by its line."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.observations import Key
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import Text, say, term
from prisonpop_etl.harmonize.claims import Claim, Subject, by_subject, subject_of
from prisonpop_etl.harmonize.figures import Figure, Figures
from prisonpop_etl.harmonize.tallies import national_totals

FILE_NAME = "corrections.csv"
_TAKEN_WHOLE = Subject.AGES, Subject.OFFENCES  # one file's table is used, so a line must join it


class CorrectionLine(NamedTuple):
    key: Key
    value: int | None  # None withdraws the figure
    observation_id: int
    location: str

    @property
    def figure(self) -> Figure:
        return Figure(self.value or 0, "corrected", frozenset([self.observation_id]))


class Corrections:
    """Notes what each line meets as it is applied, in order to account for it at the end."""

    def __init__(self, lines: Iterable[CorrectionLine] = ()) -> None:
        self._lines: dict[Key, CorrectionLine] = {}
        self._by_month: dict[date, list[CorrectionLine]] = defaultdict(list)
        for line in lines:
            if (first := self._lines.setdefault(_wherever_filed(line.key), line)) is not line:
                cause = say(
                    "{location} already corrects the same figure", location=located(first.location)
                )
                raise UserError(
                    say(
                        "{file_name}, {location}: {cause}.",
                        file_name=FILE_NAME,
                        location=located(line.location),
                        cause=cause,
                    )
                )
            self._by_month[line.key.month].append(line)
        self._printed: dict[CorrectionLine, set[int]] = defaultdict(set)
        self._met_a_table: set[CorrectionLine] = set()
        self._matched_in: dict[CorrectionLine, list[Claim]] = defaultdict(list)
        self._withheld: set[CorrectionLine] = set()

    def __contains__(self, key: Key) -> bool:
        return _wherever_filed(key) in self._lines

    def as_claims(self, system: System) -> list[Claim]:
        """The lines by themselves, which stand even where no file has the figure."""
        return [
            Claim(system, FILE_NAME, None, month, subject, figures)
            for month, lines in self._by_month.items()
            for subject, figures in by_subject(
                {line.key: line.figure for line in lines if line.value is not None}
            ).items()
        ]

    def applied_to(self, claims: list[Claim]) -> list[Claim]:
        """To all that one file says about a month."""
        if not claims or claims[0].month not in self._by_month:
            return claims
        line = self._lines.get(Key(claims[0].month))
        totals = [national_totals(claim) for claim in claims]
        is_confirmed = line is not None and set().union(*totals) == {line.value}
        return [
            self._applied_to_one(
                # A report's other tables are of the same people. A CSV's may be from anywhere.
                replace(
                    claim, has_confirmed_total=is_confirmed and (claim.is_from_report or bool(own))
                )
            )
            for claim, own in zip(claims, totals, strict=True)
        ]

    def _applied_to_one(self, claim: Claim) -> Claim:
        figures, is_confirmed = dict(claim.figures), False
        regions = {key.establishment: key.region for key in figures if key.establishment}
        for line in self._by_month[claim.month]:
            if subject_of(line.key) is not claim.subject:
                continue
            self._met_a_table.add(line)
            region = regions.get(line.key.establishment or "", line.key.region)
            key = line.key._replace(region=region)
            if printed := figures.pop(key, None):
                self._printed[line].add(printed.value)
                self._matched_in[line].append(claim)
                is_confirmed |= printed.value == line.value
            if line.value is None and claim.subject in _TAKEN_WHOLE:
                parts = [part for part in figures if _is_part_of(part, key)]
                self._printed[line].update(figures.pop(part).value for part in parts)
            elif line.value is not None and (printed or claim.subject in _TAKEN_WHOLE):
                figures[key] = line.figure
        return replace(
            claim, figures=figures, as_printed=claim.figures, has_confirmed_figure=is_confirmed
        )

    def withhold(self, key: Key, value: int) -> bool:
        """Returns whether it did. A withdrawn figure may be worked out again, but not as it was."""
        line = self._lines.get(_wherever_filed(key)) if key.month in self._by_month else None
        if not line or line.value is not None or value not in (self._printed[line] or [value]):
            return False
        self._withheld.add(line)
        return True

    def account_for(self, history: Figures) -> list[Finding]:
        """Raises if a figure would be published against a line, or a line has nowhere to go."""
        corrected = {k: f for k, f in history.items() if k.month in self._by_month}
        values = {_wherever_filed(key): figure.value for key, figure in corrected.items()}
        used = _observations_behind(corrected.values())
        findings = []
        for key, line in self._lines.items():
            about = say(
                "The correction of {figure} ({location})",
                figure=line.key.describe(),
                location=located(line.location),
            )
            if line.value is None:
                if not self._printed[line] and line not in self._withheld:
                    findings.append(
                        _finding(
                            line,
                            Code.CORRECTION_UNUSED,
                            say("{about} matches nothing.", about=about),
                        )
                    )
            elif values.get(key, line.value) == line.value and line.observation_id in used:
                if not self._printed[line]:
                    what = say("{about} matches no printed figure, so it is added.", about=about)
                    findings.append(_finding(line, Code.CORRECTION_ADDED, what))
            elif self._lost_its_table(line, corrected):
                what = say("{about} is not used, as its table is not.", about=about)
                findings.append(_finding(line, Code.CORRECTION_UNUSED, what))
            else:
                raise UserError(
                    say(
                        "{file_name}, {location}: {figure} in {month:%Y-%m} cannot be {value:,}: "
                        "{obstacle}. Mend or delete the line.",
                        file_name=FILE_NAME,
                        location=located(line.location),
                        figure=line.key.describe(),
                        month=key.month,
                        value=line.value,
                        obstacle=self._obstacle(line),
                    )
                )
        return findings

    def _lost_its_table(self, line: CorrectionLine, history: Figures) -> bool:
        """Then the fault is not the line's, and a file must not stop the refresh by way of it."""
        month, subject = line.key.month, subject_of(line.key)
        table = [
            f for key, f in history.items() if key.month == month and subject_of(key) is subject
        ]
        if not table:
            return line in self._met_a_table
        own = _observations_behind(f for c in self._matched_in[line] for f in c.figures.values())
        return subject in _TAKEN_WHOLE and bool(own) and own.isdisjoint(_observations_behind(table))

    def _obstacle(self, line: CorrectionLine) -> str:
        subject = subject_of(line.key)
        if subject not in _TAKEN_WHOLE:
            return say("it does not add up with the other corrections of that month")
        if line not in self._met_a_table:
            return say(
                "no file has {subject} for that month, and one cell is not a table",
                subject=term(subject),
            )
        return say(
            "the month's {subject} have no such cell. See quality.figures for those they have",
            subject=term(subject),
        )


def _observations_behind(figures: Iterable[Figure]) -> set[int]:
    return {number for figure in figures for number in figure.observation_ids}


def _finding(line: CorrectionLine, code: Code, what: Text) -> Finding:
    return Finding(code, what, line.key.month, FILE_NAME)


def _wherever_filed(key: Key) -> Key:
    """An establishment is known by its code, under whichever region a file puts it."""
    return key._replace(region=None) if key.establishment else key


def _is_part_of(part: Key, whole: Key) -> bool:
    return all(wide in (None, narrow) for narrow, wide in zip(part, whole, strict=True))
