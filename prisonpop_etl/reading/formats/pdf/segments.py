"""Finds the tables in a stream of lines: each run of figures, with the text above and below it."""

import math
import re
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import median_low

from prisonpop_etl.reading.formats.pdf.flow import is_prose
from prisonpop_etl.reading.formats.pdf.geometry import Line
from prisonpop_etl.reading.formats.pdf.heading_zone import HeadingZone
from prisonpop_etl.reading.formats.pdf.sections import NUMBERED, Sections
from prisonpop_etl.reading.meaning import meaning_of
from prisonpop_etl.reading.tables.sheet import CAPTION, NOTE, TITLE_OF_CODE, holds_figures
from prisonpop_etl.reading.tables.titles import read_title
from prisonpop_etl.reading.text import fold
from prisonpop_etl.reading.vocabulary import Vocabulary

_OPEN_BAND = re.compile(r"\b(?:\d\d ?[a-]|(?:mayor|mayores|mas) (?:a|de))$")
_LONGEST_JUMP = 5  # between rows, in font heights


@dataclass
class Segment:
    body: list[Line]  # rows of figures, and the wrapped labels and sections among them
    figures: list[Line]
    headings: list[Line] = field(default_factory=list)
    title: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    sections: list[str] = field(default_factory=list)
    shifts: dict[int, float] = field(default_factory=dict)  # sideways, by flow
    has_caption_below: bool = False

    @property
    def figures_start(self) -> float:
        """Left of this stand only labels."""
        lines = [line for line in self.figures[-12:] if line.flow == self.figures[-1].flow]
        labels = [p.left for line in lines for p in line.phrases[:-1] if not p.is_figure]
        rightmost = max(labels, default=-math.inf)
        starts = []
        for line in lines:
            figures = [p for p in line.phrases if p.left > rightmost] or line.phrases[-1:]
            # A wrapped name is on the lines around, and leaves a gap after its code.
            gaps = [b.left - a.right for a, b in pairwise(figures)]
            has_code = len(gaps) > 1 and gaps[0] > 1.5 * max(gaps[1:])
            starts.append(figures[has_code].left)
        return median_low(starts)


class Segmenter:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._segments: list[Segment] = []
        self._sections = Sections()

    def segments(self, lines: list[Line]) -> list[Segment]:
        between: list[Line] = []
        for number, line in enumerate(lines):
            last = self._segments[-1] if self._segments else None
            is_wrapped_code = (
                last
                and len(line.phrases) == 1
                and line.right < last.figures_start
                and all(self._is_inside(other, last) for other in between)
            )
            if (
                is_wrapped_code
                or _is_code_among_labels(line, lines[max(number - 3, 0) : number + 4])
                or _ends_age_bands(line, between[-3:])
                or not self._has_figures(line, follows_figures=bool(last) and not between)
            ):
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

    def _has_figures(self, line: Line, follows_figures: bool) -> bool:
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
            and NUMBERED.match(fold(line.text))
            and line.phrases[-1].text.isdigit()
            and len(line.phrases[-1].text) < 3
            and "age" not in meaning_of(line.phrases[0].text, self._vocabulary).values
        )
        return not is_contents and holds_figures(
            [phrase.text for phrase in line.phrases], self._vocabulary, follows_figures
        )

    def _runs_on(self, segment: Segment, between: list[Line], line: Line) -> bool:
        previous = segment.figures[-1]
        run = [previous, *between, line]
        if any(a.flow == b.flow and b.y - a.y > _LONGEST_JUMP * a.size for a, b in pairwise(run)):
            return False
        if abs(line.size - previous.size) > 0.25 * previous.size or line.flow - previous.flow > 1:
            return False
        if line.flow != previous.flow:
            if segment.headings and segment.headings[0].text in (other.text for other in between):
                return False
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
        is_section = (meaning.values and not meaning.unknown) or TITLE_OF_CODE.match(text)
        return len(line.phrases) == 1 and bool(is_section)

    def _opens_table(self, line: Line) -> bool:
        """A narrow table's title or headings can fit beside the figures of a wide one above it."""
        meaning = meaning_of(line.text, self._vocabulary)
        if len(line.phrases) > 1:
            return (
                bool(meaning.topics)
                and meaning.values.keys() <= {"measure"}
                and not meaning.unknown
            )
        is_title = " por " in fold(line.text) or (
            "population" in meaning.values and len(line.text.split()) > 2
        )
        return "measure" in meaning.values and is_title and not meaning.unknown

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
            elif gap and gap < 3 * line.size and self._is_caption_below(segment, between[taken:]):
                segment.title = [t for t in segment.title if t[-1] not in ".:"] + [line.text]
                segment.has_caption_below = True
            elif (
                not segment.notes
                and (is_close or (gap is not None and gap < 2.8 * line.size and is_last_in_flow))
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
        is_of_chart = fold(caption.text).startswith(("grafic", "figura"))
        if is_of_chart and (segment.notes or self._has_title(segment)):
            return False
        is_over_source = rest and NOTE.match(fold(rest[0].text)) and not segment.notes
        if not CAPTION.match(fold(caption.text)) and not (
            is_over_source and self._is_title(caption.text) and not self._has_title(segment)
        ):
            return False
        above = caption.y - segment.body[-1].y
        following = next((line for line in rest if not NOTE.match(fold(line.text))), None)
        is_uncaptioned = len(self._segments) == 1 or any(
            s.has_caption_below for s in self._segments
        )
        return is_uncaptioned and (
            following is None
            or following.flow != caption.flow
            or following.y - caption.y > above
            or is_prose(following)
        )

    def _is_title(self, text: str) -> bool:
        title = read_title((text,), self._vocabulary)
        return len(text.split()) > 2 and not text.endswith(".") and "measure" in title.values

    def _has_title(self, segment: Segment) -> bool:
        return any(map(self._is_title, segment.title))

    def _open(self, first: Line, above: list[Line]) -> None:
        segment = Segment([first], [first])
        segment.sections = self._sections.after(above, first.size)
        opening = HeadingZone(first, segment.figures_start, self._vocabulary).split(above)
        segment.title, segment.headings = opening.title, opening.headings
        segment.body[:0] = opening.labels
        self._segments.append(segment)


def _is_code_among_labels(line: Line, around: list[Line]) -> bool:
    """An establishment's code, centred beside several rows, stands on a line with no figures."""
    figures = [phrase for phrase in line.phrases if phrase.is_figure]
    if len(figures) != 1 or not figures[0].may_be_code:
        return False
    return any(
        other.flow == line.flow
        and other.phrases[-1].is_figure
        and other.phrases[-1].left > line.right
        and any(not p.is_figure and p.left > figures[0].right for p in other.phrases)
        for other in around
    )


def _ends_age_bands(line: Line, above: list[Line]) -> bool:
    """The second line of wrapped headings such as `25 a 29`."""
    close = (other for other in above if 0 < line.y - other.y < 1.4 * line.size)
    return any(_OPEN_BAND.search(fold(p.text)) for other in close for p in other.phrases)
