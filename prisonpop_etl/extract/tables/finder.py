"""Finds a document's tables. Each step has a module of its own, numbered in its first line."""

from collections import Counter
from dataclasses import dataclass

from prisonpop_etl.extract.conventions import FIGURE_CAPTION
from prisonpop_etl.extract.documents import Document
from prisonpop_etl.extract.page import Page, lines_of, text_of
from prisonpop_etl.extract.tables.continuations import joined
from prisonpop_etl.extract.tables.pieces import Sorted, sort_page
from prisonpop_etl.extract.tables.surroundings import describe_pages, describe_sheet
from prisonpop_etl.extract.tables.table import Table
from prisonpop_etl.extract.text import fold

_COVER_LINES = 6  # before any list of contents
_MOST_FRONT_LINES = 40  # a cover's, before the table of contents gets far


@dataclass
class Contents:
    tables: list[Table]
    front_matter: list[str]  # the lines before its first table, or those that open each sheet
    cover: list[str]  # those of a first page or sheet that has no table
    preface: list[str]  # the prose before its first table


def find_tables(document: Document) -> Contents:
    pages: list[Sorted] = []
    for page in document.pages:
        pages.append(sort_page(page, pages[-1] if pages else None))
    if document.pdf_pages:
        opening = describe_pages(pages)
        lines = [line for p in opening if not p.is_prose for line in p.unwrapped()]
        front = lines[:_MOST_FRONT_LINES]
        preface = [paragraph.text for paragraph in opening if paragraph.is_prose]
    else:
        front = [line for found in pages for line in describe_sheet(found)[:_MOST_FRONT_LINES]]
        preface = []
    tables = joined([table for found in pages for table in found.tables])
    tables = [table for table in tables if not _is_chart(table)]
    for table in tables:
        if not table.label_columns and len(table.columns) > 1 and len(table.rows) > 1:
            table.columns[0].is_label = True
    has_cover = len(pages) > 1 and not pages[0].tables
    return Contents(tables, front, _cover(pages[0].page, tables) if has_cover else [], preface)


def _cover(page: Page, tables: list[Table]) -> list[str]:
    """Its first lines, as far as any list of the tables or sheets that follow."""
    own = ({fold(text) for text in (*table.title, *table.sections[:1])} for table in tables)
    counts = Counter(text for texts in own for text in texts)
    names = {text for text, count in counts.items() if 2 * count <= len(tables)}  # no letterhead
    lines = lines_of(page.phrases)
    are_entries = [any(fold(phrase.text) in names for phrase in line) for line in lines]
    starts = (n for n in range(len(lines) - 1) if are_entries[n] and are_entries[n + 1])
    end = next(starts, _COVER_LINES)
    return [text_of(line) for line in lines[: min(end, _COVER_LINES)]]


def _is_chart(table: Table) -> bool:
    """Its scale or its labelled bars, under a figure's caption and no headings."""
    return bool(table.title and FIGURE_CAPTION.match(fold(table.title[0]))) and not table.is_headed
