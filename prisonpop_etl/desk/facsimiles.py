"""A part of a file as it looks, with some of its cells marked: a sheet's grid, or pages."""

import io
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import NamedTuple

import pypdfium2 as pdfium

from prisonpop_etl.domain.locations import cells_at
from prisonpop_etl.extract.cells import cell_text, is_figure
from prisonpop_etl.extract.documents import pdf_of
from prisonpop_etl.extract.grid import Grid, column_letters
from prisonpop_etl.extract.page import Box, Page, box_of
from prisonpop_etl.extract.pdf.scanned import picture_of
from prisonpop_etl.extract.tables.table import Slot, Table
from prisonpop_etl.extract.text import fold
from prisonpop_etl.reading.vocabulary import tokens
from prisonpop_etl.review.originals import Original

_ROWS_ABOVE, _ROWS_BELOW = 12, 4  # of a table, for its title and its notes
_MOST_ROWS, _MOST_COLUMNS = 260, 80  # more would slow the page, and nobody would read them
_PIXELS_ACROSS = 2000
_ROOM, _NARROWEST = 1.5, 35  # ems


class SheetCell(NamedTuple):
    text: str
    location: str
    is_marked: bool
    rows: int
    columns: int
    is_bold: bool
    is_figure: bool


class Spot(NamedTuple):
    box: Box
    location: str
    is_marked: bool


@dataclass
class Facsimile:
    sheet: str = ""
    letters: list[str] = field(default_factory=list)
    rows: list[tuple[int, list[SheetCell]]] = field(default_factory=list)
    pages: dict[Page, list[Spot]] = field(default_factory=dict)


def of_table(table: Table, locations: Collection[str], labels: Collection[str]) -> Facsimile:
    """With these cells marked, and any text that has one of these labels."""
    slots = {
        table.locate(r, c): slot for r, row in enumerate(table.rows) for c, slot in enumerate(row)
    }
    wanted = [f" {' '.join(tokens(label)) or fold(label)} " for label in labels]
    pages = dict.fromkeys([table.page, *(slot.page for slot in slots.values())])
    named = [
        (page, phrase)
        for page in (pages if wanted else ())
        for phrase in page.phrases
        if not phrase.is_figure
        and any(w in f" {' '.join(tokens(phrase.text)) or fold(phrase.text)} " for w in wanted)
    ]
    if grid := table.page.grid:
        rows = [page.row_at(slot.y) for slot in slots.values() if (page := slot.page) is table.page]
        first = next((table.page.row_at(slots[at].y) for at in locations if at in slots), 0)
        top = max(table.page.row_at(table.box.top) - _ROWS_ABOVE, first - _MOST_ROWS + _ROWS_ABOVE)
        marked = {*locations, *(grid.locate(*p.address) for _, p in named if p.address)}
        return _of_sheet(grid, top, max(rows) + _ROWS_BELOW, marked)
    spots: dict[Page, list[Spot]] = {page: [] for page in pages}
    for page, phrase in named:
        spots[page].append(
            Spot(Box(phrase.left, phrase.top, phrase.right, phrase.bottom), "", True)
        )
    for location, slot in slots.items():
        spots[slot.page].append(Spot(_box_of(slot), location, location in locations))
    return Facsimile(pages=spots)


def of_row(original: Original, location: str, label: str) -> Facsimile:
    """Return the page that has a cell, with its row's label marked, and the page of its notes."""
    first = cells_at(location)[0]
    for table in original.tables:
        for r, row in enumerate(table.rows):
            cells = [table.locate(r, c) for c in range(len(row))]
            if first in cells and fold(label) in fold(" ".join(slot.text for slot in row)):
                whole = of_table(table, [cells[c] for c in table.label_columns], [])
                shown = row[0].page, table.rows[-1][0].page
                whole.pages = {page: spots for page, spots in whole.pages.items() if page in shown}
                return whole
    return of_place(original, first.partition(",")[0])


