"""HTML tables, which reporting systems often save with the extension .xls."""

from selectolax.lexbor import LexborHTMLParser, LexborNode

from prisonpop_etl.reading.grid import Cell, Grid, Merge
from prisonpop_etl.reading.limits import require_within
from prisonpop_etl.reading.result import Refused

_BLOCKS = "table, div, p, h1, h2, h3, h4, h5, h6, center, li"
_WIDEST_SPAN = 1000


def html_grid(text: str) -> Grid:
    """The page from top to bottom: a row for each line of text, and for each row of a table."""
    page = LexborHTMLParser(text)
    page.strip_tags(["script", "style", "sup"])
    rows: list[list[Cell]] = []
    merges: list[Merge] = []
    pending = [page.body] if page.body else []
    while pending:
        node = pending.pop()
        if node.tag == "table" and len(node.css("table")) == 1:
            _add_table(node, rows, merges)
        elif node.tag != "-text" and len(node.css(_BLOCKS)) > node.css_matches(_BLOCKS) * (
            node.tag in _BLOCKS.split(", ")
        ):
            pending += reversed(list(node.iter(include_text=True)))
        elif node.tag != "-comment" and not _is_menu(node) and (line := _text(node)):
            rows.append([line])
    if not any(len(row) > 1 and any(str(cell)[:1].isdigit() for cell in row[1:]) for row in rows):
        opening = " ".join(str(row[0]) for row in rows if row and row[0])[:100]
        raise Refused(
            f"It is an HTML page with no table of figures, probably an error page ({opening!r}). "
            "Download the report again."
        )
    if text.lower().count("<table") > text.lower().count("</table"):
        raise Refused("The HTML is truncated in the middle of a table. Download it again.")
    require_within("cells", len(rows) * max(map(len, rows)))
    return Grid("", rows, merges, places=[f"row {number + 1}" for number in range(len(rows))])


def _add_table(table: LexborNode, rows: list[list[Cell]], merges: list[Merge]) -> None:
    rows += [[_text(caption)] for caption in table.css("caption")]
    busy_until: dict[int, int] = {}  # by column, the last row that a cell above reaches
    for line in table.css("tr"):
        top, row = len(rows), list[Cell]()
        for cell in line.css("td, th"):
            while busy_until.get(len(row), -1) >= top:
                row.append(None)
            left, height, width = len(row), _span(cell, "rowspan"), _span(cell, "colspan")
            row += [_text(cell), *[None] * (width - 1)]
            busy_until |= dict.fromkeys(range(left, left + width), top + height - 1)
            if height * width > 1:
                merges.append(Merge(top, left, top + height - 1, left + width - 1))
        rows.append(row)
        require_within("cells", len(rows) * len(row))
    rows.append([])


def _is_menu(node: LexborNode) -> bool:
    links = [] if node.tag == "-text" else node.css("a")
    return " ".join(_text(link) or "" for link in links) == _text(node)


def _span(cell: LexborNode, name: str) -> int:
    text = (cell.attributes.get(name) or "").strip()
    return min(max(int(text), 1), _WIDEST_SPAN) if text.isdecimal() else 1


def _text(node: LexborNode) -> str | None:
    return " ".join(node.text(separator=" ").split()) or None
