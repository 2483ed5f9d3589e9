"""PDFs: characters to phrases, phrases to lines, lines to tables, tables to grids."""

from collections.abc import Set

import pypdfium2 as pdfium

from prisonpop_etl.domain.findings import first_few
from prisonpop_etl.reading.formats.pdf.flow import is_prose, reading_order
from prisonpop_etl.reading.formats.pdf.geometry import Page
from prisonpop_etl.reading.formats.pdf.layout import grid_of
from prisonpop_etl.reading.formats.pdf.pages import careful_glyphs, load_page
from prisonpop_etl.reading.formats.pdf.segments import Segmenter
from prisonpop_etl.reading.grid import Document
from prisonpop_etl.reading.limits import require_within
from prisonpop_etl.reading.result import Refused
from prisonpop_etl.reading.vocabulary import Vocabulary

_DAMAGED = "The PDF is truncated or damaged. Download it again."
_NEEDS_TEXT = "Get a PDF with text, or type the figures into a CSV of observations."
_COVER_LINES = 60


def pdf_document(
    content: bytes, vocabulary: Vocabulary, careful_pages: Set[int] = frozenset()
) -> Document:
    pages = _pages(content, careful_pages)
    pictures = [str(page.number) for page in pages if page.is_picture]
    lines, running = reading_order(pages)
    segments = Segmenter(vocabulary).segments(lines)
    if not segments and (pictures or not lines):
        raise Refused(f"The PDF is a scan: its pages are images with no text. {_NEEDS_TEXT}")
    grids = [grid_of(segment, vocabulary) for segment in segments]
    for grid in grids:
        grid.running_headings = running
    opening = lines[
        : min(_COVER_LINES, lines.index(segments[0].body[0]) if segments else _COVER_LINES)
    ]
    # A page's header may stand over its last column.
    header = [x for x in lines if x.page is lines[0].page and x.y < lines[0].y + 1]
    cover = [line.text for line in header if line not in opening] + [
        line.text
        for line in opening
        if line is lines[0] or not is_prose(line) or "corte" in line.text.lower()
    ]
    # A cover is often a picture, and holds no table.
    inner = [number for number in pictures if number not in ("1", str(len(pages)))]
    problems = [
        f"Pages that are scanned images were not read: {first_few(inner, 10)}. {_NEEDS_TEXT}"
    ]
    return Document(grids, [*cover, *running] or [""], problems if inner else [])


def _pages(content: bytes, careful_pages: Set[int]) -> list[Page]:
    if b"%%EOF" not in content[-4096:]:
        raise Refused(_DAMAGED)
    try:
        with pdfium.PdfDocument(content) as document:
            require_within("pages", len(document))
            pages = []
            for number, page in enumerate(document, start=1):
                glyphs = careful_glyphs(content, number) if number in careful_pages else None
                pages.append(load_page(page, number, glyphs))
                page.close()
    except pdfium.PdfiumError as error:
        if "password" in str(error).lower():
            raise Refused(
                "The PDF is password-protected. Save a copy without a password."
            ) from error
        raise Refused(_DAMAGED) from error
    return pages
