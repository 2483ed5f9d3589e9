"""Copies the staged tables into a new file, and swaps it in at one stroke."""

from pathlib import Path

from prisonpop_etl.disk import move_into_place
from prisonpop_etl.warehouse.staging import Staging
from prisonpop_etl.warehouse.tables import SCHEMAS, Table, literal

# Analysts' tools lag, and DuckDB 1.1 cannot open a file in the default format of later versions.
_STORAGE_VERSION = "v1.0.0"


def publish(staging: Staging, tables: list[Table], draft: Path, database: Path) -> None:
    """`tables` are in an order in which each view follows what it reads."""
    try:
        _write_draft(staging, tables, draft)
        move_into_place(draft, database)
    finally:
        _discard(draft)


def _write_draft(staging: Staging, tables: list[Table], draft: Path) -> None:
    _discard(draft)
    with staging.connection.cursor() as cursor:
        cursor.execute(f"ATTACH {literal(draft)} AS draft (STORAGE_VERSION '{_STORAGE_VERSION}')")
        try:
            cursor.execute("USE draft; BEGIN")
            for schema in SCHEMAS:
                cursor.execute(f"CREATE SCHEMA {schema}")
            for table in tables:
                copy = f"CREATE TABLE {table.name} AS FROM staging.{table.name}"
                cursor.execute(table.sql if table.kind == "VIEW" else copy)
                comments = {f"{table.kind} {table.name}": table.description}
                for column in staging.columns(table.name):
                    comments[f'COLUMN {table.name}."{column}"'] = table.describe(column)
                for subject, text in comments.items():
                    cursor.execute(f"COMMENT ON {subject} IS {literal(text)}")
            cursor.execute("COMMIT; CHECKPOINT draft")
        finally:
            staging.connection.execute("DETACH draft")


def _discard(draft: Path) -> None:
    draft.unlink(missing_ok=True)
    Path(f"{draft}.wal").unlink(missing_ok=True)
