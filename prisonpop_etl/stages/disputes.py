"""Turns what harmonizing set aside into questions."""

from collections.abc import Iterable, Iterator, Sequence

from prisonpop_etl.domain.findings import Finding
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.harmonize.precedence import Publication
from prisonpop_etl.harmonize.verdicts import CAUSES
from prisonpop_etl.reading.asking import Unsettled, question_id


def disputes_among(
    findings: Iterable[Finding], files: Sequence[Publication]
) -> Iterator[Unsettled]:
    """A file that disagrees with others asks once. Each odd month is a question of its own."""
    for finding in dict.fromkeys(findings):
        cause, month = CAUSES.get(finding.code), finding.month
        if not cause or not month or finding.file_number is None:
            continue
        file = files[finding.file_number]
        identifier = question_id(str(cause), file.sha256, cause is Cause.DISAGREEMENT or month)
        for breakdown in finding.breakdowns or [""]:
            yield Unsettled(
                identifier,
                cause,
                file.sha256,
                None,
                f"{month:%Y-%m}",
                "",
                finding.what,
                [],
                breakdown,
                [month],
                0,
            )
