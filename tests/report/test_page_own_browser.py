"""Tests that may run a refresh first, which Dagster cannot do inside Playwright's event loop."""

import csv
import io

import pytest

from tests.report.test_page import CHROMIUM, browsing, data_of, tour
from tests.support import HEADER, build, needs_shared

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="needs Chromium on the PATH")


@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("demo", "measured from entries and exits"),
        pytest.param("colombia", "a default for Colombia", marks=[needs_shared, pytest.mark.slow]),
    ],
)
def test_sliders_agree_with_the_command(request, prisonpop, tmp_path, name, source):
    folder = request.getfixturevalue(name)

    def drawn():
        return [float(row["Scenario"]) for row in data_of(page, "scenario") if row["Scenario"]]

    with browsing() as opened, opened(folder.report, "lang=en&view=scenarios") as page:
        assert source in page.inner_text("#scenario")
        assert ("SIMULATED" in page.inner_text("body")) == (name == "demo")
        before = drawn()
        for slider, value in {
            "admissions": -20,
            "time_on_remand": -30,
            "conviction_rate": -10,
            "time_served": 15,
            "release": 2000,
            "house_arrest": 1000,
        }.items():
            page.fill(f"#{slider}", str(value))
        (tmp_path / "sliders.toml").write_text(page.text_content("pre"))
        _, output, _ = prisonpop(
            "scenario", tmp_path / "sliders.toml", "--csv", "--warehouse", folder.root
        )
        by_command = [float(row["persons"]) for row in csv.DictReader(io.StringIO(output))]
        assert drawn() == pytest.approx(by_command, abs=0.2)
        assert by_command != pytest.approx(before, abs=100)
        page.reload()
        assert drawn() == pytest.approx(by_command, abs=0.2)


@pytest.mark.slow
@pytest.mark.usefixtures("_lean_refresh")
def test_text_from_files_stays_text_and_an_empty_warehouse_says_what_it_needs(folder):
    markup = "</script><img src=x onerror=alert(1)>"
    (folder.inbox / "<b>bold.csv").write_text(f"{HEADER}2020-01,{markup},,persons,1\n")
    build(folder)
    with browsing() as opened, opened(folder.report) as page:
        texts = dict(tour(page, "es"))
        assert page.locator("main img, main b").count() == 0
    assert markup in texts["data"]
    assert "Aún no hay cifras" in texts["summary"]
