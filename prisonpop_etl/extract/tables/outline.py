"""The outer labels that a row leaves out: printed once for a group of rows, or above it."""

from itertools import pairwise

from prisonpop_etl.extract.cells import is_figure
from prisonpop_etl.extract.conventions import DITTO
from prisonpop_etl.extract.tables.table import Reach, Slot, Table
from prisonpop_etl.extract.text import fold

_SPARSE = 0.35  # of the rows lack a label in a column that is printed once for each group
_INDENT = 0.3  # ems


def label_sources(table: Table, labels: list[int]) -> dict[int, dict[int, int]]:
    """For each of these columns, the row whose label each row that has none stands under."""
    sources: dict[int, dict[int, int]] = {}
    for position, column in enumerate(labels):
        cells = [row[column] for row in table.rows]
        inner = [
            tuple(fold(row[n].text) for n in labels[position + 1 :] if row[n].text)
            for row in table.rows
        ]
        sources[column] = _sources(cells, inner)
    return sources


def _sources(cells: list[Slot], inner: list[tuple[str, ...]]) -> dict[int, int]:
    sources: dict[int, int] = {}
    own: list[int] = []
    for n, cell in enumerate(cells):
        if own and (cell.reach is Reach.FROM_ABOVE or DITTO.fullmatch(fold(cell.text))):
            sources[n] = own[-1]
        elif cell.value is not None:
            own.append(n)
    blanks = [
        n
        for n, cell in enumerate(cells)
        if cell.value is None and cell.reach is Reach.OWN and inner[n]
    ]
    if not own or not blanks or len(blanks) + len(sources) < _SPARSE * sum(map(bool, inner)):
        return sources
    if own[0] > blanks[0] or (sources and not cells[0].page.grid):
        own = [n for n in own if inner[n]] or own
        starts = _starts_of_centred_groups(own, inner, min(blanks[0], own[0]), sources)
    else:
        starts = own
    for (start, stop), row in zip(pairwise([*starts, len(cells)]), own, strict=True):
        sources |= {n: row for n in blanks if start <= n < stop}
    return sources


def _starts_of_centred_groups(
    own: list[int], inner: list[tuple[str, ...]], first: int, merged: dict[int, int]
) -> list[int]:
    """A group starts where the inner labels start over; or else its label is in its middle."""
    starts = [first]
    for row, following in pairwise(own):
        between = range(row + 1, following + 1)
        if row in merged.values() and following in merged.values() and following - 1 in merged:
            starts.append(following)
            continue
        start = next((n for n in between if inner[n] and inner[n] in inner[starts[-1] : n]), None)
        repeats_again = start and len(set(inner[start : following + 1])) <= following - start
        start = None if repeats_again else start
        mirrored = min(2 * row - starts[-1] + 1, following)
        mirrored = following if following in merged.values() else mirrored
        starts.append(start or max(mirrored, row + 1))
    return starts


def parents(table: Table) -> list[list[int]]:
    """For each row, the sections that it is in and the rows that it is indented under."""
    labels, found = table.label_columns, []
    above: list[tuple[float, int]] = []
    for n, row in enumerate(table.rows):
        first = next((row[c] for c in labels if row[c].text), None)
        is_section = not any(is_figure(slot.value) for c, slot in enumerate(row) if c not in labels)
        may_head = first is not None and (len(labels) == 1 or is_section)
        if first and may_head:
            depth = first.indent - 2 * _INDENT * is_section
            above = [(indent, row) for indent, row in above if indent < depth - _INDENT]
        found.append([row for _, row in above])
        above += [(depth, n)] if may_head else []
    return found


def label_paths(table: Table) -> list[list[str]]:
    """Each row's labels, from outer to inner."""
    labels = table.label_columns
    sources = label_sources(table, labels)
    own = [
        [text for c in labels if (text := table.rows[sources[c].get(n, n)][c].text)]
        for n in range(len(table.rows))
    ]
    return [
        [*(own[n][-1] for n in above), *texts]
        for above, texts in zip(parents(table), own, strict=True)
    ]
