"""Puts a document's lines in reading order, without its running headings and page numbers."""

import re
from collections import Counter
from itertools import groupby

from prisonpop_etl.reading.formats.pdf.geometry import Line, Page, Phrase
from prisonpop_etl.reading.formats.pdf.phrases import on_same_line
from prisonpop_etl.reading.tables.sheet import CAPTION, NOTE
from prisonpop_etl.reading.text import fold

_MARGIN = 0.09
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
            or _PAGE_NUMBER.match(fold(line.text))
            or _is_footer(line, lines)
        ]
        for line in dropped:
            running.setdefault(_form(line), line.text)
        for column in _columns([line for line in lines if line not in dropped]):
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
    if CAPTION.match(fold(line.text)) or NOTE.match(fold(line.text)):
        return False
    is_isolated = all(other is line or abs(other.y - line.y) > 1.9 * line.size for other in lines)
    is_outermost = not page.top + margin / 1.6 < line.y < page.bottom - margin / 1.6
    return is_isolated or is_outermost or bool(_PAGE_NUMBER.match(fold(line.text)))


def _columns(lines: list[Line]) -> list[list[Line]]:
    """Splits the page where two columns of text run side by side for a stretch."""
    if len(lines) < 4:
        return [lines] if lines else []
    left, right = min(line.left for line in lines), max(line.right for line in lines)
    starts = Counter(round(p.left) for line in lines for p in line.phrases if not p.is_figure)
    gutters = sorted(
        x - 2.0
        for x, count in starts.items()
        if count >= 2 and 0.25 < (x - left) / (right - left + 1) < 0.75
    )
    for gutter in gutters:
        stretches = [list(run) for _, run in groupby(lines, lambda line: _crosses(line, gutter))]  # noqa: B023
        for index, stretch in enumerate(stretches):
            if len(stretch) >= 4 and not _crosses(stretch[0], gutter):
                phrases, page = [p for line in stretch for p in line.phrases], stretch[0].page
                first = _lines([p for p in phrases if p.x < gutter], page)
                second = _lines([p for p in phrases if p.x >= gutter], page)
                if _are_apart(first, second, gutter):
                    above = [line for run in stretches[:index] for line in run]
                    below = [line for run in stretches[index + 1 :] for line in run]
                    *earlier, opening = _columns(above) or [[]]
                    return [*earlier, opening + first, *_columns(second), *_columns(below)]
    return [lines]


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
        rows = [line for line in lines if len(line.phrases) > 1 and line.phrases[-1].is_figure]
        labelled = sum(not all(phrase.is_figure for phrase in line.phrases[:2]) for line in rows)
        are_codes = all(
            sum(p.is_figure for p in row.phrases) == 1
            and re.fullmatch(r"[1-6]\d\d", row.phrases[-1].text)
            for row in rows
        )
        return len(rows) >= 2 and labelled > 0.7 * len(rows) and not are_codes

    if not first or not second:
        return False
    top, bottom = max(first[0].y, second[0].y), min(first[-1].y, second[-1].y)
    crossings = sum(
        top < at < bottom and start < gutter - 8 and end > gutter + 8
        for at, start, end in first[0].page.across
    )
    return crossings < 2 and all(is_text(side) or is_table(side) for side in (first, second))
