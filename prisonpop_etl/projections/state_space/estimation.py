"""Maximum likelihood through the Kalman filter, with missing months left missing."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize
from statsmodels.tools.numdiff import approx_fprime, approx_hess3
from statsmodels.tsa.statespace.kalman_filter import KalmanFilter

from prisonpop_etl.projections.inputs import Array, CannotProject, observed
from prisonpop_etl.projections.results import covariance_from
from prisonpop_etl.projections.state_space.dynamics import Dynamics

FEWEST_MONTHS = 12
OBSERVED_SUMS = np.array([[1.0, 0.0], [0.0, 1.0], [1.0, 1.0]])  # S, C and S + C
_SLOPE_UNIT = 0.02  # brings the slopes to the scale of the other free parameters


class Filter:
    """`counts` has columns S, C and S + C. The sum is used where a part is missing.

    The likelihood is conditional on the first month, which must have both parts.
    """

    def __init__(self, counts: Array, regressors: Array) -> None:
        self.counts, self.regressors = counts, regressors
        self.centre = np.nanmean(counts[:, :2], axis=0)
        months = observed(counts[:, 0] + counts[:, 1])
        steps = np.diff(counts[months, :2], axis=0) / np.sqrt(np.diff(months))[:, None]
        self.scale = np.sqrt(np.mean(steps**2, axis=0))
        if not steps.std(axis=0).all():
            raise CannotProject("pretrial or sentenced changes by the same number every month")
        self._unit = float(self.scale.mean())
        data = (counts[1:] - OBSERVED_SUMS @ self.centre) / self._unit
        data[~np.isnan(data[:, 0] + data[:, 1]), 2] = np.nan
        self._jacobian = np.count_nonzero(~np.isnan(data)) * np.log(self._unit)
        self._kalman = KalmanFilter(
            k_endog=3, k_states=2, design=OBSERVED_SUMS, selection=np.eye(2)
        )
        self._kalman.bind(np.ascontiguousarray(data))
        self._kalman.filter_univariate = True
        self._kalman.tolerance = 0  # never assume a steady state: gaps and regressors break it

    def log_likelihood(self, dynamics: Dynamics) -> float:
        self._load(dynamics)
        return float(self._kalman.loglike() - self._jacobian)

    def last_state(self, dynamics: Dynamics) -> tuple[Array, Array]:
        self._load(dynamics)
        filtered = self._kalman.filter()
        state = self.centre + self._unit * filtered.filtered_state[:, -1]
        return state, self._unit**2 * filtered.filtered_state_cov[:, :, -1]

    def _load(self, dynamics: Dynamics) -> None:
        transition, noise = dynamics.transition, dynamics.noise / self._unit**2
        inflow = dynamics.inflow(self.regressors[1:]) + transition @ self.centre - self.centre
        first = transition @ (self.counts[0, :2] - self.centre) + inflow[0]
        self._kalman["transition"] = transition
        self._kalman["state_cov"] = noise
        # statsmodels' intercept at t moves the state to t + 1.
        self._kalman["state_intercept"] = np.roll(inflow, -1, axis=0).T / self._unit
        self._kalman.initialize_known(first / self._unit, noise)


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
            f"it needs pretrial and sentenced counts for {needed} months, and has {len(complete)}"
        )
    return Filter(counts[complete[0] :], regressors[complete[0] :])


def estimate(counts: Array, regressors: Array) -> Estimate:
    """The thesis's free fit, with b1 and b4 held within [0, 1] so that it cannot explode."""
    kalman = filter_for(counts, regressors)

    def deviance(free: Array) -> float:
        value = -kalman.log_likelihood(_dynamics(free, kalman))
        return value if np.isfinite(value) else 1e12

    size = 8 + 2 * regressors.shape[1]
    bounds = [(0, 1 / _SLOPE_UNIT), (-np.inf, np.inf), (0, 1 / _SLOPE_UNIT)]
    bounds += [(-np.inf, np.inf)] * (size - 6) + [(-7, 3), (-7, 3), (-4, 4)]
    start = np.clip(_least_squares_start(kalman), *np.array(bounds).T)
    optimum = minimize(deviance, start, method="L-BFGS-B", bounds=bounds, options={"ftol": 1e-10})
    free = optimum.x
    inner = np.array(
        [low + 1e-6 < x < high - 1e-6 for x, (low, high) in zip(free, bounds, strict=True)]
    )

    def with_inner(values: Array) -> Array:
        whole: Array = free.copy()
        whole[inner] = values
        return whole

    hessian = approx_hess3(free[inner], lambda values: deviance(with_inner(values)), 1e-3)
    jacobian = approx_fprime(
        free[inner], lambda v: _dynamics(with_inner(v), kalman).as_vector(), 1e-6
    )
    covariance = jacobian @ covariance_from(hessian) @ jacobian.T
    at_bound = [name for name, index in (("b1", 0), ("b4", 2)) if not inner[index]]
    return Estimate(_dynamics(free, kalman), covariance, -float(optimum.fun), at_bound, kalman)


def _dynamics(free: Array, kalman: Filter) -> Dynamics:
    """Slopes as distances from a random walk, and drifts at the mean: nearly uncorrelated."""
    leaving, b2, released = _SLOPE_UNIT * free[:3]
    b2 *= kalman.scale[1] / kalman.scale[0]
    pretrial, sentenced = kalman.centre
    balance = np.array([leaving * pretrial, released * sentenced - b2 * pretrial])
    effects = (kalman.scale * free[5:-3].reshape(-1, 2)).T
    noise = noise_from(free[-3:], kalman)
    return Dynamics(
        1 - leaving, b2, 1 - released, balance + kalman.scale * free[3:5], effects, noise
    )


def noise_from(free: Array, kalman: Filter) -> Array:
    deviations, correlation = kalman.scale * np.exp(free[:2]), np.tanh(free[2])
    return np.asarray(np.outer(deviations, deviations) * [[1, correlation], [correlation, 1]])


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
