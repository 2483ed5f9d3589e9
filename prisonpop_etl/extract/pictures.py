"""Tells a picture of a table, or a scanned page, from a chart, a logo or a photograph."""

import io
from itertools import groupby
from typing import TYPE_CHECKING

from prisonpop_etl.domain.texts import say

if TYPE_CHECKING:
    from PIL.Image import Image

PICTURE_OF_TEXT = say("it has a picture or a scan of what may be a table")
_PAPER = 200  # of 255, or lighter
_LEAST_INKED, _MOST_INKED = 0.01, 0.5  # of a page
_WIDTH = 600  # pixels, at which a table's type is still made of separate strokes
_SMALLEST = 200  # pixels across; a table any narrower could not be read
_EDGE = 48  # of 255, between neighbouring pixels
_EDGES_IN_TEXT = 24  # across one row of pixels; a chart's bars and lines make fewer
_THINNEST_LINE, _TALLEST_LINE = 3, 24  # pixels; a photograph is busy all the way down
_FEWEST_LINES = 5  # a chart has about three: its title, its axis and its legend
_SHARE_OF_TEXT = 0.2  # of the height from its first line to its last


def file_shows_lines_of_text(content: bytes) -> bool:
    from PIL import Image

    try:
        return shows_lines_of_text(Image.open(io.BytesIO(content)))
    except Exception:  # a format that Pillow cannot draw, such as a metafile
        return False


def is_printed_paper(picture: "Image") -> bool:
    """Mostly light, unlike a photograph, and not blank."""
    shades = picture.convert("L").histogram()
    return _LEAST_INKED < sum(shades[:_PAPER]) / sum(shades) < _MOST_INKED


def shows_lines_of_text(picture: "Image") -> bool:
    from PIL import ImageChops

    if picture.width < _SMALLEST or picture.height > _WIDTH * picture.width:
        return False
    grey = picture.convert("L").resize((_WIDTH, max(_WIDTH * picture.height // picture.width, 1)))
    steps = ImageChops.difference(grey, ImageChops.offset(grey, 1, 0))
    edges = steps.point(lambda step: step > _EDGE).tobytes()
    is_text = [
        edges.count(1, start, start + _WIDTH) >= _EDGES_IN_TEXT
        for start in range(0, len(edges), _WIDTH)
    ]
    runs = [len(list(rows)) for is_line, rows in groupby(is_text) if is_line]
    lines = [height for height in runs if _THINNEST_LINE <= height <= _TALLEST_LINE]
    if len(lines) < _FEWEST_LINES:
        return False
    extent = len(is_text) - is_text.index(True) - is_text[::-1].index(True)
    return sum(lines) >= _SHARE_OF_TEXT * extent
