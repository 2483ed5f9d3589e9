"""Aligned text for the terminal."""

import re
from collections.abc import Sequence

from prisonpop_etl.domain.texts import Text, verbatim

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_NUMBER = re.compile(r"-?[\d,]+(\.\d+)?(e[-+]?\d+)?%?|-?\d{1,3}(\.\d{3})*(,\d+)?%?|")


def printable(value: object) -> str:
    """Text from files must not steer the terminal. A message comes in the user's language."""
    value = value.shown if isinstance(value, Text) else value
    return "" if value is None else _CONTROL.sub(" ", str(value))


def print_table(names: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    # Not tabulate: importing it would take a good part of what `prisonpop sql` may cost.
    columns = []
    for index, name in enumerate(verbatim(name).shown for name in names):
        cells = [printable(row[index]) for row in rows]
        width = max(map(len, [name, *cells]))
        align = str.rjust if all(map(_NUMBER.fullmatch, cells)) else str.ljust
        columns.append([align(cell, width) for cell in (name, "-" * width, *cells)])
    for line in zip(*columns, strict=True):
        print("  ".join(line).rstrip())
