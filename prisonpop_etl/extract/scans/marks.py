"""Finds the ink of a scan, and parts it into rules and patches of text. Sizes are in pixels.

RapidOCR's own detector drops a lone digit or dash, and runs neighbouring cells together.
"""

from typing import Any, NamedTuple

import cv2
import numpy as np

Pixels = Any  # a NumPy array, as OpenCV gives it

_WIDEST_STROKE = 15
_DARK = 135  # of 255
_THICKEST_RULE, _BAND_WIDTH, _LINE_HEIGHT = 5, 41, 55
_LEAST_INK = 55  # of 255 from the background; grain and show-through are fainter
_PLAIN_RULE, _FAINT_RULE = 25, 16
_GRAIN = 7
_MOST_SKEW, _SKEW_STEP = 4.0, 0.04  # degrees
_POINTS_SAMPLED = 40_000
_SHORTEST_LETTER, _TALLEST_LETTER = 8, 120
_MOST_CROWDED = 0.3  # of a rule's length; text may touch it here and there
_WALL_SHAPE = 4  # times as high as wide
# In heights of the page's usual letter.
_RULE_ACROSS, _RULE_DOWN = 3.5, 2.4
_WIDEST_SPACE = 0.9
_CLEARANCE = 0.4
_LOWEST_TEXT = 0.55
_TALLEST_ONE = 1.15  # a thin stroke any taller is a piece of a wall
_LONGEST_BREAK, _THINNEST_LETTER = 12, 0.36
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
    ways = (cv2.morphologyEx(smooth, way, stroke) for way in (cv2.MORPH_TOPHAT, cv2.MORPH_BLACKHAT))
    contrast = np.where(_dark_bands(smooth), *ways)
    return cv2.subtract(contrast, np.full_like(contrast, np.median(contrast)))  # less the grain


def _dark_bands(grey: Pixels) -> Pixels:
    """Where the text is lighter than its background. Such a band is solid above and below it."""
    dark = (grey < _DARK).astype(np.uint8)
    solid = cv2.morphologyEx(dark, cv2.MORPH_OPEN, np.ones((_THICKEST_RULE, _BAND_WIDTH), np.uint8))
    over_text = cv2.morphologyEx(solid, cv2.MORPH_CLOSE, np.ones((_LINE_HEIGHT, 1), np.uint8))
    return over_text & cv2.dilate(
        (cv2.medianBlur(grey, _BAND_WIDTH) < _DARK).astype(np.uint8),
        np.ones((_BAND_WIDTH, _BAND_WIDTH), np.uint8),
    )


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
    across = _rules(contrast, (round(_RULE_ACROSS * letter), 1), letter)
    down = _rules(contrast, (1, round(_RULE_DOWN * letter)), letter)
    rules = cv2.dilate(across | down, np.ones((3, 3), np.uint8))
    ink = _only_letters(ink & (1 - rules), across, down, letter)
    gap = np.ones((1, round(_WIDEST_SPACE * letter) | 1), np.uint8)
    patches = _patches(cv2.morphologyEx(ink, cv2.MORPH_CLOSE, gap) & (1 - down))
    walls = [p for p in patches if _is_wall(p, letter)]
    patches = [patch for patch in patches if patch not in walls]
    texts = [p for p in patches if _LOWEST_TEXT * letter <= p.bottom - p.top <= _TALLEST_LETTER]
    dashes = [
        p for p in patches if _is_dash(p, letter) and not any(_is_near(p, t, letter) for t in texts)
    ]
    is_kept = cv2.dilate(ink, np.ones((_GRAIN, _GRAIN), np.uint8)) & (1 - rules)
    clean = 255 - cv2.convertScaleAbs(contrast * is_kept, alpha=1.3)
    return Marks(clean, letter, texts, dashes, _patches(across), _patches(down) + walls)


def _rules(contrast: Pixels, least: tuple[int, int], letter: float) -> Pixels:
    """Long, and clear on both sides. The feet of letters that touch are long too."""
    width, height = least
    line = np.ones((height | 1, width | 1), np.uint8)
    long = cv2.morphologyEx((contrast > _PLAIN_RULE).astype(np.uint8), cv2.MORPH_OPEN, line)
    # A faint one shows only once the grain is averaged out, which would also join letters.
    is_text = cv2.dilate(
        (contrast > 2 * _LEAST_INK).astype(np.uint8), np.ones((_GRAIN, _GRAIN), np.uint8)
    )
    averaged = cv2.blur(contrast, (_GRAIN, 1) if width > height else (1, _GRAIN))
    long |= cv2.morphologyEx((averaged > _FAINT_RULE) & (1 - is_text), cv2.MORPH_OPEN, line)
    count, labels, stats, _ = cv2.connectedComponentsWithStats(long)
    reach = round(_CLEARANCE * letter) | 1
    others = (contrast > _LEAST_INK) & (1 - cv2.dilate(long, np.ones((3, 3), np.uint8)))
    near = cv2.dilate(others, np.ones((reach, 1) if width > height else (1, reach), np.uint8))
    area, length = stats[:, cv2.CC_STAT_AREA], stats[:, 2:4].max(axis=1)
    is_clear = np.bincount(labels[long > 0], near[long > 0], count) < _MOST_CROWDED * area
    is_rule = is_clear & (area < _LOWEST_TEXT * letter * length)
    is_rule[0] = False
    return is_rule[labels].astype(np.uint8)


def _only_letters(ink: Pixels, across: Pixels, down: Pixels, letter: float) -> Pixels:
    """Without specks, or the thin pieces that lie on the line of a broken rule."""
    _, labels, stats, middles = cv2.connectedComponentsWithStats(ink)
    xs, ys = middles.clip(0).astype(int).T
    reach, thin = round(_LONGEST_BREAK * letter), _THINNEST_LETTER * letter
    is_mark = stats[:, cv2.CC_STAT_AREA] > (letter / 7) ** 2  # a full stop is a little larger
    for rules, shape, side in (
        (across, (_GRAIN, reach), cv2.CC_STAT_HEIGHT),
        (down, (reach, _GRAIN), cv2.CC_STAT_WIDTH),
    ):
        is_on_line = cv2.dilate(rules, np.ones(shape, np.uint8))[ys, xs] > 0
        is_mark &= ~(is_on_line & (stats[:, side] < thin))
    is_mark[0] = False
    return is_mark[labels].astype(np.uint8)


def _patches(ink: Pixels) -> list[Patch]:
    stats = cv2.connectedComponentsWithStats(ink)[2][1:].tolist()
    return [Patch(x, y, x + width, y + height) for x, y, width, height, _ in stats]


def _is_wall(patch: Patch, letter: float) -> bool:
    width, height = patch.right - patch.left, patch.bottom - patch.top
    return height > _TALLEST_ONE * letter and height > _WALL_SHAPE * width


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
