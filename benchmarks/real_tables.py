"""The share of figures placed in real government PDFs, beside pdfplumber and Camelot.

Camelot is no dependency of ours: `pip install camelot-py` to include it.
"""

import csv
import re
import time
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from statistics import mean
from typing import NamedTuple

from prisonpop_etl.commands.tables import cells_of
from prisonpop_etl.extract.cells import is_figure, is_year
from prisonpop_etl.extract.documents import document_of
from prisonpop_etl.extract.tables.finder import find_tables
from tests.support import SHARED

FOLDER = SHARED / "tables"
OTHER_HEADINGS = 20  # letters and digits, beyond the true headings; more is "a long run"


class Printed(NamedTuple):
    page: int
    labels: str
    headings: str
    text: str


def plain(text: str) -> str:
    return re.sub(r"[^a-z0-9]", "", unicodedata.normalize("NFKD", text).lower())


def is_placed(true: Printed, found: Printed) -> bool:
    headings, printed = [plain(text) for text in true.headings.split(" | ")], plain(found.headings)
    return (
        plain(true.labels) in plain(found.labels)
        and all(heading in printed for heading in headings)
        and len(printed) - sum(map(len, headings)) <= OTHER_HEADINGS
    )


def unplaced(path: Path, cells: Iterable[Printed]) -> dict[str, tuple[int, list[Printed]]]:
    """For each true table, how many figures it has, and those that are not placed."""
    by_text = defaultdict(list)
    for cell in cells:
        by_text[cell.page, plain(cell.text)].append(cell)
    tables = defaultdict(list)
    with (FOLDER / f"expected/{path.name}.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            tables[row["table"]].append(
                Printed(int(row["page"]), *map(row.get, Printed._fields[1:]))
            )
    return {
        name: (
            len(true),
            [t for t in true if not any(is_placed(t, c) for c in by_text[t.page, plain(t.text)])],
        )
        for name, true in tables.items()
    }


def score(reader: Callable[[Path], Iterable[Printed]], paths: Iterable[Path]) -> float:
    tables = [table for path in paths for table in unplaced(path, reader(path)).values()]
    return mean(1 - len(missed) / count for count, missed in tables)


def ours(path: Path) -> Iterator[Printed]:
    for table in find_tables(document_of(path.read_bytes())).tables:
        for _, page, _, _, labels, headings, text in cells_of(table, path.name, 0):
            yield Printed(page, labels, headings, text)


def from_rows(page: int, rows: list[list[str | None]]) -> Iterator[Printed]:
    """The peers give bare grids. Rows above the first figures are headings, run on over blanks."""
    has_figures = (any(is_figure(c) and not is_year(c) for c in row[1:]) for row in rows)
    start = next((n for n, found in enumerate(has_figures) if found), len(rows))
    headings = defaultdict(list)
    for n, row in enumerate(rows[:start]):
        last = ""
        for column, cell in enumerate(row[1:], start=1):
            last = cell or (last if n < start - 1 else "")
            headings[column].append(last)
    for row in rows[start:]:
        for column, cell in enumerate(row[1:], start=1):
            labels = " ".join(filter(None, row[:column]))
            yield Printed(page, labels, " ".join(headings[column]), cell or "")


def by_pdfplumber(path: Path) -> Iterator[Printed]:
    import pdfplumber

    with pdfplumber.open(path) as document:
        for page in document.pages:
            for rows in page.extract_tables():
                yield from from_rows(page.page_number, rows)


def by_camelot(flavor: str, path: Path) -> Iterator[Printed]:
    import camelot

    for table in camelot.read_pdf(str(path), pages="all", flavor=flavor, suppress_stdout=True):
        yield from from_rows(int(table.page), table.data)


def main() -> None:
    readers = {"prisonpop tables": ours, "pdfplumber": by_pdfplumber}
    flavors = ("lattice", "stream", "network", "hybrid") if find_spec("camelot") else ()
    readers |= {f"Camelot, {flavor}": partial(by_camelot, flavor) for flavor in flavors}
    for name, reader in readers.items():
        start = time.perf_counter()
        placed = score(reader, sorted((FOLDER / "files").iterdir()))
        print(f"{name}: {placed:.1%} placed, in {time.perf_counter() - start:.1f} s")


if __name__ == "__main__":
    main()
