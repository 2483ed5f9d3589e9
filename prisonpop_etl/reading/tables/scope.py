"""Whom a table counts, by the words around it: its title first, then whatever it stands under."""

import re
from collections.abc import Iterable, Iterator, Set
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property
from typing import Any

from prisonpop_etl.domain.observations import Observation
from prisonpop_etl.domain.questions import Cause, Ruling
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import Text, say
from prisonpop_etl.extract.conventions import MARKED, is_caption
from prisonpop_etl.extract.tables.finder import Contents
from prisonpop_etl.extract.tables.table import Table
from prisonpop_etl.extract.text import fold
from prisonpop_etl.reading.countries import shows_own_system
from prisonpop_etl.reading.result import Doubt, Outcome, Passed, Sketch, Skipped
from prisonpop_etl.reading.tables.notes import (
    excludes_some,
    is_obscure,
    narrows,
    not_about_rows,
    other_population_in,
)
from prisonpop_etl.reading.tables.wording import Wording, wording_of
from prisonpop_etl.reading.vocabulary import Vocabulary, tokens

_LONGEST_NAME = 160  # characters


class Standing(IntEnum):
    """How plainly a table's words say that it counts the people held inside."""

    SILENT = 0
    PRISONERS = 1  # as `población reclusa`, which is now and then said of house arrest too
    INSIDE = 2


