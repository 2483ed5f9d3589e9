"""What each row of a block says by itself, with merged and omitted outer labels filled in."""

from dataclasses import dataclass, field
from functools import reduce
from itertools import pairwise

from prisonpop_etl.reading.cells import FIGURES, classify
from prisonpop_etl.reading.grid import Cell, Grid, cell_text
from prisonpop_etl.reading.meaning import NOTHING, UNCODED, Meaning, meaning_of, region_of_code
from prisonpop_etl.reading.tables.blocks import Block
from prisonpop_etl.reading.tables.columns import Column
from prisonpop_etl.reading.tables.labels import read_labels
from prisonpop_etl.reading.vocabulary import Vocabulary

Labels = list[Meaning | None]


@dataclass(eq=False)
class Row:
    grid: Grid
    index: int
    text: str
    meaning: Meaning
    outer: list[Meaning] = field(default_factory=list)  # filled in from other rows, widest first
    cells: dict[int, tuple[int, Cell]] = field(
        default_factory=dict
    )  # by the table's column: the grid's column, and its cell

    @property
    def has_figures(self) -> bool:
        return any(classify(cell)[0] in FIGURES for _, cell in self.cells.values())


class RowReader:
    """Reads a table's pieces in turn, since an outer label's group may run on into the next."""

    def __init__(self, vocabulary: Vocabulary, is_by_offence: bool) -> None:
        self._vocabulary, self._is_by_offence = vocabulary, is_by_offence
        self._open: dict[str, Meaning] = {}  # by column heading, the label whose group was cut off

    def read(self, block: Block, labels: list[Column], figures: list[Column]) -> list[Row]:
        cells = [[block.grid.rows[index][c.index] for index in block.body_rows] for c in labels]
        own = [
            read_labels(c, found, self._vocabulary, self._is_by_offence)
            for c, found in zip(labels, cells, strict=True)
        ]
        own, labels = _without_descriptions(own, labels)
        rows = [
            self._row(
                block.grid, index, labels, figures, _combine([column[number] for column in own])
            )
            for number, index in enumerate(block.body_rows)
        ]
        for heading in self._open.keys() - {column.text for column in labels}:
            for row in rows:
                row.outer.append(self._open[heading])
        for position, column in enumerate(labels[:-1]):
            inner = [
                _combine([later[n] for later in own[position + 1 :]]) for n in range(len(rows))
            ]
            self._fill_outer(block, column, own[position], inner, rows)
        return rows

    def _row(
        self, grid: Grid, index: int, labels: list[Column], figures: list[Column], meaning: Meaning
    ) -> Row:
        cells = {
            n: (column.index, grid.rows[index][column.index]) for n, column in enumerate(figures)
        }
        text = " ".join(
            filter(None, (cell_text(grid.rows[index][column.index]) for column in labels))
        )
        row = Row(grid, index, text, meaning, cells=cells)
        if not row.has_figures and not text:  # a section's label, centred over the figures
            row.text = " ".join(filter(None, (cell_text(cell) for _, cell in cells.values())))
            row.meaning, row.cells = meaning_of(row.text, self._vocabulary), {}
        return row

    def _fill_outer(
        self, block: Block, column: Column, labels: Labels, inner: list[Meaning], rows: list[Row]
    ) -> None:
        carried = self._open.pop(column.text, None)
        sources, is_top_aligned = _outer_sources(block, column, labels, inner, rows, bool(carried))
        current = carried
        for number, row in enumerate(rows):
            outer = labels[sources[number]] if number in sources else None
            by_code = region_of_code(row.meaning.values.get("establishment", ""))
            if (
                outer
                and by_code
                and block.grid.column_extents
                and not is_top_aligned
                and outer.values.get("region", by_code) != by_code
            ):
                continue  # where a centred label's group ends is a guess, and the code knows better
            if labels[number]:
                current, carried = labels[number], None
            elif (
                (outer := outer or carried)
                and not outer.says_nothing
                and not inner[number].says_nothing
                and _can_hold(outer, row.meaning, labels)
            ):
                row.outer.append(outer)
        if is_top_aligned and current and current.values and not current.is_total:
            self._open[column.text] = current


