"""Checks a table's cells against its printed totals."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from prisonpop_etl.domain.observations import ADULT_AGE, REGIONS, SEXES, AgeBand, Key
from prisonpop_etl.reading.tables.entries import Entries, Entry

Grain = frozenset[str]
_DIMENSIONS = ("region", "establishment", "sex", "legal_status", "age_from", "offence")
_UNPRINTED_THIRD_STATUS = 0.02


class Mismatch(NamedTuple):
    total: Entry
    parts: list[Entry]

    @property
    def difference(self) -> int:
        return sum(part.value or 0 for part in self.parts) - (self.total.value or 0)

    def __str__(self) -> str:
        total = self.total
        if [part.key for part in self.parts] == [total.key]:
            return (
                f"{self.parts[0].location} and {total.location} give "
                f"{self.parts[0].value:,} and {total.value:,} for the same thing ({total.labels})"
            )
        return (
            f"{total.location} ({total.labels}) prints {total.value or 0:,} and its "
            "parts add up to "
            f"{(total.value or 0) + self.difference:,}, a difference of {abs(self.difference):,}"
        )


@dataclass
class Checked:
    finest: list[Entry] = field(default_factory=list)
    totals: list[Entry] = field(default_factory=list)
    mismatches: list[Mismatch] = field(default_factory=list)
    confirmed: set[int] = field(default_factory=set)  # ids of the entries that a total vouches for
    dimensions_checked: set[str] = field(default_factory=set)
    checks: int = 0


def grain_of(key: Key) -> Grain:
    return frozenset(name for name in _DIMENSIONS if getattr(key, name) is not None)


def coarsened(key: Key, grain: Grain) -> Key:
    has_age = "age_from" in grain
    return Key(
        key.month,
        key.region if "region" in grain else None,
        key.establishment if "establishment" in grain else None,
        key.sex if "sex" in grain else None,
        key.legal_status if "legal_status" in grain else None,
        key.age_from if has_age else None,
        key.age_to if has_age else None,
        key.offence if "offence" in grain else None,
        key.measure,
    )


def lacking(keys: list[Key], dimensions: Iterable[str]) -> set[str]:
    """The dimensions in which these keys do not run through every value."""
    incomplete = set()
    for dimension in dimensions:
        found = {getattr(key, dimension) for key in keys}
        if dimension == "age_from":
            starts = {ADULT_AGE if min(found) >= ADULT_AGE else min(found), None}
            is_complete = {
                None if k.age_to is None else k.age_to + 1 for k in keys
            } | starts == found | {None} and any(k.age_to is None for k in keys)
        else:
            needed = {
                "region": REGIONS,
                "sex": SEXES,
                "legal_status": ("pretrial", "sentenced"),
                "offence": ("other",),
            }
            is_complete = found >= set(needed.get(dimension, ()))
        if not is_complete:
            incomplete.add(dimension)
    return incomplete


def _are_forms_of_one_article(one: Entry, other: Entry) -> bool:
    """Such as `Hurto` and `Hurto agravado`, each under its own label."""
    is_same_kind = one.row.meaning.values.keys() == other.row.meaning.values.keys()
    is_listed_apart = one.row.text != other.row.text and one.column == other.column
    return bool(one.key.offence) and is_same_kind and is_listed_apart


class Checker:
    def __init__(self, entries: Entries, may_omit_third_status: bool) -> None:
        self._may_omit_third_status = may_omit_third_status
        self._result = Checked()
        self._entries = entries
        self._grains: dict[Grain, dict[Key, Entry]] = defaultdict(dict)
        self._families: dict[tuple[Grain, Grain], dict[Key, list[Entry]]] = {}
        self._unknown_blanks: set[int] = set()

    def check(self) -> Checked:
        bands = {entry.key.band for entry in self._entries.plain} - {None}
        wide = {a for a in bands for b in bands if a and b and a != b and a.contains(b)}
        for entry in self._entries.plain:
            if entry.key.band not in wide:
                self._add(entry)
        for entry in self._entries.plain:
            if entry.key.band in wide:
                self._check_wide_band(entry, entry.key.band)
        plain = [entry for cells in self._grains.values() for entry in cells.values()]
        total_rows = sorted(
            self._entries.totals, key=lambda readings: -len(grain_of(readings[0][0].key))
        )
        kept = [entry for readings in total_rows for entry in self._settle_total_row(readings)]
        for entry in plain + kept:
            self._place(entry)
        result = self._result
        result.finest = [entry for entry in result.finest if id(entry) not in self._unknown_blanks]
        return result

    def _add(self, entry: Entry) -> None:
        cells = self._grains[grain_of(entry.key)]
        first = cells.setdefault(entry.key, entry)
        if first is entry or entry.is_blank:
            return
        if first.is_blank:
            cells[entry.key] = entry
        elif _are_forms_of_one_article(first, entry):
            first.value = (first.value or 0) + (entry.value or 0)
            first.labels += f" + {entry.labels}"
        elif first.value != entry.value and None not in (first.value, entry.value):
            self._result.mismatches.append(Mismatch(entry, [first]))

    def _breakdowns(self, entry: Entry) -> list[tuple[Grain, list[Entry]]]:
        """Each set of finer cells that falls within the entry, with the dimensions that it adds."""
        grain, found = grain_of(entry.key), []
        for finer, cells in self._grains.items():
            if finer > grain:
                if (finer, grain) not in self._families:
                    families = self._families[finer, grain] = defaultdict(list)
                    for key, cell in cells.items():
                        families[coarsened(key, grain)].append(cell)
                if parts := self._families[finer, grain].get(entry.key):
                    found.append((finer - grain, parts))
        return found

    def _mismatches(self, entry: Entry) -> list[Mismatch]:
        mismatches = []
        for added, parts in self._breakdowns(entry):
            mismatch = Mismatch(entry, parts)
            if entry.value is None or not mismatch.difference or entry.is_blank:
                continue
            if mismatch.difference > 0 or not self._may_fall_short(mismatch, added):
                mismatches.append(mismatch)
        return mismatches

    def _may_fall_short(self, mismatch: Mismatch, added: Grain) -> bool:
        parts = mismatch.parts
        if any(part.value is None for part in parts) or all(part.is_blank for part in parts):
            return True
        if lacking([part.key for part in parts], added & {"sex", "legal_status", "offence"}):
            return True
        is_small = -mismatch.difference <= max(
            5, _UNPRINTED_THIRD_STATUS * (mismatch.total.value or 0)
        )
        lacks_third = all(part.key.legal_status != "unclassified" for part in parts)
        return self._may_omit_third_status and "legal_status" in added and lacks_third and is_small

    def _settle_total_row(self, readings: list[list[Entry]]) -> list[Entry]:
        """The reading of a total row that adds up. A subtotal of just some rows has no key."""
        faults = [[m for entry in reading for m in self._row_faults(entry)] for reading in readings]
        is_checked = [any(map(self._breakdowns, reading)) for reading in readings]
        best = min(
            range(len(readings)),
            key=lambda n: (
                not is_checked[n],
                len(faults[n]),
                sum(abs(m.difference) for m in faults[n]),
            ),
        )
        is_named = readings[0][0].row.meaning.values.keys() - {"measure"}
        if faults[best] and not is_named and self._sums_rows_above(readings[0]):
            return []
        kept = [
            entry
            for entry in readings[best]
            if entry.key not in self._grains.get(grain_of(entry.key), {})
        ]
        for entry in readings[best]:
            if not self._breakdowns(entry) or entry not in kept:
                self._add(entry)
                self._families.clear()
        return kept

    def _row_faults(self, entry: Entry) -> list[Mismatch]:
        twin = self._grains.get(grain_of(entry.key), {}).get(entry.key)
        if twin and not entry.is_blank and twin.value != entry.value:
            return [Mismatch(entry, [twin])]
        return self._mismatches(entry)

    def _sums_rows_above(self, reading: list[Entry]) -> bool:
        row = reading[0].row
        above = self._entries.plain[: self._entries.plain_above[row]]
        remaining = {entry.column: entry.value or 0 for entry in reading}
        for entry in reversed(above):
            if entry.column in remaining:
                remaining[entry.column] -= entry.value or 0
                if not any(remaining.values()):
                    return True
        return False

    def _check_wide_band(self, entry: Entry, band: AgeBand | None) -> None:
        cells = self._grains[grain_of(entry.key)].items()
        same = entry.key._replace(age_from=None, age_to=None)
        parts = [
            cell
            for key, cell in cells
            if band
            and key.band
            and band.contains(key.band)
            and key._replace(age_from=None, age_to=None) == same
        ]
        if Mismatch(entry, parts).difference:
            self._result.mismatches.append(Mismatch(entry, parts))

    def _place(self, entry: Entry) -> None:
        """Files the entry as a finest cell or a total, noting what it confirms or contradicts."""
        result = self._result
        if entry.value is None:
            return
        result.mismatches += self._mismatches(entry)
        is_total = is_of_some_only = False
        for added, parts in self._breakdowns(entry):
            is_exact = not Mismatch(entry, parts).difference
            incomplete = lacking([part.key for part in parts], added)
            if is_exact and not entry.is_blank:
                result.checks += 1
                result.confirmed.update(map(id, parts))
                result.dimensions_checked |= added
            elif not is_exact and all(part.is_blank for part in parts):
                self._unknown_blanks.update(map(id, parts))
            is_total = is_total or is_exact or entry.is_blank or incomplete == {"offence"}
            is_of_some_only = is_of_some_only or (is_exact and bool(incomplete - {"offence"}))
        if not is_total:
            # A row of totals that its rows do not add up to is the total of who knows what.
            if not (entry.row.meaning.is_total and self._breakdowns(entry)):
                result.finest.append(entry)
        elif not entry.is_blank and not is_of_some_only:
            result.totals.append(entry)
