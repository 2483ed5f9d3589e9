"""Opens a binary or zipped workbook of any kind."""

import io
import re
from collections.abc import Iterator
from datetime import date, datetime

from prisonpop_etl.domain.errors import Refused
from prisonpop_etl.domain.texts import say
from prisonpop_etl.extract.formats.ods import ods_sheets
from prisonpop_etl.extract.formats.xlsx import xlsx_sheets
from prisonpop_etl.extract.formats.zipped import ZIP_SIGNATURE, open_zip
from prisonpop_etl.extract.grid import Merge, StoredSheet, Unread
from prisonpop_etl.extract.limits import require_within

# Old exporters write Excel's records bare, with no container around them.
XLS_SIGNATURE = re.compile(rb"\xd0\xcf\x11\xe0|\x09[\x00\x02\x04\x08][\x04-\x10]\x00")
_BUILT_IN_PASSWORD = "VelvetSweatshop"  # Excel opens such a workbook without asking
_OTHER_DOCUMENT = say("It is a Word or PowerPoint document. Save it as a PDF.")


def workbook_sheets(content: bytes) -> list[StoredSheet]:
    if content.startswith(ZIP_SIGNATURE):
        return _packaged(content)
    import xlrd

    from prisonpop_etl.extract.formats.xls import xls_sheets

    if "EncryptedPackage".encode("utf-16-le") in content:
        return _packaged(_decrypted(content))
    try:
        return list(xls_sheets(content))
    except xlrd.XLRDError as error:
        if "encrypted" in str(error):
            return list(xls_sheets(_decrypted(content)))
        if "find workbook" in str(error) and "Document".encode("utf-16-le") in content:
            raise Refused(_OTHER_DOCUMENT) from error
        raise


def _packaged(content: bytes) -> list[StoredSheet]:
    with open_zip(content) as package:
        names = package.namelist()
        if any(name.startswith(("word/", "ppt/")) for name in names):
            raise Refused(_OTHER_DOCUMENT)
        if "xl/workbook.bin" in names:
            return list(_xlsb_sheets(content))
        return list(ods_sheets(package) if "content.xml" in names else xlsx_sheets(package))


def _decrypted(content: bytes) -> bytes:
    import msoffcrypto

    try:
        file = msoffcrypto.OfficeFile(io.BytesIO(content))
        file.load_key(password=_BUILT_IN_PASSWORD)
        file.decrypt(plain := io.BytesIO())
    except Exception as error:  # it raises several kinds for a wrong password
        raise Refused(
            say("The workbook is password-protected. Save it without a password.")
        ) from error
    return plain.getvalue()


def _xlsb_sheets(content: bytes) -> Iterator[StoredSheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    cause = say("its hidden rows and error cells cannot be told in this format. Save it as .xlsx")
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    for about in workbook.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet and about.visible == SheetVisibleEnum.Visible:
            stored = workbook.get_sheet_by_name(about.name)
            require_within("cells", stored.total_height * stored.total_width)
            sheet = StoredSheet(about.name, unread=[Unread(about.name, cause)])
            sheet.merges = [Merge(*first, *last) for first, last in stored.merged_cell_ranges or ()]
            for row, values in enumerate(stored.to_python(skip_empty_area=False)):
                for column, value in enumerate(values):
                    value = value.date() if isinstance(value, datetime) else value
                    plain = float(value) if isinstance(value, int | float) else str(value)
                    sheet.put((row, column), value if isinstance(value, date) else plain)
            yield sheet
