"""What the title and labels of a table of flows, durations or other custody say."""

import re
from collections.abc import Iterable
from dataclasses import replace

from prisonpop_etl.domain.observations import DURATIONS
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.extract.text import fold
from prisonpop_etl.reading.further.bands import Band, are_contiguous, bands_of
from prisonpop_etl.reading.meaning import NOTHING, Meaning, meaning_of
from prisonpop_etl.reading.result import InDoubt, Skipped
from prisonpop_etl.reading.tables.columns import common_headings, read_columns
from prisonpop_etl.reading.tables.nesting import nestings
from prisonpop_etl.reading.tables.rows import read_rows
from prisonpop_etl.reading.tables.scope import Scope
from prisonpop_etl.reading.tables.wording import wording_of
from prisonpop_etl.reading.vocabulary import tokens

NOT_COUNTS = frozenset({"relative", "computed", "earlier", "not_observed", "scaled"})
_KINDS = {"further", "custody"}
_MOST_ROWS_NAMED = 80  # a longer table is a list of places


def may_be_further(scope: Scope) -> bool:
    """`scope` has the words of the further measures."""
    table = scope.table
    texts = {text for path in table.headings for text in path}
    if len(table.rows) <= _MOST_ROWS_NAMED:
        texts |= {row[n].text for row in table.rows for n in table.label_columns}
    senses = (sense for text in texts for _, sense in scope.vocabulary.senses(tokens(text)))
    is_titled = any(line.values.keys() & _KINDS for line in scope.lines)
    return is_titled or any(sense and sense[0] in _KINDS for sense in senses)


class LabelledTable:
    def __init__(self, scope: Scope) -> None:
        self.scope, table, vocabulary = scope, scope.table, scope.vocabulary
        common = common_headings(table, vocabulary)
        paths = [path[path[0] in common :] if path else path for path in table.headings]
        self._stubs, self.columns = read_columns(table, paths, vocabulary)
        # A heading over the labels, such as `Meses de detención`, is part of the title too.
        common += [c.text for c in self._stubs if c.meaning.values.keys() - {"measure"}]
        scope.title = [*scope.title, *(wording_of(text, vocabulary) for text in common)]
        self.rows = read_rows(table, self._stubs, self.columns, vocabulary, is_by_offence=False)
        if not any(row.has_figures for row in self.rows):
            raise Skipped("it has no figures")
        across = {column.meaning.values.get("further", "") for column in self.columns}
        durations = (self.titled("further") | across) & DURATIONS.keys()
        self.duration = min(durations) if len(durations) == 1 else None
        if self.duration:
            self._apply(self._bands())
        self.rows = [row for row in nestings(self.rows)[0] if row.has_figures]
        self._free_totals()
        self.labels = [c.meaning for c in self.columns] + [r.full_meaning() for r in self.rows]
        known = (label for label in self.labels if not label.unknown)  # unlike `Otras salidas`
        self.dimensions = {dimension for label in known for dimension in label.values}
        if scope.is_by_offence or "offence" in self.dimensions:
            raise Skipped("it counts charges")

    def titled(self, dimension: str) -> set[str]:
        """Its sections and its sheet's name count only if its title names no subject."""
        scope = self.scope
        lines = scope.title if any(line.names_subject for line in scope.title) else scope.lines
        return {value for line in lines for value in line.values.get(dimension, ())}

    def _free_totals(self) -> None:
        """A bare total is not of a row that has its own figures, nor of the last region alone."""
        heads = [row.meaning.values for row in self.rows if not row.meaning.is_total]
        for row in self.rows:
            if row.meaning.is_total and row.meaning.values.keys() <= {"measure"}:
                is_last = row is self.rows[-1]
                row.outer = [
                    label
                    for label in row.outer
                    if label.values not in heads and not (is_last and "region" in label.values)
                ]

    def _bands(self) -> dict[str, Band]:
        headings = [text for column in (*self._stubs, *self.columns) for text in column.headings]
        words = fold(" ".join([*headings, *(line.text for line in self.scope.title)]))
        named = re.search(r"\b(?:meses|anos|dias|semanas)\b", words)
        unit = named[0] if named else "meses" if self.duration == "remand_time" else "anos"
        down = (row[stub.index].text for row in self.scope.table.rows for stub in self._stubs)
        months = {"meses": 1, "anos": 12}.get(unit)
        bands = bands_of({*headings, *down}, months) if months else {}
        if not are_contiguous(bands.values()):
            raise InDoubt(Cause.LABELS, "its bands of duration are not understood")
        return bands

    def _apply(self, bands: dict[str, Band]) -> None:
        def read(texts: Iterable[str], before: Meaning) -> Meaning:
            meaning = NOTHING
            for text in filter(None, texts):
                band = Meaning({"band": bands[text]}) if text in bands else None
                meaning = (band or meaning_of(text, self.scope.vocabulary)).within(meaning)
            return replace(meaning, flags=meaning.flags | before.flags & NOT_COUNTS)

        for column in self.columns:
            if bands.keys() & column.headings:
                column.meaning = read(column.headings, column.meaning)
        for row in self.rows:
            texts = [self.scope.table.rows[row.index][stub.index].text for stub in self._stubs]
            if bands.keys() & texts:
                row.meaning = read(texts, row.meaning)
                row.outer = [m for m in row.outer if not (m.unknown or "age" in m.values)]
