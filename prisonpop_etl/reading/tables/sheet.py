"""What kind of thing each row of a grid is."""

import re
from itertools import pairwise

from prisonpop_etl.reading.cells import FIGURES, Kind, classify, is_year
from prisonpop_etl.reading.grid import Cell, Grid, cell_text
from prisonpop_etl.reading.meaning import meaning_of
from prisonpop_etl.reading.text import fold
from prisonpop_etl.reading.vocabulary import Vocabulary

NOTE = re.compile(
    r"\(?\*|\(?\d[)/] |\([a-z]\) [a-z]+ |[a-z]/ |"
    r"(?:fuentes?|notas?|elabor\w+|observaci\w+|universo)\b|"
    r"(?:\d ?)?(?:no )?(?:se )?(?:incluye|excluye|comprende|corresponde)n?\b"
)
GOES_ON = re.compile(r"\W*(?:continua|sigue|pasa|viene)(?: (?:en|a|de) la \w+ \w+)?\W*$")
TITLE_OF_CODE = re.compile(
    r"(?:titulo \w+\W+)?(?:(?:de los )?delitos (?:contra|que)|contra (?:el|la|los|las))\b"
)
_DATE_FIELD = re.compile(r"(?:dia|mes|ano|vigencia|periodo|version) ?:")  # on a form
CAPTION = re.compile(r"(?:tabla|cuadro|anexo|grafic[ao]|figura) (?:n[or.°]* ?)*[a-z]?[.-]?\d")


class Sheet:
    def __init__(self, grid: Grid, vocabulary: Vocabulary) -> None:
        self.grid, self.vocabulary = grid, vocabulary
        self.kinds = [[classify(cell)[0] for cell in row] for row in grid.rows]

    def filled(self, row: int, columns: range) -> list[int]:
        kinds = self.kinds[row]
        return [column for column in columns if kinds[column] is not Kind.BLANK]

    def has_figures(self, row: int, columns: range, follows_figures: bool = False) -> bool:
        cells = self.grid.rows[row][columns.start : columns.stop]
        return holds_figures(cells, self.vocabulary, follows_figures)


def line_of(grid: Grid, row: int, columns: range | None = None) -> str:
    cells = grid.rows[row][columns.start : columns.stop] if columns else grid.rows[row]
    return " ".join(cell_text(cell) for cell in cells if cell is not None)


def holds_figures(cells: list[Cell], vocabulary: Vocabulary, follows_figures: bool = False) -> bool:
    """Whether a row has figures, and not just years as headings or a numbered line of text."""
    filled = [(cell, *classify(cell)) for cell in cells if cell is not None]
    positions = [index for index, (_, kind, _) in enumerate(filled) if kind in FIGURES]
    if not positions or (positions == [0] and len(filled) > 1):
        return False
    numbers = [filled[index][2] for index in positions]
    if all(_DATE_FIELD.fullmatch(fold(cell_text(filled[index - 1][0]))) for index in positions):
        return False
    label = meaning_of(
        " ".join(cell_text(cell) for cell, _, _ in filled[: positions[0]]), vocabulary
    )
    if all(is_year(filled[index][0]) for index in positions):
        skips_years = any(abs(b - a) > 1 for a, b in pairwise(numbers))
        has_labels_between = len(positions) == 2 and positions[1] - positions[0] > 2
        is_record = follows_figures and (skips_years or has_labels_between)
        return bool(label.values or label.is_total) or is_record
    if _are_region_codes(numbers, filled[-1][0]) and not follows_figures:
        return False
    if not label.says_nothing and (
        label.values.keys() - {"region"}
        or not label.is_total
        or len(numbers) < 5
        or follows_figures
    ):
        return True
    are_months = "month" in label.topics and max(numbers) <= 12
    are_codes = min(numbers) > 100 and max(numbers) < 700 and _climb_like_codes(numbers)
    is_unlabelled = not any(
        kind is Kind.TEXT and meaning_of(cell_text(cell), vocabulary).name
        for cell, kind, _ in filled
    )
    return not (are_months or label.topics == {"code"} or (are_codes and is_unlabelled))


def _are_region_codes(numbers: list[int], last: Cell) -> bool:
    """The first line of wrapped headings such as `100 Central`."""
    is_run = set(numbers) <= set(range(100, 700, 100))
    is_run &= sum(a > b for a, b in pairwise(numbers)) <= len(numbers) // 4  # it may start over
    ends_in_label = classify(last)[0] is Kind.TEXT
    return is_run and (len(set(numbers)) > 2 or ends_in_label)


def _climb_like_codes(numbers: list[int]) -> bool:
    """Codes climb in small steps within a region, as a row of counts and totals hardly does."""
    steps = [b - a for a, b in pairwise(dict.fromkeys(numbers))]
    return 2 * sum(0 < step < 20 for step in steps) > len(steps)
