"""Where a body starts and ends, beyond its block: mostly blank rows, and wrapped labels."""

from collections.abc import Iterator, Set
from itertools import takewhile

from prisonpop_etl.extract.conventions import is_remark
from prisonpop_etl.extract.page import TOUCHING, Box, Page, Phrase, box_of, lines_of
from prisonpop_etl.extract.tables.bodies import Body
from prisonpop_etl.extract.text import fold

_WRAPPED = 0.45  # ems of white under a line, for the rest of its label
_NEXT_ROW = 1.3  # ems of white, at most, between two rows
_MOST_WORDS = 5  # in the label of a row with no figures, unless rules enclose it or it is indented


def sparse_rows(body: Body, free: list[Phrase], in_blocks: Set[Phrase]) -> list[Phrase]:
    """The figures of the rows that go on above and below it, too few to stand in stacks."""
    found: list[Phrase] = []
    for lines in _outwards(body, free) if body.labels else ():
        for line in _adjoining(lines, body.box):
            figures = [phrase for phrase in line if phrase.x > body.figures_left]
            if is_remark(fold(line[0].text)) or not in_blocks >= set(figures):
                break
            found += figures
    return found


def body_phrases(
    body: Body, headings: list[list[Phrase]], free: list[Phrase], page: Page
) -> list[Phrase]:
    """All between the headings and the last figures, and the labels that go on under those."""
    box, taken = body.box, {phrase for line in headings for phrase in line}
    free = [phrase for phrase in free if phrase not in taken]
    phrases = [
        p
        for p in _within(box, free)
        if p.bottom > box.top + TOUCHING and p.top < box.bottom - TOUCHING
    ]
    above, below = _outwards(body, free)
    if headings:
        floor = max(phrase.y for phrase in headings[0])
        phrases += [phrase for line in above for phrase in line if phrase.y > floor]
    elif not page.grid:
        phrases += _further_labels(above, phrases, body, page)
    return phrases + _further_labels(below, phrases, body, page)


def _within(box: Box, phrases: list[Phrase]) -> list[Phrase]:
    return [p for p in phrases if box.left <= p.x <= box.right or box.left <= p.left < box.right]


def _outwards(body: Body, free: list[Phrase]) -> tuple[list[list[Phrase]], list[list[Phrase]]]:
    """The lines above its figures from the lowest up, and those below from the highest down."""
    box, inside = body.box, _within(body.box, free)
    above = lines_of(p for p in inside if p.bottom <= box.top + TOUCHING)[::-1]
    return above, lines_of(p for p in inside if p.top >= box.bottom - TOUCHING)


def _gap(line: list[Phrase], extent: Box) -> float:
    return max(line[0].top - extent.bottom, extent.top - line[0].bottom) / line[0].size


def _adjoining(lines: list[list[Phrase]], extent: Box) -> Iterator[list[Phrase]]:
    for line in lines:
        if _gap(line, extent) > _NEXT_ROW:
            return
        yield line
        extent = box_of([extent, *line])


def _further_labels(
    lines: list[list[Phrase]], phrases: list[Phrase], body: Body, page: Page
) -> list[Phrase]:
    """The rest of a wrapped label, and rows whose figures are all blank."""
    labels = [phrase for phrase in phrases if phrase.x < body.figures_left]
    looks = {(round(phrase.size, 1), phrase.is_bold) for phrase in labels}
    lefts = {round(phrase.left) for phrase in labels}
    further: list[Phrase] = []
    extent = box_of(phrases)
    for line in takewhile(lambda line: not is_remark(fold(line[0].text)), lines if labels else ()):
        first, gap = line[0], _gap(line, extent)
        if not _is_walled(first, body, page):
            if line[-1].right > body.figures_left + first.size:
                were_a_title = page.grid and gap < _NEXT_ROW and len(line) > 1  # over headings
                return [] if were_a_title else further
            is_label = round(first.left) in lefts or len(first.text.split()) <= _MOST_WORDS
            is_row, size = is_label and gap < _NEXT_ROW, round(first.size, 1)
            is_alike = (size, first.is_bold) in looks or ((size, False) in looks and not page.grid)
            if not is_alike or not (is_row or gap < _WRAPPED):
                break
        further += line
        extent = box_of([extent, *line])
    return further


def _is_walled(phrase: Phrase, body: Body, page: Page) -> bool:
    """Whether a wall of the table runs on beside it."""
    box = body.box
    return any(
        box.left - phrase.size <= wall.at <= box.right + phrase.size
        and wall.start <= min(phrase.y, box.bottom - phrase.size / 2)
        and max(phrase.y, box.top + phrase.size / 2) <= wall.end
        for wall in page.down
    )
