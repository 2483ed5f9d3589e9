import pytest

from prisonpop_etl.reading.files import read_file
from tests.support import HEADER, key

PLAIN = HEADER + "2016-06,male,,persons,112907\n"


@pytest.mark.parametrize(
    "content",
    [
        PLAIN.encode(),
        PLAIN.encode("utf-8-sig"),
        PLAIN.encode("utf-16"),
        ("Población reclusa\n\n" + PLAIN).encode("cp1252"),
        PLAIN.replace(",", ";").replace("112907", "112.907").encode(),
        PLAIN.replace(",", "\t").replace("\n", "\r\n").upper().encode(),
        PLAIN.replace("112907", '"112,907"').replace("2016-06", "2016-06-01").encode(),
        ("sep=,\n" + PLAIN + ",,,,\n").encode(),
    ],
)
def test_however_it_was_saved_the_figure_is_the_same(content):
    reading = read_file(content)
    assert [(o.key, o.value) for o in reading.observations] == [
        (key("2016-06", sex="male"), 112907)
    ]
    assert reading.status == "read"


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("2016-13,,,persons,1", "not a month"),
        ("2016-07,men,,persons,1", "sex 'men'"),
        ("2016-07,,,persons,-4", "whole number"),
        ("2016-07,,,persons,12.5", "whole number"),
        ("2016-07,,,persons,", "whole number"),
        ("2016-07,,,,3", "measure is empty"),
        ("2016-07,,,persons,112,907", "more values"),
    ],
)
def test_a_bad_row_is_set_aside_by_line_and_the_rest_is_kept(row, cause):
    reading = read_file(f"{PLAIN}{row}\n".encode())
    assert (reading.status, len(reading.observations)) == ("partial", 1)
    assert reading.errors[0].startswith("line 3")
    assert cause in reading.errors[0]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (HEADER.encode(), "no observations"),
        (b"month,sex,value\n2016-06,male,3\n", "lacks the column 'measure'"),
        (PLAIN.replace("legal_status", "legal_staus").encode(), "Did you mean 'legal_status'"),
        (b"\x7fELF\x02\x01\x01\x00\x00\x00", "supported type"),
        (b"PK\x03\x04 and no more", "truncated"),
    ],
)
def test_an_unusable_file_is_refused_by_cause(content, cause):
    reading = read_file(content)
    assert reading.status == "refused"
    assert cause in reading.errors[0]
