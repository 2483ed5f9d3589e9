"""A PDF gives the text that shows, in phrases."""

import pytest
from PIL import Image, ImageDraw
from reportlab.lib.utils import ImageReader

from prisonpop_etl.extract.documents import document_of
from prisonpop_etl.extract.page import Rule
from prisonpop_etl.extract.pdf.phrases import Run, phrases_of
from tests.extract.pages import drawn, seen_in


def white(canvas):
    canvas.setFillGray(1)
    canvas.drawString(200, 500, "999")


def covered(canvas):
    canvas.drawString(200, 500, "999")
    canvas.setFillGray(1)
    canvas.rect(195, 495, 40, 20, stroke=0, fill=1)


def clipped(canvas):
    path = canvas.beginPath()
    path.rect(0, 0, 100, 100)
    canvas.clipPath(path, stroke=0)
    canvas.drawString(200, 500, "999")


def cropped(canvas):
    canvas.setCropBox((0, 300, 595, 842))
    canvas.drawString(200, 100, "999")


def transparent(canvas):
    canvas.setFillAlpha(0)
    canvas.drawString(200, 500, "999")


def never_painted(canvas):
    canvas.drawString(200, 500, "999", mode=3)


def watermark(canvas):
    canvas.setFont("Helvetica", 60)
    canvas.rotate(45)
    canvas.drawString(300, 100, "DRAFT 2")


def struck_twice(canvas):
    canvas.drawString(100.3, 500, "shown")


@pytest.mark.parametrize(
    "hide", [white, covered, clipped, cropped, transparent, never_painted, watermark, struck_twice]
)
def test_only_what_shows_is_read(hide):
    assert seen_in(drawn(lambda c: (c.drawString(100, 500, "shown"), hide(c)))) == ["shown"]


def test_white_text_on_a_dark_band_and_text_under_a_tint_both_show():
    def paint(canvas):
        canvas.rect(195, 495, 40, 20, stroke=0, fill=1)
        white(canvas)
        canvas.setFillGray(0)
        canvas.drawString(200, 400, "888")
        canvas.setFillColorRGB(1, 1, 0, alpha=0.3)
        canvas.rect(195, 395, 40, 20, stroke=0, fill=1)

    assert seen_in(drawn(paint)) == ["999", "888"]


def test_a_figure_that_its_cell_cuts_short_is_illegible():
    def paint(canvas):
        path = canvas.beginPath()
        path.rect(90, 490, 27, 30)
        canvas.clipPath(path, stroke=0)
        canvas.drawString(100, 500, "12345")

    assert seen_in(drawn(paint)) == ["123\ufffd\ufffd"]


def test_spaced_letters_are_a_word_and_a_raised_digit_is_a_mark():
    def paint(canvas):
        canvas.drawString(100, 500, "Total held", charSpace=3)
        canvas.drawString(300, 500, "1.250", charSpace=0)
        canvas.setFont("Helvetica", 6)
        canvas.drawString(325.2, 504, "2")

    assert seen_in(drawn(paint)) == ["Total held", "1.250²"]


def test_a_thin_gap_between_thousands_parts_nothing():
    content = drawn(lambda c: (c.drawString(100, 500, "10"), c.drawString(114, 500, "001")))
    assert seen_in(content) == ["10 001"]


def test_a_page_printed_sideways_is_read_upright():
    def paint(canvas):
        canvas.rotate(90)
        for x, y, text in (100, -200, "North"), (200, -200, "12"), (100, -215, "South"):
            canvas.drawString(x, y, text)

    assert seen_in(drawn(paint)) == ["North", "12", "South"]


def test_a_line_repeated_at_the_top_of_each_page_is_its_margin():
    def paint(canvas):
        for number in 1, 2:
            canvas.drawString(100, 790, f"Bulletin, March 2019, page {number}")
            canvas.drawString(100, 500, "Body")
            canvas.showPage()

    page = document_of(drawn(paint)).pages[1]
    assert ([p.text for p in page.phrases], page.margins) == (
        ["Body"],
        ["Bulletin, March 2019, page 2"],
    )


def test_a_charts_scale_and_the_numbers_over_its_bars_are_left_out():
    def paint(canvas):
        for n, height in enumerate([35, 80, 55, 20]):
            canvas.drawRightString(90, 400 + 30 * n, str(100 * n))
            canvas.rect(120 + 50 * n, 400, 25, height, stroke=0, fill=1)
            canvas.drawString(122 + 50 * n, 403 + height, str(3 * height))
        canvas.drawString(100, 600, "People")

    assert seen_in(drawn(paint)) == ["People"]


def test_one_scanned_page_among_others_is_named(without_ocr):
    scan = Image.new("L", (600, 800), 255)
    for n in range(20):
        ImageDraw.Draw(scan).text((40, 30 * n), "Region  12.345  6.789  19.134", font_size=14)

    def paint(canvas):
        canvas.drawString(100, 500, "Cover")
        canvas.showPage()
        canvas.drawImage(ImageReader(scan), 0, 0, 595, 842)

    pages = document_of(drawn(paint)).pages
    assert [unread.place for page in pages for unread in page.unread] == ["page 2"]
    assert 'pip install ".[ocr]"' in pages[1].unread[0].cause


def in_a_font_that_is_not_embedded(width, shown):
    """A page whose font is so many thousandths of an em wide, whatever stands in for it."""
    stream = f"BT /F1 10 Tf 100 500 Td {shown} ET"
    return f"""%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R
/Resources<</Font<</F1 5 0 R>>>>>> endobj
4 0 obj <</Length {len(stream)}>> stream
{stream}
endstream endobj
5 0 obj <</Type/Font/Subtype/TrueType/BaseFont/NoSuchFont/Encoding/WinAnsiEncoding
/FirstChar 48/LastChar 57/Widths[{f"{width} " * 10}]/FontDescriptor 6 0 R>> endobj
6 0 obj <</Type/FontDescriptor/FontName/NoSuchFont/Flags 32/FontBBox[0 -200 1000 900]
/ItalicAngle 0/Ascent 900/Descent -200/CapHeight 700/StemV 80>> endobj
trailer <</Root 1 0 R>>
%%EOF""".encode()


@pytest.mark.parametrize("width", [380, 900])
def test_a_font_that_is_not_embedded_keeps_the_pdfs_own_widths(width):
    [page] = document_of(in_a_font_that_is_not_embedded(width, "(612) Tj")).pages
    [phrase] = page.phrases
    assert (phrase.text, phrase.left, phrase.right) == pytest.approx(
        ("612", 100, 100 + 0.03 * width)
    )


def test_a_footnotes_mark_that_is_typed_apart_stays_with_its_label():
    def paint(canvas):
        canvas.drawString(100, 500, "Norte")
        canvas.drawString(140, 500, "**")
        canvas.drawString(300, 500, "612")

    assert seen_in(drawn(paint)) == ["Norte **", "612"]


@pytest.mark.parametrize(("is_ruled", "phrases"), [(True, ["San Gil"]), (False, ["San", "Gil"])])
def test_two_typed_spaces_part_columns_only_where_no_rules_do(is_ruled, phrases):
    def run(text, left):
        glyphs = [(letter, left + 5 * n, left + 5 * n + 5) for n, letter in enumerate(text)]
        return Run(glyphs, 500, 10, False, 0)

    walls = [Rule(250, 400, 600)] if is_ruled else []
    found = phrases_of([run("San  Gil", 100), run("612", 300)], walls)
    assert [phrase.text for phrase in found] == [*phrases, "612"]
