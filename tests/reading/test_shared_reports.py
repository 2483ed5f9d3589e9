import csv
import re
from collections import Counter

import pytest

from prisonpop_etl.domain.months import add_months
from prisonpop_etl.reading.files import read_file, read_path
from tests.reading.test_report import REPORT
from tests.support import SHARED, needs_shared

pytestmark = [needs_shared, pytest.mark.usefixtures("without_ocr")]
REPORTS = SHARED / "reports"


def rows_of(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def figures_in(observations):
    return Counter(found[:2] for found in observations if not found.is_total)


def expected_of(path):
    return figures_in(read_path(path.parent.parent / f"expected/{path.name}.csv")[""].observations)


@pytest.mark.parametrize(
    "path",
    sorted([*REPORTS.glob("files/*"), *REPORTS.glob("long/files/*")]),
    ids=lambda path: path.name,
)
def test_each_report_gives_exactly_its_observations(prisonpop, path):
    status, output, _ = prisonpop("inspect", path, "--csv")
    assert (status, figures_in(read_file(output.encode()).observations)) == (0, expected_of(path))


@pytest.mark.parametrize("path", sorted(REPORTS.glob("traits/files/*")), ids=lambda path: path.name)
def test_each_trait_has_its_outcome(prisonpop, path):
    listed = {row["file"]: row for row in rows_of(REPORTS / "traits/outcomes.csv")}
    outcome, says = (listed.get(path.name, {}).get(name) for name in ("outcome", "says"))
    found = figures_in(o for reading in read_path(path).values() for o in reading.observations)
    is_exact = found == expected_of(path)
    is_said = says and re.search(says, prisonpop("inspect", path)[1].replace(path.name, ""), re.I)
    if outcome == "forecast":
        forecast = next(csv.DictReader(prisonpop("forecast", path)[1].splitlines()))
        counts = {key.month: value for key, value in sorted(found, key=lambda f: f[1]) if value}
        assert forecast["month"] == f"{add_months(max(counts), 1):%Y-%m}"
        assert float(forecast["value"]) == pytest.approx(counts[max(counts)], rel=0.1)
    else:
        assert found <= expected_of(path)
        wanted = {"say": is_said, "read or say": is_exact or is_said, None: is_exact}
        assert wanted.get(outcome, is_exact and is_said)


def test_inpecs_own_titles_of_other_people_do_not_pass_for_everyone():
    for row in rows_of(SHARED / "colombia/wording/titles.csv"):
        reading = read_file(REPORT.replace("Población intramural", row["title"]).encode())
        if row["kind"] == "other":
            assert reading.observations == [], row["title"]


def test_no_mexican_report_and_no_workbook_of_danes_gives_a_count():
    paths = [*SHARED.glob("tables/mexico/*"), *SHARED.glob("colombia/regional/[Pa]*")]
    assert len(paths) == 4
    assert [path.name for path in paths if read_path(path)[""].observations] == []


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
