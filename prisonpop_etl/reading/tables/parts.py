"""Adds up the counts that a system prints in parts, such as one for each jurisdiction."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import replace

from prisonpop_etl.domain.observations import Key
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.domain.texts import say
from prisonpop_etl.reading.result import InDoubt
from prisonpop_etl.reading.tables.entries import Entries, Entry


def with_parts_added(entries: Entries, parts: Collection[str]) -> Entries:
    """Return the entries with one sum in place of each count's parts."""
    if not parts:
        return entries
    totals = []
    for ways in entries.totals:
        # A row that totals just one part is the total of no count that is kept.
        if len({entry.part for entry in ways[0]} - {None}) != 1:
            totals.append([_added(way, parts) for way in ways])
    return Entries(_added(entries.plain, parts), totals)


def _added(entries: list[Entry], parts: Collection[str]) -> list[Entry]:
    """Return the whole counts, and then the sums that no whole count already gives."""
    whole = [entry for entry in entries if not entry.part]
    printed = {(entry.key, entry.value) for entry in whole if not entry.is_blank}
    families: dict[Key, dict[str, list[Entry]]] = defaultdict(lambda: defaultdict(list))
    for entry in entries:
        if entry.part:
            families[entry.key][entry.part].append(entry)
    for by_part in families.values():
        # A count that is printed twice has each part twice, and gives two sums to compare.
        if len(by_part) < len(parts) or len({len(found) for found in by_part.values()}) > 1:
            [first, *_], *_ = by_part.values()
            why = say("{labels!r} lacks a part of its count", labels=first.labels)
            raise InDoubt(Cause.PLACEMENT, why)
        for first, *others in zip(*by_part.values(), strict=True):
            total = replace(first, part=None, addends=first.cells)
            for entry in others:
                total.add(entry)
            if (total.key, total.value) not in printed:
                whole.append(total)
    return whole
