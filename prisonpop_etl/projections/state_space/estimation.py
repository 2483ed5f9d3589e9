"""Maximum likelihood through the Kalman filter, with missing months left missing."""

from dataclasses import dataclass

import numpy as np

from prisonpop_etl.domain.texts import say
from prisonpop_etl.projections.inputs import Array, CannotProject, observed
from prisonpop_etl.projections.results import covariance_from
from prisonpop_etl.projections.state_space.dynamics import Dynamics
from prisonpop_etl.projections.state_space.kalman import Filter
from prisonpop_etl.projections.state_space.optimizing import hessian_of, minimum_of

FEWEST_MONTHS = 12
_SLOPE_UNIT = 0.02  # brings the slopes to the scale of the other free parameters
_SMALL_STEP = 1e-6


@dataclass(frozen=True)
class Estimate:
    """`covariance` is of `dynamics.as_vector()`, and NaN where the data leaves it undefined."""

    dynamics: Dynamics
    covariance: Array
    log_likelihood: float
    at_bound: list[str]
    filter: Filter


def filter_for(counts: Array, regressors: Array) -> Filter:
    complete = observed(counts[:, 0] + counts[:, 1])
    needed = FEWEST_MONTHS + regressors.shape[1]
    if len(complete) < needed:
        raise CannotProject(
            say(
                "it needs pretrial and sentenced counts for {needed} months, and has {count}",
                needed=needed,
                count=len(complete),
            )
        )
    return Filter(counts[complete[0] :], regressors[complete[0] :])


def estimate(counts: Array, regressors: Array) -> Estimate:
    """The thesis's free fit, with b1 and b4 held within [0, 1] so that it cannot explode."""
    kalman = filter_for(counts, regressors)

    def deviance(points: Array) -> Array:
        return -kalman.run(_vectors(points, kalman)).log_likelihood

    size = 8 + 2 * regressors.shape[1]
    bounds = [(0, 1 / _SLOPE_UNIT), (-np.inf, np.inf), (0, 1 / _SLOPE_UNIT)]
    bounds += [(-np.inf, np.inf)] * (size - 6) + [(-7, 3), (-7, 3), (-4, 4)]
    start = np.clip(_least_squares_start(kalman), *np.array(bounds).T)
    free, least = minimum_of(deviance, start, bounds, ftol=1e-10)
    lowest, highest = np.array(bounds).T
    inner = (free > lowest + _SMALL_STEP) & (free < highest - _SMALL_STEP)
    directions = np.eye(size)[inner]
    vector, *nearby = _vectors(np.vstack([free, free + _SMALL_STEP * directions]), kalman)
    jacobian = (np.array(nearby) - vector).T / _SMALL_STEP
    covariance = jacobian @ covariance_from(hessian_of(deviance, free, directions)) @ jacobian.T
    at_bound = [name for name, index in (("b1", 0), ("b4", 2)) if not inner[index]]
    return Estimate(Dynamics.from_vector(vector), covariance, -least, at_bound, kalman)


def _vectors(points: Array, kalman: Filter) -> Array:
    """Slopes as distances from a random walk, and drifts at the mean: nearly uncorrelated."""
    leaving, b2, released = _SLOPE_UNIT * points[:, :3].T
    b2 = b2 * kalman.scale[1] / kalman.scale[0]
    pretrial, sentenced = kalman.centre
    balance = np.column_stack([leaving * pretrial, released * sentenced - b2 * pretrial])
    inflows = points[:, 3:-3] * np.tile(kalman.scale, points.shape[1] // 2 - 3)
    inflows[:, :2] += balance
    return np.column_stack(
        [1 - leaving, b2, 1 - released, inflows, noise_from(points[:, -3:], kalman)]
    )


def noise_from(points: Array, kalman: Filter) -> Array:
    """q11, q12 and q22, from two log deviations and a correlation's inverse tanh."""
    first, second = (kalman.scale * np.exp(points[:, :2])).T
    return np.column_stack([first**2, first * second * np.tanh(points[:, 2]), second**2])


def _least_squares_start(kalman: Filter) -> Array:
    """Near the optimum where most months follow one another; otherwise near a random walk."""
    count = kalman.regressors.shape[1]
    start = np.zeros(8 + 2 * count)
    start[[0, 2]] = 0.5
    changes = np.diff(kalman.counts[:, :2], axis=0) / kalman.scale
    pairs = observed(changes.sum(axis=1))
    if len(pairs) < 2 * FEWEST_MONTHS:
        return start
    before = _SLOPE_UNIT * (kalman.counts[pairs, :2] - kalman.centre) / kalman.scale
    constants = np.column_stack([np.ones(len(pairs)), kalman.regressors[pairs + 1]])
    designs = (
        np.column_stack([-before[:, 0], constants]),
        np.column_stack([before * [1, -1], constants]),
    )
    fits = [np.linalg.lstsq(design, changes[pairs, n])[0] for n, design in enumerate(designs)]
    residuals = np.array([changes[pairs, n] - designs[n] @ fits[n] for n in (0, 1)])
    start[:3], start[3:-3:2], start[4:-3:2] = (fits[0][0], *fits[1][:2]), fits[0][1:], fits[1][2:]
    start[-3:-1] = np.log(np.maximum(residuals.std(axis=1), 1e-2))
    return start
