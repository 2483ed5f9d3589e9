"""Fills gaps of up to three months, on a straight line scaled to any totals that were published."""

from collections import ChainMap, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from datetime import date
from itertools import pairwise, product

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.months import add_months, month_range, months_between
from prisonpop_etl.domain.observations import ELEVEN_BANDS, MEASURES, TOTAL, Group, Key
from prisonpop_etl.domain.texts import joined, say, term
from prisonpop_etl.harmonize.apportion import apportion
from prisonpop_etl.harmonize.breakdown import Breakdown
from prisonpop_etl.harmonize.figures import Figure, Figures
from prisonpop_etl.harmonize.tallies import area_of

LONGEST_GAP = 3
_WHOLE_SPLITS = (
    {Group("male"), Group("female")},
    {Group(None, "pretrial"), Group(None, "sentenced")},
)
Totals = Mapping[Key, Figure]
Line = dict[Key, float]  # each key's value on the straight line, in the missing month


def fill_gaps(figures: Figures) -> tuple[Figures, list[Finding]]:
    """The figures to add. Wider areas are filled first, so that their parts can fit them."""
    # Each area's counts are a table of their own, so that one region does not hide the others' gap.
    tables: dict[tuple[str, str], dict[object, dict[date, Figures]]] = defaultdict(
        lambda: defaultdict(lambda: defaultdict(dict))
    )
    for key, figure in figures.items():
        if name := _table_of(key):
            area = None if key.offence or key.age_from is not None else area_of(key)
            tables[name, key.measure][area][key.month][key] = figure
    known = dict(figures)
    added: Figures = {}
    filled: dict[date, list[str]] = defaultdict(list)
    for (name, fill), measure in product(_FILLERS.items(), MEASURES):
        lines: dict[date, Line] = defaultdict(dict)
        for table in tables[name, measure].values():
            for month, line in _lines(_with_totals(table)):
                lines[month] |= _only_total(line, table[month]) if month in table else line
        for month, line in sorted(lines.items()):
            room = _room_left(known, (t.get(month, {}) for t in tables[name, measure].values()))
            wanted = {key: value for key, value in line.items() if not _is_full(key, room)}
            found = {key: _imputed(value) for key, value in fill(wanted, room).items()}
            known |= found
            added |= found
            filled[month] += [name] if found and name not in filled[month] else []
    findings = [
        Finding(
            Code.IMPUTED,
            say(
                "Figures that were not published are imputed: {tables}.",
                tables=joined(map(term, names), ", "),
            ),
            month,
        )
        for month, names in sorted(filled.items())
        if names
    ]
    return added, findings


def _with_totals(table: dict[date, Figures]) -> dict[date, Figures]:
    """A month with only one group's count, such as the women's, is still a gap in the total."""
    whole = {month: cells for month, cells in table.items() if any(map(_is_whole, cells))}
    return whole or table


def _only_total(line: Line, published: Figures) -> Line:
    groups = {key.group for key in published}
    if any(groups >= split for split in _WHOLE_SPLITS):
        return {}  # they give the total, so it is missing only because it was withdrawn
    fewest = max(figure.value for figure in published.values())
    return {key: value for key, value in line.items() if key.group == TOTAL and value >= fewest}


def _is_whole(key: Key) -> bool:
    return key.group == TOTAL or bool(key.offence or key.band)


def _room_left(known: Figures, published: Iterable[Figures]) -> Totals:
    """The known totals, less those of their areas that were published."""
    rest: Figures = {}
    for key, figure in (cell for area in published for cell in area.items()):
        if whole := rest.get(_wider_area(key)) or known.get(_wider_area(key)):
            rest[_wider_area(key)] = whole._replace(value=max(whole.value - figure.value, 0))
    return ChainMap(rest, known)


def _is_full(key: Key, room: Totals) -> bool:
    """Whether the published areas make up their whole, so that this one was not there."""
    whole = room.get(_wider_area(key)._replace(sex=None, legal_status=None))
    return bool(key.region and not key.band and whole and not whole.value)


def _wider_area(key: Key) -> Key:
    return key._replace(establishment=None) if key.establishment else key._replace(region=None)


def _table_of(key: Key) -> str | None:
    if key.offence:
        return "by offence"
    if key.band:
        return "by age" if key.band in ELEVEN_BANDS else None
    return "by establishment" if key.establishment else "by region" if key.region else "nationally"


def _lines(table: dict[date, Figures]) -> Iterator[tuple[date, Line]]:
    """Only inside a monthly stretch: quarterly or yearly figures have no missing months."""
    months = sorted(table)
    spacing = [0, *(months_between(*pair) for pair in pairwise(months)), 0]
    for number, (before, after) in enumerate(pairwise(months)):
        earlier, steps, later = spacing[number : number + 3]
        is_monthly = 1 in (earlier, later) and steps not in (earlier, later)
        if not 1 < steps <= LONGEST_GAP + 1 or not (is_monthly or steps == 2):
            continue
        start, end = _comparable(table[before], table[after])
        for step, month in enumerate(month_range(before, after)[1:-1], start=1):
            share = step / steps
            yield (
                month,
                {
                    key._replace(month=month): (1 - share) * start[key] + share * end[key]
                    for key in start
                },
            )


