"""The checks defined in `expectations/`. See the README there for the format."""

from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from prisonpop_etl.storage.bundled import bundled

Expectation = dict[str, dict[str, Any]]  # its type, and its arguments


@dataclass(frozen=True)
class Check:
    table: str
    name: str
    description: str
    rows: str  # the query that gives the rows to validate
    expect: list[Expectation]
    named_by: list[str] = field(default_factory=lambda: ["month"])
    blocks: bool = False
    code: str | None = None
    finding: str | None = None


@cache
def checks_of(table: str) -> list[Check]:
    path = bundled("expectations") / f"{table}.yml"
    return _load(path, table) if path.exists() else []


def _load(path: Path, table: str) -> list[Check]:
    suite = yaml.safe_load(path.read_text(encoding="utf-8"))
    checks = []
    for name in suite.get("include", []):
        checks += _load(path.parent / "common" / f"{name}.yml", table)
    for name, check in suite.get("checks", {}).items():
        checks.append(Check(table, name, rows=check.pop("rows").format(table=table), **check))
    return checks
