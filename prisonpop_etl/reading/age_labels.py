"""Age bands, however they are worded."""

import re

from prisonpop_etl.domain.observations import ADULT_AGE, AgeBand

_YEARS = r"(?: ?anos?(?: de edad)?)?"
_CLOSED_BAND = re.compile(rf"(?<!\d)(\d\d){_YEARS} ?(?:a|al|y|hasta|[-/ ]) ?(\d\d)(?!\d){_YEARS}")
_FROM_AGE = re.compile(
    rf"(?:>=|≥|mayor(?:es)? o igual(?:es)? (?:a|que)|desde|a partir de) ?(\d\d){_YEARS}|"
    rf"(?<!\d)(\d\d){_YEARS} ?(?:\+|(?:[yo] )?(?:mas|mayor(?:es)?|\+)|en adelante){_YEARS}"
)
_OVER_AGE = re.compile(rf"(?:>|\+|mayor(?:es)?(?: (?:a|de|que))?|mas de) ?(\d\d)(?!\d){_YEARS}")
_UNDER_AGE = re.compile(rf"(<|menor(?:es)? (?:a|de)|menos de|hasta) ?(\d\d)(?!\d){_YEARS}")
_LONE_AGE = re.compile(rf"(?<![\d(])([6-8][05]){_YEARS}\s*$")
_STAGE_OF_LIFE = re.compile(r"\b(?:adult\w+|j[ou]ven\w*|madur\w+|mayor\w*|vejez|tercera edad)")


def age_band(text: str) -> tuple[AgeBand | None, str]:
    """The band that a folded label names, and the rest of its words."""
    band = None
    if match := _CLOSED_BAND.search(text):
        band = AgeBand(int(match[1]), int(match[2])) if match[1] < match[2] else None
    elif match := _FROM_AGE.search(text):
        band = AgeBand(int(match[1] or match[2]), None)
    elif match := _OVER_AGE.search(text):
        band = AgeBand(int(match[1]) + 1, None)
    elif match := _UNDER_AGE.search(text):
        last = int(match[2]) - (match[1] != "hasta")
        band = AgeBand(ADULT_AGE if last >= ADULT_AGE else 0, last)
    elif match := _LONE_AGE.search(text):
        band = AgeBand(int(match[1]), int(match[1]))
    if not (match and band):
        return None, text
    return band, _STAGE_OF_LIFE.sub(" ", text.replace(match[0], " ", 1))


def mended_bands(bands: set[AgeBand]) -> dict[AgeBand, AgeBand]:
    """`Mayor de 65` after `55 a 64` starts at 65, `29 a 54` after `18 a 29` at 30; `70` is open."""
    ends = {band.last for band in bands if band.last and band.last != band.first}
    mended = {}
    for band in bands:
        is_open = band.first == band.last and band.first - 1 == max(ends, default=0)
        fitting = (n for n in (band.first, band.first + 1, band.first - 1) if n - 1 in ends)
        mended[band] = AgeBand(next(fitting, band.first), None if is_open else band.last)
    return mended
