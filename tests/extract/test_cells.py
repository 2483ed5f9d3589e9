import pytest

from prisonpop_etl.extract.cells import Kind, classify
from prisonpop_etl.extract.formats.formulas import calculated


@pytest.mark.parametrize(
    "cell", [12345.0, "12.345", "12,345", "12 345", "12.345¹", "12.345*", "12345 (p)", "1,2345E+04"]
)
def test_ways_to_write_a_count(cell):
    assert classify(cell) == (Kind.COUNT, 12345)


@pytest.mark.parametrize(
    ("cell", "kind"),
    [
        ("#REF!", Kind.UNREADABLE),
        ("#¡DIV/0!", Kind.UNREADABLE),
        ("#####", Kind.UNREADABLE),
        ("=B2*2", Kind.UNREADABLE),
        ("12.3\ufffd5", Kind.UNREADABLE),
        ("1,23E+05", Kind.OTHER_NUMBER),
        ("12,5%", Kind.OTHER_NUMBER),
        (12.345, Kind.OTHER_NUMBER),
        ("n.d.", Kind.MISSING),
        (">70", Kind.TEXT),
        ("03.2019", Kind.TEXT),
    ],
)
def test_what_is_no_count(cell, kind):
    assert classify(cell)[0] is kind


def test_only_plain_sums_of_readable_cells_are_worked_out():
    cells = {(0, 0): 2.0, (1, 0): 3.0, (2, 0): "#REF!"}
    formulas = ["SUM(A1:A2)", "B1-A1+10", "SUM(A1:A3)", "A1*2", "B5"]
    values = calculated({(row, 1): text for row, text in enumerate(formulas)}, cells)
    assert list(values.values()) == [5, 13, "=SUM(A1:A3)", "=A1*2", "=B5"]
