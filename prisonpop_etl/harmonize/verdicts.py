"""A person's verdicts on one file's figures for some months."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date, datetime
from typing import NamedTuple

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.domain.texts import say
from prisonpop_etl.harmonize.claims import Claim, Subject, findings_about
from prisonpop_etl.harmonize.tallies import national_totals

_ORDER = list(Subject)
CAUSES = {
    Code.IMPLAUSIBLE: Cause.IMPLAUSIBLE,
    Code.SEXES_SWAPPED: Cause.IMPLAUSIBLE,
    Code.REPEATED_FIGURES: Cause.REPEATED,
    Code.SAME_AS_BEFORE: Cause.REPEATED,
    Code.FIGURES_CONFLICT: Cause.DISAGREEMENT,
    Code.TABLES_DIFFER: Cause.DISAGREEMENT,
    Code.PARTS_MISS_TOTAL: Cause.DISAGREEMENT,
}


class Judgement(NamedTuple):
    answer: str
    is_accepted: bool
    cause: str
    months: Sequence[date]
    breakdowns: Sequence[str]  # the tables that a rejection takes out whole
    at: datetime


class Verdicts:
    def __init__(self, files: Sequence[tuple[datetime, Sequence[Judgement]]]) -> None:
        """Each file's arrival and its judgements, oldest judgement first, by the file's number."""
        self._arrivals = [arrival for arrival, _ in files]
        self._latest = {
            (number, month, judgement.cause): judgement
            for number, (_, judgements) in enumerate(files)
            for judgement in judgements
            for month in judgement.months
        }
        # Where two files of a month were both accepted, the later verdict stands.
        by_time = sorted(self._latest.items(), key=lambda item: item[1].at)
        self._accepted = {key[:2]: found for key, found in by_time if found.is_accepted}
        self._chosen = {
            month: (number, found)
            for (number, month, cause), found in by_time
            if found.is_accepted and cause == Cause.DISAGREEMENT
        }

    def applied_to(self, claims: list[Claim]) -> tuple[list[Claim], list[Finding]]:
        """In the same order, but for a chosen file's, which come right after the corrections."""
        if not self._latest:
            return claims, []
        coarsest = {
            c.month: c for c in reversed(claims) if self._is_chosen(c) and national_totals(c)
        }
        dropped = {
            claim: why
            for claim in claims
            if (why := self._against(claim, coarsest.get(claim.month)))
        }
        kept = [
            replace(claim, is_accepted=True) if claim.report in self._accepted else claim
            for claim in claims
            if claim not in dropped
        ]
        kept.sort(key=lambda c: (c.month, not c.is_correction, not self._is_chosen(c)))
        return kept, findings_about(
            Code.ANSWERED,
            lambda subjects, cause: say(
                "Left out its {subjects}, by {cause}.", subjects=subjects, cause=cause
            ),
            dropped.items(),
        )

    def settled(self, findings: Iterable[Finding]) -> list[Finding]:
        """With those that a verdict has settled made mere notes."""
        return [
            finding._replace(
                code=Code.ANSWERED,
                what=say(
                    "{what} That is by the answer {answer}.", what=finding.what, answer=answer
                ),
            )
            if (answer := self._settling(finding))
            else finding
            for finding in findings
        ]

    def _is_chosen(self, claim: Claim) -> bool:
        return claim.month in self._chosen and self._chosen[claim.month][0] == claim.file_number

    def _against(self, claim: Claim, chosen: Claim | None) -> str:
        if claim.file_number is None:
            return ""
        for cause in set(CAUSES.values()):
            found = self._latest.get((claim.file_number, claim.month, cause))
            if found and not found.is_accepted and claim.subject.breakdown in found.breakdowns:
                return say("the answer {answer}", answer=found.answer)
        # A printed total would prevail over the sum of the chosen file's parts, whatever its rank.
        if not chosen or _ORDER.index(claim.subject) >= _ORDER.index(chosen.subject):
            return ""
        answer, own = self._outranking(claim.file_number, claim.month), national_totals(claim)
        is_contrary = answer and own and own.isdisjoint(national_totals(chosen))
        return say("the answer {answer}", answer=answer) if is_contrary else ""

    def _outranking(self, number: int, month: date) -> str | None:
        """A file that came after the verdict was not weighed in it, so it is asked about anew."""
        chosen, found = self._chosen.get(month, (number, None))
        is_outranked = found and chosen != number and self._arrivals[number] <= found.at
        return found.answer if found and is_outranked else None

    def _settling(self, finding: Finding) -> str | None:
        number, month, cause = finding.file_number, finding.month, CAUSES.get(finding.code)
        if number is None or not month or not cause:
            return None
        if (own := self._latest.get((number, month, cause))) and not own.is_accepted:
            return own.answer
        return self._outranking(number, month) if cause is Cause.DISAGREEMENT else None
