"""The people in custody whom a projection of the people in prison leaves out."""

from collections.abc import Mapping

from prisonpop_etl.domain.observations import Key
from prisonpop_etl.domain.texts import joined, say

_NAMES = {
    "police_custody": say("in police custody"),
    "house_arrest": say("in house arrest"),
    "electronic_monitoring": say("under electronic monitoring"),
}


def about_other_custody(figures: Mapping[Key, int]) -> str:
    """Each kind at its latest national count; nothing if none is known."""
    counts = []
    for measure, name in _NAMES.items():
        keys = [key for key in figures if key == Key(key.month, measure=measure)]
        counts += [
            say(
                "{count:,} {where} ({month:%Y-%m})", count=figures[key], where=name, month=key.month
            )
            for key in sorted(keys)[-1:]
        ]
    return say("In custody besides: {listed}.", listed=joined(counts, ", ")) if counts else ""
