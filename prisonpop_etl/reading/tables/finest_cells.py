"""Turns a checked table's entries into observations."""

import re
from collections import defaultdict

from prisonpop_etl.domain.observations import Key, Observation
from prisonpop_etl.reading.meaning import UNCODED
from prisonpop_etl.reading.result import Refused
from prisonpop_etl.reading.tables.entries import Entry
from prisonpop_etl.reading.tables.totals import Checked

_FEWEST_UNCODED = 100  # INPEC runs more than 120 establishments


def known_entries(checked: Checked) -> list[Entry]:
    """A blank is zero if a total says so, or if that is how a detailed table prints its zeros."""
    prints_zeros = any(entry.value == 0 and not entry.is_blank for entry in checked.finest)
    printed_months = {entry.key.month for entry in checked.finest if not entry.is_blank}

    def is_zero(entry: Entry) -> bool:
        key = entry.key
        is_small = bool(
            key.establishment or key.age_from or key.offence or key.legal_status == "unclassified"
        )
        by_habit = (
            is_small and not prints_zeros and bool(key.sex or key.legal_status or key.age_from)
        )
        return key.month in printed_months and (id(entry) in checked.confirmed or by_habit)

    return [entry for entry in checked.finest if not entry.is_blank or is_zero(entry)]


def to_observations(
    table_name: str, finest: list[Entry], totals: list[Entry], checked: Checked
) -> list[Observation]:
    uncoded = [entry for entry in finest if _is_uncoded(entry)]
    if len(uncoded) == len(finest):
        observations = _summed_by_area(table_name, uncoded, checked)
    elif uncoded:
        raise Refused(f"{uncoded[0].row.text!r} ({uncoded[0].location}) has no establishment code")
    else:
        observations = [_observation(table_name, entry, is_total=False) for entry in finest]
    keys = {found.key for found in observations}
    printed = [entry for entry in totals if not _is_uncoded(entry) and entry.key not in keys]
    return observations + [_observation(table_name, entry, is_total=True) for entry in printed]


def _is_uncoded(entry: Entry) -> bool:
    return (entry.key.establishment or "").startswith(UNCODED)


def _observation(table_name: str, entry: Entry, is_total: bool) -> Observation:
    code = entry.key.establishment
    if code and not re.fullmatch(r"(?![1-6]00$)\d{3,4}", code):  # those are the regions' codes
        raise Refused(f"{code} ({entry.location}) is not an establishment's code")
    if code and not entry.key.region:
        raise Refused(f"nothing says which region establishment {code} is in")
    name = entry.name if code else None
    return Observation(
        entry.key,
        entry.value or 0,
        entry.location,
        table_name,
        entry.labels,
        name,
        is_total,
        entry.day,
    )


def _summed_by_area(table_name: str, entries: list[Entry], checked: Checked) -> list[Observation]:
    """Names change, so establishments without a code count only towards their area."""
    count = len({entry.key.establishment for entry in entries})
    has_regional_totals = "establishment" in checked.dimensions_checked and entries[0].key.region
    if count < _FEWEST_UNCODED and not (has_regional_totals and count > 1):
        raise Refused(
            f"its {count} establishments have no codes, and are too few to be all of INPEC's"
        )
    families: dict[Key, list[Entry]] = defaultdict(list)
    for entry in entries:
        families[entry.key._replace(establishment=None)].append(entry)
    return [
        Observation(
            key,
            sum(part.value or 0 for part in parts),
            f"{parts[0].location} to {parts[-1].location}",
            table_name,
            f"sum of {len(parts)} establishments | {parts[0].labels.rpartition(' | ')[2]}",
            as_of=parts[0].day,
        )
        for key, parts in families.items()
    ]
