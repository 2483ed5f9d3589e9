"""Workbook, CSV, HTML and ZIP layouts that the random generator does not reach."""

from datetime import date

from .figures import FOUR_BANDS, Cube
from .grid import LEFT, UP, side_by_side
from .pdf import Look, to_pdf
from .pivot import Layout, pivot
from .sample import CUT_OFF, MONTH, TITLE, designed, tabulate
from .spreadsheets import html_table, to_csv, to_html, to_ods, to_xls, to_xlsx, to_zip
from .wording import OFFENCES, Words

CASES = {}
HEADER = [[line] for line in TITLE]
PLAIN = Words()


def months_of(cube: Cube, *months: date) -> Cube:
    return Cube({key: value for key, value in cube.cells.items() if key.month in months})


@designed(CASES, "csv")
def tidy_long(census):
    """One shuffled record a figure, with numeric months and a column naming the population."""
    series = census.cube("period", "region", "sex", "legal_status")
    cube = months_of(series, date(2022, 8, 1), MONTH)
    rows = [
        [k.month.year, k.month.month, PLAIN.label("region", k.region), PLAIN[population],
         PLAIN[k.sex], PLAIN[k.legal_status], value]
        for population, part in ({"intramural": cube} | cube.look_alikes).items()
        for k, value in part.cells.items()
    ]  # fmt: skip
    census.rng.shuffle(rows)
    head = ["anio", "mes", "regional", "tipo_poblacion", "sexo", "situacion_juridica", "cantidad"]
    return to_csv([head, *rows], ",", "utf-8-sig"), [cube]


@designed(CASES, "zip")
def mixed_archive(census):
    """A workbook, a CSV and a PDF in folders, among a decoy, a read-me and macOS litter."""
    regions, by_region = tabulate(census, "region", "legal_status sex")
    ages, by_age = tabulate(census, "age", "sex")
    offences, by_offence = tabulate(census, "offence", above=["Delitos, PPL intramural", CUT_OFF])
    home = pivot(regions.look_alikes["home"], Layout(("region",), ("sex",)))
    home.above = ["Población en domiciliaria", CUT_OFF]
    files = {
        "boletín/LEEME.txt": "Anexos del boletín mensual. Cifras simuladas.",
        "boletín/anexo 1.xls": to_xls({"Hoja1": home.block()}),
        "boletín/anexo 2.xlsx": to_xlsx({"Hoja1": by_region.block()}),
        "boletín/planos/anexo 3.csv": to_csv(by_age.block(), ";", "cp1252"),
        "boletín/anexo 4.pdf": to_pdf(Look(), by_offence),
        "__MACOSX/boletín/._anexo 2.xlsx": b"\x00\x05\x16\x07" + bytes(60),
    }
    return to_zip(files), [regions, ages, offences]


@designed(CASES, "txt")
def database_export(census):
    """UTF-16 with tabs, column names such as SIND_HOM, and the date in every record."""
    plain = {"totals_down": None, "totals_across": None, "labels": "repeated"}
    cube, table = tabulate(
        census, "region code name", "legal_status sex", extras=("capacity",), **plain
    )
    head = (
        "FECHA_CORTE NOM_REGIONAL COD_ERON NOM_ERON CAPACIDAD SIND_HOM SIND_MUJ COND_HOM COND_MUJ"
    )
    rows = [["2022-09-30 00:00:00", *row, sum(row[4:])] for row in table.rows[table.head :]]
    return to_csv([[*head.split(), "TOTAL_INTRAMURAL"], *rows], "\t", "utf-16"), [cube]


@designed(CASES, "xls")
def initials_with_legend(census):
    """Sex as M and F, so that M is not Mujeres; a row numbering the columns; spacer columns."""
    cube, table = tabulate(census, "region", "legal_status sex", words=Words(male="M", female="F"))
    table.rows.insert(table.head, [f"({n})" for n in range(1, len(table.rows[0]) + 1)])
    table.rows = [[row[0], None, *row[1:4], None, *row[4:7], None, *row[7:]] for row in table.rows]
    table.below = ["M: masculino. F: femenino."]
    return to_xls({"Hoja1": table.block()}), [cube]


@designed(CASES, "xlsx")
def age_limits_in_two_columns(census):
    """Each band is two numbers, under Desde and Hasta."""
    cube, table = tabulate(census, "age", "sex")
    limits = [[band.first, band.last or "y más"] for band in census.bands] + [["Total", LEFT]]
    head = [["Edad (años)", LEFT, *table.rows[0][1:]], ["Desde", "Hasta", UP, UP, UP]]
    body = [limit + row[1:] for limit, row in zip(limits, table.rows[1:], strict=True)]
    return to_xlsx({"Edad": HEADER + head + body}), [cube]


