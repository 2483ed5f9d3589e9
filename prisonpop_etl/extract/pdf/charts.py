"""Finds the numbers that belong to charts, which would otherwise pass for a table or join one."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby, pairwise

from prisonpop_etl.extract.cells import Kind, classify, is_year
from prisonpop_etl.extract.page import Box, Phrase, box_of, is_level, lines_of
from prisonpop_etl.extract.pdf.glyphs import upright
from prisonpop_etl.extract.pdf.painting import Painting

_FEWEST_BARS = 3  # of different lengths; shaded cells come in one or two
_FEWEST_TICKS = 4
_ROUND = 5  # a scale's step is a multiple of this, or less than it
_LABEL_WITHIN = 2.5  # ems of its bar or its point
_EVEN = 0.1  # of their spacing, by which ticks may be uneven
_NEIGHBOUR = 6.0  # ems to the next figure, within which a scale would be a table's column or row


def numbers_of_charts(phrases: list[Phrase], painting: Painting, turns: int) -> set[Phrase]:
    figures = [phrase for phrase in phrases if phrase.is_figure]
    found = set(_scales(figures))
    words = [phrase for phrase in phrases if not phrase.is_figure]
    curves = (upright(line, turns) for line in painting.curves)
    for area in (*_bar_charts(painting, turns, words), *curves):
        inside = [phrase for phrase in figures if phrase not in found and _is_near(phrase, area)]
        found.update(phrase for phrase in inside if not _is_in_table(phrase, figures))
    return found


def _bar_charts(painting: Painting, turns: int, words: list[Phrase]) -> Iterator[Box]:
    """Bars have one colour and thickness, rise from one line, and have no words on them."""
    families: dict[tuple[object, ...], list[tuple[int, Box]]] = defaultdict(list)
    for fill in (fill for fill in painting.fills if fill.is_rectangle):
        box = upright(fill.bounds, turns)
        width, height = round(box.right - box.left), round(box.bottom - box.top)
        families[fill.colour, "upright", round(box.bottom), width // 2].append((height, box))
        families[fill.colour, "lying", round(box.left), height // 2].append((width, box))
    for (_, way, *_), bars in families.items():
        boxes = sorted(box for _, box in bars)
        are_apart = way == "upright" and all(
            a.right + 1 < b.left and a.bottom - a.top > a.right - a.left for a, b in pairwise(boxes)
        )
        are_uneven = len({length for length, _ in bars}) >= max(_FEWEST_BARS, len(bars) / 2)
        are_bars = are_uneven or (are_apart and len(bars) > _FEWEST_BARS)
        if are_bars and not any(box.holds(phrase) for box in boxes for phrase in words):
            yield box_of(boxes)


def _is_near(phrase: Phrase, area: Box) -> bool:
    reach = _LABEL_WITHIN * phrase.size
    return (
        phrase.overlap(area.left, area.right) > -reach
        and area.top - reach < phrase.y < area.bottom + phrase.size
    )


def _is_in_table(phrase: Phrase, figures: list[Phrase]) -> bool:
    """In a row and a column of others, as when a table has bars drawn in its cells."""
    in_row = [p for p in figures if abs(p.y - phrase.y) < _EVEN]
    in_column = [
        p for p in figures if min(abs(p.right - phrase.right), abs(p.x - phrase.x)) < _EVEN * p.size
    ]
    return len(in_column) > 2 and (len(in_row) > 1 or len(in_column) >= _FEWEST_TICKS)


def _scales(figures: list[Phrase]) -> Iterator[Phrase]:
    """Round numbers at even steps, up the side of a chart or along its foot."""
    upwards = sorted(figures, key=lambda phrase: (round(phrase.right), -phrase.y))
    for column in (list(found) for _, found in groupby(upwards, lambda p: round(p.right))):
        for run in _even_runs(column, lambda phrase: phrase.y):
            if _goes_on(run, column):
                continue
            beside = {p for t in run for p in figures if is_level(p.y, t.y, t.size / 3)} - set(run)
            yield from run if 2 * len(beside) <= len(run) else ()
    for line in lines_of(figures):
        for run in _even_runs(line, lambda phrase: phrase.x):
            first = run[0]
            under = (p for p in figures if 0 < p.y - first.y < _NEIGHBOUR / 2 * p.size)
            yield from run if _value(first) == 0 and not any(under) else ()


def _goes_on(run: list[Phrase], column: list[Phrase]) -> bool:
    """A few of a table's small counts may fall by one, with the rest a row above or below."""
    step = run[0].y - run[1].y
    places = run[0].y + step, run[-1].y - step
    return any(abs(phrase.y - y) <= _EVEN * step for phrase in column for y in places)


def _even_runs(ticks: list[Phrase], position: Callable[[Phrase], float]) -> Iterable[list[Phrase]]:
    steps = [higher - lower for lower, higher in pairwise(map(_value, ticks))]
    start = 0
    for step, equal_steps in groupby(steps):
        count = len(list(equal_steps))
        run = ticks[start : start + count + 1]
        start += count
        is_round = step > 0 and (step % _ROUND == 0 or step < _ROUND)
        if is_round and len(run) >= _FEWEST_TICKS:
            gaps = [abs(position(b) - position(a)) for a, b in pairwise(run)]
            if max(gaps) - min(gaps) <= _EVEN * max(gaps):
                yield run


def _value(tick: Phrase) -> float:
    kind, value = classify(tick.text.rstrip("% "))
    is_a_year = is_year(tick.value) and value % 100
    return value if kind is Kind.COUNT and not is_a_year else float("nan")
