"""Excel and OpenDocument workbooks."""

import io
import re
from datetime import date, datetime

from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum

from prisonpop_etl.reading.formats.zipped import ZIP_SIGNATURE, open_zip
from prisonpop_etl.reading.grid import Cell, Grid, Merge
from prisonpop_etl.reading.limits import require_within
from prisonpop_etl.reading.result import Refused

_PROTECTED = "The workbook is password-protected. Save it without a password."
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?r="([A-Z]+)(\d+)"[^>]*(?<!/)>')


def workbook_grids(content: bytes) -> list[Grid]:
    if content.startswith(ZIP_SIGNATURE):
        _check_package(content)
    elif "EncryptedPackage".encode("utf-16-le") in content:
        raise Refused(_PROTECTED)
    grids, cells = [], 0
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for about in workbook.sheets_metadata:
            if about.typ != SheetTypeEnum.WorkSheet:
                continue
            sheet = workbook.get_sheet_by_name(about.name)
            last_row, last_column = sheet.end or (0, 0)
            cells += (last_row + 1) * (last_column + 1)
            require_within("cells", cells)
            rows = [list(map(_cell, row)) for row in sheet.to_python(skip_empty_area=False)]
            merges = [Merge(*first, *last) for first, last in sheet.merged_cell_ranges or ()]
            grids.append(Grid(about.name, rows, merges))
    except PasswordError as error:
        raise Refused(_PROTECTED) from error
    except CalamineError as error:
        raise Refused("The workbook is truncated or damaged. Download it again.") from error
    return grids


def _check_package(content: bytes) -> None:
    """One stray cell far from the rest would make the parser allocate the whole rectangle."""
    with open_zip(content) as package:
        if any(name.startswith(("word/", "ppt/")) for name in package.namelist()):
            raise Refused("It is a Word or PowerPoint document. Save it as a PDF.")
        for name in package.namelist():
            if "worksheets/" in name and name.endswith(".xml"):
                height, letters = 0, b""
                for cell in _FILLED_CELL.finditer(package.read(name)):
                    height = max(height, int(cell[2]))
                    if (len(cell[1]), cell[1]) > (len(letters), letters):
                        letters = cell[1]
                width = sum((code - 64) * 26**n for n, code in enumerate(reversed(letters)))
                require_within("cells", height * width)


def _cell(value: object) -> Cell:
    if isinstance(value, str):
        return value.strip() or None
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    if isinstance(value, datetime):
        return value.date()
    return value if isinstance(value, date) else str(value)
