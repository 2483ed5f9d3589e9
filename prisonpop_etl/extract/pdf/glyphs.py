"""The characters that show on a page, in runs."""

import ctypes
import unicodedata
from collections import defaultdict
from functools import cache
from math import isfinite

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from prisonpop_etl.extract.cells import ILLEGIBLE
from prisonpop_etl.extract.page import Box
from prisonpop_etl.extract.pdf.painting import Bounds, Ink, Painting
from prisonpop_etl.extract.pdf.phrases import (
    ABOVE_BASELINE,
    BELOW_BASELINE,
    WIDEST_SPACE,
    Glyph,
    Run,
)
from prisonpop_etl.extract.pdf.visibility import leaves_no_mark, tests_for_suspects

_HYPHENS_AT_LINE_END = (2, 0xFFFE)  # as PDFium reports them
_FIRST_STAND_IN = 0xD800  # halves of a character come first
# The binding's own function makes a pointer object for each character, which doubles the time.
_address_of_object = ctypes.cast(
    raw.FPDFText_GetTextObject, ctypes.CFUNCTYPE(ctypes.c_void_p, raw.FPDF_TEXTPAGE, ctypes.c_int)
)


def upright(bounds: Bounds, turns: int) -> Box:
    """As seen by someone who reads text that has so many quarter turns."""
    left, bottom, right, top = bounds
    if turns % 2:
        return Box(bottom, left, top, right) if turns == 1 else Box(-top, -right, -bottom, -left)
    return Box(-right, bottom, -left, top) if turns else Box(left, -top, right, -bottom)


def visible_runs(page: pdfium.PdfPage, painting: Painting, is_scan: bool) -> list[Run]:
    """A scan's text leaves no mark, but stands for the picture under it."""
    tests = {} if is_scan else tests_for_suspects(page, painting)
    runs = []
    for ink, characters in _characters(page, painting).items():
        if ink.turns is None or (leaves_no_mark(ink) and not is_scan):
            continue
        if shows := tests.get(ink):
            characters = [(text, at) for text, at in characters if text == " " or shows(at)]
        baseline = upright((*ink.origin, *ink.origin), ink.turns).top
        clip = upright(ink.clip, ink.turns)
        middle = baseline - ABOVE_BASELINE / 3 * ink.size
        if clip.top <= middle <= clip.bottom and isfinite(middle):
            runs += [
                Run(shown, baseline, ink.size, ink.font.is_bold, ink.turns)
                for glyphs in _unbroken(characters, ink.turns, ink.size)
                if (shown := _within(glyphs, clip))
            ]
    return runs


def _characters(page: pdfium.PdfPage, painting: Painting) -> dict[Ink, list[tuple[str, Bounds]]]:
    """Return the characters of each piece of text, with their bounds.

    PDFium's own box follows the glyph that it draws. For a font that is not embedded, that glyph
    is from some other font of this machine, so the PDF's own widths are used.
    """
    text_page = page.get_textpage()
    handle = text_page.raw
    box, x, y = raw.FS_RECTF(), ctypes.c_double(), ctypes.c_double()
    found: dict[Ink, list[tuple[str, Bounds]]] = defaultdict(list)
    last_address = None
    for index, text in enumerate(map(_character, _codes(text_page))):
        if text == " " and raw.FPDFText_IsGenerated(handle, index):
            continue
        address = _address_of_object(handle, index)
        if address not in painting.inks:
            continue
        if address != last_address:
            last_address = address
            ink = painting.inks[address]
            is_encoded = not raw.FPDFText_HasUnicodeMapError(handle, index)
        if not is_encoded and raw.FPDFText_HasUnicodeMapError(handle, index):
            text = ILLEGIBLE
        width = ink.font.width_of(text) if ink.font.is_substituted and text != ILLEGIBLE else 0
        if width:
            raw.FPDFText_GetCharOrigin(handle, index, x, y)
            bounds = _bounds_from_origin(x.value, y.value, width, ink)
        else:
            raw.FPDFText_GetLooseCharBox(handle, index, box)
            bounds = box.left, box.bottom, box.right, box.top
        found[ink].append((text, bounds))
    text_page.close()
    return found


def _bounds_from_origin(x: float, y: float, ems: float, ink: Ink) -> Bounds:
    """Return the bounds of a character that starts at this point and is so many ems wide."""
    width = ems * ink.em_width
    above = ABOVE_BASELINE * ink.size
    below = BELOW_BASELINE * ink.size
    if ink.turns == 1:
        return x - above, y, x + below, y + width
    if ink.turns == 2:
        return x - width, y - above, x, y + below
    if ink.turns == 3:
        return x - below, y - width, x + above, y
    return x, y - below, x + width, y + above


def _codes(text_page: pdfium.PdfTextPage) -> list[int]:
    """All at once, unless PDFium's text has dropped some, or has stand-ins for them."""
    count = max(text_page.count_chars(), 0)
    buffer = (ctypes.c_ushort * (count + 1))()
    is_whole = raw.FPDFText_GetText(text_page, 0, count, buffer) == count + 1
    codes: list[int] = buffer[:count]
    if is_whole and max(codes, default=0) < _FIRST_STAND_IN:
        return codes
    return [raw.FPDFText_GetUnicode(text_page, index) for index in range(count)]


@cache
def _character(code: int) -> str:
    if code in _HYPHENS_AT_LINE_END:
        return "-"
    text = chr(min(code, 0x10FFFF))
    if text.isspace():
        return " "
    return ILLEGIBLE if unicodedata.category(text) in ("Cc", "Cs", "Co", "Cn") else text


def _unbroken(characters: list[tuple[str, Bounds]], turns: int, size: float) -> list[list[Glyph]]:
    runs: list[list[Glyph]] = []
    end = float("-inf")
    for text, bounds in characters:
        left, _, right, _ = upright(bounds, turns) if turns else bounds
        if abs(left - end) > WIDEST_SPACE * size:
            runs.append([])
        runs[-1].append((text, left, right))
        end = right
    return runs


def _within(glyphs: list[Glyph], clip: Box) -> list[Glyph]:
    """A label that its cell cuts short keeps its wording. A figure that is cut cannot be read."""
    if clip.left <= glyphs[0][1] and glyphs[-1][2] <= clip.right:
        return glyphs
    shows = [clip.left <= (left + right) / 2 <= clip.right for _, left, right in glyphs]
    if not any(shown and text != " " for shown, (text, _, _) in zip(shows, glyphs, strict=True)):
        return []
    is_label = any(text.isalpha() for text, _, _ in glyphs)
    return [
        (
            text if shown or is_label or text == " " else ILLEGIBLE,
            min(max(left, clip.left), clip.right),
            max(min(right, clip.right), clip.left),
        )
        for shown, (text, left, right) in zip(shows, glyphs, strict=True)
    ]
