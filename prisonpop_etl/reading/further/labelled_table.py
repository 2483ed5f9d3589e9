"""What the title and labels of a table of flows, durations or other custody say."""

import re
from dataclasses import replace
from typing import Any

from prisonpop_etl.domain.observations import DURATIONS, FLOWS
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.domain.texts import say
from prisonpop_etl.extract.text import fold
from prisonpop_etl.reading.further.bands import are_contiguous, bands_of
from prisonpop_etl.reading.further.stretches import stretch_in
from prisonpop_etl.reading.result import InDoubt, Skipped
from prisonpop_etl.reading.tables.columns import common_headings, read_columns
from prisonpop_etl.reading.tables.nesting import nestings
from prisonpop_etl.reading.tables.rows import read_rows
from prisonpop_etl.reading.tables.scope import Scope
from prisonpop_etl.reading.tables.wording import Wording, wording_of
from prisonpop_etl.reading.vocabulary import tokens

NOT_COUNTS = frozenset({"relative", "computed", "earlier", "not_observed", "scaled"})
_KINDS = "further", "custody"
_MOST_ROWS_NAMED = 80  # a longer table is a list of places
_MONTHS_A_UNIT = {"meses": 1, "anos": 12}
_OF_TIME = re.compile(r"\b(?:tiempo|meses|antiguedad|duracion)\b")
_OF_SENTENCES = re.compile(r"\b(?:penas?|condenas?)\b")
_OF_TIME_SERVED = re.compile(r"cumpl|restan|falta|pendiente|purgad|redimid")
Senses = dict[str, list[tuple[str, Any]]]


class LabelledTable:
    """Raises Skipped if it names no further measure."""

    def __init__(self, scope: Scope) -> None:
        self.scope, table = scope, scope.table
        self._headings = list(dict.fromkeys(text for path in table.headings for text in path))
        rows = table.rows if len(table.rows) <= _MOST_ROWS_NAMED else []
        self._texts = {*self._headings, *(row[n].text for row in rows for n in table.label_columns)}
        self._words = fold(" ".join([*self._headings, *(line.text for line in scope.title)]))
        named = self._named_in(self._texts) | self.titled("further") | self.titled("custody")
        self.duration = self._duration()
        if not (named or self.duration):
            raise Skipped(say("it names no further measure"))
        if any("other_subject" in line.flags for line in scope.title):
            raise Skipped(say("it is about some of the people, or something else"))
        senses = self._bands() if self.duration else self._stretches() if named & {*FLOWS} else {}
        self._read_labels(senses)
        self.labels = [c.meaning for c in self.columns] + [r.full_meaning() for r in self.rows]
        known = (label for label in self.labels if not label.unknown)  # unlike `Otras salidas`
        self.dimensions = {dimension for label in known for dimension in label.values}
        if scope.is_by_offence or "offence" in self.dimensions:
            raise Skipped(say("it counts charges"))

    def titled(self, dimension: str) -> set[str]:
        """Its sections and its sheet's name count only if its title names no subject."""
        scope = self.scope
        lines = scope.title if any(line.names_subject for line in scope.title) else scope.lines
        return {value for line in lines for value in line.values.get(dimension, ())}

    def _named_in(self, texts: set[str], kinds: tuple[str, ...] = _KINDS) -> set[str]:
        senses = (s for text in texts for _, s in self.scope.vocabulary.senses(tokens(text)))
        return {sense[1] for sense in senses if sense and sense[0] in kinds}

    def _duration(self) -> str | None:
        """By name; or else by its bands, and whom they count."""
        named = (self.titled("further") | self._named_in({*self._headings})) & DURATIONS.keys()
        if not named and are_contiguous(bands_of(self._texts, 1).values()):
            whom = self.titled("legal_status") | self._named_in(self._texts, ("legal_status",))
            if whom == {"pretrial"} and _OF_TIME.search(self._words):
                named = {"remand_time"}
            elif "pretrial" not in whom and _OF_SENTENCES.search(self._words):
                named = {"sentence_length"}
        return min(named) if len(named) == 1 and not _OF_TIME_SERVED.search(self._words) else None

    def _bands(self) -> Senses:
        named = re.search(r"\b(?:meses|anos|dias|semanas)\b", self._words)
        unit = named[0] if named else "meses" if self.duration == "remand_time" else "anos"
        bands = bands_of(self._texts, _MONTHS_A_UNIT[unit]) if unit in _MONTHS_A_UNIT else {}
        if not are_contiguous(bands.values()):
            raise InDoubt(Cause.LABELS, say("its bands of duration are not understood"))
        return {text: [("band", band)] for text, band in bands.items()}

    def _stretches(self) -> Senses:
        """Labels such as `Enero - junio 2023`, or `II` under `Trimestre`."""
        unit = re.search(r"(?:tri|se)mestre", fold(" ".join(self._headings)))
        found = {text: stretch_in(text, unit[0] if unit else "") for text in self._texts}
        return {
            text: [("stretch", months), *[("year", year)] * bool(year)]
            for text, stretch in found.items()
            if stretch and not self._named_in({text})
            for year, months in [stretch]
        }

    def _read_labels(self, senses: Senses) -> None:
        scope, table = self.scope, self.scope.table
        vocabulary = scope.vocabulary.with_whole_labels(senses)
        common = common_headings(table, vocabulary)
        paths = [path[path[0] in common :] if path else path for path in table.headings]
        # Under `Altas`, `Mes` stands against `Acumulado`.
        paths = [p[:-1] if len(p) > 1 and fold(p[-1]) == "mes" else p for p in paths]
        stubs, self.columns = read_columns(table, paths, vocabulary)
        # A heading over the labels, such as `Meses de detención`, is part of the title too.
        common += [stub.text for stub in stubs if stub.meaning.values.keys() - {"measure"}]
        scope.title = [*scope.title, *(wording_of(text, scope.vocabulary) for text in common)]
        rows = read_rows(table, stubs, self.columns, vocabulary, is_by_offence=False)
        self.rows = [row for row in nestings(rows)[0] if row.has_figures]
        # A bare total is not of a row that has its own figures, nor of the last region alone.
        heads = [row.meaning.values for row in self.rows if not row.meaning.is_total]
        for row in self.rows:
            if row.meaning.is_total and row.meaning.values.keys() <= {"measure"}:
                is_last = row is self.rows[-1]
                row.outer = [
                    label
                    for label in row.outer
                    if label.values not in heads and not (is_last and "region" in label.values)
                ]


def in_further_words(scope: Scope) -> Scope:
    """A title that names its own custody or flow takes nothing from the table before."""
    vocabulary = scope.vocabulary.of_further_measures

    def reworded(lines: list[Wording]) -> list[Wording]:
        pairs = ((line, wording_of(line.text, vocabulary)) for line in lines)
        # A letterhead that is taken for a title may be another country's, and stays unknown.
        return [old if new.is_letterhead > old.is_letterhead else new for old, new in pairs]

    title, printed = reworded(scope.title), " ".join(scope.table.title)
    own = [line for line in title if line.text in printed]
    if any(line.values.keys() & _KINDS for line in own):
        title = [line for line in title if line in own or not line.names_subject]
    return replace(
        scope,
        vocabulary=vocabulary,
        title=title,
        wider=reworded(scope.wider),
        around=reworded(scope.around),
    )
