"""The tables and views defined in `sql/`, with the descriptions that stand in their comments."""

import re
from dataclasses import dataclass
from functools import cache
from itertools import takewhile

import yaml

from prisonpop_etl.bundled import bundled

SCHEMAS = ("raw", "core", "quality", "projections")
_TABLE_NAME = re.compile(rf"\b(?:{'|'.join(SCHEMAS)})\.\w+")
_DESCRIBED_COLUMN = re.compile(
    r"^ +(?:.* AS (\w+)|(?:\w+\.)?(\w+)[^\n]*?),?  -- (.+)$", re.MULTILINE
)


@dataclass(frozen=True)
class Table:
    name: str
    sql: str

    @property
    def description(self) -> str:
        opening = takewhile(lambda line: line.startswith("--"), self.sql.splitlines())
        return " ".join(line.removeprefix("--").strip() for line in opening)

    @property
    def kind(self) -> str:
        return "VIEW" if "CREATE VIEW" in self.sql else "TABLE"

    @property
    def reads(self) -> set[str]:
        return tables_named_in(self.sql) - {self.name}

    def describe(self, column: str) -> str:
        """Raises KeyError for a column that nobody described."""
        own = {alias or name: text for alias, name, text in _DESCRIBED_COLUMN.findall(self.sql)}
        shared, schema = _shared_descriptions(), self.name.partition(".")[0]
        return own.get(column) or shared.get(f"{schema}.{column}") or shared[column]


@cache
def tables() -> dict[str, Table]:
    paths = [path for schema in SCHEMAS for path in sorted(bundled("sql").glob(f"{schema}/*.sql"))]
    found = [Table(f"{p.parent.name}.{p.stem}", p.read_text(encoding="utf-8")) for p in paths]
    return {table.name: table for table in found}


def tables_named_in(sql: str) -> set[str]:
    return set(_TABLE_NAME.findall(re.sub(r"--.*", "", sql)))


def literal(text: object) -> str:
    """Text as a SQL literal, for the statements that take no parameters."""
    return "'" + str(text).replace("'", "''") + "'"


@cache
def _shared_descriptions() -> dict[str, str]:
    return dict(yaml.safe_load((bundled("sql") / "columns.yml").read_text(encoding="utf-8")))
