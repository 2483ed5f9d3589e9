"""State space: pretrial and sentenced together, for everyone and for each sex."""

from collections.abc import Sequence
from datetime import date

import numpy as np

from prisonpop_etl.domain.events import Event
from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.observations import SEXES, Group
from prisonpop_etl.domain.texts import say, term
from prisonpop_etl.projections.inputs import STALE_AFTER, Array, CannotProject, History, observed
from prisonpop_etl.projections.results import Forecast, Projection, estimate_row
from prisonpop_etl.projections.state_space.dynamics import Dynamics, parameter_names
from prisonpop_etl.projections.state_space.estimation import Estimate, estimate
from prisonpop_etl.projections.state_space.kalman import OBSERVED_SUMS


def project(history: History, horizon: int) -> Projection:
    projection = Projection()
    _project_sex(projection, history, None, horizon)
    for sex in SEXES:
        if len(observed(history.series(Group(sex, "pretrial")))):
            try:
                _project_sex(projection, history, sex, horizon)
            except CannotProject as cause:
                message = say(
                    "The state-space model leaves out {sex}: {cause}.", sex=term(sex), cause=cause
                )
                projection.findings.append(Finding(Code.PROJECTION_LIMITED, message))
    return projection


def stocks_of(history: History, sex: str | None) -> Array:
    """Pretrial, sentenced and their sum, a row a month."""
    counts = np.column_stack(
        [history.series(Group(sex, s)) for s in ("pretrial", "sentenced", None)]
    )
    counts[:, 2] -= _carried_forward(history.series(Group(sex, "unclassified")))
    return counts


def _project_sex(projection: Projection, history: History, sex: str | None, horizon: int) -> None:
    groups = Group(sex, "pretrial"), Group(sex, "sentenced"), Group(sex)
    unclassified = _carried_forward(history.series(Group(sex, "unclassified")))
    counts = stocks_of(history, sex)
    complete = observed(counts[:, 0] + counts[:, 1])
    if len(complete) and len(counts) - 1 - complete[-1] > STALE_AFTER:
        last = history.months[complete[-1]]
        raise CannotProject(
            say("the last split into pretrial and sentenced is from {last:%Y-%m}", last=last)
        )

    wanted = [event for event in history.events if event.in_projection]
    events = _estimable(wanted, history.months, complete)
    fitted = estimate(counts, _regressors(events, history.months))
    means, deviations = _forecast(fitted, _regressors(events, history.future(horizon)))
    means[:, 2] += unclassified[-1]
    for column, group in enumerate(groups):
        projection.forecasts[group] = Forecast.normal(means[:, column], deviations[:, column])

    names = parameter_names([event.name for event in events])
    errors = np.sqrt(np.diag(fitted.covariance))
    errors[[names.index(name) for name in fitted.at_bound]] = np.nan
    rows = zip(names, fitted.dynamics.as_vector(), errors, strict=True)
    fit = {"sex": sex, "months_observed": len(complete), "log_likelihood": fitted.log_likelihood}
    projection.add_details("state_space_parameters", [fit | estimate_row(*row) for row in rows])

    subject = say("The state-space model for {sex}", sex=term(sex) if sex else say("both sexes"))
    if left_out := [event.name for event in wanted if event not in events]:
        message = say(
            "{subject} leaves out events that its data cannot tell apart: {listed}.",
            subject=subject,
            listed=", ".join(left_out),
        )
        projection.findings.append(Finding(Code.PROJECTION_LIMITED, message))
    if np.isnan(fitted.covariance).any():
        message = say(
            "{subject} has no standard errors, so its intervals ignore estimation error.",
            subject=subject,
        )
        projection.findings.append(Finding(Code.PROJECTION_DOUBT, message))


def _forecast(fitted: Estimate, regressors: Array) -> tuple[Array, Array]:
    """Means and deviations of S, C and S + C: future shocks plus the error of the estimates."""
    vector = fitted.dynamics.as_vector()
    steps = 1e-7 * np.maximum(np.abs(vector), 1)
    vectors = np.vstack([vector, vector + np.diag(steps)])
    filtered = fitted.filter.run(vectors)
    means, *nearby = (
        np.ravel(Dynamics.from_vector(row).path(state, regressors) @ OBSERVED_SUMS.T)
        for row, state in zip(vectors, filtered.state, strict=True)
    )
    spread = fitted.dynamics.spread(filtered.covariance[0], len(regressors))
    variance = np.einsum("ij,tjk,ik->ti", OBSERVED_SUMS, spread, OBSERVED_SUMS).ravel()
    if not np.isnan(fitted.covariance).any():
        gradient = (np.array(nearby) - means).T / steps
        variance += np.einsum("ij,jk,ik->i", gradient, fitted.covariance, gradient)
    return means.reshape(-1, 3), np.sqrt(np.maximum(variance, 0)).reshape(-1, 3)


def _regressors(events: Sequence[Event], months: list[date]) -> Array:
    return np.array([[float(event.covers(month)) for event in events] for month in months])


def _estimable(
    events: Sequence[Event], months: list[date], complete: Sequence[int] | np.ndarray
) -> list[Event]:
    """Those that vary between observations, apart from the intercept and the events before."""
    kept: list[Event] = []
    for event in events if len(complete) > 1 else ():
        design = np.column_stack([np.ones(len(months)), _regressors([*kept, event], months)])
        between_observations = np.diff(np.cumsum(design, axis=0)[complete], axis=0)
        if np.linalg.matrix_rank(between_observations) == design.shape[1]:
            kept.append(event)
    return kept


def _carried_forward(values: Array) -> Array:
    """The model has no third status, so its small count is held at its last published value."""
    known = np.maximum.accumulate(np.where(np.isnan(values), 0, np.arange(len(values))))
    return np.nan_to_num(values[known])
