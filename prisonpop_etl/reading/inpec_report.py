"""Reads every table of a report, and has the evidence decide which of them to accept."""

from prisonpop_etl.domain.findings import Code, Finding, first_few
from prisonpop_etl.extract.documents import Document
from prisonpop_etl.extract.tables.finder import find_tables
from prisonpop_etl.reading.result import (
    Cause,
    Doubt,
    InDoubt,
    Kind,
    Outcome,
    Passed,
    Reading,
    Skipped,
)
from prisonpop_etl.reading.tables.candidates import Interpreted, interpret
from prisonpop_etl.reading.tables.dating import ReportDates
from prisonpop_etl.reading.tables.evidence import weigh
from prisonpop_etl.reading.tables.relevance import Unfamiliar
from prisonpop_etl.reading.tables.scope import scopes_of
from prisonpop_etl.reading.vocabulary import Vocabulary


def read_report(document: Document, name: str, vocabulary: Vocabulary) -> Reading:
    contents = find_tables(document)
    dates = ReportDates(contents, document.pages, name)
    outcomes: list[Outcome | Interpreted] = []
    unfamiliar = []
    for scope in scopes_of(contents, name if document.is_plain_data else "", vocabulary):
        table = scope.table
        try:
            outcomes.append(interpret(scope, dates))
        except Skipped as why:
            outcomes.append(Passed(table.place, scope.name, str(why)))
            unfamiliar += [table.place] * isinstance(why, Unfamiliar)
        except InDoubt as why:
            outcomes.append(scope.set_aside(why.cause, str(why), []))
    read = [outcome for outcome in outcomes if isinstance(outcome, Interpreted)]
    verdicts = dict(zip(read, weigh(read), strict=True))
    dates.require_name_fits(
        {t.month for t, verdict in verdicts.items() if t.month and not isinstance(verdict, Passed)}
    )

    is_export = document.is_plain_data and not any(table.title for table in contents.tables)
    kind: Kind = "open_data" if is_export else "report"
    reading = Reading(kind, printed_on=dates.printed_on, stated_month=dates.month)
    unread = [unread for page in document.pages for unread in page.unread]
    reading.set_tables(
        [verdicts[found] if isinstance(found, Interpreted) else found for found in outcomes]
        + [Doubt(place, "", Cause.NO_TEXT, why, [], []) for place, why in unread]
    )
    if unfamiliar:
        message = f"Skipped tables whose subject is unknown, at {first_few(unfamiliar)}."
        reading.findings.append(Finding(Code.READING_NOTE, message))
    if hidden := sum(grid.hidden for grid in document.grids):
        message = f"{hidden:,} cells that are hidden or struck out were not read."
        reading.findings.append(Finding(Code.READING_NOTE, message))
    return reading
