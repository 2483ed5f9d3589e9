"""Turns a file into grids, telling its type from its bytes."""

from prisonpop_etl.reading.formats.delimited import delimited_grid
from prisonpop_etl.reading.formats.workbook import workbook_grids
from prisonpop_etl.reading.grid import Grid
from prisonpop_etl.reading.result import Refused
from prisonpop_etl.reading.text import decode

_WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def grids_of(content: bytes) -> list[Grid]:
    if not content.strip():
        raise Refused("The file is empty.")
    if content.startswith(_WORKBOOK_SIGNATURES):
        return workbook_grids(content)
    return [delimited_grid(decode(content))]
