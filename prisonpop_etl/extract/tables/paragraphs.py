"""The text of a PDF's page that is not in a table: its lines joined into paragraphs."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from math import isinf

from prisonpop_etl.extract.conventions import BROKEN_OFF, NOTE, is_caption
from prisonpop_etl.extract.page import Box, Page, Phrase, box_of, lines_of, text_of
from prisonpop_etl.extract.text import fold

_WIDEST_SPACE = 1.8  # ems, in a justified line; the gutter between columns of text is wider
_LEADING = 1.65  # ems from line to line, at most
_DOUBLE_SPACING, _LONG_LINE = 2.35, 28  # ems; a line that fills a page may be spaced wider
_SAME_SIZE = 0.06
_FULL_LINE = 0.7  # of the paragraph's width
_FEWEST_IN_SENTENCE = 10  # words; a title this long is bold, or has no full stop
_FEWEST_IN_PROSE = 28  # words, which is more than any label has
_WORDS_IN_LINE = 6
_SECOND_COLUMN = 0.45  # of the page's width, where it starts at the earliest


@dataclass(eq=False)
class Paragraph:
    lines: list[list[Phrase]]

    @cached_property
    def box(self) -> Box:
        return box_of(phrase for line in self.lines for phrase in line)

    @cached_property
    def text(self) -> str:
        return " ".join(map(text_of, self.lines))

    @property
    def size(self) -> float:
        return self.lines[0][-1].size

    @property
    def is_bold(self) -> bool:
        return self.lines[0][-1].is_bold

    @cached_property
    def is_caption(self) -> bool:
        return is_caption(fold(self.text))

    @cached_property
    def is_note(self) -> bool:
        return bool(NOTE.match(fold(self.text)))

    @cached_property
    def is_prose(self) -> bool:
        if self.is_bold or self.is_caption or self.is_note:
            return False
        words, width = len(self.text.split()), self.box.right - self.box.left
        are_full = all(
            line[-1].right - line[0].left > _FULL_LINE * width for line in self.lines[:-1]
        )
        is_sentence = self.text[0].islower() or (
            words >= _FEWEST_IN_SENTENCE
            and self.text.endswith((".", ":", ")."))
            and not self.text.isupper()
        )
        return are_full and (is_sentence or words >= _FEWEST_IN_PROSE)

    def unwrapped(self) -> list[str]:
        """Its lines, with those joined that break off in mid-phrase."""
        lines: list[str] = []
        for text in map(text_of, self.lines):
            if lines and runs_on(lines[-1], text):
                lines[-1] += f" {text}"
            else:
                lines.append(text)
        return lines


@dataclass
class Prose:
    """A page's running text, which no table takes for labels."""

    phrases: set[Phrase]
    sentences: list[Phrase]  # lines of many words, in a paragraph or not
    second_columns: list[float]  # where one seems to start

    @classmethod
    def on(cls, page: Page) -> "Prose":
        texts = [] if page.grid else [p for p in page.phrases if not p.is_figure and " " in p.text]
        found = paragraphs_of(texts)
        long = [p for p in found if p.is_prose and len(p.text.split()) >= _FEWEST_IN_PROSE]
        long = [p for p in long if re.search(r"[a-z]{3}[.:;]", p.text)]  # not a column of labels
        earliest = page.box.left + _SECOND_COLUMN * (page.box.right - page.box.left)
        flush = [*long, *(p for p in found if p.is_caption or p.is_note)]
        middle = (page.box.left + page.box.right) / 2
        wrapped = [p.box for p in flush if len(p.lines) > 1]
        is_narrow = bool(wrapped) and not any(box.left < middle < box.right for box in wrapped)
        return cls(
            {phrase for paragraph in long for line in paragraph.lines for phrase in line},
            [p for p in texts if len(p.text.split()) >= _WORDS_IN_LINE and isinf(page.walls(p)[0])],
            [p.box.left for p in flush if p.box.left > earliest] + [middle] * is_narrow,
        )

    def has_gutter(self, left: float, right: float) -> bool:
        return any(left < x <= right + 1 for x in self.second_columns)


def runs_on(line: str, following: str) -> bool:
    is_link = following[0] == "(" or following.split()[0].lower() in ("de", "y", "o")
    starts_midway = (is_link or following[0].islower()) and not (
        line.islower() and following.islower()
    )
    return starts_midway or bool(BROKEN_OFF.search(line))


def paragraphs_of(phrases: Iterable[Phrase]) -> list[Paragraph]:
    """From the top down."""
    found: list[list[list[Phrase]]] = []
    recent: list[list[list[Phrase]]] = []
    for line in lines_of(phrases):
        recent = [r for r in recent if line[0].y - r[-1][0].y <= _leading(r[-1]) * line[0].size]
        for part in _unbroken(line):
            if lines := next((lines for lines in recent if _continues(lines[-1], part)), None):
                lines.append(part)
            else:
                found.append([part])
                recent.append(found[-1])
    return list(map(Paragraph, found))


def _leading(line: list[Phrase]) -> float:
    is_long = line[-1].right - line[0].left > _LONG_LINE * line[0].size
    return _DOUBLE_SPACING if is_long else _LEADING


def _unbroken(line: list[Phrase]) -> list[list[Phrase]]:
    parts = [[line[0]]]
    for phrase in line[1:]:
        is_apart = phrase.left - parts[-1][-1].right > _WIDEST_SPACE * phrase.size
        if is_apart and not (len(parts[-1]) == 1 and _is_numbering(parts[-1][0].text)):
            parts.append([])
        parts[-1].append(phrase)
    return parts


def _is_numbering(text: str) -> bool:
    return bool(re.fullmatch(r"(?:[^\W\d]+ )?\d{1,2}(?:[.-]\d{1,2})*[.:]", text))


def _continues(above: list[Phrase], line: list[Phrase]) -> bool:
    last, first, text = above[-1], line[0], fold(text_of(line))
    return (
        first.y > last.bottom
        and min(last.right, line[-1].right) > max(above[0].left, first.left)
        and abs(first.size / last.size - 1) < _SAME_SIZE
        and first.is_bold == last.is_bold
        and (text_of(line)[0].islower() or not (is_caption(text) or NOTE.match(text)))
    )
