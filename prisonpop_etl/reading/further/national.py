"""From a table's cells to its national figures, each checked against its parts."""

from collections import defaultdict
from collections.abc import Iterator
from math import prod
from typing import NamedTuple

from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.observations import FLOWS, SEXES, STATUSES, Key
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import say
from prisonpop_etl.reading.further.counted_cells import BY_LABEL, CountedCell
from prisonpop_etl.reading.result import InDoubt

_UNPRINTED_SHARE = 0.02  # of a total, whose third legal status has no column


class National(NamedTuple):
    cell: CountedCell  # with the sum and the range of its parts, if no total is printed
    is_confirmed: bool  # by parts that add up to it
    is_total: bool = False  # of other national figures


def national_figures(cells: list[CountedCell], system: System) -> dict[Key, National]:
    by_key: dict[Key, list[CountedCell]] = defaultdict(list)
    for cell in cells:
        by_key[cell.key].append(cell)
        if cell.key.measure in FLOWS and (status := cell.part.get("legal_status")):
            key = cell.key._replace(legal_status=status)
            part = {d: value for d, value in cell.part.items() if d != "legal_status"}
            by_key[key].append(cell._replace(key=key, part=part))
    figures = {key: found for key, family in by_key.items() if (found := _national(family, system))}
    # A month that is not yet reached is blank, or a sum of blanks.
    reached = {(key.month, key.measure) for key, found in figures.items() if found.cell.value}
    figures = {key: found for key, found in figures.items() if (key.month, key.measure) in reached}
    return dict(_with_totals_checked(figures))


def _national(family: list[CountedCell], system: System) -> National | None:
    wholes = _without_parts([cell for cell in family if not cell.part and cell.value is not None])
    sums = list(_sums([cell for cell in family if cell.part], system))
    if not wholes:
        wholes = [total for total, is_complete in sums if is_complete]
        if len({total.value for total in wholes}) == 1:
            return National(wholes[0], is_confirmed=len(wholes) > 1)
    if len({whole.value for whole in wholes}) > 1:
        why = say(
            "{location} and {other_location} differ, and seem to count the same",
            location=located(wholes[0].location),
            other_location=located(wholes[-1].location),
        )
        raise InDoubt(Cause.SUMS, why)
    if not wholes:
        return None
    whole, printed = wholes[0], wholes[0].value or 0
    for total, is_complete in sums:
        short, by = printed - (total.value or 0), total.part.keys()
        is_excused = "legal_status" in by and 0 < short <= _UNPRINTED_SHARE * printed
        if short and not is_excused and (is_complete or (short < 0 and not _is_by_label(total))):
            why = say(
                "{location} prints {printed:,} and its parts add up to {value:,}",
                location=located(whole.location),
                printed=printed,
                value=total.value,
            )
            raise InDoubt(Cause.SUMS, why)
    is_confirmed = any(total.value == printed for total, _ in sums)
    is_total_of_unknown = not is_confirmed and any(_is_by_label(total) for total, _ in sums)
    return None if is_total_of_unknown and not whole.is_named else National(whole, is_confirmed)


def _without_parts(wholes: list[CountedCell]) -> list[CountedCell]:
    """Police stations and URI may be listed apart, with or without their total."""
    if len({cell.value for cell in wholes}) < 2 or wholes[0].key.measure != "police_custody":
        return wholes
    *parts, largest = sorted(wholes, key=lambda cell: cell.value or 0)
    return [largest if _added(parts).value == largest.value else _added(wholes)]


def _sums(parts: list[CountedCell], system: System) -> Iterator[tuple[CountedCell, bool]]:
    """Of each way that the figure is broken down, with whether nobody is left out of it."""
    fewest = {
        "sex": len(SEXES),
        "region": len(system.regions),
        "establishment": system.fewest_in_sure_list,
        "part": len(system.parts),
    }
    grains: dict[frozenset[str], list[CountedCell]] = defaultdict(list)
    for cell in parts:
        # An establishment's region adds nothing to it.
        grain = cell.part.keys() - ({"region"} if "establishment" in cell.part else set())
        grains[frozenset(grain)].append(cell)
    for dimensions, cells in grains.items():
        seen = {d: {cell.part[d] for cell in cells} for d in dimensions}
        is_complete = len(cells) == prod(map(len, seen.values())) and all(
            values >= set(STATUSES[:2])
            if d == "legal_status"
            else len(values) >= fewest.get(d, len(values) + 1)
            for d, values in seen.items()
        )
        yield _added(cells), is_complete and all(cell.value is not None for cell in cells)


def _added(cells: list[CountedCell]) -> CountedCell:
    ends = dict.fromkeys([cells[0].location, cells[-1].location])
    return cells[0]._replace(
        value=sum(cell.value or 0 for cell in cells),
        location=" to ".join(ends),
        is_derived=len(cells) > 1 or cells[0].is_derived,
    )


def _is_by_label(cell: CountedCell) -> bool:
    return any(dimension.startswith(BY_LABEL) for dimension in cell.part)


def _with_totals_checked(figures: dict[Key, National]) -> Iterator[tuple[Key, National]]:
    """The bands of a duration against their total, and the statuses of a flow against theirs."""
    families: dict[Key, list[Key]] = defaultdict(list)
    for key in figures:
        status = None if key.measure in FLOWS else key.legal_status
        whole = key._replace(legal_status=status, months_from=None, months_to=None)
        families[whole] += [key] * (key != whole)
    for whole, parts in families.items():
        total, added = figures.get(whole), sum(figures[key].cell.value or 0 for key in parts)
        adds_up = total is not None and total.cell.value == added
        if total and not adds_up and whole.measure not in FLOWS and whole.legal_status:
            why = say(
                "{location} prints {value:,} and its bands add up to {added:,}",
                location=located(total.cell.location),
                value=total.cell.value,
                added=added,
            )
            raise InDoubt(Cause.SUMS, why)
        are_all = adds_up or (not total and (len(parts) > 1 or whole.measure not in FLOWS))
        for key in parts if are_all else ():
            yield key, figures[key]._replace(is_confirmed=adds_up or figures[key].is_confirmed)
        if total:
            yield whole, National(total.cell, total.is_confirmed or adds_up, is_total=adds_up)
