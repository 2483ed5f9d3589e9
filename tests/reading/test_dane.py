from datetime import date

import openpyxl
import pytest

from prisonpop_etl.reading.files import read_file
from tests.support import write_dane


@pytest.mark.parametrize("two_rows", [False, True])
def test_both_layouts_give_the_national_total_by_single_age(tmp_path, two_rows):
    path = tmp_path / "dane"
    write_dane(path, [2018, 2019], lambda year, age: year + age, two_rows=two_rows)
    reading = read_file(path.read_bytes())
    assert (reading.status, len(reading.residents)) == ("read", 2 * 2 * 101)
    assert all(count.persons == count.year + count.age for count in reading.residents)
    assert {count.vintage for count in reading.residents} == {date(2023, 3, 1)}


def test_a_year_that_misses_its_printed_total_is_set_aside(tmp_path):
    path = tmp_path / "dane.xlsx"
    write_dane(path, [2018, 2019], lambda year, age: 10)
    workbook = openpyxl.load_workbook(path)
    workbook.active["H4"] = 11
    workbook.save(path)
    reading = read_file(path.read_bytes())
    assert {count.year for count in reading.residents} == {2019}
    assert "sum to 1011, and the total is 1010" in reading.errors[0]
