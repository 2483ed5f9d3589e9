"""What each row of a table says, by its own labels and by those that it stands under."""

from dataclasses import dataclass, field, replace
from functools import reduce
from itertools import pairwise

from prisonpop_etl.domain.observations import UNCODED
from prisonpop_etl.domain.systems import System
from prisonpop_etl.extract.cells import is_figure
from prisonpop_etl.extract.tables.outline import label_sources
from prisonpop_etl.extract.tables.table import Table
from prisonpop_etl.reading.meaning import NOTHING, SHARE, Meaning
from prisonpop_etl.reading.tables.columns import Column, are_percentages
from prisonpop_etl.reading.tables.labels import read_labels
from prisonpop_etl.reading.tables.siblings import settle_among
from prisonpop_etl.reading.vocabulary import Vocabulary

Labels = list[Meaning | None]


@dataclass(eq=False)
class Row:
    index: int
    text: str
    meaning: Meaning
    has_figures: bool
    outer: list[Meaning] = field(default_factory=list)  # from other rows, widest first
    is_vague: bool = False  # a total of who knows what, which counts only if it adds up

    def full_meaning(self, dropped: int = 0) -> Meaning:
        """Within its outer labels, less the `dropped` innermost of them."""
        return self.meaning.within(_combined(self.outer[: len(self.outer) - dropped]))


def read_rows(
    table: Table,
    labels: list[Column],
    figures: list[Column],
    vocabulary: Vocabulary,
    is_by_offence: bool,
) -> list[Row]:
    sources = label_sources(table, [column.index for column in labels])
    own: dict[int, Labels] = {}
    for column in labels:
        cells = [row[column.index].value for row in table.rows]
        own[column.index] = read_labels(column, cells, vocabulary, is_by_offence)
    kept = _without_descriptions(own)
    if len(kept) < len(own):
        sources = label_sources(table, kept)
    rows, counted = [], [column for column in figures if not column.meaning.is_not_ours]
    for n, slots in enumerate(table.rows):
        meaning = _combined([own[c][n] for c in kept if n not in sources[c]])
        text = " ".join(slots[c].text for c in kept if slots[c].text and n not in sources[c])
        has_figures = any(is_figure(slots[column.index].value) for column in figures)
        inherited = (own[c][sources[c][n]] for c in kept if n in sources[c])
        outer = [label for label in inherited if label and _can_hold(label, meaning)]
        if are_percentages([slots[column.index] for column in counted]):
            meaning = meaning.within(SHARE)
        is_vague = meaning.is_total and bool(meaning.unknown) and has_figures
        meaning = replace(meaning, unknown=()) if is_vague else meaning
        rows.append(Row(n, text, meaning, has_figures, outer, is_vague))
    settle_among(rows, table.notes)
    has_sparse_years = any(label.values.keys() == {"year"} for row in rows for label in row.outer)
    return _with_years_by_order(rows) if has_sparse_years else rows


def with_regions_by_code(rows: list[Row], system: System) -> list[Row]:
    """Where a region's group of rows ends may be a guess, and the codes know better."""
    mended, region = [], None
    for row in rows:
        values = row.meaning.values
        is_subtotal = row.meaning.is_total and not values.keys() & {"region", "establishment"}
        code = row.full_meaning().values.get("establishment", "")
        region = system.region_of_code(code) or (region if is_subtotal else None)
        outer = [
            replace(label, values=label.values | {"region": region})
            if region and "region" in label.values
            else label
            for label in row.outer
        ]
        mended.append(replace(row, outer=outer))
    return mended


def _with_years_by_order(rows: list[Row]) -> list[Row]:
    """A year printed once holds until its months start over, wherever among them it stands."""
    months = [row.full_meaning().values.get("month") for row in rows]
    steps = [b - a for a, b in pairwise(filter(None, months))]
    direction = 1 if sum(step > 0 for step in steps) >= sum(step < 0 for step in steps) else -1
    groups: list[list[Row]] = [[]]
    last = None
    for row, month in zip(rows, months, strict=True):
        if month and last and direction * (month - last) < 0:
            groups.append([])
        groups[-1].append(row)
        last = month or last
    mended = []
    for group in groups:
        years = {
            row.meaning.values["year"]
            for row in group
            if "year" in row.meaning.values and "month" in row.full_meaning().values
        }
        for row in group:
            outer = [label for label in row.outer if "year" not in label.values]
            is_open = len(years) == 1 and "year" not in row.meaning.values
            mended.append(
                replace(row, outer=[Meaning({"year": min(years)}), *outer]) if is_open else row
            )
    return mended


def _combined(labels: Labels | list[Meaning]) -> Meaning:
    return reduce(lambda outer, label: label.within(outer), filter(None, labels), NOTHING)


def _without_descriptions(own: dict[int, Labels]) -> list[int]:
    """Beside establishments, a column that names none of our dimensions only describes them."""
    known = {
        n: [d for m in labels if m and not m.unknown for d in m.values or m.flags]
        for n, labels in own.items()
    }
    if not any("establishment" in dimensions for dimensions in known.values()):
        return list(own)
    unknown = {n: sum(bool(m and m.unknown) for m in labels) for n, labels in own.items()}
    return [n for n in own if known[n] and 2 * len(known[n]) >= unknown[n]]


def _can_hold(outer: Meaning, label: Meaning) -> bool:
    if outer.says_nothing or outer.values.keys() & label.values.keys() - {"establishment"}:
        return False
    if "establishment" not in outer.values:
        return not (outer.is_total and "establishment" in label.values)
    return (
        "region" not in label.values
        and (label.name is None or outer.name is None)
        and label.values.get("establishment", UNCODED).startswith(UNCODED)
    )
