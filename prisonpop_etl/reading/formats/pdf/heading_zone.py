"""Sorts the lines above a table's first figures into title, headings, and the first labels."""

import re
from itertools import pairwise
from typing import NamedTuple

from prisonpop_etl.reading.formats.pdf.flow import is_prose
from prisonpop_etl.reading.formats.pdf.geometry import Line
from prisonpop_etl.reading.meaning import meaning_of
from prisonpop_etl.reading.tables.sheet import CAPTION, NOTE
from prisonpop_etl.reading.text import fold
from prisonpop_etl.reading.vocabulary import Vocabulary

_LONGEST_TITLE = 6
_WRAPPED = 1.3  # font heights between the lines of one cell


class Opening(NamedTuple):
    title: list[str]
    headings: list[Line]
    labels: list[Line]  # the first row's wrapped label, or a section's


class HeadingZone:
    def __init__(self, first: Line, figures_start: float, vocabulary: Vocabulary) -> None:
        self._first, self._figures_start, self._vocabulary = first, figures_start, vocabulary

    def split(self, above: list[Line]) -> Opening:
        top, below, ceiling = len(above), self._first, self._first.top
        while top and (
            self._may_be_in_table(above[top - 1], below, ceiling)
            or self._wraps_with_headings(above, top - 1)
        ):
            top, below = top - 1, above[top - 1]
            ceiling = min(ceiling, below.top) if below.flow == self._first.flow else below.top
        core = [index for index in range(top, len(above)) if self._is_over_figures(above[index])]
        while len(core) > 1 and self._is_section(above[core[-1]], above[core[-2]]):
            core.pop()
        if not core:
            start = stop = len(above)
            while start > top and self._is_wrapped(
                above[start - 1], ([*above, self._first])[start]
            ):
                start = stop = start - 1
        else:
            start, stop = core[0], core[-1] + 1
            while start > top and (
                self._is_stub(above[start - 1], above[start])
                or self._names_labels(above[start - 1])
            ):
                start -= 1
            while stop < len(above) and self._is_stub(above[stop], above[stop - 1]):
                stop += 1
        # Headings stranded at the foot of a page are printed again on the next.
        headings = [line for line in above[start:stop] if line.flow == above[stop - 1].flow]
        table = [*above[start:], self._first]
        highest = min((line for line in table if line.flow == table[0].flow), key=lambda x: x.top)
        return Opening(_title(above[:start], highest), headings, above[stop:])

    def _may_be_in_table(self, line: Line, below: Line, ceiling: float) -> bool:
        """`ceiling` is the top of the lines taken so far, some of which may be rotated."""
        text = fold(line.text)
        if line.flow == below.flow and ceiling - line.bottom > 2.5 * line.size:
            return False
        if (
            CAPTION.match(text)
            or (NOTE.match(text) and len(line.phrases) < 3)
            or ":" in text
            or line.size > 1.35 * self._first.size
        ):
            return False
        if len(line.phrases) > 1:
            return len(line.phrases) > 2 or not any(
                "year" in self._values(p.text) and len(p.text) > 15 for p in line.phrases
            )
        if line.size > 1.1 * max(below.size, self._first.size) or (
            re.search(r"\bpor [a-z]", text) and "measure" in self._values(text)
        ):
            return False
        if line.right < self._figures_start + 2:
            return True
        is_from_margin = line.left < self._first.left + 10 < self._figures_start
        meaning = meaning_of(line.text, self._vocabulary)
        is_label = (
            len(text) < 45
            and " por " not in text
            and (len(text.split()) < 3 or not meaning.unknown)
        )
        return (
            is_label
            and not (is_from_margin and below is not self._first)
            and not ("month" in meaning.values and len(text) > 20)
        )

    def _wraps_with_headings(self, lines: list[Line], index: int) -> bool:
        """The first or last line of a heading that wraps further than those beside it."""
        line = lines[index]
        if len(line.text) > 60 or ":" in line.text or CAPTION.match(fold(line.text)):
            return False

        def is_beside(one: Line, other: Line) -> bool:
            is_alike = abs(other.size - one.size) < 0.1 and other.flow == one.flow
            return is_alike and abs(other.y - one.y) < 1.15 * one.size

        # A heading may run on for several lines below the others, and begin one above them.
        while index and len(lines[index].phrases) == 1 and is_beside(*lines[index - 1 : index + 1]):
            index -= 1
            if len(lines[index].phrases) > 2:
                return True
        return len(line.text) < 30 and any(
            len(other.phrases) > 1 and is_beside(line, other) for other in lines
        )

    def _is_over_figures(self, line: Line) -> bool:
        if line.right > self._figures_start + 2:
            return True
        # A heading centred in a wide column may end before its right-aligned figures begin.
        is_near = line.right > self._figures_start - 3 * line.size and len(line.phrases) == 1
        is_past_labels = all(p.is_figure or p.right < line.left for p in self._first.phrases)
        is_narrow = line.left - self._first.left > 2 * (line.right - line.left)
        names_column = self._values(line.text).keys() & {"sex", "legal_status", "measure"}
        return is_near and is_past_labels and is_narrow and bool(names_column)

    def _is_section(self, line: Line, heading: Line) -> bool:
        """A lone label under the headings, centred across the table."""
        own = self._values(line.text).keys()
        is_apart = line.y - heading.y > _WRAPPED * line.size and self._first.y - line.y > line.size
        return (
            len(line.phrases) == 1
            and not line.phrases[0].is_rotated
            and bool(own)
            and is_apart
            and len(heading.phrases) > 2
            and not own & self._values(heading.phrases[-2].text).keys()
        )

    def _is_stub(self, line: Line, neighbour: Line) -> bool:
        """A line of the heading over the labels, which wraps further than the other headings."""
        return self._is_wrapped(
            *sorted((line, neighbour), key=lambda other: other.y)
        ) and not self._values(line.text)

    def _names_labels(self, line: Line) -> bool:
        meaning = meaning_of(line.text, self._vocabulary)
        return meaning.says_nothing and bool(meaning.topics) and " por " not in fold(line.text)

    def _is_wrapped(self, upper: Line, lower: Line) -> bool:
        return upper.flow == lower.flow and lower.y - upper.y < _WRAPPED * lower.size

    def _values(self, text: str) -> dict[str, object]:
        return meaning_of(text, self._vocabulary).values


