"""Flows, durations and other custody: national figures only, and none that is in doubt."""

import csv
import io
import re

import pytest

from prisonpop_etl.reading.files import read_file
from prisonpop_etl.reading.further.bands import bands_of
from prisonpop_etl.reading.further.stretches import stretch_in
from tests.support import SHARED, needs_shared

HELD = """Población intramural, marzo de 2019
Situación jurídica;Hombres;Mujeres;Total
Sindicados;28.000;2.000;30.000
Condenados;65.000;5.000;70.000
Total;93.000;7.000;100.000
"""
BY_SEX = "Sexo;Personas\nHombres;3.600\nMujeres;400\nTotal;4.000\n"
BANDS = "Rango;Personas\n0 a 5;15.000\n6 a 10;9.000\nMás de 11;6.000\nTotal;30.000\n"


def further(text):
    reading = read_file(f"{HELD}\n{text}".encode())
    figures = {f"{o.key.month:%Y-%m} {o.key.describe()}": o.value for o in reading.further}
    assert {o.value for o in reading.observations if o.key.describe() == "total"} == {100_000}
    return figures, [f.what for f in reading.findings if str(f.code) == "further_left_out"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"Ingresos del mes\n{BY_SEX}", {"2019-03 admissions": 4000}),
        (f"Salidas, enero a marzo de 2019\n{BY_SEX}", {"2019-03 releases over 3 months": 4000}),
        (f"PPL con vigilancia electrónica\n{BY_SEX}", {"2019-03 electronic_monitoring": 4000}),
        (
            "Salidas por motivo\nMotivo;PPL\nPena cumplida;2.000\nDomiciliaria;1.500\nTotal;3.500",
            {"2019-03 releases": 3500},
        ),
        (
            "Ingresos 2019\nMes;Ingresos\nEnero;3.000\nFebrero;3.100\nMarzo;-\nTotal;6.100",
            {"2019-01 admissions": 3000, "2019-02 admissions": 3100},
        ),
        (
            "Ingresos de internos\nAño;Ingresos\n2017;36.000\n2018;37.000\n2019;9.000",
            {
                "2017-12 admissions over 12 months": 36_000,
                "2018-12 admissions over 12 months": 37_000,
            },
        ),
        (
            "PPL a cargo del INPEC\nUbicación;PPL\nIntramural;100.000\n"
            "Detención domiciliaria;20.000\nPrisión domiciliaria;30.000\nTotal;150.000",
            {"2019-03 house_arrest": 50_000},
        ),
        (
            "PPL en estaciones de policía y URI\nLugar;PPL\nEstaciones de policía;9.000\nURI;800",
            {"2019-03 police_custody": 9800},
        ),
        (
            f"Sindicados por meses de detención\n{BANDS}",
            {
                "2019-03 pretrial remand_time": 30_000,
                "2019-03 pretrial remand_time from 0 months": 15_000,
                "2019-03 pretrial remand_time from 6 months": 9000,
                "2019-03 pretrial remand_time from 11 months": 6000,
            },
        ),
    ],
)
def test_a_national_figure_is_read(text, expected):
    assert further(text) == (expected, [])


@pytest.mark.parametrize(
    "title",
    [
        "Ingresos a domiciliaria",
        "Extranjeros en domiciliaria",
        "Ingreso de visitantes",
        "Población en prisión domiciliaria",
        "Ingresos de la Regional Norte",
    ],
)
def test_a_look_alike_gives_nothing(title):
    assert further(f"{title}\n{BY_SEX}") == ({}, [])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"Ingresos del mes\n{BY_SEX.replace('400', '500')}", "add up to 4,100"),
        (f"Ingresos acumulados\n{BY_SEX}", "how many months"),
        (f"Domiciliarias zutanas\n{BY_SEX}", "'zutanas'"),
        ("Ingresos del mes\nSexo;Valor\nHombres;900.000\nMujeres;100.000", "1000.0% of the people"),
        (f"Condenados por años de condena\n{BANDS}", "counts 30,000 people"),
        (f"Sindicados por meses de detención\n{BANDS.replace('6 a', '8 a')}", "bands"),
    ],
)
def test_a_table_in_doubt_is_named_and_left_out(text, cause):
    figures, [finding] = further(text)
    assert (figures, cause in finding) == ({}, True)


@pytest.mark.parametrize(
    ("labels", "unit", "expected"),
    [
        (["0 a 5", "6 a 10", "Más de 11"], 12, [(0, 71), (72, 131), (132, None)]),
        (["0-6", "6-12", "más de 12"], 1, [(0, 6), (7, 12), (13, None)]),
        (["Menos de 6 meses", "6 a 11 meses", "1 año o más"], 1, [(0, 5), (6, 11), (12, None)]),
        (
            ["Hasta 2 años", "Más de 2 a 5 años", "Más de 5 años"],
            12,
            [(0, 24), (25, 60), (61, None)],
        ),
    ],
)
def test_bands_become_months(labels, unit, expected):
    assert list(bands_of(labels, unit).values()) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Primer semestre de 2013", (2013, (1, 6))),
        ("Trimestre III", (None, (7, 9))),
        ("del 1 de enero al 31 de octubre de 2014", (2014, (1, 10))),
        ("enero y junio de 2014", None),
        ("del 15 de enero al 31 de marzo", None),
    ],
)
def test_stretches_of_months(text, expected):
    assert stretch_in(text) == expected


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("persons,12,,,5", "span is for"),
        ("admissions,,0,5,5", "months_from and months_to are for"),
        ("remand_time,,6,5,5", "above months_to"),
    ],
)
def test_a_faulty_extent_is_refused_by_its_line(row, cause):
    text = f"month,measure,span,months_from,months_to,value\n2019-03,{row}"
    assert cause in read_file(text.encode()).errors[0]


@needs_shared
@pytest.mark.parametrize("path", sorted(SHARED.glob("reports/long/files/*")), ids=lambda p: p.name)
def test_each_long_report_gives_exactly_its_further_figures(prisonpop, path):
    def first_month(row):
        number = re.search(r"\d+", row["band"])
        return (
            str(int(number[0]) * (1 if row["measure"] == "remand_time" else 12)) if number else ""
        )

    with (path.parent.parent / f"expected_further/{path.name}.csv").open(encoding="utf-8") as file:
        expected = [
            (r["month"], r["measure"], first_month(r), r["value"]) for r in csv.DictReader(file)
        ]
    rows = csv.DictReader(io.StringIO(prisonpop("inspect", path, "--csv", "--all")[1]))
    found = [(r["month"], r["measure"], r["months_from"], r["value"]) for r in rows]
    assert sorted(
        row for row in found if row[1] not in ("persons", "charges", "capacity")
    ) == sorted(expected)


def test_a_cell_that_cannot_be_read_is_named():
    figures, [warning] = further("Ingresos 2019\nMes;Ingresos\nEnero;#REF!\nFebrero;3.100")
    assert (figures, "cannot be read" in warning) == ({"2019-02 admissions": 3100}, True)
