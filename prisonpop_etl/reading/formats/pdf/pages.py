"""Gets a page's characters and lines out of the PDF.

PDFium does it some twenty times faster than pdfplumber, which is kept for a second opinion.
"""

import ctypes
import io
import math
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from prisonpop_etl.reading.formats.pdf.geometry import Box, Glyph, Page, Rule, upright
from prisonpop_etl.reading.formats.pdf.phrases import phrases_of

Point = tuple[float, float]
Matrix = tuple[float, float, float, float, float, float]
_IDENTITY = (1.0, 0.0, 0.0, 1.0, 0.0, 0.0)
_FEWEST_DIGITS_IN_TABLE = 6
_SHORTEST_RULE = 4.0
_SIDE_MARGIN = 30.0  # text that runs up it is a stamp, and no label
_SURROGATES = range(0xD800, 0xE000)  # PDFium's halves of a rare letter, such as an equation's
_HYPHENS_AT_LINE_END = (2, 0xFFFE)  # as PDFium reports them


def load_page(page: pdfium.PdfPage, number: int, glyphs: list[Glyph] | None = None) -> Page:
    glyphs = _glyphs(page) if glyphs is None else glyphs
    turns = Counter(glyph.turns for glyph in glyphs if glyph.text.isdigit()) or Counter(
        g.turns for g in glyphs
    )
    page_turns = turns.most_common(1)[0][0] if turns else 0
    left, top, right, bottom = upright(page.get_bbox(), page_turns)
    loaded = Page(number, top, bottom, (left + right) / 2, [])
    if sum(glyph.text.isdigit() for glyph in glyphs) >= _FEWEST_DIGITS_IN_TABLE:
        _add_rules(loaded, page, page_turns)
    loaded.phrases = [
        phrase
        for phrase in phrases_of(glyphs, page_turns, loaded.down)
        if not phrase.is_rotated or left + _SIDE_MARGIN < phrase.x < right - _SIDE_MARGIN
    ]
    if len(glyphs) < 200:
        boxes = [image.get_bounds() for image in page.get_objects([raw.FPDF_PAGEOBJ_IMAGE])]
        covered = sum((box[2] - box[0]) * (box[3] - box[1]) for box in boxes)
        loaded.is_picture = covered > 0.4 * (right - left) * (bottom - top)
    return loaded


def careful_glyphs(content: bytes, number: int) -> list[Glyph]:
    import pdfplumber

    with pdfplumber.open(io.BytesIO(content), pages=[number]) as document:
        glyphs = []
        for char in document.pages[0].dedupe_chars().chars:
            a, b, _, _, x, y = char["matrix"]
            if (turns := _quarter_turns(math.atan2(b, a))) is not None:
                size = char["width" if turns % 2 else "height"]
                box = char["x0"], char["y0"], char["x1"], char["y1"]
                glyphs.append(_glyph(char["text"], box, (x, y), size, turns))
    return sorted(glyphs, key=lambda glyph: (glyph.turns, round(glyph.bottom), glyph.left))


def _glyphs(page: pdfium.PdfPage) -> list[Glyph]:
    text_page = page.get_textpage()
    handle, box, matrix = text_page.raw, raw.FS_RECTF(), raw.FS_MATRIX()
    x, y = ctypes.c_double(), ctypes.c_double()
    glyphs: list[Glyph] = []
    baseline, size, turns = math.nan, 0.0, None
    for index in range(text_page.count_chars()):
        code = raw.FPDFText_GetUnicode(handle, index)
        text = (
            "-" if code in _HYPHENS_AT_LINE_END else "\ufffd" if code in _SURROGATES else chr(code)
        )
        if text.isspace():
            if (
                text in " \xa0"
                and turns is not None
                and not raw.FPDFText_IsGenerated(handle, index)
            ):
                glyphs.append(Glyph(" ", 0, 0, 0, 0, turns))
            else:
                baseline = math.nan
            continue
        raw.FPDFText_GetCharOrigin(handle, index, x, y)
        if y.value != baseline:  # size and angle are asked for once a run, to save time
            baseline = y.value
            raw.FPDFText_GetMatrix(handle, index, matrix)
            size = raw.FPDFText_GetFontSize(handle, index) * math.hypot(matrix.c, matrix.d)
            turns = _quarter_turns(math.atan2(matrix.b, matrix.a))
        if turns is not None and size > 0:
            raw.FPDFText_GetLooseCharBox(handle, index, box)
            glyphs.append(
                _glyph(
                    text,
                    (box.left, box.bottom, box.right, box.top),
                    (x.value, baseline),
                    size,
                    turns,
                )
            )
    text_page.close()
    return glyphs


