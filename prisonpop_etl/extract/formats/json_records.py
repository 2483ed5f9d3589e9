"""Socrata's JSON: a list of records, in which an empty field is left out."""

import json

from prisonpop_etl.domain.errors import Refused
from prisonpop_etl.domain.texts import say
from prisonpop_etl.extract.cells import Cell
from prisonpop_etl.extract.grid import Grid
from prisonpop_etl.extract.limits import require_within


def json_grid(text: str) -> Grid:
    try:
        records = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise Refused(
            say("The JSON is truncated or damaged ({cause}). Download it again.", cause=error)
        ) from error
    if isinstance(records, dict) and (records.get("error") or "message" in records):
        raise Refused(
            say(
                "It is an error reply, not data: {reply!r}.",
                reply=str(records.get("message"))[:200],
            )
        )
    if isinstance(records, dict):
        lists = [value for value in records.values() if isinstance(value, list)]
        records = lists[0] if len(lists) == 1 else None
    if not records or not all(isinstance(record, dict) for record in records):
        raise Refused(say("The JSON holds no list of records."))
    # Names that begin with a colon are the portal's own bookkeeping.
    names = list(dict.fromkeys(name for record in records for name in record if name[:1] != ":"))
    require_within("cells", len(names) * len(records))
    rows = [[_cell(record.get(name)) for name in names] for record in records]
    return Grid("", [list(names), *rows], row_word="record", first_row_number=0)


def _cell(value: object) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return value.strip() or None if isinstance(value, str) else None
