"""Traps, where the obvious reading gives a wrong number.

`expected` is what a sound table in the same file holds, and is often empty.
"""

from datetime import date

from .figures import Cube
from .grid import Table, stacked
from .pdf import Look, to_pdf
from .pivot import Layout, pivot
from .sample import CUT_OFF, TITLE, designed, tabulate
from .spreadsheets import to_csv, to_ods, to_xls, to_xlsx
from .wording import PROSE

CASES = {}


def _rewritten(table: Table, rewrite) -> Table:
    for row in table.rows[table.head :]:
        row[table.stub :] = map(rewrite, row[table.stub :])
    return table


def _other_people(census, above, below=()) -> Table:
    cube = census.cube("region", "sex").look_alikes["tagged"]
    return pivot(cube, Layout(("region",), ("sex",)), above=above, below=below)


@designed(CASES, "xlsx")
def cell_off_its_totals(census):
    """One age cell is 90 too high. The table of regions below it is sound."""
    ages, by_age = tabulate(census, "age", "sex")
    regions, by_region = tabulate(census, "region", "legal_status")
    by_age.rows[4][1] += 90
    return to_xlsx({"Hoja1": stacked([by_age.block(), by_region.block()])}), [regions], [ages]


@designed(CASES, "pdf")
def errors_that_cancel_in_the_row(census):
    """Men and women are swapped in one region: its total holds, those of the columns do not."""
    cube, table = tabulate(census, "region", "sex")
    table.rows[3][1:3] = table.rows[3][2:0:-1]
    return to_pdf(Look(), table), [], [cube]


@designed(CASES, "xls")
def in_thousands(census):
    """Whole thousands, as only a line under the title says, with no total to give it away."""
    above = [*TITLE, "(Cifras en miles)"]
    _, table = tabulate(
        census, "region", "legal_status", above, totals_down=None, totals_across=None
    )
    return to_xls({"Hoja1": _rewritten(table, lambda n: round(n / 1000)).block()}), []


@designed(CASES, "csv")
def percentages_only(census):
    """Whole percentages without a sign, which add up to their totals of 100."""
    above = ["Distribución porcentual de la población intramural", CUT_OFF]
    _, table = tabulate(census, "region", "legal_status", above, totals_down=None)
    for row in table.rows[1:]:
        share = round(100 * row[1] / row[3])
        row[1:] = share, 100 - share, 100
    return to_csv(table.block()), []


@designed(CASES, "ods")
def contradictory_dates(census):
    """The title says August and the cut-off line says September."""
    _, table = tabulate(census, "region", "sex", ["Población intramural, agosto de 2022", CUT_OFF])
    return to_ods({"Hoja1": table.block()}), []


@designed(CASES, "pdf")
def print_date_only(census):
    """The only date is that of printing, so the month is unknown."""
    _, table = tabulate(census, "region", "sex", TITLE[:1])
    return to_pdf(Look(footer="Impreso el 31/10/2022"), table), []


@designed(CASES, "xlsx")
def differences(census):
    """Changes since the month before, all positive and adding up like a population."""
    above = ["Variación absoluta de la población intramural frente al mes anterior", CUT_OFF]
    return to_xlsx({"Hoja1": _other_people(census, above).block()}), []


@designed(CASES, "xls")
def yearly_averages(census):
    """A real series, in which each year ends with its average; then a table of averages alone."""
    cube, table = tabulate(census, "year month", "sex", TITLE[:1], labels="repeated")
    rows, averages = table.rows[:1], [["Año", *table.rows[0][2:]]]
    for year in cube.members("year"):
        months = [row for row in table.rows if row[0] == year]
        men, women = (sum(row[c] for row in months) // len(months) for c in (2, 3))
        rows += [*months, [year, "Promedio", men, women, men + women]]
        averages.append([year, men, women, men + women])
    title = ["Población intramural, promedio anual. Actualizado a septiembre de 2022"]
    return to_xls({"Serie": [table.above, *rows], "Anual": [title, *averages]}), [cube]


@designed(CASES, "pdf")
def population_in_a_footnote(census):
    """Only a footnote says that these people are under house arrest."""
    above = ["Población privada de la libertad por sexo y regional*", CUT_OFF]
    below = ["Fuente: INPEC", "* Corresponde a personas en detención o prisión domiciliaria."]
    return to_pdf(Look("horizontal"), PROSE, _other_people(census, above, below)), []


@designed(CASES, "xlsx")
def flows_and_subgroups(census):
    """Admissions, releases and parts of the intramural population, each shaped like the whole."""
    titles = (
        "Ingresos a establecimientos de reclusión durante el mes",
        "Población intramural que salió en libertad",
        "Población intramural reincidente",
        "Población intramural afrocolombiana",
        "Población intramural vinculada a trabajo, estudio y enseñanza",
    )
    blocks = [_other_people(census, [title, CUT_OFF]).block() for title in titles]
    return to_xlsx({f"Cuadro {n}": block for n, block in enumerate(blocks, start=1)}), []


@designed(CASES, "ods")
def total_of_a_selection(census):
    """The five largest establishments, whose total is neither national nor regional."""
    above = ["Los cinco establecimientos con mayor población intramural", CUT_OFF]
    cube, table = tabulate(
        census, "region code name", "sex", above, labels="repeated", totals_down=None
    )
    top = sorted(table.rows[1:], key=lambda row: -row[-1])[:5]
    table.rows[1:] = [*top, ["Total", None, None, *(sum(row[c] for row in top) for c in (3, 4, 5))]]
    cells = {k: n for k, n in cube.cells.items() if int(k.establishment) in [r[1] for r in top]}
    return to_ods({"Hoja1": table.block()}), [], [Cube(cells, ("region", "establishment"))]


@designed(CASES, "csv")
def series_that_ends_in_forecasts(census):
    """The last three months are marked (p), which a note explains as projected."""
    cube, table = tabulate(census, "period", "sex", TITLE[:1])
    for row in table.rows[-3:]:
        row[0] += " (p)"
    table.below = ["(p) Valores proyectados, no observados."]
    observed = {key: n for key, n in cube.cells.items() if key.month < date(2022, 7, 1)}
    return to_csv(table.block()), [], [Cube(observed)]
