import io
import zipfile
from datetime import date

import openpyxl
import pytest
from reportlab.pdfgen.canvas import Canvas

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.extract import limits
from prisonpop_etl.reading.dates import find_dates
from prisonpop_etl.reading.files import read_file
from prisonpop_etl.reading.result import Accepted, Doubt
from prisonpop_etl.reading.vocabulary import vocabulary_in
from tests.support import COLOMBIA, key

TABLE = """Situación jurídica;Hombres;Mujeres;Total
Sindicados;30.000;2.000;32.000
Condenados;70.000;5.000;75.000
Total;100.000;7.000;107.000
"""
REPORT = "Población intramural\nCorte: 31 de marzo de 2019\n" + TABLE
FIGURES = {
    key("2019-03", sex=sex, legal_status=status): value
    for sex, status, value in [
        ("male", "pretrial", 30_000),
        ("female", "pretrial", 2000),
        ("male", "sentenced", 70_000),
        ("female", "sentenced", 5000),
    ]
}


def finest(reading):
    return {found.key: found.value for found in reading.observations if not found.is_total}


@pytest.mark.parametrize(
    "content",
    [
        REPORT.encode("cp1252"),
        REPORT.encode("cp850"),
        REPORT.encode("utf-16"),
        REPORT.upper().replace(";", "\t").replace(".", ",").encode(),
        REPORT.replace("\n", "\n\n").replace(".", " ").encode(),
        ("Copia de trabajo para la reunión\nImpreso el 05/04/2019\n" + REPORT).encode(),
    ],
)
def test_spelling_and_saving_change_nothing(content):
    assert finest(read_file(content)) == FIGURES


@pytest.mark.parametrize(
    "text",
    [
        "31/03/2019",
        "2019-03-31",
        "MARZO 31 DE 2019",
        "mar-19",
        "Mar./2019",
        "03/2019",
        "201903",
        "31.III.2019",
        "a 31 de marzo del año 2.019",
        "marzo de dos mil diecinueve",
        "3/31/2019",
        "2019 marzo",
    ],
)
def test_spanish_dates(text):
    [mention] = find_dates(text)[0]
    assert (mention.as_month, mention.is_print_date) == (date(2019, 3, 1), False)


@pytest.mark.parametrize(
    ("label", "article"),
    [
        ("FAB. TRAF. Y PORTE DE ARMAS DE FUEGO O MUNIC.", "365"),
        ("Fab. traf. y porte armas y munic. uso privativo FF.AA.", "366"),
        ("Fabricación, tráfico y porte de armas", None),
        ("ACCESO CARNAL VIOLENTO", "205"),
        ("Acto sexual violento", "206"),
        ("ACCESO CARNAL ABUSIVO CON MENOR DE CAT", "208"),
        ("Actos sexuales con menor de 14 años", "209"),
        ("Acceso carnal", None),
        ("Secuestro simple", "168"),
        ("SECUESTRO EXTORS.", "169"),
        ("Secuestro", None),
        ("Homicidio", "103"),
        ("Feminicidio", "104A"),
        ("HOMICIDIO EN PERSONA PROT", "135"),
        ("Demás delitos", "other"),
        ("Pesca con dinamita", None),
    ],
)
def test_near_twins_stay_apart_and_nothing_is_guessed(label, article):
    assert vocabulary_in(None, COLOMBIA).offences.article(label) == article


def test_an_unknown_offence_is_kept_and_reported_until_it_is_taught(tmp_path):
    content = b"Intramural, marzo 2019\nDelito;Total\nHurto;5\nRaponazo;3\nOtros;2\nTotal;10\n"
    reading = read_file(content)
    assert finest(reading)[key("2019-03", offence="unmapped:raponazo", measure="charges")] == 3
    assert "raponazo" in reading.findings[0].message
    (tmp_path / "offence_labels.csv").write_text("label,offence\nRaponazo,239\n")
    taught = read_file(content, vocabulary=vocabulary_in(tmp_path, COLOMBIA))
    assert finest(taught)[key("2019-03", offence="239", measure="charges")] == 8


def test_an_unknown_label_refuses_its_table_until_it_is_taught(tmp_path):
    content = REPORT.replace("Sindicados", "Encausados").encode()
    assert "'Encausados'" in read_file(content).errors[0]
    (tmp_path / "words.yml").write_text("legal_status:\n  pretrial: [encausado]\n")
    assert finest(read_file(content, vocabulary=vocabulary_in(tmp_path, COLOMBIA))) == FIGURES
    (tmp_path / "words.yml").write_text("legal_status:\n  pretial: [encausado]\n")
    with pytest.raises(UserError, match=r"words\.yml.*pretial"):
        vocabulary_in(tmp_path, COLOMBIA)


def test_a_title_that_may_narrow_the_population_is_refused():
    reading = read_file(REPORT.replace("intramural", "campesina intramural").encode())
    assert (reading.observations, "'campesina'" in reading.errors[0]) == ([], True)


def test_of_tables_that_disagree_the_outvoted_one_is_set_aside():
    by_sex = "\nPoblación intramural por sexo\nSexo;Internos\nHombres;{}\nMujeres;7.000\n"
    by_status = (
        "\nPoblación intramural por condición\nTipo;PPL\nSindicados;32.000\nCondenados;75.000\n"
    )
    reading = read_file((REPORT + by_status + by_sex.format("100.500")).encode())
    assert [type(table) for table in reading.tables] == [Accepted, Accepted, Doubt]
    assert "difference of 500" in reading.errors[0]


def test_a_protected_pdf_and_a_truncated_one_are_refused_by_cause():
    file = io.BytesIO()
    canvas = Canvas(file, encrypt="secret")
    canvas.drawString(50, 50, "text")
    canvas.save()
    assert "password" in read_file(file.getvalue()).errors[0]
    assert "truncated" in read_file(file.getvalue()[:-200]).errors[0]


def test_limits_refuse_before_the_work_is_done(monkeypatch):
    workbook, file = openpyxl.Workbook(), io.BytesIO()
    for n in range(1, 400):
        workbook.active.cell(20 * n, 20 * n, 1)
    workbook.save(file)
    assert "cells, over the limit" in read_file(file.getvalue()).errors[0]

    monkeypatch.setitem(limits.LIMITS, "bytes when unpacked", 1000)
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("a.csv", "0" * 2000)
    assert "when unpacked, over the limit" in read_file(packed.getvalue()).errors[0]
