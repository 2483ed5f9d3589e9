"""Where a figure stands in its file. A location is kept in English, since answers name it."""

import re
from collections.abc import Iterable

from prisonpop_etl.domain.months import parse_month
from prisonpop_etl.domain.texts import Text, in_both, say

_WORDS = {
    "page": "página",
    "row": "fila",
    "column": "columna",
    "line": "línea",
    "record": "registro",
}
_WORD = re.compile(rf"\b(?:{'|'.join(_WORDS)})(?= \d+(?:,| to | \+ |$))|(?<=\d )to(?= \S)")
_PLUS = re.compile(r"(?<=\d) \+ ")


def location_of_sum(locations: Iterable[str]) -> str:
    return " + ".join(locations)


def cells_at(location: str) -> list[str]:
    """Return the location of each cell that a figure is the sum of, or of its one cell."""
    return _PLUS.split(location)


def located(location: str) -> Text:
    """Such as `page 3, row 2`, or a month of the history. A sheet's own name stays as it is."""
    if re.fullmatch(r"(?:19|2\d)\d\d-(?:0[1-9]|1[0-2])", location):
        return say("{month:%Y-%m}", month=parse_month(location))
    return in_both(location, _WORD.sub(lambda word: _WORDS.get(word[0], "a"), location))