@designed(CASES, "ods")
def list_folded_in_two(census):
    """One list of establishments in two touching halves, with one title and one total."""
    cube, table = tabulate(census, "region code name", "sex", labels="repeated", subtotals=False)
    head, *body = table.rows
    half = len(body) // 2
    rows = side_by_side([[head, *body[:half]], [head, *body[half:]]], gap=0)
    return to_ods({"Listado": HEADER + rows}), [cube]


@designed(CASES, "xlsx")
def controlled_form(census):
    """The cut-off is three numbers in boxes; the form's own date and a print date are cells too."""
    cube, table = tabulate(census, "region", "sex", extras=("capacity", "crowding"))
    form = [
        ["Formato de reporte de población intramural", LEFT, LEFT, "Versión", 3],
        [UP, UP, UP, "Formato vigente desde", date(2018, 5, 31)],
        ["Fecha de corte", "Día", "Mes", "Año"],
        [UP, 30, 9, 2022],
        [],
    ]
    foot = [[], ["Fecha de impresión", date(2022, 10, 31)]]
    return to_xlsx({"Formato": form + table.rows + foot}), [cube]


@designed(CASES, "xls")
def sheet_for_each_month(census):
    """The title gives only the year and the sheet name only the month."""
    months = {"JUL": date(2022, 7, 1), "AGO": date(2022, 8, 1), "SEPT": MONTH}
    cube = months_of(census.cube("period", "region", "sex"), *months.values())
    above = ["Población intramural al cierre del mes - Vigencia 2022"]
    sheets = {
        name: pivot(
            cube, Layout(("region",), ("sex",), fixed={"period": month}), above=above
        ).block()
        for name, month in months.items()
    }
    return to_xls(sheets), [cube]


@designed(CASES, "xlsx")
def year_on_year(census):
    """Two dates as date cells over the columns, then absolute and relative changes."""
    cube = months_of(census.cube("period", "region"), date(2021, 9, 1), MONTH)
    rows = [
        ["Comparativo anual de la población intramural"],
        ["Regional", "Población", LEFT, "Variación", LEFT],
        [UP, date(2021, 9, 30), date(2022, 9, 30), "Absoluta", "Relativa"],
    ]
    for label, then, now in pivot(cube, Layout(("region",), ("period",))).rows[1:]:
        rows.append([label, then, now, now - then, now / then - 1])
    return to_xlsx({"Comparativo": rows}), [cube]


@designed(CASES, "ods")
def offences_under_code_titles(census):
    """Offences with article numbers, under the Penal Code's titles, which carry subtotals."""
    cube = census.cube("offence", "sex")
    titles = {
        "la vida y la integridad personal": ("103", "104A", "111"),
        "la libertad individual y otras garantías": ("165", "168", "169", "180", "188D"),
        "la libertad, integridad y formación sexuales": ("205", "206", "208", "209"),
        "el patrimonio económico": ("239", "244", "246"),
        "la seguridad pública": ("340", "365", "366"),
    }
    listed = {"other", *(article for articles in titles.values() for article in articles)}
    cube = Cube({key: value for key, value in cube.cells.items() if key.offence in listed})

    def figures(*articles):
        sexes = ("male", "female", None)
        return [sum(cube.at(offence=article, sex=sex) for article in articles) for sex in sexes]

    rows = [["Delitos de la población intramural"], [CUT_OFF]]
    rows.append(["Artículo", "Conducta", "Hombres", "Mujeres", "Total"])
    for title, articles in titles.items():
        if present := [article for article in articles if article in cube.members("offence")]:
            rows.append([f"DELITOS CONTRA {title.upper()}", LEFT, *figures(*present)])
            rows += [[int(a) if a.isdigit() else a, OFFENCES[a], *figures(a)] for a in present]
    rows += [["OTROS DELITOS", LEFT, *figures("other")], ["TOTAL", LEFT, *figures(None)]]
    return to_ods({"Delitos": rows}), [cube]


@designed(CASES, "xlsx")
def pyramid(census):
    """Age labels in the middle, oldest first, with men to their left and women to their right."""
    cube, table = tabulate(census, "age", "sex", totals_across=None)
    head, *body, total = ([men, label, women] for label, men, women in table.rows)
    return to_xlsx({"Pirámide": [*HEADER, head, *reversed(body), total]}), [cube]