@dataclass
class Scope:
    table: Table
    vocabulary: Vocabulary
    title: list[Wording]  # from the line that says what is counted, down
    wider: list[Wording]  # the lines over that, its sections and its sheet, nearest first
    around: list[Wording]  # the sheet's first title, the page's margins and the cover
    notes: list[str] = field(default_factory=list)
    ruling: Ruling = field(default_factory=Ruling)
    sketch: Sketch = field(default_factory=Sketch)
    other_country: str = ""  # that it, or its report, is of
    is_full_list: bool = False  # its labels have every region's establishments, and their places

    @property
    def system(self) -> System:
        return self.vocabulary.system

    @property
    def is_vouched_for(self) -> bool:
        """Whether a person has said that it counts everyone held."""
        return Cause.WHOSE in self.ruling.waived

    @property
    def lines(self) -> list[Wording]:
        """Nearest first."""
        return [*reversed(self.title), *self.wider]

    @cached_property
    def name(self) -> str:
        named = self.title[0].text if self.title else next(iter(self.table.sections), "")
        return " ".join(named.split())[:_LONGEST_NAME]

    @cached_property
    def population(self) -> set[str]:
        """As the nearest line that names any has it. `a cargo del INPEC` says least."""
        named = (line.values.get("population") for line in self.lines)
        return next(filter(None, named), set())

    @property
    def says_intramural(self) -> bool:
        return "intramural" in self.population and "other" not in self.population

    @property
    def is_by_offence(self) -> bool:
        return any("offence" in line.topics for line in self.title or self.wider[:1])

    def fixed_values(self) -> dict[str, Any]:
        """Each dimension of which the nearest line that mentions it names just one value."""
        named: dict[str, set[Any]] = {}
        for line in reversed(self.lines):
            named |= line.values
        return {
            d: min(values) for d, values in named.items() if len(values) == 1 and d != "population"
        }

    def require_our_country(self) -> None:
        if self.other_country and not self.is_vouched_for:
            raise Skipped(say("it is of another country ({name})", name=self.other_country))

    def require_our_subject(self) -> None:
        for line in self.title:
            if "other_subject" in line.flags and not self.is_vouched_for:
                raise Skipped(say("it is about {words!r}", words=line.flags["other_subject"]))

    def require_our_counts(self, has_populations: bool, label_flags: Set[str]) -> None:
        """A title may name other people or ratios that the labels then tell apart from ours."""
        names_a_count = any("measure" in line.values for line in self.title)
        for line in () if self.is_vouched_for else self.title:
            named = line.values.get("population", set()) & self.population
            if "other" in named and not has_populations:
                raise Skipped(
                    say("it counts another population ({words!r})", words=line.other_population)
                )
            for flag in line.flags.keys() & {"relative", "computed"} - label_flags:
                if flag == "relative" or not names_a_count:
                    raise Skipped(
                        say("its figures are not counts ({words!r})", words=line.flags[flag])
                    )

    def not_counted(self) -> Iterator[Text]:
        for line in (*self.title, *(wording_of(note, self.vocabulary) for note in self.notes)):
            for flag, what in (
                ("scaled", say("are rounded")),
                ("not_observed", say("were not counted")),
            ):
                if flag in line.flags:
                    yield say(
                        "some of its figures {what} ({words!r})", what=what, words=line.flags[flag]
                    )

    def standing(self) -> Standing:
        nearby = [*self.lines, *self.around]
        named = next(filter(None, (line.values.get("population") for line in nearby)), set())
        is_inside = "intramural" in named and "other" not in named
        if is_inside or self.is_vouched_for or any(map(_is_about_establishments, self.title)):
            return Standing.INSIDE
        names_prisoners = any(line.names_prisoners for line in nearby)
        return Standing.PRISONERS if names_prisoners else Standing.SILENT

    def elsewhere(self, has_populations: bool) -> str:
        """The words near it, if any, that speak of other people or of another subject."""
        found = [
            line.flags.get("other_subject", "") for line in self.wider if not line.is_letterhead
        ]
        if not has_populations:
            lines = self.lines if self.population else self.around
            nearest = next((line for line in lines if "population" in line.values), None)
            named = nearest.values["population"] if nearest else set()
            if nearest and ("other" in named or (named == {"all"} and self.population)):
                found.append(nearest.other_population)
            titles = (w for w in self.title if w.values.get("population") == {"other"})
            found += [line.other_population for line in titles if "measure" in line.values]
            found += [other_population_in(note, self.vocabulary) for note in self.general_notes()]
        return next(filter(None, found), "")

    def reservations(self, in_labels: Set[str]) -> dict[str, str]:
        """Why its title and notes may not be of everyone, by the words that raise each doubt."""
        found = _unknown_words(self.title)
        found |= {
            why: why for line in self.title for why in _oddities(line, in_labels, self.system)
        }
        if not self.table.title and self.table.follows_text and not self.is_full_list:
            found["untitled"] = say("it has no title")
        if self.is_full_list:
            return found
        return {**found, **self._narrowing(self.general_notes(), in_labels)}

    def remarks(self, in_labels: Set[str]) -> list[Text]:
        """Return the doubts that a full list is read in spite of. Its notes are about its rows."""
        if not self.is_full_list:
            return []
        excluding = [note for note in self.notes if excludes_some(note, self.vocabulary)]
        return list(self._narrowing([*self.general_notes(), *excluding], in_labels).values())

    def _narrowing(self, notes: list[str], in_labels: Set[str]) -> dict[str, Text]:
        said = in_labels | {dimension for line in self.lines for dimension in line.values}
        return {
            note: say("a note may narrow it ({note!r})", note=note[:_LONGEST_NAME])
            for note in notes
            if narrows(note, said, self.vocabulary)
        }

    def obscurity(self) -> str:
        """What is not understood in the rest of the text around it, if anything."""
        if self.is_full_list:
            return ""
        own = {word for line in self.title for word in tokens(line.text)}
        found = _unknown_words([*self.wider, *(w for w in self.around if w.names_prisoners)])
        # A sheet's name often cuts the title's words short.
        cut_short = {word[:n] for word in own for n in range(len(word))}
        whys = [why for word, why in found.items() if word not in cut_short]
        for text in (*self.general_notes(), *self.table.page.margins, *self.table.beside):
            is_weighed = wording_of(text, self.vocabulary) in self.lines
            if not is_weighed and is_obscure(text, self.vocabulary):
                whys.append(say("{text!r} may narrow it", text=text[:_LONGEST_NAME]))
        return next(iter(whys), "")

    def general_notes(self) -> list[str]:
        """A marked note is about a cell or a row, if only those carry marks."""
        if self.is_full_list:
            return not_about_rows(self.notes, self.vocabulary)
        heads = [*(line.text for line in self.lines), *map(" ".join, self.table.headings)]
        body = (slot.text for row in self.table.rows for slot in row)
        unmarked = [note for note in self.notes if not MARKED.match(fold(note))]
        is_about_cells = unmarked != self.notes and not _has_marks(heads) and _has_marks(body)
        return unmarked if is_about_cells else self.notes

    def set_aside(self, cause: Cause, why: str, best_reading: list[Observation]) -> Outcome:
        """A table that seems to be of other people is no one's question."""
        words = self.elsewhere(has_populations=False)
        if words and not (self.says_intramural or self.ruling.answers):
            return Passed(
                self.table.place, self.name, say("it seems to be about {words!r}", words=words)
            )
        return Doubt(self.table.place, self.name, cause, why, self.table.as_text(), best_reading)


def _has_marks(texts: Iterable[str]) -> bool:
    return any("*" in fold(text) for text in texts)


def _unknown_words(lines: list[Wording]) -> dict[str, str]:
    return {
        word: say("{word!r}, in {text!r}, may narrow it", word=word, text=line.text[:_LONGEST_NAME])
        for line in lines
        if not line.is_letterhead
        for word in filter(None, (*line.unknown, line.excluded))
    }


def _is_about_establishments(line: Wording) -> bool:
    """As in `Comportamiento mensual ERON`. House arrest too is listed `por establecimiento`."""
    text = " ".join(tokens(line.text))
    is_named = re.search(r"(?<!por )\b(?:eron|establecimientos de reclusion)\b", text)
    return bool(is_named) or "capacity" in line.values.get("measure", ())


