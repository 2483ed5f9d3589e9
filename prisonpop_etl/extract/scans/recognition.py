"""Reads each patch of text with RapidOCR's recognizer, whose model ships in its package."""

import re
from dataclasses import replace
from functools import cache
from pathlib import Path
from statistics import median
from typing import Any

import cv2
import numpy as np
import rapidocr
from PIL.Image import Image

from prisonpop_etl.extract.cells import ILLEGIBLE
from prisonpop_etl.extract.page import Phrase, Rule
from prisonpop_etl.extract.pdf.phrases import ABOVE_BASELINE, BELOW_BASELINE
from prisonpop_etl.extract.scans.marks import (
    Marks,
    Patch,
    Pixels,
    contrast_of,
    marks_of,
    skew_of,
    turned,
)
from prisonpop_etl.extract.scans.ocr import PIXELS_PER_POINT, Recognized
from prisonpop_etl.extract.text import fold

_PADDING = 0.3  # of a letter's height, around each patch
_SAMPLE = 12  # patches, which tell whether a page is upright
_SURE, _LIKELY, _GUESS = 0.9, 0.75, 0.5  # the recognizer's own scores
_MOSTLY = 0.7  # of a legible picture's patches are read with certainty
# In ems.
_CAPITAL, _SMALL_LETTER, _DESCENDER, _COMMA = 0.73, 0.54, 0.2, 0.13
_SAME_LINE = 0.28
_SAME_SIZE = 0.2  # of the page's type; heights measured in pixels are no more exact
_SHORT_LETTERS = re.compile("[acegimnopqrsuvwxyz .,]+")
_NOT_LATIN = re.compile("[\u2e80-\uffff]")  # the model also knows Chinese, and sees it in dirt
_LOOK_LIKE_DIRT = ("-", "1")
_LOOK_LIKE_DIGITS = str.maketrans("OoIl|", "00111")


def recognize(picture: Image) -> Recognized:
    contrast = contrast_of(np.asarray(picture.convert("L")))
    best: tuple[float, float, Marks] | None = None
    for quarters in 0, 3, 1, 2:
        pixels = np.ascontiguousarray(np.rot90(contrast, quarters))
        skew = skew_of(pixels)
        marks = marks_of(turned(pixels, skew))
        widest = sorted(marks.texts, key=lambda patch: patch.left - patch.right)[: 4 * _SAMPLE : 4]
        certainty = sum(score * min(len(text), 4) / 4 for text, score in _read(widest, marks)) / (
            len(widest) or 1
        )
        if best is None or certainty > best[0]:
            best = certainty, 90 * quarters + skew, marks
        if certainty >= _SURE:
            break
    assert best
    return _recognized(*best[1:])


def _recognized(degrees: float, marks: Marks) -> Recognized:
    readings = _read(marks.texts, marks)
    read = [
        (_cleaned(text, score), patch)
        for (text, score), patch in zip(readings, marks.texts, strict=True)
    ]
    read = [(text, patch) for text, patch in read if text]
    usual = median([_size(text, patch) for text, patch in read] or [1.0])
    phrases = [_phrase(text, patch, usual) for text, patch in read]
    for dash in marks.dashes:
        baseline = round((dash.top + dash.bottom) / 2 + _SMALL_LETTER / 2 * usual)
        phrases.append(
            _phrase(
                "-", dash._replace(top=round(baseline - _CAPITAL * usual), bottom=baseline), usual
            )
        )
    height, width = marks.clean.shape
    return Recognized(
        _on_lines(phrases, usual / PIXELS_PER_POINT),
        sorted(_rule((p.top + p.bottom) / 2, p.left, p.right) for p in marks.across),
        sorted(_rule((p.left + p.right) / 2, p.top, p.bottom) for p in marks.down),
        (width / PIXELS_PER_POINT, height / PIXELS_PER_POINT),
        degrees,
        sum(score >= _SURE for _, score in readings) >= _MOSTLY * len(readings),
    )


