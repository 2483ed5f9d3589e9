"""One series' forecast: its evidence, weighed as other prison systems suggest."""

import json
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from prisonpop_etl.projections.combined.traits import Evidence
from prisonpop_etl.projections.inputs import Array
from prisonpop_etl.projections.results import BOUNDS, Forecast

TUNING_FILE = Path(__file__).with_name("tuning.json")
STRETCHED_AT = (6, 24, 72)  # months ahead, each amid a range that is calibrated on its own
_WIDEST = 2.5  # in logs, which is twelvefold


class Tuning(NamedTuple):
    """Written by `python -m benchmarks.tuning --write`."""

    drifts: dict[str, float]
    sides: dict[str, dict[str, float]]  # lower and upper: the weight of each trait
    stretches: dict[str, dict[str, list[float]]]  # monthly and sparse: each bound's multipliers


@cache
def shipped_tuning() -> Tuning:
    return Tuning(**json.loads(TUNING_FILE.read_bytes()))


def forecast_of(evidence: Evidence, tuning: Tuning, drift: Array | float = 0.0) -> Forecast:
    """`drift` is a further change in logs, for each month ahead."""
    centre = evidence.last + evidence.season + weighed(evidence.drifts, tuning.drifts) + drift
    ahead = np.log(np.arange(1, len(centre) + 1))
    stretches = tuning.stretches["monthly" if evidence.is_monthly else "sparse"]
    widths = {"lower": evidence.least_width, "upper": evidence.least_width}
    bounds = []
    for bound in BOUNDS:  # the inner ones first, so that each is the least of the next
        side = bound.partition("_")[0]
        stretch = np.interp(ahead, np.log(STRETCHED_AT), stretches[bound])
        width = stretch * np.exp(weighed(evidence.traits, tuning.sides[side]))
        widths[side] = np.maximum.accumulate(np.maximum(width, widths[side]))
        bounds.append(centre + np.minimum(widths[side], _WIDEST) * (1 if side == "upper" else -1))
    return Forecast(np.maximum(np.expm1(centre), 0), np.maximum(np.expm1(bounds), 0))


def weighed(terms: dict[str, Array], weights: dict[str, float]) -> Array:
    return np.asarray(sum(weights[name] * term for name, term in terms.items()))
