"""What each step last built, from what, and what it found. It is kept in the staging database."""

import json
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from prisonpop_etl.domain.findings import Finding, stored_line
from prisonpop_etl.domain.texts import storable
from prisonpop_etl.warehouse.check_results import CheckResult
from prisonpop_etl.warehouse.staging import Staging

Versions = Mapping[str, str | None]  # by the name of a table or another asset

_TABLES = """
CREATE SCHEMA IF NOT EXISTS ledger;
CREATE TABLE IF NOT EXISTS ledger.steps (step VARCHAR, record VARCHAR);
CREATE TABLE IF NOT EXISTS ledger.findings (
    step VARCHAR, code VARCHAR, severity VARCHAR, month DATE, file_name VARCHAR,
    message VARCHAR, message_es VARCHAR
);
"""


class StepRecord(NamedTuple):
    inputs: Versions
    outputs: Versions
    checks: Sequence[CheckResult] = ()
    failure: str | None = None  # what went wrong that the next run may put right

    @property
    def blocking_check(self) -> CheckResult | None:
        return next((check for check in self.checks if check.is_blocking), None)


class Ledger:
    def __init__(self, staging: Staging) -> None:
        self._staging = staging
        staging.connection.execute(_TABLES)
        self.steps = {step: _parse(text) for step, text in staging.query("FROM ledger.steps")}

    @property
    def versions(self) -> Versions:
        return {name: v for record in self.steps.values() for name, v in record.outputs.items()}

    def reusable(self, step: str, inputs: Versions) -> StepRecord | None:
        """The step's record, if it went well with these very inputs."""
        record = self.steps.get(step)
        is_sound = record and not record.failure and not record.blocking_check
        return record if record and is_sound and record.inputs == inputs else None

    def write(self, step: str, record: StepRecord, findings: Iterable[Finding]) -> None:
        """The last thing in the step's transaction, so that its tables and record stay together."""
        query = self._staging.query
        query("DELETE FROM ledger.steps WHERE step = ?", step)
        query("INSERT INTO ledger.steps VALUES (?, ?)", step, json.dumps(record))
        query("DELETE FROM ledger.findings WHERE step = ?", step)
        rows = [
            (step, str(f.code), f.severity, f.month, f.file_name, *storable(f.message))
            for f in dict.fromkeys(findings)
        ]
        self._staging.insert("ledger.findings", rows)
        self.steps[step] = record

    def stale_steps(self) -> list[str]:
        """Those built from an asset that has changed since."""
        current = self.versions
        stale = {
            step
            for step, record in self.steps.items()
            if any(current.get(name, used) != used for name, used in record.inputs.items())
        }
        noted, gathered = (f"SELECT step, message FROM {s}.findings" for s in ("ledger", "quality"))
        if self._staging.query(f"({noted} EXCEPT {gathered}) UNION ({gathered} EXCEPT {noted})"):
            stale.add("findings")
        return sorted(stale)

    def set_aside(self) -> list[str]:
        """A line for everything that any step set aside."""
        errors = self._staging.query(
            "SELECT severity, message, message_es, month, file_name FROM ledger.findings "
            "WHERE severity = 'error' ORDER BY month DESC NULLS FIRST, file_name, message"
        )
        return [stored_line(*row) for row in errors]


def _parse(text: str) -> StepRecord:
    inputs, outputs, checks, failure = json.loads(text)
    return StepRecord(inputs, outputs, [CheckResult(*fields) for fields in checks], failure)
