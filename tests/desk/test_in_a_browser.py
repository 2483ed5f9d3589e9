"""From a drop of reports with coined headings to a published history, and back."""

import csv
import io

import dagster as dg
import pytest
from playwright.sync_api import expect, sync_playwright

from tests.desk.serving import desk_on
from tests.report.test_page import CHROMIUM
from tests.stages.files import report, zipped
from tests.support import query

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not CHROMIUM, reason="needs Chromium on the PATH"),
]
COINED = "Clase Zeta", "<img src=x>Omega"
REFRESH_MILLISECONDS = 180_000
DROP = """files => {
    const dataTransfer = new DataTransfer();
    for (const [name, bytes] of files) {
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    }
    const drop = new DragEvent("drop", {dataTransfer, bubbles: true});
    document.querySelector("#drop").dispatchEvent(drop);
}"""


@pytest.fixture
def page(folder):
    with desk_on(folder) as address, sync_playwright() as playwright:
        offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=[offline])
        page, trouble = (
            browser.new_page(locale="es-CO", viewport={"width": 1280, "height": 720}),
            [],
        )
        page.on("console", lambda message: message.type == "error" and trouble.append(message.text))
        page.on("pageerror", lambda error: trouble.append(error))
        page.on(
            "request",
            lambda request: request.url.startswith(address) or trouble.append(request.url),
        )
        page.goto(address)
        yield page
        assert trouble == []


def wait_for_refresh(page):
    expect(page.locator("#progress .running")).to_be_visible()
    expect(page.locator("#progress[data-state=idle]")).to_be_attached(timeout=REFRESH_MILLISECONDS)
    assert page.evaluate("document.documentElement.scrollWidth") <= 1280


def test_drop_answer_once_trace_and_undo(page, folder, prisonpop):
    where = "--warehouse", folder.root
    months = {
        f"{name}.xlsx": report(f"{name} de 2024", men, sexes=COINED)
        for name, men in (("Febrero", 16_050), ("Marzo", 16_100))
    }
    files = {"enero.xlsx": report("Enero de 2024", 16_000), "resto.zip": zipped(months)}
    page.evaluate(DROP, [[name, list(content)] for name, content in files.items()])
    wait_for_refresh(page)
    expect(page.locator("td.waiting")).to_have_count(4)
    [asked] = csv.DictReader(io.StringIO(prisonpop("review", "--csv", *where)[1]))
    assert (asked["cause"], asked["files"]) == ("labels", "2")
    assert "1 open question" in prisonpop("status", *where)[1]
    assert '"questions":[{"open":1}]' in folder.report.read_text("utf-8")
    with dg.DagsterInstance.from_config(str(folder.dagster_home)) as instance:
        key = dg.AssetCheckKey(dg.AssetKey("published_warehouse"), "no_open_questions")
        assert not instance.get_latest_asset_check_evaluation_record(key).evaluation.passed
    labels = [f"--label={text}={sex}" for text, sex in zip(COINED, ("male", "female"), strict=True)]
    assert (
        "none to 102,600"
        in prisonpop("decide", asked["id"], *labels, "--preview", "--reason=-", *where)[2]
    )

    page.get_by_role("link", name="Responder").press("Enter")
    page.get_by_role("link", name="¿Qué significan estas etiquetas?").press("Enter")
    expect(page.locator(".sheet .marked")).to_have_text(list(COINED))
    for label, keys in zip(COINED, ("Hombres", "Mujeres"), strict=True):
        page.get_by_label(f"Significado de {label}").press_sequentially(keys)
    expect(page.locator("#preview")).to_contain_text("Cuadran 9 sumas")
    expect(page.locator("#preview strong")).to_have_text("102.600")
    page.get_by_label("Motivo").fill("Lo dijo el INPEC")
    page.keyboard.press("Enter")
    page.wait_for_url("**/questions")
    wait_for_refresh(page)

    page.get_by_role("link", name="English").click()
    page.get_by_role("link", name="History").click()
    expect(page.locator("td.reported")).to_have_count(6)
    page.get_by_title("February 2024, by region: reported or derived").click()
    page.get_by_role("row", name="Norte").get_by_role("link", name="16,050").click()
    expect(page.locator("td.marked")).to_have_attribute("data-location", "Sheet!B6")
    expect(page.locator("main")).to_contain_text("Lo dijo el INPEC")

    page.get_by_role("link", name="Answers").click()
    page.get_by_text("Undo…").click()
    page.get_by_label("Reason").fill("The other way round")
    page.keyboard.press("Enter")
    expect(page.locator(".undone")).to_be_visible()
    # This comes during the refresh that the undoing began, and must not be lost.
    page.get_by_role("link", name="Files").click()
    page.get_by_role("link", name="enero.xlsx").click()
    page.get_by_label("Reason").fill("A draft")
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="Restore the file")).to_be_visible()
    wait_for_refresh(page)
    expect(page.locator("nav .count")).to_have_text("1")
    assert query(folder, "FROM core.population") == []
