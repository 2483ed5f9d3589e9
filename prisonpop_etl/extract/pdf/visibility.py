"""Which text shows. Geometry picks the suspects, and the renderer has the last word on them."""

from collections import defaultdict
from collections.abc import Callable
from typing import TYPE_CHECKING

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from prisonpop_etl.extract.formats.display import LEAST_CONTRAST, WHITE, is_legible
from prisonpop_etl.extract.pdf.painting import Bounds, Fill, Ink, Painting, intersection

if TYPE_CHECKING:
    from PIL.Image import Image

Shows = Callable[[Bounds], bool]  # whether the character in these bounds leaves a mark
_SMALLEST_TYPE = 1.0  # points; anything less is a speck
_BAND = 12.0  # points of height in each bucket of fills
_PIXELS_ACROSS = 1400  # on the longer side, at which 4-point type still marks whole pixels
_NEIGHBOURS_INK = 0.2  # of a character's width, on each side
_GRAZE = 0.25  # of the type's size; a fill that covers less hides no character


def tests_for_suspects(page: pdfium.PdfPage, painting: Painting) -> dict[Ink, Shows]:
    """A test of each character, for the text that may be hidden. All other text shows."""
    tests: dict[Ink, Shows] = {}
    if suspects := _suspects(painting, page.get_bbox()):
        whole = _rendered(page)[0]
        for inks in suspects.values():
            tests |= dict.fromkeys(inks, _test_by_removing(inks, page, whole))
    return tests


def _suspects(painting: Painting, page: Bounds) -> dict[str, list[Ink]]:
    """By cause, so that a hidden text is not vouched for by one that shows in the same place."""
    bands: dict[int, list[Fill]] = defaultdict(list)
    step = max(_BAND, (page[3] - page[1]) / _PIXELS_ACROSS)
    for fill in painting.fills:
        for band in range(int(fill.bounds[1] // step), int(fill.bounds[3] // step) + 1):
            bands[band].append(fill)
    suspects: dict[str, list[Ink]] = defaultdict(list)
    for ink in painting.inks.values():
        if ink.colour and ink.size >= _SMALLEST_TYPE and ink.bounds[0] < ink.bounds[2]:
            near = bands.get(int((ink.bounds[1] + ink.bounds[3]) / 2 // step), [])
            if cause := ink.layer or _cause(ink, near):
                suspects[cause].append(ink)
    return suspects


def _cause(ink: Ink, fills: list[Fill]) -> str:
    background: Fill | None = None
    for fill in fills:
        if fill.bounds[2] <= ink.bounds[0] or ink.bounds[2] <= fill.bounds[0]:
            continue  # most are other cells of its row
        left, bottom, right, top = intersection(fill.bounds, ink.bounds)
        half_height = (ink.bounds[3] - ink.bounds[1]) / 2
        if right - left > _GRAZE * ink.size and top - bottom >= half_height:
            if fill.order > ink.order:
                return f"covered by {fill.colour}"
            background = fill
    behind = background.colour or WHITE if background else WHITE
    return "" if ink.colour and is_legible(ink.colour, behind) else "faint"


def leaves_no_mark(ink: Ink) -> bool:
    return ink.colour is None or ink.size < _SMALLEST_TYPE


def _test_by_removing(inks: list[Ink], page: pdfium.PdfPage, whole: "Image") -> Shows:
    from PIL import ImageChops

    for ink in inks:
        raw.FPDFPageObj_SetIsActive(ink.handle, False)
    without, to_pixel = _rendered(page)
    for ink in inks:
        raw.FPDFPageObj_SetIsActive(ink.handle, True)
    marks = ImageChops.difference(whole, without).point(lambda step: 255 * (step >= LEAST_CONTRAST))

    def shows(bounds: Bounds) -> bool:
        inset = _NEIGHBOURS_INK * min(bounds[2] - bounds[0], bounds[3] - bounds[1])
        corners = to_pixel(bounds[0] + inset, bounds[1]), to_pixel(bounds[2] - inset, bounds[3])
        (left, right), (top, bottom) = (sorted(ends) for ends in zip(*corners, strict=True))
        area = intersection((left, top, right + 1, bottom + 1), (0, 0, *marks.size))
        return area[0] < area[2] and area[1] < area[3] and marks.crop(area).getbbox() is not None

    return shows


def _rendered(page: pdfium.PdfPage) -> tuple["Image", Callable[[float, float], tuple[int, int]]]:
    bitmap = page.render(scale=_PIXELS_ACROSS / max(page.get_size()))
    return bitmap.to_pil().convert("RGB"), bitmap.get_posconv(page).to_bitmap
