"""One question beside its file: turns what a person says into an answer, and tries it out."""

import re
from dataclasses import dataclass, field, replace
from datetime import date

from duckdb import DuckDBPyConnection

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.findings import first_few
from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.questions import Answer, Cause, Layout, Mend, Scale, Verdict
from prisonpop_etl.domain.texts import LANGUAGES, edited, say
from prisonpop_etl.extract.cells import Kind, classify
from prisonpop_etl.extract.tables.table import Table
from prisonpop_etl.extract.text import fold
from prisonpop_etl.reading.asking import Unsettled, unsettled_in
from prisonpop_etl.reading.result import Accepted, Doubt, Outcome, Reading, Sketch
from prisonpop_etl.reading.vocabulary import tokens, vocabulary_of
from prisonpop_etl.reading.vocabulary.label_values import IGNORE, senses_of
from prisonpop_etl.review.agenda import find_question
from prisonpop_etl.review.originals import open_original
from prisonpop_etl.storage.decisions import record_answer, standing_answers
from prisonpop_etl.storage.folder import WarehouseFolder

FIRST_YEAR = 1980  # an earlier year is likelier a slip than a report's


@dataclass
class Draft:
    """What a person says, before it is checked."""

    reason: str = ""
    verdict: Verdict | None = None
    month: date | None = None
    labels: dict[str, str] = field(default_factory=dict)
    cells: dict[str, str] = field(default_factory=dict)  # by location
    reach: Scale | None = None

    @property
    def changes_reading(self) -> bool:
        return bool(self.month or self.labels or self.cells)


@dataclass
class Trial:
    """The file as it would be read with an answer."""

    answer: Answer
    reading: Reading
    outcome: Outcome | None  # of the table in question; a file of observations has none
    sketch: Sketch
    still_open: list[Unsettled]


