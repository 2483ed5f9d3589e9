"""The warehouse as an Excel workbook, CSV or Parquet files, or a data dictionary."""

import csv
from collections.abc import Iterator
from pathlib import Path

from duckdb import DuckDBPyConnection
from xlsxwriter import Workbook

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.texts import Text, language, say
from prisonpop_etl.report.dictionary import as_markdown, described_columns, heading_of
from prisonpop_etl.report.spreadsheet_text import csv_cell, spanish_csv_cell
from prisonpop_etl.warehouse.sql_files import literal, sql_files

_ALSO = ("quality.findings", "quality.coverage", "quality.warehouse", "raw.files")
_EXCEL_ROWS = 1_048_575
_SHARES = ("overcrowding", "share", "coverage_", "yearly_change", "conviction_rate")
_OF_DICTIONARY = [
    *(say("sheet"), say("table"), say("about the table")),
    *(say("column"), say("type"), say("about the column")),
]


def _exported(connection: DuckDBPyConnection) -> list[str]:
    """An earlier release's warehouse lacks some."""
    held = {column.table for column in described_columns(connection)}
    wanted = (n for n in sql_files() if n.startswith(("core.", "projections.")) or n in _ALSO)
    return [name for name in wanted if name in held]


def _prefix(connection: DuckDBPyConnection) -> str:
    return (
        "SIMULATED-" if connection.sql("FROM quality.warehouse WHERE simulated").fetchall() else ""
    )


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

        def add_sheet(
            name: str, columns: dict[str, str], headings: list[Text], rows: list[tuple[object, ...]]
        ) -> None:
            if len(rows) > _EXCEL_ROWS:
                raise UserError(
                    say("{name} has more rows than Excel takes. Use --format parquet.", name=name)
                )
            sheet, shown = workbook.add_worksheet(name), [heading.shown for heading in headings]
            for index, (column, kind) in enumerate(columns.items()):
                form = {
                    "BIGINT": whole,
                    "DOUBLE": share if any(s in column for s in _SHARES) else decimal,
                }.get(kind)
                longest = max(
                    (len(str(row[index])) for row in rows[:200] if kind == "VARCHAR"), default=9
                )
                sheet.set_column(index, index, min(max(longest, len(shown[index])) + 3, 70), form)
            sheet.write_row(0, 0, shown, bold)
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, len(rows), len(columns) - 1)
            for number, row in enumerate(rows, start=1):
                for index, value in enumerate(row):
                    # write() would still take `{=...}` for an array formula.
                    (sheet.write_string if isinstance(value, str) else sheet.write)(
                        number, index, value
                    )

        notice: list[tuple[object, ...]] = [
            ("", "", say("THE FIGURES ARE SIMULATED.").shown, "", "", "")
        ] * bool(_prefix(connection))
        described: list[tuple[object, ...]] = [
            (sheets[table], table, about.shown, column, kind, meaning.shown)
            for table, about, column, kind, meaning in described_columns(connection)
            if table in sheets
        ]
        texts: dict[str, str] = dict.fromkeys(_OF_DICTIONARY, "VARCHAR")
        add_sheet(say("dictionary").shown, texts, _OF_DICTIONARY, notice + described)
        for name, sheet_name in sheets.items():
            table = connection.sql(f"FROM {name}")
            add_sheet(
                sheet_name,
                dict(zip(table.columns, map(str, table.types), strict=True)),
                [heading_of(column) for column in table.columns],
                table.fetchall(),
            )
    yield path


def _to_csv(connection: DuckDBPyConnection, folder: Path, code: str) -> Iterator[Path]:
    """Excel in Spanish takes a comma for the decimal mark, and so a semicolon between cells."""
    delimiter, cell = (";", spanish_csv_cell) if code == "es" else (",", csv_cell)
    for name in _exported(connection):
        path, table = folder / f"{_prefix(connection)}{name}.csv", connection.sql(f"FROM {name}")
        with path.open("w", encoding="utf-8-sig", newline="") as file:  # the mark is for Excel
            csv.writer(file, delimiter=delimiter).writerows(
                [table.columns, *(map(cell, row) for row in table.fetchall())]
            )
        yield path


def _to_parquet(connection: DuckDBPyConnection, folder: Path) -> Iterator[Path]:
    for name in _exported(connection):
        path = folder / f"{_prefix(connection)}{name}.parquet"
        connection.execute(f"COPY (FROM {name}) TO {literal(path)} (FORMAT parquet)")
        yield path


def _to_dictionary(connection: DuckDBPyConnection, folder: Path, code: str) -> Iterator[Path]:
    path = folder / ("dictionary.es.md" if code == "es" else "dictionary.md")
    path.write_text(as_markdown(described_columns(connection), code), encoding="utf-8")
    yield path


def export(
    connection: DuckDBPyConnection, form: str, folder: Path, asked_language: str | None
) -> Iterator[Path]:
    """Programs read these files, so a Spanish locale alone adds to them and changes none."""
    if form in ("xlsx", "parquet"):
        yield from (_to_excel if form == "xlsx" else _to_parquet)(connection, folder)
        return
    write = _to_csv if form == "csv" else _to_dictionary
    yield from write(connection, folder, asked_language or "en")
    if not asked_language and language() == "es":
        beside = folder / "excel" if form == "csv" else folder
        beside.mkdir(exist_ok=True)
        yield from write(connection, beside, "es")
