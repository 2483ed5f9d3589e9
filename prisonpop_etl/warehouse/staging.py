"""The database in which tables are built before they are published.

It lasts between runs, so that a step whose inputs are unchanged has nothing to do. Deleting it
costs only time.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import duckdb

from prisonpop_etl.storage.disk import digest_of
from prisonpop_etl.warehouse.sql_files import SCHEMAS, SqlFile

if TYPE_CHECKING:
    import pandas as pd

Rows = Sequence[tuple[Any, ...]] | Sequence[Mapping[str, object]]
_NUMBER_TYPES = "INTEGER", "BIGINT", "DOUBLE"


class Staging:
    def __init__(self, path: Path, code_version: str) -> None:
        self.connection = _reopen(path, code_version) or _create(path, code_version)

    def query(self, sql: str, *parameters: object) -> list[tuple[Any, ...]]:
        return self.connection.execute(sql, parameters).fetchall()

    def frame(self, sql: str) -> "pd.DataFrame":
        return self.connection.execute(sql).df()

    def columns(self, table: str) -> dict[str, str]:
        found = self.connection.table(table)
        return dict(zip(found.columns, map(str, found.types), strict=True))

    @contextmanager
    def transaction(self, keep: bool = True) -> Iterator[None]:
        self.connection.begin()
        try:
            yield
        except BaseException:
            self.connection.rollback()
            raise
        if keep:
            self.connection.commit()
        else:
            self.connection.rollback()

    def create(self, table: SqlFile, rows: Rows = ()) -> None:
        """Run the table's file, and add `rows`."""
        self.connection.execute(f"DROP {table.kind} IF EXISTS {table.name}")
        self.connection.execute(table.sql)
        self.insert(table.name, rows)

    def insert(self, table: str, rows: Rows) -> None:
        """Tuples in the order of the columns, or mappings by their names."""
        if not rows:
            return
        import pandas as pd  # a refresh with nothing new never needs it

        types = self.columns(table)
        names = list(rows[0]) if isinstance(rows[0], Mapping) else list(types)
        # Floats hold any count exactly and load fastest; NaN becomes NULL. The rest goes as text.
        numbers = {name: float for name in names if types.get(name) in _NUMBER_TYPES}
        frame = pd.DataFrame(rows, columns=names, dtype=object).astype(numbers)
        self.connection.register("incoming", frame)
        self.connection.execute(f"INSERT INTO {table} BY NAME FROM incoming")
        self.connection.unregister("incoming")

    def digest(self, table: str) -> str:
        return digest_of(self.query(f"SELECT count(*), sum(hash(entire)) FROM {table} AS entire"))


def _connect(path: Path) -> duckdb.DuckDBPyConnection:
    # Guessing a data frame's types from a sample is slow, and wrong where it holds only NULLs.
    return duckdb.connect(path, config={"pandas_analyze_sample": 0})


def _reopen(path: Path, code_version: str) -> duckdb.DuckDBPyConnection | None:
    connection = None
    try:
        connection = _connect(path)
        if connection.execute("FROM built_by").fetchall() == [(code_version,)]:
            return connection
    except duckdb.Error:
        pass  # new, half-made or damaged: start again
    if connection:
        connection.close()
    return None


def _create(path: Path, code_version: str) -> duckdb.DuckDBPyConnection:
    path.unlink(missing_ok=True)
    Path(f"{path}.wal").unlink(missing_ok=True)
    connection = _connect(path)
    connection.execute("".join(f"CREATE SCHEMA {schema};" for schema in SCHEMAS))
    connection.execute("CREATE TABLE built_by AS SELECT ? AS code_version", [code_version])
    return connection
