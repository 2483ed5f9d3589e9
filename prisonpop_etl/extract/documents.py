"""Turns a file into what a person would see of it, telling its type from its bytes."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property

from prisonpop_etl.domain.errors import Refused
from prisonpop_etl.domain.texts import say
from prisonpop_etl.extract.formats.delimited import delimited_grid
from prisonpop_etl.extract.formats.json_records import json_grid
from prisonpop_etl.extract.formats.spreadsheet_ml import spreadsheet_ml_sheets
from prisonpop_etl.extract.formats.workbooks import XLS_SIGNATURE, workbook_sheets
from prisonpop_etl.extract.formats.zipped import ZIP_SIGNATURE
from prisonpop_etl.extract.grid import Grid, StoredSheet
from prisonpop_etl.extract.limits import require_within
from prisonpop_etl.extract.page import Page, page_of
from prisonpop_etl.extract.scans import ocr
from prisonpop_etl.extract.text import decode

FAULT = say("It is damaged, or the reader has a fault")
_IMAGE_SIGNATURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\x00", b"MM\x00*")
_OPENING = 2000  # characters, within which a file says what it is
_MARKUP = re.compile(r"<(?:!doctype|html|table|body|head|div|meta|\?xml)\b", re.IGNORECASE)


@dataclass
class Document:
    """A PDF has pages. Any other file has grids, which are laid out as pages when asked."""

    grids: list[Grid] = field(default_factory=list)
    pdf_pages: list[Page] = field(default_factory=list)
    is_plain_data: bool = False  # CSV or JSON

    @cached_property
    def pages(self) -> list[Page]:
        return self.pdf_pages or [page_of(grid, n) for n, grid in enumerate(self.grids, start=1)]


@contextmanager
def refusing_faults() -> Iterator[None]:
    """So that one file that defeats the reader is named, and stops no other."""
    try:
        yield
    except Refused:
        raise
    except Exception as error:
        raise Refused(
            say("{fault} ({kind}: {cause}).", fault=FAULT, kind=type(error).__name__, cause=error)
        ) from error


def document_of(content: bytes) -> Document:
    require_within("bytes", len(content))
    if not content.strip():
        raise Refused(say("The file is empty."))
    if content.startswith(_IMAGE_SIGNATURES) and not ocr.is_installed():
        raise Refused(say("It is an image. {how_to_install}.", how_to_install=ocr.HOW_TO_INSTALL))
    if content.startswith(ZIP_SIGNATURE) or XLS_SIGNATURE.match(content):
        return _workbook(lambda: workbook_sheets(content))
    if b"%PDF-" in content[:_OPENING] or content.startswith(_IMAGE_SIGNATURES):
        from prisonpop_etl.extract.pdf.pdf_file import pdf_pages

        return Document(pdf_pages=pdf_pages(pdf_of(content)))
    return _text_document(content)


def pdf_of(content: bytes) -> bytes:
    """A PDF as it is, or an image as a PDF."""
    from prisonpop_etl.extract.pdf.scanned import as_pdf

    return as_pdf(content) if content.startswith(_IMAGE_SIGNATURES) else content


def _text_document(content: bytes) -> Document:
    text = decode(content)
    opening = text[:_OPENING]
    if re.match(r'\s*(?:\[\s*[{\]\[]|\{\s*")', text):
        return Document([json_grid(text)], is_plain_data=True)
    if re.search(r"<(?:\w+:)?Workbook\b", opening) and "<html" not in opening.lower():
        return _workbook(lambda: list(spreadsheet_ml_sheets(text.lstrip())))
    is_web_archive = re.search(r"(?im)^MIME-Version:", opening)
    if is_web_archive or _MARKUP.search(opening):
        from prisonpop_etl.extract.formats.html import html_grid, web_archive_grids

        return Document(web_archive_grids(content) if is_web_archive else [html_grid(text)])
    require_within("cells", max(map(text.count, ",;\t|\n")))
    return Document([delimited_grid(text)], is_plain_data=True)


def _workbook(sheets: Callable[[], list[StoredSheet]]) -> Document:
    try:
        return Document([sheet.visible() for sheet in sheets()])
    except (Refused, MemoryError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # damage shows as any kind of error, or as Calamine's panic
        raise Refused(say("The workbook is truncated or damaged. Download it again.")) from error
