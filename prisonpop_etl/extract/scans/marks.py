"""Finds the ink of a scan, and parts it into rules and patches of text. Sizes are in pixels.

RapidOCR's own detector drops a lone digit or dash, and runs neighbouring cells together.
"""

from typing import Any, NamedTuple

import cv2
import numpy as np

Pixels = Any  # a NumPy array, as OpenCV gives it

_WIDEST_STROKE = 15
_BAND, _DARK = 61, 135  # where most of so wide a square is so dark, its text is the lighter
_LEAST_INK = 55  # of 255 from the background; grain and show-through are fainter
_FAINTEST_RULE = 25
_MOST_SKEW, _SKEW_STEP = 4.0, 0.04  # degrees
_POINTS_SAMPLED = 40_000
_SHORTEST_LETTER, _TALLEST_LETTER = 8, 120
_MOST_CROWDED = 0.3  # of a rule's length; text may touch it here and there
# In heights of the page's usual letter.
_RULE_ACROSS, _RULE_DOWN = 3.5, 2.4
_WIDEST_SPACE = 0.9
_CLEARANCE = 0.4
_LOWEST_TEXT = 0.55
_SHORTEST_DASH = 0.25


class Patch(NamedTuple):
    left: int
    top: int
    right: int
    bottom: int


class Marks(NamedTuple):
    clean: Pixels  # dark text on white, with no rules or shading
    letter: float  # the height of most letters
    texts: list[Patch]
    dashes: list[Patch]
    across: list[Patch]
    down: list[Patch]


def contrast_of(grey: Pixels) -> Pixels:
    """How far each pixel is from its background, be it dark on light or light on dark."""
    smooth = cv2.GaussianBlur(grey, (0, 0), 0.8)
    stroke = np.ones((_WIDEST_STROKE, _WIDEST_STROKE), np.uint8)
    is_on_dark = cv2.medianBlur(smooth, _BAND) < _DARK
    ways = (cv2.morphologyEx(smooth, way, stroke) for way in (cv2.MORPH_TOPHAT, cv2.MORPH_BLACKHAT))
    contrast = np.where(is_on_dark, *ways)
    return cv2.subtract(contrast, np.full_like(contrast, np.median(contrast)))  # less the grain


def skew_of(contrast: Pixels) -> float:
    """The turn, in degrees anticlockwise, at which the ink falls into the sharpest lines."""
    ys, xs = np.nonzero(contrast > _LEAST_INK)
    every = len(xs) // _POINTS_SAMPLED + 1
    ys, xs = ys[::every], xs[::every]

    def sharpness(degrees: float) -> float:
        heights = ys - xs * np.tan(np.radians(degrees))
        return float(np.square(np.bincount((heights - heights.min()).astype(int) // 2)).sum())

    return (
        float(max(np.arange(-_MOST_SKEW, _MOST_SKEW, _SKEW_STEP), key=sharpness))
        if len(xs)
        else 0.0
    )


def turned(pixels: Pixels, degrees: float) -> Pixels:
    height, width = pixels.shape
    matrix = cv2.getRotationMatrix2D((width / 2, height / 2), degrees, 1)
    return cv2.warpAffine(pixels, matrix, (width, height), flags=cv2.INTER_CUBIC)


def marks_of(contrast: Pixels) -> Marks:
    ink = (contrast > _LEAST_INK).astype(np.uint8)
    heights = [p.bottom - p.top for p in _patches(ink)]
    letters = [height for height in heights if _SHORTEST_LETTER <= height <= _TALLEST_LETTER]
    letter = float(np.percentile(letters, 65)) if letters else _TALLEST_LETTER
    faint = (contrast > _FAINTEST_RULE).astype(np.uint8)
    across = _rules(faint, round(_RULE_ACROSS * letter), 1, letter)
    down = _rules(faint, 1, round(_RULE_DOWN * letter), letter)
    rules = cv2.dilate(across | down, np.ones((3, 3), np.uint8))
    ink = _without_specks(ink & (1 - rules), letter)
    gap = np.ones((1, round(_WIDEST_SPACE * letter) | 1), np.uint8)
    patches = _patches(cv2.morphologyEx(ink, cv2.MORPH_CLOSE, gap) & (1 - down))
    texts = [p for p in patches if _LOWEST_TEXT * letter <= p.bottom - p.top <= _TALLEST_LETTER]
    dashes = [
        p for p in patches if _is_dash(p, letter) and not any(_is_near(p, t, letter) for t in texts)
    ]
    clean = 255 - cv2.convertScaleAbs(contrast * (1 - rules), alpha=1.3)
    return Marks(clean, letter, texts, dashes, _patches(across), _patches(down))


def _rules(ink: Pixels, width: int, height: int, letter: float) -> Pixels:
    """Long, and clear on both sides. The feet of letters that touch are long too."""
    long = cv2.morphologyEx(ink, cv2.MORPH_OPEN, np.ones((height | 1, width | 1), np.uint8))
    count, labels = cv2.connectedComponents(long)
    reach = round(_CLEARANCE * letter) | 1
    others = ink & (1 - cv2.dilate(long, np.ones((3, 3), np.uint8)))
    near = cv2.dilate(others, np.ones((reach, 1) if width > height else (1, reach), np.uint8))
    on = long > 0
    crowded = np.bincount(labels[on], near[on], count)
    is_rule = crowded < _MOST_CROWDED * np.bincount(labels[on], minlength=count)
    return is_rule[labels].astype(np.uint8)


def _without_specks(ink: Pixels, letter: float) -> Pixels:
    _, labels, stats, _ = cv2.connectedComponentsWithStats(ink)
    is_mark = stats[:, cv2.CC_STAT_AREA] > (letter / 7) ** 2  # a full stop is a little larger
    is_mark[0] = False
    return is_mark[labels].astype(np.uint8)


def _patches(ink: Pixels) -> list[Patch]:
    stats = cv2.connectedComponentsWithStats(ink)[2][1:].tolist()
    return [Patch(x, y, x + width, y + height) for x, y, width, height, _ in stats]


def _is_dash(patch: Patch, letter: float) -> bool:
    width, height = patch.right - patch.left, patch.bottom - patch.top
    return (
        _SHORTEST_DASH * letter <= width <= 2 * letter
        and 1.4 * height <= width
        and height < letter / 3
    )


def _is_near(mark: Patch, text: Patch, letter: float) -> bool:
    """As an accent is to its word."""
    is_level = text.top - letter / 2 < mark.bottom and mark.top < text.bottom + letter / 2
    return is_level and text.left - letter / 2 < mark.right and mark.left < text.right + letter / 2
