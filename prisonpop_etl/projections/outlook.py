"""The next ten years: the recommended projection, and beside it three plain assumptions."""

import numpy as np

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.observations import TOTAL, Area
from prisonpop_etl.domain.texts import say
from prisonpop_etl.projections.combined import forecast_series
from prisonpop_etl.projections.demography import demographic_growth
from prisonpop_etl.projections.inputs import History
from prisonpop_etl.projections.results import Projection

_YEARS = 10
# Of the incarceration rate, a year. With residents growing by 1%, about one decade in five of
# UNODC's yearly series moved less than the first, and one in five more than the last.
_ASSUMPTIONS = {"low": -0.025, "central": 0.0, "high": 0.03}


def project(history: History, horizon: int) -> Projection:
    projection, months = Projection(), 12 * _YEARS
    demography = demographic_growth(history, months)
    forecast = forecast_series(history.series(TOTAL), months, demography)
    assert forecast  # the origin has a total
    if demography is None:
        what = say("The outlook takes the residents as constant: none are known for its ten years.")
        projection.findings.append(Finding(Code.PROJECTION_LIMITED, what))
    at_todays_rates = history.series(TOTAL)[-1] * np.exp(0 if demography is None else demography)
    years, places = np.arange(1, months + 1) / 12, history.capacity.get(Area(), np.nan)
    columns = {
        "capacity": np.full(months, places),
        "shortfall": forecast.mean - places,
        "places_for_80": forecast.places_for(0.8),
        "places_for_95": forecast.places_for(0.95),
    } | {name: at_todays_rates * (1 + change) ** years for name, change in _ASSUMPTIONS.items()}
    projection.details["outlook"] = [
        row
        | {"years_ahead": years[n], "year": history.future(n + 1)[-1].year}
        | {name: round(float(values[n]), 1) for name, values in columns.items()}
        for n, row in enumerate(forecast.rows(history.origin))
        if years[n].is_integer()
    ]
    return projection
