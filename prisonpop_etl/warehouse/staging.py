"""The database in which tables are built before they are published.

It lasts between runs, with a ledger of what each step was built from. Deleting it costs only time.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import duckdb

from prisonpop_etl.disk import digest_of
from prisonpop_etl.findings import Finding
from prisonpop_etl.warehouse.tables import SCHEMAS, Table

if TYPE_CHECKING:
    import pandas as pd

Rows = Sequence[tuple[Any, ...]] | Sequence[Mapping[str, object]]

_LEDGER = """
CREATE SCHEMA ledger;
CREATE TABLE ledger.version (code VARCHAR);
CREATE TABLE ledger.steps (step VARCHAR, fingerprint VARCHAR, checks VARCHAR);
CREATE TABLE ledger.tables (name VARCHAR, digest VARCHAR);
CREATE TABLE ledger.findings (
    step VARCHAR, severity VARCHAR, message VARCHAR, month DATE, file_name VARCHAR
);
"""


class Staging:
    def __init__(self, path: Path, code_version: str) -> None:
        self.connection = _reopen(path, code_version) or _create(path, code_version)

    def query(self, sql: str, *parameters: object) -> list[tuple[Any, ...]]:
        return self.connection.execute(sql, parameters).fetchall()

    def frame(self, sql: str) -> "pd.DataFrame":
        return self.connection.execute(sql).df()

    def columns(self, table: str) -> dict[str, str]:
        return {row[0]: row[1] for row in self.query(f"DESCRIBE {table}")}

    @contextmanager
    def transaction(self) -> Iterator[None]:
        self.connection.begin()
        try:
            yield
        except BaseException:
            self.connection.rollback()
            raise
        self.connection.commit()

    def create(self, table: Table, rows: Rows = ()) -> None:
        """Run the table's file, add `rows` (tuples in column order, or mappings), and note it."""
        self.connection.execute(f"DROP {table.kind} IF EXISTS {table.name}")
        self.connection.execute(table.sql)
        self._insert(table.name, rows)
        self.query("DELETE FROM ledger.tables WHERE name = ?", table.name)
        self.query("INSERT INTO ledger.tables VALUES (?, ?)", table.name, self.digest(table.name))

    def digest(self, table: str) -> str:
        return digest_of(self.query(f"SELECT count(*), sum(hash(entire)) FROM {table} AS entire"))

    def noted_digests(self) -> dict[str, str]:
        return dict(self.query("SELECT name, digest FROM ledger.tables ORDER BY name"))

    def noted_checks(self, step: str, fingerprint: str) -> str | None:
        """The step's check results, if it was last built from the same things."""
        sql = "SELECT checks FROM ledger.steps WHERE step = ? AND fingerprint = ?"
        return next((checks for (checks,) in self.query(sql, step, fingerprint)), None)

    def forget_step(self, step: str) -> None:
        self.query("DELETE FROM ledger.steps WHERE step = ?", step)

    def note_step(
        self, step: str, fingerprint: str, checks: str, findings: Iterable[Finding]
    ) -> None:
        self.forget_step(step)
        self.query("INSERT INTO ledger.steps VALUES (?, ?, ?)", step, fingerprint, checks)
        self.query("DELETE FROM ledger.findings WHERE step = ?", step)
        self._insert("ledger.findings", [(step, *finding) for finding in dict.fromkeys(findings)])

    def _insert(self, table: str, rows: Rows) -> None:
        if not rows:
            return
        import pandas as pd  # a refresh with nothing new never needs it

        names = list(rows[0]) if isinstance(rows[0], Mapping) else list(self.columns(table))
        # As objects, so that whole numbers stay whole beside None. NaN becomes NULL.
        self.connection.register("incoming", pd.DataFrame(rows, columns=names, dtype=object))
        self.connection.execute(f"INSERT INTO {table} BY NAME FROM incoming")
        self.connection.unregister("incoming")


def _connect(path: Path) -> duckdb.DuckDBPyConnection:
    # Types are guessed from a sample of a data frame, which may hold only NULLs: look at it all.
    return duckdb.connect(path, config={"pandas_analyze_sample": 2**31})


def _reopen(path: Path, code_version: str) -> duckdb.DuckDBPyConnection | None:
    connection = None
    try:
        connection = _connect(path)
        if connection.execute("FROM ledger.version").fetchall() == [(code_version,)]:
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
    connection.execute(_LEDGER + "".join(f"CREATE SCHEMA {schema};" for schema in SCHEMAS))
    connection.execute("INSERT INTO ledger.version VALUES (?)", [code_version])
    return connection
