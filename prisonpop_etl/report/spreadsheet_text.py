"""Keeps text from turning into a formula when a spreadsheet opens a CSV file."""

from decimal import Decimal


def as_text(text: str) -> str:
    return (
        f"'{text}"
        if text.lstrip().startswith(("=", "+", "-", "@")) or text[:1] in ("\t", "\r")
        else text
    )


def csv_cell(value: object) -> object:
    """Unknown numbers are left empty."""
    return as_text(value) if isinstance(value, str) else value if value == value else None


def spanish_csv_cell(value: object) -> object:
    """With a decimal comma. Text keeps its points."""
    cell = csv_cell(value)
    return str(cell).replace(".", ",") if isinstance(cell, float | Decimal) else cell
