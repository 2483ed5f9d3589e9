"""Finds national figures and regional totals too far from their neighbours to be believed."""

import math
from collections import defaultdict
from datetime import date

from prisonpop_etl.harmonize.figures import Figures
from prisonpop_etl.months import months_between
from prisonpop_etl.observations import TOTAL, Key

_SMALLEST_SERIES = 500  # smaller counts swing too much to judge
_Point = tuple[date, int]


def find_spikes(figures: Figures) -> set[tuple[Key, int]]:
    """A lone figure that jumps and comes back, or a doubling or halving at either end.

    A jump that lasts is a level shift: it stays, and a check warns of it.
    """
    series: dict[tuple[object, ...], list[Key]] = defaultdict(list)
    for key in sorted((key for key in figures if _is_screened(key)), key=lambda key: key.month):
        series[key[1:]].append(key)
    spikes = set()
    for keys in series.values():
        points = [(key.month, figures[key].value) for key in keys]
        for index, key in enumerate(keys):
            if figures[key].provenance != "corrected" and _is_spike(points, index):
                spikes.add((key, figures[key].value))
    return spikes


def _is_screened(key: Key) -> bool:
    is_wide = key.region is None or (key.establishment is None and key.group == TOTAL)
    return is_wide and not (key.band or key.offence) and key.legal_status != "unclassified"


def _is_spike(points: list[_Point], index: int) -> bool:
    if len(points) < 3:
        return False
    is_inner = 0 < index < len(points) - 1
    if is_inner:
        near, other = points[index - 1], points[index + 1]
    else:
        near, other = (points[1], points[2]) if index == 0 else (points[-2], points[-3])
    if min(near[1], other[1]) < _SMALLEST_SERIES or abs(_jump(near, other)) > 1:
        return False
    jumps = _jump(points[index], near), _jump(points[index], other)
    if is_inner:
        return min(jumps) > 1 or max(jumps) < -1
    return abs(jumps[0]) > 1 and not 0.5 < points[index][1] / near[1] < 2


def _jump(point: _Point, reference: _Point) -> float:
    """The log change as a multiple of the largest credible one: 32% in a month, 84% in a year."""
    credible = 0.25 + 0.03 * abs(months_between(point[0], reference[0]))
    return math.log(max(point[1], 1) / reference[1]) / credible
