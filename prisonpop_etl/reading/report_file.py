"""Reads every table of a report, and has the evidence and the answers decide which to accept."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from itertools import pairwise

from prisonpop_etl.domain.findings import Code, Finding, first_few
from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.questions import Cause, Layout, Ruling, Rulings
from prisonpop_etl.domain.texts import capitalized, say, text_of
from prisonpop_etl.extract.documents import Document
from prisonpop_etl.extract.tables.finder import Contents, find_tables
from prisonpop_etl.extract.tables.table import Reach
from prisonpop_etl.reading.countries import other_countries
from prisonpop_etl.reading.further import read_further
from prisonpop_etl.reading.result import (
    REJECTED,
    Accepted,
    Doubt,
    InDoubt,
    Kind,
    Outcome,
    Passed,
    Reading,
    Sketch,
    Skipped,
)
from prisonpop_etl.reading.sketches import sketch_of
from prisonpop_etl.reading.tables.candidates import Interpreted, interpret
from prisonpop_etl.reading.tables.dating import ReportDates
from prisonpop_etl.reading.tables.evidence import weigh
from prisonpop_etl.reading.tables.relevance import Unfamiliar
from prisonpop_etl.reading.tables.scope import Scope, scopes_of
from prisonpop_etl.reading.vocabulary import Vocabulary


def read_report(
    document: Document, name: str, vocabulary: Vocabulary, rulings: Rulings, with_further: bool
) -> Reading:
    contents = find_tables(document)
    dates = ReportDates(contents, document.pages, name)
    scopes = list(
        _ruled(contents, name if document.is_plain_data else "", vocabulary, dates, rulings)
    )
    countries = other_countries(contents, document.pages, vocabulary)
    for scope, country in zip(scopes, countries, strict=True):
        scope.other_country = country
    findings = [finding for scope in scopes for finding in _mend(scope)]
    outcomes = [_outcome(scope, dates) for scope in scopes]
    read = [outcome for outcome in outcomes if isinstance(outcome, Interpreted)]
    torn_from = dict(_pieces_of_faulty_tables(scopes, outcomes)) if document.pdf_pages else {}
    verdicts = dict(zip(read, weigh(read, torn_from), strict=True))
    tables = [verdicts[found] if isinstance(found, Interpreted) else found for found in outcomes]
    sketches = [scope.sketch for scope in scopes]
    for place, why in (unread for page in document.pages for unread in page.unread):
        is_rejected = rulings.get(len(tables) + 1, Ruling()).is_rejected
        doubt = Doubt(place, "", Cause.NO_TEXT, why, [], [])
        tables.append(Passed(place, "", REJECTED) if is_rejected else doubt)
        sketches.append(Sketch(Layout(place)))

    is_export = document.is_plain_data and not any(table.title for table in contents.tables)
    kind: Kind = "open_data" if is_export else "report"
    given = next((ruling.month for ruling in rulings.values() if ruling.month), None)
    reading = Reading(kind, printed_on=dates.printed_on, stated_month=given or dates.month)
    reading.sketches = sketches
    titled = {
        t.month for t, verdict in verdicts.items() if t.month and not isinstance(verdict, Passed)
    }
    if why := _name_against_titles(dates, titled, rulings):
        reading.tables = [_in_doubt_of_month(table, why) for table in tables]
        findings.append(Finding(Code.FILE_REFUSED, say("{cause}.", cause=capitalized(why))))
    else:
        if with_further:
            reading.further, found = read_further(list(zip(scopes, tables, strict=False)), dates)
            findings += found
        reading.set_tables(tables)
    reading.findings += [*findings, *_notes(document, scopes)]
    return reading


def _ruled(
    contents: Contents, name: str, vocabulary: Vocabulary, dates: ReportDates, rulings: Rulings
) -> Iterator[Scope]:
    """Each table's scope, in the words that have been taught for it."""
    by_vocabulary = {vocabulary: scopes_of(contents, name, vocabulary)}
    for index, untaught in enumerate(by_vocabulary[vocabulary]):
        ruling = rulings.get(index + 1, Ruling())
        taught = vocabulary.teaching(ruling.labels)
        if taught not in by_vocabulary:
            by_vocabulary[taught] = scopes_of(contents, name, taught)
        yield replace(
            by_vocabulary[taught][index], ruling=ruling, sketch=sketch_of(untaught, dates)
        )


def _mend(scope: Scope) -> Iterator[Finding]:
    table, left = scope.table, dict(scope.ruling.cells)
    for r, row in enumerate(table.rows if left else ()):
        for c, slot in enumerate(row):
            if (mend := left.get(table.locate(r, c))) and mend.printed == slot.text:
                row[c] = slot._replace(value=mend.value or None, reach=Reach.OWN)
                del left[mend.location]
    for mend in left.values():
        what = say(
            "{location} no longer reads {printed!r}, so it is not mended.",
            location=located(mend.location),
            printed=mend.printed,
        )
        yield Finding(Code.ANSWER_UNUSED, what)


def _outcome(scope: Scope, dates: ReportDates) -> Outcome | Interpreted:
    if scope.ruling.is_rejected:
        return Passed(scope.table.place, scope.name, REJECTED)
    try:
        return interpret(scope, dates)
    except Skipped as why:
        scope.sketch.is_unfamiliar = isinstance(why, Unfamiliar)
        return Passed(scope.table.place, scope.name, text_of(why))
    except InDoubt as why:
        return scope.set_aside(why.cause, text_of(why), [])


def _pieces_of_faulty_tables(
    scopes: list[Scope], outcomes: list[Outcome | Interpreted]
) -> Iterator[tuple[Interpreted, str]]:
    """Where pieces were not joined, the one without the totals may be misread as well."""
    for (first, one), (second, other) in pairwise(zip(scopes, outcomes, strict=True)):
        if second.table.title in ([], first.table.title):
            for piece, rest, scope in ((one, other, second), (other, one, first)):
                is_faulty = rest.fault if isinstance(rest, Interpreted) else isinstance(rest, Doubt)
                if is_faulty and isinstance(piece, Interpreted):
                    yield piece, scope.table.place


def _name_against_titles(dates: ReportDates, titled: set[date], rulings: Rulings) -> str:
    is_settled = any(ruling.month or Cause.MONTH in ruling.waived for ruling in rulings.values())
    if is_settled or not dates.named or not titled or dates.named in titled:
        return ""
    return say(
        "its dates contradict each other: its name says {named:%Y-%m} and its titles "
        "say {titled:%Y-%m}",
        named=dates.named,
        titled=max(titled),
    )


def _in_doubt_of_month(table: Outcome, why: str) -> Outcome:
    if isinstance(table, Passed):
        return table
    figures = table.observations if isinstance(table, Accepted) else table.best_reading
    return Doubt(table.place, table.title, Cause.MONTH, why, table.grid or [], figures)


def _notes(document: Document, scopes: list[Scope]) -> Iterator[Finding]:
    if unfamiliar := [located(scope.table.place) for scope in scopes if scope.sketch.is_unfamiliar]:
        what = say(
            "Skipped tables whose subject is unknown, at {listed}.", listed=first_few(unfamiliar)
        )
        yield Finding(Code.READING_NOTE, what)
    if hidden := sum(grid.hidden for grid in document.grids):
        yield Finding(
            Code.READING_NOTE,
            say("{hidden:,} cells that are hidden or struck out were not read.", hidden=hidden),
        )
