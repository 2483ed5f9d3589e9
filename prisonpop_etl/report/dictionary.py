"""What each table and column holds, by the database's own descriptions, in either language."""

from itertools import groupby
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from prisonpop_etl.domain.texts import Text, catalogue, in_both, joined, say
from prisonpop_etl.warehouse.sql_files import sql_files

_COLUMNS = """
SELECT schema_name || '.' || table_name AS name, about.comment,
    column_name, data_type, columns.comment
FROM duckdb_columns() AS columns
JOIN (SELECT schema_name, table_name, comment FROM duckdb_tables()
    UNION ALL SELECT schema_name, view_name, comment FROM duckdb_views()) AS about
    USING (schema_name, table_name)
ORDER BY name, column_index
"""


class DescribedColumn(NamedTuple):
    table: str
    about_table: Text
    name: str
    kind: str
    meaning: Text


def described_columns(connection: DuckDBPyConnection) -> list[DescribedColumn]:
    return [
        DescribedColumn(table, _described(about), column, kind, _described(meaning))
        for table, about, column, kind, meaning in connection.sql(_COLUMNS).fetchall()
        if table in sql_files()
    ]


def heading_of(column: str) -> Text:
    """The Spanish keeps the column's name, by which queries and the dictionary know it."""
    spanish = catalogue("headings").get(column)
    return in_both(column, spanish and f"{spanish} ({column})")


def as_markdown(columns: list[DescribedColumn], language: str) -> str:
    blocks = [
        say("# Data dictionary"),
        say("Made by `prisonpop export --format dictionary` from the database's own descriptions."),
    ]
    for (table, about), own in groupby(columns, lambda column: (column.table, column.about_table)):
        rows = (
            say("| `{name}` | {kind} | {meaning} |", name=c.name, kind=c.kind, meaning=c.meaning)
            for c in own
        )
        grid = joined([say("| column | type | meaning |"), "|---|---|---|", *rows], "\n")
        blocks += [say("## {table}", table=table), about, grid]
    return "\n\n".join(block.in_language(language) for block in blocks) + "\n"


def _described(comment: str | None) -> Text:
    """An earlier release may have worded it otherwise. It then stays in English."""
    return in_both(comment or "", catalogue("dictionary").get(comment or ""))
