"""Rows that belong under other rows of the same column: sections, and subtotals first or last."""

from collections import Counter
from dataclasses import replace

from prisonpop_etl.reading.meaning import NOTHING, Meaning
from prisonpop_etl.reading.tables.rows import Row

_TOTAL = Meaning(flags=frozenset({"total"}))


def nestings(rows: list[Row]) -> list[list[Row]]:
    """The rows with their outer labels: if subtotals come first and, where it differs, if last."""
    with_figures = {
        _kind(row.meaning) for row in rows if row.has_figures and not row.meaning.is_total
    }
    # With no figures, a label like those of the rows around is a row of blanks, not a section.
    sections = {
        id(row)
        for row, following in zip(rows, [*rows[1:], rows[-1]], strict=True)
        if not row.has_figures
        and (
            row.meaning.is_total
            or _kind(row.meaning) not in with_figures
            or "establishment" in _kind(following.meaning) - _kind(row.meaning)
        )
    }
    depth = _depths(rows, sections)
    leading = _nest(rows, depth, sections)
    if (
        not any(row.has_figures and row.meaning.values for row in rows)
        or len(set(depth.values())) < 2
    ):
        return [leading]
    under_sections = _nest(rows, depth, sections, only_sections=True)
    by_index = {(id(row.grid), row.index): row for row in rows}
    depths = {id(row): depth[id(by_index[id(row.grid), row.index])] for row in under_sections}
    trailing = _nest(under_sections[::-1], depths, set())[::-1]
    is_same = [row.outer for row in trailing] == [row.outer for row in leading]
    return [leading] if is_same else [leading, trailing]


def _kind(meaning: Meaning) -> frozenset[str]:
    dimensions = {d for d, value in meaning.values.items() if value != "persons"}
    return frozenset(
        dimensions | meaning.flags - {"total"} | ({"unknown"} if meaning.unknown else set())
    )


def _depths(rows: list[Row], sections: set[int]) -> dict[int, float]:
    """A label that comes again and again is inside those that come less often."""
    repeats = Counter(
        (tuple(outer.identity for outer in row.outer), row.meaning.identity, id(row) in sections)
        for row in rows
    )
    by_kind: dict[frozenset[str], int] = {}
    for row in rows:
        if not row.meaning.is_total:
            count = repeats[
                tuple(outer.identity for outer in row.outer),
                row.meaning.identity,
                id(row) in sections,
            ]
            by_kind[_kind(row.meaning)] = max(count, by_kind.get(_kind(row.meaning), 0))
    in_outer_columns = {d for row in rows for label in row.outer for d in label.values}
    depths = {}
    for position, row in enumerate(rows):
        kind = _kind(row.meaning)
        depth = float(by_kind.get(kind, 1))
        for inner, outer in (("establishment", "region"), ("month", "year")):
            # A stray row of something else must not take in the rows that follow it.
            is_stray = row.has_figures and row.meaning.is_not_ours and frozenset({inner}) in by_kind
            if (inner in kind and outer not in kind) or (is_stray and not row.meaning.values):
                depth = max(depth, by_kind.get(frozenset({outer}), 0)) + 0.25
        if row.meaning.is_total and kind <= in_outer_columns:
            depth = min(depth, 0.9)  # it heads a group, so it is under no row of the one before
        if id(row) in sections:
            # Of two section labels in a row, the first is the wider.
            is_wider = position + 1 < len(rows) and id(rows[position + 1]) in sections
            depth -= 0.5 + 0.25 * is_wider
        depths[id(row)] = depth
    return depths


def _nest(
    rows: list[Row], depths: dict[int, float], sections: set[int], only_sections: bool = False
) -> list[Row]:
    nested = []
    open_labels: list[tuple[float, Meaning, set[object]]] = []  # each with the labels seen under it
    after_total = total_is_section = False
    last_section = None
    for row in rows:
        meaning, depth, is_section = row.meaning, depths[id(row)], id(row) in sections
        if after_total and total_is_section and meaning.says_nothing:
            row = replace(row, meaning=(meaning := _TOTAL))
        is_bare_total = meaning.is_total and not _kind(meaning)
        if not is_bare_total:
            open_labels = [
                entry
                for entry in open_labels
                if entry[0] < depth and not _kind(entry[1]) & _kind(meaning) - {"unknown"}
            ]
            # Labels that start over after a total are that total's own breakdown.
            if after_total and open_labels and meaning.identity in open_labels[-1][2]:
                open_labels[-1] = (open_labels[-1][0], _TOTAL, set())
        # A row with nothing under it is one of a total's parts, and not its heading.
        heads = [e for e in open_labels if not is_bare_total or e[2] or e[1] is last_section]
        for _, _, seen in heads:
            seen.add(meaning.identity)
        if is_section:
            last_section = meaning
        else:
            given = {dimension for label in row.outer for dimension in _kind(label)}
            inherited = [
                replace(label, flags=label.flags - {"total"})
                for _, label, _ in heads
                if not (label.is_total and given & _kind(label))
            ]
            nested.append(
                replace(row, outer=[*filter(lambda label: label != NOTHING, inherited), *row.outer])
            )
        if not is_bare_total and (is_section or not only_sections):
            open_labels.append((depth, meaning, set()))
        after_total, total_is_section = is_bare_total, is_section
    return nested
