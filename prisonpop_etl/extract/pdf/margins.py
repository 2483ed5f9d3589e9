"""Takes running headers, footers and page numbers off the pages."""

import re
from collections import defaultdict

from prisonpop_etl.extract.conventions import TABLE_CAPTION
from prisonpop_etl.extract.page import Page, Phrase, lines_of
from prisonpop_etl.extract.text import fold

_MARGIN = 0.1  # of the page's height, at the top and at the bottom
_EDGE = 0.05  # of it, where a line is in the margin even if no other page repeats it
_LARGEST = 1.3  # times the page's type; a line any larger at its edge is a slide's title
_MOST_LINES = 4
_MOST_PHRASES = 3  # left, centre and right
_SET_APART = 0.9  # ems of white; the rows of a table are closer
_PAGES_AROUND = 2  # on each side, since left and right pages may have their numbers apart


def lift_margins(pages: list[Page]) -> None:
    """Moves them from each page's phrases to its `margins`."""
    outer = {page: _outer_lines(page) for page in pages}
    seen_on: dict[str, set[Page]] = defaultdict(set)
    for page, sides in outer.items():
        for phrase in (phrase for side in sides for line in side for phrase in line):
            seen_on[_pattern(phrase)].add(page)
    repeated = {pattern for pattern, found in seen_on.items() if len(found) > 1}
    running = {
        page: [p for side in sides for line in _running(side, page, repeated) for p in line]
        for page, sides in outer.items()
    }
    for page, lifted in running.items():
        lifted = lifted + _crowded_page_number(page, running)
        lifted += [p for p in page.phrases if p.is_turned and _is_at_side(p, page)]
        page.margins = [phrase.text for phrase in lifted]
        page.phrases = [phrase for phrase in page.phrases if phrase not in lifted]


def _crowded_page_number(page: Page, running: dict[Page, list[Phrase]]) -> list[Phrase]:
    """Return a full page's number, which is known by where the pages beside it have theirs."""
    for other, lifted in running.items():
        if abs(other.number - page.number) > _PAGES_AROUND or other is page:
            continue
        for model in (phrase for phrase in lifted if phrase.text.isdecimal()):
            number = str(int(model.text) + page.number - other.number)
            for phrase in page.phrases:
                is_there = abs(phrase.x - model.x) + abs(phrase.y - model.y) < model.size
                if phrase.text == number and is_there and phrase not in running[page]:
                    return [phrase]
    return []


def _outer_lines(page: Page) -> list[list[list[Phrase]]]:
    """At the top and at the bottom, from the edge inwards to the first gap."""
    lines = lines_of(phrase for phrase in page.phrases if not phrase.is_turned)
    sides = []
    for inwards in (lines, lines[::-1]):
        count = 0
        for n, line in enumerate(inwards[:_MOST_LINES]):
            if _from_edge(line[0], page) > _MARGIN or not _could_run(line):
                break
            following = inwards[n + 1][0] if n + 1 < len(inwards) else None
            if not following or abs(following.y - line[0].y) > (1 + _SET_APART) * line[0].size:
                count = n + 1
                break
        sides.append(inwards[:count])
    return sides


def _could_run(line: list[Phrase]) -> bool:
    figures = sum(phrase.is_figure for phrase in line)
    return (
        len(line) <= _MOST_PHRASES and figures < 2 and not TABLE_CAPTION.match(fold(line[0].text))
    )


def _running(side: list[list[Phrase]], page: Page, repeated: set[str]) -> list[list[Phrase]]:
    running = []
    for line in side:
        words = [phrase for phrase in line if not phrase.is_figure] or line
        is_at_edge = _from_edge(line[0], page) < _EDGE and line[0].size <= _LARGEST * page.size
        if not is_at_edge and not any(_pattern(phrase) in repeated for phrase in words):
            break
        running.append(line)
    return running


def _pattern(phrase: Phrase) -> str:
    """The same for a page's number on every page."""
    return re.sub(r"(?<!\d)\d{1,3}(?![\d.,])", "#", phrase.text)


def _from_edge(phrase: Phrase, page: Page) -> float:
    box = page.box
    return min(phrase.y - box.top, box.bottom - phrase.y) / (box.bottom - box.top or 1)


def _is_at_side(phrase: Phrase, page: Page) -> bool:
    box = page.box
    return min(phrase.x - box.left, box.right - phrase.x) < _EDGE * (box.right - box.left)
