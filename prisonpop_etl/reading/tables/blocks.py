"""Cuts a grid into blocks: title lines, rows of headings, rows of figures, and notes."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby, pairwise

from prisonpop_etl.reading.cells import FIGURES, Kind, classify, is_year
from prisonpop_etl.reading.dates import find_dates
from prisonpop_etl.reading.grid import Cell, Grid, cell_text
from prisonpop_etl.reading.meaning import meaning_of
from prisonpop_etl.reading.text import fold
from prisonpop_etl.reading.vocabulary import Vocabulary

NOTE = re.compile(
    r"\(?\*|\(?\d[)/] |(?:fuentes?|notas?|no incluye|incluye|excluye|elabor\w+|observaci\w+)\b"
)
CAPTION = re.compile(r"(?:tabla|cuadro|anexo|grafic[ao]|figura) (?:n[or.°]* ?)*[a-z]?[.-]?\d")
_HEADINGS_WITHIN = 15


@dataclass
class Block:
    grid: Grid
    columns: range
    title: list[str] = field(default_factory=list)
    heading_rows: list[int] = field(default_factory=list)
    body_rows: list[int] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @cached_property
    def figure_columns(self) -> list[int]:
        """Those with more numbers than text. Some may turn out to hold codes or years."""
        rows = [self.grid.rows[row] for row in self.body_rows]
        kinds = {column: [classify(row[column])[0] for row in rows] for column in self.columns}
        return [
            column
            for column, found in kinds.items()
            if sum(kind in FIGURES for kind in found) > found.count(Kind.TEXT)
        ]


def find_blocks(grid: Grid, vocabulary: Vocabulary) -> list[Block]:
    if grid.heading_rows is not None:
        title = [line_of(grid, row) for row in range(grid.heading_rows.start)]
        body = list(range(grid.heading_rows.stop, len(grid.rows)))
        return [Block(grid, range(grid.width), title, list(grid.heading_rows), body, grid.notes)]
    finder = _Finder(grid, vocabulary)
    return list(finder.blocks(range(len(grid.rows)), range(grid.width)))


def line_of(grid: Grid, row: int, columns: range | None = None) -> str:
    cells = grid.rows[row][columns.start : columns.stop] if columns else grid.rows[row]
    return " ".join(cell_text(cell) for cell in cells if cell is not None)


def holds_figures(cells: list[Cell], vocabulary: Vocabulary) -> bool:
    """Whether a row has figures, and not just years as headings or a numbered line of text."""
    filled = [(cell, *classify(cell)) for cell in cells if cell is not None]
    positions = [index for index, (_, kind, _) in enumerate(filled) if kind in FIGURES]
    if not positions or (positions == [0] and len(filled) > 1):
        return False
    numbers = [filled[index][2] for index in positions]
    label = meaning_of(
        " ".join(cell_text(cell) for cell, _, _ in filled[: positions[0]]), vocabulary
    )
    if all(is_year(filled[index][0]) for index in positions):
        return bool(label.values or label.is_total)
    if not label.says_nothing and (
        label.values.keys() - {"region"} or not label.is_total or len(numbers) < 5
    ):
        return True
    are_months = "month" in label.topics and max(numbers) <= 12
    are_codes = min(numbers) > 100 and max(numbers) < 700 and _climb_like_codes(numbers)
    is_unlabelled = not any(
        kind is Kind.TEXT and meaning_of(cell_text(cell), vocabulary).name
        for cell, kind, _ in filled
    )
    return not (are_months or label.topics == {"code"} or (are_codes and is_unlabelled))


def _climb_like_codes(numbers: list[int]) -> bool:
    """Codes climb in small steps within a region, as a row of counts and totals hardly does."""
    steps = [b - a for a, b in pairwise(dict.fromkeys(numbers))]
    return 2 * sum(0 < step < 20 for step in steps) > len(steps)


class _Finder:
    def __init__(self, grid: Grid, vocabulary: Vocabulary) -> None:
        self._grid, self._vocabulary = grid, vocabulary
        self._kinds = [[classify(cell)[0] for cell in row] for row in grid.rows]

    def blocks(self, rows: range, columns: range) -> Iterator[Block]:
        """Tables side by side are parted first: down the whole sheet, or between blank rows."""
        if cut := self._cut(rows, columns):
            right = range(cut, columns.stop)
            first = next(row for row in rows if self._filled(row, right))
            shared = [line_of(self._grid, row, columns) for row in range(rows.start, first)]
            yield from self.blocks(rows, range(columns.start, cut))
            for number, block in enumerate(self.blocks(range(first, rows.stop), right)):
                block.title[:0] = filter(None, shared if number == 0 else [])
                yield block
            return
        start = rows.start
        for is_filled, run in groupby(rows, lambda row: bool(self._filled(row, columns))):
            band = list(run)
            inner = range(band[0], band[-1] + 1)
            if is_filled and inner != rows and self._cut(inner, columns):
                above = [
                    row for row in range(start, inner.start) if self._has_figures(row, columns)
                ]
                begin = above[-1] + 1 if above else start
                while above and NOTE.match(fold(line_of(self._grid, begin, columns))):
                    begin += 1
                if self._cut(range(begin, inner.stop), columns):
                    yield from self._stacked(range(start, begin), columns)
                    yield from self.blocks(range(begin, inner.stop), columns)
                    start = inner.stop
        yield from self._stacked(range(start, rows.stop), columns)

    def _cut(self, rows: range, columns: range) -> int | None:
        """Where a second table starts with its own labels: after a gap, or as headings repeat."""
        used = {column for row in rows for column in self._filled(row, columns)}
        starts = {column for column in used if column - 1 not in used}
        for row in rows[:_HEADINGS_WITHIN]:
            texts = [self._grid.rows[row][column] for column in self._filled(row, columns)]
            half = len(texts) // 2
            if half > 1 and texts[:half] == texts[half:] and isinstance(texts[0], str):
                starts.add(self._filled(row, columns)[half])
        for column in sorted(starts)[1:]:
            left, right = range(columns.start, column), range(column, columns.stop)
            with_figures = [row for row in rows if self._has_figures(row, right)]
            labelled = sum(self._has_label(row, right) for row in with_figures)
            if (
                2 * labelled > len(with_figures)
                and self._has_label(with_figures[0], right[:4], False)
                and any(self._has_figures(r, left) for r in rows)
            ):
                return column
        return None

    def _has_label(self, row: int, columns: range, before_figure: bool = True) -> bool:
        kinds = self._kinds[row][columns.start : columns.stop]
        if Kind.TEXT not in kinds:
            return False
        return not before_figure or any(kind in FIGURES for kind in kinds[kinds.index(Kind.TEXT) :])

    def _stacked(self, rows: range, columns: range) -> Iterator[Block]:
        previous = None
        for block in self._runs_of_figures(rows, columns):
            # A table may go on under a new title, without repeating its headings.
            if (
                previous
                and not block.heading_rows
                and block.figure_columns == previous.figure_columns
            ):
                block.heading_rows = previous.heading_rows
            previous = block
            yield block

    def _runs_of_figures(self, rows: range, columns: range) -> Iterator[Block]:
        block: Block | None = None
        between: list[int] = []
        counts: set[int] = set()
        for row in rows:
            if not self._has_figures(row, columns):
                between.append(row)
                continue
            own = {c for c in columns if self._kinds[row][c] in FIGURES}
            if block is None or any(self._starts_anew(other, columns, counts) for other in between):
                if block:
                    between = self._take_notes(block, between)
                    yield self._finish(block)
                block, counts = Block(self._grid, columns, heading_rows=between), set()
            else:
                self._take_inner_rows(block, between)
            counts |= self._after_labels(row, own, columns)
            block.body_rows.append(row)
            between = []
        if block:
            rest = self._take_notes(block, between)
            block.notes += filter(None, (line_of(self._grid, row, columns) for row in rest))
            yield self._finish(block)

    def _after_labels(self, row: int, figures: set[int], columns: range) -> set[int]:
        """Those of a row's numbers that are surely figures, and not a code or a year."""
        texts = [c for c in range(columns.start, max(figures)) if self._kinds[row][c] is Kind.TEXT]
        if texts:
            return {column for column in figures if column > texts[-1]}
        return figures - {min(figures)} or figures

    def _starts_anew(self, row: int, columns: range, counts: set[int]) -> bool:
        """Whether a row without figures is a title or headings, and not a label or a note."""
        filled, line = self._filled(row, columns), line_of(self._grid, row, columns)
        if not filled or NOTE.match(fold(line)):
            return False
        if len(filled) > 1 and (
            counts.intersection(filled) or is_year(self._grid.rows[row][filled[-1]])
        ):
            return True
        meaning = meaning_of(line, self._vocabulary)
        if meaning.values.keys() & {"offence", "establishment"}:
            return False
        is_title = len(line.split()) > 5 and (bool(meaning.topics) or "measure" in meaning.values)
        is_astray = bool(counts.intersection(filled)) and not self._is_label(row, columns)
        return (
            is_title
            or is_astray
            or bool(CAPTION.match(fold(line)))
            or (
                len(filled) > 1
                and meaning.values.keys() <= {"measure"}
                and not meaning.unknown
                and not meaning.flags
            )
        )

    def _take_inner_rows(self, block: Block, rows: list[int]) -> None:
        for row in rows:
            line = line_of(self._grid, row, block.columns)
            if NOTE.match(fold(line)):
                block.notes.append(line)
            elif line:
                block.body_rows.append(row)

    def _take_notes(self, block: Block, rows: list[int]) -> list[int]:
        """Gives the block the rows that close it, and returns those that open the next."""
        lines = [line_of(self._grid, row, block.columns) for row in rows]
        adjoining = lines.index("") if "" in lines else 0
        if any(
            len(self._filled(row, block.columns)) > 2 or CAPTION.match(fold(line))
            for row, line in zip(rows[:adjoining], lines, strict=False)
        ):
            adjoining = 0
        marked = [index + 1 for index, line in enumerate(lines) if NOTE.match(fold(line))]
        unbroken = [
            end for end in marked if all(NOTE.match(fold(x)) or not x for x in lines[adjoining:end])
        ]
        end = max([adjoining, *unbroken])
        for row, line in zip(rows[:end], lines, strict=False):
            is_blank_row = row == block.body_rows[-1] + 1 and self._is_label(row, block.columns)
            if is_blank_row and not NOTE.match(fold(line)):
                block.body_rows.append(row)
            elif line:
                block.notes.append(line)
        return rows[end:]

    def _finish(self, block: Block) -> Block:
        """Tells the rows above the figures apart: title, headings, and a first section's label."""
        first_row = block.body_rows[0]
        counts = self._after_labels(
            first_row, set(block.figure_columns) or {block.columns[-1]}, block.columns
        )
        above = [row for row in block.heading_rows if self._filled(row, block.columns)]
        headings: list[int] = []
        sections: list[int] = []
        while above:
            row = above[-1]
            filled = self._filled(row, block.columns)
            if (
                not headings
                and (len(filled) == 1 or not counts.intersection(filled))
                and self._is_section(row, block, above, counts)
            ):
                sections.insert(0, above.pop())
            elif headings and len(filled) < 3 and row + 1 < headings[0]:
                break  # apart from the headings, like a pivot table's filters
            elif self._is_heading(row, block.columns, counts, is_lowest=not headings):
                headings.insert(0, above.pop())
            else:
                break
        block.title = [line_of(self._grid, row, block.columns) for row in above]
        block.heading_rows, block.body_rows = headings, sections + block.body_rows
        return block

    def _is_section(self, row: int, block: Block, above: list[int], counts: set[int]) -> bool:
        """A lone label between the headings and the first figures."""
        filled = self._filled(row, block.columns)
        if len(counts) == 1 and counts.intersection(filled):
            return False
        return any(
            len(self._filled(r, block.columns)) > 1
            and self._is_heading(r, block.columns, counts, True)
            for r in above[-4:-1]
        )

    def _is_heading(self, row: int, columns: range, counts: set[int], is_lowest: bool) -> bool:
        filled = self._filled(row, columns)
        line = line_of(self._grid, row, columns)
        first = cell_text(self._grid.rows[row][filled[0]])
        if (
            first.endswith(":")
            or (NOTE.match(fold(first)) and len(filled) == 1)
            or CAPTION.match(fold(line))
            or any(m.is_print_date for m in find_dates(line)[0][:1] if len(filled) < 3)
        ):
            return False
        if filled[-1] < min(counts):  # only over the labels, as a heading centred in its cell is
            meaning = meaning_of(line, self._vocabulary)
            return (
                len(line) < 40 and bool(meaning.topics) and meaning.says_nothing and len(filled) > 1
            )
        if len(filled) > 1 or is_lowest:
            return True
        spans_all = any(m.top == row and m.left < min(counts) <= m.right for m in self._grid.merges)
        return (
            not spans_all
            and len(line) < 45
            and (len(line.split()) < 4 or not meaning_of(line, self._vocabulary).unknown)
            and " por " not in fold(line)
        )

    def _is_label(self, row: int, columns: range) -> bool:
        meaning = meaning_of(line_of(self._grid, row, columns), self._vocabulary)
        return bool(meaning.values) and not meaning.unknown

    def _filled(self, row: int, columns: range) -> list[int]:
        kinds = self._kinds[row]
        return [column for column in columns if kinds[column] is not Kind.BLANK]

    def _has_figures(self, row: int, columns: range) -> bool:
        cells = self._grid.rows[row][columns.start : columns.stop]
        return holds_figures(cells, self._vocabulary)