@designed(CASES, "xls")
def fact_sheet(census):
    """Labels and values with no heading row: each population is split by sex, then by status."""
    cubes = [census.cube("sex", capacity=True), census.cube("legal_status")]
    rows = [["Ficha de indicadores"], [CUT_OFF], [], ["Establecimientos", len(census.capacity)]]
    rows.append(["Capacidad intramural", cubes[0].at(measure="capacity")])
    whole = census.cube("sex", "legal_status")
    for name, part in (("intramural", whole), ("en domiciliaria", whole.look_alikes["home"])):
        rows.append([f"Población {name}", part.at()])
        for dimension in ("sex", "legal_status"):
            rows += [[f"   {PLAIN[m]}", part.at(**{dimension: m})] for m in part.members(dimension)]
    return to_xls({"Ficha": rows}), cubes


@designed(CASES, "xlsx")
def uncrossed_breakdowns(census):
    """Sex, status and four age bands side by side, each adding up to the one total."""
    census.bands = FOUR_BANDS
    cubes, blocks = [], []
    for dimension in ("sex", "legal_status", "age"):
        cube, table = tabulate(census, "region", dimension)
        banner = [f"Por {PLAIN[dimension].lower()}", *[LEFT] * (len(table.rows[0]) - 3)]
        cubes.append(cube)
        blocks.append([banner, *(row[1:-1] for row in table.rows)])
    stub = [["Regional", "Total"], [UP, UP], *([row[0], row[-1]] for row in table.rows[1:])]
    return to_xlsx({"Resumen": HEADER + side_by_side([stub, *blocks], gap=0)}), cubes


@designed(CASES, "xlsx")
def excel_pivot_table(census):
    """A pivot table as Excel leaves it: the population and the month are page filters."""
    cube, table = tabulate(
        census, "region legal_status", "sex", labels="outline", totals_down="first"
    )
    _, total, *body = table.rows
    rows = [
        ["UBICACION", "INTRAMURAL"],
        ["PERIODO", 202209],
        [],
        ["Suma de INTERNOS", "Etiquetas de columna"],
        ["Etiquetas de fila", "FEMENINO", "MASCULINO", "Total general"],
    ]
    for label, men, women, both in (*body, ["Total general", *total[1:]]):
        rows.append([label.strip().upper(), women, men, both])
    return to_xlsx({"Hoja4": rows}), [cube]


@designed(CASES, "xls")
def portal_page(census):
    """HTML in a layout table, with a caption, entities, unclosed cells and footnote marks."""
    cube, table = tabulate(census, "region", "sex legal_status")
    inner = html_table(table.printed().rows, table.head).replace("</td>", "")
    inner = inner.replace("Norte", "Norte<sup>1</sup>").replace("Viejo Caldas", "Viejo<br>Caldas")
    figure = table.printed().rows[table.head][1]
    inner = inner.replace(f">{figure}<", f"><b>{figure}</b><sup>2</sup><")
    caption = "<caption>Poblaci&oacute;n intramural &ndash; septiembre de 2022</caption>"
    body = (
        "<script>var fila = '<tr><td>Central<td>999';</script><table><tr><td>"
        "<a href='#'>Domiciliaria</a><br><a href='#'>Vigilancia electr&oacute;nica</a></td><td>"
        f"{inner.replace('>', '>' + caption, 1)}<p>1 Incluye San Andr&eacute;s. 2 Provisional.</p>"
        "</td></tr><tr><td colspan=2>Visitas: 48.211. Hoy es 18/10/2022</td></tr></table>"
    )
    return to_html(body, "iso-8859-1"), [cube]


@designed(CASES, "ods")
def bands_within_bands(census):
    """Eleven bands under named wider ones, whose rows are subtotals without saying so."""
    cube = census.cube("age", "sex")
    rows = [["Ciclo de vida", "Hombres", "Mujeres"]]
    names = ("Jóvenes", "Adultos", "Adultos maduros", "Adultos mayores")
    for name, wide in zip(names, FOUR_BANDS, strict=True):
        for band in (wide, *filter(wide.contains, census.bands)):
            label = PLAIN.label("age", band)
            figures = [cube.at(age=band, sex=sex) for sex in ("male", "female")]
            rows.append([f"{name} ({label})" if band is wide else f"   {label}", *figures])
    return to_ods({"Edades": HEADER + rows}), [cube]
