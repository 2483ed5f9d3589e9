"""How the chance of leaving depends on the time already held, where durations are known.

Durations give a stay's shape, and the rates its mean. A stay is a chain of stages, all left at one
rate, so that a shorter stay is the same chain run faster. Without durations it is one stage.
"""

import numpy as np

from prisonpop_etl.domain.months import months_between
from prisonpop_etl.projections.inputs import Array, Bands, History

_LONGEST = 720  # months
_MONTHS_POOLED = 36  # before the latest table, since one odd month's is not a steady state's
_OPEN_SENTENCES = 120  # months that the band of the longest sentences is taken to span
_STAGES_A_STAY, _STAYS_FOLLOWED = 4, 5
_SHORTEST_STAGE = 4  # months, so that a stay can be cut by three quarters


def remand_survival(history: History) -> Array | None:
    """The share of entrants still held in each month. In a steady state, those held show it."""
    curves = [
        curve for bands in _latest(history, "remand_time") if (curve := _held_by_month(bands)).any()
    ]
    if not curves:
        return None
    pooled = np.minimum.accumulate(np.mean(curves, axis=0))
    return np.asarray(pooled / pooled[0]) if pooled[0] else None


def sentence_survival(history: History) -> Array | None:
    """Long sentences are over-represented among those held, in proportion to their length."""
    entrants = np.zeros(_LONGEST)
    for bands in _latest(history, "sentence_length"):
        for (first, last), people in bands.items():
            end = first + _OPEN_SENTENCES if last is None else last + 1
            entrants[first:end] += people / (end - first) / ((first + end) / 2)
    return np.cumsum(entrants[::-1])[::-1] / entrants.sum() if entrants.any() else None


def stages_of(survival: Array | None, mean_stay: float) -> Array:
    """The share of entrants who reach each stage."""
    each_stay = min(_STAGES_A_STAY, int(mean_stay // _SHORTEST_STAGE))
    if survival is None or each_stay < 2:
        return np.ones(1)
    middles = (np.arange(each_stay * _STAYS_FOLLOWED) + 0.5) * survival.sum() / each_stay
    reaching = np.interp(middles, np.arange(len(survival)), survival, right=0)
    return np.asarray(reaching[reaching > 0] / reaching[0])


def _latest(history: History, measure: str) -> list[Bands]:
    """Those tables that have every band."""
    tables = {
        month: bands
        for month, bands in history.durations.get(measure, {}).items()
        if month <= history.origin and len(bands) > 1 and _is_whole(bands)
    }
    return [b for month, b in tables.items() if months_between(month, max(tables)) < _MONTHS_POOLED]


def _is_whole(bands: Bands) -> bool:
    starts = {0, *(last + 1 for _, last in bands if last is not None)}
    return {first for first, _ in bands} == starts


def _held_by_month(bands: Bands) -> Array:
    """The open band thins out from where the one before it ends."""
    held = np.zeros(_LONGEST)
    for (first, last), people in sorted(bands.items(), key=lambda band: band[0][0]):
        if last is not None:
            held[first : last + 1] = people / (last + 1 - first)
        elif first < _LONGEST and people:
            staying = people / (people + max(held[first - 1], 1))
            held[first:] = people * (1 - staying) * staying ** np.arange(_LONGEST - first)
    return held
