"""What each column of a table is: labels of some kind, or figures with a meaning."""

import re
from dataclasses import dataclass, replace

from prisonpop_etl.extract.cells import Kind, classify
from prisonpop_etl.extract.tables.table import Headings, Slot, Table
from prisonpop_etl.reading.meaning import (
    NOTHING,
    SHARE,
    Meaning,
    among_populations,
    is_code,
    meaning_of,
    meaning_of_code,
)
from prisonpop_etl.reading.tables.siblings import settle_among
from prisonpop_etl.reading.vocabulary import Vocabulary

_NUMERIC_LABELS = {"code", "year", "month", "article", "aside"}
_NEARLY_ALL = 0.85  # of its cells; where counts and shares alternate, more than half may be shares
_MOST_ROWS_IN_HEADING = 5
_OF_PEOPLE = {"sex", "legal_status", "age"}


@dataclass
class Column:
    index: int
    headings: Headings
    meaning: Meaning

    @property
    def text(self) -> str:
        return " / ".join(self.headings)

    @property
    def is_misplaced(self) -> bool:
        """Under headings that contradict each other, as when one is spread too far."""
        values = self.meaning.values
        is_of_places = values.get("measure") == "capacity" or "computed" in self.meaning.flags
        return bool(self.meaning.clashes) or (is_of_places and bool(values.keys() & _OF_PEOPLE))


def common_headings(table: Table, vocabulary: Vocabulary) -> list[str]:
    """Those that belong to the title: a date alone over the others, or words over them all."""
    paths = [path for n, path in enumerate(table.headings) if n not in table.label_columns and path]
    tops = {path[0] for path in paths if len(path) > 1}
    meanings = {text: meaning_of(text, vocabulary) for path in paths for text in path}
    dated = {
        text for text, meaning in meanings.items() if meaning.values.keys() & {"year", "month"}
    }
    return [
        text
        for text in sorted(tops)
        if (dated == {text} and meanings[text].values.keys() == {"year", "month"})
        or (all(path[0] == text for path in paths) and meanings[text].unknown)
    ]


def read_columns(
    table: Table, headings: list[Headings], vocabulary: Vocabulary
) -> tuple[list[Column], list[Column]]:
    """The columns of labels, and those of figures."""
    labels, figures = [], []
    for index, path in enumerate(headings):
        column = Column(index, path, _combined(path, {}, vocabulary))
        if not _holds_labels(column, table, vocabulary):
            figures.append(column)
        elif any(row[index].value is not None for row in table.rows):
            own = meaning_of(path[-1], vocabulary) if path else NOTHING
            labels.append(replace(column, meaning=own) if own.topics else column)
    in_context = _meanings_in_context(
        {text for c in figures for text in c.headings}, labels, vocabulary
    )
    is_headed = any(column.headings for column in figures)
    for column in figures:
        meaning = _combined(column.headings, in_context, vocabulary)
        if are_percentages([row[column.index] for row in table.rows]):
            meaning = meaning.within(SHARE)
        elif is_headed and not column.headings:
            meaning = Meaning(unknown=("",))
        elif meaning.says_nothing and meaning.topics == {"establishment"}:
            meaning = Meaning(flags=frozenset({"computed"}))  # how many of them there are
        column.meaning = meaning
    settle_among(figures, table.notes)
    return labels, figures


def are_percentages(slots: list[Slot]) -> bool:
    texts = [slot.text for slot in slots if slot.value is not None]
    shares = sum("%" in text and classify(text)[0] is Kind.OTHER_NUMBER for text in texts)
    return shares > _NEARLY_ALL * max(len(texts), len(slots) / 2)


def _combined(path: Headings, in_context: dict[str, Meaning], vocabulary: Vocabulary) -> Meaning:
    def read(texts: Headings) -> Meaning:
        meaning = NOTHING
        for text in texts:
            meaning = (in_context.get(text) or meaning_of(text, vocabulary)).within(meaning)
        return meaning

    as_printed = read(path)
    # A heading wrapped over several rows may make sense only when read whole.
    starts = range(len(path) - 1)[-_MOST_ROWS_IN_HEADING:] if as_printed.unknown else ()
    joined = (read((*path[:start], " ".join(path[start:]))) for start in starts)
    return next((meaning for meaning in joined if not meaning.unknown), as_printed)


def _holds_labels(column: Column, table: Table, vocabulary: Vocabulary) -> bool:
    """Its heading has the last word on a column of numbers, which may be codes, years or counts."""
    cells = [classify(row[column.index].value) for row in table.rows]
    numbers = [number for kind, number in cells if kind is Kind.COUNT]
    is_label = table.columns[column.index].is_label
    if is_label and sum(kind is Kind.TEXT for kind, _ in cells) > len(numbers):
        return True
    own = meaning_of(column.headings[-1], vocabulary) if column.headings else NOTHING
    # As `Mes actual` over counts.
    is_of_a_month = "month" in own.topics and max(numbers, default=0) > 12 and column.index > 1
    are_counts = is_of_a_month and not is_label
    if own.topics & _NUMERIC_LABELS and not own.values and not own.flags and not are_counts:
        return True
    if own.values or own.flags:
        return False
    follows_labels = all(other.is_label for other in table.columns[: column.index])
    is_of_places = own.topics & {"establishment", "region"} or not column.headings
    codes = [number for number in numbers if is_code(number, vocabulary.system)]
    are_codes = 2 * len(codes) > len(numbers) > 0
    may_be_codes = follows_labels and table.is_headed and column.index + 1 < len(table.columns)
    return is_label or bool(is_of_places and are_codes and may_be_codes)


def _meanings_in_context(
    texts: set[str], labels: list[Column], vocabulary: Vocabulary
) -> dict[str, Meaning]:
    """Among offences an unknown heading is another offence, and beside names a number is a code."""
    meanings = {text: meaning_of(text, vocabulary) for text in texts}
    offences = sum("offence" in meaning.values for meaning in meanings.values())
    unknown = sum(bool(meaning.unknown) for meaning in meanings.values())
    are_places = any(m.name or "region" in m.values for m in meanings.values()) or any(
        column.meaning.topics & {"code", "establishment"} for column in labels
    )
    for text, meaning in meanings.items():
        may_be_code = vocabulary.system.has_codes and re.fullmatch(r"\d{3,4}", text)
        if may_be_code and meaning.unknown and are_places:
            meanings[text] = meaning_of_code(int(text), vocabulary.system)
        elif meaning.unknown and offences > unknown and not meaning.is_total:
            meanings[text] = Meaning({"offence": vocabulary.offences.article_or_unmapped(text)})
    return among_populations(meanings)
