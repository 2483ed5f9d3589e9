"""`prisonpop status`."""

from argparse import Namespace
from collections import defaultdict

from duckdb import DuckDBPyConnection

from prisonpop_etl.commands.printing import print_table, printable
from prisonpop_etl.findings import Finding
from prisonpop_etl.folder import WarehouseFolder
from prisonpop_etl.pipeline.freshness import overdue, today_in_bogota
from prisonpop_etl.pipeline.journal import entries
from prisonpop_etl.settings import load_settings
from prisonpop_etl.warehouse.published import open_published

_MARKS = {"reported": "R", "derived": "d", "corrected": "c", "estimated": "e", "imputed": "i"}
_FINDINGS_SHOWN = 30


def run(options: Namespace) -> int:
    folder = WarehouseFolder(options.warehouse)
    with open_published(folder) as connection:
        print(f"Warehouse: {folder.database}")
        entry = next(iter(entries(folder)), None)
        print(f"Last refresh: {entry.describe() if entry else 'not recorded'}")
        [(last_month,)] = connection.sql("SELECT last_month FROM quality.warehouse").fetchall()
        days = load_settings(folder.settings).overdue_after_days
        if not folder.is_demo and (late := overdue(last_month, today_in_bogota(), days)):
            print(late)
        _print_coverage(connection)
        _print_files(connection)
        _print_findings(connection)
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
    files = connection.sql("SELECT name, status, message FROM raw.files ORDER BY name").fetchall()
    set_aside = [file for file in files if file[1] != "read"]
    print(
        f"\nFiles: {len(files) - len(set_aside)} read, {len(set_aside)} set aside whole or in part"
    )
    for name, status, message in set_aside:
        print(printable(f"  {name} ({status}): {message}"))


def _print_findings(connection: DuckDBPyConnection) -> None:
    findings = connection.sql(
        "SELECT severity, message, month, file_name FROM quality.findings"
    ).fetchall()
    print(f"\nFindings: {len(findings)}")
    for finding in findings[:_FINDINGS_SHOWN]:
        print(f"  {printable(Finding(*finding))}")
    if len(findings) > _FINDINGS_SHOWN:
        print('  For the rest: prisonpop sql "FROM quality.findings"')
