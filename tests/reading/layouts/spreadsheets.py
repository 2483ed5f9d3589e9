"""Write sheets of cells as files. The same cells always give the same bytes."""

import csv
import re
from datetime import date
from html import escape
from io import BytesIO, StringIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

import openpyxl
import xlwt

from .grid import Merge, Rows, as_text, spans

NUMBER_FORMATS = {float: "0.0%", date: "dd/mm/yyyy"}
ODF = "urn:oasis:names:tc:opendocument:xmlns"
ODS_TYPE = "application/vnd.oasis.opendocument.spreadsheet"


def to_zip(files: dict[str, bytes | str]) -> bytes:
    with ZipFile(buffer := BytesIO(), "w") as archive:
        for name, content in files.items():
            method = ZIP_STORED if name == "mimetype" else ZIP_DEFLATED  # as OpenDocument demands
            archive.writestr(ZipInfo(name), content, method)
    return buffer.getvalue()


def to_xlsx(sheets: dict[str, Rows]) -> bytes:
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for r, c, height, width, value in spans(rows):
            if value is not None:
                cell = sheet.cell(r + 1, c + 1, value)
                if type(value) in NUMBER_FORMATS:
                    cell.number_format = NUMBER_FORMATS[type(value)]
            if height * width > 1:
                sheet.merge_cells(None, r + 1, c + 1, r + height, c + width)
    book.save(buffer := BytesIO())
    with ZipFile(buffer) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    # openpyxl stamps the time of saving.
    core = "docProps/core.xml"
    files[core] = re.sub(rb"\d{4}-\d\d-\d\dT[\d:]+", b"2025-01-01T00:00:00", files[core])
    return to_zip(files)


def to_xls(sheets: dict[str, Rows]) -> bytes:
    book = xlwt.Workbook(encoding="utf-8")
    styles = {kind: xlwt.easyxf(num_format_str=text) for kind, text in NUMBER_FORMATS.items()}
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for r, c, height, width, value in spans(rows):
            style = styles.get(type(value), xlwt.Style.default_style)
            if height * width > 1:
                sheet.write_merge(r, r + height - 1, c, c + width - 1, value, style)
            elif value is not None:
                sheet.write(r, c, value, style)
    book.save(buffer := BytesIO())
    return buffer.getvalue()


def _ods_cell(value, height: int, width: int) -> str:
    if isinstance(value, Merge):
        return "<table:covered-table-cell/>"
    attributes = {
        str: ' office:value-type="string"',
        int: f' office:value-type="float" office:value="{value}"',
        float: f' office:value-type="percentage" office:value="{value}"',
        date: f' office:value-type="date" office:date-value="{value}"',
    }.get(type(value), "")
    if height * width > 1:
        attributes += f' table:number-rows-spanned="{height}"'
        attributes += f' table:number-columns-spanned="{width}"'
    text = escape(as_text(value)).replace("   ", '<text:s text:c="3"/>')
    return f"<table:table-cell{attributes}>{text and f'<text:p>{text}</text:p>'}</table:table-cell>"


def to_ods(sheets: dict[str, Rows]) -> bytes:
    # Office suites pad each row out to the edge of the sheet.
    padding = '<table:table-cell table:number-columns-repeated="900"/>'
    body = ""
    for name, rows in sheets.items():
        sizes = {(r, c): (height, width) for r, c, height, width, _ in spans(rows)}
        body += f'<table:table table:name="{escape(name)}">'
        body += '<table:table-column table:number-columns-repeated="1024"/>'
        for r, row in enumerate(rows):
            cells = "".join(_ods_cell(v, *sizes.get((r, c), (1, 1))) for c, v in enumerate(row))
            body += f"<table:table-row>{cells}{padding}</table:table-row>"
        body += "</table:table>"
    spaces = " ".join(f'xmlns:{name}="{ODF}:{name}:1.0"' for name in ("office", "table", "text"))
    prolog = '<?xml version="1.0" encoding="UTF-8"?>'
    entries = "".join(
        f'<manifest:file-entry manifest:full-path="{path}" manifest:media-type="{kind}"/>'
        for path, kind in (("/", ODS_TYPE), ("content.xml", "text/xml"))
    )
    return to_zip(
        {
            "mimetype": ODS_TYPE,
            "META-INF/manifest.xml": f'{prolog}<manifest:manifest manifest:version="1.2" '
            f'xmlns:manifest="{ODF}:manifest:1.0">{entries}</manifest:manifest>',
            "content.xml": f'{prolog}<office:document-content {spaces} office:version="1.2">'
            f"<office:body><office:spreadsheet>{body}</office:spreadsheet></office:body>"
            "</office:document-content>",
        }
    )


def html_table(rows: Rows, head: int = 0) -> str:
    lines = ["<tr>"] * len(rows)
    for r, _, height, width, value in spans(rows):
        tag = "th" if r < head else "td"
        size = f' rowspan="{height}"' * (height > 1) + f' colspan="{width}"' * (width > 1)
        text = escape(as_text(value)).replace("   ", "&nbsp;" * 3) or "&nbsp;"
        lines[r] += f"<{tag}{size}>{text}</{tag}>"
    return '<table border="1">' + "".join(f"{line}</tr>\n" for line in lines) + "</table>"


def to_html(body: str, encoding: str = "utf-8") -> bytes:
    return f'<html><head><meta charset="{encoding}"></head><body>{body}</body></html>'.encode(
        encoding
    )


def to_csv(rows: Rows, delimiter: str = ";", encoding: str = "utf-8") -> bytes:
    width, buffer = max(map(len, rows)), StringIO()
    padded = ([*map(as_text, row), *[""] * (width - len(row))] for row in rows)
    csv.writer(buffer, delimiter=delimiter).writerows(padded)
    return buffer.getvalue().encode(encoding)


WORKBOOKS = {"xlsx": to_xlsx, "xls": to_xls, "ods": to_ods}
