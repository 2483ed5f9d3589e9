"""Puts the staged tables into a copy of the published file, and swaps that in at one stroke."""

import logging
import shutil
from datetime import UTC, datetime
from pathlib import Path

from duckdb import DuckDBPyConnection

from prisonpop_etl.domain.texts import say
from prisonpop_etl.storage.disk import move_into_place
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.warehouse.analysts_objects import objects_in
from prisonpop_etl.warehouse.revisions import describe_changes
from prisonpop_etl.warehouse.sql_files import SCHEMAS, SqlFile, in_order_of_reading, literal
from prisonpop_etl.warehouse.staging import Staging
from prisonpop_etl.warehouse.superseded import (
    Superseded,
    copy_with_log,
    discard,
    is_open_for_writing,
    log_of,
)

log = logging.getLogger(__name__)
# Analysts' tools lag, and DuckDB 1.1 cannot open a file in the default format of later versions.
_STORAGE_VERSION = "v1.0.0"


def state_of(folder: WarehouseFolder) -> object:
    """Changes whenever someone writes to the published file, or leaves work to recover."""
    files = [folder.database, log_of(folder.database), *Superseded(folder.superseded).closed()]
    return [
        (path.name, path.stat().st_size, path.stat().st_mtime_ns) for path in files if path.exists()
    ]


def publish(staging: Staging, folder: WarehouseFolder) -> list[str]:
    """Returns what changed."""
    tables = in_order_of_reading()
    database, draft = folder.database, folder.work / "draft.duckdb"
    superseded, ours = Superseded(folder.superseded), {table.name for table in tables}
    before = state_of(folder)
    try:
        stray_log = _start_draft(database, draft)
        with staging.connection.cursor() as cursor:
            options = "" if draft.exists() else f"(STORAGE_VERSION '{_STORAGE_VERSION}')"
            cursor.execute(f"ATTACH {literal(draft)} AS draft {options}; USE draft")
            changes = describe_changes(cursor)
            _replace_tables(cursor, staging, tables)
            scratch = folder.work / "recovering.duckdb"
            recovered = [
                kept
                for kept in superseded.closed()
                if superseded.recover(kept, stray_log, cursor, scratch, ours)
            ]
            carried = {key: own.state for key, own in objects_in(cursor, "draft", ours).items()}
            cursor.execute("CHECKPOINT draft; USE staging; DETACH draft")
        is_settled = (
            database.exists() and state_of(folder) == before and not is_open_for_writing(database)
        )
        kept = superseded.keep(database, carried) if database.exists() else None
        try:
            move_into_place(draft, database)
        except OSError:
            if kept:
                superseded.take_back(kept, database)
            raise
    finally:
        discard(draft)
    if kept and is_settled:
        recovered.append(kept)
    for path in recovered:
        superseded.release(path)
    return changes


def _start_draft(database: Path, draft: Path) -> Path | None:
    """Starts from the published file, analysts' work and all. Returns a log that is not its own."""
    discard(draft)
    stray = None
    if database.exists() and copy_with_log(database, draft, log_of(database)):
        return None
    if log_of(database).exists():
        stray = _set_aside(log_of(database))
    if database.exists() and not copy_with_log(database, draft, None):
        _set_aside(database)
    return stray


def _set_aside(path: Path) -> Path:
    kept = path.with_name(f"unreadable-{datetime.now(UTC):%Y%m%dT%H%M%S}-{path.name}")
    shutil.move(path, kept)
    log.warning(say("{path} could not be read, and is kept as {name}.", path=path, name=kept.name))
    return kept


def _replace_tables(cursor: DuckDBPyConnection, staging: Staging, tables: list[SqlFile]) -> None:
    kinds = "SELECT table_schema || '.' || table_name, table_type FROM information_schema.tables"
    for name, kind in cursor.execute(f"{kinds} WHERE table_catalog = 'draft'").fetchall():
        if name in {table.name for table in tables}:
            cursor.execute(f"DROP {'VIEW' if kind == 'VIEW' else 'TABLE'} {name}")
    cursor.execute("CHECKPOINT draft; BEGIN")  # so that the space is used again
    for schema in SCHEMAS:
        cursor.execute(f"CREATE SCHEMA IF NOT EXISTS draft.{schema}")
    for table in tables:
        copy = f"CREATE TABLE {table.name} AS FROM staging.{table.name}"
        cursor.execute(table.sql if table.kind == "VIEW" else copy)
        comments = {f"{table.kind} {table.name}": table.description}
        for column in staging.columns(table.name):
            comments[f'COLUMN {table.name}."{column}"'] = table.describe(column)
        cursor.execute(
            ";".join(f"COMMENT ON {what} IS {literal(text)}" for what, text in comments.items())
        )
    cursor.execute("COMMIT")
