"""Spanish dates, however they are written."""

import re
from calendar import monthrange
from collections.abc import Iterable, Sequence
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from prisonpop_etl.extract.text import fold

FIRST_CLOSING_DAY = 28  # no month ends sooner
_CUE_WITHIN = 45  # characters before a date, for the word that says what it is of
_NAMES = re.findall(
    r"\S+",
    "enero|ene febrero|febr|feb marzo|mzo|mar abril|abr mayo|may junio|jun julio|jul "
    "agosto|agos|ago septiembre|setiembre|sept|sep|set octubre|oct noviembre|nov diciembre|dic",
)
_ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"]
_MONTHS = {name: n for n, names in enumerate(_NAMES, start=1) for name in names.split("|")}
_MONTHS |= {numeral: n for n, numeral in enumerate(_ROMAN, start=1)}
_COUNTING = re.findall(
    r"\S+",
    "uno dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciseis "
    "diecisiete dieciocho diecinueve veinte veintiuno veintidos veintitres veinticuatro "
    "veinticinco veintiseis veintisiete veintiocho veintinueve treinta",
)

_NAME = rf"(?<![a-z])(?P<m>{'|'.join(_NAMES)})(?![a-z])"
_YEAR = r"(?P<y>19[5-9]\d|20\d\d)"
_SHORT_YEAR = r"(?P<y>19[5-9]\d|20\d\d|\d\d)"
_DAY = r"(?P<d>[0-3]?\d)"
_NUMBER = r"(?P<m>1[0-2]|0?[1-9])"
_OF = r"[ .,/'-]*(?:(?:dias )?del? (?:mes de |ano )?|ano:? )?"
_PATTERNS = [
    re.compile(rf"(?<!\d){pattern}(?!\d)")
    for pattern in (
        rf"{_YEAR}[-/. ]{_NUMBER}[-/. ]{_DAY}(?:[t ]\d\d:[\d:.]+z?)?",
        rf"{_YEAR}(?P<m>0[1-9]|1[0-2])(?P<d>[0-3]\d)",
        rf"{_DAY} ?[-/.] ?{_NUMBER} ?[-/.] ?{_SHORT_YEAR}(?: \d\d?:[\d:]+)?",
        rf"{_NUMBER}/(?P<d>1[3-9]|[23]\d)/{_SHORT_YEAR}",
        rf"{_DAY}[-/. ](?P<m>{'|'.join(_ROMAN)})[-/. ]{_YEAR}",
        rf"{_NAME}[ .]*{_DAY}(?:,? del? |, ?| ?[/-] ?| ){_YEAR}",
        rf"{_NAME}[ .]*(?P<d>2[89]|3[01])/(?P<y>\d\d)",
        rf"{_DAY}o?{_OF}{_NAME}{_OF}{_SHORT_YEAR}",
        rf"{_NAME}{_OF}{_YEAR}",
        rf"{_YEAR}[ .,/:-]*(?:mes:? (?:de )?)?{_NAME}(?:[ -](?P<d>2[89]|3[01]))?",
        rf"{_NAME}(?:\.? ?[-/'] ?|\.? ?(?!2[89]|3[01]))(?P<y>\d\d)",
        rf"{_YEAR}(?: ?[-/] ?|[.m]| (?=\d\d)|(?=\d\d)){_NUMBER}",
        rf"(?<![a-z])(?P<m>1[0-2]|0?[1-9]|{'|'.join(_ROMAN)})(?:[-/]|(?<=\d\d)[. ]){_YEAR}",
        rf"(?:{_DAY} de )?{_NAME}(?: (?:2[89]|3[01]))?",
        _YEAR,
    )
]
# A quarter or a half-year is written as a month is: `2015-1`, `II-2015`.
MAYBE_QUARTER = re.compile(
    r"(?<![a-z\d./-])(?:(?:[1-4]|i{1,3}|iv)[-/]\d{4}|\d{4} ?[-/.] ?[1-4])(?![a-z\d]|[./-]\d)"
)
_LAW = re.compile(
    r"\b((?:ley|decreto|resolucion|acuerdo|sentencia|circular|auto)[a-z .-]{0,6}\d+),? ?"
    rf"(?:del?|/) ?(?:(?:\d\d? de )?(?:{'|'.join(_NAMES)})(?: \d\d?)? del? )?\d{{2,4}}\b"
)
_PRINTED = re.compile(
    r"elabora|impres|genera(?:d|cion)|publica(?:d|cion)|"
    r"(?<!mes )(?<!periodo )consulta|descarga|expedi|emi[st]i|"
    r"actualizad|(?<!en )actualizacion|revisad|proces(?:o|ado el)|bogota"
)
_JOINT_IN_FIELD_NAME = re.compile(r"_|(?<=[a-z]{2})(?=[A-Z])")
_YEAR_FIELD = re.compile(r"(?<![a-z])a_o(?=s?(?![a-z]))")  # as Socrata spells it
_NUMBERED = re.compile(
    r"(?:\b(?:no?|nro|num\w*|tabla|cuadro|anexo|grafic\w+|edicion|pagina)|#)\W*$"
)
_TIME_OF_DAY = re.compile(r"/\d{4} (?!00?:00|23:59|12:00:00)\d\d?:\d\d")
_CUT_OFF = re.compile(r"corte|cierre|\bal?\W*$|periodo|\bmes\b")


