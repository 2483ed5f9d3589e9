"""Rows of establishments that have no code, whose names must do what a code would."""

from collections import defaultdict
from dataclasses import replace

from prisonpop_etl.domain.observations import UNCODED
from prisonpop_etl.extract.tables.table import Table
from prisonpop_etl.reading.meaning import Meaning
from prisonpop_etl.reading.tables.columns import Column
from prisonpop_etl.reading.tables.rows import Row
from prisonpop_etl.reading.vocabulary import Vocabulary


def with_regions_by_name(rows: list[Row], vocabulary: Vocabulary) -> list[Row] | None:
    """Return the rows with the regions that their names give, or None if no name gives one.

    Such a region may have no heading. It starts at the first of its names, and goes on until a row
    that is no establishment.
    """
    moved = []
    region = None
    for row in rows:
        if not row.meaning.name:
            region = None
        else:
            region = vocabulary.region_of_name(row.meaning.name) or region
        if region and region != row.full_meaning().values.get("region"):
            outer = [label for label in row.outer if "region" not in label.values]
            row = replace(row, outer=[Meaning({"region": region}), *outer])
        moved.append(row)
    return moved if moved != rows else None


def with_namesakes_apart(rows: list[Row], table: Table, figures: list[Column]) -> list[Row]:
    """Return the rows with a number after each name that an earlier row with other figures has."""
    printed: dict[object, list[list[object]]] = defaultdict(list)
    numbered = []
    for row in rows:
        name = row.meaning.values.get("establishment", "")
        if name.startswith(UNCODED) and row.has_figures:
            cells: list[object] = [table.rows[row.index][c.index].value for c in figures]
            namesakes = printed[row.full_meaning().identity]
            if cells not in namesakes:
                namesakes.append(cells)
            if position := namesakes.index(cells):
                values = row.meaning.values | {"establishment": f"{name} ({position + 1})"}
                row = replace(row, meaning=replace(row.meaning, values=values))
        numbered.append(row)
    return numbered
