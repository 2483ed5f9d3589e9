"""Keeps what analysts make in the published file, even if they have it open during a swap.

A connection that is open for writing stays on the old file. That file is kept until they close it,
and a later refresh brings over what they changed in it.
"""

import json
import logging
import os
import shutil
from collections.abc import Collection
from datetime import UTC, datetime
from pathlib import Path

import duckdb

from prisonpop_etl.disk import write_atomically
from prisonpop_etl.warehouse.tables import literal

log = logging.getLogger(__name__)
Digests = dict[str, str]


def log_of(database: Path) -> Path:
    return Path(f"{database}.wal")


def discard(database: Path) -> None:
    database.unlink(missing_ok=True)
    log_of(database).unlink(missing_ok=True)


def copy_with_log(database: Path, copy: Path, write_ahead_log: Path | None) -> bool:
    """Makes a self-contained copy, whoever holds the lock. Returns False if it cannot be opened."""
    discard(copy)
    shutil.copyfile(database, copy)
    if write_ahead_log and write_ahead_log.exists():
        shutil.copyfile(write_ahead_log, log_of(copy))
    try:
        with duckdb.connect(copy) as connection:
            connection.execute("CHECKPOINT")
    except duckdb.Error as error:
        if "space left" in str(error) or "too large" in str(error):
            raise
        discard(copy)
        return False
    return True


def is_open_for_writing(database: Path) -> bool:
    if os.name != "posix":
        return False  # there the swap itself fails while the file is open
    import fcntl

    with database.open("rb") as handle:
        try:
            fcntl.lockf(handle, fcntl.LOCK_SH | fcntl.LOCK_NB)
        except OSError:
            return True
    return False


def digests_of(
    connection: duckdb.DuckDBPyConnection, catalog: str, ours: Collection[str]
) -> Digests:
    """Of each table that is not the pipeline's, by its quoted name."""
    listed = "SELECT schema_name, table_name FROM duckdb_tables() WHERE database_name = ?"
    names = [
        _quoted(*parts)
        for parts in connection.execute(listed, [catalog]).fetchall()
        if ".".join(parts) not in ours
    ]
    contents = "SELECT count(*), sum(hash(entire)) FROM {}.{} AS entire"
    return {
        name: str(connection.execute(contents.format(catalog, name)).fetchall()) for name in names
    }


class Superseded:
    """Files that were swapped out while they might still change."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def closed(self) -> list[Path]:
        return [
            path for path in sorted(self._folder.glob("*.duckdb")) if not is_open_for_writing(path)
        ]

    def keep(self, database: Path) -> Path:
        """Under a second name for the same file, so that its holder's writes go on reaching it."""
        self._folder.mkdir(exist_ok=True)
        kept = self._folder / f"{datetime.now(UTC):%Y%m%dT%H%M%S%f}.duckdb"
        try:
            kept.hardlink_to(database)
        except OSError:
            shutil.copyfile(database, kept)
        if log_of(database).exists():
            log_of(database).replace(log_of(kept))
        return kept

    def note_carried(self, kept: Path, digests: Digests) -> None:
        write_atomically(kept.with_suffix(".json"), json.dumps(digests).encode())

    def release(self, kept: Path) -> None:
        discard(kept)
        kept.with_suffix(".json").unlink(missing_ok=True)

    def recover(
        self,
        kept: Path,
        stray_log: Path | None,
        draft: duckdb.DuckDBPyConnection,
        scratch: Path,
        ours: Collection[str],
    ) -> bool:
        """Copies into the draft what changed in `kept` since the swap. Returns whether all did."""
        if not any(
            copy_with_log(kept, scratch, found)
            for found in (stray_log or log_of(kept), log_of(kept))
        ):
            return False
        noted = kept.with_suffix(".json")
        carried: Digests = json.loads(noted.read_bytes()) if noted.exists() else {}
        draft.execute(f"ATTACH {literal(scratch)} AS earlier (READ_ONLY)")
        try:
            current = digests_of(draft, "draft", ours)
            for name, digest in digests_of(draft, "earlier", ours).items():
                if digest not in (carried.get(name), current.get(name)):
                    # Changed on both sides: neither version may be lost.
                    is_contested = name in current and current[name] != carried.get(name)
                    target = f'{name[:-1]}_{kept.stem[:15]}"' if is_contested else name
                    schema = name.partition('"."')[0] + '"'
                    draft.execute(f"CREATE SCHEMA IF NOT EXISTS draft.{schema}")
                    draft.execute(f"CREATE OR REPLACE TABLE draft.{target} AS FROM earlier.{name}")
                    log.info("Recovered %s, which was written during an earlier refresh.", target)
            views = (
                "SELECT schema_name, view_name, sql FROM duckdb_views() WHERE "
                "database_name = ? AND NOT internal"
            )
            present = {row[:2] for row in draft.execute(views, ["draft"]).fetchall()}
            for *parts, sql in draft.execute(views, ["earlier"]).fetchall():
                if tuple(parts) not in present and ".".join(parts) not in ours:
                    draft.execute(sql)
        except duckdb.Error as error:
            log.warning("Some of an analyst's work stays in %s: %s", kept, error)
            return False
        finally:
            draft.execute("DETACH earlier")
            discard(scratch)
        return True


def _quoted(*parts: str) -> str:
    return ".".join('"' + part.replace('"', '""') + '"' for part in parts)
