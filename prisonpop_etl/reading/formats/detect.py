"""Turns a file into grids, telling its type from its bytes."""

import re

from prisonpop_etl.reading.formats.delimited import delimited_grid
from prisonpop_etl.reading.formats.html import html_grid
from prisonpop_etl.reading.formats.json_records import json_grid
from prisonpop_etl.reading.formats.workbook import workbook_grids
from prisonpop_etl.reading.formats.zipped import ZIP_SIGNATURE
from prisonpop_etl.reading.grid import Document
from prisonpop_etl.reading.limits import require_within
from prisonpop_etl.reading.result import Refused
from prisonpop_etl.reading.text import decode
from prisonpop_etl.reading.vocabulary import Vocabulary

_OLD_OFFICE_SIGNATURE = b"\xd0\xcf\x11\xe0"
_IMAGE_SIGNATURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\x00", b"MM\x00*")
_MARKUP = re.compile(r"<(?:!doctype|html|table|body|head|div|meta|\?xml)\b", re.IGNORECASE)


def is_pdf(content: bytes) -> bool:
    return b"%PDF-" in content[:1024] and not content.startswith(ZIP_SIGNATURE)


def document_of(content: bytes, vocabulary: Vocabulary) -> Document:
    if not content.strip():
        raise Refused("The file is empty.")
    if content.startswith(_IMAGE_SIGNATURES):
        raise Refused(
            "It is an image, not a supported type of file. Type its figures into a CSV "
            "of observations."
        )
    if is_pdf(content):
        from prisonpop_etl.reading.formats.pdf import pdf_document

        return pdf_document(content, vocabulary)
    if content.startswith((ZIP_SIGNATURE, _OLD_OFFICE_SIGNATURE)):
        return Document(workbook_grids(content))
    text = decode(content)
    if re.match(r'\s*(?:\[\s*[{\]\[]|\{\s*")', text):
        return Document([json_grid(text)], is_plain_data=True)
    if _MARKUP.search(text, 0, 2000):
        return Document([html_grid(text)])
    require_within("cells", max(map(text.count, ",;\t|\n")))
    return Document([delimited_grid(text)], is_plain_data=True)
