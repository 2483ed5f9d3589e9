"""OpenDocument workbooks."""

from collections.abc import Iterator
from datetime import date
from itertools import product
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from prisonpop_etl.extract.cells import Cell
from prisonpop_etl.extract.formats.display import BLACK, WHITE, colour_of, is_legible
from prisonpop_etl.extract.formats.markup import parse_without_namespaces
from prisonpop_etl.extract.grid import Look, Merge, StoredSheet
from prisonpop_etl.extract.limits import require_within
from prisonpop_etl.extract.text import raised

Styles = dict[str, dict[str, str]]  # each one's properties, by its name
_LAST_ROW, _LAST_COLUMN = 1_048_576, 16_384


def ods_sheets(package: ZipFile) -> Iterator[StoredSheet]:
    content = parse_without_namespaces(package.read("content.xml"))
    has_styles = "styles.xml" in package.namelist()
    common = parse_without_namespaces(package.read("styles.xml")) if has_styles else Element("")
    styles: Styles = {}
    for style in (*common.iter("style"), *content.iter("style")):
        own = {name: value for part in style.iter() for name, value in part.attrib.items()}
        styles[style.get("name", "")] = styles.get(own.get("parent-style-name", ""), {}) | own
    for table in content.iterfind("body/spreadsheet/table"):
        own = styles.get(table.get("style-name", ""), {})
        if own.get("display") == "false":
            continue
        sheet = _sheet(table, styles)
        for page in common.iter("master-page"):
            if page.get("name") == own.get("master-page-name"):
                shown = (margin for margin in page if margin.get("display") != "false")
                sheet.margins = [_text(p, styles) for margin in shown for p in margin.iter("p")]
        yield sheet


def _sheet(table: Element, styles: Styles) -> StoredSheet:
    sheet, row = StoredSheet(table.get("name", "")), 0
    for columns, item in _repeated(table.iter("table-column"), "columns", _LAST_COLUMN):
        sheet.hidden_columns.update(columns if _is_hidden(item) else ())
    for rows, line in _repeated(table.iter("table-row"), "rows", _LAST_ROW):
        sheet.hidden_rows.update(rows if _is_hidden(line) else ())
        for columns, item in _repeated(iter(line), "columns", _LAST_COLUMN):
            row, column = rows.start, columns.start
            for shape in (part for part in item if part.tag not in ("p", "annotation")):
                sheet.text_boxes.append(((row, column), _paragraphs(shape.iter("p"), styles)))
            if item.tag != "table-cell" or (cell := _value(item, styles)) is None:
                continue
            require_within("cells", len(sheet.cells) + len(rows) * len(columns))
            look = _look(styles.get(item.get("style-name", ""), {}))
            for at in product(rows, columns):
                sheet.put(at, cell, look)
            height, width = (int(item.get(f"number-{n}-spanned", 1)) for n in ("rows", "columns"))
            if height * width > 1:
                sheet.merges.append(Merge(row, column, row + height - 1, column + width - 1))
    sheet.text_boxes += [
        ((0, 0), _paragraphs(s.iter("p"), styles)) for s in table.iterfind("shapes/*")
    ]
    return sheet


def _repeated(items: Iterator[Element], unit: str, last: int) -> Iterator[tuple[range, Element]]:
    start = 0
    for item in items:
        stop = min(start + max(int(item.get(f"number-{unit}-repeated", 1)), 1), last)
        yield range(start, stop), item
        start = stop


def _is_hidden(item: Element) -> bool:
    return item.get("visibility", "visible") != "visible"


def _value(item: Element, styles: Styles) -> Cell:
    text = _paragraphs(item.iterfind("p"), styles)
    if not text:  # a number that its format hides has a paragraph with nothing in it
        is_unsaved = "formula" in item.attrib and "value-type" not in item.attrib
        if is_unsaved or "value" not in item.attrib or item.find("p") is not None:
            return "=?" if is_unsaved and item.find("p") is None else None
    if "date-value" in item.attrib:
        return date.fromisoformat(item.attrib["date-value"][:10])
    if item.get("value-type") == "percentage":
        return f"{100 * float(item.get('value', 0)):.10g}%"
    is_error = text.startswith(("#", "Err"))
    is_number = item.get("value-type") in ("float", "currency") and not is_error
    return float(item.get("value", 0)) if is_number else text


def _look(style: dict[str, str]) -> Look:
    ink = colour_of(style.get("color", "")) or BLACK
    background = colour_of(style.get("background-color", "")) or WHITE
    is_struck = style.get("text-line-through-style", "none") != "none"
    is_hidden = "color" in style and not is_legible(ink, background)
    return Look(style.get("font-weight") == "bold", is_void=is_struck or is_hidden)


def _paragraphs(paragraphs: Iterator[Element], styles: Styles) -> str:
    return "\n".join(_text(paragraph, styles) for paragraph in paragraphs)


def _text(element: Element, styles: Styles) -> str:
    if element.tag in ("s", "tab", "line-break"):
        return " " * min(int(element.get("c", 1)), _LAST_COLUMN)
    if element.tag in ("date", "time", "sheet-name", "page-number"):  # filled in when printing
        return ""
    text = (element.text or "") + "".join(_text(e, styles) + (e.tail or "") for e in element)
    position = styles.get(element.get("style-name", ""), {}).get("text-position", "0")
    return text if position.startswith(("0", "-", "sub")) else raised(text)
