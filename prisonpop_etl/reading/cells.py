"""Tells figures from labels."""

import re
from enum import Enum, auto
from functools import lru_cache

from prisonpop_etl.reading.grid import Cell
from prisonpop_etl.reading.text import fold, whole_number

_DASHES = re.compile(r"[-_]{1,3}")
_NOT_AVAILABLE = re.compile(
    r"n[./]? ?[da]\.?|s[./]? ?[di]\.?|sin (?:datos?|informacion)|no (?:disponible|"
    r"aplica)|\.{2,3}|#.*[!?0a]|nan|null"
)
_OTHER_NUMBER = re.compile(r"[-+]? ?\d[\d.,]*(?:e[-+]?\d+)? ?%?|\([\d.,]+ ?%\)")
_DOTTED_DATE = re.compile(r"(?:\d\d?\.){1,2}(?:19|20)\d\d")
_FOOTNOTE_MARK = re.compile(r"(?<=\d) ?(?:[*†¹²³]+|\([\da-z*]\)|[a-z]/)$|(?<=\d) ?\([\d.,]+ ?%\)$")


class Kind(Enum):
    BLANK = auto()
    COUNT = auto()  # a dash counts as zero
    OTHER_NUMBER = auto()  # negative, fractional or a percentage
    NOT_AVAILABLE = auto()
    TEXT = auto()


FIGURES = (Kind.COUNT, Kind.OTHER_NUMBER, Kind.NOT_AVAILABLE)


@lru_cache(maxsize=262_144)
def classify(cell: Cell) -> tuple[Kind, int]:
    """The kind of a cell, and its value if it is a count."""
    if cell is None:
        return Kind.BLANK, 0
    if isinstance(cell, float):
        is_count = 0 <= cell < 1e15 and abs(cell - round(cell)) < 1e-7
        return (Kind.COUNT, round(cell)) if is_count else (Kind.OTHER_NUMBER, 0)
    if not isinstance(cell, str):
        return Kind.TEXT, 0
    text = fold(_FOOTNOTE_MARK.sub("", cell))
    if (count := whole_number(text)) is not None:
        return Kind.COUNT, count
    if _DASHES.fullmatch(text):
        return Kind.COUNT, 0
    if _OTHER_NUMBER.fullmatch(text) and not _DOTTED_DATE.fullmatch(text):
        return Kind.OTHER_NUMBER, 0
    if _NOT_AVAILABLE.fullmatch(text):
        return Kind.NOT_AVAILABLE, 0
    return (Kind.TEXT if text else Kind.BLANK), 0


def is_year(cell: Cell) -> bool:
    kind, value = classify(cell)
    has_separator = isinstance(cell, str) and not cell[:4].isdigit()
    return kind is Kind.COUNT and 1980 <= value <= 2060 and not has_separator
