"""What each column of a block is: labels of some kind, or figures with a meaning."""

import re
from dataclasses import dataclass, field

from prisonpop_etl.reading.cells import Kind, classify, is_year
from prisonpop_etl.reading.grid import Extent, cell_text
from prisonpop_etl.reading.meaning import (
    NOTHING,
    Meaning,
    among_populations,
    meaning_of,
    meaning_of_code,
)
from prisonpop_etl.reading.tables.blocks import Block
from prisonpop_etl.reading.tables.spans import Heading, Spanner
from prisonpop_etl.reading.text import fold
from prisonpop_etl.reading.vocabulary import Vocabulary

_NUMERIC_LABELS = {"code", "year", "month", "article", "aside"}


@dataclass
class Column:
    index: int
    headings: list[str] = field(default_factory=list)  # from the top down
    meaning: Meaning = NOTHING

    @property
    def text(self) -> str:
        return " / ".join(self.headings)

    def put_under(self, text: str, meaning: Meaning) -> None:
        self.headings.insert(0, text)
        self.meaning = self.meaning.within(meaning)


def read_columns(block: Block, vocabulary: Vocabulary) -> tuple[list[Column], list[Column]]:
    """The columns of labels, and those of figures."""
    rows = block.grid.rows
    own = {index: Column(index) for index in block.columns}
    for row in reversed(block.heading_rows):
        for index in block.columns:
            if text := cell_text(rows[row][index]):
                own[index].put_under(text, meaning_of(text, vocabulary))
    in_body = [i for i in block.columns if any(rows[row][i] is not None for row in block.body_rows)]
    texts = [index for index in in_body if index not in block.figure_columns]
    counts = [i for i in block.figure_columns if not _holds_labels(own[i], block, texts)]
    labels = [own[index] for index in in_body if index not in counts]
    # A column with a heading and no figures is all blanks, and keeps its place among the others.
    start = max((c.index for c in labels if c.index < min(counts, default=0)), default=-1)
    blanks = [i for i in block.columns if i > start and i not in in_body and own[i].headings]
    figures = [Column(index) for index in sorted(counts + blanks)]
    if figures:
        _apply_headings(block, figures, vocabulary)
    is_headed = any(column.headings for column in figures)
    has_names = any(column.meaning.name for column in figures)
    for column in figures:
        is_bare_code = "establishment" in column.meaning.values and not has_names
        if (is_headed and not column.headings) or (is_bare_code and not _says_codes(labels)):
            column.meaning = Meaning(unknown=(column.text,))
            continue
        if column.meaning.says_nothing and column.meaning.topics == {"establishment"}:
            column.meaning = Meaning(flags=frozenset({"computed"}))  # how many of them there are
        # A heading wrapped over two rows may make sense only when read whole.
        if (
            column.meaning.unknown
            and not (whole := meaning_of(" ".join(column.headings), vocabulary)).unknown
        ):
            column.meaning = whole
    _tell_twins_by_gender(figures)
    return labels, figures


def _tell_twins_by_gender(figures: list[Column]) -> None:
    """Where nothing else gives a sex, `Internos` beside `Internas` does."""
    if any("sex" in column.meaning.values for column in figures):
        return
    by_text = {fold(column.text): column for column in figures}
    for text, women in by_text.items():
        men = by_text.get(re.sub(r"(?<=ad|rn|us|es)as\b", "os", text), women)
        if men is not women:
            women.meaning = women.meaning.within(Meaning({"sex": "female"}))
            men.meaning = men.meaning.within(Meaning({"sex": "male"}))


def _says_codes(labels: list[Column]) -> bool:
    return any(column.meaning.topics & {"code", "establishment"} for column in labels)


def _holds_labels(column: Column, block: Block, texts: list[int]) -> bool:
    """Whether a column of numbers holds codes, years, months or row numbers."""
    meaning = column.meaning
    if meaning.topics & _NUMERIC_LABELS and not meaning.values and not meaning.flags:
        return True
    if meaning.values or meaning.flags:
        return False
    later = [index for index in block.figure_columns if index > column.index]
    if any(column.index < text < max(later, default=0) for text in texts):
        return True
    cells = [block.grid.rows[row][column.index] for row in block.body_rows]
    numbers = [cell for cell in cells if classify(cell)[0] is Kind.COUNT]
    are_codes = 2 * sum(100 <= classify(cell)[1] < 700 for cell in numbers) > len(numbers)
    is_first = column.index == block.figure_columns[0] and bool(later)
    return is_first and (
        (bool(meaning.topics & {"establishment", "region"}) and are_codes)
        or (not texts and all(map(is_year, numbers)))
    )


def _row_of_headings(texts: list[str], vocabulary: Vocabulary) -> dict[str, Meaning]:
    """Among offences an unknown heading is another offence, and a row of numbers is of codes."""
    meanings = {text: meaning_of(text, vocabulary) for text in texts if text}
    offences = sum("offence" in meaning.values for meaning in meanings.values())
    for text, meaning in meanings.items():
        if re.fullmatch(r"\d{3,4}", text) and not is_year(text):
            meanings[text] = meaning_of_code(int(text))
        elif meaning.unknown and 2 * offences > len(meanings) and not meaning.is_total:
            meanings[text] = Meaning({"offence": vocabulary.offences.article_or_unmapped(text)})
    return among_populations(meanings)


def _apply_headings(block: Block, figures: list[Column], vocabulary: Vocabulary) -> None:
    """From the lowest row up, since the subheadings show how far a heading reaches."""
    grid = block.grid
    position = {column.index: number for number, column in enumerate(figures)}
    extents: list[Extent] = [
        grid.column_extents[c.index] if grid.column_extents else (n, n + 1.0)
        for n, c in enumerate(figures)
    ]
    joined: set[int] = set()
    for row in reversed(block.heading_rows):
        merges = [m for m in grid.merges if m.top <= row <= m.bottom and m.left in block.columns]
        reach = {
            m.left: [position[i] for i in range(m.left, m.right + 1) if i in position]
            for m in merges
        }
        taken = {number for numbers in reach.values() for number in numbers}
        is_merged_row = any(m.top == row and len(reach[m.left]) > 1 for m in merges)
        meanings = _row_of_headings(grid.texts(row), vocabulary)
        placed: list[tuple[str, list[int]]] = []
        loose: list[tuple[str, Heading]] = []
        for index in block.columns:
            text = cell_text(grid.rows[row][index])
            if text and (
                index in reach or (is_merged_row and index in position and not grid.column_extents)
            ):
                placed.append((text, reach.get(index, [position.get(index, 0)])))
            elif text and index in position:
                extent = grid.heading_extents.get((row, index), extents[position[index]])
                loose.append((text, Heading(position[index], extent, meanings[text])))
        below = [column.meaning if column.headings else None for column in figures]
        spans = Spanner(extents, below, joined).spans([heading for _, heading in loose], taken)
        placed += [(text, list(span)) for (text, _), span in zip(loose, spans, strict=True)]
        for text, numbers in placed:
            meaning = meanings[text]
            if len(placed) == 1 and loose and _dates_them_all(meaning, figures):
                numbers = list(range(len(figures)))
            joined.update(numbers[1:] if meaning.values else ())
            for number in numbers:
                figures[number].put_under(text, meaning)


def _dates_them_all(meaning: Meaning, figures: list[Column]) -> bool:
    """A date alone above the other headings is the table's, wherever it stands."""
    dated = {"year", "month"} & meaning.values.keys()
    is_date = bool(dated) and not (meaning.values.keys() - dated or meaning.flags)
    return is_date and all(c.headings and not dated & c.meaning.values.keys() for c in figures)
