"""A page's rules: its lines, the edges of its shading, and lines typed as rows of dashes."""

import re
from collections import defaultdict

from prisonpop_etl.extract.formats.display import WHITE, Colour
from prisonpop_etl.extract.page import Box, Rule, fused
from prisonpop_etl.extract.pdf.glyphs import upright
from prisonpop_etl.extract.pdf.painting import Fill, Painting
from prisonpop_etl.extract.pdf.phrases import ABOVE_BASELINE, Run

_SHORTEST = 3.0  # points; less is the corner where two lines meet
_SNAP = 0.8  # points by which two pieces of one rule may miss each other
_TYPED = re.compile(r"[-=_─═+ ]{8,}")
_RECENT_FILLS = 60  # Word shades a line of text again, soon after its cell


def rules_of(painting: Painting, runs: list[Run], turns: int) -> tuple[list[Rule], list[Rule]]:
    """Those across, and those down."""
    across, down = [], []
    for box in (upright(bounds, turns) for bounds in painting.lines):
        if box.right - box.left > box.bottom - box.top:
            across.append(Rule((box.top + box.bottom) / 2, box.left, box.right))
        else:
            down.append(Rule((box.left + box.right) / 2, box.top, box.bottom))
    for box in _shaded(painting.fills, turns):
        across += [Rule(y, box.left, box.right) for y in (box.top, box.bottom)]
        down += [Rule(x, box.top, box.bottom) for x in (box.left, box.right)]
    for run in runs:
        if run.turns == turns and run.glyphs[0][0] != " " and _TYPED.fullmatch(run.text):
            across.append(Rule(run.baseline - ABOVE_BASELINE / 2 * run.size, run.left, run.right))
    return _snapped(across), _snapped(down)


def _shaded(fills: list[Fill], turns: int) -> list[Box]:
    """Rectangles that differ from what is behind them."""
    by_colour: dict[Colour | None, list[Box]] = defaultdict(list)
    for fill in fills:
        box, earlier = upright(fill.bounds, turns), by_colour[fill.colour]
        if (
            fill.is_rectangle
            and fill.colour != WHITE
            and not any(_contains(other, box) for other in reversed(earlier[-_RECENT_FILLS:]))
        ):
            earlier.append(box)
    return [box for boxes in by_colour.values() for box in boxes]


def _contains(outer: Box, inner: Box) -> bool:
    return (
        outer.left - _SNAP <= inner.left
        and outer.top - _SNAP <= inner.top
        and inner.right <= outer.right + _SNAP
        and inner.bottom <= outer.bottom + _SNAP
    )


def _snapped(rules: list[Rule]) -> list[Rule]:
    at, snapped = float("-inf"), []
    for rule in sorted(rules):
        at = at if rule.at - at <= _SNAP else rule.at
        snapped.append(Rule(at, rule.start, rule.end))
    return [rule for rule in fused(snapped, _SNAP) if rule.end - rule.start > _SHORTEST]
