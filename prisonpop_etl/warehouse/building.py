"""Builds one step's tables in the staging database, and checks them, in one transaction."""

import logging
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from prisonpop_etl.domain.findings import Finding
from prisonpop_etl.domain.texts import say
from prisonpop_etl.storage.disk import digest_of
from prisonpop_etl.warehouse.check_results import CheckResult
from prisonpop_etl.warehouse.ledger import Ledger, StepRecord, Versions
from prisonpop_etl.warehouse.sql_files import sql_files
from prisonpop_etl.warehouse.staging import Rows, Staging
from prisonpop_etl.warehouse.suites import checks_of

if TYPE_CHECKING:
    from prisonpop_etl.warehouse.validation import Validator

log = logging.getLogger(__name__)


@dataclass
class Computed:
    """What Python adds to tables, once their SQL files have made them."""

    rows: Mapping[str, Rows] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    failure: str | None = None  # why these rows are only those of an earlier run
    if_refused: Callable[[], "Computed"] | None = None  # what to load if the database raises


class TableBuilder:
    def __init__(self, staging: Staging, ledger: Ledger, data_docs: Path) -> None:
        self._staging, self._ledger, self._data_docs = staging, ledger, data_docs
        self._validator: Validator | None = None

    def build(
        self, step: str, tables: Sequence[str], inputs: Versions, computed: Computed
    ) -> StepRecord:
        try:
            return self._build(step, tables, inputs, computed)
        except Exception:
            if not computed.if_refused:
                raise
        return self._build(step, tables, inputs, computed.if_refused())

    def _build(
        self, step: str, tables: Sequence[str], inputs: Versions, computed: Computed
    ) -> StepRecord:
        checks: list[CheckResult] = []
        findings = list(computed.findings)
        with self._staging.transaction():
            for table in tables:
                self._staging.create(sql_files()[table], computed.rows.get(table, ()))
            for table in filter(checks_of, () if computed.failure else tables):
                results, found = self._validator_once().validate(
                    checks_of(table), self._staging.frame
                )
                checks += results
                findings += found
            outputs = {table: self._version_of(table, inputs) for table in tables}
            record = StepRecord(inputs, outputs, checks, computed.failure)
            self._ledger.write(step, record, findings)
        return record

    def record(self, step: str, record: StepRecord, findings: Sequence[Finding]) -> None:
        """For a step whose output is files, and not tables."""
        with self._staging.transaction():
            self._ledger.write(step, record, findings)

    def write_data_docs(self) -> None:
        if self._validator:
            self._validator.write_data_docs()

    def _version_of(self, table: str, inputs: Versions) -> str:
        is_view = sql_files()[table].kind == "VIEW"  # it changes only as its inputs do
        return digest_of(table, inputs) if is_view else self._staging.digest(table)

    def _validator_once(self) -> "Validator":
        if self._validator is None:
            log.info(say("Loading Great Expectations..."))
            from prisonpop_etl.warehouse.validation import Validator

            self._validator = Validator(self._data_docs)
        return self._validator