def _oddities(line: Wording, in_labels: Set[str], system: System) -> Iterator[str]:
    """What a title speaks of, and the table's labels should then show."""
    has_places = in_labels & {"region", "establishment"}
    if 1 < len(line.values.get("region", ())) < len(system.regions) and not has_places:
        yield say("its title names several regions")
    if (
        "total" in line.flags
        and not line.dates
        and re.fullmatch(r"(?:sub ?)?total .* [\d.,]+", fold(line.text))
    ):
        yield say("a row of figures has been taken for its title ({text!r})", text=line.text)
    if "earlier" in line.flags and not in_labels & {"year", "month"}:
        yield say("it may be of an earlier month ({words!r})", words=line.flags["earlier"])
    if "offence" not in in_labels and "offence" not in line.values:
        if "offence" in line.topics:
            yield say("its title speaks of offences, and its labels name none")
        if "ranking" in line.flags:
            yield say("it may be a selection ({words!r})", words=line.flags["ranking"])
    has_two_subjects = (
        len(line.values.get("measure", set()) - {"charges"}) > 1 or "computed" in line.flags
    )
    if has_two_subjects and not in_labels & {"measure", "legal_status", "age"}:
        yield say("its title names two things, and its labels do not say which it counts")


def scopes_of(contents: Contents, file_name: str, vocabulary: Vocabulary) -> list[Scope]:
    """`file_name` is given only for a bare export, which has nothing else to say what it is."""

    def read(lines: list[str]) -> list[Wording]:
        return [wording_of(line, vocabulary) for line in _with_phrases_whole(lines, vocabulary)]

    titles = [_split(read(table.title)) for table in contents.tables]
    cover = read(contents.cover)
    scopes: list[Scope] = []
    for table, (above, title) in zip(contents.tables, titles, strict=True):
        sheets, first_title = _split(read(table.opening))
        sections = [wording_of(text, vocabulary) for text in table.sections]
        margins = [wording_of(text, vocabulary) for text in table.page.margins]
        if all(line.is_bare and not is_caption(fold(line.text)) for line in title):
            carried = _carried(table, scopes[-1] if scopes else None, sections, margins)
            is_of_all = any("total" in line.flags and not line.values for line in title)
            is_replaced = (
                is_of_all and len(carried) > 1 and carried[-1].is_bare and carried[-1].values
            )
            title = [*(carried[:-1] if is_replaced else carried), *title]
        wider = [
            *reversed(above),
            *reversed(sheets),
            *(line for line in margins if line.values and line.is_bare),
            *sections,
        ]
        wider = [line for line in wider if line not in title]
        around = [*reversed(first_title), *margins, *cover, *read([file_name] * bool(file_name))]
        scopes.append(Scope(table, vocabulary, title, wider, around, list(table.notes)))
    if not shows_own_system(contents, vocabulary.system):
        # Its letterhead may then be another country's.
        for scope in scopes:
            foreign = (line for line in (*scope.wider, *scope.around) if line.is_letterhead)
            scope.title = [*scope.title, *(Wording(w.text, unknown=w.unknown) for w in foreign)]
    return scopes


def _carried(
    table: Table, before: Scope | None, sections: list[Wording], margins: list[Wording]
) -> list[Wording]:
    """The title of a table whose own says nothing of its subject."""
    headers = [line for line in margins if line.names_subject]
    if before and not table.follows_text:
        is_same_sheet = before.table.page is table.page or not table.page.grid
        if is_same_sheet and all(line.text in before.table.page.margins for line in headers):
            # Of `Hombres` and a later `Mujeres`, only the later holds.
            last = {frozenset(line.values): line for line in before.title}
            return [w for w in before.title if w in last.values() or not (w.is_bare and w.values)]
    if any("population" in line.values for line in headers):
        return headers
    return [] if table.page.grid else sections[:1]


def _with_phrases_whole(lines: list[str], vocabulary: Vocabulary) -> list[str]:
    """Joins two lines if a phrase, such as `vigilancia electrónica`, runs from one to the next."""

    def count(text: str) -> int:
        return len(list(vocabulary.senses(tokens(text))))

    joined: list[str] = []
    for line in lines:
        if joined and count(f"{joined[-1]} {line}") < count(joined[-1]) + count(line):
            joined[-1] += f" {line}"
        else:
            joined.append(line)
    return joined


def _split(lines: list[Wording]) -> tuple[list[Wording], list[Wording]]:
    """The lines over a title, and the title: from its caption, or from what names its subject."""
    captions = [n for n, line in enumerate(lines) if is_caption(fold(line.text))]
    subjects = [n for n, line in enumerate(lines) if line.names_subject]
    own = [n for n, line in enumerate(lines) if not line.is_letterhead]
    start = next(iter(captions[-1:] or subjects[:1] or own), len(lines))
    return lines[:start], lines[start:]
