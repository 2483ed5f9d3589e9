"""Parts tables that stand side by side: down the whole sheet, or between blank rows."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from prisonpop_etl.reading.cells import FIGURES, Kind
from prisonpop_etl.reading.tables.sheet import NOTE, Sheet, line_of
from prisonpop_etl.reading.text import fold

_HEADINGS_WITHIN = 15


class Pane(NamedTuple):
    """A rectangle whose tables all stand one above another."""

    rows: range
    columns: range
    title: tuple[str, ...] = ()  # lines above it and to its left, which are the whole sheet's


def panes(sheet: Sheet, pane: Pane) -> Iterator[Pane]:
    rows, columns, title = pane
    if cut := _cut(sheet, rows, columns):
        right = range(cut, columns.stop)
        first = next(row for row in rows if sheet.filled(row, right))
        shared = filter(
            None, (line_of(sheet.grid, row, columns) for row in range(rows.start, first))
        )
        yield from panes(sheet, Pane(rows, range(columns.start, cut), title))
        yield from panes(sheet, Pane(range(first, rows.stop), right, (*title, *shared)))
        return
    start = rows.start
    for is_filled, run in groupby(rows, lambda row: bool(sheet.filled(row, columns))):
        members = list(run)
        band = range(members[0], members[-1] + 1)
        if not is_filled or band == rows or not _cut(sheet, band, columns):
            continue
        # The band's titles start after the figures and notes of the table above.
        above = [row for row in range(start, band.start) if sheet.has_figures(row, columns)]
        begin = above[-1] + 1 if above else start
        while above and NOTE.match(fold(line_of(sheet.grid, begin, columns))):
            begin += 1
        if _cut(sheet, range(begin, band.stop), columns):
            yield Pane(range(start, begin), columns, title)
            yield from panes(sheet, Pane(range(begin, band.stop), columns, () if above else title))
            start, title = band.stop, ()
    yield Pane(range(start, rows.stop), columns, title)


def _cut(sheet: Sheet, rows: range, columns: range) -> int | None:
    """Where a second table starts with its own labels: after a gap, or as headings repeat."""
    starts = set()
    for among in (rows, [row for row in rows if sheet.has_figures(row, columns)]):
        used = {column for row in among for column in sheet.filled(row, columns)}
        starts |= {column for column in used if column - 1 not in used}
    for row in rows[:_HEADINGS_WITHIN]:
        texts = [sheet.grid.rows[row][column] for column in sheet.filled(row, columns)]
        half = len(texts) // 2
        if half > 1 and texts[:half] == texts[half:] and isinstance(texts[0], str):
            starts.add(sheet.filled(row, columns)[half])
    for column in sorted(starts)[1:]:
        left, right = range(columns.start, column), range(column, columns.stop)
        with_figures = [row for row in rows if sheet.has_figures(row, right)]
        labelled = sum(_has_label(sheet, row, right) for row in with_figures)
        if (
            2 * labelled > len(with_figures)
            and _has_label(sheet, with_figures[0], right[:4], False)
            and any(sheet.has_figures(r, left) and len(sheet.filled(r, left)) > 1 for r in rows)
            and not any(_parts_figures(sheet.kinds[row], column) for row in with_figures)
        ):
            return column
    return None


def _parts_figures(kinds: list[Kind], column: int) -> bool:
    """Whether a cut here would go through a row, and not just before a code and its name."""
    before, after, *further = kinds[column - 1 : column + 2]
    return before in FIGURES and after in FIGURES and further != [Kind.TEXT]


def _has_label(sheet: Sheet, row: int, columns: range, before_figure: bool = True) -> bool:
    kinds = sheet.kinds[row][columns.start : columns.stop]
    if Kind.TEXT not in kinds:
        return False
    return not before_figure or any(kind in FIGURES for kind in kinds[kinds.index(Kind.TEXT) :])
