"""A sheet, a text file or a page as rows of cells, whatever type of file it came from."""

from dataclasses import dataclass
from datetime import date

Cell = str | float | date | None


@dataclass
class Grid:
    """Rows all have the same length. `name` is a sheet's name; a text file has none."""

    name: str
    rows: list[list[Cell]]

    def __post_init__(self) -> None:
        width = max(map(len, self.rows), default=0)
        for row in self.rows:
            row.extend([None] * (width - len(row)))

    def texts(self, row: int) -> list[str]:
        return [cell_text(cell) for cell in self.rows[row]]

    def locate(self, row: int, column: int | None = None) -> str:
        """Where a row or a cell stands, as a user would look it up."""
        if not self.name:
            return f"line {row + 1}" + ("" if column is None else f", column {column + 1}")
        if column is None:
            return f"{self.name}, row {row + 1}"
        return f"{self.name}!{_column_letters(column)}{row + 1}"


def cell_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, date):
        return cell.isoformat()
    return "" if cell is None else f"{cell:.15g}"


def _column_letters(index: int) -> str:
    rest, letter = divmod(index, 26)
    return (_column_letters(rest - 1) if rest else "") + chr(ord("A") + letter)
