"""Checks a table's cells against its printed totals."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.observations import AgeBand, Key
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import Text, say
from prisonpop_etl.extract.cells import Kind
from prisonpop_etl.reading.tables.entries import Entries, Entry
from prisonpop_etl.reading.tables.grains import Grain, coarsened, grain_of, lacking

# People whose status is being updated are under 1%, and a note may leave them out of the columns.
_UNPRINTED_SHARE, _UNPRINTED_FEW = 0.02, 5


class Sum(NamedTuple):
    total: Entry
    parts: list[Entry]

    @property
    def difference(self) -> int:
        return sum(part.value or 0 for part in self.parts) - (self.total.value or 0)

    @property
    def is_given_twice(self) -> bool:
        """Return whether it is no sum, but two figures for the very same thing."""
        return [part.key for part in self.parts] == [self.total.key]

    def describe(self) -> Text:
        total, printed = self.total, self.total.value or 0
        if self.is_given_twice:
            return say(
                "{location} and {other_location} give {value:,} and {printed:,} for the same "
                "thing ({labels})",
                location=located(self.parts[0].location),
                other_location=located(total.location),
                value=self.parts[0].value,
                printed=printed,
                labels=total.labels,
            )
        return say(
            "{location} ({labels}) prints {printed:,} and its parts add up to {added:,}, "
            "a difference of {difference:,}",
            location=located(total.location),
            labels=total.labels,
            printed=printed,
            added=printed + self.difference,
            difference=abs(self.difference),
        )


@dataclass
class Checked:
    finest: list[Entry] = field(default_factory=list)
    totals: list[Entry] = field(default_factory=list)
    mismatches: list[Sum] = field(default_factory=list)
    holding: list[Sum] = field(default_factory=list)
    confirmed: set[Entry] = field(default_factory=set)  # those in a sum that holds
    dimensions_checked: set[str] = field(default_factory=set)
    checks: int = 0  # totals that their parts add up to, and not as zeros would by chance
    has_holes: bool = False  # cells with no figure to read


def check_totals(entries: Entries, system: System, may_omit_third_status: bool) -> Checked:
    return _Checker(entries, system, may_omit_third_status).check()


class _Checker:
    def __init__(self, entries: Entries, system: System, may_omit_third_status: bool) -> None:
        self._system = system
        self._entries, self._may_omit_third_status = entries, may_omit_third_status
        self._result = Checked()
        self._grains: dict[Grain, dict[Key, Entry]] = defaultdict(dict)
        self._families: dict[tuple[Grain, Grain], dict[Key, list[Entry]]] = {}
        self._unknown_blanks: set[Entry] = set()

    def check(self) -> Checked:
        bands = {band for entry in self._entries.plain if (band := entry.key.band)}
        wide = {a for a in bands for b in bands if a != b and a.contains(b)}
        for entry in self._entries.plain:
            if entry.key.band not in wide:
                self._add(entry)
        for entry in self._entries.plain if wide else ():
            if (band := entry.key.band) in wide and band:
                self._check_wide_band(entry, band)
        plain = [entry for cells in self._grains.values() for entry in cells.values()]
        finest_first = sorted(self._entries.totals, key=lambda ways: -len(grain_of(ways[0][0].key)))
        totals = [entry for ways in finest_first for entry in self._settle_total_row(ways)]
        for entry in plain + totals:
            self._place(entry)
        result = self._result
        result.finest = [entry for entry in result.finest if entry not in self._unknown_blanks]
        return result

    def _add(self, entry: Entry) -> None:
        cells = self._grains[grain_of(entry.key)]
        first = cells.setdefault(entry.key, entry)
        if first is entry or entry.is_blank:
            return
        if first.is_blank:
            cells[entry.key] = entry
        elif _are_forms_of_one_article(first, entry):
            first.add(entry)
        elif first.value != entry.value and None not in (first.value, entry.value):
            self._result.mismatches.append(Sum(entry, [first]))

    def _breakdowns(self, entry: Entry) -> list[tuple[Grain, Sum]]:
        """Each set of finer cells that falls within the entry, with the dimensions that it adds."""
        grain, found = grain_of(entry.key), []
        for finer, cells in self._grains.items():
            if finer > grain:
                if (finer, grain) not in self._families:
                    families = self._families[finer, grain] = defaultdict(list)
                    for cell in (*cells.values(), *self._without_subtotal(finer, grain)):
                        families[coarsened(cell.key, grain)].append(cell)
                if parts := self._families[finer, grain].get(entry.key):
                    found.append((finer - grain, Sum(entry, parts)))
        return found

    def _without_subtotal(self, finer: Grain, grain: Grain) -> list[Entry]:
        """Return the establishments that stand in for their region, in a sum over regions."""
        if "region" not in finer - grain or "establishment" in finer:
            return []
        subtotalled = {key.region for key in self._grains[finer]}
        listed = self._grains.get(finer | {"establishment"}, {})
        return [cell for key, cell in listed.items() if key.region not in subtotalled]

    def _fails(self, added: Grain, sum_: Sum) -> bool:
        total, parts = sum_
        if total.value is None or total.is_blank or not (difference := sum_.difference):
            return False
        if difference > 0:
            return True
        if any(part.value is None for part in parts) or all(part.is_blank for part in parts):
            return False
        keys = [part.key for part in parts]
        if lacking(keys, added & {"sex", "legal_status", "offence"}, self._system):
            return False
        lacks_third = "legal_status" in added and all(
            p.key.legal_status != "unclassified" for p in parts
        )
        is_small = -difference <= max(_UNPRINTED_FEW, _UNPRINTED_SHARE * total.value)
        return not (self._may_omit_third_status and lacks_third and is_small)

    def _settle_total_row(self, ways: list[list[Entry]]) -> list[Entry]:
        """The way to read a total row that adds up. A subtotal of just some rows has no key."""

        def badness(way: list[Entry]) -> tuple[bool, int, int]:
            faults = [found[0] for found in map(self._faults, way) if found]
            has_no_parts = not any(map(self._breakdowns, way))
            return has_no_parts, len(faults), sum(abs(fault.difference) for fault in faults)

        best = min(ways, key=badness) if len(ways) > 1 else ways[0]
        row, faults = best[0].row, [fault for entry in best for fault in self._faults(entry)]
        if row.is_vague and (faults or not any(map(self._breakdowns, best))):
            return []
        may_be_of_some = faults and row.meaning.values.keys() <= {"measure"}
        if may_be_of_some and (self._sums_rows_above(ways[0]) or self._is_of_several(faults)):
            return []
        kept = [
            entry for entry in best if entry.key not in self._grains.get(grain_of(entry.key), {})
        ]
        for entry in [entry for entry in best if entry not in kept or not self._breakdowns(entry)]:
            self._add(entry)
            self._families.clear()
        return kept

    def _faults(self, entry: Entry) -> list[Sum]:
        twin = self._grains.get(grain_of(entry.key), {}).get(entry.key)
        if twin and not entry.is_blank and twin.value != entry.value:
            return [Sum(entry, [twin])]
        return [sum_ for added, sum_ in self._breakdowns(entry) if self._fails(added, sum_)]

    def _is_of_several(self, faults: list[Sum]) -> bool:
        """As a grand total under the last region's table, after that table's own."""
        before = faults[0].total.row.index - 1
        keys = [entry.key for entry in self._entries.plain]
        is_one_part = any(
            len({getattr(key, d) for key in keys} - {None}) == 1
            for d in ("region", "sex", "legal_status")
        )
        follows_total = any(ways[0][0].row.index == before for ways in self._entries.totals)
        return follows_total and is_one_part and all(fault.difference < 0 for fault in faults)

    def _sums_rows_above(self, total_row: list[Entry]) -> bool:
        remaining = {entry.column.index: entry.value or 0 for entry in total_row}
        for entry in reversed(self._entries.plain):
            if entry.row.index < total_row[0].row.index and entry.column.index in remaining:
                remaining[entry.column.index] -= entry.printed
                if not any(remaining.values()):
                    return True
        return False

    def _check_wide_band(self, entry: Entry, band: AgeBand) -> None:
        same = entry.key._replace(age_from=None, age_to=None)
        parts = [
            cell
            for key, cell in self._grains[grain_of(entry.key)].items()
            if key.band
            and band.contains(key.band)
            and key._replace(age_from=None, age_to=None) == same
        ]
        if Sum(entry, parts).difference:
            self._result.mismatches.append(Sum(entry, parts))

    def _place(self, entry: Entry) -> None:
        """Files the entry as a finest cell or a total, noting what it confirms or contradicts."""
        result, breakdowns = self._result, self._breakdowns(entry)
        if entry.value is None:
            result.has_holes |= not breakdowns
            return
        holds = is_total = is_of_some_only = False
        for added, sum_ in breakdowns:
            is_exact, parts = not sum_.difference, sum_.parts
            incomplete = lacking([part.key for part in parts], added, self._system)
            if is_exact and not entry.is_blank:
                holds |= entry.value > 0 and not incomplete & {"sex", "legal_status"}
                result.holding.append(sum_)
                result.confirmed.update(parts, [entry])
                result.dimensions_checked |= added
            elif self._fails(added, sum_):
                result.mismatches.append(sum_)
            elif not is_exact and all(part.is_blank for part in parts):
                self._unknown_blanks.update(parts)
            has_a_hole = not incomplete and any(part.kind is Kind.UNREADABLE for part in parts)
            is_total |= is_exact or entry.is_blank or has_a_hole or incomplete == {"offence"}
            is_of_some_only |= is_exact and bool(incomplete - {"offence"})
        result.checks += holds
        if is_total:
            result.totals += [] if entry.is_blank or is_of_some_only else [entry]
        # A row of totals that its rows do not add up to is the total of who knows what.
        elif not (entry.row.meaning.is_total and breakdowns):
            result.finest.append(entry)


def _are_forms_of_one_article(one: Entry, other: Entry) -> bool:
    """Such as `Hurto` and `Hurto agravado`, each under its own label."""
    if not one.key.offence:
        return False
    if one.column is not other.column:
        return "offence" in one.column.meaning.values and one.column.text != other.column.text
    is_same_kind = one.row.meaning.values.keys() == other.row.meaning.values.keys()
    return is_same_kind and one.row.text != other.row.text
