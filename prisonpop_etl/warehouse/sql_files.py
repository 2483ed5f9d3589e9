"""The tables and views defined in `sql/`, with the descriptions that stand in their comments."""

import re
from dataclasses import dataclass
from functools import cache, cached_property
from graphlib import TopologicalSorter
from itertools import takewhile

import yaml

from prisonpop_etl.storage.bundled import bundled

SCHEMAS = ("raw", "core", "quality", "projections")
_TABLE_NAME = re.compile(rf"\b(?:{'|'.join(SCHEMAS)})\.\w+")
_DESCRIBED_COLUMN = re.compile(
    r"^ +(?:.* AS (\w+)|(?:\w+\.)?(\w+)[^\n]*?),?  -- (.+)$", re.MULTILINE
)


@dataclass(frozen=True)
class SqlFile:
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

    @cached_property
    def _own_descriptions(self) -> dict[str, str]:
        return {alias or name: text for alias, name, text in _DESCRIBED_COLUMN.findall(self.sql)}

    def describe(self, column: str) -> str:
        """Raises KeyError for a column that nobody described."""
        shared, schema = _shared_descriptions(), self.name.partition(".")[0]
        return (
            self._own_descriptions.get(column) or shared.get(f"{schema}.{column}") or shared[column]
        )


@cache
def sql_files() -> dict[str, SqlFile]:
    paths = [path for schema in SCHEMAS for path in sorted(bundled("sql").glob(f"{schema}/*.sql"))]
    found = [SqlFile(f"{p.parent.name}.{p.stem}", p.read_text(encoding="utf-8")) for p in paths]
    return {table.name: table for table in found}


def in_order_of_reading() -> list[SqlFile]:
    """Each after those that it names, as a view must be."""
    graph = {name: sorted(table.reads) for name, table in sql_files().items()}
    return [sql_files()[name] for name in TopologicalSorter(graph).static_order()]


def tables_named_in(sql: str) -> set[str]:
    return set(_TABLE_NAME.findall(re.sub(r"--.*", "", sql)))


def literal(text: object) -> str:
    """Text as a SQL literal, for the statements that take no parameters."""
    return "'" + str(text).replace("'", "''") + "'"


@cache
def _shared_descriptions() -> dict[str, str]:
    return dict(yaml.safe_load((bundled("sql") / "columns.yml").read_text(encoding="utf-8")))
