"""Writes the simulated reports as files, with the same bytes every time."""

import io
import math
from datetime import date, datetime
from pathlib import Path

from reportlab import platypus
from reportlab.lib.pagesizes import A4, landscape
from reportlab.lib.styles import getSampleStyleSheet
from xlsxwriter import Workbook

from prisonpop_etl.demo.further_tables import further_tables
from prisonpop_etl.demo.printed_tables import (
    NOTICE,
    PrintedTable,
    historical_series,
    month_name,
    monthly_tables,
)
from prisonpop_etl.demo.world import FIRST_REPORT, MONTHS, REGIONS, World
from prisonpop_etl.domain.months import month_range
from prisonpop_etl.storage.disk import write_atomically

_NEVER_PUBLISHED = date(2015, 10, 1)


def write_files(world: World, folder: Path, last_month: date = MONTHS[-1]) -> None:
    """A file that is already there is left alone."""

    def is_wanted(name: str) -> bool:
        return not (folder / name).exists()

    folder.mkdir(parents=True, exist_ok=True)
    if is_wanted(name := "Serie histórica.xlsx"):
        write_atomically(folder / name, _workbook([historical_series(world)]))
    if is_wanted(name := "Proyecciones de población.xlsx"):
        write_atomically(folder / name, _workbook([_residents()]))
    if is_wanted(name := "Indicadores regionales.csv"):
        write_atomically(folder / name, _indicators())
    if is_wanted(name := "Movimiento y custodia.xlsx"):
        write_atomically(folder / name, _workbook(further_tables(world, last_month)))
    for month in month_range(FIRST_REPORT, last_month):
        dated = f"{month_name(month)} {month.year}"
        if month != _NEVER_PUBLISHED and is_wanted(name := f"Estadísticas {dated}.xlsx"):
            write_atomically(folder / name, _workbook(monthly_tables(world, month)))
        if month.month == 12 and month.year % 2 and is_wanted(name := f"Informe {dated}.pdf"):
            write_atomically(
                folder / name, _pdf(monthly_tables(world, month), is_ruled=month.year < 2019)
            )


def _residents() -> PrintedTable:
    """Each cohort is born a little larger or smaller than the last, and thins out with age."""

    def alive(year: int, age: int, is_female: bool) -> int:
        births = 450_000 * math.exp(-(((year - age - 1998) / 52) ** 2))
        return round(births * math.exp(-((age / (86 if is_female else 81)) ** 5)) + 50)

    cells = [(sex, age) for sex in ("Hombres", "Mujeres") for age in range(101)]
    headings = ["DPNOM", "AÑO", "ÁREA GEOGRÁFICA", *(f"{sex}_{age}" for sex, age in cells)]
    rows: list[list[str | int]] = [
        ["Nacional", year, "Total", *(alive(year, age, sex == "Mujeres") for sex, age in cells)]
        for year in range(1985, 2051)
    ]
    return PrintedTable(
        "Nacional", ["Proyecciones de población", "Actualización: enero de 2025"], [headings], rows
    )


def _indicators() -> bytes:
    lines = [f"# {NOTICE}", "year,region,indicator,value"]
    for number, region in enumerate(REGIONS, start=1):
        for year in range(2010, 2051):
            residents = round(3e6 * (7 - number) ** 0.8 * (1 + 0.002 * number) ** (year - 2010))
            lines.append(f"{year},{region},residents,{residents}")
            if year < 2025:
                share = 0.05 + 0.008 * math.sin(year / 2 + number)
                lines.append(f"{year},{region},unemployed,{residents * share:.0f}")
    return "\n".join(lines).encode()


def _workbook(tables: list[PrintedTable]) -> bytes:
    file = io.BytesIO()
    with Workbook(file, {"in_memory": True, "strings_to_numbers": True}) as workbook:
        workbook.set_properties({"created": datetime(2025, 1, 1)})
        for table in tables:
            sheet = workbook.add_worksheet(table.sheet)
            lines = [[NOTICE], *([line] for line in table.title), [], *table.headings, *table.rows]
            for number, line in enumerate(lines):
                sheet.write_row(number, 0, line)
    return file.getvalue()


def _pdf(tables: list[PrintedTable], is_ruled: bool) -> bytes:
    styles, file = getSampleStyleSheet(), io.BytesIO()
    story: list[platypus.Flowable] = [platypus.Paragraph(NOTICE, styles["Title"])]
    for number, table in enumerate(tables, start=1):
        rows = [
            [f"{c:,}".replace(",", ".") if isinstance(c, int) else c for c in row]
            for row in table.rows
        ]
        figures_from = sum(isinstance(cell, str) for cell in table.rows[0])
        style = platypus.TableStyle(
            [("FONTSIZE", (0, 0), (-1, -1), 5.5), ("ALIGN", (figures_from, 0), (-1, -1), "RIGHT")]
        )
        style.add("LEFTPADDING", (0, 0), (-1, -1), 2)
        style.add("RIGHTPADDING", (0, 0), (-1, -1), 2)
        if is_ruled:
            style.add("GRID", (0, 0), (-1, -1), 0.3, "grey")
        else:
            style.add("LEFTPADDING", (0, 0), (-1, -1), 8)
        story += [
            platypus.Paragraph(f"Tabla {number}. {'. '.join(table.title)}", styles["Heading4"]),
            platypus.Table([*table.headings, *rows], style=style, repeatRows=len(table.headings)),
            platypus.PageBreak(),
        ]
    width, height = landscape(A4)
    platypus.SimpleDocTemplate(file, pagesize=(1.25 * width, height), invariant=True).build(story)
    return file.getvalue()
