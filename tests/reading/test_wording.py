"""Ways of wording one table that must change nothing, and titles that make it another."""

import pytest

from prisonpop_etl.reading.files import read_file
from prisonpop_etl.reading.vocabulary import vocabulary_in
from tests.reading.layouts.grid import Table
from tests.reading.layouts.pdf import Document, Look, to_pdf
from tests.reading.test_report import FIGURES, REPORT, TABLE, finest
from tests.support import COLOMBIA


def reworded(*pairs):
    text = REPORT
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        text = text.replace(old, new)
    return text.encode()


@pytest.mark.parametrize(
    "content",
    [
        reworded("ados", "ado(a)s"),
        reworded("ados", "ados/as"),
        reworded("Sindicados", "Imputados¹") + "¹ Incluye Ley 600 y Ley 906.".encode(),
        reworded("Hombres", "Internos", "Mujeres", "Internas"),
        reworded("Hombres", "totalHombres", "Mujeres", "totalMujeres"),
        reworded("Situación jurídica", "situaci_n_jur_dica"),
        reworded("Corte: 31 de marzo de 2019", "Vigencia 2019 - mes de marzo"),
        reworded("Población", "Parte numérico: población"),
        reworded("intramural", "intramural (Ley 1709 del 20 de enero de 2014)"),
        reworded("Población", "ERE: Establecimiento de Reclusión Especial\nPoblación"),
    ],
)
def test_wording_changes_nothing(content):
    assert finest(read_file(content)) == FIGURES


def test_eron_beside_other_populations_is_the_people_held_inside():
    table = "Ubicación;Hombres;Mujeres\nERON;900;70\nDomiciliaria;400;30\nTotal;1300;100\n"
    reading = read_file(f"Población a cargo del INPEC, marzo de 2019\n{table}".encode())
    assert sorted(finest(reading).values()) == [70, 900]


@pytest.mark.parametrize(
    "title",
    [
        "Población con control y vigilancia\nelectrónica",
        "Requisas practicadas en los ERON",
        "Altas registradas en los ERON",
    ],
)
def test_a_table_of_something_else_gives_nothing(title):
    table = "Regional;Hombres;Mujeres\nCentral;900;70\nNorte;400;30\n"
    assert read_file(f"{title}\nMarzo de 2019\n{table}".encode()).observations == []


def test_subtotals_by_department_are_passed_over():
    rows = ["Meta;130;CPOMS Acacías;10", "Total Meta;;;10", "Huila;139;CPMS Neiva;20"]
    rows += [";142;EPMSC Pitalito;5", "Total Huila;;;25", "Total;;;35"]
    head = "Población intramural, marzo de 2019\nDepartamento;Código;Establecimiento;Población\n"
    found = finest(read_file((head + "\n".join(rows)).encode()))
    assert {k.establishment: n for k, n in found.items()} == {"130": 10, "139": 20, "142": 5}


@pytest.mark.parametrize("columns", [1, 2])
def test_a_paragraph_above_a_title_is_no_part_of_it(columns):
    prose = (
        "Desde el 20 de enero de 2014 el Instituto publica aparte las cifras de quienes están en "
        "domiciliaria, que no se cuentan en el cuadro que se presenta a continuación:"
    )
    rows = [line.split(";") for line in TABLE.splitlines()]
    table = Table(rows, 1, 1, ["Población intramural, marzo de 2019"])
    assert finest(read_file(to_pdf(Look(columns=columns), prose, table))) == FIGURES


def test_a_section_heading_holds_for_its_tables_and_no_further():
    document = Document(Look())
    ages = [["Edad", "Población"], ["18 a 29", "40"], ["30 y más", "60"]]
    for heading, tables in (("Regional Norte", [TABLE, ages]), ("Resumen general", [ages])):
        document.paragraph(heading, size=14, bold=True)
        for table in tables:
            rows = [line.split(";") for line in TABLE.splitlines()] if table is TABLE else table
            title = "Población intramural, " + (
                "marzo de 2019" if table is TABLE else "mayo de 2019"
            )
            document.table(Table(rows, 1, 1, [title]))
    found = finest(read_file(document.finish()))
    assert {(k.region, bool(k.band)) for k in found} == {
        ("norte", False),
        ("norte", True),
        (None, True),
    }


