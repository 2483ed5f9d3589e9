"""Describes a table so that it can be asked about, and known again in another month's file."""

import re
from collections.abc import Iterable
from datetime import date

from prisonpop_etl.domain.questions import BREAKDOWNS, Layout
from prisonpop_etl.extract.text import fold
from prisonpop_etl.reading.dates import find_dates
from prisonpop_etl.reading.meaning import Meaning, meaning_of
from prisonpop_etl.reading.result import InDoubt, Sketch
from prisonpop_etl.reading.tables.dating import ReportDates, TableDates
from prisonpop_etl.reading.tables.notes import is_obscure, narrows, other_population_in
from prisonpop_etl.reading.tables.scope import Scope
from prisonpop_etl.reading.vocabulary import tokens

_ROWS_SAMPLED = 8  # enough to tell what the rows are of
# What changes from one issue to the next without making it another table.
_CHANGING = re.compile(
    r"\b(?:tabla|cuadro|anexo|no|nro|n)\b[.°o ]*[\d.-]+|\d[\d.,]* ?%|\d{1,3}(?:[.,]\d{3})+"
)
_AROUND_DATES = re.compile(r"a|al|del?|e[ln]|y|mes|ano|corte|cierre|fecha|periodo|vigencia")
_LISTED_ANEW = {"establishment", "offence", "year", "month"}


def sketch_of(scope: Scope, report: ReportDates) -> Sketch:
    """Before any answer is applied, so that a layout stays the same once it is answered."""
    table, vocabulary = scope.table, scope.vocabulary
    headings = {text: meaning_of(text, vocabulary) for path in table.headings for text in path}
    labels = [row[n].text for row in table.rows[:_ROWS_SAMPLED] for n in table.label_columns]
    meanings = [*headings.values(), *(meaning_of(text, vocabulary) for text in labels if text)]
    lasting = (
        text for text, m in headings.items() if not m.values.keys() & _LISTED_ANEW or m.unknown
    )
    title = " ".join([line.text for line in scope.title] or table.sections[:1])
    layout = Layout(
        plain(title) or " ".join(tokens(find_dates(title)[1])),  # `Cuadro 7` has only its number
        _distinct(text for text in lasting if not text.isdigit()),
        _breakdown(meanings),
        _distinct(_doubtful_texts(scope)),
    )
    has_dated_labels = any(meaning.values.keys() & {"year", "month"} for meaning in meanings)
    return Sketch(layout, _own_month(scope, report), has_dated_labels)


def plain(text: str) -> str:
    words = tokens(_CHANGING.sub(" ", find_dates(text)[1]))
    return " ".join(word for word in words if not _AROUND_DATES.fullmatch(word))


def _distinct(texts: Iterable[str]) -> tuple[str, ...]:
    return tuple(sorted(set(map(plain, texts)) - {""}))


def _breakdown(meanings: list[Meaning]) -> str:
    named = {dimension for meaning in meanings for dimension in (*meaning.values, *meaning.topics)}
    return next((name for name in BREAKDOWNS[:0:-1] if name in named), BREAKDOWNS[0])


def _doubtful_texts(scope: Scope) -> Iterable[str]:
    """Whatever outside its title could make it another table."""
    vocabulary, page = scope.vocabulary, scope.table.page
    for line in (*scope.wider, *(line for line in scope.around if line.names_subject)):
        if not line.is_letterhead:
            yield from (*line.unknown, line.excluded, line.other_population)
            yield line.flags.get("other_subject", "")
    for note in scope.notes:
        if narrows(note, set(), vocabulary) or other_population_in(note, vocabulary):
            yield fold(note)
    for text in (*scope.notes, *page.margins, *scope.table.beside):
        if is_obscure(text, vocabulary):
            yield fold(text)


def _own_month(scope: Scope, report: ReportDates) -> date | None:
    try:
        return TableDates(scope, report, []).month
    except InDoubt:
        return None
