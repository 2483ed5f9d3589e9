"""Rows that belong under other rows of the same column: sections, and subtotals first or last."""

from collections import Counter
from dataclasses import dataclass, field, replace

from prisonpop_etl.reading.meaning import NOTHING, TOTAL_ONLY, Meaning
from prisonpop_etl.reading.tables.rows import Row

Depth = tuple[int, int]  # how often its kind of label comes again; then a rank among equals
_WIDER_SECTION, _SECTION, _GROUP_TOTAL, _PLAIN, _ALWAYS_INNER = range(5)
_INNER_OF = {"establishment": "region", "month": "year"}


@dataclass
class _Open:
    """A label that the rows after it may stand under."""

    depth: Depth
    meaning: Meaning
    is_section: bool = False
    seen: set[object] = field(default_factory=set)  # the labels under it so far


def nestings(rows: list[Row]) -> list[list[Row]]:
    """The rows with their outer labels: if subtotals come first and, where it differs, if last."""
    sections = _sections(rows)
    depths = _depths(rows, sections)
    leading = _nest(rows, depths, sections)
    has_labels = any(row.has_figures and row.meaning.values for row in rows)
    if not has_labels or len(set(depths.values())) < 2:
        return [leading]
    under_sections = _nest(rows, depths, sections, only_sections=True)
    trailing = _nest(under_sections[::-1], depths, set())[::-1]
    is_same = [row.outer for row in trailing] == [row.outer for row in leading]
    return [leading] if is_same else [leading, trailing]


def by_indentation(rows: list[Row], parents: list[list[int]]) -> list[Row]:
    """As the page shows it, whatever the labels mean."""
    meanings = {row.index: row.meaning for row in rows}
    heads = {n for above in parents for n in above}
    return [
        _under(row, [meanings[n] for n in parents[row.index]])
        for row in rows
        if row.has_figures or row.index not in heads
    ]


def _kind(meaning: Meaning) -> frozenset[str]:
    dimensions = {d for d, value in meaning.values.items() if value != "persons"}
    return frozenset(
        dimensions | meaning.flags - {"total"} | ({"unknown"} if meaning.unknown else set())
    )


def _sections(rows: list[Row]) -> set[int]:
    """With no figures, a label like those of the rows around is a row of blanks, not a section."""
    with_figures = {
        _kind(row.meaning) for row in rows if row.has_figures and not row.meaning.is_total
    }
    return {
        row.index
        for row, following in zip(rows, [*rows[1:], rows[-1]], strict=True)
        if not row.has_figures
        and (
            row.meaning.is_total
            or _kind(row.meaning) not in with_figures
            or (_kind(row.meaning) == {"region"} and "establishment" in following.meaning.values)
        )
    }


def _depths(rows: list[Row], sections: set[int]) -> dict[int, Depth]:
    """A label that comes again and again is inside those that come less often."""
    labels = [
        (tuple(outer.identity for outer in row.outer), row.meaning.identity, row.index in sections)
        for row in rows
    ]
    counts = Counter(labels)
    repeats = Counter[frozenset[str]]()
    for row, label in zip(rows, labels, strict=True):
        if not row.meaning.is_total:
            repeats[_kind(row.meaning)] = max(counts[label], repeats[_kind(row.meaning)])
    in_outer_columns = {d for row in rows for label in row.outer for d in label.values}
    depths = {}
    for row in rows:
        kind = _kind(row.meaning)
        level, rank = repeats[kind] or 1, _PLAIN
        # A stray row of something else must not take in the rows that follow it.
        is_stray = row.has_figures and row.meaning.is_not_ours and not row.meaning.values
        for inner, outer in _INNER_OF.items():
            if (inner in kind and outer not in kind) or (
                is_stray and frozenset({inner}) in repeats
            ):
                level, rank = max(level, repeats[frozenset({outer})]), _ALWAYS_INNER
        if row.meaning.is_total and kind <= in_outer_columns:
            level, rank = 1, _GROUP_TOTAL  # it heads a group, so is under no row of the one before
        if row.index in sections:  # of two in a row, the first is the wider
            rank = _WIDER_SECTION if row.index + 1 in sections else _SECTION
        depths[row.index] = level, rank
    return depths


def _nest(
    rows: list[Row], depths: dict[int, Depth], sections: set[int], only_sections: bool = False
) -> list[Row]:
    nested: list[Row] = []
    opened: list[_Open] = []
    before: Row | None = None
    for row in rows:
        follows_total = before is not None and _is_bare_total(before.meaning)
        if follows_total and before and before.index in sections and row.meaning.says_nothing:
            row = replace(row, meaning=TOTAL_ONLY)
        meaning, depth, before = row.meaning, depths[row.index], row
        is_total = _is_bare_total(meaning)
        if not is_total:
            own = _kind(meaning) - {"unknown"}
            opened = [o for o in opened if o.depth < depth and not _kind(o.meaning) & own]
            if follows_total and opened and meaning.identity in opened[-1].seen:
                opened[-1] = _Open(opened[-1].depth, TOTAL_ONLY)  # that total's own breakdown
        # A row with nothing under it is one of a total's parts, and not its heading.
        heads = [label for label in opened if not is_total or label.seen or label.is_section]
        for head in heads:
            head.seen.add(meaning.identity)
        if row.index not in sections:
            nested.append(_under(row, [head.meaning for head in heads]))
        if not is_total and (row.index in sections or not only_sections):
            opened.append(_Open(depth, meaning, row.index in sections))
    return nested


def _is_bare_total(meaning: Meaning) -> bool:
    return meaning.is_total and not _kind(meaning)


def _under(row: Row, heads: list[Meaning]) -> Row:
    given = {dimension for label in row.outer for dimension in _kind(label)}
    inherited = (
        replace(label, flags=label.flags - {"total"})
        for label in heads
        if not (label.is_total and given & _kind(label))
    )
    outer = [label for label in inherited if label != NOTHING]
    return replace(row, outer=[*outer, *row.outer]) if outer else row
