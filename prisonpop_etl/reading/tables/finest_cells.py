"""Turns a checked table's entries into observations."""

import re
from collections import defaultdict
from datetime import date

from prisonpop_etl.domain.locations import cells_at, located
from prisonpop_etl.domain.observations import Key, Observation
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import say
from prisonpop_etl.reading.result import InDoubt, Skipped
from prisonpop_etl.reading.tables.entries import Entry
from prisonpop_etl.reading.tables.grains import grain_of
from prisonpop_etl.reading.tables.totals import Checked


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
    name: str, finest: list[Entry], checked: Checked, days: dict[date, date], system: System
) -> list[Observation]:
    """Return the finest cells and then the totals. A list without codes also gives its sums."""

    def observation(entry: Entry, is_total: bool) -> Observation:
        return Observation(
            entry.key,
            entry.value or 0,
            entry.location,
            name,
            entry.labels,
            entry.name if entry.key.establishment else None,
            is_total,
            entry.day or days.get(entry.key.month),
            is_derived=bool(entry.addends),
        )

    observations = [observation(entry, is_total=False) for entry in finest]
    for found in observations:
        _require_known_code(found, system)
    keys = {found.key for found in observations}
    months = {key.month for key in keys}
    totals = [
        observation(entry, is_total=True)
        for entry in checked.totals
        if entry.key.month in months and entry.key not in keys
    ]
    if any(key.establishment and not key.is_uncoded for key in keys):
        _require_uncoded_confirmed(finest, checked)
    elif uncoded := [found for found in observations if found.key.is_uncoded]:
        totals = _with_sums_by_area(uncoded, totals, finest, checked, system)
    return observations + totals


def _require_known_code(found: Observation, system: System) -> None:
    code = found.key.establishment
    if not code or found.key.is_uncoded:
        return
    if system.is_code_of_region(code) or not re.fullmatch(r"\d{3,4}", code):
        raise InDoubt(
            Cause.LABELS,
            say(
                "{code} ({location}) is not an establishment's code",
                code=code,
                location=located(found.location),
            ),
        )
    if not found.key.region:
        raise InDoubt(
            Cause.LABELS, say("nothing says which region establishment {code} is in", code=code)
        )


def _require_uncoded_confirmed(finest: list[Entry], checked: Checked) -> None:
    """Among rows with codes, one without may be a subtotal, unless a wider total takes it in."""
    in_wider_totals = {
        part.key.establishment
        for total, parts in checked.holding
        if not total.key.establishment
        for part in parts
    }
    for entry in finest:
        if entry.key.is_uncoded and entry.key.establishment not in in_wider_totals:
            why = say(
                "{establishment_name!r} ({location}) has no establishment code",
                establishment_name=entry.name,
                location=located(entry.location),
            )
            raise InDoubt(Cause.LABELS, why)


def _with_sums_by_area(
    uncoded: list[Observation],
    totals: list[Observation],
    finest: list[Entry],
    checked: Checked,
    system: System,
) -> list[Observation]:
    """Return the totals with each area's own figures: as printed, or else as sums of its list.

    These stand whatever becomes of the names, so they are not marked as totals.
    """
    count = len({(found.key.region, found.key.establishment) for found in uncoded})
    has_regions = any(found.key.region for found in uncoded)
    has_regional_totals = "establishment" in checked.dimensions_checked and has_regions
    if count < system.fewest_in_whole_list and not (has_regional_totals and count > 1):
        raise Skipped(
            say("its {count} establishments have no codes, and are too few to be all", count=count)
        )
    is_sure = count >= system.fewest_in_sure_list
    if not (is_sure or has_regional_totals):
        return totals
    if checked.has_holes and not any(found.key.region for found in totals):
        raise InDoubt(Cause.CELLS, say("its establishments have no codes, and some have no figure"))

    families = _by_area(uncoded, has_regions)
    grains = {(grain_of(key), key.measure) for key in families}
    printed = [
        found._replace(is_total=(grain_of(found.key), found.key.measure) not in grains)
        for found in totals
    ]
    if checked.has_holes:
        return printed
    printed_keys = {found.key for found in printed} | {entry.key for entry in finest}
    unprinted = {key: parts for key, parts in families.items() if key not in printed_keys}
    return _sums_of_whole_lists(unprinted, finest, checked, is_sure) + printed


def _by_area(uncoded: list[Observation], has_regions: bool) -> dict[Key, list[Observation]]:
    """Return the establishments' figures under the key of the area's figure that they add up to."""
    families: dict[Key, list[Observation]] = defaultdict(list)
    for found in uncoded:
        if found.key.region or not has_regions:
            families[found.key._replace(establishment=None)].append(found)
    return families


def _sums_of_whole_lists(
    families: dict[Key, list[Observation]], finest: list[Entry], checked: Checked, is_sure: bool
) -> list[Observation]:
    """Return the sums of the lists that have lost no row.

    Unless the table is sure to list everyone, printed totals must also confirm the rows.
    """
    incomplete = set()
    for entry in set(checked.finest) - set(finest):
        if entry.key.establishment and not entry.is_blank:
            incomplete.add(_list_of(entry.key))
    unconfirmed = {entry.key for entry in finest if entry not in checked.confirmed}
    sums = []
    for key, parts in families.items():
        is_confirmed = unconfirmed.isdisjoint(part.key for part in parts)
        if _list_of(key) not in incomplete and (is_sure or is_confirmed):
            sums.append(_sum_of(key, parts))
    return sums


def _list_of(key: Key) -> Key:
    """Return the key of the total that this figure's list adds up to."""
    return Key(key.month, key.region, measure=key.measure)


def _sum_of(key: Key, parts: list[Observation]) -> Observation:
    first, last = cells_at(parts[0].location)[0], cells_at(parts[-1].location)[-1]
    return parts[0]._replace(
        key=key,
        value=sum(part.value for part in parts),
        location=f"{first} to {last}",
        labels=f"sum of {len(parts)} establishments | {parts[0].labels.rpartition(' | ')[2]}",
        establishment_name=None,
        is_derived=True,
    )
