"""One run's hold on a warehouse folder: it runs steps, checks them, and publishes."""

import gc
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from typing import TYPE_CHECKING

from filelock import FileLock, Timeout

from prisonpop_etl.bundled import PACKAGE, bundled
from prisonpop_etl.disk import digest_of, digest_of_files, write_atomically
from prisonpop_etl.errors import UserError
from prisonpop_etl.findings import Finding
from prisonpop_etl.folder import WarehouseFolder
from prisonpop_etl.pipeline import journal
from prisonpop_etl.pipeline.freshness import overdue, today_in_bogota
from prisonpop_etl.pipeline.past_projections import store_projections
from prisonpop_etl.pipeline.plan import plan
from prisonpop_etl.pipeline.raw import READ_ARCHIVE
from prisonpop_etl.pipeline.step import Context, Step
from prisonpop_etl.settings import load_settings
from prisonpop_etl.warehouse import results
from prisonpop_etl.warehouse.publishing import publish, state_of
from prisonpop_etl.warehouse.results import CheckResult
from prisonpop_etl.warehouse.staging import Staging
from prisonpop_etl.warehouse.tables import tables

if TYPE_CHECKING:
    from prisonpop_etl.warehouse.validation import Validator

log = logging.getLogger(__name__)
# A build keeps millions of small tuples alive, and the collector would go over them often.
_OBJECTS_BETWEEN_COLLECTIONS = 200_000
SET_ASIDE = "FROM quality.findings WHERE severity = 'error' AND step = 'reading'"


class Build:
    def __init__(self, context: Context) -> None:
        self.context = context
        self.changes: list[str] = []
        self._validator: Validator | None = None

    def run(self, step: Step) -> list[CheckResult]:
        """Build and check the step's tables, unless they were built from the same things."""
        staging = self.context.staging
        if not staging.noted_digests().keys() >= set(step.inputs):
            for earlier in plan():  # one asset, materialized before those above it
                if set(earlier.tables) & set(step.inputs):
                    self.run(earlier)
        fingerprint, noted = self._noted(step)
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
        store_projections(self.context)
        is_needed = not self._is_published()
        if is_needed:
            log.info("Publishing...")
            ordered = [tables()[name] for step in plan() for name in step.tables]
            self.changes = publish(staging, ordered, folder)
            self._write_report()
            write_atomically(folder.work / "published", self._state_of_publication())
        set_aside = staging.query(f"SELECT severity, message, month, file_name {SET_ASIDE}")
        problems = [*(str(Finding(*row)) for row in set_aside), *filter(None, [self.overdue()])]
        self._record("published" if is_needed else "current", self.changes, problems)
        return is_needed

    def is_current(self) -> bool:
        """Whether a whole run would find nothing to do."""
        return self._is_published() and all(self._noted(step)[1] is not None for step in plan())

    def overdue(self) -> str | None:
        if self.context.folder.is_demo:
            return None
        [(last_month,)] = self.context.staging.query("SELECT last_month FROM quality.warehouse")
        return overdue(last_month, today_in_bogota(), self.context.settings.overdue_after_days)

    @contextmanager
    def reporting_failure(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            self._record("failed", [], [str(error) or type(error).__name__])
            raise

    def read_again(self, months: list[date]) -> None:
        """Has the next run of the reading step parse these months' files afresh."""
        from prisonpop_etl.pipeline.readings import forget_readings

        self.run(READ_ARCHIVE)
        staging = self.context.staging
        files = staging.query(
            "SELECT DISTINCT sha256 FROM raw.observations WHERE month IN ?::DATE[]", months
        )
        if files:
            forget_readings(self.context.folder, [sha256 for (sha256,) in files])
            staging.forget_step(READ_ARCHIVE.name)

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

    def _noted(self, step: Step) -> tuple[str, str | None]:
        """The step's fingerprint, and its check results if it was last built with the same."""
        digests = self.context.staging.noted_digests()
        fingerprint = digest_of(
            [digests.get(table) for table in step.inputs], step.watch(self.context)
        )
        return fingerprint, self.context.staging.noted_checks(step.name, fingerprint)

    def _is_published(self) -> bool:
        receipt = self.context.folder.work / "published"
        is_there = receipt.exists() and self.context.folder.report.exists()
        return is_there and receipt.read_bytes() == self._state_of_publication()

    def _state_of_publication(self) -> bytes:
        staging = self.context.staging
        built = staging.noted_digests(), staging.query("FROM ledger.version")
        return digest_of(built, state_of(self.context.folder)).encode()

    def _write_report(self) -> None:
        from prisonpop_etl.report.writing import write_report

        write_report(self.context.staging.connection, self.context.folder.report)

    def _record(self, outcome: str, changes: list[str], problems: list[str]) -> None:
        journal.record(
            self.context.folder, self.context.settings.webhook, outcome, changes, problems
        )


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
    usual_threshold = gc.get_threshold()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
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
        gc.set_threshold(*usual_threshold)
        lock.release()
