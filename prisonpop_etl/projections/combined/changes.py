"""A series as monthly growth, with its season taken out."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from prisonpop_etl.projections.inputs import Array, monthly_changes, observed

SEASON_NEEDS = 36  # month-to-month changes
_SEASON_HALF_LIFE = 96
_SEASON_SHRINKAGE = 1.5
_MAD_TO_DEVIATION = 1.48


@dataclass(frozen=True)
class Changes:
    """Logs, for each month from the first observation to the last."""

    growth: Array  # without the season; across a gap, the gap's mean
    gaps: Array  # how many months the change that each month is part of spans
    season: Array  # of the twelve months after the last observation
    last: float

    @classmethod
    def of(cls, values: Array) -> "Changes":
        months = observed(values)
        logs = np.log1p(values[months[0] : months[-1] + 1])
        calendar = np.arange(1 - len(logs), 0) % 12
        season = np.zeros(12)
        if monthly_changes(logs) >= SEASON_NEEDS:
            season = _season(np.diff(logs), calendar)
        adjusted = (logs - np.append(0, np.cumsum(season[calendar])))[months - months[0]]
        steps = np.diff(months)
        growth = np.repeat(np.diff(adjusted) / steps, steps)
        return cls(growth, np.repeat(steps, steps).astype(float), season, float(logs[-1]))


def recency(length: int, half_life: float) -> Array:
    return 0.5 ** (np.arange(length - 1, -1, -1.0) / half_life)


def robust_deviation(values: Array) -> float:
    return float(_MAD_TO_DEVIATION * np.nanmedian(np.abs(values - np.nanmedian(values))))


def _season(changes: Array, months: NDArray[np.intp]) -> Array:
    """Recent years count more, shocks are clipped, and a pattern near its noise is shrunk away."""
    trend = pd.Series(changes).rolling(13, center=True, min_periods=7).mean().to_numpy()
    departures = changes - trend
    weights = recency(len(changes), _SEASON_HALF_LIFE) * ~np.isnan(departures)
    totals = np.bincount(months, weights, 12)
    if not totals.all():
        return np.zeros(12)
    usual = pd.Series(departures).groupby(months).transform("median").to_numpy()
    limit = 3 * robust_deviation(departures - usual)
    departures = np.nan_to_num(np.clip(departures, usual - limit, usual + limit))
    means = np.bincount(months, weights * departures, 12) / totals
    means -= means.mean()
    scatter = np.average((departures - means[months]) ** 2, weights=weights)
    noise = scatter * np.mean(np.bincount(months, weights**2, 12) / totals**2)
    return np.asarray(
        means * max(0.0, 1 - _SEASON_SHRINKAGE * noise / max(np.mean(means**2), 1e-18))
    )
