"""Figures from a scan are marked, and accepted only where printed totals confirm them all."""

import io
import sys

import pypdfium2
import pytest
from PIL import Image
from reportlab.lib.utils import ImageReader

from benchmarks.scans import scanned
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.extract.scans import ocr
from prisonpop_etl.reading.files import read_file
from tests.extract.pages import drawn
from tests.reading.layouts.grid import Table
from tests.reading.layouts.pdf import Look, to_pdf
from tests.reading.test_report import FIGURES, TABLE, finest
from tests.support import ROOT

TITLE = "Población intramural, marzo de 2019"
ROWS = [line.split(";") for line in TABLE.splitlines()]
WITHOUT_TOTALS = [row[:3] for row in ROWS[:3]]


@pytest.fixture
def _with_ocr(monkeypatch):
    """`make test-all` keeps the extra apart, so that all the other tests run without it."""
    monkeypatch.setattr(sys, "path", [*sys.path, str(ROOT / ".venv/ocr")])
    if not ocr.is_installed():
        pytest.skip("needs the ocr extra")


def printed(rows, **look):
    return to_pdf(Look(**look), Table(rows, 1, 1, [TITLE]))


@pytest.mark.usefixtures("_with_ocr")
@pytest.mark.slow
def test_a_skewed_and_grainy_scan_is_read_and_marked():
    reading = read_file(scanned(printed(ROWS)))
    assert finest(reading) == FIGURES
    assert all(found.is_ocr for found in reading.observations)


@pytest.mark.usefixtures("_with_ocr")
@pytest.mark.slow
def test_an_image_on_its_side_with_no_totals_becomes_a_question():
    page = pypdfium2.PdfDocument(printed(WITHOUT_TOTALS, rules="none"))[0]
    page.render(scale=2.8, rotation=90).to_pil().save(file := io.BytesIO(), "PNG")
    reading = read_file(file.getvalue())
    [doubt] = reading.doubts
    assert (reading.observations, doubt.cause) == ([], Cause.SCAN)
    assert {found.key: found.value for found in doubt.best_reading} == FIGURES


@pytest.mark.parametrize(("rows", "figures"), [(ROWS, FIGURES), (WITHOUT_TOTALS, {})])
def test_a_scanners_own_text_layer_is_held_to_the_same(rows, figures):
    def paint(canvas):
        canvas.drawImage(ImageReader(Image.new("L", (60, 80), 250)), 0, 0, 595, 842)
        canvas.drawString(50, 700, TITLE, mode=3)
        for r, row in enumerate(rows):
            for c, text in enumerate(row):
                canvas.drawString(50 + 110 * c, 675 - 15 * r, text, mode=3)

    reading = read_file(drawn(paint))
    assert finest(reading) == figures
    assert all(found.is_ocr for found in reading.observations)
    assert [doubt.cause for doubt in reading.doubts] == ([] if figures else [Cause.SCAN])


def test_without_the_extra_an_image_says_how_to_install_it(without_ocr):
    Image.new("L", (9, 9)).save(file := io.BytesIO(), "PNG")
    assert 'pip install ".[ocr]"' in read_file(file.getvalue()).errors[0]