class Case:
    def __init__(
        self, connection: DuckDBPyConnection, folder: WarehouseFolder, wanted: str
    ) -> None:
        self.folder, self.question = folder, find_question(connection, wanted)
        self.original = open_original(connection, folder, self.question.sha256)
        self.answers = standing_answers(folder)
        self.reading = self.original.reading(self.answers)
        self.number = self.question.table_number or self._table_of_months()
        if self.question.table_number is not None and not 0 < self.number <= len(
            self.reading.tables
        ):
            raise UserError(
                say(
                    "{name} has no table {table_number}.",
                    name=self.original.name,
                    table_number=self.question.table_number,
                )
            )

    @property
    def table(self) -> Table | None:
        tables = self.original.tables
        return tables[self.number - 1] if 0 < self.number <= len(tables) else None

    @property
    def texts(self) -> list[str]:
        """Its headings and labels, any of which can be taught."""
        table = self.table
        if not table:
            return []
        labels = (row[n].text for row in table.rows for n in table.label_columns)
        return list(
            dict.fromkeys(filter(None, (*(t for path in table.headings for t in path), *labels)))
        )

    @property
    def cells(self) -> dict[str, tuple[int, int]]:
        """The row and column of each location."""
        table = self.table
        rows = enumerate(table.rows) if table else ()
        return {table.locate(r, c): (r, c) for r, row in rows for c in range(len(row)) if table}

    def trial(self, draft: Draft) -> Trial:
        """Raises UserError if the draft cannot be an answer. An empty one changes nothing."""
        trial = self._tried(self._answer(draft))
        if draft.verdict != "accept" or self.question.cause.is_of_history:
            return trial
        if any(found.cause is Cause.LABELS for found in trial.still_open):
            ignored = dict.fromkeys(trial.sketch.unknown, IGNORE)
            trial = self._tried(replace(trial.answer, labels=ignored | trial.answer.labels))
        is_stuck = isinstance(trial.outcome, Doubt) and trial.outcome.cause is self.question.cause
        if (
            trial.outcome
            and not isinstance(trial.outcome, Accepted)
            and (is_stuck or not trial.still_open)
        ):
            raise UserError(say("There is no reading to accept: {cause}.", cause=trial.outcome.why))
        return trial

    def decide(self, draft: Draft) -> Trial:
        if not (draft.verdict or draft.changes_reading):
            raise UserError(
                say("Give an answer: accept or reject it, or give a month, a label or a cell.")
            )
        if not draft.reason.strip():
            raise UserError(say("The reason is empty. Say why, for whoever meets this later."))
        trial = self.trial(draft)
        return replace(trial, answer=record_answer(self.folder, trial.answer))

    def _table_of_months(self) -> int:
        """For a question about the history: the table that is likeliest to have raised it."""
        fits = [
            (sketch.layout.breakdown in self.question.breakdowns, -number)
            for number, (table, sketch) in enumerate(
                zip(self.reading.tables, self.reading.sketches, strict=True), 1
            )
            if isinstance(table, Accepted)
            and any(found.key.month in self.question.months for found in table.observations)
        ]
        return -max(fits)[1] if fits else 0

    def _tried(self, answer: Answer) -> Trial:
        reading = self.original.reading([*self.answers, answer])
        if not 0 < self.number <= len(reading.tables):
            return Trial(answer, reading, None, Sketch(), [])
        outcome, sketch = reading.tables[self.number - 1], reading.sketches[self.number - 1]
        return Trial(answer, reading, outcome, sketch, self._unsettled(reading))

    def _unsettled(self, reading: Reading) -> list[Unsettled]:
        unsettled = unsettled_in(self.original.sha256, reading)
        return [found for found in unsettled if found.table_number == self.number]

    def _answer(self, draft: Draft) -> Answer:
        question, unanswered = self.question, self.original.reading()
        if draft.changes_reading and draft.verdict == "reject":
            raise UserError(say("A table that is rejected needs no month, label or cell."))
        if draft.changes_reading and not self.table:
            raise UserError(
                say(
                    "{name} has no table here that can be taught or mended.",
                    name=self.original.name,
                )
            )
        if draft.month and draft.month > date.today():
            raise UserError(say("{month:%Y-%m} has not begun.", month=draft.month))
        if draft.month and draft.month.year < FIRST_YEAR:
            raise UserError(
                say(
                    "{month:%Y-%m} is before {first_year}, so it must be a slip.",
                    month=draft.month,
                    first_year=FIRST_YEAR,
                )
            )
        table = unanswered.tables[self.number - 1] if self.number else None
        sketch = unanswered.sketches[self.number - 1] if self.number else Sketch(Layout())
        is_on_history = question.cause.is_of_history and draft.verdict
        # A doubt that only another file raises is of this file, and not of its layout.
        is_own_doubt = question.is_asked and bool(self._unsettled(self.reading))
        usual: Scale = "layout" if is_own_doubt and not question.cause.is_of_history else "file"
        is_of_labels = question.cause in (Cause.LABELS, Cause.OFFENCE)
        return Answer(
            "draft",
            question.id,
            question.cause,
            "",
            draft.reason.strip(),
            question.sha256,
            self.original.name,
            self.number,
            table.place if table else "",
            table.title if table else "",
            sketch.layout,
            tuple(question.labels) if is_of_labels else (),
            draft.reach or usual,
            draft.verdict,
            draft.month,
            {text: self._value_of(text, value, sketch) for text, value in draft.labels.items()},
            tuple(self._mend(location, value) for location, value in draft.cells.items()),
            tuple(question.months) if is_on_history else (),
            tuple(question.breakdowns) if is_on_history else (),
        )

    def _value_of(self, text: str, value: str, sketch: Sketch) -> str:
        table = self.table
        around = [*table.title, *table.sections, *table.notes, *table.page.margins] if table else []
        printed = (*self.texts, *around, *self.question.labels, *sketch.words)
        words = f" {' '.join(tokens(text))} "
        if not any(
            fold(text) == fold(t) or (words.strip() and words in f" {' '.join(tokens(t))} ")
            for t in printed
        ):
            known = first_few([repr(label) for label in self.question.labels or self.texts], 8)
            raise UserError(
                say("{text!r} is not in the table. It has {known}.", text=text, known=known)
            )
        is_of_places = sketch.layout.breakdown == "establishment"
        value = (
            re.sub(r"^\d{3,4}$", r"establishment:\g<0>", value.strip())
            if is_of_places
            else value.strip()
        )
        try:
            offence = dict(senses_of(value, self.folder.load_system())).get("offence", "other")
        except ValueError as error:
            raise UserError(say("{text!r}: {cause}.", text=text, cause=error)) from error
        if offence != "other" and offence not in vocabulary_of(self.folder).offences.articles:
            raise UserError(
                say(
                    "{text!r}: the Penal Code's list has no article {offence}.",
                    text=text,
                    offence=offence,
                )
            )
        return value

    def _mend(self, location: str, value: str) -> Mend:
        table = self.table
        cells = {
            fold(name): (place, at) for place, at in self.cells.items() for name in _names(place)
        }
        location = re.sub(r" \(.*\)$", "", location) if fold(location) not in cells else location
        if not table or fold(location) not in cells:
            example = first_few([edited(located(place), repr) for place in self.cells], 1)
            raise UserError(
                say(
                    "{location!r} is not a cell of the table. It has {example}.",
                    location=location,
                    example=example,
                )
            )
        place, (row, column) = cells[fold(location)]
        if not table.columns[column].is_label and classify(value)[0] not in (
            Kind.COUNT,
            Kind.MISSING,
        ):
            raise UserError(
                say("{place}: {value!r} is not a whole number.", place=located(place), value=value)
            )
        return Mend(place, table.rows[row][column].text, value.strip())


def _names(place: str) -> list[str]:
    """In each language, and a sheet's cell also without its sheet."""
    return [*(located(place).in_language(code) for code in LANGUAGES), place.rpartition("!")[2]]
