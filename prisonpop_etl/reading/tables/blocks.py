"""Cuts a grid into blocks: title lines, rows of headings, rows of figures, and notes."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from prisonpop_etl.reading.cells import FIGURES, Kind, classify, is_year
from prisonpop_etl.reading.dates import find_dates
from prisonpop_etl.reading.grid import Grid, cell_text
from prisonpop_etl.reading.meaning import meaning_of
from prisonpop_etl.reading.tables.age_limits import join_age_limits
from prisonpop_etl.reading.tables.sheet import CAPTION, GOES_ON, NOTE, Sheet, line_of
from prisonpop_etl.reading.tables.side_by_side import Pane, panes
from prisonpop_etl.reading.text import fold
from prisonpop_etl.reading.vocabulary import Vocabulary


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
    join_age_limits(grid)
    if grid.heading_rows is not None:
        title = [line_of(grid, row) for row in range(grid.heading_rows.start)]
        body = list(range(grid.heading_rows.stop, len(grid.rows)))
        return [Block(grid, range(grid.width), title, list(grid.heading_rows), body, grid.notes)]
    finder = _Finder(grid, vocabulary)
    blocks = []
    for pane in panes(finder, Pane(range(len(grid.rows)), range(grid.width))):
        stacked = list(finder.stacked(pane.rows, pane.columns))
        for first in stacked[:1]:
            first.title[:0] = pane.title
        blocks += stacked
    return blocks


class _Finder(Sheet):
    def stacked(self, rows: range, columns: range) -> Iterator[Block]:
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
            if not self.has_figures(row, columns, follows_figures=bool(block) and not between):
                between.append(row)
                continue
            own = {c for c in columns if self.kinds[row][c] in FIGURES}
            if block is None or any(self._starts_anew(other, columns, counts) for other in between):
                if block:
                    between = self._take_notes(block, between)
                    yield self._finish(block)
                block, counts = Block(self.grid, columns, heading_rows=between), set()
            else:
                self._take_inner_rows(block, between)
            counts |= self._after_labels(row, own, columns)
            block.body_rows.append(row)
            between = []
        if block:
            rest = self._take_notes(block, between)
            block.notes += filter(None, (line_of(self.grid, row, columns) for row in rest))
            yield self._finish(block)

    def _after_labels(self, row: int, figures: set[int], columns: range) -> set[int]:
        """Those of a row's numbers that are surely figures, and not a code or a year."""
        texts = [c for c in range(columns.start, max(figures)) if self.kinds[row][c] is Kind.TEXT]
        if texts:
            return {column for column in figures if column > texts[-1]}
        return figures - {min(figures)} or figures

    def _starts_anew(self, row: int, columns: range, counts: set[int]) -> bool:
        """Whether a row without figures is a title or headings, and not a label or a note."""
        filled, line = self.filled(row, columns), line_of(self.grid, row, columns)
        if not filled or NOTE.match(fold(line)):
            return False
        innermost = meaning_of(cell_text(self.grid.rows[row][filled[-1]]), self.vocabulary)
        names_subject = innermost.values.keys() & {"offence", "establishment"}
        if names_subject and filled[-1] < max(counts, default=0) and filled[-1] not in counts:
            return False  # a row whose figures are all blank
        if len(filled) > 1 and (
            counts.intersection(filled) or is_year(self.grid.rows[row][filled[-1]])
        ):
            return True
        meaning = meaning_of(line, self.vocabulary)
        if names_subject or meaning.values.keys() & {"offence", "establishment"}:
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
            line = line_of(self.grid, row, block.columns)
            if NOTE.match(fold(line)):
                block.notes.append(line)
            elif line and not GOES_ON.match(fold(line)):
                block.body_rows.append(row)

    def _take_notes(self, block: Block, rows: list[int]) -> list[int]:
        """Gives the block the rows that close it, and returns those that open the next."""
        lines = [line_of(self.grid, row, block.columns) for row in rows]
        adjoining = lines.index("") if "" in lines else 0
        if any(
            len(self.filled(row, block.columns)) > 2 or CAPTION.match(fold(line))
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
        above = [row for row in block.heading_rows if self.filled(row, block.columns)]
        headings: list[int] = []
        sections: list[int] = []
        while above:
            row = above[-1]
            filled = self.filled(row, block.columns)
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
        block.title = [line_of(self.grid, row, block.columns) for row in above]
        block.heading_rows, block.body_rows = headings, sections + block.body_rows
        return block

    def _is_section(self, row: int, block: Block, above: list[int], counts: set[int]) -> bool:
        """A lone label between the headings and the first figures."""
        filled = self.filled(row, block.columns)
        if len(counts) == 1 and counts.intersection(filled):
            return False
        return any(
            len(self.filled(r, block.columns)) > 1
            and self._is_heading(r, block.columns, counts, True)
            for r in above[-4:-1]
        )

    def _is_heading(self, row: int, columns: range, counts: set[int], is_lowest: bool) -> bool:
        filled = self.filled(row, columns)
        line = line_of(self.grid, row, columns)
        first = cell_text(self.grid.rows[row][filled[0]])
        if (
            first.endswith(":")
            or (NOTE.match(fold(first)) and len(filled) == 1)
            or CAPTION.match(fold(line))
            or any(m.is_print_date for m in find_dates(line)[0][:1] if len(filled) < 3)
        ):
            return False
        if filled[-1] < min(counts):  # only over the labels, as a heading centred in its cell is
            meaning = meaning_of(line, self.vocabulary)
            return (
                len(line) < 40 and bool(meaning.topics) and meaning.says_nothing and len(filled) > 1
            )
        if len(filled) > 1 or is_lowest:
            return True
        spans_all = any(m.top == row and m.left < min(counts) <= m.right for m in self.grid.merges)
        return (
            not spans_all
            and len(line) < 45
            and (len(line.split()) < 4 or not meaning_of(line, self.vocabulary).unknown)
            and " por " not in fold(line)
        )

    def _is_label(self, row: int, columns: range) -> bool:
        meaning = meaning_of(line_of(self.grid, row, columns), self.vocabulary)
        return bool(meaning.values) and not meaning.unknown
