"""Aligned text for the terminal."""

import re
from collections.abc import Sequence

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_NUMBER = re.compile(r"-?[\d,]+(\.\d+)?(e[-+]?\d+)?%?|")


def printable(value: object) -> str:
    """Text from files must not steer the terminal."""
    return "" if value is None else _CONTROL.sub(" ", str(value))


def print_table(names: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    # Not tabulate: importing it would take a good part of what `prisonpop sql` may cost.
    columns = []
    for index, name in enumerate(names):
        cells = [printable(row[index]) for row in rows]
        width = max(map(len, [name, *cells]))
        align = str.rjust if all(map(_NUMBER.fullmatch, cells)) else str.ljust
        columns.append([align(cell, width) for cell in (name, "-" * width, *cells)])
    for line in zip(*columns, strict=True):
        print("  ".join(line).rstrip())
