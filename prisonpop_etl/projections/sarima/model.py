"""Hands a fitted order to statsmodels, for its forecasts and residuals."""

import numpy as np
from statsmodels.tools.numdiff import approx_hess3
from statsmodels.tsa.statespace.sarimax import SARIMAX

from prisonpop_etl.projections.inputs import Array, observed
from prisonpop_etl.projections.results import Forecast, Row, covariance_from, estimate_row
from prisonpop_etl.projections.sarima.fit import Fit
from prisonpop_etl.projections.sarima.likelihood import constant_regressor
from prisonpop_etl.projections.sarima.order import PERIOD


class FittedModel:
    def __init__(self, values: Array, fit: Fit) -> None:
        self._values, self._fit = values, fit
        order = fit.order
        # In units of one innovation, where the filter's tolerances are at home.
        self._scale = float(np.sqrt(fit.variance))
        self._level = values[0] if order.d + order.seasonal_d else 0.0
        model = SARIMAX(
            (values - self._trend(len(values))) / self._scale,
            order=order[:3],
            seasonal_order=(*order[3:6], PERIOD if order.is_seasonal else 0),
            use_exact_diffuse=True,
        )
        self._results = model.filter(np.append(fit.coefficients, 1.0), cov_type="none")

    def forecast(self, skipped: int, horizon: int) -> Forecast:
        """`skipped` months lie between the last observation and the origin."""
        ahead = self._results.get_forecast(skipped + horizon)
        trend = self._trend(len(self._values) + skipped + horizon)[-horizon:]
        mean = trend + self._scale * ahead.predicted_mean[-horizon:]
        return Forecast.normal(mean, self._scale * ahead.se_mean[-horizon:])

    def standardized_residuals(self) -> Array:
        """NaN in missing months, and in the first few, which only fix the level."""
        order = self._fit.order
        usable = observed(self._values)[order.d + PERIOD * order.seasonal_d :]
        residuals = np.full_like(self._values, np.nan)
        residuals[usable] = self._results.standardized_forecasts_error[0, usable]
        return residuals

    def coefficient_rows(self) -> list[Row]:
        fit, names = self._fit, self._fit.order.parameter_names
        terms = fit.order.arma_terms
        estimates = np.append(fit.coefficients, fit.constant)[: len(names)]

        def deviance(parameters: Array) -> float:
            constant = parameters[terms] if fit.order.constant else 0.0
            try:
                return -fit.likelihood.evaluate(parameters[:terms], constant).log_likelihood
            except np.linalg.LinAlgError:
                return np.nan

        steps = np.append(np.full(terms, 1e-4), 1e-2 * self._scale)[: len(names)]
        hessian = approx_hess3(estimates, deviance, steps) if names else np.empty((0, 0))
        errors = np.sqrt(np.diag(covariance_from(hessian)))
        rows = [estimate_row(*row) for row in zip(names, estimates, errors, strict=True)]
        return [*rows, estimate_row("sigma2", fit.variance, np.nan)]

    def _trend(self, length: int) -> Array:
        return self._level + self._fit.constant * constant_regressor(self._fit.order, length)
