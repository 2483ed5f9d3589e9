"""`prisonpop status`."""

from argparse import Namespace
from collections import Counter, defaultdict

from duckdb import DuckDBPyConnection

from prisonpop_etl.commands.printing import print_table, printable
from prisonpop_etl.domain.findings import finding_line
from prisonpop_etl.domain.questions import about_open
from prisonpop_etl.stages.receipt import overdue_in
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.journal import entries
from prisonpop_etl.warehouse.published import open_published, open_questions

_MARKS = {"reported": "R", "derived": "d", "corrected": "c", "estimated": "e", "imputed": "i"}
_FINDINGS_SHOWN = 30


def run(options: Namespace) -> int:
    folder = WarehouseFolder(options.warehouse)
    with open_published(folder) as connection:
        print(f"Warehouse: {folder.database}")
        entry = next(iter(entries(folder)), None)
        print(f"Last refresh: {entry.describe() if entry else 'not recorded'}")
        [(last_month,)] = connection.sql("SELECT last_month FROM quality.warehouse").fetchall()
        if late := overdue_in(folder, last_month):
            print(late)
        _print_coverage(connection)
        _print_files(connection)
        _print_findings(connection)
        if (count := open_questions(connection)) is not None:
            print(f"\n{about_open(count)}")
    return 0


def _print_coverage(connection: DuckDBPyConnection) -> None:
    coverage = connection.sql("FROM quality.coverage")
    names = coverage.columns[1:]
    years: dict[int, list[list[str]]] = defaultdict(lambda: [["."] * 12 for _ in names])
    for month, *provenances in coverage.fetchall():
        for marks, provenance in zip(years[month.year], provenances, strict=True):
            marks[month.month - 1] = _MARKS.get(provenance, ".")
    legend = ", ".join(f"{mark} {name}" for name, mark in _MARKS.items())
    print(f"\nCoverage, January to December ({legend}, . missing)")
    print_table(["year", *names], [[year, *map("".join, marks)] for year, marks in years.items()])


def _print_files(connection: DuckDBPyConnection) -> None:
    files = connection.sql(
        "SELECT name, status, message, sha256 FROM raw.files "
        "WHERE kind IS DISTINCT FROM 'zip' OR status NOT IN ('read', 'partial') "
        "ORDER BY name, recency"
    ).fetchall()
    counts = Counter(status for _, status, _, _ in files)
    taken_out = "".join(f", {counts[s]} {s}" for s in ("withdrawn", "superseded") if counts[s])
    set_aside = counts["partial"] + counts["refused"]
    print(f"\nFiles: {counts['read']} read, {set_aside} set aside whole or in part{taken_out}")
    for name, status, message, sha256 in files:
        if status != "read":
            print(printable(f"  {name} ({status}): {message} [{sha256[:12]}]"))


def _print_findings(connection: DuckDBPyConnection) -> None:
    """Everything that is set aside, and the first of the rest."""
    findings = connection.sql(
        "SELECT severity, message, month, file_name FROM quality.findings"
    ).fetchall()
    set_aside = sum(severity == "error" for severity, *_ in findings)
    print(f"\nFindings: {len(findings)}")
    shown = max(set_aside, _FINDINGS_SHOWN)
    for finding in findings[:shown]:
        print(f"  {printable(finding_line(*finding))}")
    if len(findings) > shown:
        print('  For the rest: prisonpop sql "FROM quality.findings"')
