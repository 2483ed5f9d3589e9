"""A table as it is printed: its cells, the headings over them, and the text around it."""

from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from prisonpop_etl.extract.cells import Cell, cell_text
from prisonpop_etl.extract.page import Box, Page

Headings = tuple[str, ...]  # over one column, from the top down


class Reach(Enum):
    """Whether a cell's text is its own, or that of a merged cell."""

    OWN = auto()
    FROM_ABOVE = auto()
    FROM_LEFT = auto()
    SHARED = auto()  # a figure that stands for several cells, and so for none of them


class Slot(NamedTuple):
    """One cell of a table's body, which may be blank."""

    value: Cell
    page: Page
    x: float
    y: float
    reach: Reach = Reach.OWN
    indent: float = 0.0  # ems from the left of its column

    @property
    def text(self) -> str:
        return cell_text(self.value)


@dataclass(eq=False)
class TableColumn:
    left: float
    right: float
    is_label: bool


@dataclass(eq=False)
class Table:
    page: Page  # where it starts
    box: Box
    columns: list[TableColumn]
    rows: list[list[Slot]]
    # Each way to spread the headings over the columns, the likeliest first.
    heading_choices: list[list[Headings]]
    title: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    sections: list[str] = field(default_factory=list)  # their headings, innermost first
    opening: list[str] = field(default_factory=list)  # the lines over its sheet's first table
    beside: list[str] = field(default_factory=list)  # short texts on its page that are no table's
    is_titled_below: bool = False
    follows_text: bool = False  # prose parts it from the table before

    @property
    def headings(self) -> list[Headings]:
        return self.heading_choices[0]

    @property
    def label_columns(self) -> list[int]:
        return [n for n, column in enumerate(self.columns) if column.is_label]

    @property
    def is_headed(self) -> bool:
        return any(self.headings)

    @property
    def is_scanned(self) -> bool:
        slots = (row[-1] for row in self.rows)
        return any(box.top <= slot.y <= box.bottom for slot in slots for box in slot.page.scanned)

    @property
    def place(self) -> str:
        return self.page.locate(self.box.top)

    def locate(self, row: int, column: int) -> str:
        slot = self.rows[row][column]
        place = slot.page.locate(slot.y, slot.x)
        return place if slot.page.grid else f"{place}, row {row + 1}, column {column + 1}"

    def as_text(self) -> list[list[str]]:
        """One row of headings, then the body."""
        body = ([slot.text for slot in row] for row in self.rows)
        return [[" | ".join(headings) for headings in self.headings], *body]
