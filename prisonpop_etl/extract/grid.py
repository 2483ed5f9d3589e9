"""The cells that show in a sheet or a text file, whatever type of file it is."""

from bisect import bisect, bisect_left
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from prisonpop_etl.extract.cells import Cell, cell_text
from prisonpop_etl.extract.limits import require_within

Address = tuple[int, int]  # row and column, from 0
_LONGEST_GAP = 12  # empty rows or columns; a longer run means the same, and costs memory


class Merge(NamedTuple):
    """A range of cells, ends included, whose value stands in the first."""

    top: int
    left: int
    bottom: int
    right: int


class Unread(NamedTuple):
    """Something that a person would see, and that gives no text."""

    place: str
    cause: str


@dataclass
class Grid:
    """Rows all have the same length. `name` is a sheet's name; other files have none."""

    name: str
    rows: list[list[Cell]]
    merges: list[Merge] = field(default_factory=list)
    bold: set[Address] = field(default_factory=set)
    indents: dict[Address, int] = field(default_factory=dict)
    margins: list[str] = field(default_factory=list)  # page headers and floating text
    unread: list[Unread] = field(default_factory=list)
    hidden: int = 0  # cells that are left out because they do not show
    # Each row's and column's own index in the file, where some are left out.
    row_indexes: list[int] = field(default_factory=list)
    column_indexes: list[int] = field(default_factory=list)
    row_word: str = "line"
    first_row_number: int = 1

    def __post_init__(self) -> None:
        self.width = max(map(len, self.rows), default=0)
        require_within("cells", self.width * len(self.rows))
        for row in self.rows:
            row.extend([None] * (self.width - len(row)))

    def texts(self, row: int) -> list[str]:
        return [cell_text(cell) for cell in self.rows[row]]

    def number_of(self, row: int) -> int:
        return (self.row_indexes[row] if self.row_indexes else row) + self.first_row_number

    def locate(self, row: int, column: int | None = None) -> str:
        """Where a row or a cell stands, as a user would look it up."""
        number = self.number_of(row)
        if column is None:
            return f"{self.name}, row {number}" if self.name else f"{self.row_word} {number}"
        column = self.column_indexes[column] if self.column_indexes else column
        if self.name:
            return f"{self.name}!{column_letters(column)}{number}"
        return f"{self.row_word} {number}, column {column + 1}"


class Look(NamedTuple):
    """What a cell's style changes in what a person sees."""

    is_bold: bool = False
    indent: int = 0
    is_void: bool = False  # written in the colour of its background, or struck out
    is_centred_across: bool = False  # over the empty cells to its right


PLAIN = Look()


@dataclass
class StoredSheet:
    """A sheet as its file has it, with what is hidden."""

    name: str
    cells: dict[Address, Cell] = field(default_factory=dict)
    looks: dict[Address, Look] = field(default_factory=dict)  # only those that are not plain
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    text_boxes: list[tuple[Address, str]] = field(default_factory=list)
    margins: list[str] = field(default_factory=list)
    unread: list[Unread] = field(default_factory=list)

    def put(self, address: Address, cell: Cell, look: Look = PLAIN) -> None:
        if isinstance(cell, str):
            indent = len(cell) - len(cell.lstrip())
            look = look._replace(indent=look.indent + indent) if indent and cell.strip() else look
            cell = cell.strip() or None
        if cell is not None:
            self.cells[address] = cell
        if look != PLAIN and (cell is not None or look.is_centred_across):
            self.looks[address] = look

    def visible(self) -> Grid:
        cells = {at: cell for at, cell in self.cells.items() if not self._is_void(at)}
        merges = self._shown_merges(cells)
        cells = {
            (row, column): cell
            for (row, column), cell in cells.items()
            if row not in self.hidden_rows and column not in self.hidden_columns
        }
        hidden = len(self.cells) - len(cells)
        margins = self.margins + self._place_text_boxes(cells)
        rows = _kept({row for row, _ in cells}, self.hidden_rows)
        columns = _kept({column for _, column in cells}, self.hidden_columns)
        require_within("cells", len(rows) * len(columns))
        down, across = ({index: n for n, index in enumerate(kept)} for kept in (rows, columns))
        shown: list[list[Cell]] = [[None] * len(columns) for _ in rows]
        for (row, column), cell in cells.items():
            shown[down[row]][across[column]] = cell
        looks = {(down[r], across[c]): k for (r, c), k in self.looks.items() if (r, c) in cells}
        merges = [
            Merge(down[top], across[left], bisect(rows, bottom) - 1, bisect(columns, right) - 1)
            for top, left, bottom, right in merges
            if (top, left) in cells
        ]
        return Grid(
            self.name,
            shown,
            merges,
            {at for at, look in looks.items() if look.is_bold},
            {at: look.indent for at, look in looks.items() if look.indent},
            margins,
            self.unread,
            hidden,
            rows,
            columns,
        )

    def _is_void(self, address: Address) -> bool:
        return address in self.looks and self.looks[address].is_void

    def _shown_merges(self, cells: dict[Address, Cell]) -> list[Merge]:
        """A merged cell hides what is under it, and shows as long as any part of it does."""
        shown, area = [], 0
        rows, columns = sorted({r for r, _ in cells}), sorted({c for _, c in cells})
        for merge in [*self.merges, *self._centred_across()]:
            cell = cells.get((merge.top, merge.left))
            under = _among(rows, merge.top, merge.bottom), _among(columns, merge.left, merge.right)
            require_within("cells", area := area + len(under[0]) * len(under[1]))
            for row in under[0]:
                for column in under[1]:
                    cells.pop((row, column), None)
            top = _first_shown(merge.top, self.hidden_rows)
            left = _first_shown(merge.left, self.hidden_columns)
            if cell is not None and top <= merge.bottom and left <= merge.right:
                cells[top, left] = cell
                shown.append(merge._replace(top=top, left=left))
        return shown

    def _centred_across(self) -> Iterable[Merge]:
        centred = {at for at, look in self.looks.items() if look.is_centred_across}
        blank = centred - self.cells.keys()
        for row, left in sorted(centred - blank):
            right = left
            while (row, right + 1) in blank:
                right += 1
            if right > left:
                yield Merge(row, left, row, right)

    def _place_text_boxes(self, cells: dict[Address, Cell]) -> list[str]:
        """Writes each over the empty row that it starts on. Returns those that float elsewhere."""
        taken = self.hidden_rows | {row for row, _ in cells} if self.text_boxes else set()
        floating = []
        for (row, column), text in self.text_boxes:
            if row in taken or (row, column) in cells or column in self.hidden_columns:
                floating += text.splitlines()
            elif text.strip():
                cells[row, column] = text.strip()
        return floating


def _among(ordered: list[int], first: int, last: int) -> list[int]:
    return ordered[bisect_left(ordered, first) : bisect(ordered, last)]


def _first_shown(index: int, hidden: set[int]) -> int:
    while index in hidden:
        index += 1
    return index


def _kept(used: set[int], hidden: set[int]) -> list[int]:
    """The rows or columns in use, each with the empty ones before it, up to a few."""
    kept: list[int] = []
    for index in sorted(used):
        start = max(kept[-1] + 1 if kept else 0, index - _LONGEST_GAP)
        kept += (n for n in range(start, index + 1) if n not in hidden)
    return kept


def column_letters(index: int) -> str:
    rest, letter = divmod(index, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + letter)
