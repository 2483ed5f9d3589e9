"""SARIMA: each series on its own, the thesis's candidates beside an automatic search."""

from datetime import date

import numpy as np

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.observations import TOTAL, Group
from prisonpop_etl.domain.texts import say
from prisonpop_etl.projections.inputs import (
    PROJECTED_GROUPS,
    STALE_AFTER,
    Array,
    CannotProject,
    History,
    monthly_changes,
    observed,
)
from prisonpop_etl.projections.results import Projection, Row
from prisonpop_etl.projections.sarima import diagnostics
from prisonpop_etl.projections.sarima.fit import Fit, fit_order
from prisonpop_etl.projections.sarima.model import FittedModel
from prisonpop_etl.projections.sarima.order import Order, thesis_orders
from prisonpop_etl.projections.sarima.search import CHANGES_FOR_SEASON, Search

_LONG_GAP = 6
_ENOUGH_MONTHS = 60


def project(history: History, horizon: int, order: Order | None = None) -> Projection:
    """With `order`, every series is fitted with it and nothing is searched."""
    projection = Projection()
    for group in PROJECTED_GROUPS:
        if not len(observed(history.series(group))):
            continue
        try:
            _project_group(projection, history, group, horizon, order)
        except CannotProject as cause:
            if group == TOTAL:
                raise
            projection.findings.append(
                Finding(
                    Code.PROJECTION_LIMITED,
                    say("SARIMA leaves out {group}: {cause}.", group=group.describe(), cause=cause),
                )
            )
    return projection


def _project_group(
    projection: Projection, history: History, group: Group, horizon: int, order: Order | None
) -> None:
    months, values = _stretch_to_fit(history, group)
    skipped = len(history.months) - 1 - history.months.index(months[-1])
    if skipped > STALE_AFTER:
        raise CannotProject(say("its last figure is from {month:%Y-%m}", month=months[-1]))
    shows_season = monthly_changes(values) >= CHANGES_FOR_SEASON
    candidates = thesis_orders(group.legal_status)
    if order is None:
        searched = _stretch_to_search(values)
        search = Search(values[searched], candidates)
        chosen = search.best
        fits = [(fit, months[searched]) for fit in search.fits.values()]
        if searched != slice(None):
            chosen = fit_order(values, chosen.order)
            fits.append((chosen, months))
        candidates = [search.as_data_allows(candidate) for candidate in candidates]
    elif order.is_seasonal and not shows_season:
        raise CannotProject(
            say("seasonal terms need {needed} month-to-month changes", needed=CHANGES_FOR_SEASON)
        )
    else:
        chosen = fit_order(values, order, thorough=True)
        fits = [(chosen, months)]

    model = FittedModel(values, chosen)
    projection.forecasts[group] = model.forecast(skipped, horizon)
    residuals = model.standardized_residuals()
    tables = {
        "sarima_candidates": [_candidate_row(fit, chosen, candidates, span) for fit, span in fits],
        "sarima_coefficients": model.coefficient_rows(),
        "sarima_decomposition": diagnostics.decomposition(months, values),
        "sarima_autocorrelations": diagnostics.autocorrelations(values, residuals),
        "sarima_ljung_box": diagnostics.ljung_box(residuals, chosen.order.arma_terms),
        "sarima_residuals": diagnostics.residual_quantiles(months, residuals),
    }
    for table, rows in tables.items():
        projection.add_details(table, rows, group)
    if group == TOTAL and not shows_season:
        message = say(
            "SARIMA has no seasonal terms and no decomposition: they need {needed} "
            "month-to-month changes, and the history has {count}.",
            needed=CHANGES_FOR_SEASON,
            count=monthly_changes(values),
        )
        projection.findings.append(Finding(Code.PROJECTION_LIMITED, message))


def _stretch_to_fit(history: History, group: Group) -> tuple[list[date], Array]:
    """From first to last observation, less a sparse early part if five monthly years follow."""
    values = history.series(group)
    indices = observed(values)
    first, last = indices[0], indices[-1]
    for after_gap in indices[1:][np.diff(indices) >= _LONG_GAP]:
        sparse_before = monthly_changes(values[:after_gap]) < CHANGES_FOR_SEASON
        if sparse_before and monthly_changes(values[after_gap:]) >= _ENOUGH_MONTHS:
            first = after_gap
    return history.months[first : last + 1], values[first : last + 1]


def _stretch_to_search(values: Array) -> slice:
    """Missing months slow every fit, so the order is chosen on the longest unbroken stretch."""
    indices = observed(values)
    stretches = np.split(indices, np.flatnonzero(np.diff(indices) >= _LONG_GAP) + 1)
    longest = max(stretches, key=len)
    if (
        len(stretches) == 1
        or monthly_changes(values[longest[0] : longest[-1] + 1]) < _ENOUGH_MONTHS
    ):
        return slice(None)
    return slice(longest[0], longest[-1] + 1)


def _candidate_row(fit: Fit, chosen: Fit, thesis: list[Order], months: list[date]) -> Row:
    return {
        "model": str(fit.order),
        "proposed_by": "thesis" if fit.order in thesis else "search",
        "chosen": fit is chosen,
        "first_month": months[0],
        "last_month": months[-1],
        "observations": fit.likelihood.size,
        "log_likelihood": fit.log_likelihood,
        "aic": fit.aic,
        "aicc": fit.aicc,
        "bic": fit.bic,
    }
