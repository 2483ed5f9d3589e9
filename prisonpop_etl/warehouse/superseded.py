"""Keeps what analysts make in the published file, even if they have it open during a swap.

A connection that is open for writing stays on the old file. That file is kept until they close it,
and a later refresh brings over what they changed in it.
"""

import json
import logging
import os
import shutil
from collections.abc import Collection
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

import duckdb

from prisonpop_etl.domain.texts import say
from prisonpop_etl.storage.disk import write_atomically
from prisonpop_etl.warehouse.analysts_objects import Digests, bring_over_changes
from prisonpop_etl.warehouse.sql_files import literal

log = logging.getLogger(__name__)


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


class Superseded:
    """Files that were swapped out while they might still change."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def closed(self) -> list[Path]:
        return [
            path for path in sorted(self._folder.glob("*.duckdb")) if not is_open_for_writing(path)
        ]

    def keep(self, database: Path, carried: Digests) -> Path:
        """Under a second name for the same file, so that its holder's writes go on reaching it."""
        self._folder.mkdir(exist_ok=True)
        kept = self._folder / f"{datetime.now(UTC):%Y%m%dT%H%M%S%f}.duckdb"
        write_atomically(kept.with_suffix(".json"), json.dumps(carried).encode())
        with suppress(OSError):
            if os.name == "posix":  # elsewhere no swap happens while the file is open
                kept.hardlink_to(database)
        if not kept.exists():
            shutil.copyfile(database, kept)
        if log_of(database).exists():
            try:
                log_of(database).replace(log_of(kept))
            except OSError:
                self.release(kept)
                raise
        return kept

    def take_back(self, kept: Path, database: Path) -> None:
        """The swap was refused, so the published file needs its log again."""
        if log_of(kept).exists():
            log_of(kept).replace(log_of(database))
        self.release(kept)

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
            bring_over_changes(draft, carried, f"_{kept.stem[:15]}", ours)
        except duckdb.Error as error:
            log.warning(
                say("Some of an analyst's work stays in {path}: {cause}", path=kept, cause=error)
            )
            return False
        finally:
            draft.execute("DETACH earlier")
            discard(scratch)
        return True
