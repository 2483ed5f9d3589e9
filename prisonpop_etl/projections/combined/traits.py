"""All that the forecast takes from a series: what may carry it on, and how restless it is."""

from dataclasses import dataclass

import numpy as np
from scipy.signal import lfilter

from prisonpop_etl.projections.combined.changes import (
    SEASON_NEEDS,
    Changes,
    recency,
    robust_deviation,
)
from prisonpop_etl.projections.inputs import Array

# Times are in months, and changes in logs.
_DISTANT_PAST, _RECENT_PAST = 120, 60
_MOMENTUM_HALF_LIFE, _UNREST_HALF_LIFE, _TREND_HALF_LIFE = 1.5, 6, 24
_MOMENTUM_KEPT = 0.78  # from one month to the next
_TREND_LASTS = 48  # and so does the recovery from a fall
_SHOCK = 4.0  # robust deviations, beyond which a change is a level shift and no trend
_STEEPEST_TREND = 0.006  # faster growth went on no further than this did
_DEEPEST_FALL = 0.3  # a deeper one is more likely a closure than a release
_TYPICAL_CHANGE = 0.005  # a month, across the systems that the settings come from
_TYPICAL_PERSISTENCE = 2.5
_TYPICAL_SIZE, _SIZES_SEEN = 13_000, (300, 600_000)  # people
_ERROR_GROWTH = 0.72  # changes grow as the months that they span to this power


@dataclass(frozen=True)
class Evidence:
    """Its arrays have a value for each month ahead."""

    last: float
    season: Array
    drifts: dict[str, Array]  # the centre is a weighted sum of these
    traits: dict[str, Array]  # and so is the log of each side's width
    least_width: Array
    is_monthly: bool

    @classmethod
    def of(cls, values: Array, horizon: int) -> "Evidence":
        changes, ahead = Changes.of(values), np.arange(1.0, horizon + 1)
        growth, gaps = changes.growth, changes.gaps
        if not len(growth):
            growth, gaps = np.zeros(1), np.ones(1)
        is_monthly = int(np.sum(gaps[-_DISTANT_PAST:] == 1)) >= SEASON_NEEDS
        calm = _without_shocks(growth)
        momenta = _momenta(calm)
        # A gap's mean growth understates how much single months move.
        sizes = np.abs(growth) * gaps ** (1 - _ERROR_GROWTH)
        usual = _usual_change(sizes, gaps)
        persistence, recent, errors = _TYPICAL_PERSISTENCE, usual, usual * ahead**_ERROR_GROWTH
        if is_monthly:
            persistence = _persistence(calm, momenta)
            recent = np.average(sizes, weights=recency(len(sizes), _UNREST_HALF_LIFE))
            errors = np.maximum(_past_errors(growth, momenta, horizon), errors / 5)
        momentum = momenta[-1] * _share_carried(momenta[-1], sizes, persistence) / gaps[-1] ** 0.5
        level, trend = np.append(0, np.cumsum(growth)), _trend(growth, calm)
        reached, soon = 1 - np.exp(-ahead / _TREND_LASTS), 12 / (12 + ahead)
        drifts = {
            "momentum": momentum * np.cumsum(_MOMENTUM_KEPT**ahead),
            "trend": trend * _TREND_LASTS * reached,
            "recovery": min(level[-_RECENT_PAST:].max() - level[-1], _DEEPEST_FALL) * reached,
        }
        traits = {
            "base": 1.0,
            "months": np.log(ahead / 12),
            "years": np.log1p(ahead / 36),
            "change, soon": np.log(usual / _TYPICAL_CHANGE) * soon,
            "change, later": np.log(usual / _TYPICAL_CHANGE) * (1 - soon),
            "past errors": np.log(errors / (usual * ahead**_ERROR_GROWTH)),
            "unrest": np.log(max(recent / usual, 0.2)) * soon,
            "size": np.log(np.clip(np.exp(changes.last), *_SIZES_SEEN) / _TYPICAL_SIZE),
            "momentum": np.clip(momenta[-1] / usual, -2, 2) * soon,
            "growth": np.clip(trend / usual, -1, 1),
        }
        return cls(
            changes.last,
            np.resize(changes.season, horizon).cumsum(),
            drifts,
            {name: np.broadcast_to(trait, horizon) for name, trait in traits.items()},
            usual * np.sqrt(ahead),
            is_monthly,
        )


def _without_shocks(growth: Array) -> Array:
    recent = growth[-_RECENT_PAST:]
    centre, limit = np.median(recent), _SHOCK * max(robust_deviation(recent), _TYPICAL_CHANGE / 10)
    return np.asarray(np.clip(growth, centre - limit, centre + limit))


def _momenta(growth: Array) -> Array:
    """The growth of the last few months, as it stood in each month."""
    keep = [1, -(0.5 ** (1 / _MOMENTUM_HALF_LIFE))]
    return np.asarray(lfilter([1], keep, growth) / lfilter([1], keep, np.ones_like(growth)))


def _usual_change(sizes: Array, gaps: Array) -> float:
    """With two typical changes among its own, for a series that has few."""
    independent = np.sum(1 / gaps[-_DISTANT_PAST:])
    own = sizes[-_DISTANT_PAST:].mean()
    return float((own * independent + 2 * _TYPICAL_CHANGE) / (independent + 2))


def _share_carried(momentum: float, sizes: Array, persistence: float) -> float:
    """The mean of three views: all of it, more where it stands out from the noise, and as much
    as has gone on before in this series."""
    strength = abs(momentum) / max(sizes[-36:].mean(), 1e-9)
    views = 1.0, 0.85 * min(strength, 3) ** 0.4, 0.9 + 0.18 * (persistence - _TYPICAL_PERSISTENCE)
    return float(np.mean(views))


def _trend(growth: Array, calm: Array) -> float:
    """The mean of recent growth and of a middling year's, trusted in full after three years."""
    yearly = np.convolve(growth, np.ones(12) / 12, "valid")[-_DISTANT_PAST:]
    recent = np.average(calm, weights=recency(len(calm), _TREND_HALF_LIFE))
    trend = np.clip((np.median(yearly) + recent) / 2, -_STEEPEST_TREND, _STEEPEST_TREND)
    return float(trend * min(len(growth) / 36, 1))


def _persistence(growth: Array, momenta: Array) -> float:
    """Growth over the next six months for each unit of momentum."""
    then, after = momenta[:-6], np.convolve(growth, np.ones(6), "valid")[1:]
    weighted = recency(len(then), _RECENT_PAST) * then
    return float(np.clip(weighted @ after / (weighted @ then + 1e-18), -2, 6))


def _past_errors(growth: Array, momenta: Array, horizon: int) -> Array:
    """Of momentum alone on this series, up to three years ahead, and carried on from there."""
    level, reach = np.cumsum(growth), np.cumsum(_MOMENTUM_KEPT ** np.arange(1, horizon + 1))
    errors = [
        np.abs(level[step:] - level[:-step] - momenta[:-step] * reach[step - 1])[-180:].mean()
        for step in range(1, min(horizon, len(level) // 2, 36) + 1)
    ]
    beyond = (np.arange(len(errors) + 1, horizon + 1) / len(errors)) ** _ERROR_GROWTH
    return np.append(errors, errors[-1] * beyond)
