"""Puts back together the labels and headings that wrap onto several lines."""

import re
from functools import reduce
from itertools import pairwise

from prisonpop_etl.reading.formats.pdf.geometry import Line, Page, Phrase
from prisonpop_etl.reading.meaning import meaning_of
from prisonpop_etl.reading.vocabulary import Vocabulary

_ENDS_OPEN = re.compile(
    r"(?:[,-]|\b(?:de|del|y|o|con|en|para|por|la|las|los|el|a))$", re.IGNORECASE
)
_LEADING = 1.3  # lines of one cell are no further apart than this many font heights
Fragment = tuple[Line, Phrase]


def join_headings(lines: list[Line], figures: list[Line], vocabulary: Vocabulary) -> list[Phrase]:
    headings: list[Phrase] = []
    is_padded = _pitch(figures) > (_LEADING + 0.05) * figures[0].size
    for line in lines:
        for phrase in line.phrases:
            above = [
                h
                for h in headings
                if 0 < phrase.bottom - h.bottom < _LEADING * phrase.size
                and h.overlap(phrase.left, phrase.right) > 0
            ]
            if len(above) == 1 and _is_wrapped(above[0], phrase, line, is_padded, vocabulary):
                headings[headings.index(above[0])] = above[0].joined(phrase)
            else:
                headings.append(phrase)
    return headings


def _is_wrapped(
    upper: Phrase, lower: Phrase, line: Line, is_padded: bool, vocabulary: Vocabulary
) -> bool:
    if sum(upper.overlap(other.left, other.right) > 0 for other in line.phrases) > 1:
        return False
    if line.page.ruled_across(upper.bottom - upper.size / 2, lower.y, lower.x) or lower.is_rotated:
        return False
    if (
        min(abs(upper.x - lower.x), abs(upper.left - lower.left), abs(upper.right - lower.right))
        > 2
    ):
        return False
    if is_padded:  # then rows of headings stand further apart than this too
        return True
    first, second = (meaning_of(phrase.text, vocabulary) for phrase in (upper, lower))
    stands_alone = [bool(m.values or m.flags) and not m.unknown for m in (first, second)]
    return not all(stands_alone) or lower.text[0].islower() or bool(_ENDS_OPEN.search(upper.text))


def cells_of_column(
    fragments: list[Fragment], figures: list[Line], vocabulary: Vocabulary, is_outer: bool
) -> list[tuple[Line, str]]:
    """One column's labels, each with its row of figures, or with its own line if it has none.

    An outer label may run down beside several rows.
    """
    rows = set(figures)
    pitch = _pitch(figures)
    runs: list[list[Fragment]] = []
    for fragment in fragments:
        if runs and _may_continue(runs[-1][-1], fragment, pitch):
            runs[-1].append(fragment)
        else:
            runs.append([fragment])
    is_padded = pitch > _LEADING * figures[0].size
    paragraphs = (
        runs
        if is_outer and is_padded
        else [p for run in runs for p in _split(run, figures, vocabulary)]
    )
    hang_from_top = all(paragraph[0][0] in rows for paragraph in paragraphs)

    cells = []
    free = rows.copy()
    for paragraph in sorted(
        paragraphs, key=lambda paragraph: len(paragraph) > 1 or paragraph[0][0] not in rows
    ):
        line, whole = paragraph[0][0], reduce(Phrase.joined, (phrase for _, phrase in paragraph))
        if not (line in rows and (hang_from_top or len(paragraph) == 1)):
            beside = (row for row in free if row.flow == line.flow)
            nearest = min(
                beside, key=lambda row: (round(abs(row.y - whole.y)), row.y), default=None
            )
            if nearest and abs(nearest.y - whole.y) < max(
                0.75 * pitch, (whole.bottom - whole.top) / 2
            ):
                line = nearest
        free.discard(line)
        cells.append((line, whole.text))
    return cells


def _pitch(figures: list[Line]) -> float:
    steps = (b.y - a.y for a, b in pairwise(figures) if a.flow == b.flow)
    return min(steps, default=2 * figures[0].size)


def _may_continue(previous: Fragment, fragment: Fragment, pitch: float) -> bool:
    (above, upper), (below, lower) = previous, fragment
    page: Page = below.page
    if above.flow != below.flow or lower.y - upper.y > min(_LEADING * lower.size, pitch + 0.5):
        return False
    # In a padded table no other row is this close, though its shading may run under the label.
    return pitch > _LEADING * lower.size or not page.ruled_across(upper.y, lower.y, lower.left + 1)


def _split(
    run: list[Fragment], figures: list[Line], vocabulary: Vocabulary
) -> list[list[Fragment]]:
    """Close lines that reach over several rows are parted at the widest gap, or else by sense."""
    whole = meaning_of(" ".join(phrase.text for _, phrase in run), vocabulary)
    if len(run) == 1 or "offence" in whole.values:
        return [run]
    top, bottom = run[0][1].top, run[-1][1].bottom
    rows = [row for row in figures if row.flow == run[0][0].flow and top < row.y < bottom]
    starts = [0]
    for above, below in pairwise(rows):
        options = [
            n
            for n in range(starts[-1] + 1, len(run))
            if run[n][1].y > above.y + 1 and run[n - 1][1].y < below.y - 1
        ]
        if options:
            starts.append(max(options, key=lambda n: _break_score(run, starts[-1], n, vocabulary)))
    paragraphs = [run[start:stop] for start, stop in pairwise([*starts, len(run)])]
    return [part for paragraph in paragraphs for part in _without_sections(paragraph, vocabulary)]


def _break_score(
    run: list[Fragment], start: int, position: int, vocabulary: Vocabulary
) -> tuple[object, ...]:
    upper, lower = run[position - 1][1], run[position][1]
    label = meaning_of(" ".join(phrase.text for _, phrase in run[start:position]), vocabulary)
    opening = meaning_of(lower.text, vocabulary)
    reads_well = not lower.text[0].islower() and not _ENDS_OPEN.search(upper.text)
    return round(lower.y - upper.y), reads_well, not label.unknown, not opening.unknown, position


def _without_sections(paragraph: list[Fragment], vocabulary: Vocabulary) -> list[list[Fragment]]:
    """In a table with no padding, a section's label stands as close as a wrapped line does."""
    meanings = [meaning_of(phrase.text, vocabulary) for _, phrase in paragraph]
    if (
        len(paragraph) > 1
        and all(m.values and not m.unknown for m in meanings)
        and not (meanings[0].name and meanings[1].name)
        and not any(
            _ENDS_OPEN.search(a.text) or b.text[0].islower() or b.text[0] == "("
            for (_, a), (_, b) in pairwise(paragraph)
        )
    ):
        return [[fragment] for fragment in paragraph]
    return [paragraph]
