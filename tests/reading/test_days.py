"""The day on which a count was taken."""

from datetime import date, datetime

import pytest

from prisonpop_etl.reading.files import read_file
from tests.stages.files import report, workbook


def days(content, name=""):
    reading = read_file(content, name)
    assert reading.errors == []
    return {
        (f"{o.key.month:%m}", o.as_of and o.as_of.day, o.is_mid_month) for o in reading.observations
    }


@pytest.mark.parametrize(
    ("lines", "day", "is_mid_month"),
    [
        (["Abril de 2020"], None, False),
        (["Corte 30 de abril de 2020"], 30, False),
        (["Corte 27 de abril de 2020"], 27, False),
        (["Corte 26 de abril de 2020"], 26, True),
        (["Corte 1 de abril de 2020"], 1, True),
        (["A 31 de abril de 2020"], 30, False),
        (["Del 1 de abril de 2020 al 30 de abril de 2020"], 30, False),
        (["Abril de 2020", "Fecha de corte: 06/04/2020"], 6, True),
        (["Abril de 2020", "Generado el 06/04/2020"], 6, True),
        (["Abril de 2020", "Generado el 06/05/2020"], None, False),
        (["Abril de 2020", "Informe No. 4 - Abril 2020"], None, False),
        (["Abril de 2020", "Fuente: boletín del 14 de abril de 2020"], None, False),
        (["Corte 4 abril 2020"], 4, True),
    ],
)
def test_a_report_gives_its_day(lines, day, is_mid_month):
    assert days(report(lines[0], 16_000, *lines[1:])) == {("04", day, is_mid_month)}


def test_a_date_cell_on_the_first_is_a_month_and_a_daily_series_gives_each_months_last():
    def series(*dates):
        rows = (
            [datetime(2020, *day), 110_000 + n, 8000, 118_000 + n] for n, day in enumerate(dates)
        )
        return workbook(
            ["Población intramural"], ["Fecha de corte", "Hombres", "Mujeres", "Total"], *rows
        )

    assert days(series((3, 1), (4, 1), (5, 1))) == {(m, None, False) for m in ("03", "04", "05")}
    assert days(series((3, 30), (3, 31), (4, 5), (4, 6))) == {("03", 31, False), ("04", 6, True)}


def test_a_numbered_month_is_no_day_and_a_bare_day_counts_if_nothing_else_dates_the_report():
    rows = (
        [f"{n:02} {name} 2020", 110_000 + n, 8000, 118_000 + n]
        for n, name in ((2, "Febrero"), (3, "Marzo"))
    )
    series = workbook(["Población intramural"], ["Mes", "Hombres", "Mujeres", "Total"], *rows)
    assert days(series) == {("02", None, False), ("03", None, False)}
    assert days(report("6 de abril de 2020", 16_000), "abril 2020.xlsx") == {("04", 6, True)}


def test_a_file_of_observations_gives_it_in_as_of_or_in_its_month():
    lines = "2020-03,2020-03-31", "2020-04-06,", "2020-05-01,", "2020-06,2020-07-02", "2020-07,ayer"
    reading = read_file(
        "\n".join(["month,as_of,measure,value", *(f"{n},persons,5" for n in lines)]).encode()
    )
    assert [o.as_of for o in reading.observations] == [date(2020, 3, 31), date(2020, 4, 6), None]
    assert [error[:6] for error in reading.errors] == ["line 5", "line 6"]


@pytest.mark.parametrize("as_of", ["06/04/2020", "4/6/2020", "06.04.2020", "2020-04-06 00:00:00"])
def test_as_of_may_be_as_a_spreadsheet_saves_it(as_of):
    assert days(f"month,as_of,measure,value\n2020-04,{as_of},persons,5".encode()) == {
        ("04", 6, True)
    }


def test_inspect_prints_a_mid_month_count_only_with_its_day(prisonpop, tmp_path):
    (path := tmp_path / "parte.xlsx").write_bytes(report("Corte 6 de abril de 2020", 16_000))
    _, output, messages = prisonpop("inspect", path, "--csv")
    assert (len(output.splitlines()), "2020-04-06" in messages) == (1, True)
    assert days(prisonpop("inspect", path, "--csv", "--all")[1].encode()) == {("04", 6, True)}
