"""One run's hold on a warehouse folder: its lock, its settings and its staging database."""

import logging
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from filelock import FileLock, Timeout

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.findings import first_few
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import say
from prisonpop_etl.stages.garbage import rare_garbage_collection
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.input_versions import USER_FILES, code_version, version_of_user_file
from prisonpop_etl.storage.settings import Settings, load_settings
from prisonpop_etl.warehouse.building import TableBuilder
from prisonpop_etl.warehouse.ledger import Ledger, Versions
from prisonpop_etl.warehouse.sql_files import sql_files
from prisonpop_etl.warehouse.staging import Staging

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Workspace:
    folder: WarehouseFolder
    settings: Settings
    system: System
    staging: Staging
    ledger: Ledger
    builder: TableBuilder

    def versions_of(self, names: Collection[str]) -> Versions:
        """Of users' files as they are now, and of other assets as they were last built."""
        built = self.ledger.versions
        if missing := [name for name in names if name in sql_files() and name not in built]:
            raise UserError(say("Materialize these first: {listed}.", listed=first_few(missing)))
        return {
            name: version_of_user_file(self.folder, self.settings, name)
            if name in USER_FILES
            else built.get(name)
            for name in names
        }


@contextmanager
def open_workspace(folder: WarehouseFolder) -> Iterator[Workspace]:
    """Waits for any other run on this folder to finish."""
    folder.create()
    lock = FileLock(folder.lock)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        log.info(
            say("Another refresh is using {path}. Waiting for it to finish...", path=folder.root)
        )
        lock.acquire()
    try:
        settings = load_settings(folder.settings)
        staging = Staging(folder.work / "staging.duckdb", code_version())
        with staging.connection, rare_garbage_collection():
            ledger = Ledger(staging)
            builder = TableBuilder(staging, ledger, folder.data_docs)
            try:
                yield Workspace(folder, settings, folder.load_system(), staging, ledger, builder)
            finally:
                builder.write_data_docs()
    finally:
        lock.release()
