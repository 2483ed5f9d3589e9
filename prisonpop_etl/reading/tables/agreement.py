"""Checks the tables of one file against each other."""

from collections import defaultdict
from itertools import combinations

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.observations import Key
from prisonpop_etl.reading.result import TEACH
from prisonpop_etl.reading.tables.interpreter import Interpreted
from prisonpop_etl.reading.tables.totals import Grain, coarsened, grain_of, lacking

_MOST_CHARGES_EACH = 2
_SHARED = ("region", "sex", "legal_status")
_SHARED_GRAINS = [frozenset(names) for size in range(4) for names in combinations(_SHARED, size)]


def disagreements(tables: list[Interpreted]) -> dict[int, str]:
    """The position of each table to set aside, with the cause.

    Of two that differ, the one with more other tables on its side stays; between equals, neither.
    """
    figures = [_comparable(table) for table in tables]
    allies, conflicts = _compare(figures)

    def standing(position: int) -> tuple[bool, int, bool, bool]:
        table = tables[position]
        context = table.table.context
        is_plain = not context.specific[0].unknown
        return not table.doubt, len(allies[position]), context.says_intramural, is_plain

    causes = {}
    for pair, key in conflicts.items():
        for one, other in (pair, pair[::-1]):
            if standing(one) <= standing(other):
                mine, theirs = figures[one][key], figures[other][key]
                causes[one] = (
                    f"it gives {key.describe()} in {key.month:%Y-%m} as {mine:,}, and the table at "
                    f"{tables[other].table.place} as {theirs:,}, a difference of "
                    f"{abs(mine - theirs):,}"
                )
    trusted = {
        key: value
        for position, own in enumerate(figures)
        if not tables[position].doubt and position not in causes
        for key, value in own.items()
    }
    for position, table in enumerate(tables):
        if not table.doubt or not all(tables[ally].doubt for ally in allies[position]):
            continue
        if position not in causes and _is_of_everyones_size(table, trusted):
            message = f"{table.doubt}. It is read because its size fits all of them"
            table.findings.append(Finding(Code.READING_DOUBT, message))
        else:
            causes[position] = f"{table.doubt}, and no other table confirms it. {TEACH}"
    return causes | _stale_titles(tables, figures)


def _is_of_everyones_size(table: Interpreted, trusted: dict[Key, int]) -> bool:
    """No other table counts charges, but those of everyone held are more than the people."""
    finest = [found for found in table.observations if not found.is_total]
    month = max(found.key.month for found in finest)
    latest = [found for found in finest if found.key.month == month]
    shared = frozenset(
        name for name in _SHARED if len({getattr(found.key, name) for found in latest}) == 1
    )
    people = trusted.get(coarsened(latest[0].key, shared)._replace(measure="persons"))
    if not people or table.table.context.is_untitled or latest[0].key.measure != "charges":
        return False
    return 1 <= sum(found.value for found in latest) / people <= _MOST_CHARGES_EACH


def _compare(figures: list[dict[Key, int]]) -> tuple[list[set[int]], dict[tuple[int, int], Key]]:
    """The tables that confirm each table, and the first figure on which each pair differs."""
    holders: dict[Key, list[int]] = defaultdict(list)
    for position, own in enumerate(figures):
        for key in own:
            holders[key].append(position)
    agreeing: set[tuple[int, int]] = set()
    conflicts: dict[tuple[int, int], Key] = {}
    for key, positions in holders.items():
        for one, other in combinations(positions, 2):
            if figures[one][key] != figures[other][key]:
                conflicts.setdefault((one, other), key)
            elif figures[one][key]:
                agreeing.add((one, other))
    allies: list[set[int]] = [set() for _ in figures]
    for one, other in agreeing - conflicts.keys():
        allies[one].add(other)
        allies[other].add(one)
    return allies, conflicts


def _comparable(table: Interpreted) -> dict[Key, int]:
    """Its figures, and their complete sums by region, sex and status."""
    figures = {found.key: found.value for found in table.observations}
    grains: dict[tuple[Grain, str], list[Key]] = defaultdict(list)
    for found in table.observations:
        if not found.is_total and found.key.measure != "charges":
            grains[grain_of(found.key), found.key.measure].append(found.key)
    for (grain, _), keys in grains.items():
        if "establishment" in grain and lacking(keys, ["region"]):
            continue
        for shared in (shared for shared in _SHARED_GRAINS if shared < grain):
            families: dict[Key, list[Key]] = defaultdict(list)
            for key in keys:
                families[coarsened(key, shared)].append(key)
            for whole, parts in families.items():
                if whole not in figures and not lacking(parts, grain - shared):
                    figures[whole] = sum(figures[part] for part in parts)
    return {
        key: value
        for key, value in figures.items()
        if key.offence != "other" and (key.offence or key.measure != "charges")
    }


def _stale_titles(tables: list[Interpreted], figures: list[dict[Key, int]]) -> dict[int, str]:
    """The same total under two months means that a title was left over from an earlier report."""
    months: dict[int, dict[Key, list[int]]] = defaultdict(lambda: defaultdict(list))
    for position, table in enumerate(tables):
        total = Key(table.observations[0].key.month)
        if not table.has_own_dates and total in figures[position]:
            months[figures[position][total]][total].append(position)
    causes: dict[int, str] = {}
    for value, claims in months.items():
        listed = " and ".join(f"{key.month:%Y-%m}" for key in claims)
        for key, positions in claims.items():
            if any(
                len(others) >= len(positions) for other, others in claims.items() if other != key
            ):
                cause = (
                    f"the file's dates contradict each other: the same total, {value:,}, is "
                    f"given for {listed}"
                )
                causes |= dict.fromkeys(positions, cause)
    return causes
