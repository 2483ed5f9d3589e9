"""Reads the labels beside a table's figures, by what their column turns out to hold."""

import re
from dataclasses import replace

from prisonpop_etl.extract.cells import Cell, Kind, cell_text, classify, is_figure, is_year
from prisonpop_etl.extract.formats.display import date_of_serial
from prisonpop_etl.extract.text import fold
from prisonpop_etl.reading.meaning import (
    NOTHING,
    TOTAL_ONLY,
    Meaning,
    among_populations,
    as_establishment,
    is_code,
    meaning_of,
    meaning_of_code,
)
from prisonpop_etl.reading.tables.columns import Column
from prisonpop_etl.reading.vocabulary import Vocabulary, tokens

_TITLE_OF_THE_CODE = re.compile(
    r"(?:titulo \w+\W+)?(?:(?:de los )?delitos (?:contra|que)|contra (?:el|la|los|las))\b"
)
_A_TOTAL = re.compile(r"(?:sub ?)?total|suma")
_NEARLY_ALL = 0.7  # of its labels; a total and a head office may be among them
_DATE_SERIALS = range(29_221, 58_807)  # 1980 to 2060, as Excel counts days


def read_labels(
    column: Column, cells: list[Cell], vocabulary: Vocabulary, is_by_offence: bool
) -> list[Meaning | None]:
    """One meaning a row, and None where the cell is empty."""
    distinct: set[Cell] = {cell for cell in cells if cell is not None}
    topics = _topics(column, distinct, vocabulary, is_by_offence)
    read = among_populations({cell: _label(cell, topics, vocabulary) for cell in distinct})
    named = [label for label in read.values() if label.name]
    # `CPMS Cali - Mujeres` is just a name, unless most of the column is labelled that way.
    rare = {
        d for d in ("sex", "legal_status") if 2 * sum(d in m.values for m in named) < len(named)
    }
    for cell, label in read.items():
        if label.name and rare & label.values.keys():
            read[cell] = replace(
                label, values={d: v for d, v in label.values.items() if d not in rare}
            )
    return [None if cell is None else read[cell] for cell in cells]


def _topics(
    column: Column, cells: set[Cell], vocabulary: Vocabulary, is_by_offence: bool
) -> set[str]:
    """What its heading says that it holds, and what most of its labels are."""
    topics = set(column.meaning.topics)
    meanings = [meaning_of(cell_text(cell), vocabulary) for cell in cells if not is_figure(cell)]
    kinds = [dimension for meaning in meanings for dimension in meaning.values]
    are_regions = kinds.count("region") > _NEARLY_ALL * len(meanings) > 1
    if "aside" in topics and not (topics & {"establishment", "region", "offence"} or are_regions):
        return {"aside"}
    unknown = sum(bool(meaning.unknown) for meaning in meanings)
    topics |= {d for d in ("offence", "establishment") if kinds.count(d) >= max(2, unknown / 2)}
    if (is_by_offence and "offence" in kinds) or "article" in topics:
        topics.add("offence")
    numbers = [classify(cell)[1] for cell in cells if is_figure(cell)]
    are_codes = numbers and all(is_code(number, vocabulary.system) for number in numbers)
    if not topics and not is_by_offence and are_codes:
        topics.add("code")
    if "offence" in topics:
        topics.discard("establishment")
    if kinds.count("offence") > 1 or "article" in topics:
        topics.add("articles")
    return topics - {"aside"}


def _label(cell: Cell, topics: set[str], vocabulary: Vocabulary) -> Meaning:
    text = cell_text(cell)
    if fold(text) in vocabulary.taught:
        return meaning_of(text, vocabulary)
    if "aside" in topics:
        meaning = meaning_of(text, vocabulary) if _A_TOTAL.search(fold(text)) else NOTHING
        is_of_a_place = meaning.unknown or meaning.is_not_ours  # `Total Meta` is no target
        return TOTAL_ONLY if meaning.is_total and is_of_a_place else meaning
    if "article" in topics and re.fullmatch(r"\d{3} ?-?[a-z]?", fold(text)):
        return meaning_of(f"art. {text} c.p.", vocabulary)
    if is_figure(cell):
        return _numeric_label(cell, topics, vocabulary)
    meaning = meaning_of(text, vocabulary)
    if "offence" in topics:
        return _offence_label(text, meaning, "articles" in topics, vocabulary)
    is_wider = re.match(r"(?:sub ?)?total|regional", fold(text))
    if "establishment" in topics and not is_wider and _is_a_name(text, meaning, vocabulary):
        return as_establishment(text, vocabulary, is_expected=True) or meaning
    return meaning


def _is_a_name(text: str, meaning: Meaning, vocabulary: Vocabulary) -> bool:
    """Return whether a label among establishments names one, though its words may all be known."""
    if meaning.unknown or "other_subject" in meaning.flags:
        return True
    if meaning.name or meaning.is_total:
        return False
    is_more_than_region = "region" in meaning.values and bool(meaning.topics - {"region"})
    return is_more_than_region or vocabulary.names_establishment(tokens(text))


def _offence_label(
    text: str, meaning: Meaning, has_articles: bool, vocabulary: Vocabulary
) -> Meaning:
    if _A_TOTAL.match(fold(text)):
        return meaning
    if article := vocabulary.offences.article(text):
        return Meaning({"offence": article})
    if _TITLE_OF_THE_CODE.match(fold(text)) and has_articles:
        return Meaning(flags=frozenset({"computed"}))  # it sums the articles under it
    is_a_share = "relative" in meaning.flags and not meaning.unknown
    if (meaning.unknown or meaning.is_not_ours or meaning.name) and not is_a_share:
        return Meaning({"offence": vocabulary.offences.article_or_unmapped(text)})
    return meaning


def _numeric_label(cell: Cell, topics: set[str], vocabulary: Vocabulary) -> Meaning:
    kind, number = classify(cell)
    if topics & {"year", "month"} or (is_year(cell) and not topics & {"code", "establishment"}):
        if is_year(float(number)):
            return Meaning({"year": number})
        if "month" in topics and kind is Kind.COUNT and 1 <= number <= 12:
            return Meaning({"month": number})
        is_serial = "month" in topics and number in _DATE_SERIALS
        return meaning_of(cell_text(date_of_serial(number) if is_serial else cell), vocabulary)
    is_a_place = topics & {"code", "establishment"} or ("region" in topics and number % 100 == 0)
    may_be_code = vocabulary.system.has_codes and kind is Kind.COUNT and number >= 100
    if may_be_code and is_a_place and "offence" not in topics:
        return meaning_of_code(number, vocabulary.system)
    return NOTHING
