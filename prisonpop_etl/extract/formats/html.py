"""HTML tables, alone or in a web archive. Reporting systems often save either as .xls."""

import email
import re
from collections.abc import Iterator
from contextlib import suppress

from selectolax.lexbor import LexborHTMLParser, LexborNode, SelectolaxError

from prisonpop_etl.domain.errors import Refused
from prisonpop_etl.domain.texts import say
from prisonpop_etl.extract.grid import Grid, Look, Merge, StoredSheet
from prisonpop_etl.extract.limits import require_within
from prisonpop_etl.extract.text import decode, raised

_BLOCKS = "table, div, p, h1, h2, h3, h4, h5, h6, center, li"
_WIDEST_SPAN = 1000  # as in browsers
_HIDDEN = re.compile(
    r"display\s*:\s*none|visibility\s*:\s*hidden|line-through|font-size\s*:\s*0(?![.\d])", re.I
)
_QUOTED = 100  # characters of an error page


def web_archive_grids(content: bytes) -> list[Grid]:
    pages = []
    for part in email.message_from_bytes(content.lstrip(b"\xef\xbb\xbf \r\n")).walk():
        payload = part.get_payload(decode=True)
        if part.get_content_type() == "text/html" and isinstance(payload, bytes):
            pages.append(decode(payload))
    sheets = [page for page in pages if "<frameset" not in page and re.search("(?i)<table", page)]
    return [html_grid(page) for page in sheets or [""]]


def html_grid(text: str) -> Grid:
    """The page from top to bottom: a row for each line of text, and for each row of a table."""
    sheet, row = StoredSheet(""), 0
    for node in _lines_and_tables(_as_shown(text)):
        if node.tag == "table":
            row = _add_table(node, sheet, row) + 1
        elif line := _text(node).strip():
            sheet.put((row, 0), line)
            row += 1
    if not any(column and str(cell)[:1].isdigit() for (_, column), cell in sheet.cells.items()):
        opening = " ".join(map(str, sheet.cells.values()))[:_QUOTED]
        raise Refused(
            say(
                "It is an HTML page with no table of figures, probably an error page "
                "({opening!r}). Download the report again.",
                opening=opening,
            )
        )
    if text.lower().count("<table") > text.lower().count("</table"):
        raise Refused(say("The HTML is truncated in the middle of a table. Download it again."))
    grid = sheet.visible()
    grid.row_word = "row"
    return grid


def _as_shown(text: str) -> LexborHTMLParser:
    page = LexborHTMLParser(text)
    hidden = ["[hidden]", "s", "del", "strike", "script", "style"]
    for style in page.css("style"):
        sheet = re.sub(r"<!--|-->|@media print\s*\{.*?\}\s*\}", "", style.text(), flags=re.S)
        rules = (rule.rpartition("{") for rule in sheet.split("}"))
        hidden += [selector for selector, _, rule in rules if _HIDDEN.search(rule)]
    unseen = [node for node in page.css("[style]") if _HIDDEN.search(node.attrs["style"] or "")]
    for selector in hidden:
        with suppress(SelectolaxError):
            unseen += page.css(selector)
    for node in unseen:
        node.attrs["hidden"] = ""
    for node in reversed(page.css("[hidden]")):
        if node.tag not in ("td", "th", "tr"):  # those keep their place in the table
            node.decompose()
    for node in reversed(page.css("sup")):
        node.replace_with(raised(node.text()))
    for node in page.css("br, td p, td div"):
        node.insert_before(" ")
    return page


def _lines_and_tables(page: LexborHTMLParser) -> Iterator[LexborNode]:
    """A table that holds others only lays out the page."""
    pending = [page.body] if page.body else []
    while pending:
        node = pending.pop()
        inner = [] if node.tag in ("-text", "-comment") else node.css(_BLOCKS)
        if node.tag == "table" and len(node.css("table")) == 1:
            yield node
        elif any(block.mem_id != node.mem_id for block in inner):
            pending += reversed(list(node.iter(include_text=True)))
        elif node.tag != "-comment" and not _is_menu(node):
            yield node


def _add_table(table: LexborNode, sheet: StoredSheet, row: int) -> int:
    """Returns the first row after it."""
    for caption in table.css("caption"):
        sheet.put((row, 0), _text(caption))
        row += 1
    busy_until: dict[int, int] = {}  # by column, the last row that a cell above reaches
    for line in table.css("tr"):
        if "hidden" in line.attributes:
            sheet.hidden_rows.add(row)
        column = 0
        for cell in line.css("td:not([hidden]), th:not([hidden])"):
            while busy_until.get(column, -1) >= row:
                column += 1
            height, width = _span(cell, "rowspan"), _span(cell, "colspan")
            sheet.put((row, column), _text(cell), Look(is_bold=cell.tag == "th"))
            busy_until |= dict.fromkeys(range(column, column + width), row + height - 1)
            if height * width > 1:
                sheet.merges.append(Merge(row, column, row + height - 1, column + width - 1))
            column += width
            require_within("cells", row * column)
        row += 1
    return row


def _is_menu(node: LexborNode) -> bool:
    links = [] if node.tag == "-text" else node.css("a")
    return "".join("".join(link.text() for link in links).split()) == "".join(node.text().split())


def _span(cell: LexborNode, name: str) -> int:
    text = (cell.attributes.get(name) or "").strip()
    return min(max(int(text), 1), _WIDEST_SPAN) if text.isdecimal() else 1


def _text(node: LexborNode) -> str:
    """Spaces that do not break are kept at its start, where they indent it."""
    text = node.text().lstrip(" \t\r\n")
    return " " * (len(text) - len(text.lstrip("\xa0"))) + " ".join(text.split())
