"""A PDF's pages, each turned so that its figures are upright."""

import re
from collections import Counter
from dataclasses import replace
from itertools import pairwise

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from prisonpop_etl.domain.errors import Refused
from prisonpop_etl.domain.texts import say
from prisonpop_etl.extract.cells import ILLEGIBLE
from prisonpop_etl.extract.grid import Unread
from prisonpop_etl.extract.limits import require_within
from prisonpop_etl.extract.page import Box, Page, Phrase, box_of, text_of
from prisonpop_etl.extract.pdf.charts import numbers_of_charts
from prisonpop_etl.extract.pdf.footnote_marks import with_marks_attached
from prisonpop_etl.extract.pdf.glyphs import upright, visible_runs
from prisonpop_etl.extract.pdf.margins import lift_margins
from prisonpop_etl.extract.pdf.painting import painting_of
from prisonpop_etl.extract.pdf.phrases import Run, phrases_of
from prisonpop_etl.extract.pdf.rules import rules_of
from prisonpop_etl.extract.pdf.scanned import is_pictured, read_pictures
from prisonpop_etl.extract.pdf.wrapped_cells import with_lines_whole, wrapped_numbers

_DAMAGED = say("The PDF is truncated or damaged. Download it again.")
_UNDECODABLE = say(
    "it has text in a font that cannot be decoded. Get the original, or type its "
    "figures into a CSV of observations"
)
_TRAILER = 4096  # bytes, within which a whole PDF ends
_MOST_SYMBOLS = 12  # characters in a page's undecodable words; more are not bullets or equations
_WATERMARK_SIZE = 2  # times the page's type
_WIDEST_COLUMN = 8  # ems, under a turned heading
_LEADING = 1.45  # ems; turned lines that stand closer are one heading


def pdf_pages(content: bytes) -> list[Page]:
    if b"%%EOF" not in content[-_TRAILER:]:
        raise Refused(_DAMAGED)
    try:
        with pdfium.PdfDocument(content) as document:
            require_within("pages", len(document))
            pages = [_page(document, index) for index in range(len(document))]
    except pdfium.PdfiumError as error:
        if "password" in str(error).lower():
            raise Refused(say("The PDF is password-protected. Save a copy without one.")) from error
        raise Refused(_DAMAGED) from error
    lift_margins(pages)
    return pages


def _page(document: pdfium.PdfDocument, index: int) -> Page:
    source = _flattened(document, index)
    painting, bounds = painting_of(source), source.get_bbox()
    inks = painting.inks.values()
    # A scanner may lay the text that it recognized over its picture, unseen.
    is_scan = is_pictured(painting, source) and 2 * sum(i.colour is None for i in inks) > len(inks)
    runs = visible_runs(source, painting, is_scan)
    digits = Counter(run.turns for run in runs if any(c.isdigit() for c in run.text))
    turns = max(range(4), key=lambda n: (digits[n], sum(run.turns == n for run in runs)))
    across, down = rules_of(painting, runs, turns)
    phrases = phrases_of([run for run in runs if run.turns == turns], down)
    page = Page(index + 1, upright(bounds, turns), phrases, across, down, turned=-90 * turns)
    page.phrases = [phrase for phrase in phrases if not _is_watermark(phrase, page)]
    for other in {run.turns for run in runs} - {turns}:
        page.phrases += _turned([run for run in runs if run.turns == other], turns)
    if is_scan:
        page.scanned.append(page.box)
    else:
        read_pictures(page, painting, source, turns)
    page.phrases = with_lines_whole(page)
    page.phrases = with_marks_attached(page)
    for number in wrapped_numbers(page):
        number.is_figure = False
    charted = numbers_of_charts(page.phrases, painting, turns)
    page.phrases = [phrase for phrase in page.phrases if phrase not in charted]
    garbled = (word for p in phrases for word in re.findall(f"{ILLEGIBLE}{{3,}}", p.text))
    if sum(map(len, garbled)) > _MOST_SYMBOLS:
        page.unread.append(Unread(f"page {page.number}", _UNDECODABLE))
    source.close()
    return page


def _flattened(document: pdfium.PdfDocument, index: int) -> pdfium.PdfPage:
    """With its stamps, form fields and typed comments painted in, as a viewer shows them."""
    page = document[index]
    if raw.FPDFPage_GetAnnotCount(page) and raw.FPDFPage_Flatten(page, 0) == raw.FLATTEN_SUCCESS:
        page.close()
        return document[index]
    return page


def _is_watermark(phrase: Phrase, page: Page) -> bool:
    """Large type that other text is printed over."""
    return phrase.size > _WATERMARK_SIZE * page.size and any(
        other.size < phrase.size
        and phrase.top < other.y < phrase.bottom
        and phrase.overlap(other.left, other.right) > other.size
        for other in page.phrases
    )


def _turned(runs: list[Run], turns: int) -> list[Phrase]:
    """Text that runs up or down the page, with a heading's wrapped lines made one phrase, and
    headings that stand side by side made one line."""
    joined: list[Phrase] = []
    for line in sorted(phrases_of(runs, []), key=lambda phrase: phrase.y):
        near = (p for p in joined if 0 < line.bottom - p.bottom < _LEADING * line.size)
        if first := next((p for p in near if p.overlap(line.left, line.right) > 0), None):
            edges = box_of([first, line])._asdict()
            joined[joined.index(first)] = replace(first, value=text_of([first, line]), **edges)
        else:
            joined.append(line)
    relative = (turns - runs[0].turns) % 4
    # The PDF's own space has y running up.
    boxes = [upright((p.left, -p.bottom, p.right, -p.top), relative) for p in joined]
    turned = []
    for phrase, box in zip(joined, boxes, strict=True):
        row = box_of(
            other
            for other in boxes
            if max(other.top, box.top) < min(other.bottom, box.bottom)
            and _are_in_one_row(box, other, boxes, phrase.size)
        )
        extent = box.left, row.top, box.right, row.bottom, row.bottom - phrase.size / 2
        turned.append(Phrase(phrase.value, *extent, phrase.size, phrase.is_bold, is_turned=True))
    return turned


def _are_in_one_row(one: Box, other: Box, boxes: list[Box], size: float) -> bool:
    left, right = sorted((one.left, other.left))
    between = sorted(box.left for box in boxes if left <= box.left <= right)
    return all(b - a < _WIDEST_COLUMN * size for a, b in pairwise(between))