def _without_descriptions(
    own: list[Labels], labels: list[Column]
) -> tuple[list[Labels], list[Column]]:
    """Beside establishments, a column that names none of our dimensions only describes them."""

    def dimensions(column: Labels) -> list[str]:
        return [
            d
            for label in column
            if label and not label.unknown
            for d in label.values or label.flags
        ]

    if not any("establishment" in dimensions(column) for column in own):
        return own, labels
    kept = [
        n
        for n, column in enumerate(own)
        if 2 * len(dimensions(column)) >= sum(bool(m and m.unknown) for m in column)
    ]
    return [own[n] for n in kept], [labels[n] for n in kept]


def _combine(labels: Labels) -> Meaning:
    return reduce(lambda outer, label: label.within(outer), filter(None, labels), NOTHING)


def _can_hold(outer: Meaning, label: Meaning, column: Labels) -> bool:
    if outer.values.keys() & label.values.keys() - {"establishment"}:
        return False
    is_sparse = column.count(None) > 0.4 * len(column)
    if "offence" in outer.values and not is_sparse:  # a column of articles, blank for the totals
        return bool(label.values.keys() - {"measure"})
    if "establishment" not in outer.values:
        return not (outer.is_total and "establishment" in label.values)
    return (
        is_sparse
        and "region" not in label.values
        and (label.name is None or outer.name is None)
        and label.values.get("establishment", UNCODED).startswith(UNCODED)
    )


def _outer_sources(
    block: Block,
    column: Column,
    labels: Labels,
    inner: list[Meaning],
    rows: list[Row],
    is_continued: bool,
) -> tuple[dict[int, int], bool]:
    """For each row that leaves this column empty, the row whose label covers it; and whether
    labels stand at the top of their groups."""
    number_of = {row.index: number for number, row in enumerate(rows)}
    sources = {
        number_of[index]: number_of[merge.top]
        for merge in block.grid.merges
        if merge.left == column.index and merge.top in number_of
        for index in range(merge.top + 1, min(merge.bottom, block.body_rows[-1]) + 1)
        if index in number_of
    }
    anchors = [n for n, label in enumerate(labels) if label and not inner[n].says_nothing]
    open_rows = [
        n
        for n, label in enumerate(labels)
        if not label and n not in sources and not inner[n].says_nothing
    ]
    parts = [n for n in open_rows if not inner[n].is_total]
    if not parts or (sources and not block.grid.column_extents):
        return sources, is_continued
    first_label = next((n for n, label in enumerate(labels) if label and not label.is_total), None)
    is_top_aligned = is_continued or (first_label is not None and first_label < parts[0])
    if is_top_aligned:
        starts = anchors = [
            n for n, label in enumerate(labels) if label
        ]  # each label heads its group
    else:
        starts = _starts_of_centred_groups(anchors, inner, parts[0])
    for (start, stop), anchor in zip(pairwise([*starts, len(rows)]), anchors, strict=False):
        sources |= {n: anchor for n in open_rows if start <= n < stop}
    return sources, is_top_aligned


def _starts_of_centred_groups(anchors: list[int], inner: list[Meaning], first: int) -> list[int]:
    """A group starts where inner labels start over, or after a total, or else by symmetry."""
    starts = [first]
    for anchor, following in pairwise(anchors):
        seen = {inner[n].identity for n in range(starts[-1], anchor + 1)}
        by_labels = None
        for n in range(anchor + 1, following + 1):
            month, before = inner[n].values.get("month"), inner[n - 1].values.get("month")
            follows_total = inner[n - 1].is_total and n - 1 > starts[-1]
            if inner[n].identity in seen or follows_total or (month and before and month < before):
                by_labels = n
                break
            seen.add(inner[n].identity)
        mirrored = min(2 * anchor - starts[-1] + 1, following)
        codes = [str(label.values.get("establishment", ""))[:1] for label in inner]
        near = [
            n
            for n in range(max(mirrored - 1, anchor + 1), min(mirrored + 1, following) + 1)
            if codes[n] != codes[n - 1]
        ]
        starts.append(by_labels or next(iter(near), mirrored))
    return starts
