"""What stocks and flows say of rates: overall and over time, and the pull of outside variables."""

from contextlib import suppress
from datetime import date

import numpy as np

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.observations import ADULT_AGE, SEXES
from prisonpop_etl.domain.texts import say
from prisonpop_etl.projections.flows import Rates
from prisonpop_etl.projections.inputs import Array, CannotProject, History, observed
from prisonpop_etl.projections.results import Projection, Row, estimate_row
from prisonpop_etl.projections.state_space import stocks_of
from prisonpop_etl.projections.state_space.estimation import estimate
from prisonpop_etl.projections.state_space.observed_flows import Flows, estimate_with_flows
from prisonpop_etl.projections.state_space.rates import RateEstimate, estimate_rates

_WINDOW = 72
_STEP_YEARS = 3
_RATES = (*Rates._fields, "months_on_remand", "months_served")


def project(history: History, horizon: int) -> Projection:
    projection, months = Projection(), history.months
    for sex in (None, *SEXES):
        try:
            found = _estimate(stocks_of(history, sex), {} if sex else history.flows)
        except CannotProject:
            if sex is None:
                raise
            continue
        projection.add_details("flow_rates", [{"sex": sex} | row for row in _rows(found, history)])
        projection.add_details(
            "flow_rates_draws",
            [
                {"sex": sex, "draw": n, **rates._asdict()}
                for n, rates in enumerate([found.rates, *found.draws])
            ],
        )
        if found.is_near_bound and sex is None:
            message = say(
                "The flow rates lie near the bounds set for them: the stocks say little "
                "about them. Entries and exits in the inbox would measure them."
            )
            projection.findings.append(Finding(Code.PROJECTION_DOUBT, message))
    _add_windows(projection, history, months)
    _add_outside_variables(projection, history, months)
    return projection


def _estimate(stocks: Array, flows: Flows) -> RateEstimate:
    with suppress(CannotProject):
        return estimate_with_flows(stocks, flows)
    return estimate_rates(stocks)


def _rows(found: RateEstimate, history: History | None = None) -> list[Row]:
    values = {
        name: np.array([getattr(rates, name) for rates in (found.rates, *found.draws)])
        for name in _RATES
    }
    if found.direct_entries:
        values["direct_entries"] = np.array(found.direct_entries)
    if history and (year := history.residents.get(history.origin.year)):
        values["admissions_per_100k"] = 1e5 * values["admissions"] / sum(year.values())
    return [
        {
            "rate": name,
            "estimate": draws[0],
            "lower_95": np.quantile(draws, 0.025),
            "upper_95": np.quantile(draws, 0.975),
            "source": "flows" if found.direct_entries else "stocks",
        }
        for name, draws in values.items()
    ]


def _add_windows(projection: Projection, history: History, months: list[date]) -> None:
    stocks = stocks_of(history, None)
    for end in range(len(months), _WINDOW - 1, -12 * _STEP_YEARS):
        with suppress(CannotProject):
            window = {"first_month": months[end - _WINDOW], "last_month": months[end - 1]}
            flows = {name: values[end - _WINDOW : end] for name, values in history.flows.items()}
            rows = _rows(_estimate(stocks[end - _WINDOW : end], flows))
            projection.add_details("flow_rates_over_time", [window | row for row in rows])
    if "flow_rates_over_time" not in projection.details:
        message = say(
            "There are no flow rates over time: they need twelve months by status within six years."
        )
        projection.findings.append(Finding(Code.PROJECTION_LIMITED, message))


def _add_outside_variables(projection: Projection, history: History, months: list[date]) -> None:
    """Each on its own, in the free fit, over the years that it covers."""
    variables: dict[str, dict[int, float]] = {
        name: {year: sum(regions.values()) for year, regions in years.items()}
        for name, years in history.indicators.items()
        if name != "residents"
    }
    variables["adult residents"] = {
        year: sum(count for (_, band), count in profile.items() if band.first >= ADULT_AGE)
        for year, profile in history.residents.items()
    }
    stocks = stocks_of(history, None)
    for name, years in variables.items():
        values: Array = np.array([years.get(month.year, np.nan) for month in months])
        covered = observed(values)
        if len(covered) < 2 or not values[covered].std():
            continue
        filled = np.interp(np.arange(covered[0], covered[-1] + 1), covered, values[covered])
        with suppress(CannotProject):
            fitted = estimate(
                stocks[covered[0] : covered[-1] + 1],
                ((filled - filled.mean()) / filled.std())[:, None],
            )
            errors = np.sqrt(np.diag(fitted.covariance))[5:7]
            effects = zip(("d1", "d2"), fitted.dynamics.effects[:, 0], errors, strict=True)
            projection.add_details(
                "flow_rates_regressors", [{"variable": name} | estimate_row(*e) for e in effects]
            )
    if "flow_rates_regressors" not in projection.details:
        message = say(
            "No outside variable is tried in the flow model: add workbooks of residents or an "
            "indicator CSV."
        )
        projection.findings.append(Finding(Code.PROJECTION_LIMITED, message))
