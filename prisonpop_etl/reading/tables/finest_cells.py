"""Turns a checked table's entries into observations."""

import re
from collections import defaultdict
from datetime import date

from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.observations import Key, Observation
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.domain.texts import say
from prisonpop_etl.reading.meaning import UNCODED
from prisonpop_etl.reading.result import InDoubt, Skipped
from prisonpop_etl.reading.tables.entries import Entry
from prisonpop_etl.reading.tables.totals import Checked

_FEWEST_UNCODED = 100  # INPEC runs more than 120 establishments


def known_entries(checked: Checked) -> list[Entry]:
    """A blank is zero if a total says so, or if that is how a detailed table prints its zeros."""
    printed = [entry for entry in checked.finest if not entry.is_blank]
    prints_zeros = any(entry.value == 0 for entry in printed)
    # A series' months that are not yet reached are blank, or are dashes, or sums of blanks.
    months = {entry.key.month for entry in checked.finest}
    reached = {entry.key.month for entry in printed if entry.value or len(months) == 1}

    def is_zero(entry: Entry) -> bool:
        key = entry.key
        is_small = (
            key.establishment or key.age_from or key.offence or key.legal_status == "unclassified"
        )
        is_a_part = key.sex or key.legal_status or key.age_from
        return entry in checked.confirmed or bool(is_small and is_a_part and not prints_zeros)

    return [e for e in checked.finest if e.key.month in reached and (not e.is_blank or is_zero(e))]


def to_observations(
    name: str, finest: list[Entry], checked: Checked, days: dict[date, date]
) -> list[Observation]:
    def observation(entry: Entry, is_total: bool) -> Observation:
        key, value = entry.key, entry.value or 0
        day = entry.day or days.get(key.month)
        establishment = entry.name if key.establishment else None
        return Observation(
            key, value, entry.location, name, entry.labels, establishment, is_total, day
        )

    observations = [observation(entry, is_total=False) for entry in finest]
    uncoded = [found for found in observations if _is_uncoded(found.key)]
    if len(uncoded) == len(observations):
        observations = _summed_by_area(uncoded, checked)
    elif uncoded:
        why = say(
            "{establishment_name!r} ({location}) has no establishment code",
            establishment_name=uncoded[0].establishment_name,
            location=located(uncoded[0].location),
        )
        raise InDoubt(Cause.LABELS, why)
    for found in observations:
        _require_known_code(found)
    keys, months = {found.key for found in observations}, {entry.key.month for entry in finest}
    return observations + [
        observation(entry, is_total=True)
        for entry in checked.totals
        if entry.key.month in months and entry.key not in keys and not _is_uncoded(entry.key)
    ]


def _is_uncoded(key: Key) -> bool:
    return (key.establishment or "").startswith(UNCODED)


def _require_known_code(found: Observation) -> None:
    code = found.key.establishment
    if code and not re.fullmatch(r"(?![1-6]00$)\d{3,4}", code):  # those are the regions' codes
        raise InDoubt(
            Cause.LABELS,
            say(
                "{code} ({location}) is not an establishment's code",
                code=code,
                location=located(found.location),
            ),
        )
    if code and not found.key.region:
        raise InDoubt(
            Cause.LABELS, say("nothing says which region establishment {code} is in", code=code)
        )


def _summed_by_area(uncoded: list[Observation], checked: Checked) -> list[Observation]:
    """Names change, so establishments without a code count only towards their area."""
    count = len({found.key.establishment for found in uncoded})
    has_regional_totals = "establishment" in checked.dimensions_checked and uncoded[0].key.region
    if count < _FEWEST_UNCODED and not (has_regional_totals and count > 1):
        raise Skipped(
            say("its {count} establishments have no codes, and are too few to be all", count=count)
        )
    if checked.has_holes:
        raise InDoubt(Cause.CELLS, say("its establishments have no codes, and some have no figure"))
    families: dict[Key, list[Observation]] = defaultdict(list)
    for found in uncoded:
        families[found.key._replace(establishment=None)].append(found)
    return [
        parts[0]._replace(
            key=key,
            value=sum(part.value for part in parts),
            location=f"{parts[0].location} to {parts[-1].location}",
            labels=f"sum of {len(parts)} establishments | {parts[0].labels.rpartition(' | ')[2]}",
            establishment_name=None,
        )
        for key, parts in families.items()
    ]
