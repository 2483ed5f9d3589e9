"""Excel workbooks since 2007.

No library gives all of what shows: Calamine drops errors and styles, and openpyxl drops text boxes
and, in its quick mode, hidden rows and merged cells.
"""

import posixpath
import re
from collections.abc import Iterator
from datetime import date
from xml.etree.ElementTree import Element, fromstring
from zipfile import ZipFile

from prisonpop_etl.extract.cells import Cell
from prisonpop_etl.extract.formats.display import header_lines, shown
from prisonpop_etl.extract.formats.formulas import address_of, calculated
from prisonpop_etl.extract.formats.xlsx_styles import cell_styles, is_on
from prisonpop_etl.extract.grid import PLAIN, Address, Merge, StoredSheet, Unread
from prisonpop_etl.extract.limits import require_within
from prisonpop_etl.extract.pictures import PICTURE_OF_TEXT, file_shows_lines_of_text
from prisonpop_etl.extract.text import raised

_LAST_COLUMN = 16_384
_NARROWEST_COLUMN, _LOWEST_ROW = 0.5, 2.0  # characters and points; less shows nothing
_ESCAPE = re.compile(r"_x00([01][0-9A-F])_")


def xlsx_sheets(package: ZipFile) -> Iterator[StoredSheet]:
    workbook = _Workbook(package)
    for sheet in workbook.root.iterfind("{*}sheets/{*}sheet"):
        kind, path = workbook.parts.get(_relation(sheet), ("", ""))
        if kind == "worksheet" and sheet.get("state", "visible") == "visible":
            yield workbook.sheet(sheet.get("name", ""), path)


