"""Tells a report, or one of its tables, that is of another country than the system's."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from prisonpop_etl.domain.systems import System
from prisonpop_etl.extract.page import Page
from prisonpop_etl.extract.tables.finder import Contents
from prisonpop_etl.extract.tables.table import Table
from prisonpop_etl.extract.text import fold
from prisonpop_etl.reading.vocabulary import Vocabulary, tokens
from prisonpop_etl.storage.system_files import default_system, yaml_in

_SOURCE_LINE = re.compile(r"\W*(?:fuentes?|elabor\w+)\b")
_OWN = ""  # in place of a country's name, for the system's own


def other_countries(contents: Contents, pages: list[Page], vocabulary: Vocabulary) -> list[str]:
    """Return for each table the other country that it is of, or an empty text.

    Prose and row labels do not count, since a report may well speak of other countries.
    """
    sources = _source_lines(phrase.text for page in pages for phrase in page.phrases)
    sources += _source_lines(note for table in contents.tables for note in table.notes)
    margins = [text for page in pages for text in page.margins]
    around = [*sources, *margins, *contents.front_matter]
    of_report = _other_in(sources, vocabulary)
    if not _shows_own_system(contents, vocabulary.system, vocabulary.system.agency):
        of_report = of_report or _other_in(around, vocabulary)
    return [of_report or _of_table(table, vocabulary) for table in contents.tables]


def shows_own_system(contents: Contents, system: System) -> bool:
    """Return whether the report has any word that is typical of this system."""
    return _shows_own_system(contents, system, system.agency, system.country.spanish, *system.signs)


def _shows_own_system(contents: Contents, system: System, *signs: str) -> bool:
    pattern = re.compile(rf"(?<![a-z])(?:{'|'.join(re.escape(fold(sign)) for sign in signs)})")
    texts = [*contents.front_matter, *contents.preface]
    for table in contents.tables:
        texts += [*table.title, *table.notes, *table.page.margins, *map(" ".join, table.headings)]
        texts += [slot.text for row in table.rows[: 2 * len(system.regions)] for slot in row[:2]]
    return any(pattern.search(fold(text)) for text in texts)


def _of_table(table: Table, vocabulary: Vocabulary) -> str:
    by_source = _other_in(_source_lines(table.notes), vocabulary)
    return by_source or _other_in(table.title, vocabulary)


def _source_lines(texts: Iterable[str]) -> list[str]:
    return [text for text in texts if _SOURCE_LINE.match(fold(text))]


def _other_in(lines: Iterable[str], vocabulary: Vocabulary) -> str:
    """Return a country that these lines name, unless they also name this system."""
    pattern, countries = _names(vocabulary.system)
    named = []
    for line in dict.fromkeys(lines):
        words = tokens(line)
        if not vocabulary.names_establishment(words):  # a town may have a country's name
            named += [countries[match[1]] for match in pattern.finditer(" ".join(words))]
    return named[0] if named and _OWN not in named else ""


@cache
def _names(system: System) -> tuple[re.Pattern[str], dict[str, str]]:
    """Return a pattern for every way to name a country, and the country that each way names."""
    own = _plain(system.country.spanish)
    countries = {_plain(default_system().agency): default_system().country.spanish}
    for entry in yaml_in(Path(__file__).parent / "vocabulary/countries.yml").values():
        name, *_ = names = entry.texts()
        is_own = own in map(_plain, names)
        countries |= dict.fromkeys(map(_plain, names), _OWN if is_own else name)
    countries[own] = countries[_plain(system.agency)] = _OWN
    longest_first = sorted(filter(None, countries), key=len, reverse=True)
    return re.compile(rf"\b({'|'.join(longest_first)})(?:e?s)?\b"), countries


def _plain(name: str) -> str:
    return " ".join(tokens(name))
