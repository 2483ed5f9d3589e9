"""Turns what a reading left unsettled into questions. Tables of one layout share theirs."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.domain.texts import storable, term
from prisonpop_etl.reading.result import Accepted, Doubt, Outcome, Reading, Sketch
from prisonpop_etl.storage.disk import digest_of

_ID_LENGTH = 7  # hexadecimal digits; a warehouse has some hundreds of questions at most


class Unsettled(NamedTuple):
    """A row of `raw.doubts` or `quality.disputes`."""

    question_id: str
    cause: Cause
    sha256: str
    table_number: int | None
    place: str
    title: str
    detail: str
    labels: list[str]
    breakdown: str
    months: list[date]
    figures: int

    @property
    def row(self) -> tuple[object, ...]:
        months = [month.isoformat() for month in self.months]
        place, title = (t.encode(errors="replace").decode() for t in (self.place, self.title))
        detail, detail_es = storable(self.detail)
        return (
            self.question_id,
            str(self.cause),
            self.sha256,
            self.table_number,
            place,
            title,
            detail,
            self.labels,
            self.breakdown,
            months,
            self.figures,
            term(self.cause).spanish,
            detail_es,
        )


def question_id(*about: object) -> str:
    return "q" + digest_of(*about)[:_ID_LENGTH]


def unsettled_in(sha256: str, reading: Reading) -> list[Unsettled]:
    """A table that labels its own months comes last, as the worst example of a missing month."""
    gives_nothing = not any(isinstance(table, Accepted) for table in reading.tables)
    found = [
        (sketch.has_dated_labels, _unsettled(sha256, number, table, sketch, cause, why))
        for number, (table, sketch) in enumerate(
            zip(reading.tables, reading.sketches, strict=True), 1
        )
        for cause, why in _causes(table, sketch, gives_nothing)
    ]
    return [unsettled for _, unsettled in sorted(found, key=lambda pair: pair[0])]


def _causes(table: Outcome, sketch: Sketch, gives_nothing: bool) -> Iterator[tuple[Cause, str]]:
    if isinstance(table, Doubt):
        yield table.cause, table.why
    elif isinstance(table, Accepted):
        yield from dict(table.gaps).items()
    elif sketch.is_unfamiliar and gives_nothing:  # beside tables of ours, it is of another subject
        yield Cause.LABELS, table.why


def _unsettled(
    sha256: str, number: int, table: Outcome, sketch: Sketch, cause: Cause, why: str
) -> Unsettled:
    about: tuple[object, ...] = sha256, table.place, tuple(sketch.layout)
    if cause.is_of_layout and not (isinstance(table, Doubt) and table.is_from_other_file):
        about = sketch.layout if cause is Cause.WHOSE else sketch.layout._replace(doubts=())
    elif cause in (Cause.MONTH, Cause.NO_TEXT):
        about = sha256, why
    figures = table.best_reading if isinstance(table, Doubt) else []
    figures = table.observations if isinstance(table, Accepted) else figures
    months = sorted({found.key.month for found in figures}) or sketch.months
    labels = {Cause.OFFENCE: sketch.unmapped, Cause.WHOSE: sketch.words}.get(cause, sketch.unknown)
    return Unsettled(
        question_id(str(cause), *about),
        cause,
        sha256,
        number,
        table.place,
        table.title,
        why,
        labels,
        sketch.layout.breakdown,
        months or list(filter(None, [sketch.month])),
        sketch.figures,
    )
