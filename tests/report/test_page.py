"""The report in headless Chromium."""

import csv
import io
import shutil
from contextlib import contextmanager

import duckdb
import pdfplumber
import pytest
from PIL import Image
from playwright.sync_api import expect, sync_playwright

from prisonpop_etl.report.writing import write_report
from tests.support import COLOMBIA, query

CHROMIUM = next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="needs Chromium on the PATH")

LARGEST_REPORT = 8_000_000
LONGEST_BRIEF = 4  # pages: one to spare, for a machine with wider fonts
PHONE = 360
SUBJECTS = ("region&id=norte", "establishment&id=608", "offence&id=376", "offence&id=168")
WORDS = {
    "es": ("Mes", "Personas recluidas", "tipo de cifra", "Hacinamiento (%)", "CIFRAS SIMULADAS"),
    "en": ("Month", "People held", "kind of figure", "Overcrowding (%)", "SIMULATED FIGURES"),
}
STATUSES = {
    "es": {"reported": "publicado", "imputed": "imputado", "projected": "proyectado"},
    "en": {"reported": "published", "imputed": "imputed", "projected": "projected"},
}


@contextmanager
def browsing():
    """Opens reports as a reader in Colombia would. They must not fail, or ask for anything."""

    @contextmanager
    def open_report(path, link="", width=1200):
        with browser.new_context(locale="es-CO", viewport={"width": width, "height": 900}) as own:
            page, trouble = own.new_page(), []
            page.on("console", lambda said: said.type == "error" and trouble.append(said.text))
            page.on("pageerror", lambda error: trouble.append(error))
            local = ("file:", "data:", "blob:")
            page.on("request", lambda sent: sent.url.startswith(local) or trouble.append(sent.url))
            page.goto(f"{path.as_uri()}#{link}")
            yield page
            assert trouble == []

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=CHROMIUM, args=["--host-resolver-rules=MAP * ~NOTFOUND"]
        )
        yield open_report


@pytest.fixture(scope="module")
def opened(demo):
    with browsing() as open_report:
        yield open_report


def altered(demo, tmp_path, sql):
    with duckdb.connect(shutil.copy(demo.database, tmp_path)) as connection:
        connection.execute(sql)
        write_report(connection, COLOMBIA, tmp_path / "report.html")
    return tmp_path / "report.html"


def visit(page, link):
    page.evaluate(
        """link => new Promise(done => {
            addEventListener("hashchange", () => done(), { once: true });
            location.hash = link;
        })""",
        link,
    )


def tour(page, language):
    """Goes to each view in turn, and gives its text."""
    links = page.eval_on_selector_all("nav a", "links => links.map(link => link.hash)")
    for view in (*SUBJECTS, *(link.partition("view=")[2] for link in links)):
        visit(page, f"lang={language}&view={view}")
        markup = page.inner_html("main")
        assert [word for word in ("undefined", "NaN", "null", "Infinity") if word in markup] == []
        yield view, page.inner_text("main")


def downloaded(page, button):
    with page.expect_download() as download:
        page.click(button)
    return download.value


def data_of(page, figure):
    text = downloaded(page, f"#{figure} .csv").path().read_text("utf-8")
    assert text.startswith("\ufeff")
    separator = {"es": ";", "en": ","}[page.get_attribute("html", "lang")]
    return list(csv.DictReader(io.StringIO(text[1:]), delimiter=separator))