def test_a_sheets_heading_is_not_forgotten_at_its_second_table():
    second = "\nPoblación intramural por edad\nEdad;Población\n18 a 29;40.000\n30 y más;67.000\n"
    reading = read_file(f"Regional Norte\n{REPORT}{second}".encode())
    assert {found.key.region for found in reading.observations} == {"norte"}


@pytest.mark.parametrize(
    ("label", "article"),
    [("Hurto (art. 239 C.P.)", "239"), ("Hurto 1/", "239"), ("Armas (art. 365 y 366)", None)],
)
def test_citations_and_marks_in_an_offences_label(label, article):
    assert vocabulary_in(None, COLOMBIA).offences.article(label) == article


def test_a_closing_subtotal_names_the_region_of_the_rows_above_it():
    rows = "EPMSC Leticia;101;10\nSuma Central;;10\nCPMS El Bordo;204;7\nSuma Occidente;;7\n"
    head = "Población intramural, marzo de 2019\nEstablecimiento;Código;Población\n"
    found = finest(read_file((head + rows).encode()))
    assert {k.establishment: k.region for k in found} == {"101": "central", "204": "occidente"}


def test_a_count_that_looks_like_a_year_is_a_count():
    rows = "2025,Junio,Hurto,12980\n2025,Junio,Homicidio,2028\n2025,Junio,Estafa,81\n"
    found = finest(read_file(f"a_o,mes,delito,n_mero_de_delitos\n{rows}".encode()))
    assert {(f"{k.month:%Y-%m}", n) for k, n in found.items()} == {
        ("2025-06", n) for n in (12980, 2028, 81)
    }


@pytest.mark.parametrize(("theft", "is_read"), [(90_000, True), (9000, False)])
def test_charges_under_a_doubtful_title_are_read_if_they_outnumber_the_people(theft, is_read):
    charges = f"Delito;Cantidad\nHurto;{theft}\nOtros delitos;60000\n"
    reading = read_file(f"{REPORT}\nDelitos de la población intramural zutana\n{charges}".encode())
    assert any(found.key.offence for found in reading.observations) == is_read
    assert any("zutana" in finding.message for finding in reading.findings)


@pytest.mark.parametrize(
    ("title", "note"),
    [
        ("Población intramural", "Nota: solo condenados."),
        ("Población intramural", "No incluye sindicados."),
        ("Población intramural", "Fuente: Dirección Regional Norte"),
        ("Población intramural", "Nota: las cifras corresponden al 28 de febrero."),
        ("Población intramural por narcotráfico", ""),
        ("Población intramural, regionales Norte y Oriente", ""),
        ("Población intramural en el mismo mes del año anterior", ""),
    ],
)
def test_a_table_that_may_be_of_only_some_needs_another_to_confirm_it(title, note):
    table = "Sexo;Población\nHombres;900\nMujeres;70\n"
    reading = read_file(f"{title}\nMarzo de 2019\n{table}{note}".encode())
    assert (reading.observations, reading.status) == ([], "refused")


def test_internas_in_a_title_are_women():
    reading = read_file(b"Internas en ERON, marzo de 2019\nRegional;Total\nCentral;9\nNorte;7\n")
    assert {found.key.sex for found in reading.observations} == {"female"}


def test_the_total_of_an_offence_table_is_of_charges_whatever_its_headings_say():
    rows = (
        "Delito;PPL sindicada;PPL condenada;Total delitos\nHurto;4;6;10\nOtros;1;2;3\nTotal;5;8;13"
    )
    reading = read_file(f"Población intramural, marzo de 2019\n{rows}".encode())
    assert {found.key.measure for found in reading.observations} == {"charges"}
