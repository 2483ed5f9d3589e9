"""Lays one table of a PDF out as a grid, as if it were a sheet."""

from collections import defaultdict
from dataclasses import replace
from itertools import pairwise

from prisonpop_etl.reading.formats.pdf.column_edges import Columns
from prisonpop_etl.reading.formats.pdf.geometry import Line, Page, Phrase, Rule
from prisonpop_etl.reading.formats.pdf.segments import Segment
from prisonpop_etl.reading.formats.pdf.wrapping import Fragment, cells_of_column, join_headings
from prisonpop_etl.reading.grid import Cell, Grid, Merge
from prisonpop_etl.reading.vocabulary import Vocabulary


def grid_of(segment: Segment, vocabulary: Vocabulary) -> Grid:
    moved = _lined_up(segment)
    body, figures = list(moved.values()), [moved[line] for line in segment.figures]
    columns = Columns(body, figures, segment.headings)
    width = len(columns.strips)
    grid = Grid("", [], column_extents=columns.extents, sections=segment.sections)

    def add_row(cells: dict[int, str], place: str) -> None:
        row: list[Cell] = [cells.get(column) for column in range(width)]
        grid.rows.append(row)
        grid.places.append(place)

    first_page = (segment.headings or body)[0].page
    place = f"page {first_page.number}"
    for text in segment.title:
        add_row({0: text}, place)
    top = len(grid.rows)
    for level in _levels(join_headings(segment.headings, figures, vocabulary)):
        cells: dict[int, str] = {}
        for phrase in sorted(level, key=lambda phrase: phrase.left):
            span = _ruled_span(phrase, first_page, columns)
            column = span[0] if span else columns.of_heading(phrase)
            if column in cells and not span and column + 1 < width:
                column += 1
            cells[column] = " ".join(filter(None, [cells.get(column), phrase.text]))
            grid.heading_extents[len(grid.rows), column] = (phrase.left, phrase.right)
            if len(span) > 1:
                grid.merges.append(Merge(len(grid.rows), span[0], len(grid.rows), span[-1]))
        add_row(cells, place)
    grid.heading_rows = range(top, len(grid.rows))

    by_line = _body_cells(body, figures, columns, vocabulary)
    lines = [line for line in body if by_line[line]]
    grid.merges += _ruled_groups(lines, by_line, columns, len(grid.rows))
    for line in lines:
        add_row(
            by_line[line],
            f"page {line.page.number}, row {len(grid.rows) - grid.heading_rows.stop + 1}",
        )
    for merge in grid.merges:  # a merged range keeps its value in its first cell
        cells_below = [grid.rows[row][merge.left] for row in range(merge.top, merge.bottom + 1)]
        for row in range(merge.top, merge.bottom + 1):
            grid.rows[row][merge.left] = None
        grid.rows[merge.top][merge.left] = next(cell for cell in cells_below if cell)
    grid.width, grid.notes = width, segment.notes
    return grid


def _levels(headings: list[Phrase]) -> list[list[Phrase]]:
    """Rows of headings. A wrapped one shares its row by its top, its middle or its bottom."""
    levels: list[list[Phrase]] = []
    for heading in sorted(
        headings, key=lambda phrase: (round(phrase.bottom - phrase.top), phrase.y)
    ):
        for level in levels:
            first = level[0]
            offset = min(
                abs(first.top - heading.top),
                abs(first.y - heading.y),
                abs(first.bottom - heading.bottom),
            )
            if offset < 0.3 * heading.size and all(
                heading.overlap(o.left, o.right) <= 0 for o in level
            ):
                level.append(heading)
                break
        else:
            levels.append([heading])
    return sorted(levels, key=lambda level: level[0].y)


def _lined_up(segment: Segment) -> dict[Line, Line]:
    """Each line of the body, moved sideways with its page's rules to stand under the first."""
    moved = {line: line for line in segment.body}
    for flow, shift in segment.shifts.items():
        lines = [line for line in segment.body if line.flow == flow]
        if shift and lines:
            page = _shifted(lines[0].page, shift)
            for line in lines:
                phrases = [
                    replace(p, left=p.left - shift, right=p.right - shift) for p in line.phrases
                ]
                moved[line] = Line(phrases, page, flow)
    return moved


def _shifted(page: Page, shift: float) -> Page:
    return replace(
        page,
        across=[Rule(at, start - shift, end - shift) for at, start, end in page.across],
        down=[rule._replace(position=rule.position - shift) for rule in page.down],
    )


def _body_cells(
    body: list[Line], figures: list[Line], columns: Columns, vocabulary: Vocabulary
) -> dict[Line, dict[int, str]]:
    placed = {
        phrase: index for index, strip in enumerate(columns.strips) for phrase in strip.phrases
    }
    fragments: dict[int, list[Fragment]] = defaultdict(list)
    for line in body:
        for phrase in line.phrases:
            fragments[placed[phrase] if phrase in placed else columns.of_cell(phrase)].append(
                (line, phrase)
            )
    rows = set(figures)
    cells: dict[Line, dict[int, str]] = defaultdict(dict)
    for column, found in fragments.items():
        later_labels = (n for n in fragments if n > column and not columns.strips[n].is_numeric)
        is_outer = any(len(fragments[n]) >= 0.7 * len(figures) for n in later_labels)
        settled = [(line, p.text) for line, p in found if p.is_figure and line in rows]
        loose = [(line, p) for line, p in found if not (p.is_figure and line in rows)]
        for line, text in settled + cells_of_column(loose, figures, vocabulary, is_outer):
            # Two figures in one cell must not pass for one, so they are joined as text.
            glue = " | " if text[0].isdigit() else " "
            cells[line][column] = glue.join(filter(None, [cells[line].get(column), text]))
    return cells


def _ruled_span(phrase: Phrase, page: Page, columns: Columns) -> list[int]:
    """The columns between the vertical lines on either side of a heading, if it has such lines."""
    rules = [at for at, start, end in page.down if start <= phrase.y <= end]
    left = max((at for at in rules if at <= phrase.x), default=None)
    right = min((at for at in rules if at > phrase.x), default=None)
    if left is None or right is None or len(columns.rules) < 0.8 * len(columns.strips):
        return []
    return [
        i for i, strip in enumerate(columns.strips) if left < (strip.left + strip.right) / 2 < right
    ]


def _ruled_groups(
    lines: list[Line], cells: dict[Line, dict[int, str]], columns: Columns, offset: int
) -> list[Merge]:
    """Outer labels whose cell has no line across it where the rows of figures have one."""
    merges = []
    last = columns.strips[-1]
    for column, strip in enumerate(columns.strips[:3]):
        if all(column in cells[line] for line in lines):
            continue
        starts = [0]
        for number, (above, below) in enumerate(pairwise(lines), start=1):
            is_row_ruled = above.flow == below.flow and below.page.ruled_across(
                above.y, below.y, last.right - 1
            )
            if not is_row_ruled or below.page.ruled_across(above.y, below.y, strip.left + 1):
                starts.append(number)
        for start, stop in pairwise([*starts, len(lines)]):
            if stop - start > 1 and sum(column in cells[line] for line in lines[start:stop]) == 1:
                merges.append(Merge(offset + start, column, offset + stop - 1, column))
    return merges
