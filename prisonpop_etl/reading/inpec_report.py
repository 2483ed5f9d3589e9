"""Reads every table of a report, and settles which month the report is of."""

from collections import Counter
from collections.abc import Iterator
from datetime import date
from pathlib import PurePosixPath

from prisonpop_etl.domain.findings import Code, Finding, first_few
from prisonpop_etl.reading.dates import Mention, find_dates, last_days, lone_parts
from prisonpop_etl.reading.grid import Document
from prisonpop_etl.reading.result import Kind, Reading, Refused, Skipped, TableOutcome
from prisonpop_etl.reading.tables.agreement import disagreements
from prisonpop_etl.reading.tables.interpreter import Interpreted, interpret
from prisonpop_etl.reading.tables.relevance import Unfamiliar
from prisonpop_etl.reading.tables.sheet import holds_figures, line_of
from prisonpop_etl.reading.tables.table import Table, find_tables
from prisonpop_etl.reading.vocabulary import Vocabulary

_OPENING_ROWS = 40


def read_report(document: Document, name: str, vocabulary: Vocabulary) -> Reading:
    tables = list(find_tables(document, vocabulary))
    mentions = [
        mention for line in _opening_lines(document, vocabulary) for mention in find_dates(line)[0]
    ]
    stated = Counter(m.as_month for m in mentions if m.as_month and not m.is_print_date)
    stated = stated or _stated_in_parts(mentions)
    named = _month_in_name(name)
    default_month = _month_of_report(stated, named)

    outcomes: dict[int, Interpreted | Refused | Skipped] = {}
    for position, table in enumerate(tables):
        try:
            outcomes[position] = interpret(table, default_month)
        except (Refused, Skipped) as cause:
            outcomes[position] = cause
    read = {
        position: found for position, found in outcomes.items() if isinstance(found, Interpreted)
    }
    _check_name(named, list(read.values()))
    # A report printed before its month ended was counted no later than that.
    days = last_days(m for m in mentions if m.says_printed or not stated)
    days |= last_days(m for m in mentions if not m.is_print_date)
    for found in read.values():
        _add_days(found, days | found.table.context.days_counted())
    for index, disagreement in disagreements(list(read.values())).items():
        outcomes[list(read)[index]] = Refused(disagreement)

    is_export = document.is_plain_data and not any(table.pieces[0].block.title for table in tables)
    kind: Kind = "open_data" if is_export else "report"
    reading = Reading(kind, printed_on=_print_date(mentions), stated_month=default_month)
    reading.findings += [Finding(Code.PART_REFUSED, problem) for problem in document.problems]
    for position, outcome in outcomes.items():
        _record(reading, tables[position], outcome)
    unfamiliar = [
        tables[p].place for p, outcome in outcomes.items() if isinstance(outcome, Unfamiliar)
    ]
    if unfamiliar:
        message = f"Skipped tables whose subject is unknown, at {first_few(unfamiliar)}."
        reading.findings.append(Finding(Code.READING_NOTE, message))
    if not reading.observations and not reading.errors:
        reasons = first_few([f"{table.place}: {table.detail}" for table in reading.tables], 2)
        message = "It has no table of people held inside INPEC's establishments"
        reading.findings.append(
            Finding(Code.FILE_REFUSED, f"{message} ({reasons})." if reasons else f"{message}.")
        )
    return reading


def _add_days(table: Interpreted, days: dict[date, date]) -> None:
    if days:
        table.observations = [
            found._replace(as_of=found.as_of or days.get(found.key.month))
            for found in table.observations
        ]


def _record(reading: Reading, table: Table, outcome: Interpreted | Refused | Skipped) -> None:
    subject = f"The table at {table.place}" + (f" ({table.name})" if table.name else "")
    if isinstance(outcome, Skipped):
        reading.tables.append(TableOutcome(table.place, table.name, "skipped", str(outcome)))
    elif isinstance(outcome, Refused):
        reading.tables.append(TableOutcome(table.place, table.name, "refused", str(outcome)))
        reading.findings.append(Finding(Code.PART_REFUSED, f"{subject} is set aside: {outcome}."))
    else:
        months = sorted({found.key.month for found in outcome.observations})
        period = " to ".join(dict.fromkeys(f"{month:%Y-%m}" for month in (months[0], months[-1])))
        count = sum(not found.is_total for found in outcome.observations)
        checked = f"{outcome.checks:,} sums checked" if outcome.checks else "no totals to check"
        reading.tables.append(
            TableOutcome(table.place, table.name, "read", f"{count:,} figures, {period}, {checked}")
        )
        reading.observations += outcome.observations
        reading.findings += [f._replace(what=f"{subject}: {f.what}.") for f in outcome.findings]


def _opening_lines(document: Document, vocabulary: Vocabulary) -> Iterator[str]:
    """A PDF's cover and running headings, or each sheet down to its first table."""
    yield from document.front_matter
    for grid in document.grids if not document.front_matter else ():
        for row, cells in enumerate(grid.rows[:_OPENING_ROWS]):
            if holds_figures(cells, vocabulary) or len(cells) - cells.count(None) > 4:
                break
            yield line_of(grid, row)


def _stated_in_parts(mentions: list[Mention]) -> Counter[date]:
    """A year on one line and a month on another."""
    years, months = lone_parts(mentions)
    return Counter([date(min(years), min(months), 1)] if len(years) == len(months) == 1 else [])


def _month_of_report(stated: Counter[date], named: date | None) -> date | None:
    """The month that the opening lines mostly state, or else the one of them in the file's name."""
    for month, count in stated.most_common(1):
        if count > 2 * (stated.total() - count):
            return month
    return named if named in stated or not stated else None


def _month_in_name(name: str) -> date | None:
    """A last resort, and a witness. A name with an early day in it gives the date of a download."""
    mentions = find_dates(PurePosixPath(name).name.replace("+", " "))[0]
    months = {m.as_month for m in mentions if m.as_month and (m.day is None or m.day >= 28)}
    return months.pop() if len(months) == 1 else None


def _check_name(named: date | None, tables: list[Interpreted]) -> None:
    titled = {table.observations[0].key.month for table in tables if not table.has_own_dates}
    if named and titled and named not in titled:
        raise Refused(
            f"Its dates contradict each other: its name says {named:%Y-%m} and its titles say "
            f"{max(titled):%Y-%m}. Find out which month it is of, then mend the name or the titles."
        )


def _print_date(mentions: list[Mention]) -> date | None:
    printed = (m.whole_date or m.as_month for m in mentions if m.is_print_date)
    return max(filter(None, printed), default=None)
