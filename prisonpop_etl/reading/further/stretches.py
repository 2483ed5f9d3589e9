"""Several months in a row, as a title or a label names them."""

import re

from prisonpop_etl.extract.text import fold
from prisonpop_etl.reading.dates import find_dates

Stretch = tuple[int | None, tuple[int, int]]  # its year, if it says; and its first and last month
_ORDINALS = ("1|i|primer|1er|1ro", "2|ii|segundo|2do", "3|iii|tercer|3er", "4|iv|cuarto|4to")
_MONTHS_IN = {"trim": 3, "seme": 6}


def stretch_in(text: str, unit: str = "") -> Stretch | None:
    """`unit` is what a bare number counts, if a heading says."""
    mentions, rest = find_dates(text)
    counted = [m for m in mentions if not m.says_printed]
    years, months = {m.year for m in counted if m.year}, [m.month for m in counted if m.month]
    if len(years) > 1:
        return None
    year = min(years, default=None)
    for number, names in enumerate(_ORDINALS):
        part = rf"\b(?:{names})o?\W* (trim|seme)|\b(trim|seme)\w*\W+(?:{names})\b"
        named = re.search(
            part, f"{rest.strip()} {unit}" if re.fullmatch(names, fold(text)) else rest
        )
        length = _MONTHS_IN[named[1] or named[2]] if named else 0
        if 0 < (number + 1) * length <= 12:
            return year, (number * length + 1, (number + 1) * length)
    days = [m.day for m in counted if m.month]
    is_range = len(months) == 2 and months[0] < months[1] and days[0] in (None, 1)
    is_whole = is_range and (days[1] or 31) >= 28 and not re.search(r"\b(?:y|vs|frente)\b", rest)
    return (year, (months[0], months[1])) if is_whole else None
