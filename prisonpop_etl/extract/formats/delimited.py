"""CSV, with any of the usual separators."""

import csv
import io
import re
from collections import Counter
from itertools import islice

from prisonpop_etl.domain.errors import Refused
from prisonpop_etl.domain.texts import say
from prisonpop_etl.extract.cells import Cell
from prisonpop_etl.extract.grid import Grid

_SEPARATORS = ("\t", ";", "|", ",")
_SAMPLED_CHARACTERS, _SAMPLED_ROWS = 100_000, 200  # plenty to tell the separator


def delimited_grid(text: str) -> Grid:
    declared = re.match(r'"?sep=(.)"?\s', text)
    rows: list[list[Cell]] = []
    try:
        separator = declared[1] if declared else max(_SEPARATORS, key=lambda s: _fit(text, s))
        reader = csv.reader(
            io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True
        )
        for fields in reader:
            rows.append([_cell(field) for field in fields])
            # Keep row numbers equal to line numbers after a quoted line break.
            rows.extend([] for _ in range(reader.line_num - len(rows)))
    except csv.Error as error:
        raise Refused(
            say(
                "It is not well-formed CSV near line {line}: {cause}.",
                line=len(rows) + 1,
                cause=error,
            )
        ) from error
    if text.count('"') % 2 and not any(rows[-1]):
        last = max(index for index, row in enumerate(rows) if any(row))
        if any("\n" in str(cell) or "\r" in str(cell) for cell in rows[last]):
            raise Refused(say("A quotation mark on line {line} is never closed.", line=last + 1))
    return Grid("", rows)


def _cell(field: str) -> Cell:
    kept_as_text = re.fullmatch(r'="(.*)"', field)  # how exports stop Excel from reformatting
    return (kept_as_text[1] if kept_as_text else field).strip() or None


def _fit(text: str, separator: str) -> int:
    """How many cells stand in rows of one same width, when split at this separator."""
    sample = io.StringIO(text[:_SAMPLED_CHARACTERS], newline="")
    rows = islice(csv.reader(sample, delimiter=separator), _SAMPLED_ROWS)
    widths = Counter(len(row) for row in rows)
    return max(((width - 1) * count for width, count in widths.items()), default=0)