def _title(above: list[Line], below: Line) -> list[str]:
    """From the caption down or, without one, the short lines straight above the headings."""
    in_contents = [
        index + 1
        for index, pair in enumerate(pairwise(above), start=1)
        if all(CAPTION.match(fold(line.text)) and line.flow != below.flow for line in pair)
    ]
    recent = above[max(in_contents, default=0) :][-_LONGEST_TITLE:]
    for index in reversed(range(len(recent))):
        if (
            CAPTION.match(fold(recent[index].text))
            and sum(map(_ends_sentence, recent[index + 1 :])) < 2
        ):
            return _unwrapped(recent[index:])
    title: list[Line] = []
    for line in reversed(recent):
        is_far = line.flow == below.flow and below.top - line.y > 4.5 * line.size
        ends_text = _ends_sentence(line) and (
            (bool(title) and line.size != title[0].size)
            or (line.text[0].islower() and not below.text[0].islower())
        )
        if is_far or ends_text or len(line.phrases) > 3 or NOTE.match(fold(line.text)):
            break
        title.insert(0, line)
        below = line
    # Running text straight above a table describes more than the table.
    sentences = [
        index
        for index, line in enumerate(title)
        if _ends_sentence(line)
        and (is_prose(title[index - 1]) if index else _is_running_text(line))
    ]
    return _unwrapped(
        title[sentences[-1] + 1 :] if sentences and sentences[-1] + 1 < len(title) else title
    )


def _ends_sentence(line: Line) -> bool:
    return bool(re.search(r"(?:[a-záéíóúñ)]{5}[.:]|\d{3}\.|%\.)$", line.text))


def _is_running_text(line: Line) -> bool:
    """It goes on from a line further up, or is longer than a title's first line would be."""
    return line.text[0].islower() or sum(word.islower() for word in line.text.split()) > 13


def _unwrapped(lines: list[Line]) -> list[str]:
    """A line that fills the width, or that the next goes on from in lower case, is not whole."""
    texts: list[str] = []
    for previous, line in zip([None, *lines], lines, strict=False):
        is_open = previous and re.search(
            r"(?i)(?:[,:-]|\b(?:de|del|la|en|por|y|a|al))$", previous.text
        )
        if previous and (is_open or (line.text[0].islower() and not previous.text.islower())):
            texts[-1] += f" {line.text}"
        else:
            texts.append(line.text)
    return texts
