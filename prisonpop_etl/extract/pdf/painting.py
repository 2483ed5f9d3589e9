"""What a page paints, in order: text, lines, filled areas and pictures. In the PDF's own space."""

import ctypes
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain, pairwise
from typing import Any, NamedTuple

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from prisonpop_etl.extract.formats.display import Colour

Point = tuple[float, float]
Bounds = tuple[float, float, float, float]  # left, bottom, right, top
_THICKEST_RULE = 2.5  # points; many programs draw a line as a thin filled rectangle
_SLANT = 0.1  # of a quarter turn; text at more of an angle is a watermark or a chart's label
_STRAIGHT = 0.3  # points by which a line's ends may differ
_FEWEST_BENDS = 4  # a rounded corner has three points
_BOLD = re.compile(rb"bold|black|heavy|demi|bx\d", re.IGNORECASE)
_INVISIBLE = (raw.FPDF_TEXTRENDERMODE_INVISIBLE, raw.FPDF_TEXTRENDERMODE_CLIP)


class Font:
    """A font of the PDF, with the widths that the PDF itself states for its characters."""

    def __init__(self, handle: Any) -> None:
        self._handle = handle
        self._widths: dict[str, float] = {}
        name = ctypes.create_string_buffer(256)
        raw.FPDFFont_GetBaseFontName(handle, name, len(name))
        self.is_bold = bool(_BOLD.search(name.value))
        self.is_substituted = raw.FPDFFont_GetIsEmbedded(handle) == 0

    def width_of(self, character: str) -> float:
        """Return the character's width in ems, or zero if the PDF states none."""
        if character not in self._widths:
            width = ctypes.c_float()
            raw.FPDFFont_GetGlyphWidth(self._handle, ord(character), 1.0, width)
            self._widths[character] = width.value
        return self._widths[character]


@dataclass(slots=True, eq=False)
class Ink:
    """How one piece of text is painted."""

    handle: Any
    order: int
    bounds: Bounds
    clip: Bounds
    origin: Point
    size: float
    em_width: float  # the same as its size, unless the text is stretched or condensed
    turns: int | None  # quarter turns anticlockwise; None if it is slanted
    font: Font
    colour: Colour | None  # None if it leaves no mark
    layer: str  # the optional content that it belongs to, if any


class Fill(NamedTuple):
    order: int
    bounds: Bounds
    colour: Colour | None  # None for a picture or a gradient
    is_rectangle: bool


@dataclass
class Painting:
    inks: dict[int, Ink] = field(default_factory=dict)  # by the address of the text object
    fills: list[Fill] = field(default_factory=list)
    lines: list[Bounds] = field(default_factory=list)
    curves: list[Bounds] = field(default_factory=list)  # lines that zigzag, as in a chart
    pictures: list[tuple[Bounds, Any]] = field(default_factory=list)


def painting_of(page: pdfium.PdfPage) -> Painting:
    painter = _Painter()
    objects = (raw.FPDFPage_GetObject(page, n) for n in range(raw.FPDFPage_CountObjects(page)))
    painter.paint(objects, None, page.get_bbox())
    return painter.painting


def intersection(one: Bounds, other: Bounds) -> Bounds:
    return (
        max(one[0], other[0]),
        max(one[1], other[1]),
        min(one[2], other[2]),
        min(one[3], other[3]),
    )


