"""Puts a document's lines in reading order, without its running headings and page numbers."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import groupby, pairwise

from prisonpop_etl.reading.dates import find_dates
from prisonpop_etl.reading.formats.pdf.geometry import Line, Page, Phrase
from prisonpop_etl.reading.formats.pdf.phrases import on_same_line
from prisonpop_etl.reading.tables.sheet import CAPTION, GOES_ON, NOTE
from prisonpop_etl.reading.text import fold

_MARGIN = 0.09
_LARGEST_PAGE_OFFSET = 20
_PAGE_NUMBER = re.compile(
    r"(?:^(?!\()|.*\b(?:pagina|pag|page|hoja)\b)\W*\d{1,4}(?:\W+(?:de )?\d+)?\W*$"
)
_SENTENCE_BREAK = re.compile(r"[a-z)%\d]{4}\.(?:$| [A-Z])")


def reading_order(pages: list[Page]) -> tuple[list[Line], list[str]]:
    """The lines of the body, and the text of the running headings."""
    by_page = [_lines(page.phrases, page) for page in pages]
    marginal = [[line for line in lines if _is_marginal(line, lines)] for lines in by_page]
    repeats = Counter(form for lines in marginal for form in {_form(line) for line in lines})
    running: dict[str, str] = {}
    ordered: list[Line] = []
    for lines, in_margin in zip(by_page, marginal, strict=True):
        dropped = [
            line
            for line in in_margin
            if repeats[_form(line)] >= max(2, len(pages) / 3)
            or _is_page_number(line)
            or _is_print_date(line)
            or _is_footer(line, lines)
        ]
        for line in dropped:
            running.setdefault(_form(line), line.text)
        for column in _columns(
            [x for x in lines if x not in dropped and not GOES_ON.match(fold(x.text))]
        ):
            flow = ordered[-1].flow + 1 if ordered else 0
            for line in column:
                line.flow = flow
            ordered += column
    return ordered, list(running.values())


def is_prose(line: Line) -> bool:
    return (
        len(line.text.split()) >= 7
        and sum(phrase.is_figure for phrase in line.phrases) < len(line.phrases) / 2
    )


def _lines(phrases: list[Phrase], page: Page) -> list[Line]:
    return [Line(group, page) for group in on_same_line(phrases)]


def _form(line: Line) -> str:
    return re.sub(r"\b\d{1,3}\b", "#", fold(line.text))


def _is_page_number(line: Line) -> bool:
    is_count = re.fullmatch(r"\d+[.,]\d+", line.text)
    return not is_count and bool(_PAGE_NUMBER.match(fold(line.text)))


def _is_print_date(line: Line) -> bool:
    mentions, rest = find_dates(line.text)
    return bool(mentions) and all(m.is_print_date for m in mentions) and len(rest.split()) < 5


def _is_footer(line: Line, lines: list[Line]) -> bool:
    return (
        len(lines) > 1
        and line is lines[-1]
        and line.y - lines[-2].y > 2.5 * line.size
        and line.y > line.page.bottom - 50
    )


def _is_marginal(line: Line, lines: list[Line]) -> bool:
    page = line.page
    margin = _MARGIN * (page.bottom - page.top)
    if (
        page.top + margin < line.y < page.bottom - margin
        or sum(p.is_figure for p in line.phrases) > 1
    ):
        return False
    if CAPTION.match(fold(line.text)) or (NOTE.match(fold(line.text)) and not _is_print_date(line)):
        return False
    gap = min(
        (max(o.top - line.bottom, line.top - o.bottom) for o in lines if o is not line), default=99
    )
    is_count = line.text.isdecimal() and int(line.text) > page.number + _LARGEST_PAGE_OFFSET
    if gap < 0 and (is_count or len(line.phrases) > 1):  # beside wrapped or rotated labels
        return False
    is_isolated = gap > 0.9 * line.size
    is_outermost = not page.top + margin / 1.6 < line.y < page.bottom - margin / 1.6
    return is_isolated or is_outermost or _is_page_number(line)


def _columns(lines: list[Line]) -> list[list[Line]]:
    """Splits the page where two columns of text run side by side, at the longest such stretch."""
    if len(lines) < 4:
        return [lines] if lines else []
    page = lines[0].page
    for gutter, start, stop in sorted(_open_stretches(lines), key=lambda s: s[1] - s[2]):
        phrases = [phrase for line in lines[start:stop] for phrase in line.phrases]
        first = _lines([phrase for phrase in phrases if phrase.x < gutter], page)
        second = _lines([phrase for phrase in phrases if phrase.x >= gutter], page)
        if _are_apart(first, second, gutter):
            *earlier, opening = _columns(lines[:start]) or [[]]
            leading, *rest = _columns(first)
            return [*earlier, opening + leading, *rest, *_columns(second), *_columns(lines[stop:])]
    return [lines]


def _open_stretches(lines: list[Line]) -> Iterator[tuple[float, int, int]]:
    """Each possible gutter, with the start and stop of a run of lines that leave it empty."""
    left, right = min(line.left for line in lines), max(line.right for line in lines)
    starts = Counter(round(p.left) for line in lines for p in line.phrases if not p.is_figure)
    starts.update(  # a row may start with a code, just before its name
        round(code.left)
        for line in lines
        for code, name in pairwise(line.phrases)
        if code.is_figure and not name.is_figure and name.left - code.right < 1.5 * line.size
    )
    edges = sorted(
        x - 2.0
        for x, count in starts.items()
        if count >= 2 and 0.25 < (x - left) / (right - left + 1) < 0.75
    )
    for gutter in (lines[0].page.middle, *edges):
        start = 0
        for is_crossed, run in groupby(_crosses(line, gutter) for line in lines):
            stop = start + len(list(run))
            if not is_crossed and stop - start >= 4:
                yield gutter, start, stop
            start = stop


def _crosses(line: Line, gutter: float) -> bool:
    return any(phrase.left < gutter and phrase.right > gutter - 3 for phrase in line.phrases)


def _are_apart(first: list[Line], second: list[Line], gutter: float) -> bool:
    """Each side must stand by itself: as running text, or as figures with labels of their own."""

    def is_text(lines: list[Line]) -> bool:
        sentences = sum(bool(_SENTENCE_BREAK.search(line.text)) for line in lines)
        return (
            sentences >= 1
            and sum(len(line.text.split()) >= 6 and len(line.phrases) == 1 for line in lines) >= 3
        )

    def is_table(lines: list[Line]) -> bool:
        rows = [line for line in lines if line.phrases[-1].is_figure]
        if len(rows) < (1 if gutter == lines[0].page.middle else 2):
            return False
        labelled = sum(_has_label(row, lines) for row in rows)
        are_codes = all(
            sum(p.is_figure for p in row.phrases) == 1 and row.phrases[-1].may_be_code
            for row in rows
        )
        return labelled > 0.7 * len(rows) and not are_codes

    if not first or not second:
        return False
    top, bottom = max(first[0].y, second[0].y), min(first[-1].y, second[-1].y)
    crossings = sum(
        top < at < bottom and start < gutter - 8 and end > gutter + 8
        for at, start, end in first[0].page.across
    )
    sides = (first, second)
    if all(any(CAPTION.match(fold(line.text)) for line in side) for side in sides):
        return crossings < 2
    return crossings < 2 and all(is_text(side) or is_table(side) for side in sides)


def _has_label(row: Line, lines: list[Line]) -> bool:
    """On its own line, or wrapped above and below it."""
    return not all(phrase.is_figure for phrase in row.phrases[:2]) or any(
        abs(line.y - row.y) < 0.9 * row.size and line.right < row.left for line in lines
    )
