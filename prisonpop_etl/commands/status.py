"""`prisonpop status`."""

from argparse import Namespace
from collections import Counter, defaultdict

from duckdb import DuckDBPyConnection

from prisonpop_etl.commands.printing import print_table, printable
from prisonpop_etl.domain.questions import about_open
from prisonpop_etl.domain.texts import in_both, joined, say, term
from prisonpop_etl.stages.receipt import overdue_in
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.journal import entries
from prisonpop_etl.warehouse.published import (
    finding_lines,
    open_published,
    open_questions,
    spanish_of,
)

_MARKS = {"reported": "R", "derived": "d", "corrected": "c", "estimated": "e", "imputed": "i"}
_FINDINGS_SHOWN = 30


def run(options: Namespace) -> int:
    folder = WarehouseFolder(options.warehouse)
    with open_published(folder) as connection:
        print(say("Warehouse: {path}", path=folder.database).shown)
        entry = next(iter(entries(folder)), None)
        last = entry.describe() if entry else say("not recorded")
        print(say("Last refresh: {last}", last=last).shown)
        [(last_month,)] = connection.sql("SELECT last_month FROM quality.warehouse").fetchall()
        if late := overdue_in(folder, last_month):
            print(late.shown)
        _print_coverage(connection)
        _print_files(connection)
        _print_findings(connection)
        if (count := open_questions(connection)) is not None:
            print(f"\n{about_open(count).shown}")
    return 0


def _print_coverage(connection: DuckDBPyConnection) -> None:
    coverage = connection.sql("FROM quality.coverage")
    names = coverage.columns[1:]
    years: dict[int, list[list[str]]] = defaultdict(lambda: [["."] * 12 for _ in names])
    for month, *provenances in coverage.fetchall():
        for marks, provenance in zip(years[month.year], provenances, strict=True):
            marks[month.month - 1] = _MARKS.get(provenance, ".")
    legend = joined((joined([mark, term(name)]) for name, mark in _MARKS.items()), ", ")
    print()
    print(say("Coverage, January to December ({legend}, . missing)", legend=legend).shown)
    rows = [[year, *map("".join, marks)] for year, marks in years.items()]
    print_table([say("year"), *map(term, names)], rows)


def _print_files(connection: DuckDBPyConnection) -> None:
    spanish = spanish_of(connection, "raw.files", "message")
    files = connection.sql(
        f"SELECT name, status, sha256, message, {spanish} FROM raw.files "
        "WHERE kind IS DISTINCT FROM 'zip' OR status NOT IN ('read', 'partial') "
        "ORDER BY name, recency"
    ).fetchall()
    counts = Counter(status for _, status, *_ in files)
    set_aside = counts["partial"] + counts["refused"]
    parts = [
        say(
            "Files: {read} read, {set_aside} set aside whole or in part",
            read=counts["read"],
            set_aside=set_aside,
        ),
        say("{count} withdrawn", count=counts["withdrawn"]) if counts["withdrawn"] else "",
        say("{count} superseded", count=counts["superseded"]) if counts["superseded"] else "",
    ]
    print(f"\n{joined(parts, ', ').shown}")
    for name, status, sha256, *message in files:
        if status != "read":
            why = in_both(*message).shown
            print(printable(f"  {name} ({term(status).shown}): {why} [{sha256[:12]}]"))


def _print_findings(connection: DuckDBPyConnection) -> None:
    """Everything that is set aside, and the first of the rest."""
    findings = finding_lines(connection)
    shown = max(sum(line.startswith("error") for line in findings), _FINDINGS_SHOWN)
    print()
    print(say("Findings: {count}", count=len(findings)).shown)
    for finding in findings[:shown]:
        print(f"  {printable(finding)}")
    if len(findings) > shown:
        print(say('  For the rest: prisonpop sql "FROM quality.findings"').shown)