def _comparable(before: Figures, after: Figures) -> tuple[dict[Key, int], dict[Key, int]]:
    """What both months have. An offence that only one lists goes into its `other`."""
    sides = [
        {key._replace(month=date.min): f.value for key, f in side.items()}
        for side in (before, after)
    ]
    if (
        len({bool(next(iter(side)).region) for side in sides}) > 1
    ):  # ages by region, beside national ones
        sides = [_summed(side, lambda key: key._replace(region=None)) for side in sides]
    listed = {key.offence for key in sides[0]} & {key.offence for key in sides[1]}
    if "other" in listed:
        sides = [
            _summed(
                side, lambda key: key if key.offence in listed else key._replace(offence="other")
            )
            for side in sides
        ]
    start, end = sides
    return {key: value for key, value in start.items() if key in end}, end


def _summed(values: dict[Key, int], whole_of: Callable[[Key], Key]) -> dict[Key, int]:
    sums: dict[Key, int] = defaultdict(int)
    for key, value in values.items():
        sums[whole_of(key)] += value
    return sums


def _fit(line: Line, known: Totals, *wholes: Callable[[Key], Key]) -> dict[Key, int]:
    """Whole numbers that sum to the first kind of total that is known for all of them."""
    for whole_of in wholes:
        families: dict[Key, Line] = defaultdict(dict)
        for key, value in line.items():
            families[whole_of(key)][key] = value
        if all(
            whole in known and _is_near(sum(parts.values()), known[whole].value)
            for whole, parts in families.items()
        ):
            return {
                k: v
                for whole, parts in families.items()
                for k, v in apportion(known[whole].value, parts).items()
            }
    return {key: round(value) for key, value in line.items()}


def _is_near(parts: float, whole: int) -> bool:
    """Parts far from their total are only some of it, and must not be scaled up to it."""
    return abs(parts - whole) <= max(0.15 * whole, 500)


def _fill_areas(line: Line, known: Totals) -> dict[Key, int]:
    """Fits the finest split that every area has, and works the wider figures out from it."""

    areas: dict[Key, dict[Group, Key]] = defaultdict(dict)
    for key in line:
        areas[key._replace(sex=None, legal_status=None)][key.group] = key
    fitted = _fit(
        {key: line[key] for groups in areas.values() for key in _finest(groups)},
        known,
        _wider_area,
        lambda key: _wider_area(key)._replace(legal_status=None),
        lambda key: _wider_area(key)._replace(sex=None, legal_status=None),
    )
    filled: dict[Key, int] = {}
    for area, groups in areas.items():
        breakdown = Breakdown()
        breakdown.claim({key.group: _imputed(fitted[key]) for key in _finest(groups)})
        by_status = {g: line[key] for g, key in groups.items() if g.legal_status and not g.sex}
        so_far = breakdown.cells
        if TOTAL in so_far and len(by_status) > 1 and not by_status.keys() & so_far.keys():
            shares = apportion(so_far[TOTAL].value, by_status)
            breakdown.claim({group: _imputed(share) for group, share in shares.items()})
        filled |= {area._replace(**g._asdict()): f.value for g, f in breakdown.cells.items()}
    return filled


def _imputed(value: int) -> Figure:
    return Figure(value, "imputed", frozenset())


def _finest(groups: dict[Group, Key]) -> list[Key]:
    crossed = [key for group, key in groups.items() if group.sex and group.legal_status]
    by_sex = [key for group, key in groups.items() if group.sex and not group.legal_status]
    if len(crossed) == 6:
        return crossed
    return (
        by_sex if len(by_sex) == 2 else [key for group, key in groups.items() if group == Group()]
    )


def _fill_ages(line: Line, known: Totals) -> dict[Key, int]:
    return _fit(
        line,
        known,
        lambda key: Key(key.month, key.region, sex=key.sex),
        lambda key: Key(key.month, sex=key.sex),
        lambda key: Key(key.month),
    )


def _fill_offences(line: Line, known: Totals) -> dict[Key, int]:
    """Charges have no published total, so they leave their line as far as the people do."""
    factors: dict[Group, float] = {}
    for key in line:
        if key.group not in factors:
            factors[key.group] = (
                _departure(Key(key.month, None, None, *key.group), known)
                or _departure(Key(key.month), known)
                or 1.0
            )
    return {key: round(value * factors[key.group]) for key, value in line.items()}


def _departure(key: Key, known: Totals) -> float | None:
    around = [known.get(key._replace(month=add_months(key.month, step))) for step in (-1, 0, 1)]
    before, now, after = (figure.value if figure else 0 for figure in around)
    return 2 * now / (before + after) if min(before, now, after) > 500 else None


_FILLERS: dict[str, Callable[[Line, Totals], dict[Key, int]]] = {
    "nationally": _fill_areas,
    "by region": _fill_areas,
    "by establishment": _fill_areas,
    "by age": _fill_ages,
    "by offence": _fill_offences,
}
