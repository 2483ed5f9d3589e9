"""The people in custody whom a projection of INPEC's establishments leaves out."""

from collections.abc import Mapping

from prisonpop_etl.domain.observations import Key

_NAMES = {
    "police_custody": "in police custody",
    "house_arrest": "in house arrest",
    "electronic_monitoring": "under electronic monitoring",
}


def about_other_custody(figures: Mapping[Key, int]) -> str:
    """Each kind at its latest national count; nothing if none is known."""
    counts = []
    for measure, name in _NAMES.items():
        keys = [key for key in figures if key == Key(key.month, measure=measure)]
        counts += [f"{figures[key]:,} {name} ({key.month:%Y-%m})" for key in sorted(keys)[-1:]]
    return f"In custody besides: {', '.join(counts)}." if counts else ""
