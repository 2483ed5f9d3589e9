import pytest

from prisonpop_etl.reading.files import read_file, read_path
from tests.support import REGIONS, SHARED, needs_shared


@pytest.mark.parametrize(
    ("printed", "values", "is_doubted"),
    [
        (["3.400", "950"], [3400, 950], True),
        (["3,400", "12.5"], [3400, 12.5], True),
        (["3.400", "12.5"], [3.4, 12.5], False),
        (["1 200", "1.234.567"], [1200, 1_234_567], False),
        (["0,125", "1,125"], [0.125, 1.125], False),
    ],
)
def test_a_mark_before_three_digits_is_settled_by_the_other_values(printed, values, is_doubted):
    rows = "".join(f"{2020 + n}.0;Chocó;thefts;{text}\n" for n, text in enumerate(printed))
    reading = read_file(f"year;department;indicator;value\n{rows}".encode())
    assert [(found.year, found.value) for found in reading.indicators] == list(
        enumerate(values, 2020)
    )
    assert bool(reading.findings) == is_doubted


def test_a_plain_indicator_csv_is_read_and_an_unknown_area_reported():
    reading = read_file(
        b"year,department,indicator,value\n2020,CHOCO,thefts,12.5\n2020,Narnia,thefts,3\n"
    )
    assert [found[1:6] for found in reading.indicators] == [
        (2020, "Chocó", "noroeste", "thefts", 12.5)
    ]
    assert "Narnia" in reading.errors[0]


@needs_shared
@pytest.mark.slow
def test_the_real_regional_files_are_read():
    readings = [read_path(path)[""] for path in sorted((SHARED / "colombia/regional").iterdir())]
    assert [reading.errors for reading in readings] == [[]] * 4
    found = [indicator for reading in readings[1:] for indicator in reading.indicators]
    assert sum(i.value for i in found if (i.indicator, i.year) == ("residents", 2018)) == 48_258_494
    assert len({i.area for i in found if i.indicator == "unemployed"}) == 23
    assert {i.region for i in found if i.indicator == "homicides"} == set(REGIONS)
