"""Whether a table's labels make it one of ours, and which of them are not understood."""

from prisonpop_etl.domain.findings import first_few
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.domain.texts import say
from prisonpop_etl.extract.conventions import FIGURE_CAPTION
from prisonpop_etl.extract.text import fold
from prisonpop_etl.reading.meaning import Meaning
from prisonpop_etl.reading.result import InDoubt, Skipped
from prisonpop_etl.reading.tables.columns import Column
from prisonpop_etl.reading.tables.rows import Row
from prisonpop_etl.reading.tables.scope import Scope, Standing

Side = list[tuple[str, Meaning]]  # the columns' or the rows' labels
_OUR_TOPICS = {"establishment", "region", "sex", "legal_status", "age", "offence", "year", "month"}


class Unfamiliar(Skipped):
    """Its labels are unknown, and its title suggests another subject."""


def unknown_labels(
    scope: Scope, labels: list[Column], figures: list[Column], rows: list[Row]
) -> list[str]:
    """Raises if one side of the table is foreign: its totals then count who knows what."""
    if not scope.table.is_headed:
        _require_self_explanatory(scope, figures, rows)
    stubs = [column.meaning for column in labels]
    filled = [c for c in figures if any(row[c.index].value is not None for row in scope.table.rows)]
    across = [(column.text, column.meaning) for column in filled]
    down = [(row.text, row.full_meaning()) for row in rows if row.has_figures]
    seems_foreign = bool(
        any(line.unknown for line in scope.title)
        or any(stub.unknown or stub.is_not_ours for stub in stubs)
        or scope.standing() is Standing.SILENT
        or not scope.table.is_headed
    )
    is_titled_ours = scope.says_intramural and not any(
        line.unknown or line.topics for line in scope.title
    )
    is_titled_ours &= not FIGURE_CAPTION.match(fold(scope.name))
    seems_foreign &= not (scope.ruling.answers or is_titled_ours)
    are_rows_ours = any(stub.topics & _OUR_TOPICS and not stub.unknown for stub in stubs)
    unknown = _unknown_on(across, seems_foreign)
    unknown += _unknown_on(down, seems_foreign and not are_rows_ours)
    if not any(meaning.values for _, meaning in down):
        if sum(not meaning.flags for _, meaning in down) > 1 and labels:
            raise Skipped(say("its rows are of no dimension that the warehouse keeps"))
        if not any(meaning.values for _, meaning in across) and not scope.fixed_values():
            raise Skipped(say("nothing says what it counts"))
    return unknown


def _require_self_explanatory(scope: Scope, figures: list[Column], rows: list[Row]) -> None:
    """Without headings, only a list of labelled figures can be read."""
    if len(figures) <= 2 and any("measure" in row.meaning.values for row in rows):
        return
    if scope.title and scope.standing() is Standing.INSIDE:
        if len(figures) == 1 and len(rows) > 1:
            return
        if len(rows) > 2 and any(row.meaning.values for row in rows):
            raise InDoubt(Cause.LABELS, say("its figures have no headings"))
    places = sum(bool(row.meaning.values.keys() & {"establishment", "region"}) for row in rows)
    if places > 1 and len(figures) > 1:
        raise InDoubt(Cause.LABELS, say("its figures have no headings"))
    raise Skipped(say("its numbers have no headings"))


def _unknown_on(side: Side, seems_foreign: bool) -> list[str]:
    counted = [(text, m) for text, m in side if not m.flags & {"relative", "computed"}]
    unknown = [(text, m) for text, m in counted if m.unknown and not m.is_not_ours]
    others = [text for text, meaning in counted if meaning.is_not_ours]
    ours = sum(_is_ours(meaning) for _, meaning in counted)
    if others and not ours:
        raise Skipped(say("it is about {words!r}", words=others[0]))
    # Some other kind of places says nothing against the people counted beside it.
    if sum(meaning.values.get("measure") != "capacity" for _, meaning in unknown) <= ours:
        return [text for text, _ in unknown]
    cause = say(
        "its labels are not understood: {listed}",
        listed=first_few([repr(text) for text, _ in unknown]),
    )
    raise Unfamiliar(cause) if seems_foreign else InDoubt(Cause.LABELS, cause)


def _is_ours(meaning: Meaning) -> bool:
    is_bare_total = meaning.is_total and meaning.values.keys() <= {"measure"}
    return bool(meaning.values) and not (meaning.unknown or meaning.is_not_ours or is_bare_total)
