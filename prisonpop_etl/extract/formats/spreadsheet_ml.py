"""Excel's XML of 2003, which reporting systems often save with the extension .xls."""

from collections.abc import Iterator
from datetime import date
from xml.etree.ElementTree import Element

from prisonpop_etl.extract.cells import Cell
from prisonpop_etl.extract.formats.display import WHITE, colour_of, header_lines, is_legible, shown
from prisonpop_etl.extract.formats.markup import parse_without_namespaces
from prisonpop_etl.extract.grid import PLAIN, Look, Merge, StoredSheet
from prisonpop_etl.extract.limits import require_within
from prisonpop_etl.extract.text import raised


def spreadsheet_ml_sheets(text: str) -> Iterator[StoredSheet]:
    root = parse_without_namespaces(
        text[text.index("<Workbook") :] if "<Workbook" in text else text
    )
    styles = {style.get("ID"): _style(style) for style in root.iter("Style")}
    for stored in root.iter("Worksheet"):
        if stored.findtext("WorksheetOptions/Visible", "").endswith("Hidden"):
            continue
        sheet = StoredSheet(stored.get("Name", ""))
        for columns, item in _indexed(stored.iter("Column"), "Span"):
            sheet.hidden_columns.update(columns if item.get("Hidden") == "1" else ())
        for rows, line in _indexed(stored.iter("Row"), "Span"):
            sheet.hidden_rows.update(rows if line.get("Hidden") == "1" else ())
            for columns, item in _indexed(line.iterfind("Cell"), "MergeAcross"):
                number_format, look = styles.get(item.get("StyleID"), ("", PLAIN))
                sheet.put((rows.start, columns.start), shown(_value(item), number_format), look)
                bottom = rows.start + int(item.get("MergeDown", 0))
                if len(columns) > 1 or bottom > rows.start:
                    sheet.merges.append(Merge(rows.start, columns.start, bottom, columns[-1]))
        for margin in stored.iterfind("WorksheetOptions/PageSetup/*[@Data]"):
            sheet.margins += header_lines(margin.attrib["Data"])
        yield sheet


def _indexed(items: Iterator[Element], span: str) -> Iterator[tuple[range, Element]]:
    """Each follows the one before, unless it gives its own index."""
    stop = covered = 0
    for item in items:
        start = max(int(item.get("Index", stop + 1)) - 1, 0)
        stop = start + 1 + max(int(item.get(span, 0)), 0)
        require_within("cells", covered := covered + stop - start)
        yield range(start, stop), item


def _style(style: Element) -> tuple[str, Look]:
    said = {f"{part.tag}.{name}": value for part in style for name, value in part.attrib.items()}
    ink = colour_of(said.get("Font.Color", ""))
    background = colour_of(said.get("Interior.Color", "")) or WHITE
    is_void = "Font.StrikeThrough" in said or bool(ink and not is_legible(ink, background))
    look = Look(said.get("Font.Bold") == "1", int(said.get("Alignment.Indent", 0)), is_void)
    number_format = said.get("NumberFormat.Format", "")
    named = {"Percent": "0%", "Standard": "", "Fixed": "", "Currency": "", "Euro Currency": ""}
    return named.get(number_format, number_format), look


def _value(item: Element) -> Cell:
    data = item.find("Data")
    if data is None:
        return item.get("Formula")
    for mark in data.iter("Sup"):
        mark.text, mark[:] = raised("".join(mark.itertext())), []
    text = "".join(data.itertext())
    if data.get("Type") == "DateTime" and text:
        return date.fromisoformat(text[:10])
    return float(text) if data.get("Type") == "Number" and text.strip() else text
