"""One series' forecast: its season, and recent growth that fades within months.

Prison populations keep their direction for a few months, and little of any longer trend.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.signal import lfilter

from prisonpop_etl.projections.combined.changes import (
    SEASON_NEEDS,
    Changes,
    recency,
    robust_deviation,
)
from prisonpop_etl.projections.inputs import Array
from prisonpop_etl.projections.results import Forecast

_MOMENTUM_HALF_LIFE = 1.5
_SHOCK = 4.0  # robust deviations, beyond which a change is a level shift and no trend
_TYPICAL_CHANGE = 0.005  # a month, across the systems that the settings come from
_TYPICAL_PERSISTENCE = 2.5
_ERROR_GROWTH = 0.72  # changes grow as the months that they span to this power


class Tuning(NamedTuple):
    """Chosen on eight prison systems by `python -m benchmarks.tuning`."""

    damping: float = 0.78
    widening: float = 0.92  # the pooled scale grows as the horizon to this power
    # Each bound in error scales. Falls, such as mass releases, have the fatter tail.
    lower_80: float = -1.66
    upper_80: float = 0.99
    lower_95: float = -3.61
    upper_95: float = 1.56


@dataclass(frozen=True)
class Evidence:
    """All that the forecast takes from a series."""

    last: float
    season: Array
    momentum: float
    strength: float  # of the momentum, against the usual monthly change
    persistence: float  # how far such momentum has carried this series before
    usual_change: float
    recent_change: float
    past_errors: Array | None  # of this rule on this series, by horizon

    @classmethod
    def of(cls, values: Array, horizon: int) -> "Evidence":
        changes = Changes.of(values)
        growth, season = changes.growth, np.resize(changes.season, horizon).cumsum()
        if not len(growth):
            return cls(changes.last, season, 0.0, 0.0, _TYPICAL_PERSISTENCE, 0.01, 0.01, None)
        centre, limit = np.median(growth[-60:]), _SHOCK * max(robust_deviation(growth[-60:]), 5e-4)
        calm = np.clip(growth, centre - limit, centre + limit)
        keep = 0.5 ** (1 / _MOMENTUM_HALF_LIFE)
        momenta = lfilter([1], [1, -keep], calm) / lfilter([1], [1, -keep], np.ones_like(calm))
        # A gap's mean growth understates how much single months move.
        sizes = np.abs(growth) * changes.gaps ** (1 - _ERROR_GROWTH)
        independent = float(np.sum(1 / changes.gaps[-120:]))
        usual = (sizes[-120:].mean() * independent + 2 * _TYPICAL_CHANGE) / (independent + 2)
        is_monthly = np.count_nonzero(changes.gaps[-120:] == 1) >= SEASON_NEEDS
        recent = np.average(sizes, weights=recency(len(sizes), 6)) if is_monthly else usual
        return cls(
            changes.last,
            season,
            float(momenta[-1]),
            float(abs(momenta[-1]) / max(sizes[-36:].mean(), 1e-9)),
            _persistence(calm, momenta) if is_monthly else _TYPICAL_PERSISTENCE,
            float(usual),
            float(max(recent, usual / 5)),
            _past_errors(growth, momenta, horizon) if is_monthly else None,
        )

    def forecast(self, tuning: Tuning = Tuning()) -> Forecast:  # noqa: B008
        ahead = np.arange(1, len(self.season) + 1)
        # The mean of three views of how much momentum goes on: all of it, more where it stands
        # out from the noise, and as much as has gone on before in this series.
        views = (
            1.0,
            0.85 * min(self.strength, 3) ** 0.4,
            0.9 + 0.18 * (self.persistence - _TYPICAL_PERSISTENCE),
        )
        carried = np.mean(views) * self.momentum * np.cumsum(tuning.damping**ahead)
        centre = self.last + self.season + carried
        bounds = centre + np.outer(tuning[2:], np.minimum(self.scale(tuning.widening), 1))
        return Forecast(np.maximum(np.expm1(centre), 0), np.maximum(np.expm1(bounds), 0))

    def scale(self, widening: float) -> Array:
        """The size of error to expect, from this series' past and from that of other systems."""
        ahead = np.arange(1, len(self.season) + 1)
        pooled = _TYPICAL_CHANGE**0.6 * self.usual_change**0.4 * ahead**widening
        own = (
            self.usual_change * ahead**_ERROR_GROWTH
            if self.past_errors is None
            else self.past_errors
        )
        unrest = (self.recent_change / self.usual_change) ** (0.6 / (1 + ahead / 12))
        blended = np.maximum(pooled**0.65 * own**0.35, 0.75 * self.usual_change * np.sqrt(ahead))
        return np.maximum.accumulate(blended * unrest)


def _persistence(growth: Array, momenta: Array) -> float:
    """Growth over the next six months for each unit of momentum."""
    then, after = momenta[:-6], np.convolve(growth, np.ones(6), "valid")[1:]
    weighted = recency(len(then), 60) * then
    return float(np.clip(weighted @ after / (weighted @ then + 1e-18), -2, 6))


def _past_errors(growth: Array, momenta: Array, horizon: int) -> Array:
    level, reach = np.cumsum(growth), np.cumsum(Tuning().damping ** np.arange(1, horizon + 1))
    errors = [
        np.abs(level[step:] - level[:-step] - momenta[:-step] * reach[step - 1])[-180:].mean()
        for step in range(1, min(horizon, len(level) // 2) + 1)
    ]
    beyond = (np.arange(len(errors) + 1, horizon + 1) / len(errors)) ** _ERROR_GROWTH
    return np.append(errors, errors[-1] * beyond)
