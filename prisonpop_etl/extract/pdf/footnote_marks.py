"""Joins a footnote's mark to the label that it follows, however far from it the mark is typed."""

import re
from dataclasses import replace

from prisonpop_etl.extract.page import Page, Phrase, text_of
from prisonpop_etl.extract.text import fold

_MARK = re.compile(r"[* ]+|\((?:\*+|\w)\)|\w/")
_NEAR = 3.0  # ems, which a few typed spaces fill
_RAISED = 0.6  # ems by which a mark may stand above or below its label's line


def with_marks_attached(page: Page) -> list[Phrase]:
    """Return the page's phrases, with each such mark and its label as one.

    Alone, the mark would start a column of its own.
    """
    marks = {phrase for phrase in page.phrases if _MARK.fullmatch(fold(phrase.text))}
    phrases = list(page.phrases)
    for mark in sorted(marks, key=lambda phrase: phrase.left):
        label = _phrase_before(mark, phrases)
        if label and _is_mark_of(mark, label, page, marks):
            marked = replace(label, value=text_of([label, mark]), right=mark.right)
            phrases[phrases.index(label)] = marked
            phrases.remove(mark)
    return phrases


def _phrase_before(mark: Phrase, phrases: list[Phrase]) -> Phrase | None:
    """Return the nearest phrase to the left of the mark, on its line."""
    before = [
        phrase
        for phrase in phrases
        if phrase.x < mark.left and abs(phrase.y - mark.y) < _RAISED * phrase.size
    ]
    return max(before, key=lambda phrase: phrase.right, default=None)


def _is_mark_of(mark: Phrase, label: Phrase, page: Page, marks: set[Phrase]) -> bool:
    """Return whether it marks the label. In a column of figures, it stands for a hidden one."""
    if label.is_figure or label.is_turned or page.walls(mark) != page.walls(label):
        return False
    in_line = [other for other in page.phrases if other.overlap(mark.left, mark.right) > 0]
    has_figures = any(other.is_figure and other not in marks for other in in_line)
    # A column that holds only marks has its heading over it, and no label runs into it.
    is_among_labels = any(other.left <= label.right for other in in_line if other not in marks)
    is_near = mark.left - label.right < _NEAR * label.size
    return not has_figures and (is_among_labels or is_near)
