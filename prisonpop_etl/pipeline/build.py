"""One run's hold on a warehouse folder: it runs steps, checks them, and publishes."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from filelock import FileLock, Timeout

from prisonpop_etl.bundled import PACKAGE, bundled
from prisonpop_etl.disk import digest_of, digest_of_files, write_atomically
from prisonpop_etl.errors import UserError
from prisonpop_etl.folder import WarehouseFolder
from prisonpop_etl.pipeline import journal
from prisonpop_etl.pipeline.past_projections import store_projections
from prisonpop_etl.pipeline.plan import plan
from prisonpop_etl.pipeline.step import Context, Step
from prisonpop_etl.settings import load_settings
from prisonpop_etl.warehouse import results
from prisonpop_etl.warehouse.publishing import publish
from prisonpop_etl.warehouse.results import CheckResult
from prisonpop_etl.warehouse.staging import Staging
from prisonpop_etl.warehouse.tables import tables

if TYPE_CHECKING:
    from prisonpop_etl.warehouse.validation import Validator

log = logging.getLogger(__name__)


class Build:
    def __init__(self, context: Context) -> None:
        self.context = context
        self._validator: Validator | None = None

    def run(self, step: Step) -> list[CheckResult]:
        """Build and check the step's tables, unless they were built from the same things."""
        staging = self.context.staging
        if not staging.noted_digests().keys() >= set(step.inputs):
            for earlier in plan():  # one asset, materialized before those above it
                if set(earlier.tables) & set(step.inputs):
                    self.run(earlier)
        digests = staging.noted_digests()
        fingerprint = digest_of([digests[table] for table in step.inputs], step.watch(self.context))
        noted = staging.noted_checks(step.name, fingerprint)
        if noted is not None:
            return results.from_json(noted)
        if step.progress:
            log.info("%s...", step.progress)
        output = step.compute(self.context)
        with staging.transaction():
            for table in step.tables:
                staging.create(tables()[table], output.rows.get(table, ()))
            checked = self._check(step)
            findings = output.findings + [f for result in checked for f in result.findings]
            staging.note_step(step.name, fingerprint, results.to_json(checked), findings)
        return checked

    def publish(self) -> bool:
        """Returns False if the published warehouse was already current."""
        # Assets can be materialized one at a time, so first bring every table up to date.
        for step in plan():
            refuse_broken(self.run(step), self.context.folder)
        folder, staging = self.context.folder, self.context.staging
        receipt = folder.work / "published"
        store_projections(self.context)
        if receipt.exists() and receipt.read_bytes() == self._state_of_publication():
            journal.record(folder, "current")
            return False
        log.info("Publishing...")
        ordered = [tables()[name] for step in plan() for name in step.tables]
        publish(staging, ordered, folder.work / "draft.duckdb", folder.database)
        write_atomically(receipt, self._state_of_publication())
        journal.record(folder, "published")
        return True

    def write_data_docs(self) -> None:
        if self._validator:
            self._validator.write_data_docs()

    def _check(self, step: Step) -> list[CheckResult]:
        checked = []
        for table in dict.fromkeys(check.table for check in step.checks):
            if self._validator is None:
                log.info("Loading Great Expectations...")
                from prisonpop_etl.warehouse.validation import Validator

                self._validator = Validator(self.context.folder.data_docs)
            checks = [check for check in step.checks if check.table == table]
            checked += self._validator.validate(checks, self.context.staging.frame)
        return checked

    def _state_of_publication(self) -> bytes:
        database, staging = self.context.folder.database, self.context.staging
        file = database.exists() and (database.stat().st_size, database.stat().st_mtime_ns)
        return digest_of(
            staging.noted_digests(), staging.query("FROM ledger.version"), file
        ).encode()


def refuse_broken(checked: list[CheckResult], folder: WarehouseFolder) -> None:
    for result in checked:
        if result.blocks and not result.passed:
            raise UserError(
                f"{result.table} fails its check '{result.name}' in {result.offending_count} rows, "
                f"so nothing is published. See {folder.data_docs / 'index.html'}.\n"
                f"{result.offending_rows}"
            )


@contextmanager
def open_build(folder: WarehouseFolder) -> Iterator[Build]:
    """Waits for any other run on this folder to finish."""
    settings = load_settings(folder.settings)
    folder.create()
    lock = FileLock(folder.work / "lock")
    try:
        lock.acquire(blocking=False)
    except Timeout:
        log.info("Another refresh is using %s. Waiting for it to finish...", folder.root)
        lock.acquire()
    try:
        code_version = digest_of_files(PACKAGE, bundled("sql"), bundled("expectations"))
        staging = Staging(folder.work / "staging.duckdb", code_version)
        build = Build(Context(folder, settings, staging))
        with staging.connection:
            try:
                yield build
            finally:
                build.write_data_docs()
    finally:
        lock.release()
