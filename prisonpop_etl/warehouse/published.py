"""Read-only access to the published warehouse."""

import logging
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import duckdb

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.findings import stored_line
from prisonpop_etl.domain.texts import Text, say
from prisonpop_etl.storage.folder import WarehouseFolder

log = logging.getLogger(__name__)


@contextmanager
def open_published(
    folder: WarehouseFolder, warn: bool = True, may_write_files: bool = False
) -> Iterator[duckdb.DuckDBPyConnection]:
    """`warn` says on standard error if its figures are simulated."""
    if not folder.database.exists():
        has_demo = (folder.root / "demo" / folder.database.name).exists()
        advice = (
            say("The demo is at --warehouse {path}.", path=folder.root / "demo")
            if has_demo
            else say("Run `prisonpop refresh`, or name another folder with --warehouse.")
        )
        raise UserError(
            say("There is no warehouse at {path}. {advice}", path=folder.database, advice=advice)
        )
    with ExitStack() as stack:
        try:
            connection = _connect(folder.database, may_write_files)
        except duckdb.Error as error:  # an analyst holds the lock, or left a log behind
            copy = _readable_copy(folder.database, stack)
            if copy is None:
                raise UserError(
                    say(
                        "{path} cannot be opened: {cause} Run `prisonpop refresh`.",
                        path=folder.database,
                        cause=error,
                    )
                ) from error
            connection = _connect(copy, may_write_files)
        stack.enter_context(connection)
        if warn and connection.sql("SELECT simulated FROM quality.warehouse").fetchall()[0][0]:
            log.warning(say("This warehouse holds SIMULATED figures."))
        yield connection


def has_questions(connection: duckdb.DuckDBPyConnection) -> bool:
    """A warehouse of format 1 gets them at its next refresh."""
    named = (
        "SELECT 1 FROM duckdb_tables() WHERE schema_name = 'quality' AND table_name = 'disputes'"
    )
    return bool(connection.sql(named).fetchall())


def open_questions(connection: duckdb.DuckDBPyConnection) -> int | None:
    if not has_questions(connection):
        return None
    return int(connection.sql("SELECT count(*) FROM quality.questions").fetchall()[0][0])


def spanish_of(connection: duckdb.DuckDBPyConnection, table: str, column: str) -> str:
    """What to select for a column's Spanish, which an earlier release's warehouse lacks."""
    return f"{column}_es" if f"{column}_es" in connection.table(table).columns else "NULL"


def finding_lines(connection: duckdb.DuckDBPyConnection, clauses: str = "") -> list[Text]:
    spanish = spanish_of(connection, "quality.findings", "message")
    sql = f"SELECT severity, message, {spanish}, month, file_name FROM quality.findings {clauses}"
    return [stored_line(*row) for row in connection.sql(sql).fetchall()]


def _connect(path: Path, may_write_files: bool) -> duckdb.DuckDBPyConnection:
    # Without external access a query can neither write files nor download extensions.
    return duckdb.connect(path, read_only=True, config={"enable_external_access": may_write_files})


def _readable_copy(database: Path, stack: ExitStack) -> Path | None:
    from tempfile import TemporaryDirectory

    from prisonpop_etl.warehouse.superseded import copy_with_log, log_of

    copy = Path(stack.enter_context(TemporaryDirectory())) / database.name
    is_made = any(copy_with_log(database, copy, found) for found in (log_of(database), None))
    return copy if is_made else None
