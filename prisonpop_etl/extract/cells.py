"""The kinds of cell: figures, text, and what stands in for a figure."""

import re
from datetime import date
from decimal import Decimal
from enum import Enum, auto
from functools import lru_cache

from prisonpop_etl.domain.texts import say
from prisonpop_etl.extract.text import fold, whole_number

Cell = str | float | date | None
ILLEGIBLE = "\ufffd"  # stands for a character that is hidden or cannot be decoded
AMBIGUOUS = " (?)"  # follows a whole number that shows three decimals

_LARGEST_EXACT = 1e15  # beyond this a spreadsheet has dropped digits
_FLOAT_DUST = 1e-7  # what formulas leave on a whole number
_CELLS_REMEMBERED = 100_000  # each is asked about many times
_YEARS = range(1900, 2101)
_NUMBER = (
    r"(?![<>+] ?\d\d$)"  # a band, such as `>70`
    r"[-+±<>~*]* ?[$€£]? ?-?(?:\d[\d.,]*(?: \d{3}\b[\d.,]*)*|[.,]\d+)(?:e[-+]?\d+)? ?[%€]?"
)
_OTHER_NUMBER = re.compile(rf"(?:{_NUMBER} ?)?[(\[]{_NUMBER}[)\]]%?|{_NUMBER}(?: ?± ?{_NUMBER})?")
_DASHES = re.compile(r"[-_]{1,3}")
_MISSING = re.compile(
    r"\(?(?:n[./]? ?[da]\.?|s[./]? ?[di]\.?)\)?|sin (?:datos?|informacion)|"
    r"no (?:disponible|aplica)|\.{2,3}|nan|null|\([xzsd]\)|\(?\*+\)?|#"
)
_UNREADABLE = re.compile(
    rf"#[¡¿]?[a-z/0 ]+[!?]|#n/[ad]|##+|err:\d+|=[^=].*|"
    rf"(?=.{{2}})[\d.,% ]*{ILLEGIBLE}[\d.,% {ILLEGIBLE}]*"
)
_DOTTED_DATE = re.compile(r"(?:\d\d?\.\d\d?|0[1-9]|1[0-2])\.(?:19|20)\d\d")
_MARK = re.compile(
    r"(?<=[\d%]) ?(?:\*+|\([\da-z*]\)|\[\w\]|[a-z]/| \d/|[pre])$|(?<=\d) ?\([\d.,]+ ?%\)$"
)
# Excel shortens a long number to two decimals and an exponent, and so loses its last digits.
_WHOLE_WITH_EXPONENT = re.compile(r"\d(?![.,]\d\de\+?0?[3-9])(?:[.,]\d+)?e\+?0?\d")


class Kind(Enum):
    BLANK = auto()
    TEXT = auto()
    COUNT = auto()  # a dash counts as zero
    OTHER_NUMBER = auto()  # negative, fractional or a percentage
    MISSING = auto()  # the table says that there is no figure
    UNREADABLE = auto()  # an error, or a figure that does not show


@lru_cache(maxsize=_CELLS_REMEMBERED)
def classify(cell: Cell) -> tuple[Kind, int]:
    """The kind of a cell, and its value if it is a count."""
    if isinstance(cell, float):
        is_count = 0 <= cell < _LARGEST_EXACT and abs(cell - round(cell)) < _FLOAT_DUST
        return (Kind.COUNT, round(cell)) if is_count else (Kind.OTHER_NUMBER, 0)
    if not isinstance(cell, str):
        return (Kind.TEXT if cell else Kind.BLANK), 0
    if cell.endswith(AMBIGUOUS):
        return Kind.OTHER_NUMBER, 0
    text = _MARK.sub("", fold(cell))
    if (count := whole_number(text)) is not None and count < _LARGEST_EXACT:
        return Kind.COUNT, count
    if _WHOLE_WITH_EXPONENT.fullmatch(text):
        return classify(float(Decimal(text.replace(",", "."))))
    for pattern, kind in (
        (_DASHES, Kind.COUNT),
        (_DOTTED_DATE, Kind.TEXT),
        (_MISSING, Kind.MISSING),
        (_UNREADABLE, Kind.UNREADABLE),
        (_OTHER_NUMBER, Kind.OTHER_NUMBER),
    ):
        if pattern.fullmatch(text):
            return kind, 0
    return (Kind.TEXT if text else Kind.BLANK), 0


@lru_cache(maxsize=_CELLS_REMEMBERED)
def is_figure(cell: Cell) -> bool:
    return classify(cell)[0] not in (Kind.TEXT, Kind.BLANK)


@lru_cache(maxsize=_CELLS_REMEMBERED)
def is_year(cell: Cell) -> bool:
    kind, value = classify(cell)
    has_separator = isinstance(cell, str) and not cell[:4].isdigit()
    return kind is Kind.COUNT and value in _YEARS and not has_separator


@lru_cache(maxsize=_CELLS_REMEMBERED)
def cell_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, date):
        return cell.isoformat()
    return "" if cell is None else f"{cell:.15g}"


def why_no_count(cell: Cell) -> str:
    """What a cell holds where a count should be, as the end of a sentence."""
    text = cell_text(cell)
    if ILLEGIBLE in text:
        return say("is partly hidden, or in a font that cannot be decoded")
    if text.startswith("="):
        return say("is a formula with no saved value: open the workbook and save it again")
    if classify(cell)[0] is Kind.UNREADABLE:
        return say("shows the error value {text}", text=text)
    if text.endswith(AMBIGUOUS) or (isinstance(cell, float) and 1 < cell == round(cell, 3)):
        return say(
            "holds {text}, as if its thousands had been taken for decimals",
            text=text.removesuffix(AMBIGUOUS),
        )
    return say("holds {text!r}, which is not a count", text=text)
