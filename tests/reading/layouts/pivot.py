"""Lay a cube out as a table."""

from dataclasses import dataclass, field
from typing import NamedTuple

from .figures import PLACE, TIME, Cube
from .grid import LEFT, UP, Rows, Table
from .wording import Words


@dataclass
class Layout:
    down: tuple[str, ...]
    across: tuple[str, ...] = ()
    totals_down: str | None = "last"  # first, last or None
    totals_across: str | None = "last"
    subtotals: bool = True
    labels: str = "merged"  # merged, repeated, blank or outline
    headings: str = "merged"  # merged, repeated, blank or joined
    extras: tuple[str, ...] = ()  # capacity, excess, crowding, share, paired
    transposed: bool = False
    fixed: dict = field(default_factory=dict)  # what the title or the sheet name says


class Line(NamedTuple):
    """A row or a column. One without `at` is a bare section heading."""

    labels: tuple
    at: dict | None
    kind: str = "figure"


def pivot(cube: Cube, layout: Layout, words: Words | None = None, above=(), below=()) -> Table:
    words = words or Words()
    count = words["charges" if cube.members("offence") else "persons"]
    down = _lines(cube, layout.down, layout.totals_down, layout, words, Line((), layout.fixed))
    across = _lines(cube, layout.across, layout.totals_across, layout, words, Line((), {}))
    across = _with_extras(across if layout.across else [Line((count,), {})], layout.extras, words)
    captions = [words[dimension] for dimension in layout.down]
    if layout.transposed:
        down, across = across, down
        plain = layout.across and not layout.extras
        captions = [words[dimension] for dimension in layout.across] if plain else ["Concepto"]
    if layout.labels == "outline":
        down, captions = _outlined(down), [" / ".join(captions)]
    if layout.headings == "joined":
        across = [line._replace(labels=(" - ".join(map(str, line.labels)),)) for line in across]

    stubs = _label_cells(down, layout.labels, UP, LEFT)
    heads = list(zip(*_label_cells(across, layout.headings, LEFT, UP), strict=True))
    stub = len(stubs[0])
    captions += [None] * (stub - len(captions))
    filler = [[UP if layout.headings == "merged" else None] * stub] * (len(heads) - 1)
    corner = [captions, *filler] if layout.headings == "merged" else [*filler, captions]
    rows = [[*left, *right] for left, right in zip(corner, heads, strict=True)]
    for labels, row in zip(stubs, down, strict=True):
        pairs = ((column, row) if layout.transposed else (row, column) for column in across)
        rows.append([*labels, *(_figure(cube, layout, *pair) for pair in pairs)])
    rows = [[words.case(cell) if isinstance(cell, str) else cell for cell in row] for row in rows]
    return Table(rows, len(heads), stub, list(above), list(below))


def _lines(cube, dimensions, totals, layout, words, outer: Line) -> list[Line]:
    if not dimensions:
        return [outer]
    dimension, lines = dimensions[0], []
    for member in cube.members(dimension, outer.at):
        at = outer.at | {"establishment" if dimension in PLACE else dimension: member}
        inner = Line((*outer.labels, words.label(dimension, member, at)), at)
        lines += _lines(cube, dimensions[1:], totals, layout, words, inner)
    second_half = dimension in PLACE and "establishment" in outer.at
    spans_months = not TIME.isdisjoint(dimensions)  # people are never added up over time
    if not totals or spans_months or second_half or (outer.labels and not layout.subtotals):
        return lines
    if dimension == "population":
        total = Line((*outer.labels, words["all"]), outer.at | {"population": "all"})
    elif outer.labels:
        parent = str(outer.labels[-1])
        label = words["subtotal"].format(parent) if len(parent) <= 30 else "Subtotal"
        total = Line((*outer.labels, label), outer.at, "subtotal")
    else:
        total = Line((words["national" if dimension == "region" else "total"],), outer.at)
    if dimension != "population" and "population" in dimensions:
        # A bare total beside several populations would not say which of them it adds up.
        return lines
    return [total, *lines] if totals == "first" else [*lines, total]


def _with_extras(lines: list[Line], extras: tuple[str, ...], words: Words) -> list[Line]:
    if "paired" in extras:
        halves = ((words["count"], "figure"), ("%", "paired"))
        return [Line((*ln.labels, text), ln.at, kind) for ln in lines for text, kind in halves]
    capacity = [Line((words["capacity"],), {"measure": "capacity"})] * ("capacity" in extras)
    derived = [Line((words[kind],), {}, kind) for kind in extras if kind != "capacity"]
    return [*capacity, *lines, *derived]


def _outlined(lines: list[Line]) -> list[Line]:
    """All labels in one column. A subtotal that comes first sits on its section's heading."""
    outline, previous = [], ()
    for line in lines:
        opened = False
        for depth, label in enumerate(line.labels[:-1]):
            if line.labels[: depth + 1] != previous[: depth + 1]:
                outline.append(Line((f"{'   ' * depth}{label}",), None))
                opened = True
        if opened and line.kind == "subtotal":
            outline[-1] = outline[-1]._replace(at=line.at)
        else:
            indent = "   " * (len(line.labels) - 1)
            outline.append(line._replace(labels=(f"{indent}{line.labels[-1]}",)))
        previous = line.labels
    return outline


def _label_cells(lines: list[Line], style: str, along, inwards) -> Rows:
    depth, cells, previous = max(len(line.labels) for line in lines), [], ()
    for line in lines:
        labels = list(line.labels)
        for level in range(len(labels) - 1):
            if style != "repeated" and line.labels[: level + 1] == previous[: level + 1]:
                labels[level] = along if style == "merged" else None
        cells.append(labels + [inwards if style == "merged" else None] * (depth - len(labels)))
        previous = line.labels
    return cells


def _figure(cube: Cube, layout: Layout, main: Line, cross: Line) -> int | float | None:
    if main.at is None or cross.at is None:
        return None
    value = cube.at(**main.at | cross.at)
    if cross.kind in ("excess", "crowding"):
        capacity = cube.at(**main.at, measure="capacity")
        return value - capacity if cross.kind == "excess" else value / capacity - 1
    if cross.kind in ("share", "paired"):
        return value / (cube.at(**(layout.fixed if cross.kind == "share" else main.at)) or 1)
    return value
