"""Whether a table's labels make it one of ours, and which of them are not understood."""

from prisonpop_etl.domain.findings import first_few
from prisonpop_etl.reading.meaning import Meaning
from prisonpop_etl.reading.result import TEACH, Refused, Skipped
from prisonpop_etl.reading.tables.columns import Column
from prisonpop_etl.reading.tables.entries import full_meaning
from prisonpop_etl.reading.tables.labels import is_about_our_topics
from prisonpop_etl.reading.tables.rows import Row
from prisonpop_etl.reading.tables.table import Table

Side = list[tuple[str, Meaning]]  # the columns' or the rows' labels


class Unfamiliar(Skipped):
    """Its labels are unknown, and its title suggests another subject."""


def unknown_labels(table: Table, columns: list[Column], rows: list[Row]) -> list[str]:
    """Raises if one side of the table is foreign: its totals then count who knows what."""
    if not table.pieces[0].block.heading_rows:
        _require_self_explanatory(table, columns, rows)
    stubs = table.pieces[0].labels
    across = [(column.text, column.meaning) for column in columns]
    down = [(row.text, full_meaning(row)) for row in rows if row.has_figures]
    unknown = _unknown_on(across, table, should_be_ours=False)
    unknown += _unknown_on(down, table, should_be_ours=is_about_our_topics(stubs))
    rows_say_nothing = not any(meaning.values for _, meaning in down)
    if rows_say_nothing and len(down) > 2 and any(stub.meaning.topics for stub in stubs):
        raise Skipped("its rows are of no dimension that the warehouse keeps")
    columns_say_nothing = not any(meaning.values for _, meaning in across)
    if rows_say_nothing and columns_say_nothing and not table.context.fixed_values():
        raise Skipped("nothing says what it counts")
    return unknown


def _require_self_explanatory(table: Table, columns: list[Column], rows: list[Row]) -> None:
    """Without headings, only a list of labelled figures can be read."""
    if len(columns) <= 2 and any("measure" in row.meaning.values for row in rows):
        return
    if table.context.says_intramural:
        if len(columns) == 1 and len(rows) > 1:
            return
        if len(rows) > 2 and any(row.meaning.values for row in rows):
            raise Refused("its figures have no headings")
    raise Skipped("its numbers have no headings")


def _unknown_on(side: Side, table: Table, should_be_ours: bool) -> list[str]:
    counted = [(text, m) for text, m in side if not m.flags & {"relative", "computed"}]
    unknown = [text for text, meaning in counted if meaning.unknown and not meaning.is_not_ours]
    others = [text for text, meaning in counted if meaning.is_not_ours]
    ours = sum(_is_ours(meaning) for _, meaning in counted)
    if others and not ours:
        raise Skipped(f"it is about {others[0]!r}")
    # Some other kind of places says nothing against the people counted beside it.
    of_places = sum(bool(m.unknown) and m.values.get("measure") == "capacity" for _, m in counted)
    if len(unknown) - of_places <= ours:
        return unknown
    cause = f"its labels are not understood: {first_few(list(map(repr, unknown)))}"
    stubs = [column.meaning for column in table.pieces[0].labels]
    seems_foreign = table.context.specific[0].unknown or any(
        m.unknown or m.is_not_ours for m in stubs
    )
    raise (
        Unfamiliar(cause) if seems_foreign and not should_be_ours else Refused(f"{cause}. {TEACH}")
    )


def _is_ours(meaning: Meaning) -> bool:
    is_bare_total = meaning.is_total and meaning.values.keys() <= {"measure"}
    return bool(meaning.values) and not (meaning.unknown or meaning.is_not_ours or is_bare_total)
