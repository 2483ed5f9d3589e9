"""The exact Gaussian likelihood of a seasonal ARIMA model, fast enough to search with.

Filtered by its AR polynomial, an ARMA series has a banded covariance (Ansley, 1979), so one
banded Cholesky factor replaces the Kalman filter. A missing month gets a dummy regressor that
is integrated out (Gomez, Maravall and Pena, 1999). The scale and the drift are concentrated out.
"""

from typing import NamedTuple

import numpy as np
from scipy.linalg import lapack
from scipy.signal import lfilter

from prisonpop_etl.domain.texts import say
from prisonpop_etl.projections.inputs import Array
from prisonpop_etl.projections.sarima.order import PERIOD, Order


class Evaluation(NamedTuple):
    residuals: Array  # whitened, and scaled so that least squares maximizes the likelihood
    log_likelihood: float
    sum_of_squares: float
    constant: float


class Likelihood:
    """For one series, which starts and ends with an observed month, and one order."""

    def __init__(self, values: Array, order: Order) -> None:
        self.order = order
        missing = np.flatnonzero(np.isnan(values))
        time = np.arange(len(values), dtype=float)
        known = ~np.isnan(values)
        # Any fill gives the same likelihood; a close one keeps the arithmetic well conditioned.
        columns = [
            np.interp(time, time[known], values[known]),
            constant_regressor(order, len(time)),
        ]
        dummies = np.zeros((len(values), len(missing)))
        dummies[missing, np.arange(len(missing))] = 1
        data = np.diff(np.column_stack([*columns, dummies]), order.d, axis=0)
        for _ in range(order.seasonal_d):
            data = data[PERIOD:] - data[:-PERIOD]
        self._data = np.asfortranarray(data)
        self._missing = len(missing)
        self.size = len(data) - len(missing)

    def evaluate(self, coefficients: Array, constant: float | None = None) -> Evaluation:
        """Raises LinAlgError where the coefficients, or the gaps, leave it undefined."""
        ar, ma = polynomials(self.order, coefficients)
        data = self._data
        if len(ar) > 1:
            data = lfilter(ar, [1.0], data, axis=0)
            data[: len(ar) - 1] = self._data[: len(ar) - 1]
        factor, failed = lapack.dpbtrf(_banded_covariance(ar, ma, len(data)), lower=1)
        if failed:
            raise np.linalg.LinAlgError(say("the covariance is not positive definite"))
        white, _ = lapack.dtbtrs(factor, data, uplo="L")
        log_determinant = 2 * np.log(factor[0]).sum()
        if self._missing:
            dummies = white[:, 2:]
            gram, solution, failed = lapack.dposv(dummies.T @ dummies, dummies.T @ white[:, :2])
            if failed or np.diag(gram).min() < 1e-6:
                raise np.linalg.LinAlgError(say("the gaps leave the model unidentified"))
            white = white[:, :2] - dummies @ solution
            log_determinant += 2 * np.log(np.diag(gram)).sum()
        series, regressor = white[:, 0], white[:, 1]
        if constant is None:
            constant = series @ regressor / (regressor @ regressor) if self.order.constant else 0.0
        residuals = series - constant * regressor
        squares = max(float(residuals @ residuals), 1e-12)
        deviance = self.size * (np.log(2 * np.pi * squares / self.size) + 1) + log_determinant
        scaled = residuals * np.exp(log_determinant / (2 * self.size))
        return Evaluation(scaled, float(-deviance / 2), squares, float(constant))


def constant_regressor(order: Order, length: int) -> Array:
    return np.ones(length) if order.constant == "mean" else np.arange(length, dtype=float)


def split(order: Order, coefficients: Array) -> list[Array]:
    """AR, MA, seasonal AR and seasonal MA coefficients."""
    ma, seasonal = order.p + order.q, order.p + order.q + order.seasonal_p
    values = coefficients
    return [values[: order.p], values[order.p : ma], values[ma:seasonal], values[seasonal:]]


def polynomials(order: Order, coefficients: Array) -> tuple[Array, Array]:
    """The multiplied-out AR and MA lag polynomials, each starting with 1."""
    ar, ma, seasonal_ar, seasonal_ma = split(order, coefficients)
    return _multiply(-ar, -seasonal_ar), _multiply(ma, seasonal_ma)


def _multiply(monthly: Array, seasonal: Array) -> Array:
    yearly = np.zeros(PERIOD * len(seasonal) + 1)
    yearly[0], yearly[PERIOD::PERIOD] = 1, seasonal
    return np.asarray(np.convolve(np.concatenate(([1.0], monthly)), yearly), dtype=float)


def _banded_covariance(ar: Array, ma: Array, length: int) -> Array:
    """Of the series whose first p values are left as they are and the rest AR-filtered."""
    p, q = len(ar) - 1, len(ma) - 1
    band = np.zeros((min(max(p, q + 1), length), length), order="F")
    band[: q + 1] = np.correlate(ma, ma, "full")[q : q + len(band), None]
    if p:
        impulse_response = lfilter([1.0], ar, ma)
        cross = np.zeros(max(p, q) + 1)
        cross[: q + 1] = np.correlate(ma, impulse_response, "full")[q:]
        lags = np.arange(p + 1)
        yule_walker = np.zeros((p + 1, p + 1))
        np.add.at(yule_walker, (lags[:, None], np.abs(lags[:, None] - lags)), ar)
        autocovariance = np.zeros_like(cross)
        autocovariance[: p + 1] = np.linalg.solve(yule_walker, cross[: p + 1])
        rows, columns = len(band), min(p, length)
        among_first = np.arange(rows)[:, None] + np.arange(columns) < p
        band[:, :columns] = np.where(among_first, autocovariance[:rows, None], cross[:rows, None])
    return band
