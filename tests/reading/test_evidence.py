"""A table counts as everyone held only on evidence, and one in doubt is kept for a person."""

import pytest

from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.reading.corroboration import corroborated
from prisonpop_etl.reading.files import read_file
from prisonpop_etl.reading.result import Accepted, Passed
from tests.reading.layouts.spreadsheets import to_xlsx
from tests.reading.test_report import FIGURES, REPORT, TABLE, finest
from tests.support import COLOMBIA

BY_AGE = "Edad;Hombres;Mujeres\n18 a 29;40.000;3.000\n30 y más;60.000;4.000\n"


def sheet(text):
    return [line.split(";") for line in text.splitlines()]


def titled(title, table=BY_AGE):
    return read_file(f"{title}\nMarzo de 2019\n{table}".encode())


@pytest.mark.parametrize(
    "title", ["Resumen", "Defunciones por edad", "Tratamiento penitenciario a la población reclusa"]
)
def test_no_forbidden_word_is_needed_to_keep_a_table_out(title):
    assert titled(title).observations == []


def test_each_figure_says_on_what_evidence_it_was_accepted():
    reading = read_file(f"{REPORT}\nPoblación intramural zutana\n{BY_AGE}".encode())
    assert {bool(o.key.band): o.evidence for o in reading.observations} == {
        False: "5 sums checked; its words say that it counts the people held inside",
        True: "no totals to check; its figures agree with the table at line 3",
    }


def test_a_doubt_has_its_place_its_grid_its_best_reading_and_its_cause():
    [doubt] = titled("Población intramural zutana", TABLE).doubts
    assert (doubt.place, doubt.cause, doubt.grid[1][:2]) == (
        "line 3",
        Cause.WHOSE,
        ["Sindicados", "30.000"],
    )
    assert {o.key: o.value for o in doubt.best_reading if not o.is_total} == FIGURES


@pytest.mark.parametrize("place", ["Zutanos", None])
def test_an_unknown_word_in_a_sheets_name_narrows_its_table(place):
    assert finest(read_file(to_xlsx({place or "Hoja1": sheet(REPORT)}))) == (
        {} if place else FIGURES
    )


def test_a_list_of_contents_on_the_cover_narrows_no_table():
    contents = sheet("INPEC\nParte;Población intramural\nOtra;Internos zutanos")
    other = sheet(REPORT.replace("Población intramural", "Internos zutanos").replace("0.000", "0"))
    book = to_xlsx({"Portada": contents, "Parte": sheet(REPORT), "Otra": other})
    assert finest(read_file(book)) == FIGURES


def test_a_twin_with_other_figures_is_of_other_people():
    twin = BY_AGE.replace("40.000", "70.000").replace("3.000", "9.000")
    reading = read_file(f"{REPORT}\nPoblación zutana por edad\n{twin}".encode())
    assert [type(table) for table in reading.tables] == [Accepted, Passed]


def test_a_series_that_is_far_out_in_the_one_month_that_can_be_checked_is_all_in_doubt():
    months = [f"2018-{month:02}" for month in range(4, 13)] + ["2019-01", "2019-02", "2019-03"]
    series = "Mes;Hombres\n" + "".join(f"{month};125.000\n" for month in months)
    tables = REPORT, f"Población intramural por edad\n{BY_AGE}", f"Población intramural\n{series}"
    reading = read_file("\n".join(tables).encode())
    assert [doubt.cause for doubt in reading.doubts] == [Cause.CONFLICT]


@pytest.mark.parametrize(
    "periods", [("2018-1", "2018-2", "2019-1"), ("I-2019", "II-2019", "III-2019")]
)
def test_quarters_and_half_years_do_not_pass_for_months(periods):
    rows = "".join(f"{period};115.000\n" for period in periods)
    reading = read_file(f"Población intramural\nPeriodo;Población\n{rows}".encode())
    assert (reading.observations, periods[0] in reading.errors[0]) == ([], True)
    assert read_file(REPORT.encode(), f"Informe {periods[0]}.csv").status == "read"


def test_an_error_cell_is_never_zero():
    reading = titled("Población intramural", BY_AGE.replace("3.000", "#REF!") + "Total;100.000;\n")
    assert 0 not in finest(reading).values()
    assert "#REF!" in reading.errors[0]


@pytest.mark.parametrize(("count", "is_read"), [("500", True), ("600", False)])
def test_printed_shares_check_a_table_that_has_no_totals(count, is_read):
    rows = "Central;1000;800;25,0%\nNorte;900;600;50,0%\nOriente;440;400;10,0%\n"
    rows += f"Occidente;360;300;20,0%\nNoroeste;{count};250;100,0%\n"
    reading = titled("Población intramural", f"Regional;Población;Capacidad;Hacinamiento\n{rows}")
    assert bool(reading.observations) == is_read


def test_another_file_confirms_a_doubtful_table_without_changing_its_reading():
    doubtful = titled("Población intramural zutana")
    both = corroborated(
        {1: doubtful, 2: read_file(REPORT.encode())}, {1: "a.csv", 2: "b.csv"}, COLOMBIA
    )
    assert (both[1].status, doubtful.status) == ("read", "refused")
    assert {found.evidence for found in both[1].observations} == {"its figures agree with b.csv"}


def test_plain_words_hold_until_another_file_contradicts_them():
    plain = titled("Población reclusa", BY_AGE.replace("0.000", "9.000").replace(";4.", ";6."))
    assert corroborated({1: plain}, {1: "a.csv"}, COLOMBIA)[1].status == "read"
    both = corroborated(
        {1: plain, 2: read_file(REPORT.encode())}, {1: "a.csv", 2: "b.csv"}, COLOMBIA
    )
    assert (both[1].observations, "b.csv" in both[1].doubts[0].why) == ([], True)
