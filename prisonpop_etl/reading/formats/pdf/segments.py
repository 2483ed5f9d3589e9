"""Finds the tables in a stream of lines: each run of figures, with the text above and below it."""

import re
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import median_low

from prisonpop_etl.reading.formats.pdf.flow import is_prose
from prisonpop_etl.reading.formats.pdf.geometry import Line
from prisonpop_etl.reading.formats.pdf.heading_zone import HeadingZone
from prisonpop_etl.reading.meaning import meaning_of
from prisonpop_etl.reading.tables.sheet import CAPTION, NOTE, holds_figures
from prisonpop_etl.reading.text import fold
from prisonpop_etl.reading.vocabulary import Vocabulary

_SECTION = re.compile(r"(?:\d{1,2}(?:\.\d+)*\.?|[ivx]+\.|capitulo \w+\.?) [a-z]")
_LONGEST_JUMP = 5  # between rows, in font heights


@dataclass
class Segment:
    body: list[Line]  # rows of figures, and the wrapped labels and sections among them
    figures: list[Line]
    headings: list[Line] = field(default_factory=list)
    title: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    section: str = ""
    shifts: dict[int, float] = field(default_factory=dict)  # sideways, by flow
    has_caption_below: bool = False

    @property
    def figures_start(self) -> float:
        """Left of this stand only labels."""
        labelled, bare = [], []
        for line in (line for line in self.figures[-12:] if line.flow == self.figures[-1].flow):
            *others, last = line.phrases
            if labels := [phrase for phrase in others if not phrase.is_figure]:
                labelled.append(line.phrases[line.phrases.index(labels[-1]) + 1].left)
            else:  # its label is on the lines around it, perhaps after a code
                gaps = [(b.left - a.right, b.left) for a, b in pairwise(line.phrases)]
                has_code = len(gaps) > 1 and gaps[0][0] > 1.5 * max(gaps[1:])[0]
                bare.append(gaps[0][1] if has_code else (others or [last])[0].left)
        return median_low(labelled or bare)


class Segmenter:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._segments: list[Segment] = []
        self._section = ""

    def segments(self, lines: list[Line]) -> list[Segment]:
        between: list[Line] = []
        for line in lines:
            last = self._segments[-1] if self._segments else None
            is_wrapped_code = last and len(line.phrases) == 1 and line.right < last.figures_start
            if is_wrapped_code or not self._has_figures(line):
                between.append(line)
                continue
            if last and self._runs_on(last, between, line):
                last.body += [*between, line]
                last.figures.append(line)
            else:
                self._open(line, self._close(last, between) if last else between)
            between = []
        if self._segments:
            self._close(self._segments[-1], between)
        return self._segments

    def _has_figures(self, line: Line) -> bool:
        if (
            len(line.phrases) > 2
            and is_prose(line)
            and not line.phrases[-1].is_figure
            and sum(p.is_figure for p in line.phrases) < 2
        ):
            return False
        if len(line.phrases) > 3 and not any(phrase.is_figure for phrase in line.phrases[-2:]):
            return False
        is_contents = CAPTION.match(fold(line.text)) or (
            len(line.phrases) == 2
            and _SECTION.match(fold(line.text))
            and line.phrases[-1].text.isdigit()
            and len(line.phrases[-1].text) < 3
        )
        return not is_contents and holds_figures(
            [phrase.text for phrase in line.phrases], self._vocabulary
        )

    def _runs_on(self, segment: Segment, between: list[Line], line: Line) -> bool:
        previous = segment.figures[-1]
        run = [previous, *between, line]
        if any(a.flow == b.flow and b.y - a.y > _LONGEST_JUMP * a.size for a, b in pairwise(run)):
            return False
        if abs(line.size - previous.size) > 0.25 * previous.size or line.flow - previous.flow > 1:
            return False
        if line.flow != previous.flow:
            self._align(previous, [other for other in run if other.flow == line.flow], segment)
        ahead = Segment([line], [line])
        return all(
            self._is_inside(other, segment if other.flow == previous.flow else ahead)
            for other in between
        )

    def _align(self, previous: Line, lines: list[Line], segment: Segment) -> None:
        """Notes how far a table has moved sideways on flowing into the next column or page."""
        moved = lines[-1].left - previous.left
        if abs(moved) > 0.5 * (previous.right - previous.left) and all(
            len(line.phrases) == 1 for line in lines[:-1]
        ):
            segment.shifts[lines[-1].flow] = (
                segment.shifts.get(previous.flow, 0.0) + lines[-1].right - previous.right
            )

    def _is_inside(self, line: Line, segment: Segment) -> bool:
        text = fold(line.text)
        if CAPTION.match(text) or NOTE.match(text) or line.size > 1.15 * segment.figures[-1].size:
            return False
        if line.right < segment.figures_start + 2:
            return not self._opens_table(line)
        meaning = meaning_of(line.text, self._vocabulary)
        return len(line.phrases) == 1 and bool(meaning.values) and not meaning.unknown

    def _opens_table(self, line: Line) -> bool:
        """A narrow table's title or headings can fit beside the figures of a wide one above it."""
        meaning = meaning_of(line.text, self._vocabulary)
        if len(line.phrases) > 1:
            return (
                bool(meaning.topics)
                and meaning.values.keys() <= {"measure"}
                and not meaning.unknown
            )
        return "measure" in meaning.values and " por " in fold(line.text) and not meaning.unknown

    def _close(self, segment: Segment, between: list[Line]) -> list[Line]:
        """Gives the segment its last wrapped labels and its notes. Returns the lines after them."""
        previous, taken = segment.body[-1], 0
        for line in between:
            is_last_in_flow = all(other.flow != line.flow for other in between[taken + 1 :])
            gap = line.y - previous.y if line.flow == previous.flow else None
            text = fold(line.text)
            is_close = gap is not None and gap < 1.35 * line.size
            if NOTE.match(text) or (segment.notes and is_close and not CAPTION.match(text)):
                segment.notes.append(line.text)
            elif (
                CAPTION.match(text)
                and gap is not None
                and gap < 3 * line.size
                and self._is_caption_below(segment, between[taken:])
            ):
                segment.title.append(line.text)
                segment.has_caption_below = True
            elif (
                not segment.notes
                and (is_close or (gap is not None and gap < 2.2 * line.size and is_last_in_flow))
                and self._is_inside(line, segment)
            ):
                segment.body.append(line)
            else:
                break
            previous, taken = line, taken + 1
        return between[taken:]

    def _is_caption_below(self, segment: Segment, lines: list[Line]) -> bool:
        if any(CAPTION.match(fold(line)) for line in segment.title) or not segment.headings:
            return False
        caption, *rest = lines
        above = caption.y - segment.body[-1].y
        following = next((line for line in rest if not NOTE.match(fold(line.text))), None)
        is_uncaptioned = len(self._segments) == 1 or self._segments[-2].has_caption_below
        return is_uncaptioned and (
            following is None
            or following.flow != caption.flow
            or following.y - caption.y > above
            or is_prose(following)
        )

    def _open(self, first: Line, above: list[Line]) -> None:
        segment = Segment([first], [first])
        for line in above:
            if (
                line.size > 1.15 * first.size
                and _SECTION.match(fold(line.text))
                and len(line.text) < 80
            ):
                self._section = line.text
        opening = HeadingZone(first, segment.figures_start, self._vocabulary).split(above)
        segment.title, segment.headings, segment.section = (
            opening.title,
            opening.headings,
            self._section,
        )
        segment.body[:0] = opening.labels
        self._segments.append(segment)
