"""What a person may say that a label means: one or more values, as in an observation."""

import re
from typing import Any

from prisonpop_etl.domain.months import parse_month
from prisonpop_etl.domain.observations import MEASURES, REGIONS, SEXES, STATUSES, AgeBand
from prisonpop_etl.domain.texts import say
from prisonpop_etl.reading.observation_table import parse_offence

IGNORE, FILLER = "ignore", "filler"
_WORDS = {
    **{value: ("sex", value) for value in SEXES},
    **{value: ("legal_status", value) for value in STATUSES},
    **{value: ("region", value) for value in REGIONS},
    **{value: ("measure", value) for value in MEASURES},
    "intramural": ("population", "intramural"),
    "total": ("flags", "total"),
    IGNORE: ("flags", "other_subject"),
    FILLER: ("filler", ""),
}
HINT = say(
    "Use {listed}, an age band such as 18-24 or 70+, an article such as 239 or "
    "other, establishment:101, or a month such as 2019-03",
    listed=", ".join(_WORDS),
)


def senses_of(value: str) -> list[tuple[str, Any]]:
    """Such as `female pretrial`. Raises ValueError."""
    parts = re.findall(r"[^\s,]+", value.lower().replace("viejo caldas", "viejo_caldas"))
    senses = [sense for part in parts for sense in _senses_of_one(part)]
    if not senses or len(dict(senses)) < len(senses):
        raise ValueError(say("{value!r} does not say one thing. {hint}", value=value, hint=HINT))
    return senses


def _senses_of_one(part: str) -> list[tuple[str, Any]]:
    if part in _WORDS:
        return [_WORDS[part]]
    if (band := re.fullmatch(r"(\d\d)(?:\+|-(\d\d)?)", part)) and part[:2] <= (band[2] or "99"):
        return [("age", AgeBand(int(band[1]), int(band[2]) if band[2] else None))]
    if code := re.fullmatch(r"establishment:(\d{3,4})", part):
        return [("establishment", code[1])]
    try:
        if re.match(r"\d{4}-", part):
            return [("year", (month := parse_month(part)).year), ("month", month.month)]
        return [("offence", parse_offence(part))]
    except ValueError as error:
        raise ValueError(say("{part!r} is not a value. {hint}", part=part, hint=HINT)) from error
