"""Finds the rows that a table's failing sums cast doubt on, so that its other rows are kept.

A wrong cell spoils its own row's total, and the total of its column in each wider area. So a row
that fails by itself explains one failing column above it. Where the rows do not explain a failing
column, nothing says which of them is wrong, and the whole region is in doubt.
"""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from prisonpop_etl.domain.observations import Area, Group, Key
from prisonpop_etl.reading.tables.entries import Entry
from prisonpop_etl.reading.tables.faults import FEW
from prisonpop_etl.reading.tables.totals import Checked, Sum

_NATION = Area()


class _Count(NamedTuple):
    """What a row's cells count. A mistake in its places says nothing against its people."""

    month: date
    measure: str


def spoilt_entries(checked: Checked) -> set[Entry] | None:
    """Return the entries to leave out, or None if the faults cannot be pinned on a few rows."""
    entries = [*checked.finest, *checked.totals, *(sum_.total for sum_ in checked.mismatches)]
    if any(entry.key.band or entry.key.offence for entry in entries):
        return None
    if any(
        sum_.is_given_twice and _area_of(sum_.total.key) == _NATION for sum_ in checked.mismatches
    ):
        return None  # some row has lost its place, and so may the rows after it
    spoilt: set[Entry] = set()
    for count in {_count_of(sum_.total.key) for sum_ in checked.mismatches}:
        own = [entry for entry in entries if _count_of(entry.key) == count]
        areas = _Sums(checked, count, own).spoilt_areas()
        spoilt.update(entry for entry in own if _area_of(entry.key) in areas)
    if not all(
        sum_.total in spoilt or spoilt.intersection(sum_.parts) for sum_ in checked.mismatches
    ):
        return None
    lost = spoilt.intersection(checked.finest)
    regions = {entry.key.region for entry in checked.finest}
    is_one_region = len({entry.key.region for entry in lost}) == 1 < len(regions)
    return spoilt if is_one_region or len(lost) <= FEW * len(checked.finest) else None


class _Sums:
    """The sums of one month and measure."""

    def __init__(self, checked: Checked, count: _Count, entries: list[Entry]) -> None:
        failing = [sum_ for sum_ in checked.mismatches if _count_of(sum_.total.key) == count]
        self._areas = {_area_of(entry.key) for entry in entries}
        self._bad_rows = {_area_of(sum_.total.key) for sum_ in failing if _is_across(sum_)}
        self._given_twice = {_area_of(sum_.total.key) for sum_ in failing if sum_.is_given_twice}
        self._failing_columns = _columns_by_area(failing)
        self._columns: dict[Group, dict[Area, int]] = defaultdict(dict)
        for entry in entries:
            self._columns[entry.key.group][_area_of(entry.key)] = entry.value or 0

    def spoilt_areas(self) -> set[Area]:
        spoilt = set(self._bad_rows)
        lists: dict[str | None, set[Area]] = defaultdict(set)
        for area in self._areas:
            if area.establishment:
                lists[area.region].add(area)
        for region, listed in lists.items():
            if region and Area(region) in self._areas:
                spoilt |= self._spoilt_in_region(Area(region), listed)

        without_witness = self._without_witness(lists)
        unexplained = [
            column
            for column in self._failing_columns[_NATION]
            if not (self._regions_give_nation(column) or self._lists_give_nation(column))
        ]
        if len(unexplained) > len(self._bad_rows & without_witness):
            spoilt |= without_witness
        # Without its subtotal, the rest of a region's list would pass for all of it.
        for region, listed in lists.items():
            has_subtotal = region and Area(region) in self._areas - spoilt
            if listed & spoilt and not has_subtotal:
                spoilt |= listed
        return spoilt

    def _spoilt_in_region(self, region: Area, listed: set[Area]) -> set[Area]:
        if region in self._given_twice:  # one of the two may be a row that has lost its name
            return {region, *listed}
        columns = self._failing_columns[region]
        if len(columns) <= len(self._bad_rows & {region, *listed}):
            return set()
        if all(self._lists_give_nation(column) for column in columns):
            return {region}
        if all(self._regions_give_nation(column) for column in columns):
            return listed
        return {region, *listed}

    def _lists_give_nation(self, column: Group) -> bool:
        """Return whether the establishments add up to the national total in this column."""
        values = self._columns[column]
        return values.get(_NATION) == sum(n for area, n in values.items() if area.establishment)

    def _regions_give_nation(self, column: Group) -> bool:
        """Return whether the regions add up to the national total in this column.

        A region with no subtotal counts by its list.
        """
        values = self._columns[column]
        added = 0
        for area, value in values.items():
            is_subtotal = area.region and not area.establishment
            if is_subtotal or (area.establishment and Area(area.region) not in values):
                added += value
        return values.get(_NATION) == added

    def _without_witness(self, lists: dict[str | None, set[Area]]) -> set[Area]:
        """Return the nation, and the areas that only its total could have confirmed."""
        subtotalled = {region for region in lists if region and Area(region) in self._areas}
        return {area for area in self._areas if area.region not in subtotalled}


def _columns_by_area(sums: Iterable[Sum]) -> dict[Area, set[Group]]:
    columns: dict[Area, set[Group]] = defaultdict(set)
    for total, _ in filter(_is_down, sums):
        columns[_area_of(total.key)].add(total.key.group)
    return columns


def _is_across(sum_: Sum) -> bool:
    """Return whether it sums one area's own sexes or statuses."""
    area = _area_of(sum_.total.key)
    return all(_area_of(part.key) == area for part in sum_.parts)


def _is_down(sum_: Sum) -> bool:
    """Return whether it sums the same people over smaller areas."""
    return sum_.parts[0].key.group == sum_.total.key.group and not _is_across(sum_)


def _area_of(key: Key) -> Area:
    return Area(key.region, key.establishment)


def _count_of(key: Key) -> _Count:
    return _Count(key.month, key.measure)
