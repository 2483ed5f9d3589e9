"""The outcome of one check."""

import json
from collections.abc import Sequence
from typing import NamedTuple

from prisonpop_etl.findings import Finding


class CheckResult(NamedTuple):
    table: str
    name: str
    blocks: bool
    offending_count: int
    offending_rows: str  # the first few, as a Markdown table
    findings: Sequence[Finding] = ()

    @property
    def passed(self) -> bool:
        return not self.offending_count


def to_json(results: list[CheckResult]) -> str:
    """Without their findings, which the ledger keeps apart."""
    return json.dumps([result[:-1] for result in results])


def from_json(text: str) -> list[CheckResult]:
    return [CheckResult(*fields) for fields in json.loads(text)]
