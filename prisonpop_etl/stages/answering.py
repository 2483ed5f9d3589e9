"""Where each answer applies, and the record of them all in the warehouse."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from datetime import UTC, datetime

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.questions import Answer, Rulings
from prisonpop_etl.domain.texts import say
from prisonpop_etl.reading.result import Reading
from prisonpop_etl.reading.rulings import as_read_today, rulings_for


def rulings_by_file(
    answers: Sequence[Answer], readings: Mapping[str, Reading]
) -> dict[str, Rulings]:
    """Both by checksum. The readings were made without any answer."""
    standing = as_read_today((answer for answer in answers if not answer.undone_at), readings)
    found = {sha256: rulings_for(sha256, reading, standing) for sha256, reading in readings.items()}
    return {sha256: rulings for sha256, rulings in found.items() if rulings}


def tables_reached(
    answers: Sequence[Answer], rulings: Mapping[str, Rulings], in_use: Mapping[str, Reading]
) -> Counter[str]:
    """For each answer, how many tables it holds for in the files in use."""
    reached = Counter(
        answer
        for sha256 in in_use
        for ruling in rulings.get(sha256, {}).values()
        for answer in ruling.answers
    )
    for answer in answers:
        if answer.months and not answer.undone_at and answer.sha256 in in_use:
            months = {found.key.month for found in in_use[answer.sha256].observations}
            reached[answer.id] += not months.isdisjoint(answer.months)
    return reached


def unused_answers(answers: Sequence[Answer], reached: Counter[str]) -> Iterator[Finding]:
    for answer in answers:
        if not answer.undone_at and not reached[answer.id]:
            what = say(
                "The answer {id} ({answer}) matches nothing in the files in use.",
                id=answer.id,
                answer=answer.describe(),
            )
            yield Finding(Code.ANSWER_UNUSED, what, file_name=answer.file_name)


def decision_row(answer: Answer, tables: int) -> tuple[object, ...]:
    return (
        answer.id,
        answer.question,
        str(answer.cause),
        _in_utc(answer.at),
        answer.reason,
        answer.describe(),
        answer.reach,
        answer.sha256,
        answer.file_name,
        answer.place,
        answer.title,
        answer.verdict,
        [month.isoformat() for month in answer.months],
        list(answer.breakdowns),
        tables,
        answer.undone_at and _in_utc(answer.undone_at),
        answer.undo_reason,
    )


def _in_utc(moment: str) -> datetime:
    return datetime.fromisoformat(moment).astimezone(UTC).replace(tzinfo=None)
