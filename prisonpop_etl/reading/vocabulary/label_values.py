"""What a person may say that a label means: one or more values, as in an observation."""

import re
from typing import Any

from prisonpop_etl.domain.months import parse_month
from prisonpop_etl.domain.observations import MEASURES, SEXES, STATUSES, AgeBand
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import Text, say
from prisonpop_etl.reading.observation_table import parse_offence

IGNORE, FILLER = "ignore", "filler"
_WORDS = {
    **{value: ("sex", value) for value in SEXES},
    **{value: ("legal_status", value) for value in STATUSES},
    **{value: ("measure", value) for value in MEASURES},
    "intramural": ("population", "intramural"),
    "total": ("flags", "total"),
    IGNORE: ("flags", "other_subject"),
    FILLER: ("filler", ""),
}


def senses_of(value: str, system: System) -> list[tuple[str, Any]]:
    """Return what a value such as `female pretrial` says. Raises ValueError."""
    text = value.lower()
    for region in sorted(system.regions, key=len, reverse=True):
        text = text.replace(region.replace("_", " "), region)
    parts = re.findall(r"[^\s,]+", text)
    senses = [sense for part in parts for sense in _senses_of_one(part, system)]
    if not senses or len(dict(senses)) < len(senses):
        raise ValueError(
            say("{value!r} does not say one thing. {hint}", value=value, hint=_hint(system))
        )
    return senses


def _hint(system: System) -> Text:
    parts = [f"part:{part}" for part in system.parts]
    return say(
        "Use {listed}, an age band such as 18-24 or 70+, an article such as 239 or "
        "other, establishment:101, or a month such as 2019-03",
        listed=", ".join([*_WORDS, *system.regions, *parts]),
    )


def _senses_of_one(part: str, system: System) -> list[tuple[str, Any]]:
    if part in _WORDS:
        return [_WORDS[part]]
    if part in system.regions:
        return [("region", part)]
    if part.startswith("part:") and part.removeprefix("part:") in system.parts:
        return [("part", part.removeprefix("part:"))]
    if (band := re.fullmatch(r"(\d\d)(?:\+|-(\d\d)?)", part)) and part[:2] <= (band[2] or "99"):
        return [("age", AgeBand(int(band[1]), int(band[2]) if band[2] else None))]
    if code := re.fullmatch(r"establishment:(\d{3,4})", part):
        return [("establishment", code[1])]
    try:
        if re.match(r"\d{4}-", part):
            return [("year", (month := parse_month(part)).year), ("month", month.month)]
        return [("offence", parse_offence(part))]
    except ValueError as error:
        raise ValueError(
            say("{part!r} is not a value. {hint}", part=part, hint=_hint(system))
        ) from error