class _Painter:
    """PDFium answers through pointers, which are made once since a page asks thousands of times."""

    def __init__(self) -> None:
        self.painting, self._order = Painting(), 0
        self._floats = [ctypes.c_float() for _ in range(4)]
        self._channels = [ctypes.c_uint() for _ in range(4)]
        self._matrix, self._fill, self._stroke = raw.FS_MATRIX(), ctypes.c_int(), ctypes.c_int()
        self._fonts: dict[int, Font] = {}

    def paint(self, objects: Iterator[Any], outer: pdfium.PdfMatrix | None, clip: Bounds) -> None:
        for item in objects:
            self._order += 1
            kind = raw.FPDFPageObj_GetType(item)
            if kind == raw.FPDF_PAGEOBJ_TEXT:
                self._add_text(item, outer, self._clip_of(item, outer, clip))
            elif kind == raw.FPDF_PAGEOBJ_PATH:
                self._add_path(item, outer, clip)
            elif kind == raw.FPDF_PAGEOBJ_FORM:
                count = raw.FPDFFormObj_CountObjects(item)
                inner = (raw.FPDFFormObj_GetObject(item, n) for n in range(count))
                self.paint(inner, self._matrix_of(item, outer), self._clip_of(item, outer, clip))
            else:
                bounds = intersection(self._bounds(item, outer), self._clip_of(item, outer, clip))
                self.painting.fills.append(Fill(self._order, bounds, None, False))
                if kind == raw.FPDF_PAGEOBJ_IMAGE:
                    self.painting.pictures.append((bounds, item))

    def _add_text(self, item: Any, outer: pdfium.PdfMatrix | None, clip: Bounds) -> None:
        matrix = self._matrix_of(item, outer)
        raw.FPDFTextObj_GetFontSize(item, self._floats[0])
        size = self._floats[0].value
        angle = math.atan2(matrix.b * size, matrix.a * size) / (math.pi / 2)
        mode = raw.FPDFTextObj_GetTextRenderMode(item)
        self.painting.inks[ctypes.addressof(item.contents)] = Ink(
            item,
            self._order,
            self._bounds(item, outer),
            clip,
            (matrix.e, matrix.f),
            abs(size) * math.hypot(matrix.c, matrix.d),
            abs(size) * math.hypot(matrix.a, matrix.b),
            round(angle) % 4 if abs(angle - round(angle)) < _SLANT else None,
            self._font_of(item),
            None if mode in _INVISIBLE else self._colour(item),
            _layer_of(item),
        )

    def _add_path(self, item: Any, outer: pdfium.PdfMatrix | None, clip: Bounds) -> None:
        raw.FPDFPath_GetDrawMode(item, self._fill, self._stroke)
        is_filled, is_stroked = self._fill.value, self._stroke.value
        colour = self._colour(item) if is_filled else None
        segments = (
            raw.FPDFPath_GetPathSegment(item, n) for n in range(raw.FPDFPath_CountSegments(item))
        )
        for points in self._outlines(segments, self._matrix_of(item, outer)):
            bounds = intersection(_around(points), clip)
            if is_filled and _is_thin(bounds, _THICKEST_RULE):
                self.painting.lines.append(bounds)
                continue
            sides = [side for side in map(_around, pairwise(points)) if _is_thin(side, _STRAIGHT)]
            if is_stroked:
                self.painting.lines += sides
                is_open = not is_filled and points[0] != points[-1]
                if is_open and len(points) - len(sides) > _FEWEST_BENDS:
                    self.painting.curves.append(bounds)
            if colour:
                bounds = self._clip_of(item, outer, bounds)
                self.painting.fills.append(
                    Fill(self._order, bounds, colour, len(sides) == len(points) - 1)
                )

    def _outlines(
        self, segments: Iterator[Any], matrix: pdfium.PdfMatrix | None
    ) -> list[list[Point]]:
        outlines: list[list[Point]] = []
        x, y = self._floats[:2]
        for segment in segments:
            if not outlines or raw.FPDFPathSegment_GetType(segment) == raw.FPDF_SEGMENT_MOVETO:
                outlines.append([])
            raw.FPDFPathSegment_GetPoint(segment, x, y)
            outlines[-1].append(matrix.on_point(x.value, y.value) if matrix else (x.value, y.value))
        return outlines

    def _clip_of(self, item: Any, outer: pdfium.PdfMatrix | None, clip: Bounds) -> Bounds:
        paths = raw.FPDFPageObj_GetClipPath(item)
        for path in range(raw.FPDFClipPath_CountPaths(paths)):
            count = raw.FPDFClipPath_CountPathSegments(paths, path)
            segments = (raw.FPDFClipPath_GetPathSegment(paths, path, n) for n in range(count))
            if points := list(chain(*self._outlines(segments, outer))):
                clip = intersection(clip, _around(points))
        return clip

    def _matrix_of(self, item: Any, outer: pdfium.PdfMatrix | None) -> pdfium.PdfMatrix:
        raw.FPDFPageObj_GetMatrix(item, own := self._matrix)
        matrix = pdfium.PdfMatrix(own.a, own.b, own.c, own.d, own.e, own.f)
        return matrix.multiply(outer) if outer else matrix

    def _bounds(self, item: Any, outer: pdfium.PdfMatrix | None) -> Bounds:
        left, bottom, right, top = self._floats
        raw.FPDFPageObj_GetBounds(item, left, bottom, right, top)
        bounds = left.value, bottom.value, right.value, top.value
        return outer.on_rect(*bounds) if outer else bounds

    def _colour(self, item: Any) -> Colour | None:
        """As it would look on white paper."""
        red, green, blue, alpha = self._channels
        if not raw.FPDFPageObj_GetFillColor(item, red, green, blue, alpha):
            return 0, 0, 0
        if alpha.value == 255:
            return red.value, green.value, blue.value
        r, g, b = (255 - (255 - c.value) * alpha.value // 255 for c in (red, green, blue))
        return (r, g, b) if alpha.value else None

    def _font_of(self, item: Any) -> Font:
        handle = raw.FPDFTextObj_GetFont(item)
        address = ctypes.addressof(handle.contents) if handle else 0
        if address not in self._fonts:
            self._fonts[address] = Font(handle)
        return self._fonts[address]


def _layer_of(item: Any) -> str:
    for index in range(raw.FPDFPageObj_CountMarks(item)):
        mark = raw.FPDFPageObj_GetMark(item, index)
        name, length = (ctypes.c_ushort * 128)(), ctypes.c_ulong()
        raw.FPDFPageObjMark_GetName(mark, name, ctypes.sizeof(name), length)
        if name[:3] == [*b"OC", 0]:
            raw.FPDFPageObjMark_GetParamStringValue(
                mark, b"Name", name, ctypes.sizeof(name), length
            )
            return bytes(name).hex()
    return ""


def _around(points: tuple[Point, ...] | list[Point]) -> Bounds:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _is_thin(bounds: Bounds, thickness: float) -> bool:
    return min(bounds[2] - bounds[0], bounds[3] - bounds[1]) <= thickness
