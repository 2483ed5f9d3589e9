"""Excel workbooks before 2007, through xlrd."""

import io
import struct
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import xlrd

from prisonpop_etl.extract.cells import Cell
from prisonpop_etl.extract.formats.display import BLACK, WHITE, header_lines, is_legible, shown
from prisonpop_etl.extract.grid import PLAIN, Address, Look, Merge, StoredSheet
from prisonpop_etl.extract.limits import require_within
from prisonpop_etl.extract.text import raised

# The records that xlrd passes over, as [MS-XLS] numbers them.
_BEGIN, _END, _HEADER, _FOOTER, _CONTINUE = 0x809, 0x0A, 0x14, 0x15, 0x3C
_DRAWING, _OBJECT, _TEXT_OBJECT = 0xEC, 0x5D, 0x1B6
_ANCHOR = b"\x10\xf0\x12\x00\x00\x00"
_COMMENT, _SUPERSCRIPT, _CENTRED_ACROSS = 0x19, 1, 6
_EXCEL_97, _NORMAL_WEIGHT = 80, 400


def xls_sheets(content: bytes) -> Iterator[StoredSheet]:
    book: Any = xlrd.open_workbook(
        file_contents=content,
        logfile=io.StringIO(),
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        ignore_workbook_corruption=True,  # a harmless flaw that several exporters share
    )
    styles = {n: _style(book, style) for n, style in enumerate(book.xf_list)}
    cells = 0
    for index in range(book.nsheets):
        stored = book.sheet_by_index(index)
        if stored.visibility:
            continue
        sheet = StoredSheet(stored.name)
        for row in range(stored.nrows):
            require_within("cells", cells := cells + stored.row_len(row))
            for column, kind in enumerate(stored.row_types(row)):
                if kind != xlrd.XL_CELL_EMPTY:
                    number_format, look = styles.get(stored.cell_xf_index(row, column), ("", PLAIN))
                    cell = _value(book, stored, (row, column), kind)
                    sheet.put((row, column), shown(cell, number_format, book.datemode), look)
        sheet.merges = [Merge(a, c, b - 1, d - 1) for a, b, c, d in stored.merged_cells]
        sheet.hidden_rows = {n for n, row in stored.rowinfo_map.items() if row.hidden}
        sheet.hidden_columns = {n for n, c in stored.colinfo_map.items() if c.hidden or not c.width}
        if book.biff_version >= _EXCEL_97:
            _add_floating_text(book.mem, book._sh_abs_posn[index], sheet)
        yield sheet


def _style(book: Any, style: Any) -> tuple[str, Look]:
    font, fill = book.font_list[style.font_index], style.background
    ink = book.colour_map.get(font.colour_index) or BLACK
    background = book.colour_map.get(fill.pattern_colour_index) if fill.fill_pattern else WHITE
    is_void = bool(font.struck_out or (background and not is_legible(ink, background)))
    is_centred = style.alignment.hor_align == _CENTRED_ACROSS
    look = Look(font.weight > _NORMAL_WEIGHT, style.alignment.indent_level, is_void, is_centred)
    number_format = book.format_map.get(style.format_key)
    return (number_format and number_format.format_str) or "", look


def _value(book: Any, stored: Any, at: Address, kind: int) -> Cell:
    value: Any = stored.cell_value(*at)
    if kind == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(value, "#N/A"))
    if kind == xlrd.XL_CELL_BOOLEAN:
        return str(bool(value))
    if not isinstance(value, str):
        return float(value)
    runs = stored.rich_text_runlist_map.get(at, ())
    for (start, font), (stop, _) in pairwise([*runs, (len(value), 0)]):
        if book.font_list[font].escapement == _SUPERSCRIPT:
            value = value[:start] + raised(value[start:stop]) + value[stop:]
    return str(value)


def _add_floating_text(stream: bytes, position: int, sheet: StoredSheet) -> None:
    """Page headers and text boxes, from the sheet's own records."""
    depth, anchor, is_comment, has_text = 0, (0, 0), False, False
    while position + 4 <= len(stream):
        code, length = struct.unpack_from("<HH", stream, position)
        data, position = stream[position + 4 : position + 4 + length], position + 4 + length
        depth += (code == _BEGIN) - (code == _END)
        if not depth:
            return
        if depth > 1 or len(data) < 2:  # a chart's own records
            continue
        if code in (_HEADER, _FOOTER):
            sheet.margins += header_lines(_string(data[2:]))
        elif code == _CONTINUE and has_text:
            sheet.text_boxes.append((anchor, _string(data)))
        elif code in (_DRAWING, _CONTINUE) and len(found := data.partition(_ANCHOR)[2]) >= 8:
            column, row = struct.unpack_from("<2xH2xH", found)
            anchor = row, column
        elif code == _OBJECT:
            is_comment = data[4:5] == bytes([_COMMENT])
        has_text = code == _TEXT_OBJECT and not is_comment and any(data[10:12])


def _string(data: bytes) -> str:
    is_wide = data[:1] == b"\x01"
    return data[1:].decode("utf-16-le" if is_wide else "latin-1", errors="replace")
