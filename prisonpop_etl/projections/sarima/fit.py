"""Fits one order by maximum likelihood."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import leastsq

from prisonpop_etl.domain.texts import say
from prisonpop_etl.projections.inputs import Array, CannotProject
from prisonpop_etl.projections.sarima.likelihood import Likelihood, split
from prisonpop_etl.projections.sarima.order import Order

_SPARE_OBSERVATIONS = 4  # beyond one for each parameter
_LARGEST_PARTIAL = 0.9999


@dataclass(frozen=True)
class Fit:
    likelihood: Likelihood
    coefficients: Array
    constant: float
    log_likelihood: float
    variance: float

    @property
    def order(self) -> Order:
        return self.likelihood.order

    @property
    def parameter_count(self) -> int:
        return len(self.order.parameter_names) + 1

    @property
    def aic(self) -> float:
        return 2 * self.parameter_count - 2 * self.log_likelihood

    @property
    def aicc(self) -> float:
        count = self.parameter_count
        return self.aic + 2 * count * (count + 1) / (self.likelihood.size - count - 1)

    @property
    def bic(self) -> float:
        return self.parameter_count * float(np.log(self.likelihood.size)) - 2 * self.log_likelihood

    @property
    def is_near_unit_root(self) -> bool:
        """Such fits forecast erratically, so the search passes over them."""
        ar, ma, seasonal_ar, seasonal_ma = split(self.order, self.coefficients)
        parts = [(-ar, 0.99), (ma, 0.99), (-seasonal_ar, 0.99**12), (seasonal_ma, 0.99**12)]
        return any(
            np.abs(np.roots([1, *part])).max(initial=0) > limit
            for part, limit in parts
            if len(part)
        )


def fit_order(values: Array, order: Order, thorough: bool = False) -> Fit:
    """`thorough` also starts from where AR and MA terms nearly cancel, which hides optima."""
    likelihood = Likelihood(values, order)
    lacking = len(order.parameter_names) + _SPARE_OBSERVATIONS - likelihood.size
    if lacking > 0:
        count = int(np.count_nonzero(~np.isnan(values)))
        raise CannotProject(
            say(
                "{order} needs {needed} observations, and there are {count}",
                order=order.describe(),
                needed=count + lacking,
                count=count,
            )
        )
    starts = [np.full(order.arma_terms, 0.1)]
    starts[0][: min(order.p, 1)] = 0.6 if order.d < 2 else 0.1  # growth mostly persists
    if thorough and order.p and order.q:
        for partial in (1.2, -0.8):
            starts.append(starts[0].copy())
            starts[-1][[0, order.p]] = partial, 0.7 * partial
    try:
        fits = [_maximize(likelihood, start, 1e-7 if thorough else 2e-5) for start in starts]
    except np.linalg.LinAlgError as error:
        raise CannotProject(
            say("{order} cannot be fitted: {cause}", order=order.describe(), cause=error)
        ) from error
    return max(fits, key=lambda fit: fit.log_likelihood)


def _maximize(likelihood: Likelihood, start: Array, tolerance: float) -> Fit:
    order = likelihood.order
    coefficients = start
    if order.arma_terms:
        penalty = 1e3 * (1 + np.abs(likelihood.evaluate(np.zeros_like(start)).residuals))

        def residuals(free: Array) -> Array:
            try:
                return likelihood.evaluate(_constrain(order, free)).residuals
            except np.linalg.LinAlgError:
                return np.asarray(penalty)

        limit = 40 * (len(start) + 1)
        free, *_ = leastsq(
            residuals, start, ftol=tolerance, maxfev=limit, factor=3, full_output=True
        )
        coefficients = _constrain(order, free)
    best = likelihood.evaluate(coefficients)
    variance = best.sum_of_squares / (likelihood.size - len(order.parameter_names))
    return Fit(likelihood, coefficients, best.constant, best.log_likelihood, variance)


def _constrain(order: Order, free: Array) -> Array:
    """Any real numbers to a stationary, invertible model, through partial autocorrelations."""
    coefficients: list[float] = []
    for sign, part in zip(
        (1, -1, 1, -1), split(order, _LARGEST_PARTIAL * np.tanh(free)), strict=True
    ):
        terms: list[float] = []
        for partial in part.tolist():
            terms = [a - partial * b for a, b in zip(terms, reversed(terms), strict=True)] + [
                partial
            ]
        coefficients += [sign * term for term in terms]
    return np.array(coefficients)