def of_place(original: Original, place: str) -> Facsimile:
    """Where there is no table: a page, or a line of a file of observations."""
    for page in original.document.pdf_pages:
        if page.locate(0) == place:
            return Facsimile(pages={page: []})
    for grid in original.document.grids:
        for row in (row for row in range(len(grid.rows)) if grid.locate(row) == place):
            marked = {grid.locate(row, column) for column in range(grid.width)}
            is_near_top = row < _MOST_ROWS - _ROWS_ABOVE
            return _of_sheet(
                grid, 0 if is_near_top else row - _ROWS_ABOVE, row + _ROWS_ABOVE, marked
            )
    return Facsimile()


def written_part(page: Page) -> Box:
    """Without its empty margins, so that its type shows as large as it can."""
    if not page.phrases or page.unread:
        return page.box
    text, room = box_of(page.phrases), _ROOM * page.size
    right = max(text.right, text.left + _NARROWEST * page.size)
    return Box(
        text.left - room,
        max(page.box.top, text.top - 4 * room),
        right + room,
        text.bottom + 4 * room,
    )


def page_picture(original: Original, number: int) -> bytes:
    page = original.document.pdf_pages[number - 1]
    with pdfium.PdfDocument(pdf_of(original.content)) as document:
        source = document[number - 1]
        picture = picture_of(source, page.turned, _PIXELS_ACROSS / max(source.get_size()))
    picture.convert("RGB").save(file := io.BytesIO(), "JPEG", quality=85)
    return file.getvalue()


def _box_of(slot: Slot) -> Box:
    size = slot.page.size
    on_line = [p for p in slot.page.phrases if abs(p.y - slot.y) < size]
    near = [p for p in on_line if p.left <= slot.x <= p.right]
    if not near:  # a short label ends before the middle of its column
        near = [p for p in on_line if not p.is_figure and p.text == slot.text]
    phrase = min(near, key=lambda p: abs(p.y - slot.y), default=None)
    left, right = (phrase.left, phrase.right) if phrase else (slot.x - size, slot.x + size)
    return Box(left, slot.y - size / 2, right, slot.y + size / 2)


def _of_sheet(grid: Grid, top: int, bottom: int, marked: Collection[str]) -> Facsimile:
    rows = range(max(top, 0), min(bottom + 1, max(top, 0) + _MOST_ROWS, len(grid.rows)))
    wanted = (
        c for r in rows for c in range(_MOST_COLUMNS, grid.width) if grid.locate(r, c) in marked
    )
    columns = range(max(min(grid.width, _MOST_COLUMNS), max(wanted, default=0) + 1))
    spans, covered = {}, set[tuple[int, int]]()
    for merge in (merge for merge in grid.merges if merge.top in rows):
        down, across = (
            range(merge.top, min(merge.bottom + 1, rows.stop)),
            range(merge.left, min(merge.right + 1, columns.stop)),
        )
        spans[merge.top, merge.left] = len(down), len(across)
        covered |= {(r, c) for r in down for c in across} - {(merge.top, merge.left)}

    def cells_of(r: int) -> list[SheetCell]:
        filled = [c for c in columns if grid.rows[r][c] is not None]
        if (
            len(filled) == 1
            and isinstance(grid.rows[r][filled[0]], str)
            and (r, filled[0]) not in spans
            and not any((r, c) in covered for c in columns)
        ):
            # A line of text runs on over the empty cells beside it, as it does in Excel.
            spans[r, filled[0]] = 1, len(columns) - filled[0]
            covered.update((r, c) for c in columns[filled[0] + 1 :])
        return [
            SheetCell(
                cell_text(grid.rows[r][c]),
                at := grid.locate(r, c),
                at in marked,
                *spans.get((r, c), (1, 1)),
                (r, c) in grid.bold,
                is_figure(grid.rows[r][c]),
            )
            for c in columns
            if (r, c) not in covered
        ]

    letters = [
        column_letters(grid.column_indexes[c] if grid.column_indexes else c) for c in columns
    ]
    return Facsimile(grid.name, letters, [(grid.number_of(r), cells_of(r)) for r in rows])
