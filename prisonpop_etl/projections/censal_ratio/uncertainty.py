"""How wrong constant rates have been before, and what higher or lower rates would give."""

from collections.abc import Callable
from contextlib import suppress

import numpy as np
from scipy import stats

from prisonpop_etl.domain.observations import ADULT_AGE, TOTAL, Group
from prisonpop_etl.projections.inputs import Array, CannotProject, History, observed
from prisonpop_etl.projections.results import BOUND_PROBABILITIES, Forecast

_PAST_ORIGINS = 20
_FEWEST_ORIGINS = 4
_ERRORS_UP_TO = 36
_WIDENING = 0.75
_TREND_YEARS = 5


def with_intervals(
    history: History,
    means: dict[Group, Array],
    forecast: Callable[[History, int], dict[Group, Array]],
) -> dict[Group, Forecast]:
    """From the method's own errors at one origin a year. With too few of them, no intervals."""
    months = history.months
    one_a_year = {months[index].year: index for index in observed(history.series(TOTAL))[:-1]}
    sizes: dict[Group, list[float]] = {group: [] for group in means}
    for index in list(one_a_year.values())[-_PAST_ORIGINS:]:
        with suppress(CannotProject):
            past = forecast(history.until(months[index]), _ERRORS_UP_TO)
            for group in past.keys() & means.keys():
                actual = history.series(group)[index + 1 :][:_ERRORS_UP_TO]
                errors = np.log1p(actual) - np.log1p(past[group][: len(actual)])
                if len(ahead := observed(errors)):
                    sizes[group].append(
                        float(np.sum(errors[ahead] ** 2) / np.sum((ahead + 2) ** (2 * _WIDENING)))
                    )
    forecasts = {}
    for group, mean in means.items():
        bounds = None
        if len(sizes[group]) >= _FEWEST_ORIGINS:
            spread = np.sqrt(np.mean(sizes[group])) * (np.arange(len(mean)) + 2) ** _WIDENING
            # Three-year errors from yearly origins overlap, so about half are independent.
            quantiles = stats.t.ppf(BOUND_PROBABILITIES, max(len(sizes[group]) // 2, 3))
            bounds = mean * np.exp(np.outer(quantiles, np.minimum(spread, 1)))
        forecasts[group] = Forecast(mean, bounds)
    return forecasts


def yearly_rate_changes(history: History) -> dict[str, float]:
    """Low and high are the 10th and 90th percentiles of past five-year trends in the adult rate."""
    values, months = history.series(TOTAL), history.months
    rates = {
        months[n].year: values[n]
        / sum(
            c
            for (_, band), c in history.residents[months[n].year].items()
            if band.first >= ADULT_AGE
        )
        for n in observed(values)
        if months[n].year in history.residents and values[n]
    }
    trends = [
        np.log(rate / rates[y - _TREND_YEARS]) / _TREND_YEARS
        for y, rate in rates.items()
        if y - _TREND_YEARS in rates
    ]
    if not trends:
        return {"medium": 0.0}
    low, high = np.expm1(np.quantile(trends, [0.1, 0.9]))
    return {"low": min(float(low), -0.01), "medium": 0.0, "high": max(float(high), 0.01)}
