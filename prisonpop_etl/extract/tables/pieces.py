"""Runs steps 1 to 6 on one page. What it finds may be only a piece of a table."""

from dataclasses import dataclass, replace

from prisonpop_etl.extract.cells import classify, is_figure, is_year
from prisonpop_etl.extract.conventions import NOTE, PAGE_FURNITURE
from prisonpop_etl.extract.page import TOUCHING, Box, Page, Phrase, box_of, lines_of
from prisonpop_etl.extract.tables.blocks import figure_blocks
from prisonpop_etl.extract.tables.bodies import Body, body_of
from prisonpop_etl.extract.tables.body_ends import body_phrases, sparse_rows
from prisonpop_etl.extract.tables.body_rows import rows_of
from prisonpop_etl.extract.tables.heading_zone import heading_lines
from prisonpop_etl.extract.tables.numbered_headings import Block
from prisonpop_etl.extract.tables.paragraphs import Prose
from prisonpop_etl.extract.tables.spans import add_blank_columns, heading_choices
from prisonpop_etl.extract.tables.table import Table, TableColumn
from prisonpop_etl.extract.text import fold

_AROUND = 150.0  # ems above and below a block, within which the rest of its table lies
_NUMBERS_IN_PROSE = 3  # no more numbers fall one under another by chance
_LEADING = 0.5  # ems of white between the lines of a paragraph
_MOST_PAGES = 300
_WORDS_IN_ENTRY = 2.5  # on average, in a list of contents


@dataclass
class Sorted:
    """A page's phrases, sorted into tables and the rest."""

    page: Page
    tables: list[Table]
    rest: list[Phrase]


def sort_page(page: Page, before: Sorted | None = None) -> Sorted:
    """`before` is the previous page, at whose foot a table's headings may be stranded."""
    found, prose = Sorted(page, [], list(page.phrases)), Prose.on(page)
    pending = figure_blocks(page)
    in_blocks = {p: len(block) for block in pending for line in block for p in line}
    taken: set[Phrase] = set()
    while pending:
        block = [kept for line in pending.pop(0) if (kept := [p for p in line if p not in taken])]
        if not block:
            continue
        reach = _AROUND * block[0][0].size
        top, bottom = block[0][0].top - reach, block[-1][0].bottom + reach
        free = [phrase for phrase in found.rest if top < phrase.y < bottom]
        body = body_of(block, free, page, prose)
        if body and (more := sparse_rows(body, free, in_blocks.keys())):
            block = lines_of([*(phrase for line in block for phrase in line), *more])
            body = body_of(block, free, page, prose)
        lines = heading_lines(body, free, page, in_blocks) if body else []
        if not body or not _is_table(body, block, lines, free) or _is_in_prose(body, block, prose):
            continue
        phrases = body_phrases(body, lines, free, page)
        taken.update(phrases, *lines)
        found.rest = [phrase for phrase in found.rest if phrase not in taken]
        is_first = not lines and not any(phrase.y < body.box.top for phrase in found.rest)
        stranded = _stranded_headings(body, before) if is_first and before and not page.grid else []
        heading_page = before.page if stranded and before else page
        found.tables.append(_table(body, phrases, lines or stranded, page, heading_page))
        pending.insert(0, block)  # what is left of it is a table beside this one
    return found


def _is_table(body: Body, block: Block, lines: list[list[Phrase]], free: list[Phrase]) -> bool:
    figures = [p for s in body.strips if s not in body.labels for p in s.phrases if p.is_figure]
    labels = [phrase.text for strip in body.labels for phrase in strip.phrases]
    if len(block) == 1 and any(label.endswith(":") for label in labels):
        return False  # a form's field
    if _is_list(body) or (len(block) == 1 and any(map(PAGE_FURNITURE.search, map(fold, labels)))):
        return False
    if all(is_year(p.value) or is_year(p.text[:-2]) for p in figures) and len(block) == 1:
        return False
    is_first = not any(phrase.bottom <= body.box.top for phrase in free)
    if len(figures) == 1:
        return bool(labels) and (bool(lines) or is_first)
    return bool(lines or labels or is_first or len(body.strips) > 1 < len(block))


def _is_in_prose(body: Body, block: Block, prose: Prose) -> bool:
    """Justified lines have gaps wide enough to leave a number or two on their own."""
    size, box = block[0][0].size, body.box
    sentences = (p for p in prose.sentences if p.overlap(box.left, box.right) > 0)
    is_sparse = sum(map(len, block)) <= _NUMBERS_IN_PROSE
    return is_sparse and any(
        max(p.top - box.bottom, box.top - p.bottom) < _LEADING * size
        and abs(p.size - size) < TOUCHING
        and p.text[0].islower()
        for p in sentences
    )


def _is_list(body: Body) -> bool:
    """A list of contents: numbered lines, or long ones with their pages."""
    words = [len(p.text.split()) for s in body.strips if not s.is_numeric for p in s.phrases]
    numbers = [[classify(p.value)[1] for p in s.phrases] for s in body.strips if s.is_numeric]
    if len(numbers) == 1 and numbers[0] == list(range(1, max(len(numbers[0]), 3) + 1)):
        return body.strips[0].is_numeric
    return sum(words) > _WORDS_IN_ENTRY * len(words) and all(
        len(found) > 2 and found == sorted(found) and 0 < 2 * found[0] <= found[-1] < _MOST_PAGES
        for found in numbers
    )


def _stranded_headings(body: Body, before: Sorted) -> list[list[Phrase]]:
    foot = max((phrase.bottom for phrase in before.rest), default=0)
    if not before.rest or any(table.box.bottom > foot for table in before.tables):
        return []
    moved = replace(body, box=body.box._replace(top=foot + TOUCHING, bottom=foot + 1))
    lines = heading_lines(moved, before.rest, before.page, {})
    if sum(map(len, lines)) < len(body.strips) - len(body.labels) or len(lines[0]) < 2:
        return []
    before.rest = [phrase for phrase in before.rest if all(phrase not in line for line in lines)]
    return lines


def _table(
    body: Body, phrases: list[Phrase], lines: list[list[Phrase]], page: Page, heading_page: Page
) -> Table:
    columns = [TableColumn(strip.left, strip.right, strip in body.labels) for strip in body.strips]
    add_blank_columns(columns, lines, heading_page)
    extent = box_of([*phrases, *(p for line in lines if heading_page is page for p in line)])
    box = Box(
        min(body.box.left, columns[0].left),
        extent.top,
        max(body.box.right, columns[-1].right),
        extent.bottom,
    )
    choices = heading_choices(columns, lines, heading_page)
    table = Table(page, box, columns, [], choices)
    for row in rows_of(phrases, columns, page):
        has_figures = any(is_figure(slot.value) for slot in row)
        text = "" if has_figures else " ".join(filter(None, (slot.text for slot in row)))
        if NOTE.match(fold(text)):
            table.notes.append(text)
        elif not PAGE_FURNITURE.search(fold(text)):
            table.rows.append(row)
    return table