class Mention(NamedTuple):
    """A date, or a month or year alone."""

    year: int | None
    month: int | None
    day: int | None
    is_print_date: bool
    whole_date: date | None = None  # unless its day is an item's number, or stands for the month
    says_printed: bool = False

    @property
    def as_month(self) -> date | None:
        return date(self.year, self.month, 1) if self.year and self.month else None


@lru_cache(maxsize=16_384)
def find_dates(text: str) -> tuple[tuple[Mention, ...], str]:
    """The dates in order of appearance, and the folded text without them."""
    in_words = _JOINT_IN_FIELD_NAME.sub(" ", _YEAR_FIELD.sub("año", text))
    plain = rest = _LAW.sub(r"\1", _years_in_digits(fold(in_words)))
    found: list[tuple[int, int, re.Match[str]]] = []
    for pattern in _PATTERNS:
        for match in pattern.finditer(rest):
            found.append((match.start(), match.end(), match))
            rest = rest[: match.start()] + "\0" * len(match[0]) + rest[match.end() :]
    mentions, previous_end = [], 0
    for start, end, match in sorted(found, key=lambda entry: entry[0]):
        mentions.append(_mention(match, plain[previous_end:start][-_CUE_WITHIN:]))
        previous_end = end
    return tuple(mentions), rest.replace("\0", " ")


def lone_parts(mentions: Sequence[Mention]) -> tuple[set[int], set[int]]:
    """The years mentioned with no month, and the months with no year."""
    years = {m.year for m in mentions if m.year and not m.month}
    return years, {m.month for m in mentions if m.month and not m.year}


def last_days(mentions: Iterable[Mention]) -> dict[date, date]:
    """For each month, the last of its days that these mention."""
    days = sorted(mention.whole_date for mention in mentions if mention.whole_date)
    return {day.replace(day=1): day for day in days}


def _mention(match: re.Match[str], before: str) -> Mention:
    parts = match.groupdict()
    year, month, day = parts.get("y"), parts.get("m"), parts.get("d")
    if year and len(year) == 2:
        year = ("19" if year >= "80" else "20") + year
    printed = max((match.end() for match in _PRINTED.finditer(before)), default=0)
    is_cut_off = bool(_CUT_OFF.search(before, printed))
    day = None if day and _is_numbering(match, before, is_cut_off) else day
    # Counts are taken at a month's close, so a bare date in mid-month is that of printing.
    is_mid_month = bool(day and 1 < int(day) < FIRST_CLOSING_DAY)
    mention = Mention(
        int(year) if year else None,
        _MONTHS.get(month) or int(month) if month else None,
        int(day) if day else None,
        is_print_date=(not is_cut_off and bool(_TIME_OF_DAY.search(match[0])))
        or (bool(printed) and (is_mid_month or not is_cut_off))
        or (is_mid_month and not is_cut_off),
    )
    whole_date = _whole_date(mention, match, is_cut_off)
    return mention._replace(
        whole_date=whole_date, says_printed=bool(printed) and mention.is_print_date
    )


def _is_numbering(match: re.Match[str], before: str, is_cut_off: bool) -> bool:
    """As in `Informe No. 10 - Octubre 2020`, or `03 Marzo 2020`."""
    if match.start("d") != match.start() or not match["m"].isalpha():
        return False
    joint = match.string[match.end("d") : match.start("m")]
    is_bare = "de" not in joint and (len(joint) > 1 or int(match["d"]) == _MONTHS[match["m"]])
    return bool(_NUMBERED.search(before)) or (is_bare and not is_cut_off)


def _whole_date(mention: Mention, match: re.Match[str], is_cut_off: bool) -> date | None:
    month = mention.as_month
    if not (month and mention.day):
        return None
    # A date cell, which comes here in ISO form, has the 1st as its way of writing a month.
    if mention.day == 1 and (not is_cut_off or match.start("y") == match.start()):
        return None
    return month.replace(day=min(mention.day, monthrange(month.year, month.month)[1]))


def _years_in_digits(text: str) -> str:
    def year(match: re.Match[str]) -> str:
        return str(2000 + (_COUNTING.index(match[1]) + 1 if match[1] else 0))

    text = re.sub(rf"\bdos mil(?: ({'|'.join(_COUNTING)}))?\b", year, text)
    return re.sub(r"(?<=[a-z] )([12])\.(9[5-9]\d|0[0-4]\d)\b(?![.,]\d)", r"\1\2", text)
