"""The flow model with its coefficients constrained to be rates.

Stocks identify rates only weakly. So they are bounded to what a prison system could have, with a
flat prior within the bounds, and always come with their uncertainty.
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import expit

from prisonpop_etl.projections.flows import DEATH_RATE, Rates
from prisonpop_etl.projections.inputs import Array
from prisonpop_etl.projections.results import covariance_from
from prisonpop_etl.projections.state_space.estimation import filter_for, noise_from
from prisonpop_etl.projections.state_space.kalman import Filter
from prisonpop_etl.projections.state_space.optimizing import Batched, hessian_of, minimum_of

MONTHS_ON_REMAND = (1.0, 60.0)
MONTHS_SERVED = (3.0, 240.0)
_DRAWS = 200


@dataclass(frozen=True)
class RateEstimate:
    rates: Rates
    draws: list[Rates]  # from the normal approximation to the posterior
    is_near_bound: bool
    direct_entries: list[float] | None = None  # a month, in each draw; known only with flows


def estimate_rates(counts: Array) -> RateEstimate:
    kalman = filter_for(counts, np.empty((len(counts), 0)))

    def deviance(points: Array) -> Array:
        admissions, trial, conviction, release = _rates(points, kalman).T
        slopes = [1 - trial - DEATH_RATE, conviction * trial, 1 - release - DEATH_RATE]
        inflows = [admissions, np.zeros(len(points))]
        vectors = np.column_stack([*slopes, *inflows, noise_from(points[:, 4:], kalman)])
        return np.asarray(flat_prior(points[:, :3]) - kalman.run(vectors).log_likelihood)

    start = np.array([1.0, 0.5, 1.0, 0, 0, 0, 0])
    points = posterior_of(deviance, start)
    best, *drawn = (Rates(*row) for row in _rates(points, kalman).tolist())
    return RateEstimate(best, drawn, bool(np.abs(points[0, :3]).max() > 1.7))


def posterior_of(deviance: Batched, start: Array) -> Array:
    """The best point, then draws around it."""
    free, _ = minimum_of(deviance, start, [(-9, 9)] * 6 + [(-4, 4)])
    covariance = covariance_from(hessian_of(deviance, free, np.eye(len(free))))
    if np.isnan(covariance).any():
        covariance = np.diag([3.0, 3.0, 3.0, 0.1, 0, 0, 0])  # as wide as the prior
    draws = np.random.default_rng(0).multivariate_normal(free, covariance, _DRAWS, method="eigh")
    return np.vstack([free, draws])


def flat_prior(positions: Array) -> Array:
    """Its negative log, for rates that are flat between their bounds."""
    return np.asarray((np.logaddexp(0, positions) + np.logaddexp(0, -positions)).sum(axis=1))


def monthly_rates(points: Array) -> tuple[Array, Array, Array]:
    """Of trial, conviction and release, from each point's first three positions."""

    def monthly(positions: Array, bounds: tuple[float, float]) -> Array:
        stay = bounds[0] * (bounds[1] / bounds[0]) ** expit(positions)
        return np.asarray(1 / stay - DEATH_RATE)

    trial, release = monthly(points[:, 0], MONTHS_ON_REMAND), monthly(points[:, 2], MONTHS_SERVED)
    return trial, expit(points[:, 1]), release


def _rates(points: Array, kalman: Filter) -> Array:
    """A row for each point, with the fields of Rates."""
    trial, conviction, release = monthly_rates(points)
    admissions = (trial + DEATH_RATE) * kalman.centre[0] + kalman.scale[0] * points[:, 3]
    return np.column_stack([np.maximum(admissions, 0), trial, conviction, release])
