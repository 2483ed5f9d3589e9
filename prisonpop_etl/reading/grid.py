"""A sheet, a text file or a PDF's table as rows of cells, whatever type of file it came from."""

from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

Cell = str | float | date | None
Extent = tuple[float, float]  # left and right edges


class Merge(NamedTuple):
    """A range of cells, ends included, whose value stands in the first."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Grid:
    """Rows all have the same length. `name` is a sheet's name; other files have none."""

    name: str
    rows: list[list[Cell]]
    merges: list[Merge] = field(default_factory=list)
    places: list[str] = field(default_factory=list)  # of each row, such as "page 3"
    # Only a PDF's grid has these. It holds one table, under its title.
    heading_rows: range | None = None
    notes: list[str] = field(default_factory=list)
    column_extents: list[Extent] = field(default_factory=list)
    heading_extents: dict[tuple[int, int], Extent] = field(default_factory=dict)
    sections: list[str] = field(default_factory=list)  # their headings, innermost first
    running_headings: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.width = max(map(len, self.rows), default=0)
        for row in self.rows:
            row.extend([None] * (self.width - len(row)))

    def texts(self, row: int) -> list[str]:
        return [cell_text(cell) for cell in self.rows[row]]

    def locate(self, row: int, column: int | None = None) -> str:
        """Where a row or a cell stands, as a user would look it up."""
        if self.name and column is not None:
            return f"{self.name}!{_column_letters(column)}{row + 1}"
        if self.name:
            return f"{self.name}, row {row + 1}"
        place = self.places[row] if self.places else f"line {row + 1}"
        return place if column is None else f"{place}, column {column + 1}"


@dataclass
class Document:
    grids: list[Grid]
    front_matter: list[str] = field(default_factory=list)  # a PDF's cover and running headings
    problems: list[str] = field(default_factory=list)  # parts that could not be turned into grids
    is_plain_data: bool = False  # CSV or JSON


def cell_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, date):
        return cell.isoformat()
    return "" if cell is None else f"{cell:.15g}"


def _column_letters(index: int) -> str:
    rest, letter = divmod(index, 26)
    return (_column_letters(rest - 1) if rest else "") + chr(ord("A") + letter)
