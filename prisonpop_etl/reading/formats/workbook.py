"""Excel and OpenDocument workbooks."""

import io
from datetime import date, datetime

from python_calamine import CalamineError, CalamineWorkbook, PasswordError

from prisonpop_etl.reading.grid import Cell, Grid
from prisonpop_etl.reading.result import Refused


def workbook_grids(content: bytes) -> list[Grid]:
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        grids = []
        for name in workbook.sheet_names:
            rows = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
            grids.append(Grid(name, [[_cell(value) for value in row] for row in rows]))
    except PasswordError as error:
        raise Refused("The workbook is password-protected. Save it without one.") from error
    except CalamineError as error:
        raise Refused("The workbook is truncated or damaged. Download it again.") from error
    return grids


def _cell(value: object) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    if isinstance(value, datetime):
        return value.date()
    return value if isinstance(value, date) else str(value).strip() or None
