"""Reads the labels beside a block's figures, by what each column's heading says they are."""

import re
from dataclasses import replace

from prisonpop_etl.reading.cells import FIGURES, Kind, classify, is_year
from prisonpop_etl.reading.grid import Cell, cell_text
from prisonpop_etl.reading.meaning import (
    NOTHING,
    Meaning,
    among_populations,
    as_establishment,
    meaning_of,
    meaning_of_code,
)
from prisonpop_etl.reading.tables.columns import Column
from prisonpop_etl.reading.tables.sheet import TITLE_OF_CODE
from prisonpop_etl.reading.text import fold
from prisonpop_etl.reading.vocabulary import Vocabulary

_OUR_TOPICS = {"establishment", "region", "sex", "legal_status", "age", "offence", "year", "month"}


def read_labels(
    column: Column, cells: list[Cell], vocabulary: Vocabulary, is_by_offence: bool
) -> list[Meaning | None]:
    """One meaning a row, and None where the cell is empty."""
    topics = set(column.meaning.topics)
    meanings = [
        meaning_of(c, vocabulary)
        for c in set(cells)
        if isinstance(c, str) and classify(c)[0] is Kind.TEXT
    ]
    kinds = [dimension for meaning in meanings for dimension in meaning.values]
    unknown = sum(bool(meaning.unknown) for meaning in meanings)
    for dimension in ("offence", "establishment"):
        if kinds.count(dimension) >= max(2, unknown / 2):
            topics.add(dimension)
    if (is_by_offence and "offence" in kinds) or "article" in topics:
        topics.add("offence")
    if (
        not topics
        and all(classify(cell)[0] is not Kind.TEXT for cell in cells)
        and not is_by_offence
    ):
        numbers = [classify(cell)[1] for cell in cells if cell is not None]
        topics |= (
            {"code"}
            if min(numbers) >= 100 and not all(is_year(cell) for cell in cells if cell)
            else set()
        )
    if "offence" in topics:
        topics.discard("establishment")
    if kinds.count("offence") > 1 or "article" in topics:
        topics.add("articles")
    is_aside = "aside" in topics and not topics & {"establishment", "region", "offence"}
    read = {
        cell: _label(cell, topics, is_aside, vocabulary) for cell in set(cells) if cell is not None
    }
    read = among_populations(read)
    named = [label for label in read.values() if label.name]
    for cell, label in read.items():
        # `CPMS Cali - Mujeres` is just a name, unless most of the column is labelled that way.
        rare = {
            d
            for d in label.values.keys() & {"sex", "legal_status"}
            if label.name and 2 * sum(d in other.values for other in named) < len(named)
        }
        if rare:
            read[cell] = replace(
                label, values={d: v for d, v in label.values.items() if d not in rare}
            )
    return [None if cell is None else read[cell] for cell in cells]


def is_about_our_topics(columns: list[Column]) -> bool:
    return any(
        column.meaning.topics & _OUR_TOPICS and not column.meaning.unknown for column in columns
    )


def _label(cell: Cell, topics: set[str], is_aside: bool, vocabulary: Vocabulary) -> Meaning:
    text = cell_text(cell)
    if is_aside:
        meaning = meaning_of(text, vocabulary)
        if not meaning.is_total:
            return NOTHING
        is_of_a_place = meaning.unknown or meaning.is_not_ours  # `Total Meta` is no target
        return Meaning(flags=frozenset({"total"})) if is_of_a_place else meaning
    if "article" in topics and re.fullmatch(r"\d{3} ?-?[a-z]?", fold(text)):
        return meaning_of(f"art. {text} c.p.", vocabulary)
    if classify(cell)[0] in FIGURES:
        return _numeric_label(cell, topics, vocabulary)
    meaning = meaning_of(text, vocabulary)
    if "offence" in topics:
        if TITLE_OF_CODE.match(fold(text)) and "articles" in topics:
            return Meaning(flags=frozenset({"computed"}))  # a title of the Code, over its articles
        if not meaning.is_total and (article := vocabulary.offences.article(text)):
            return Meaning({"offence": article})
        if (
            (meaning.unknown or meaning.is_not_ours)
            and not fold(text).startswith(("total", "subtotal", "suma"))
            and not meaning.flags & {"relative"}
        ):
            return Meaning({"offence": vocabulary.offences.article_or_unmapped(text)})
    if meaning.is_total and re.match(r"(?:sub ?)?total", fold(text)) and "offence" in topics:
        return replace(meaning, unknown=())
    if (
        "establishment" in topics
        and meaning.unknown
        and not re.match(r"(?:sub ?)?total|regional", fold(text))
    ):
        return as_establishment(text, vocabulary, is_expected=True) or meaning
    return meaning


def _numeric_label(cell: Cell, topics: set[str], vocabulary: Vocabulary) -> Meaning:
    kind, number = classify(cell)
    if topics & {"year", "month"} or (is_year(cell) and not topics & {"code", "establishment"}):
        if is_year(float(number)):
            return Meaning({"year": number})
        if "month" in topics and kind is Kind.COUNT and 1 <= number <= 12:
            return Meaning({"month": number})
        return meaning_of(cell_text(cell), vocabulary)
    is_code = kind is Kind.COUNT and number >= 100 and "offence" not in topics
    if is_code and (
        topics & {"code", "establishment"} or ("region" in topics and number % 100 == 0)
    ):
        return meaning_of_code(number)
    return NOTHING
