"""Works out plain sums, which a program that writes workbooks may save without their values."""

import re
from collections.abc import Mapping

from prisonpop_etl.extract.cells import Cell, Kind, classify
from prisonpop_etl.extract.grid import Address

_REFERENCE = r"[A-Z]{1,3}[1-9]\d{0,6}"
_TERM = re.compile(
    rf"([-+])(?:(\d+(?:\.\d+)?)|({_REFERENCE})|SUM\(((?:{_REFERENCE}(?::{_REFERENCE})?,?)+)\))"
)
_MOST_STEPS = 2_000_000  # cells visited in a sheet, so that a hostile one ends soon
_DEEPEST = 50  # sums of sums; a circle of references ends here


class _Unknown(Exception):
    """The formula is more than a sum of this sheet's numbers."""


def address_of(reference: str) -> Address:
    letters = reference.rstrip("0123456789")
    column = 0
    for letter in letters:
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(reference[len(letters) :]) - 1, column - 1


def calculated(
    formulas: Mapping[Address, str], cells: Mapping[Address, Cell]
) -> dict[Address, Cell]:
    """Each formula's value, or its own text if it cannot be worked out."""
    values: dict[Address, Cell] = {}
    steps = iter(range(_MOST_STEPS))

    def number(address: Address, depth: int) -> float:
        if next(steps, None) is None or depth > _DEEPEST:
            raise _Unknown
        cell = value(address, depth + 1) if address in formulas else cells.get(address)
        if classify(cell)[0] is Kind.UNREADABLE:
            raise _Unknown
        return cell if isinstance(cell, float) else 0.0

    def term(match: re.Match[str], depth: int) -> float:
        total = float(match[2] or 0)
        for part in filter(None, (match[3] or match[4] or "").split(",")):
            corners = [address_of(corner) for corner in part.split(":")]
            (top, left), (bottom, right) = min(corners), max(corners)
            for row in range(top, bottom + 1):
                total += sum(number((row, column), depth) for column in range(left, right + 1))
        return -total if match[1] == "-" else total

    def value(address: Address, depth: int) -> Cell:
        if address not in values:
            text = "+" + re.sub(r"[$ ]", "", formulas[address].upper()).lstrip("+")
            try:
                if _TERM.sub("", text):
                    raise _Unknown
                values[address] = sum(term(match, depth) for match in _TERM.finditer(text))
            except _Unknown:
                values[address] = f"={formulas[address] or '?'}"
        return values[address]

    return {address: value(address, 0) for address in formulas}
