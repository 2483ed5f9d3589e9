"""A PDF's pages, each turned so that its figures are upright."""

import re
from collections import Counter
from dataclasses import replace
from itertools import pairwise

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from prisonpop_etl.domain.errors import Refused
from prisonpop_etl.extract.cells import ILLEGIBLE
from prisonpop_etl.extract.conventions import FIGURE_CAPTION, TABLE_CAPTION
from prisonpop_etl.extract.grid import Unread
from prisonpop_etl.extract.limits import require_within
from prisonpop_etl.extract.page import Box, Page, Phrase, box_of, text_of
from prisonpop_etl.extract.pdf.charts import numbers_of_charts
from prisonpop_etl.extract.pdf.glyphs import upright, visible_runs
from prisonpop_etl.extract.pdf.margins import lift_margins
from prisonpop_etl.extract.pdf.painting import Bounds, Painting, painting_of
from prisonpop_etl.extract.pdf.phrases import Run, phrases_of
from prisonpop_etl.extract.pdf.rules import rules_of
from prisonpop_etl.extract.pdf.wrapped_cells import with_lines_whole, wrapped_numbers
from prisonpop_etl.extract.pictures import PICTURE_OF_TEXT, shows_lines_of_text
from prisonpop_etl.extract.text import fold

_DAMAGED = "The PDF is truncated or damaged. Download it again."
_UNDECODABLE = (
    "it has text in a font that cannot be decoded. Get the original, or type its figures into a "
    "CSV of observations"
)
_TRAILER = 4096  # bytes, within which a whole PDF ends
_SCANNED = 0.5  # of a page's area
_SMALLEST_TABLE = 0.03  # of a page's area; logos are smaller
_MOST_SYMBOLS = 12  # characters in a page's undecodable words; more are not bullets or equations
_CAPTION_WITHIN = 5  # ems of its picture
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
            raise Refused("The PDF is password-protected. Save a copy without one.") from error
        raise Refused(_DAMAGED) from error
    lift_margins(pages)
    return pages


def _page(document: pdfium.PdfDocument, index: int) -> Page:
    source = _flattened(document, index)
    painting, bounds = painting_of(source), source.get_bbox()
    is_pictured = sum(_area(at) for at, _ in painting.pictures) > _SCANNED * _area(bounds)
    inks = painting.inks.values()
    is_scan = is_pictured and 2 * sum(ink.colour is None for ink in inks) > len(inks)
    runs = visible_runs(source, painting, is_scan)
    digits = Counter(run.turns for run in runs if any(c.isdigit() for c in run.text))
    turns = max(range(4), key=lambda n: (digits[n], sum(run.turns == n for run in runs)))
    across, down = rules_of(painting, runs, turns)
    phrases = phrases_of([run for run in runs if run.turns == turns], down)
    page = Page(index + 1, upright(bounds, turns), phrases, across, down, is_scan=is_scan)
    page.phrases = [phrase for phrase in phrases if not _is_watermark(phrase, page)]
    for other in {run.turns for run in runs} - {turns}:
        page.phrases += _turned([run for run in runs if run.turns == other], turns)
    page.phrases = with_lines_whole(page)
    for number in wrapped_numbers(page):
        number.is_figure = False
    charted = numbers_of_charts(page.phrases, painting, turns)
    page.phrases = [phrase for phrase in page.phrases if phrase not in charted]
    garbled = (word for p in page.phrases for word in re.findall(f"{ILLEGIBLE}{{3,}}", p.text))
    causes = [_UNDECODABLE] * (sum(map(len, garbled)) > _MOST_SYMBOLS)
    if not is_scan and _has_pictured_table(painting, page, turns, source):
        causes.append(PICTURE_OF_TEXT)
    page.unread = [Unread(f"page {page.number}", cause) for cause in causes]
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


def _has_pictured_table(painting: Painting, page: Page, turns: int, source: pdfium.PdfPage) -> bool:
    area = _area(source.get_bbox())
    for bounds, handle in painting.pictures:
        if _area(bounds) < _SMALLEST_TABLE * area:
            continue
        box = upright(bounds, turns)
        near = [phrase for phrase in page.phrases if phrase.overlap(box.left, box.right) > 0]
        if sum(box.top < phrase.y < box.bottom for phrase in near) > _MOST_SYMBOLS:
            continue  # a background
        if TABLE_CAPTION.match(caption := _caption(near, box.top, -1)):
            return True
        # A caption under it is its own, unless the next picture follows.
        tops = (upright(other, turns).top for other, _ in painting.pictures)
        if not any(0 < top - box.bottom < 2 * _CAPTION_WITHIN * page.size for top in tops):
            caption = caption or _caption(near, box.bottom, 1)
        picture = pdfium.PdfObject(handle, page=source)
        if not FIGURE_CAPTION.match(caption) and shows_lines_of_text(picture.get_bitmap().to_pil()):
            return True
    # Some scanners cut a page into strips or layers, none of which says much alone.
    is_pictured = sum(_area(at) for at, _ in painting.pictures) > _SCANNED * area
    is_bare = is_pictured and not page.phrases and page.number > 1
    return is_bare and shows_lines_of_text(source.render().to_pil())


def _caption(phrases: list[Phrase], edge: float, downwards: int) -> str:
    near = (p for p in phrases if 0 < downwards * (p.y - edge) < _CAPTION_WITHIN * p.size)
    captions = (fold(p.text) for p in sorted(near, key=lambda p: abs(p.y - edge)))
    return next((c for c in captions if TABLE_CAPTION.match(c) or FIGURE_CAPTION.match(c)), "")


def _area(bounds: Bounds) -> float:
    return max(bounds[2] - bounds[0], 0) * max(bounds[3] - bounds[1], 0)
