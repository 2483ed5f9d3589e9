"""Step 4: which of the lines above a body are its headings, and where its title starts."""

from collections.abc import Mapping
from itertools import takewhile
from math import isfinite

from prisonpop_etl.extract.cells import is_year
from prisonpop_etl.extract.conventions import NOTE, PAGE_FURNITURE, is_caption
from prisonpop_etl.extract.page import TOUCHING, Page, Phrase, lines_of
from prisonpop_etl.extract.tables.bodies import Body
from prisonpop_etl.extract.text import fold

_GAP_ABOVE_BODY = 3.5  # ems of white, as of one blank row; twice that under a full line of headings
_GAP_IN_HEADINGS = 1.7  # ems of white; a blank line or row parts them from a title
_TIGHT = 0.45  # ems of white between the lines of one wrapped heading
_MOST_SECTION_LINES = 14  # between the headings and the first figures: a year of blank months
_MOST_WORDS = 8  # in a heading that is alone on its line and in no frame
_LARGER = 1.12  # type this much larger than the headings' is a title's
_ACROSS = 0.9  # of the table's width, for a rule to close it
_BLANK_COLUMN_WITHIN = 3.0  # ems beyond the last column with figures
_SLACK = 1.0  # ems


def heading_lines(
    body: Body, free: list[Phrase], page: Page, in_blocks: Mapping[Phrase, int]
) -> list[list[Phrase]]:
    """From the lowest up. `in_blocks` has the number of lines of each figure's block."""
    lines = _lines_above(body, free, page)
    lines = list(takewhile(lambda line: not _is_foreign(line, body, in_blocks), lines))
    start = _lowest_heading(lines, body, page)
    if start is None:
        return []
    # The label column's heading may wrap below the others.
    while start and (
        lines[start - 1][0].top < _floor(lines[start], body, page)
        or _is_tail(lines[start - 1], lines[start], body)
    ):
        start -= 1
    zone: list[list[Phrase]] = []
    pending: list[list[Phrase]] = []  # over the labels alone: headings only if more follow
    for line in lines[start:]:
        top = min((p.top for found in (*zone, *pending) for p in found), default=line[0].bottom)
        gap = top - max(phrase.bottom for phrase in line)
        # Headings may be spaced as loosely as the rows are.
        reach = max(_GAP_IN_HEADINGS * line[0].size, (body.row_gap + TOUCHING) * (len(line) > 1))
        if gap > reach and not (zone and _is_framed(line, zone, page)):
            break
        if not _over_figures(line, body):
            pending.append(line)
        elif not zone or _is_heading(line, zone, body, page):
            zone, pending = [*zone, *pending, line], []
        else:
            break
    return zone + list(
        takewhile(lambda line: _is_beside(line, zone) or _is_framed(line, zone, page), pending)
    )


def _lines_above(body: Body, free: list[Phrase], page: Page) -> list[list[Phrase]]:
    box, size = body.box, body.strips[-1].phrases[0].size
    reach = TOUCHING if page.grid else _BLANK_COLUMN_WITHIN * size
    beside = [p for p in free if p.left >= box.right and box.top < p.y < box.bottom]
    limit = min((phrase.left for phrase in beside), default=float("inf"))
    lines: list[list[Phrase]] = []
    right = box.right
    for line in reversed(lines_of(p for p in free if p.y < box.top and p.right > box.left)):
        kept = [phrase for phrase in line if phrase.left < right]
        for phrase in line[len(kept) :] if len(kept) > 1 else ():  # over columns left blank
            is_near = phrase.left - max(right, kept[-1].right) < reach and phrase.right < limit
            if not is_near or len(phrase.text.split()) > _MOST_WORDS / 2:
                break
            kept.append(phrase)
            right = phrase.right if len(lines) < 2 else right
        lines += [kept] if kept else []
    return lines


def _is_foreign(line: list[Phrase], body: Body, in_blocks: Mapping[Phrase, int]) -> bool:
    first = fold(line[0].text)
    is_remark = len(line) <= 2 and bool(NOTE.match(first) or PAGE_FURNITURE.search(first))
    is_remark |= 2 * sum(": " in phrase.text for phrase in line) > len(line) > 1  # a form's fields
    over = _over_figures(line, body)
    figures = [in_blocks[phrase] for phrase in over if phrase in in_blocks]
    is_lone_row = 1 < len(figures) == len(over) < len(line) and not is_year(over[0].value)
    is_a_row = is_lone_row or any(lines > 1 for lines in figures)
    return is_remark or is_caption(first) or is_a_row


def _over_figures(line: list[Phrase], body: Body) -> list[Phrase]:
    figures = [strip for strip in body.strips if strip not in body.labels]
    edge = (body.figures_left + figures[0].left) / 2
    return [phrase for phrase in line if phrase.x > body.figures_left and phrase.right > edge]


def _lowest_heading(lines: list[list[Phrase]], body: Body, page: Page) -> int | None:
    """Lines under it are the body's: a section's label, or rows with no figures."""
    figures = [strip for strip in body.strips if strip not in body.labels]
    top, lone = body.box.top, None
    for n, line in enumerate(lines[:_MOST_SECTION_LINES]):
        over = [p for p in _over_figures(line, body) if not _is_title_like(p, body)]
        reach = _GAP_ABOVE_BODY * (2 if 3 * len(over) >= len(figures) > 2 else 1)
        if top - max(phrase.bottom for phrase in line) > reach * figures[0].phrases[0].size:
            break
        if len(over) > 1 or (over and (len(figures) == 1 or len(line) > 1 or over[0].is_turned)):
            return n if lone is None else lone
        covered = [s for s in figures if over and over[0].overlap(s.left, s.right) > 0]
        higher = lines[n + 1] if over and n + 1 < len(lines) else []
        is_tail = any(
            p.overlap(over[0].left, over[0].right) > 0 and over[0].top - p.bottom < _TIGHT * p.size
            for p in higher
        )
        lone = (n if lone is None else lone) if is_tail and len(covered) <= 1 else None
        top = min(phrase.top for phrase in line)
    return None


