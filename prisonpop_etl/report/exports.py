"""The warehouse as an Excel workbook, CSV or Parquet files, or a data dictionary."""

import csv
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from duckdb import DuckDBPyConnection
from xlsxwriter import Workbook

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.report.spreadsheet_text import csv_cell
from prisonpop_etl.warehouse.sql_files import literal, sql_files

_ALSO = ("quality.findings", "quality.coverage", "quality.warehouse", "raw.files")
_EXCEL_ROWS = 1_048_575
_SHARES = ("overcrowding", "share", "coverage_", "yearly_change", "conviction_rate")
_DICTIONARY = """
SELECT schema_name || '.' || table_name AS name, about.comment,
    column_name, data_type, columns.comment
FROM duckdb_columns() AS columns
JOIN (SELECT schema_name, table_name, comment FROM duckdb_tables()
    UNION ALL SELECT schema_name, view_name, comment FROM duckdb_views()) AS about
    USING (schema_name, table_name)
ORDER BY name, column_index
"""


def _exported(connection: DuckDBPyConnection) -> list[str]:
    """A warehouse of an earlier release lacks some."""
    present = {name for name, *_ in connection.sql(_DICTIONARY).fetchall()}
    wanted = (n for n in sql_files() if n.startswith(("core.", "projections.")) or n in _ALSO)
    return [name for name in wanted if name in present]


def _prefix(connection: DuckDBPyConnection) -> str:
    return (
        "SIMULATED-" if connection.sql("FROM quality.warehouse WHERE simulated").fetchall() else ""
    )


def _dictionary(connection: DuckDBPyConnection) -> list[tuple[str, ...]]:
    return [row for row in connection.sql(_DICTIONARY).fetchall() if row[0] in sql_files()]


def _to_excel(connection: DuckDBPyConnection, folder: Path) -> Iterator[Path]:
    path = folder / f"{_prefix(connection)}prisonpop.xlsx"
    options = {
        "strings_to_formulas": False,
        "strings_to_urls": False,
        "constant_memory": True,
        "default_date_format": "yyyy-mm",
    }
    sheets = {name: name.partition(".")[2][:31] for name in _exported(connection)}
    with path.open("wb") as file, Workbook(file, options) as workbook:
        bold = workbook.add_format({"bold": True, "font_color": "white", "bg_color": "#17405c"})
        whole, decimal, share = (
            workbook.add_format({"num_format": form}) for form in ("#,##0", "#,##0.0##", "0.0%")
        )

        def add_sheet(name: str, columns: dict[str, str], rows: list[tuple[object, ...]]) -> None:
            if len(rows) > _EXCEL_ROWS:
                raise UserError(f"{name} has more rows than Excel takes. Use --format parquet.")
            sheet = workbook.add_worksheet(name)
            for index, (column, kind) in enumerate(columns.items()):
                form = {
                    "BIGINT": whole,
                    "DOUBLE": share if any(s in column for s in _SHARES) else decimal,
                }.get(kind)
                longest = max(
                    (len(str(row[index])) for row in rows[:200] if kind == "VARCHAR"), default=9
                )
                sheet.set_column(index, index, min(max(longest, len(column)) + 3, 70), form)
            sheet.write_row(0, 0, list(columns), bold)
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, len(rows), len(columns) - 1)
            for number, row in enumerate(rows, start=1):
                for index, value in enumerate(row):
                    # write() would still take `{=...}` for an array formula.
                    (sheet.write_string if isinstance(value, str) else sheet.write)(
                        number, index, value
                    )

        headings = dict.fromkeys(
            ("sheet", "table", "about the table", "column", "type", "about the column"), "VARCHAR"
        )
        notice: list[tuple[object, ...]] = [
            ("", "", "THE FIGURES ARE SIMULATED.", "", "", "")
        ] * bool(_prefix(connection))
        add_sheet(
            "dictionary",
            headings,
            notice
            + [(sheets[row[0]], *row) for row in _dictionary(connection) if row[0] in sheets],
        )
        for name, sheet_name in sheets.items():
            table = connection.sql(f"FROM {name}")
            add_sheet(
                sheet_name,
                dict(zip(table.columns, map(str, table.types), strict=True)),
                table.fetchall(),
            )
    yield path


def _to_csv(connection: DuckDBPyConnection, folder: Path) -> Iterator[Path]:
    for name in _exported(connection):
        path, table = folder / f"{_prefix(connection)}{name}.csv", connection.sql(f"FROM {name}")
        with path.open("w", encoding="utf-8-sig", newline="") as file:  # the mark is for Excel
            csv.writer(file).writerows(
                [table.columns, *(map(csv_cell, row) for row in table.fetchall())]
            )
        yield path


def _to_parquet(connection: DuckDBPyConnection, folder: Path) -> Iterator[Path]:
    for name in _exported(connection):
        path = folder / f"{_prefix(connection)}{name}.parquet"
        connection.execute(f"COPY (FROM {name}) TO {literal(path)} (FORMAT parquet)")
        yield path


def _to_dictionary(connection: DuckDBPyConnection, folder: Path) -> Iterator[Path]:
    lines = [
        "# Data dictionary",
        "",
        "Made by `prisonpop export --format dictionary` from the database's own descriptions.",
    ]
    for (name, about), columns in groupby(_dictionary(connection), lambda row: row[:2]):
        lines += ["", f"## {name}", "", about, "", "| column | type | meaning |", "|---|---|---|"]
        lines += [f"| `{column}` | {kind} | {meaning} |" for _, _, column, kind, meaning in columns]
    (path := folder / "dictionary.md").write_text("\n".join(lines) + "\n", encoding="utf-8")
    yield path


EXPORTERS = {
    "xlsx": _to_excel,
    "csv": _to_csv,
    "parquet": _to_parquet,
    "dictionary": _to_dictionary,
}
