"""The tables, views and macros that analysts make in the published file, and copying them over."""

import logging
import re
from collections.abc import Collection
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import duckdb

from prisonpop_etl.domain.texts import say
from prisonpop_etl.warehouse.sql_files import literal

log = logging.getLogger(__name__)
Digests = dict[str, str]  # by each object's key
_NAME = r'"(?:[^"]|"")+"|[^\s.("]+'
_CREATE = re.compile(rf"\s*CREATE (VIEW|MACRO|TYPE) (?:({_NAME})\.)?({_NAME})(.*)", re.DOTALL)


class OwnObject(NamedTuple):
    kind: str
    schema: str
    name: str
    state: str  # a digest of a table's rows, or what follows another object's name in its SQL

    @property
    def key(self) -> str:
        """Tables and views share their names, and the other kinds each have their own."""
        place = _quoted(self.schema, self.name)
        return place if self.kind in ("TABLE", "VIEW") else f"{self.kind} {place}"


def objects_in(
    connection: duckdb.DuckDBPyConnection, catalog: str, ours: Collection[str]
) -> dict[str, OwnObject]:
    """All that is not the pipeline's, each after what it needs."""
    listed = "SELECT schema_name, table_name FROM duckdb_tables() WHERE database_name = ?"
    tables = []
    for schema, name in connection.execute(listed, [catalog]).fetchall():
        if f"{schema}.{name}" not in ours:
            table = f"{catalog}.{_quoted(schema, name)}"
            rows = connection.execute(f"SELECT count(*), sum(hash(entire)) FROM {table} AS entire")
            tables.append(OwnObject("TABLE", schema, name, str(rows.fetchall())))
    others = _definitions(connection, catalog, ours)
    found = sorted([*tables, *others], key=lambda own: own.kind != "TYPE")
    return {own.key: own for own in found}


def bring_over_changes(
    connection: duckdb.DuckDBPyConnection, at_swap: Digests, suffix: str, ours: Collection[str]
) -> None:
    """Copies into the catalog `draft` what was made or edited in `earlier` since the swap.

    If it was also changed in the new file, neither version may be lost: this one takes `suffix`.
    """
    current, waiting = objects_in(connection, "draft", ours), []
    for key, own in objects_in(connection, "earlier", ours).items():
        rival = current.get(key)
        if own.state not in (at_swap.get(key), rival and rival.state):
            is_contested = rival is not None and rival.state != at_swap.get(key)
            waiting.append((own, own.name + suffix * is_contested, None if is_contested else rival))
    while waiting:  # a view may need a macro that needs another view
        errors = [_create(connection, *job) for job in waiting]
        if all(errors):
            raise next(filter(None, errors))
        waiting = [job for job, error in zip(waiting, errors, strict=True) if error]


def _create(
    connection: duckdb.DuckDBPyConnection, own: OwnObject, name: str, outdated: OwnObject | None
) -> duckdb.Error | None:
    target = f"draft.{_quoted(own.schema, name)}"
    body = f" AS FROM earlier.{_quoted(own.schema, own.name)}" if own.kind == "TABLE" else own.state
    connection.begin()
    try:
        connection.execute(f"CREATE SCHEMA IF NOT EXISTS draft.{_quoted(own.schema)}")
        if outdated and outdated.kind != own.kind:
            connection.execute(f"DROP {outdated.kind} {target}")
        connection.execute(f"CREATE OR REPLACE {own.kind} {target}{body}")
    except duckdb.Error as error:
        connection.rollback()
        return error
    connection.commit()
    log.info(
        say(
            "Recovered {schema}.{name}, which was written during an earlier refresh.",
            schema=own.schema,
            name=name,
        )
    )
    return None


def _definitions(
    connection: duckdb.DuckDBPyConnection, catalog: str, ours: Collection[str]
) -> list[OwnObject]:
    views = connection.execute(
        "SELECT sql FROM duckdb_views() WHERE database_name = ? AND NOT internal", [catalog]
    ).fetchall()
    statements = [sql for (sql,) in views] + _other_statements(connection, catalog)
    found = []
    for match in filter(None, map(_CREATE.match, statements)):
        kind, schema, name, body = match.groups()
        own = OwnObject(kind, _unquoted(schema or "main"), _unquoted(name), body.rstrip("; \n"))
        found += [own] if kind != "VIEW" or f"{own.schema}.{own.name}" not in ours else []
    return found


def _other_statements(connection: duckdb.DuckDBPyConnection, catalog: str) -> list[str]:
    """Only an export gives a macro whole: the catalog leaves out its parameters' defaults."""
    listings = ("duckdb_functions()", "duckdb_types()")
    mine = " UNION ALL ".join(
        f"SELECT 1 FROM {f} WHERE database_name = $1 AND NOT internal" for f in listings
    )
    if not connection.execute(mine, [catalog]).fetchall():
        return []
    with TemporaryDirectory() as folder:
        connection.execute("ATTACH ':memory:' AS outline")
        try:
            connection.execute(f"COPY FROM DATABASE {catalog} TO outline (SCHEMA)")
            connection.execute(f"EXPORT DATABASE outline TO {literal(folder)}")
        finally:
            connection.execute("DETACH outline")
        script = Path(folder, "schema.sql").read_text(encoding="utf-8")
    statements = (statement.query for statement in connection.extract_statements(script))
    return [sql for sql in statements if not sql.lstrip().startswith("CREATE VIEW")]


def _quoted(*parts: str) -> str:
    return ".".join('"' + part.replace('"', '""') + '"' for part in parts)


def _unquoted(name: str) -> str:
    return name[1:-1].replace('""', '"') if name.startswith('"') else name
