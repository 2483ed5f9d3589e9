"""Reads one file of any supported kind. Bad input gives a refusal, never an exception."""

from prisonpop_etl.reading.dane import is_dane_sheet, read_dane
from prisonpop_etl.reading.formats import grids_of
from prisonpop_etl.reading.observation_table import is_observation_table, read_observation_table
from prisonpop_etl.reading.result import Reading, Refused


def read_file(content: bytes) -> Reading:
    try:
        grids = grids_of(content)
        if any(map(is_dane_sheet, grids)):
            return read_dane(grids)
        if len(grids) == 1 and is_observation_table(grids[0]):
            return read_observation_table(grids[0])
        raise Refused("It is neither a table of observations nor a DANE population workbook.")
    except Refused as cause:
        return Reading.refused(str(cause))
