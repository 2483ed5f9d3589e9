"""`prisonpop tables`."""

import csv
import logging
import sys
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from tabulate import tabulate

from prisonpop_etl.commands.printing import printable
from prisonpop_etl.domain.errors import Refused
from prisonpop_etl.domain.findings import first_few
from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.texts import joined, say, term, text_of
from prisonpop_etl.extract.cells import is_figure
from prisonpop_etl.extract.documents import document_of, refusing_faults
from prisonpop_etl.extract.formats.zipped import Member, is_archive, unpack
from prisonpop_etl.extract.limits import require_within
from prisonpop_etl.extract.tables.finder import find_tables
from prisonpop_etl.extract.tables.outline import label_paths
from prisonpop_etl.extract.tables.table import Table
from prisonpop_etl.report.spreadsheet_text import as_text

log = logging.getLogger(__name__)
COLUMNS = "file", "page", "table", "title", "labels", "headings", "text"


def run(options: Namespace) -> int:
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerows([COLUMNS] * options.csv)
    faults: list[str] = []
    for path in options.files:
        for name, tables in _tables_in(path, faults):
            for number, table in enumerate(tables, start=1):
                if options.csv:
                    writer.writerows(cells_of(table, name, number))
                else:
                    print(_describe(table, name, number))
    for fault in faults:
        log.error(printable(fault))
    return int(bool(faults))


def _tables_in(path: Path, faults: list[str]) -> Iterator[tuple[str, list[Table]]]:
    try:
        require_within("bytes", path.stat().st_size)
        content = path.read_bytes()
        members = unpack(content) if is_archive(content) else [Member("", content)]
    except (OSError, Refused) as error:
        faults.append(
            joined(
                [str(path), term(error.strerror) if isinstance(error, OSError) else text_of(error)],
                ": ",
            )
        )
        return
    for member in members:
        name = f"{path.name}: {member.path}" if member.path else path.name
        try:
            if member.fault:
                raise Refused(member.fault)
            with refusing_faults():
                document = document_of(member.content)
                tables = find_tables(document).tables
        except Refused as cause:
            faults.append(joined([name, text_of(cause)], ": "))
            continue
        for place, why in (unread for page in document.pages for unread in page.unread):
            log.warning(
                printable(
                    say("{name}, {place}: {cause}.", name=name, place=located(place), cause=why)
                )
            )
        if scanned := [located(table.place) for table in tables if table.is_scanned]:
            what = say(
                "the figures at {listed} were recognized from a scan, unchecked",
                listed=first_few(scanned),
            )
            log.warning(printable(say("{name}: {what}.", name=name, what=what)))
        yield name, tables


def cells_of(table: Table, name: str, number: int) -> Iterator[list[object]]:
    for row, labels in zip(table.rows, label_paths(table), strict=True):
        for slot, column, headings in zip(row, table.columns, table.headings, strict=True):
            if slot.value is not None and not column.is_label:
                texts = " ".join(table.title), " | ".join(labels), " | ".join(headings)
                is_number = is_figure(slot.value) and not slot.text.startswith("=")
                text = slot.text if is_number else as_text(slot.text)
                yield [as_text(name), slot.page.number, number, *map(as_text, texts), text]


def _describe(table: Table, name: str, number: int) -> str:
    headings, *rows = (
        [printable(" ".join(text.split())) for text in row] for row in table.as_text()
    )
    grid = tabulate(rows, [text.replace(" | ", "\n") for text in headings], disable_numparse=True)
    above = [
        say(
            "{name}, table {number}, at {place}",
            name=name,
            number=number,
            place=located(table.place),
        ),
        *table.title,
    ]
    return "\n".join([*map(printable, above), grid, *map(printable, table.notes), ""])
