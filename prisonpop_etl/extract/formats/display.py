"""What Excel shows of a stored value, in whichever of its formats the workbook is."""

import re
from datetime import date, timedelta
from functools import cache

from prisonpop_etl.extract.cells import AMBIGUOUS, Cell, is_year

Colour = tuple[int, int, int]
WHITE, BLACK = (255, 255, 255), (0, 0, 0)
LEAST_CONTRAST = 16  # of 255 in some channel; text any nearer its background cannot be read

_BUILT_IN = {9: "0%", 10: "0%", 14: "d/m/y", 15: "d-mmm-y", 16: "d-mmm", 17: "mmm-y", 22: "d/m/y"}
_WORDS_THEN_NUMBER = re.compile(r'"[^"\d]{3,}"0')  # as when `"Abril de "0` dates a heading
_LITERALS = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].|general', re.IGNORECASE)
_THREE_DECIMALS = re.compile(r"\.000(?![0%e])")  # where `4.000` may have been typed for 4,000
_LAST_SERIAL = 2_957_003  # the year 9999, from either epoch
_HEADER_CODES = re.compile(r'&(?:"[^"]*"|K[0-9A-Fa-f+-]{6}|\d+ ?|[A-Z])')


def built_in_format(number: int) -> str:
    return _BUILT_IN.get(number, "")


def is_legible(ink: Colour, background: Colour) -> bool:
    return any(abs(a - b) >= LEAST_CONTRAST for a, b in zip(ink, background, strict=True))


def colour_of(hexadecimal: str) -> Colour | None:
    match = re.search(r"([0-9a-f]{2})([0-9a-f]{2})([0-9a-f]{2})$", hexadecimal.lower())
    return (int(match[1], 16), int(match[2], 16), int(match[3], 16)) if match else None


def shown(value: Cell, number_format: str, from_1904: bool = False) -> Cell:
    """Nothing, a date, a percentage or the value itself, as its number format has it."""
    sections = _sections(number_format)
    if isinstance(value, str):
        return None if sections[3:] == ("",) else value
    if not isinstance(value, float):
        return value
    if not sections[0] and number_format.startswith(";"):
        return None
    if _THREE_DECIMALS.search(sections[0]) and value.is_integer() and 0 < value < 1000:
        return f"{value:.3f}{AMBIGUOUS}"
    if "%" in sections[0]:
        return f"{100 * value:.10g}%"
    if re.search("[dy]|mmm", sections[0]) and 0 < value < _LAST_SERIAL:
        day = date_of_serial(value, from_1904)
        return day if "d" in sections[0] else day.replace(day=1)
    if is_year(value) and _WORDS_THEN_NUMBER.fullmatch(number_format):
        return f"{number_format[1:-2]}{value:.0f}"
    return value


def date_of_serial(serial: float, from_1904: bool = False) -> date:
    return (date(1904, 1, 1) if from_1904 else date(1899, 12, 30)) + timedelta(int(serial))


def header_lines(header: str) -> list[str]:
    """The text of a page's header or footer, without Excel's codes for fonts and fields."""
    parts = re.split(r"&[LCR]|\n", header.replace("&&", "y"))
    return [text for part in parts if (text := _HEADER_CODES.sub("", part).strip())]


@cache
def _sections(number_format: str) -> tuple[str, ...]:
    """For positive numbers, negative ones, zero and text. Any literal is left as a space."""
    return tuple(_LITERALS.sub(" ", number_format).lower().split(";"))
