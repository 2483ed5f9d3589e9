"""Mends what wrapping does to a cell: lines stretched apart, and numbers left on their own."""

from collections import Counter
from dataclasses import replace
from itertools import pairwise, product

from prisonpop_etl.extract.conventions import BROKEN_OFF
from prisonpop_etl.extract.page import Page, Phrase, lines_of, text_of

_PADDING = 0.9  # ems between a cell's wall and a line that fills it
_FEWEST_PIECES = 3  # two on a stretched line, and the last line
_MOST_WORDS = 3  # in the rest of a heading such as `De 18 a 24`
_TIGHT = 0.4  # ems of white between the lines of one cell


def with_lines_whole(page: Page) -> list[Phrase]:
    """A justified line in a narrow cell has gaps as wide as those between columns."""
    texts = (p for p in page.phrases if page.down and not (p.is_figure or p.is_turned))
    phrases = list(page.phrases)
    for cell, pieces in Counter(map(page.cell_around, texts)).items():
        if not cell or pieces < _FEWEST_PIECES:
            continue
        *lines, last = lines_of(filter(cell.holds, phrases))
        left, right, padding = cell.left, cell.right, _PADDING * last[0].size
        is_justified = len(last) == 1 and all(
            abs(line[0].left - last[0].left) < padding
            and (len(line) == 1 or (line[0].left - left < padding > right - line[-1].right))
            for line in lines
        )
        if is_justified and 2 * sum(line[-1].is_figure for line in lines) < len(lines):
            for line in (line for line in lines if len(line) > 1):
                phrases = [phrase for phrase in phrases if phrase not in line]
                phrases.append(replace(line[0], value=text_of(line), right=line[-1].right))
    return phrases


def wrapped_numbers(page: Page) -> list[Phrase]:
    """Those that are a line of a longer text, as in `18 a` over `24`. They are not figures."""
    lines = lines_of(page.phrases)
    found = []
    for upper, lower in (*pairwise(lines), *zip(lines, lines[2:], strict=False)):
        if lower[0].top - upper[0].bottom > _TIGHT * lower[0].size:
            continue
        is_alone = sum(phrase.is_figure for phrase in lower) < 2
        found += [
            above if above.is_figure else below
            for above, below in product(upper, lower)
            if above.is_figure != below.is_figure
            and above.overlap(below.left, below.right) > 0
            and _are_one_text(above, below, page, is_alone)
        ]
    return found


def _are_one_text(above: Phrase, below: Phrase, page: Page, is_alone: bool) -> bool:
    if above.is_bold != below.is_bold or page.ceiling_and_floor(above)[1] < below.y:
        return False
    if (cell := page.cell_around(above)) and page.walls(above) == page.walls(below):
        inside = list(filter(cell.holds, page.phrases))
        if sum(phrase.is_figure for phrase in inside) == 1 and len(lines_of(inside)) == len(inside):
            return True
    text = below.text if above.is_figure else above.text
    has_digits = any(map(str.isdigit, text))
    if len(text.split()) > _MOST_WORDS:
        return False
    if above.is_figure:
        return text[0].islower() and (has_digits or text.endswith("-"))
    return bool(BROKEN_OFF.search(text)) and (has_digits or text.endswith("-") or is_alone)
