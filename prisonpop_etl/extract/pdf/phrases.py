"""Joins runs of characters into phrases. Tolerances are in ems."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise
from operator import itemgetter

from prisonpop_etl.extract.cells import is_figure
from prisonpop_etl.extract.page import Phrase, Rule
from prisonpop_etl.extract.text import fold, raised

Glyph = tuple[str, float, float]  # a character, and its left and right edges
ABOVE_BASELINE, BELOW_BASELINE = 0.8, 0.2
WIDEST_SPACE = 1.0  # anything wider parts two phrases, however the letters are spaced
_SAME_BASELINE = 0.15
_KERNING = 0.1  # a wider gap between letters, beyond their usual one, is a space
_GAP_BETWEEN_CELLS = 0.45  # beyond any typed space; justified text stretches a space nearly so far
_WIDEST_TRACKING = 0.45  # digits further apart than this are in different columns
_OVERLAP = 0.3  # runs that overlap more are printed over each other, and stay apart
_SECOND_STRIKE = 0.12  # how far a text is shifted to print it twice as bold
_SMALL_TYPE = 0.88  # of the size beside it, for a superscript or a subscript
_HIGHEST_MARK = 0.65  # above the baseline
_LONGEST_MARK = 5  # characters, as in `1,2/`
_DRAWN_WITH_TYPE = re.compile(r"(?:[.·…] ?){4,}|…{2,}|[-=_─═]{4,}|[|│║]")  # leaders and lines
_TEXT = itemgetter(0)
_SPACED_LETTERS = re.compile(r"(?:[^\W\d] ){3,}[^\W\d]")


@dataclass(slots=True)
class Run:
    """Characters that were painted together, as seen the right way up."""

    glyphs: list[Glyph]
    baseline: float
    size: float
    is_bold: bool = False
    turns: int = 0

    @property
    def left(self) -> float:
        return self.glyphs[0][1]

    @property
    def right(self) -> float:
        return self.glyphs[-1][2]

    @property
    def text(self) -> str:
        return "".join(map(_TEXT, self.glyphs))


def phrases_of(runs: list[Run], walls: list[Rule]) -> list[Phrase]:
    _lower_marks(runs)
    phrases: list[Phrase] = []
    for line in _lines(runs):
        y = line[0].baseline - ABOVE_BASELINE / 2 * line[0].size
        crossing = [wall.at for wall in walls if wall.start <= y <= wall.end]
        is_ruled = any(line[0].right < wall < line[-1].left for wall in crossing)
        for run in _joined(line, crossing):
            phrases += _split(run, crossing, is_ruled)
    return phrases


def _lower_marks(runs: list[Run]) -> None:
    """Brings each superscript or subscript to the line of the text that it touches."""
    levels: dict[tuple[float, float], list[Run]] = defaultdict(list)
    for run in runs:
        levels[round(run.baseline, 1), round(run.size, 1)].append(run)
    for (baseline, size), marks in levels.items():
        hosts = [
            host
            for (other, larger), found in levels.items()
            if size < _SMALL_TYPE * larger and abs(other - baseline) < _HIGHEST_MARK * larger
            for host in found
        ]
        for mark in (mark for mark in marks if hosts and len(mark.glyphs) <= _LONGEST_MARK):
            host = min(hosts, key=lambda host: _distance(host, mark))
            if _distance(host, mark) < _GAP_BETWEEN_CELLS * host.size:
                if host.baseline - mark.baseline > _SAME_BASELINE * host.size:
                    mark.glyphs = [(raised(text), left, right) for text, left, right in mark.glyphs]
                mark.baseline, mark.size = host.baseline, host.size


def _distance(one: Run, other: Run) -> float:
    return min(abs(one.right - other.left), abs(other.right - one.left))


def _lines(runs: list[Run]) -> list[list[Run]]:
    lines: list[list[Run]] = []
    for run in sorted(runs, key=lambda run: run.baseline):
        if lines and run.baseline - lines[-1][0].baseline <= _SAME_BASELINE * run.size:
            lines[-1].append(run)
        else:
            lines.append([run])
    return [sorted(line, key=lambda run: run.left) for line in lines]


def _joined(line: list[Run], walls: list[float]) -> list[Run]:
    joined = [line[0]]
    for before, run in pairwise(line):
        last, gap = joined[-1], (run.left - joined[-1].right) / run.size
        if abs(run.left - before.left) < _SECOND_STRIKE * run.size and last.text.endswith(run.text):
            last.is_bold = True
        elif (
            -_OVERLAP < gap < WIDEST_SPACE
            and min(run.size, last.size) > _HIGHEST_MARK * max(run.size, last.size)
            and not _is_walled(last.glyphs[-1], run.glyphs[0], walls)
        ):
            joined[-1] = Run(last.glyphs + run.glyphs, last.baseline, last.size, last.is_bold)
        else:
            joined.append(run)
    return joined


def _is_walled(one: Glyph, other: Glyph, walls: list[float]) -> bool:
    left, right = (one[1] + one[2]) / 2, (other[1] + other[2]) / 2
    return any(left <= wall <= right for wall in walls)


def _split(run: Run, walls: list[float], is_ruled: bool) -> Iterator[Phrase]:
    for glyphs in _between_gaps(run, walls, is_ruled):
        text = "".join(map(_TEXT, glyphs))
        if " " not in text and not _DRAWN_WITH_TYPE.search(text):
            yield _phrase(text, glyphs[0][1], glyphs[-1][2], run)
            continue
        edges = [0, *(end for drawn in _DRAWN_WITH_TYPE.finditer(text) for end in drawn.span())]
        for start, stop in zip(edges[::2], [*edges[1::2], len(text)], strict=True):
            yield from _phrases(glyphs[start:stop], run)


def _between_gaps(run: Run, walls: list[float], is_ruled: bool) -> list[list[Glyph]]:
    """Return the run's parts, with a space written wherever only a gap shows one.

    Two typed spaces part two columns, unless rules part the columns of the line.
    """
    pairs = list(pairwise(run.glyphs))
    gaps = sorted(b[1] - a[2] for a, b in pairs if a[0] != " " != b[0])
    tracking = gaps[(len(gaps) - 1) // 2] if gaps else 0.0
    tracking = tracking if tracking < _WIDEST_TRACKING * run.size else 0.0
    parts = [[run.glyphs[0]]]
    for before, glyph in pairs:
        gap = (glyph[1] - before[2] - tracking) / run.size
        if gap > _KERNING or before[0] == " ":
            is_cut = gap > _GAP_BETWEEN_CELLS
            if before[0] == glyph[0] == " ":
                is_cut = is_cut or not is_ruled or _is_walled(before, glyph, walls)
            if is_cut or (gap > _KERNING and _is_walled(before, glyph, walls)):
                parts.append([])
            elif before[0] != " " != glyph[0]:
                parts[-1].append((" ", before[2], glyph[1]))
        parts[-1].append(glyph)
    return parts


def _phrases(glyphs: list[Glyph], run: Run) -> Iterator[Phrase]:
    """One, unless it is several figures with only a space between them."""
    words = [
        list(word) for is_space, word in groupby(glyphs, lambda g: g[0] == " ") if not is_space
    ]
    texts = ["".join(map(_TEXT, word)) for word in words]
    whole = " ".join(texts)
    pieces = [(whole, words[0][0][1], words[-1][-1][2])] if words else []
    if _SPACED_LETTERS.fullmatch(whole):
        pieces = [(whole.replace(" ", ""), *pieces[0][1:])]
    elif all(map(is_figure, texts)) and "-" not in map(fold, texts) and not is_figure(whole):
        pieces = [(text, word[0][1], word[-1][2]) for text, word in zip(texts, words, strict=True)]
    return (_phrase(*piece, run) for piece in pieces)


def _phrase(text: str, left: float, right: float, run: Run) -> Phrase:
    top, bottom = run.baseline - ABOVE_BASELINE * run.size, run.baseline + BELOW_BASELINE * run.size
    return Phrase(text, left, top, right, bottom, (top + bottom) / 2, run.size, run.is_bold)
