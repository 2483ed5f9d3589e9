"""Small files of the kinds that users drop in."""

import io
import zipfile

from openpyxl import Workbook

from tests.support import REGIONS


def totals(**values):
    """`totals(m03=100)` is a CSV with March 2024; `y2025_04` names another year."""
    lines = (
        f"{name[1:].replace('_', '-') if name[0] == 'y' else '2024-' + name[1:]},persons,{value}\n"
        for name, value in values.items()
    )
    return ("month,measure,value\n" + "".join(lines)).encode()


def workbook(*rows):
    book, file = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


def report(period, men, *notes, sexes=("Hombres", "Mujeres"), title="Población intramural", slip=0):
    """Each region has these men and 1,000 women. `slip` is added to the total of men."""
    rows = [[region.replace("_", " ").title(), men, 1000, men + 1000] for region in REGIONS]
    return workbook(
        [f"{title}. {period}"],
        *([note] for note in notes),
        [],
        ["Regional", *sexes, "Total"],
        *rows,
        ["Total", 6 * men + slip, 6000, 6 * men + 6000],
    )


def zipped(members):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return file.getvalue()
