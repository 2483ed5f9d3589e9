"""Joins a document's blocks into tables, each with the text that describes it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile

from prisonpop_etl.reading.grid import Document
from prisonpop_etl.reading.tables.blocks import Block, find_blocks
from prisonpop_etl.reading.tables.columns import Column, read_columns
from prisonpop_etl.reading.tables.context import Context
from prisonpop_etl.reading.tables.rows import Row, RowReader
from prisonpop_etl.reading.tables.sheet import CAPTION
from prisonpop_etl.reading.tables.titles import Title, read_title
from prisonpop_etl.reading.text import fold
from prisonpop_etl.reading.vocabulary import Vocabulary

_CONTINUED = re.compile(r"\bcontinua(?:cion)?\b|\bcont\.|\bviene de")


@dataclass
class Piece:
    """One block. A table has several where its headings are printed again on each page."""

    block: Block
    labels: list[Column]
    figures: list[Column]


@dataclass
class Table:
    pieces: list[Piece]
    context: Context

    @property
    def place(self) -> str:
        block = self.pieces[0].block
        return block.grid.locate((block.heading_rows or block.body_rows)[0])

    @cached_property
    def name(self) -> str:
        """The line of its title that says most about it."""
        block = self.pieces[0].block

        def weight(line: str) -> tuple[bool, int]:
            title = read_title((line,), self.context.vocabulary)
            return bool(CAPTION.match(fold(line))), len(title.values) + len(
                title.topics - {"month"}
            )

        return " ".join(max(block.title, key=weight, default=block.grid.name).split())[:160]

    def columns_and_rows(self) -> tuple[list[Column], list[Row]]:
        """The pieces as one: stacked, or side by side where they repeat the same rows."""
        columns: dict[tuple[object, int], Column] = {}
        rows: list[Row] = []
        is_by_offence = any("offence" in title.topics for title in self.context.specific)
        reader = RowReader(self.context.vocabulary, is_by_offence)
        for piece in self.pieces:
            known = len(columns)
            identities = [column.meaning.identity for column in piece.figures]
            keys = [
                (identity, identities[:n].count(identity)) for n, identity in enumerate(identities)
            ]
            for key, column in zip(keys, piece.figures, strict=True):
                columns.setdefault(key, column)
            positions = [list(columns).index(key) for key in keys]
            added = reader.read(piece.block, piece.labels, piece.figures)
            for row in added:
                row.cells = {positions[n]: cell for n, cell in row.cells.items()}
            if (
                rows
                and min(positions) >= known
                and [r.text for r in added] == [r.text for r in rows]
            ):
                for row, more in zip(rows, added, strict=True):
                    row.cells |= more.cells
            else:
                rows += added
        return list(columns.values()), rows


def find_tables(document: Document, vocabulary: Vocabulary) -> Iterator[Table]:
    table: Table | None = None
    for grid in document.grids:
        if table and not grid.column_extents:  # only a PDF's tables run on from grid to grid
            yield table
            table = None
        sheet_title: list[str] = []
        for number, block in enumerate(find_blocks(grid, vocabulary)):
            piece = Piece(block, *read_columns(block, vocabulary))
            if not piece.figures:
                continue
            # A heading over the labels, such as `Hombres` or `Año 2019`, is part of the title.
            block.title += [
                c.text
                for c in piece.labels
                if c.meaning.values.keys() - {"measure"} and not c.meaning.unknown
            ]
            if table and _continues(table, piece):
                table.pieces.append(piece)
                table.context.notes += block.notes
                continue
            context = _context(block, table, sheet_title, vocabulary)
            sheet_title = sheet_title if number else block.title
            if table:
                yield table
            table = Table([piece], context)
    if table:
        yield table


def _continues(table: Table, piece: Piece) -> bool:
    first, block = table.pieces[0], piece.block
    if block.grid is first.block.grid and block.columns != first.block.columns:
        return not block.title and _headings(piece.figures) == _headings(first.figures)
    vocabulary = table.context.vocabulary
    if _section_titles(block, vocabulary) != _section_titles(first.block, vocabulary):
        return False
    old_lines = {fold(line) for line in first.block.title}
    new_lines = [line for line in map(fold, block.title) if line not in old_lines]
    is_announced = any(map(_CONTINUED.search, new_lines))
    said = read_title(tuple(new_lines), vocabulary)
    is_running_heading = bool(block.grid.column_extents) and not (
        said.values
        or said.topics - {"month"}
        or any(map(CAPTION.match, new_lines))
        or (said.dates and table.context.specific[0].dates)
    )
    if new_lines and not is_announced and not is_running_heading:
        return False
    if not _topics(piece.labels) <= _topics(first.labels):
        return False
    old, new = _headings(first.figures), _headings(piece.figures)
    return (
        old >= new
        or new >= old
        or (not old & new and len(block.body_rows) == len(first.block.body_rows))
    )


def _section_titles(block: Block, vocabulary: Vocabulary) -> list[Title]:
    titles = (read_title((line,), vocabulary).as_section() for line in block.grid.sections)
    return list(filter(None, titles))


def _topics(columns: list[Column]) -> set[str]:
    return {topic for column in columns for topic in column.meaning.topics}


def _headings(columns: list[Column]) -> set[object]:
    meanings = [column.meaning for column in columns]
    counted = [meaning for meaning in meanings if not meaning.is_not_ours] or meanings
    return {(meaning.identity, meaning.topics) for meaning in counted}


def _context(
    block: Block, previous: Table | None, sheet_title: list[str], vocabulary: Vocabulary
) -> Context:
    own = read_title(tuple(block.title), vocabulary)
    specific = [own, *_section_titles(block, vocabulary)]
    around = block.grid.sections + block.grid.running_headings
    surroundings = [read_title((line,), vocabulary) for line in around]
    general = surroundings.copy()
    if previous and own.is_bare and not any(CAPTION.match(fold(line)) for line in block.title):
        specific += previous.context.specific
    elif block.grid.name:
        specific.append(read_title((block.grid.name,), vocabulary))
    # The last line over a sheet's first table is that table's own; those above are the sheet's.
    general.append(read_title(tuple(sheet_title[:-1]), vocabulary))
    dated = [line for line in sheet_title[-1:] if read_title((line,), vocabulary).dates]
    general += [read_title((line,), vocabulary) for line in dated]
    if (
        previous
        and "population" not in own.values
        and "measure" not in own.values
        and not own.topics - {"month"}
    ):
        general += previous.context.specific  # a title that names no subject may be a stray line
    says_nothing = not (own.values or own.topics - {"month"} or own.flags)
    is_untitled = (
        bool(block.grid.column_extents)
        and says_nothing
        and (previous is not None or not any(t.values for t in general))
    )
    above_subject = takewhile(
        lambda title: "measure" not in title.values,
        (read_title((line,), vocabulary) for line in sheet_title[:-1]),
    )
    headings = [*above_subject, *surroundings]
    return Context(specific, general, list(block.notes), vocabulary, is_untitled, headings)