@pytest.mark.parametrize("language", ["es", "en"])
def test_an_establishment_is_found_downloaded_and_restored_from_its_link(opened, demo, language):
    month, held, kind, overcrowding, simulated = WORDS[language]
    history = query(
        demo,
        "SELECT strftime(month, '%Y-%m'), persons::VARCHAR, provenance, name, overcrowding"
        " FROM core.population_by_establishment WHERE establishment = '302' ORDER BY month",
    )
    name, crowding = history[-1][3:]
    with opened(demo.report) as page:
        if language == "en":
            page.click("#language")
        page.fill("#search", f"nórte {name.lower()}")
        page.keyboard.press("Enter")
        expect(page.locator("h1")).to_have_text(name)

        rows = data_of(page, "held")
        figures = [(row[month], row[held], row[f"{held}: {kind}"]) for row in rows]
        statuses = STATUSES[language]
        assert figures[: len(history)] == [(m, n, statuses[how]) for m, n, how, *_ in history]
        assert {status for *_, status in figures[len(history) :]} == {statuses["projected"]}
        assert all(simulated in row.values() for row in rows)
        share = data_of(page, "overcrowding")[len(history) - 1][overcrowding]
        point = "," if language == "es" else "."
        assert share == str(round(100 * crowding, 3)).replace(".", point)

        page.click("[id='held.years=5']")
        page.click("[id='overcrowding.show=table']")
        link, seen = page.url.partition("#")[2], page.inner_text("main")
    with opened(demo.report, link) as page:
        assert (page.get_attribute("html", "lang"), page.inner_text("main")) == (language, seen)
        assert page.locator("#overcrowding table").count() == 1


def test_it_opens_with_the_answer_in_each_languages_numbers(opened, demo):
    [(held, short, expected, everyone)] = query(
        demo,
        "SELECT now.persons, shortfall, round(ahead.persons)::BIGINT, everyone"
        " FROM core.overcrowding now JOIN core.custody USING (month), projections.national ahead"
        " WHERE method = 'combined' AND now.month = origin"
        " AND ahead.month = origin + INTERVAL 1 YEAR",
    )
    assert demo.report.stat().st_size < LARGEST_REPORT
    with opened(demo.report) as page:
        assert f"diciembre de 2024 había {held:,} ".replace(",", ".") in page.inner_text("h1")
        page.click("#language")
        assert page.locator(".card strong").all_inner_texts() == [
            f"{count:,}" for count in (held, expected, short, everyone)
        ]
        for view, figure in (
            ("outlook", "probable"),
            ("scenarios", "scenario"),
            ("record", "methods"),
        ):
            visit(page, f"lang=en&view={view}")
            assert f"{everyone:,} people were in custody" in page.inner_text(f"#{figure}")


@pytest.mark.parametrize("language", ["es", "en"])
def test_every_view_fits_a_phone_and_every_chart_has_its_source_and_downloads(
    opened, demo, language
):
    with opened(demo.report, width=PHONE) as page:
        for view, _ in tour(page, language):
            assert page.evaluate("document.documentElement.scrollWidth") <= PHONE, view
            parts = ("figure", ".source mark", ".csv", ".plot svg", ".png")
            figures, marked, files, charts, pictures = (page.locator(p).count() for p in parts)
            assert (figures > 0, marked, files, pictures) == (True, figures, figures, charts), view


def test_assumptions_stand_apart_from_bounds_and_misses_have_two_sides(opened, demo):
    [outlook] = query(
        demo, "SELECT low, central, high, upper_95 FROM projections.outlook WHERE years_ahead = 10"
    )
    [misses] = query(
        demo,
        "SELECT 100 * avg((missed_80 < 0)::INTEGER), 100 * avg((missed_80 > 0)::INTEGER)"
        " FROM projections.errors WHERE kind = 'backtest' AND method = 'combined'",
    )
    with opened(demo.report, "lang=en&view=outlook") as page:
        assumed, probable = (data_of(page, figure)[-1] for figure in ("assumptions", "probable"))
        paths = [assumed[f"{name} assumption"] for name in ("Low", "Central", "High")]
        assert tuple(map(float, [*paths, probable["Upper 95% bound"]])) == outlook
        assert not any("bound" in heading for heading in assumed)
        assert not any("assumption" in heading for heading in probable)
        visit(page, "lang=en&view=record")
        recommended = data_of(page, "backtest_misses_80")[0]
        sides = [float(recommended[f"Outcome {side} (%)"]) for side in ("below", "above")]
        assert sides == pytest.approx(misses, abs=0.001)


