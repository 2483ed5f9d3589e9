"""The checks defined in `expectations/`. See the README there for the format."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from prisonpop_etl.bundled import bundled

Expectation = dict[str, dict[str, Any]]  # its type, and its arguments


@dataclass(frozen=True)
class Check:
    table: str
    name: str
    description: str
    rows: str  # the query that gives the rows to validate
    expect: list[Expectation]
    finding: str | None = None

    @property
    def blocks(self) -> bool:
        return self.finding is None


@cache
def checks_of(table: str) -> list[Check]:
    path = bundled("expectations") / f"{table}.yml"
    return _load(path, table) if path.exists() else []


def _load(path: Path, table: str) -> list[Check]:
    suite = yaml.safe_load(path.read_text(encoding="utf-8"))
    checks = [_key_check(table, suite["key"])] if "key" in suite else []
    for name in suite.get("include", []):
        checks += _load(path.parent / "common" / f"{name}.yml", table)
    for name, check in suite.get("checks", {}).items():
        rows = check.pop("rows", suite.get("rows", "FROM {table}")).format(table=table)
        checks.append(Check(table, name, rows=rows, **check))
    return checks


def _key_check(table: str, columns: list[str]) -> Check:
    key = ", ".join(columns)
    # Counted in SQL, where NULL ("all") is a value like any other.
    rows = f"SELECT *, count(*) OVER (PARTITION BY {key}) AS copies FROM {table}"
    expect: list[Expectation] = [
        {"expect_column_values_to_not_be_null": {"column": columns[0]}},
        {"expect_column_values_to_be_between": {"column": "copies", "max_value": 1}},
    ]
    return Check(table, "keys", f"One row for each {key}.", rows, expect)
