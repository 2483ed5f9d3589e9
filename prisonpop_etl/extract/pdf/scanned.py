"""The parts of a page that are pictures of text: read if that is possible here, or else named."""

import io
from collections.abc import Iterator
from dataclasses import replace

import pypdfium2 as pdfium
from PIL import Image, ImageOps, ImageSequence

from prisonpop_etl.domain.errors import Refused
from prisonpop_etl.domain.texts import joined, say
from prisonpop_etl.extract.conventions import FIGURE_CAPTION, TABLE_CAPTION
from prisonpop_etl.extract.grid import Unread
from prisonpop_etl.extract.limits import require_within
from prisonpop_etl.extract.page import Box, Page, Phrase, Rule
from prisonpop_etl.extract.pdf.glyphs import upright
from prisonpop_etl.extract.pdf.painting import Bounds, Painting
from prisonpop_etl.extract.pictures import PICTURE_OF_TEXT, is_printed_paper, shows_lines_of_text
from prisonpop_etl.extract.scans import ocr
from prisonpop_etl.extract.text import fold

_SCANNED = 0.5  # of a page's area
_SMALLEST_TABLE = 0.03  # of a page's area; logos are smaller
_MOST_PHRASES_OVER = 12  # a picture with more text on it is a background
_CAPTION_WITHIN = 5  # ems of its picture
_LONGEST_SIDE = 1300  # points that are recognized at full size: a little over A3
_LETTER_WIDTH = 8.5  # inches, for a picture that does not say its resolution
_LOWEST_RESOLUTION = 100  # dots an inch; a lower one is a program's default, and no scanner's


def is_pictured(painting: Painting, source: pdfium.PdfPage) -> bool:
    return sum(_area(at) for at, _ in painting.pictures) > _SCANNED * _area(source.get_bbox())


def read_pictures(page: Page, painting: Painting, source: pdfium.PdfPage, turns: int) -> None:
    """Adds their text to the page, or a note of what cannot be read."""
    is_whole = is_pictured(painting, source) and len(page.phrases) <= _MOST_PHRASES_OVER
    boxes = list(_pictured_tables(painting, page, turns, source))
    if not ocr.is_installed():
        # A scanner may turn a page, or cut it into strips, so it is judged whole. A cover is not.
        is_bare = is_whole and not page.phrases and (page.number > 1 or len(source.pdf) == 1)
        if boxes or (is_bare and is_printed_paper(source.render().to_pil())):
            page.unread.append(
                Unread(f"page {page.number}", joined([PICTURE_OF_TEXT, ocr.HOW_TO_INSTALL], ". "))
            )
        return
    is_whole &= bool(boxes) or not page.phrases
    are_legible = [
        _recognize(page, box, source, is_whole) for box in ([page.box] if is_whole else boxes)
    ]
    if boxes and not all(are_legible):
        page.unread.append(
            Unread(
                f"page {page.number}",
                say("{picture_of_text}, too unclear to read", picture_of_text=PICTURE_OF_TEXT),
            )
        )


def picture_of(source: pdfium.PdfPage, turned: float, scale: float) -> Image.Image:
    """The page as its phrases have it: turned so many degrees anticlockwise."""
    source.set_rotation(0)
    quarters = round(turned / 90)
    picture: Image.Image = source.render(scale=scale, rotation=-quarters % 4 * 90).to_pil()
    return picture.rotate(turned - 90 * quarters, Image.Resampling.BICUBIC, fillcolor="white")


def as_pdf(picture_file: bytes) -> bytes:
    try:
        image = Image.open(io.BytesIO(picture_file))
        require_within("pages", getattr(image, "n_frames", 1))
        first, *rest = (
            ImageOps.exif_transpose(f).convert("L") for f in ImageSequence.Iterator(image)
        )
        stated = float(image.info.get("dpi", (0,))[0])
        resolution = stated if stated >= _LOWEST_RESOLUTION else min(first.size) / _LETTER_WIDTH
        first.save(
            file := io.BytesIO(),
            "PDF",
            resolution=resolution,
            quality=98,
            append_images=rest,
            save_all=True,
        )
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError) as error:
        raise Refused(say("The image is truncated, damaged or too large.")) from error
    return file.getvalue()


def _recognize(page: Page, box: Box, source: pdfium.PdfPage, is_whole: bool) -> bool:
    whole = page.box
    shrunk = min(_LONGEST_SIDE / max(whole.right - whole.left, whole.bottom - whole.top), 1)
    scale = ocr.PIXELS_PER_POINT * shrunk
    left, top, right, bottom = (round(scale * (edge - whole[n % 2])) for n, edge in enumerate(box))
    found = ocr.recognized(picture_of(source, page.turned, scale).crop((left, top, right, bottom)))
    if is_whole:
        page.box, page.turned = Box(0, 0, *found.size), page.turned + found.turned
        page.phrases, page.across, page.down, box, shrunk = [], [], [], page.box, 1
    x, y = box.left, box.top
    page.phrases += [
        replace(
            p,
            left=x + p.left / shrunk,
            right=x + p.right / shrunk,
            top=y + p.top / shrunk,
            bottom=y + p.bottom / shrunk,
            y=y + p.y / shrunk,
            size=p.size / shrunk,
        )
        for p in found.phrases
    ]
    for rules, added, at, along in (page.across, found.across, y, x), (page.down, found.down, x, y):
        rules += [
            Rule(at + r.at / shrunk, along + r.start / shrunk, along + r.end / shrunk)
            for r in added
        ]
        rules.sort()
    page.scanned.append(box)
    return found.is_legible


def _pictured_tables(
    painting: Painting, page: Page, turns: int, source: pdfium.PdfPage
) -> Iterator[Box]:
    area = _area(source.get_bbox())
    for bounds, handle in painting.pictures:
        if _area(bounds) < _SMALLEST_TABLE * area:
            continue
        box = upright(bounds, turns)
        near = [phrase for phrase in page.phrases if phrase.overlap(box.left, box.right) > 0]
        if sum(map(box.holds, near)) > _MOST_PHRASES_OVER:
            continue
        above = caption = _caption(near, box.top, -1)
        # A caption under it is its own, unless the next picture follows.
        tops = (upright(other, turns).top for other, _ in painting.pictures)
        if not any(0 < top - box.bottom < 2 * _CAPTION_WITHIN * page.size for top in tops):
            caption = above or _caption(near, box.bottom, 1)
        picture = pdfium.PdfObject(handle, page=source)
        if TABLE_CAPTION.match(above) or (
            not FIGURE_CAPTION.match(caption) and shows_lines_of_text(picture.get_bitmap().to_pil())
        ):
            yield box


def _caption(phrases: list[Phrase], edge: float, downwards: int) -> str:
    near = (p for p in phrases if 0 < downwards * (p.y - edge) < _CAPTION_WITHIN * p.size)
    captions = (fold(p.text) for p in sorted(near, key=lambda p: abs(p.y - edge)))
    return next((c for c in captions if TABLE_CAPTION.match(c) or FIGURE_CAPTION.match(c)), "")


def _area(bounds: Bounds) -> float:
    return max(bounds[2] - bounds[0], 0) * max(bounds[3] - bounds[1], 0)