def test_a_chart_is_read_by_keyboard_and_saved_as_a_marked_picture(opened, demo):
    with opened(demo.report, "lang=en&view=region&id=norte") as page:
        assert "Estimated or imputed" in page.text_content("#held svg")
        page.focus("#held .plot")
        page.keyboard.press("PageUp")
        assert "December 2026\nPeople held projected" in page.inner_text("#held .readout")
        page.press("[id='held.years=5']", "Enter")
        expect(page.locator("[id='held.years=5']")).to_be_focused()

        picture = downloaded(page, "#held .png")
        assert picture.suggested_filename.startswith("simulated-figures-norte")
        with Image.open(picture.path()) as image:
            colours = {rgb for _, rgb in image.convert("RGB").getcolors(image.width * image.height)}
        warning, line = (0xA3, 0x26, 0x1B), (0x0B, 0x62, 0xA4)
        assert {warning, line} <= colours


def test_it_prints_as_a_brief_marked_on_every_page(opened, demo):
    with opened(demo.report) as page, pdfplumber.open(io.BytesIO(page.pdf())) as brief:
        sheets = [sheet.extract_text() for sheet in brief.pages]
    assert len(sheets) <= LONGEST_BRIEF
    assert all("CIFRAS SIMULADAS" in sheet and "(CSV)" not in sheet for sheet in sheets)
    assert "Supuesto alto" in "".join(sheets)


def test_names_stay_text_findings_speak_spanish_and_gaps_are_admitted(opened, demo, tmp_path):
    name = '=1+1;"Itagüí", <img src=x>'
    report = altered(
        demo,
        tmp_path,
        f"""
        UPDATE core.population_by_establishment SET name = '{name}', capacity = NULL
        WHERE establishment = '101';
        DELETE FROM projections.combined_by_establishment WHERE establishment = '101';
        DELETE FROM core.charges_by_offence WHERE offence = '103' AND sex = 'female';
        CREATE OR REPLACE TABLE quality.findings AS
        SELECT 'info' AS severity, NULL::DATE AS month, 'a.csv' AS file_name, *
        FROM (VALUES ('One', 'Uno'), ('Two', NULL)) AS said (message, message_es);
        """,
    )
    with opened(report, "lang=es&view=establishments") as page:
        page.fill("#filter", "ITAGUI")
        assert [row["Establecimiento"] for row in data_of(page, "establishments")] == [f"'{name}"]
        page.click("#establishments tbody a")
        expect(page.locator("h1")).to_have_text(name)
        assert page.locator("img").count() == 0
        assert page.locator(".card strong").all_inner_texts()[1:] == ["\N{EN DASH}"] * 2
        assert "No hay proyección para esta serie. No hay dato de cupos." in page.inner_text("main")
        visit(page, "lang=es&view=offence&id=103")
        assert "incompleto" in page.inner_text(".card")
        visit(page, "lang=es&view=data")
        assert page.locator("details li span").all_text_contents() == ["Uno", "Two"]


def test_an_older_warehouse_with_no_projections_says_what_it_lacks(opened, demo, tmp_path):
    report = altered(
        demo,
        tmp_path,
        """
        DROP TABLE projections.outlook; DROP TABLE core.flows; DROP TABLE core.custody;
        DROP TABLE core.durations; DROP TABLE quality.disputes;
        ALTER TABLE quality.findings DROP COLUMN IF EXISTS message_es;
        DELETE FROM projections.national; DELETE FROM projections.combined;
        DELETE FROM projections.combined_by_region; DELETE FROM projections.backtest;
        DELETE FROM core.population_by_establishment;
        """,
    )
    with opened(report) as page:
        texts = dict(tour(page, "en"))
    for view, says in {
        "summary": "There is no projection",
        "region&id=norte": "There is no projection",
        "scenarios": "There is no projection",
        "outlook": "from an earlier release",
        "flows": "from an earlier release",
        "establishments": "This needs a monthly INPEC report",
        "establishment&id=608": "does not have what the link asks for",
    }.items():
        assert says in texts[view], view