def _is_tail(line: list[Phrase], above: list[Phrase], body: Body) -> bool:
    """The last line of a heading is nearer to the rest of it than to the figures."""
    first = line[0]
    gap, room = first.top - above[0].bottom, body.box.top - first.bottom - TOUCHING
    is_nearer = not first.address and gap < min(_TIGHT * first.size, room)
    over = (phrase for phrase in above if phrase.overlap(first.left, first.right) > 0)
    return is_nearer and all(_is_wrapped(phrase, [line]) for phrase in over)


def _floor(line: list[Phrase], body: Body, page: Page) -> float:
    """The bottom of the headings."""
    phrase = line[-1]
    floor = page.ceiling_and_floor(phrase)[1]
    is_near = floor <= body.box.top and floor - phrase.bottom < _GAP_ABOVE_BODY * phrase.size
    return (floor if is_near else phrase.bottom) - TOUCHING


def _is_title_like(phrase: Phrase, body: Body) -> bool:
    """It runs from over the labels to over the figures."""
    first = next(strip for strip in body.strips if strip not in body.labels)
    return (
        bool(body.labels)
        and phrase.left < body.figures_left - _SLACK * phrase.size
        and phrase.right > (first.left + first.right) / 2
    )


def _is_heading(line: list[Phrase], zone: list[list[Phrase]], body: Body, page: Page) -> bool:
    lowest, phrase = zone[0][-1], line[-1]
    if _is_field(line, zone, page) or any(_is_title_like(p, body) for p in line):
        return False
    if _is_beside(line, zone) or _is_framed(line, zone, page):
        return True
    is_lone = len(line) == 1 or line[0].left < body.figures_left < line[0].right
    if _is_closed_off(line, zone, body, page) and (
        is_lone or any(map(isfinite, page.walls(lowest)))
    ):
        return False
    if len(line) > 1 or _is_wrapped(phrase, zone):
        return len(line) > 2 or all(len(p.text.split()) <= 3 * _MOST_WORDS for p in line)
    if page.grid and phrase.right <= body.strips[0].right and len(body.strips) > 1:
        return False  # where a sheet's titles start
    is_centred = abs(phrase.x - (body.box.left + body.box.right) / 2) < _SLACK * phrase.size
    return (
        len(phrase.text.split()) <= _MOST_WORDS
        and phrase.size < _LARGER * lowest.size
        and not (is_centred and body.labels and not page.grid)
    )


def _is_field(line: list[Phrase], zone: list[list[Phrase]], page: Page) -> bool:
    """A name with its value, such as `Sexo: Femenino`, belongs to the title."""
    if len(line) == 1 and ": " in line[0].text and not page.grid:
        return not any(map(isfinite, page.walls(line[0])))
    return line[0].text.endswith(":") and not all(
        p.text.endswith(":") or (not p.address and _is_framed([p], zone, page)) for p in line
    )


def _is_beside(line: list[Phrase], zone: list[list[Phrase]]) -> bool:
    return max(p.bottom for p in line) > min(p.top for found in zone for p in found) + TOUCHING


def _is_wrapped(phrase: Phrase, zone: list[list[Phrase]]) -> bool:
    under = [p for line in zone for p in line if p.overlap(phrase.left, phrase.right) > 0]
    nearest = [p for p in under if p.top - phrase.bottom < _TIGHT * phrase.size]
    return (
        len(nearest) == 1
        and not phrase.address
        and nearest[0].size == phrase.size
        and nearest[0].is_bold == phrase.is_bold
    )


def _is_framed(line: list[Phrase], zone: list[list[Phrase]], page: Page) -> bool:
    """Whether one wall, or one cell, holds it and the headings under it."""
    phrase, below = line[0], zone[-1][-1]
    if page.grid:
        return False
    ceiling, floor = page.ceiling_and_floor(phrase)
    walls = page.walls(phrase)
    if any(w.at in walls and w.start <= phrase.y and below.y <= w.end for w in page.down):
        return all(map(isfinite, (*walls, ceiling)))
    is_short = len(phrase.text.split()) <= _MOST_WORDS / 2
    return is_short and floor > below.y and _is_wrapped(phrase, zone)


def _is_closed_off(line: list[Phrase], zone: list[list[Phrase]], body: Body, page: Page) -> bool:
    """Whether the table's top rule is under it."""

    def has_rule(top: float, bottom: float) -> bool:
        box = body.box
        return any(
            min(rule.end, box.right) - max(rule.start, box.left) > _ACROSS * (box.right - box.left)
            for rule in page.rules_between(top, bottom)
        )

    y = line[0].y
    if has_rule(y - (1 + _GAP_IN_HEADINGS) * line[0].size, y):
        return False
    floor = page.ceiling_and_floor(line[0])[1]
    is_its_own = any(
        r.at == floor and body.figures_left < r.start < line[0].x < r.end for r in page.across
    )
    return not is_its_own and has_rule(y, min(p.y for found in zone for p in found))
