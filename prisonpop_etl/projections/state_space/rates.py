"""The flow model with its coefficients constrained to be rates.

Stocks identify rates only weakly. So they are bounded to what a prison system could have, with a
flat prior within the bounds, and always come with their uncertainty.
"""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit
from statsmodels.tools.numdiff import approx_hess3

from prisonpop_etl.projections.flows import DEATH_RATE, Rates
from prisonpop_etl.projections.inputs import Array
from prisonpop_etl.projections.results import covariance_from
from prisonpop_etl.projections.state_space.dynamics import Dynamics
from prisonpop_etl.projections.state_space.estimation import Filter, filter_for, noise_from

MONTHS_ON_REMAND = (1.0, 60.0)
MONTHS_SERVED = (3.0, 240.0)
_DRAWS = 200


@dataclass(frozen=True)
class RateEstimate:
    rates: Rates
    draws: list[Rates]  # from the normal approximation to the posterior
    is_near_bound: bool


def estimate_rates(counts: Array) -> RateEstimate:
    kalman = filter_for(counts, np.empty((len(counts), 0)))

    def deviance(free: Array) -> float:
        rates = _rates(free, kalman)
        dynamics = Dynamics(
            1 - rates.trial_rate - DEATH_RATE,
            rates.conviction_rate * rates.trial_rate,
            1 - rates.release_rate - DEATH_RATE,
            np.array([rates.admissions, 0.0]),
            np.empty((2, 0)),
            noise_from(free[4:], kalman),
        )
        flat_prior = np.sum(np.logaddexp(0, free[:3]) + np.logaddexp(0, -free[:3]))
        value = flat_prior - kalman.log_likelihood(dynamics)
        return float(value) if np.isfinite(value) else 1e12

    start = np.array([1.0, 0.5, 1.0, 0, 0, 0, 0])
    free = minimize(deviance, start, method="L-BFGS-B", bounds=[(-9, 9)] * 6 + [(-4, 4)]).x
    covariance = covariance_from(approx_hess3(free, deviance, 1e-3))
    if np.isnan(covariance).any():
        covariance = np.diag([3.0, 3.0, 3.0, 0.1, 0, 0, 0])  # as wide as the prior
    draws = np.random.default_rng(0).multivariate_normal(free, covariance, _DRAWS, method="eigh")
    return RateEstimate(
        _rates(free, kalman), [_rates(d, kalman) for d in draws], bool(np.abs(free[:3]).max() > 1.7)
    )


def _rates(free: Array, kalman: Filter) -> Rates:
    def monthly(position: float, bounds: tuple[float, float]) -> float:
        return float(1 / (bounds[0] * (bounds[1] / bounds[0]) ** expit(position)) - DEATH_RATE)

    trial = monthly(free[0], MONTHS_ON_REMAND)
    admissions = (trial + DEATH_RATE) * kalman.centre[0] + kalman.scale[0] * free[3]
    return Rates(
        max(float(admissions), 0.0), trial, float(expit(free[1])), monthly(free[2], MONTHS_SERVED)
    )
