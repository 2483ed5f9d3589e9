from collections import Counter

import pytest

from prisonpop_etl.reading.files import read_file, read_path
from tests.support import SHARED, needs_shared

pytestmark = needs_shared
REPORTS = SHARED / "reports"


@pytest.mark.parametrize("index", range(26))
def test_each_report_gives_exactly_its_observations(prisonpop, index):
    path = sorted((REPORTS / "files").iterdir())[index]
    status, output, _ = prisonpop("inspect", path, "--csv")
    printed, expected = (
        read_file(output.encode()),
        read_path(REPORTS / f"expected/{path.name}.csv")[""],
    )
    assert status == 0
    assert Counter(o[:2] for o in printed.observations) == Counter(
        o[:2] for o in expected.observations
    )


@pytest.mark.parametrize(
    ("name", "causes"),
    [
        ("ESTADISTICAS MARZO 2018.xlsx", ["partial", "Edades!C13", "Norte", "difference of 300"]),
        ("INFORME SEPTIEMBRE 2014.pdf", ["refused", "scan"]),
        ("ESTADISTICAS NOVIEMBRE 2014.xls", ["refused", "error page"]),
        ("Estadisticas_Sep2018.xlsx", ["refused", "truncated"]),
        ("ESTADISTICAS MAYO 2016.xls", ["refused", "name says 2016-05", "titles say 2016-04"]),
    ],
)
def test_each_faulty_report_is_flagged_for_its_cause(prisonpop, name, causes):
    status, output, _ = prisonpop("inspect", REPORTS / "faulty" / name)
    assert status == 1
    assert [cause for cause in causes if cause not in output] == []


def test_a_letter_from_an_equation_does_not_spoil_a_report():
    reading = read_path(SHARED / "stories/equation_letter.pdf")[""]
    assert reading.status == "read"
    assert "".join(found.table_name for found in reading.observations).encode()