class _Workbook:
    def __init__(self, package: ZipFile) -> None:
        self._package, self._cells = package, 0
        self._names = {name.replace("\\", "/").lower(): name for name in package.namelist()}
        path = dict(self._related("").values()).get("officeDocument", "xl/workbook.xml")
        self.root, self.parts = self._xml(path), self._related(path)
        by_kind = {
            k: self._xml(p) for k, p in self.parts.values() if k in ("styles", "sharedStrings")
        }
        self._strings = [_text(item) for item in by_kind.get("sharedStrings", ())]
        self._styles = cell_styles(by_kind.get("styles", Element("")))
        self._from_1904 = any(is_on(e.get("date1904")) for e in self.root.iterfind("{*}workbookPr"))
        self._recalculates = any(
            is_on(e.get("fullCalcOnLoad")) for e in self.root.iterfind("{*}calcPr")
        )

    def sheet(self, name: str, path: str) -> StoredSheet:
        root, sheet = self._xml(path), StoredSheet(name)
        self._add_cells(root, sheet)
        for column in root.iterfind("{*}cols/{*}col"):
            if is_on(column.get("hidden")) or float(column.get("width", 1)) < _NARROWEST_COLUMN:
                last = min(int(column.get("max", 0)), _LAST_COLUMN)
                sheet.hidden_columns.update(range(max(int(column.get("min", 1)) - 1, 0), last))
        for merge in root.iterfind("{*}mergeCells/{*}mergeCell"):
            if corners := re.fullmatch(r"([A-Z]+\d+):([A-Z]+\d+)", merge.get("ref", "")):
                sheet.merges.append(Merge(*address_of(corners[1]), *address_of(corners[2])))
        for margin in root.iterfind("{*}headerFooter/*"):
            sheet.margins += header_lines(margin.text or "")
        for kind, drawing in self._related(path).values():
            if kind == "drawing":
                self._add_drawing(drawing, sheet)
        return sheet

    def _add_cells(self, root: Element, sheet: StoredSheet) -> None:
        space = root.tag.removesuffix("worksheet")
        value_tag, formula_tag = f"{space}v", f"{space}f"
        unsaved: dict[Address, str] = {}
        formats: dict[Address, str] = {}
        row = -1
        for line in root.iterfind(f"{space}sheetData/{space}row"):
            row, column = int(line.get("r", row + 2)) - 1, -1
            if is_on(line.get("hidden")) or float(line.get("ht", _LOWEST_ROW)) < _LOWEST_ROW:
                sheet.hidden_rows.add(row)
            self._cells += len(line)
            require_within("cells", self._cells)
            for item in line:
                at = address_of(item.attrib["r"]) if "r" in item.attrib else (row, column + 1)
                column, stored = at[1], item.findtext(value_tag)
                number_format, look = self._styles.get(item.get("s", "0"), ("", PLAIN))
                cell = self._stored_value(item, stored)
                sheet.put(at, shown(cell, number_format, self._from_1904), look)
                # Programs that cannot calculate save a zero, and ask Excel to work it out.
                is_unsaved = (cell == 0 and self._recalculates) or cell is None
                if is_unsaved and (formula := item.findtext(formula_tag)) is not None:
                    unsaved[at], formats[at] = formula, number_format
        for at, cell in calculated(unsaved, sheet.cells).items():
            sheet.put(at, shown(cell, formats[at], self._from_1904))

    def _stored_value(self, item: Element, stored: str | None) -> Cell:
        kind = item.get("t", "n")
        if kind == "inlineStr":
            return "".join(map(_text, item.iterfind("{*}is")))
        if not stored:
            return "" if kind == "str" and not self._recalculates else None
        if kind == "n":
            return float(stored)
        if kind == "s":
            return self._strings[int(stored)]
        if kind == "b":
            return str(stored == "1")
        return date.fromisoformat(stored[:10]) if kind == "d" else stored

    def _add_drawing(self, path: str, sheet: StoredSheet) -> None:
        related = self._related(path)
        for anchor in self._xml(path):
            row, column = (int(anchor.findtext(f"{{*}}from/{{*}}{n}") or 0) for n in ("row", "col"))
            if any(is_on(e.get("hidden")) for e in anchor.iterfind(".//{*}cNvPr")):
                continue
            paragraphs = anchor.iterfind(".//{*}txBody/{*}p")
            lines = ("".join(t.text or "" for t in p.iterfind(".//{*}t")) for p in paragraphs)
            sheet.text_boxes.append(((row, column), "\n".join(lines)))
            for picture in anchor.iterfind(".//{*}pic/{*}blipFill/{*}blip"):
                _, image = related.get(_relation(picture), ("", ""))
                if image and file_shows_lines_of_text(self._read(image)):
                    sheet.unread.append(Unread(f"{sheet.name}, row {row + 1}", PICTURE_OF_TEXT))

    def _read(self, path: str) -> bytes:
        return self._package.read(self._names[path.lower()])

    def _xml(self, path: str) -> Element:
        return fromstring(self._read(path))

    def _related(self, path: str) -> dict[str, tuple[str, str]]:
        """The kind and path of each part that this one refers to, by its identifier."""
        folder, name = posixpath.split(path)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        related = {}
        for link in self._xml(listing) if listing.lower() in self._names else ():
            target = posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
            if target.lower() in self._names:
                related[link.get("Id", "")] = link.get("Type", "").rpartition("/")[2], target
            elif link.get("Type", "").endswith("/worksheet"):
                raise KeyError(target)
        return related


def _relation(element: Element) -> str:
    return next((v for k, v in element.attrib.items() if k.endswith(("}id", "}embed"))), "")


def _text(item: Element) -> str:
    """Of a string that may be in runs, each with its own font."""
    text = item.findtext("{*}t") or ""
    for run in item.iterfind("{*}r"):
        part = run.findtext("{*}t") or ""
        if not any(is_on(mark.get("val", "1")) for mark in run.iterfind("{*}rPr/{*}strike")):
            is_raised = run.find("{*}rPr/{*}vertAlign[@val='superscript']") is not None
            text += raised(part) if is_raised else part
    return _ESCAPE.sub(" ", text)
