"""Every kind of workbook gives what shows, and nothing else."""

import io
from datetime import date

import pytest
import xlsxwriter
import xlwt
from PIL import Image, ImageDraw

from prisonpop_etl.extract.documents import document_of
from tests.extract.pages import seen_in
from tests.reading.layouts.spreadsheets import to_zip

SHOWN = ["shown", "7"]


def xlsx(write):
    with xlsxwriter.Workbook(file := io.BytesIO()) as book:
        sheet = book.add_worksheet("Data")
        sheet.write_row(0, 0, ["shown", 7])
        write(book, sheet)
    return file.getvalue()


def hide_in_xlsx(book, sheet):
    sheet.write_row(1, 0, ["row", 1])
    sheet.set_row(1, options={"hidden": True})
    sheet.write(0, 2, "column")
    sheet.set_column(2, 2, options={"hidden": True})
    looks = {"font_color": "#FFFFFF"}, {"num_format": ";;;"}, {"font_strikeout": True}
    for column, look in enumerate(looks, start=3):
        sheet.write(0, column, 9, book.add_format(look))
    sheet.write_comment(0, 1, "comment")
    hidden = book.add_worksheet()
    hidden.write(0, 0, "sheet")
    hidden.hide()


def xls():
    book = xlwt.Workbook()
    sheet, hidden = book.add_sheet("Data"), book.add_sheet("Old")
    for row, column, value in (0, 0, "shown"), (0, 1, 7), (1, 0, "row"), (0, 2, "column"):
        sheet.write(row, column, value)
    sheet.write(0, 3, 9, xlwt.easyxf("font: colour white"))
    sheet.row(1).hidden = sheet.col(2).hidden = hidden.visibility = 1
    hidden.write(0, 0, "sheet")
    book.save(file := io.BytesIO())
    return file.getvalue()


def ods():
    def cell(text):
        return f"<table-cell><p>{text}</p></table-cell>"

    columns = '<table-column number-columns-repeated="2"/><table-column visibility="collapse"/>'
    rows = f"<table-row>{cell('shown')}{cell(7)}{cell('column')}</table-row>"
    rows += f'<table-row visibility="filter">{cell("row")}</table-row>'
    content = (
        '<d><style name="off"><table-properties display="false"/></style><body><spreadsheet>'
        f'<table name="Data">{columns}{rows}</table><table style-name="off">{rows}</table>'
        "</spreadsheet></body></d>"
    )
    return to_zip(
        {"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content}
    )


SPREADSHEET_ML = b"""<?xml version="1.0"?><Workbook><Worksheet Name="Data"><Table>
<Column Index="3" Hidden="1"/>
<Row><Cell><Data>shown</Data></Cell><Cell><Data Type="Number">7</Data></Cell>
<Cell><Data>column</Data></Cell></Row><Row Hidden="1"><Cell><Data>row</Data></Cell></Row>
</Table></Worksheet></Workbook>"""
HTML = b"""<html><style>.key {display: none}</style><table>
<tr><td>shown</td><td><span class="key">000</span>7<del>9</del></td></tr>
<tr style="display:none"><td>row</td></tr></table></html>"""
WEB_ARCHIVE = (
    b'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="cut"\n\n--cut\n'
    b"Content-Type: text/html\nContent-Transfer-Encoding: quoted-printable\n\n"
    + HTML.replace(b"=", b"=3D")
    + b"\n--cut--\n"
)
WITH_HIDDEN_CELLS = {
    "xlsx": xlsx(hide_in_xlsx),
    "xls": xls(),
    "bare xls": xls()[512:],
    "ods": ods(),
    "SpreadsheetML": SPREADSHEET_ML,
    "HTML": HTML,
    "MHTML": WEB_ARCHIVE,
}


@pytest.mark.parametrize("kind", WITH_HIDDEN_CELLS)
def test_what_is_hidden_is_left_out(kind):
    assert seen_in(WITH_HIDDEN_CELLS[kind]) == SHOWN


def test_a_cell_keeps_its_address_after_hidden_and_empty_rows():
    def write(book, sheet):
        hide_in_xlsx(book, sheet)
        sheet.write("XFD1048576", "far")

    [page] = document_of(xlsx(write)).pages
    assert page.locate(page.phrases[-1].y, page.phrases[-1].x) == "Data!XFD1048576"


def test_errors_marks_dates_and_unsaved_formulas_are_as_they_show():
    def write(book, sheet):
        sheet.write_formula("A2", "=1/0", None, "#DIV/0!")
        sheet.write_formula("B2", "=B1*2")
        sheet.write_formula("C2", "=SUM(B1:B1)")
        sheet.write_rich_string("D2", "1.250", book.add_format({"font_script": 1}), "3")
        sheet.write("E2", date(2019, 3, 31), book.add_format({"num_format": "mmm-yy"}))
        sheet.write("F2", 0.125, book.add_format({"num_format": "0.0%"}))

    expected = ["#DIV/0!", "=B1*2", "7", "1.250³", "2019-03-01", "12.5%"]
    assert seen_in(xlsx(write)) == SHOWN + expected


def test_text_boxes_and_page_headers_are_seen():
    def write(book, sheet):
        sheet.insert_textbox("A3", "In a box")
        sheet.set_header('&L&"Arial,Bold"&12March 2019&RDraft')

    [page] = document_of(xlsx(write)).pages
    assert (page.phrases[-1].text, page.margins) == ("In a box", ["March 2019", "Draft"])


@pytest.mark.parametrize(("lines", "places"), [(12, ["Data, row 3"]), (1, [])])
def test_a_picture_of_a_table_is_named_and_a_logo_is_not(lines, places):
    picture = Image.new("L", (600, 260), 255)
    for n in range(lines):
        ImageDraw.Draw(picture).text((9, 20 * n), "Region  12.345  6.789  19.134", font_size=14)
    picture.save(file := io.BytesIO(), "PNG")
    content = xlsx(lambda _, sheet: sheet.insert_image("A3", "a.png", {"image_data": file}))
    assert [unread.place for unread in document_of(content).pages[0].unread] == places