def _on_lines(phrases: list[Phrase], size: float) -> list[Phrase]:
    """Paper stretches, so each is set level with its neighbour. Dirt is on no line."""
    lines: list[list[Phrase]] = []
    for phrase in sorted(phrases, key=lambda phrase: (len(phrase.text) == 1, phrase.left)):
        if len(phrase.text) == 1 and (phrase.size != size or not _is_in_column(phrase, phrases)):
            continue
        near = [line for line in lines if abs(line[0].y - phrase.y) < size]
        steps = [_step_from(line, phrase) for line in near]
        if steps and min(steps) < _SAME_LINE * size:
            near[steps.index(min(steps))].append(phrase)
        elif phrase.text not in _LOOK_LIKE_DIRT:
            lines.append([phrase])
    return [_lowered(phrase, line[0].y - phrase.y) for line in lines for phrase in line]


def _is_in_column(mark: Phrase, phrases: list[Phrase]) -> bool:
    """A letter may stand anywhere, and a dash or a digit only among figures."""
    figures = (p for p in phrases if p is not mark and not re.search("[A-Za-z]", p.text))
    return mark.text.isalpha() or any(p.overlap(mark.left, mark.right) > 0 for p in figures)


def _step_from(line: list[Phrase], phrase: Phrase) -> float:
    return abs(min(line, key=lambda other: abs(other.x - phrase.x)).y - phrase.y)


def _lowered(phrase: Phrase, by: float) -> Phrase:
    return replace(phrase, y=phrase.y + by, top=phrase.top + by, bottom=phrase.bottom + by)


def _read(patches: list[Patch], marks: Marks) -> list[tuple[str, float]]:
    if not patches:
        return []
    result = _engine().recognize_txt([_cut_out(patch, marks) for patch in patches])
    return list(zip(result.txts, result.scores, strict=True))


def _cut_out(patch: Patch, marks: Marks) -> Pixels:
    """With room for accents, and a white border so that no neighbour shows."""
    room = round(_PADDING * marks.letter)
    left, top = max(patch.left - 2, 0), max(patch.top - room, 0)
    pixels = marks.clean[top : patch.bottom + 2, left : patch.right + 2]
    framed = cv2.copyMakeBorder(pixels, 0, room, room, room, cv2.BORDER_CONSTANT, value=255)
    return cv2.cvtColor(framed, cv2.COLOR_GRAY2BGR)


@cache
def _engine() -> Any:
    # Naming the model keeps RapidOCR from looking for one on the web.
    [model, *_] = sorted((Path(rapidocr.__file__).parent / "models").glob("*_rec_*.onnx"))
    settings = {"Rec.model_path": str(model), "Rec.rec_img_shape": [3, 48, 64]}
    return rapidocr.RapidOCR(params=settings | {"Global.log_level": "error"})


def _cleaned(text: str, score: float) -> str:
    """No total confirms a code, an age or a year, so a doubtful digit among words is illegible."""
    text = " ".join(_NOT_LATIN.sub("", text).split())
    if re.fullmatch(r"[\dOoIl|.,]+", text) and (len(text) == 1 or re.search(r"\d", text)):
        text = text.translate(_LOOK_LIKE_DIGITS)
    if score < (_LIKELY if len(text) <= 2 else _GUESS) or not re.search(r"[\w%]", text):
        return ""
    return (
        re.sub(r"\d", ILLEGIBLE, text) if score < _LIKELY and re.search("[A-Za-z]", text) else text
    )


def _descent(text: str) -> float:
    return (
        _DESCENDER if re.search(r"[gjpqy()\[\]]", text) else _COMMA * bool(re.search("[,;]", text))
    )


def _size(text: str, patch: Patch) -> float:
    return (patch.bottom - patch.top) / (_CAPITAL + _descent(text))


def _phrase(text: str, patch: Patch, usual: float) -> Phrase:
    size = _size(text, patch)
    is_short = _SHORT_LETTERS.fullmatch(fold(text))  # an accent may or may not be in its patch
    sizes = size, *[size * _CAPITAL / _SMALL_LETTER] * bool(is_short)
    size = usual if any(abs(found / usual - 1) < _SAME_SIZE for found in sizes) else sizes[-1]
    baseline = patch.bottom - _descent(text) * size
    top, bottom = baseline - ABOVE_BASELINE * size, baseline + BELOW_BASELINE * size
    extent = patch.left, top, patch.right, bottom, (top + bottom) / 2, size
    left, top, right, bottom, y, size = (pixels / PIXELS_PER_POINT for pixels in extent)
    return Phrase(text, left, top, right, bottom, y, size)


def _rule(at: float, start: float, end: float) -> Rule:
    return Rule(round(at / PIXELS_PER_POINT), start / PIXELS_PER_POINT, end / PIXELS_PER_POINT)
