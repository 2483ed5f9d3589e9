"""The desk, the report and the commands, on a warehouse of another system."""

import re
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from prisonpop_etl.storage.folder import WarehouseFolder
from tests.desk.serving import desk_on
from tests.desk.test_in_a_browser import wait_for_refresh
from tests.report.test_page import CHROMIUM, browsing, tour
from tests.support import query, run_config
from tests.systems.ruritania import described_in, report
from tests.systems.test_names import BREZAL, DEHESA, SMALL_AND_RENAMED

pytestmark = pytest.mark.slow
needs_browser = pytest.mark.skipif(not CHROMIUM, reason="needs Chromium on the PATH")
COLOMBIAN = re.compile("Colombia|INPEC|DANE|Bogotá|Viejo Caldas|datos.gov.co|Ley ")


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """As Dagster's UI builds it, with the system in the run's configuration."""
    from prisonpop_etl.definitions import defs

    root = tmp_path_factory.mktemp("other")
    folder = WarehouseFolder(root / "warehouse")
    folder.create()
    for month, renamed in enumerate([None, SMALL_AND_RENAMED, SMALL_AND_RENAMED], start=1):
        (folder.inbox / f"{month}.xlsx").write_bytes(report(month, renamed))
    config = run_config(folder)
    config["resources"]["warehouse"]["config"]["system"] = str(described_in(root / "system"))
    defs.resolve_job_def("refresh").execute_in_process(config)
    return folder


@pytest.fixture
def copy(built, tmp_path):
    return WarehouseFolder(shutil.copytree(built.root, tmp_path / "copy"))


@needs_browser
@pytest.mark.parametrize("language", ["en", "es"])
def test_the_report_speaks_of_its_own_system_alone(built, language):
    with browsing() as opened, opened(built.report) as page:
        text = " ".join(text for _, text in tour(page, language))
    assert ("Ruritania" in text, "SERPEN" in text, "Sierra" in text) == (True, True, True)
    assert COLOMBIAN.findall(text) == []


@needs_browser
def test_a_name_is_settled_at_the_desk(copy):
    with desk_on(copy) as address, sync_playwright() as playwright:
        offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=[offline])
        page = browser.new_page(locale="en-GB", viewport={"width": 1280, "height": 720})
        page.goto(address)
        assert COLOMBIAN.findall(page.inner_text("body")) == []
        page.goto(f"{address}/questions")
        page.locator("main a[href^='/questions/']").first.click()
        expect(page.locator(".sheet .marked")).to_have_text(["Sierra", "Penal Río Seco"])
        page.get_by_label("Penal Dehesa").check()
        page.get_by_label("Reason").fill("It was renamed")
        page.keyboard.press("Enter")
        page.wait_for_url("**/questions")
        wait_for_refresh(page)
    months = (
        f"SELECT count(*) FROM core.population_by_establishment WHERE establishment = '{DEHESA}'"
    )
    assert (query(copy, months), query(copy, "FROM quality.questions")) == ([(3,)], [])


@pytest.mark.parametrize(
    ("flags", "status", "message"),
    [
        (["--same-as", DEHESA], 0, f"is {DEHESA}, in all its months"),
        (["--new"], 0, "is a new establishment"),
        (["--same-as", BREZAL], 1, "stand in one list"),
        (["--accept"], 1, "Answer with --same-as"),
    ],
)
def test_a_name_is_settled_by_command(copy, prisonpop, flags, status, message):
    [(question,)] = query(copy, "SELECT id FROM quality.questions")
    done = prisonpop("decide", question, *flags, "--reason", "Asked", "--warehouse", copy.root)
    assert (done[0], message in done[2], copy.decisions.exists()) == (status, True, not status)


def test_commands_without_a_warehouse_take_the_system(built, prisonpop, tmp_path):
    system = "--system", built.system
    status, output, _ = prisonpop("inspect", built.inbox / "1.xlsx", "--csv", *system)
    assert (status, ",sierra,,male,,,,,persons,1969" in output) == (0, True)
    assert prisonpop("inspect", built.inbox / "1.xlsx")[0] == 1
    (series := tmp_path / "series.csv").write_text(
        "month,region,measure,value\n"
        + "".join(
            f"{year}-{month:02},{region},persons,2000\n"
            for year in (2022, 2023)
            for month in range(1, 13)
            for region in ("sierra", "costa", "islas")
        )
    )
    status, output, _ = prisonpop("forecast", series, "--method", "combined", *system)
    assert (status, ",6000" in output) == (0, True)
    (plan := tmp_path / "plan.toml").write_text('change = [{what = "release", people = 90}]')
    status, _, message = prisonpop("scenario", plan, "--history", series, *system)
    assert (status, "the system has no default" in message) == (1, True)