def _glyph(text: str, box: Box, origin: Point, size: float, turns: int) -> Glyph:
    """Its height comes from the font's size, since boxes grow with accents and descenders."""
    left, _, right, _ = upright(box, turns)
    _, baseline, _, _ = upright((*origin, *origin), turns)
    return Glyph(text, left, baseline - 0.9 * size, right, baseline + 0.22 * size, turns)


def _quarter_turns(angle: float) -> int | None:
    """None for slanted text, such as a watermark."""
    turns = angle / (math.pi / 2)
    return round(turns) % 4 if abs(turns - round(turns)) < 0.1 else None


def _add_rules(loaded: Page, page: pdfium.PdfPage, turns: int) -> None:
    objects = (
        raw.FPDFPage_GetObject(page, index) for index in range(raw.FPDFPage_CountObjects(page))
    )
    across: set[Rule] = set()
    down: set[Rule] = set()
    for (x0, y0), (x1, y1) in _strokes(objects, _IDENTITY):
        left, top, right, bottom = upright(
            (min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)), turns
        )
        if bottom - top < 1 and right - left > _SHORTEST_RULE:
            across.add(Rule(round(top, 1), left, right))
        elif right - left < 1 and bottom - top > _SHORTEST_RULE:
            down.add(Rule(round(left, 1), top, bottom))
    loaded.across, loaded.down = _fused(across), _fused(down)


def _fused(rules: set[Rule]) -> list[Rule]:
    fused: list[Rule] = []
    for rule in sorted(rules):
        if fused and fused[-1].position == rule.position and rule.start <= fused[-1].end + 1:
            fused[-1] = fused[-1]._replace(end=max(rule.end, fused[-1].end))
        else:
            fused.append(rule)
    return fused


def _strokes(objects: Iterator[object], outer: Matrix) -> Iterator[tuple[Point, Point]]:
    own, x, y = raw.FS_MATRIX(), ctypes.c_float(), ctypes.c_float()
    for item in objects:
        kind = raw.FPDFPageObj_GetType(item)
        if kind not in (raw.FPDF_PAGEOBJ_PATH, raw.FPDF_PAGEOBJ_FORM):
            continue
        raw.FPDFPageObj_GetMatrix(item, own)
        a, b, c, d, e, f = _times((own.a, own.b, own.c, own.d, own.e, own.f), outer)
        if kind == raw.FPDF_PAGEOBJ_FORM:
            inner = (
                raw.FPDFFormObj_GetObject(item, n)
                for n in range(raw.FPDFFormObj_CountObjects(item))
            )
            yield from _strokes(inner, (a, b, c, d, e, f))
            continue
        points = []
        for index in range(raw.FPDFPath_CountSegments(item)):
            segment = raw.FPDFPath_GetPathSegment(item, index)
            raw.FPDFPathSegment_GetPoint(segment, x, y)
            is_line = raw.FPDFPathSegment_GetType(segment) == raw.FPDF_SEGMENT_LINETO
            points.append(((a * x.value + c * y.value + e, b * x.value + d * y.value + f), is_line))
        yield from ((start, end) for (start, _), (end, is_line) in pairwise(points) if is_line)


def _times(first: Matrix, then: Matrix) -> Matrix:
    a, b, c, d, e, f = first
    p, q, r, s, t, u = then
    return (
        a * p + b * r,
        a * q + b * s,
        c * p + d * r,
        c * q + d * s,
        e * p + f * r + t,
        e * q + f * s + u,
    )
