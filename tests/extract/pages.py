"""Pages made from a few lines of text, and PDFs drawn by hand."""

import io
import re

from reportlab.pdfgen.canvas import Canvas

from prisonpop_etl.extract.documents import Document, document_of
from prisonpop_etl.extract.page import Box, Page, Phrase, Rule
from prisonpop_etl.extract.tables.finder import find_tables
from prisonpop_etl.extract.tables.outline import label_paths

SIZE, LETTER, LINE = 10, 5, 14  # points


def typed(text, number=1):
    """Two spaces part phrases, `*` at either end is bold, and a run of `=` is a rule."""
    page = Page(number, Box(0, 0, 600, 800), [])
    for n, line in enumerate(text.splitlines()):
        top = 100 + n * LINE
        for match in re.finditer(r"\S+(?: \S+)*", line):
            left, right = match.start() * LETTER, match.end() * LETTER
            if match[0].startswith("=="):
                page.across.append(Rule(top + SIZE / 2, left, right))
            else:
                extent = left, top, right, top + SIZE, top + SIZE / 2
                page.phrases.append(Phrase(match[0].strip("*"), *extent, SIZE, match[0][0] == "*"))
    return page


def tables_on(*texts):
    pages = [typed(text, number) for number, text in enumerate(texts, start=1)]
    return find_tables(Document(pdf_pages=pages)).tables


def placed(table):
    """Each figure by its labels and headings."""
    return {
        (" | ".join(labels), " | ".join(headings)): slot.text
        for row, labels in zip(table.rows, label_paths(table), strict=True)
        for slot, column, headings in zip(row, table.columns, table.headings, strict=True)
        if slot.text and not column.is_label
    }


def texts(lines):
    return [[phrase.text for phrase in line] for line in lines]


def drawn(paint, **options):
    canvas = Canvas(file := io.BytesIO(), **options)
    canvas.setFont("Helvetica", SIZE)
    paint(canvas)
    canvas.save()
    return file.getvalue()


def seen_in(content):
    return [phrase.text for page in document_of(content).pages for phrase in page.phrases]
