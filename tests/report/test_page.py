"""The report in headless Chromium."""

import csv
import io
import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import sync_playwright

from tests.support import HEADER, build, needs_shared

CHROMIUM = next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="needs Chromium on the PATH")


@contextmanager
def opened(folder, width=1200):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=CHROMIUM, args=["--host-resolver-rules=MAP * ~NOTFOUND"]
        )
        page, trouble = (
            browser.new_page(locale="es-CO", viewport={"width": width, "height": 900}),
            [],
        )
        page.on("console", lambda message: message.type == "error" and trouble.append(message.text))
        page.on("pageerror", lambda error: trouble.append(error))
        page.on(
            "request",
            lambda request: (
                request.url.startswith(("file:", "data:")) or trouble.append(request.url)
            ),
        )
        page.goto(folder.report.as_uri())
        yield page
        assert trouble == []
        assert not {"undefined", "NaN", "null"} & set(page.inner_text("main").split())


@pytest.mark.parametrize("name", ["demo", pytest.param("colombia", marks=needs_shared)])
def test_languages_switch_and_sliders_agree_with_the_command(request, prisonpop, tmp_path, name):
    folder = request.getfixturevalue(name)
    with opened(folder) as page:
        held = page.inner_text(".card strong")
        assert ("." in held, "CIFRAS SIMULADAS" in page.inner_text("main")) == (
            True,
            name == "demo",
        )
        page.click("#language")
        assert page.inner_text(".card strong") == held.replace(".", ",")
        assert ("This needs a monthly INPEC report" in page.inner_text("main")) == (
            name == "colombia"
        )

        drawn = "document.querySelector('#what_if .chart').data.find(t => t.name == 'Scenario').y"
        before = page.evaluate(drawn)
        for slider, value in {
            "admissions": -20,
            "time_on_remand": -30,
            "conviction_rate": -10,
            "time_served": 15,
            "release": 2000,
            "house_arrest": 1000,
        }.items():
            page.fill(f"#{slider}", str(value))
        (tmp_path / "sliders.toml").write_text(page.text_content("#what_if pre"))
        _, output, _ = prisonpop(
            "scenario", tmp_path / "sliders.toml", "--csv", "--warehouse", folder.root
        )
        by_command = [float(row["persons"]) for row in csv.DictReader(io.StringIO(output))]
        assert page.evaluate(drawn) == pytest.approx(by_command, abs=0.2)
        assert page.evaluate(drawn) != pytest.approx(before, abs=100)


def test_it_fits_a_phone(demo):
    with opened(demo, width=360) as page:
        assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_text_from_files_stays_text_and_an_empty_warehouse_says_what_it_needs(folder):
    markup = "</script><img src=x onerror=alert(1)>"
    (folder.inbox / "<b>bold.csv").write_text(f"{HEADER}2020-01,{markup},,persons,1\n")
    build(folder)
    with opened(folder) as page:
        assert page.locator("main img, main b").count() == 0
        assert markup in page.inner_text("main")
        assert "Aún no hay cifras" in page.inner_text("main")
