"""Reads one table: its figures, checked against its totals, or the reason why not."""

from dataclasses import dataclass, field
from datetime import date

from prisonpop_etl.domain.findings import Code, Finding, first_few
from prisonpop_etl.domain.observations import Observation
from prisonpop_etl.reading.result import Refused, Skipped
from prisonpop_etl.reading.tables.doubts import doubt_about
from prisonpop_etl.reading.tables.entries import EntryBuilder
from prisonpop_etl.reading.tables.finest_cells import known_entries, to_observations
from prisonpop_etl.reading.tables.nesting import nestings
from prisonpop_etl.reading.tables.relevance import unknown_labels
from prisonpop_etl.reading.tables.table import Table
from prisonpop_etl.reading.tables.totals import Checker
from prisonpop_etl.reading.tables.verdict import (
    distrust_guessed_labels,
    judge,
    require_even_columns,
    require_even_rows,
    unmapped_label,
)


@dataclass
class Interpreted:
    table: Table
    observations: list[Observation]
    checks: int
    has_own_dates: bool
    doubt: str  # why it is believed only if another table confirms it
    findings: list[Finding] = field(default_factory=list)


def interpret(table: Table, default_month: date | None) -> Interpreted:
    """Raises Skipped if the table is about something else, and Refused if it cannot be trusted."""
    context = table.context
    context.check_subject()
    columns, rows = table.columns_and_rows()
    options = nestings(rows)
    survey = EntryBuilder(columns, options[0], context, None)
    context.check_subject(survey.has_populations, survey.has_shares)
    unknown = unknown_labels(table, columns, options[0])
    month = default_month if survey.has_own_dates else context.month() or default_month
    if month is None and not survey.has_own_dates:
        raise Refused(
            "nothing says which month it is of. Put the month in the file's name, as 2023-03"
        )

    if month and not survey.has_own_dates:
        context.require_month_fits(month)
    require_even_rows(options[0])
    require_even_columns(columns)
    results = []
    for option in options:
        entries = EntryBuilder(columns, option, context, month).entries()
        results.append(Checker(entries, context.mentions_third_status).check())
        if not results[-1].mismatches:
            break
    checked = min(results, key=lambda result: len(result.mismatches))
    findings = judge(checked, unknown)
    bad_months = {mismatch.total.key.month for mismatch in checked.mismatches}
    known = known_entries(checked)
    if blanks := len(checked.finest) - len(known):
        findings.append(
            Finding(Code.READING_NOTE, f"{blanks} blank cells are taken as unknown, not zero")
        )
    finest = [entry for entry in known if entry.key.month not in bad_months]
    totals = [entry for entry in checked.totals if entry.key.month not in bad_months]
    if not finest:
        raise Skipped("it has no counts of people held inside INPEC's establishments")
    distrust_guessed_labels(finest, totals, context.vocabulary)
    if unmapped := sorted({label for entry in finest if (label := unmapped_label(entry))}):
        labels = first_few(list(map(repr, unmapped)), 10)
        message = f"unknown offence labels are kept as they are: {labels}"
        findings.append(Finding(Code.OFFENCE_UNKNOWN, message))
    observations = to_observations(table.name, finest, totals, checked)
    if finest[0].key.establishment and not any(o.key.establishment for o in observations):
        findings.append(
            Finding(Code.READING_NOTE, "its establishments have no codes, so only sums are kept")
        )
    doubt = doubt_about(context, survey.dimensions)
    return Interpreted(table, observations, checked.checks, survey.has_own_dates, doubt, findings)
