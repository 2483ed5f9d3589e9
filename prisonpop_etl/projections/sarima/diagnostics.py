"""The Box-Jenkins tables: decomposition, autocorrelations and residual checks."""

from datetime import date

import numpy as np
from scipy import stats
from statsmodels.stats.diagnostic import acorr_ljungbox
from statsmodels.tsa.stattools import acf, levinson_durbin

from prisonpop_etl.projections.inputs import Array, monthly_changes, observed
from prisonpop_etl.projections.results import Row
from prisonpop_etl.projections.sarima.order import PERIOD
from prisonpop_etl.projections.sarima.search import CHANGES_FOR_ARMA, CHANGES_FOR_SEASON

_LONGEST_LAG = 36


def decomposition(months: list[date], values: Array) -> list[Row]:
    """Classical and additive, of the monthly change as in the thesis. Gaps stay gaps."""
    if monthly_changes(values) < CHANGES_FOR_SEASON:
        return []
    changes = np.diff(values, prepend=np.nan)
    # statsmodels' seasonal_decompose refuses missing values.
    weights = np.array([0.5, *[1] * (PERIOD - 1), 0.5]) / PERIOD
    trend = np.convolve(np.pad(changes, PERIOD // 2, constant_values=np.nan), weights, "valid")
    calendar = np.array([month.month - 1 for month in months])
    known = observed(changes - trend)
    counts = np.bincount(calendar[known], minlength=PERIOD)
    if not counts.all():
        return []
    means = np.bincount(calendar[known], (changes - trend)[known]) / counts
    seasonal = (means - means.mean())[calendar]
    remainder = changes - trend - seasonal
    return [
        {
            "month": months[index],
            "change": changes[index],
            "trend": trend[index],
            "seasonal": seasonal[index],
            "remainder": remainder[index],
        }
        for index in observed(changes)
    ]


def autocorrelations(values: Array, residuals: Array) -> list[Row]:
    """Of the changes and the residuals, at the finest spacing that the data has throughout."""
    spacing = _spacing(values)
    series = {
        "change": np.diff(values[::-spacing][::-1]),
        "residual": residuals[::-spacing][::-1],
    }
    rows: list[Row] = []
    for name, points in series.items():
        count = len(observed(points))
        lags = min(_LONGEST_LAG, count // 3)
        if lags < 1 or np.nanstd(points) < 1e-9:
            continue
        simple = acf(points, nlags=lags, missing="conservative", fft=False)
        partial = levinson_durbin(simple, nlags=lags, isacov=True)[2]
        rows += [
            {
                "series": name,
                "lag_months": lag * spacing,
                "acf": simple[lag],
                "pacf": partial[lag],
                "bound_95": 1.96 / np.sqrt(count),
            }
            for lag in range(1, lags + 1)
        ]
    return rows


def ljung_box(residuals: Array, arma_terms: int) -> list[Row]:
    """On successive residuals, which are independent under the model whatever their spacing."""
    points = residuals[observed(residuals)]
    lags = list(range(arma_terms + 1, min(_LONGEST_LAG, len(points) // 3) + 1))
    if not lags or points.std() < 1e-9:
        return []
    tests = acorr_ljungbox(points, lags=lags, model_df=arma_terms)
    return [
        {"lag": lag, "statistic": tests.lb_stat[lag], "p_value": tests.lb_pvalue[lag]}
        for lag in lags
    ]


def residual_quantiles(months: list[date], residuals: Array) -> list[Row]:
    indices = observed(residuals)
    ranks = stats.rankdata(residuals[indices], method="ordinal")
    quantiles = stats.norm.ppf((ranks - 0.5) / len(indices))
    return [
        {"month": months[index], "residual": residuals[index], "normal_quantile": quantile}
        for index, quantile in zip(indices, quantiles, strict=True)
    ]


def _spacing(values: Array) -> int:
    if monthly_changes(values) >= CHANGES_FOR_ARMA:
        return 1
    return max((1, 3, 6, PERIOD), key=lambda step: monthly_changes(values[::-step]))
