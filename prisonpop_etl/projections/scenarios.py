"""Runs a scenario through the flow model, against a baseline.

Admissions are whatever makes the model follow the baseline, so no change gives the baseline back.
The report's sliders repeat this arithmetic in report/page/flows.js.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from prisonpop_etl.domain.months import add_months, months_between
from prisonpop_etl.domain.policies import BY_PERCENT, Change, Scenario
from prisonpop_etl.projections.flows import DEATH_RATE, Rates
from prisonpop_etl.projections.inputs import Array, CannotProject
from prisonpop_etl.projections.results import BOUND_PROBABILITIES, Forecast, Row

_LARGEST_SURPLUS = 1.5  # of convictions over releases, before the rates are doubted


class Subgroup(NamedTuple):
    """Some of the people held. Segments never overlap."""

    sex: str | None
    offence: str | None
    stocks: Array  # pretrial and sentenced, at the origin and in each month of the baseline

    def is_under(self, change: Change) -> bool:
        return change.sex in (None, self.sex) and change.offence in (None, self.offence)


@dataclass(frozen=True)
class Baseline:
    origin: date
    total: Forecast
    subgroups: Sequence[Subgroup]
    capacity: float
    rates: Sequence[Rates]  # the estimate, then draws of it


def run_scenario(scenario: Scenario, baseline: Baseline) -> list[Row]:
    rates = [_with_own(draw, scenario.rates) for draw in baseline.rates]
    differences = _differences(scenario.changes, baseline, np.array(rates)[:, 1:].T)
    difference, spread = differences[:, 0], np.quantile(differences, BOUND_PROBABILITIES, axis=1)
    mean, bounds = baseline.total.mean, baseline.total.bounds
    assert bounds is not None
    persons = mean + difference
    # The baseline's error scales with the population, and is independent of the rates'.
    errors = np.hypot((bounds - mean) * persons / np.maximum(mean, 1), spread - difference)
    forecast = Forecast(persons, np.maximum(persons + np.array([[-1], [1], [-1], [1]]) * errors, 0))
    added = (c.amount * _in_force(c, baseline) for c in scenario.changes if c.what == "new_places")
    capacity = baseline.capacity + sum(added, np.zeros_like(mean))
    if (capacity <= 0).any():
        raise CannotProject("new_places takes away every place")
    columns = {
        "baseline": mean,
        "difference": difference,
        "difference_lower_95": np.minimum(spread[2], difference),
        "difference_upper_95": np.maximum(spread[3], difference),
        "person_years": np.cumsum(difference) / 12,
        "capacity": capacity,
        "places_for_80": np.ceil(_quantile(forecast, 0.8)),
        "places_for_95": np.ceil(_quantile(forecast, 0.95)),
    }
    assumed = {
        name: round(getattr(rates[0], name), 4)
        for name in ("months_on_remand", "conviction_rate", "months_served")
    }
    return [
        row
        | {name: round(float(values[n]), 1) + 0 for name, values in columns.items()}
        | {"overcrowding": round(float(persons[n] / capacity[n] - 1), 4)}
        | assumed
        for n, row in enumerate(forecast.rows(baseline.origin))
    ]


def caveats(scenario: Scenario, baseline: Baseline) -> list[str]:
    """Where the result would not be what its file leads one to expect."""
    notes, last = [], add_months(baseline.origin, len(baseline.total.mean))
    starts = [change.start for change in scenario.changes if change.start]
    if any(start <= baseline.origin for start in starts):
        notes.append(
            f"A change dated up to {baseline.origin:%Y-%m} starts in the first month projected."
        )
    if any(start > last for start in starts):
        notes.append(f"A change dated after {last:%Y-%m}, the last month projected, has no effect.")
    if np.isnan(baseline.capacity) and any(c.what == "new_places" for c in scenario.changes):
        notes.append("New places have no effect, since the warehouse has no capacity to add to.")
    rates = _with_own(baseline.rates[0], scenario.rates)
    pretrial, sentenced = np.sum([subgroup.stocks[0] for subgroup in baseline.subgroups], axis=0)
    convictions = rates.conviction_rate * rates.trial_rate * pretrial
    if convictions > _LARGEST_SURPLUS * sentenced / rates.months_served:
        notes.append(
            "WARNING: the rates contradict the stocks, so the difference is unreliable. They give "
            f"{convictions:,.0f} convictions a month, and {sentenced:,.0f} sentenced people could "
            f"take those in only if {sentenced / convictions:.0f} months were served."
        )
    return notes


def _with_own(rates: Rates, own: dict[str, float]) -> Rates:
    return Rates(
        rates.admissions,
        1 / own.get("months_on_remand", rates.months_on_remand) - DEATH_RATE,
        own.get("conviction_rate", rates.conviction_rate),
        1 / own.get("months_served", rates.months_served) - DEATH_RATE,
    )


def _in_force(change: Change, baseline: Baseline) -> Array:
    """How much of the change applies in each month, from 0 to 1."""
    first = add_months(baseline.origin, 1)
    elapsed = (
        np.arange(len(baseline.total.mean))
        + 1
        - max(months_between(first, change.start or first), 0)
    )
    return np.clip(elapsed / change.phase_in_months, 0, 1)


def _differences(changes: list[Change], baseline: Baseline, rates: Array) -> Array:
    """People more than in the baseline, by month and draw."""
    trial, conviction, release = rates
    base = np.array([subgroup.stocks for subgroup in baseline.subgroups])[..., None]
    horizon = base.shape[1] - 1
    factors = {what: np.ones((horizon, len(base), 1)) for what in BY_PERCENT}
    for change in changes:
        under = [subgroup.is_under(change) for subgroup in baseline.subgroups]
        if change.what in factors:
            factors[change.what][:, under, 0] *= (
                1 + change.amount / 100 * _in_force(change, baseline)[:, None]
            )
    if (conviction[0] * factors["conviction_rate"] > 1).any():
        raise CannotProject(f"it raises a conviction_rate of {conviction[0]:.0%} above 100%")
    for what, rate in (("time_on_remand", trial[0]), ("time_served", release[0])):
        if (rate + DEATH_RATE > factors[what] + 1e-9).any():
            raise CannotProject(f"it cuts {what} below one month, which is the model's step")

    held = np.repeat(base[:, 0], len(trial), axis=2)  # by subgroup, status and draw
    differences = []
    for month in range(horizon):
        intake, remand, convicted, served = (factors[what][month] for what in BY_PERCENT)
        (was_pretrial, was_sentenced), (pretrial, sentenced) = base[:, month : month + 2].transpose(
            1, 2, 0, 3
        )
        admitted = pretrial - (1 - trial - DEATH_RATE) * was_pretrial
        direct = (
            sentenced
            - (1 - release - DEATH_RATE) * was_sentenced
            - conviction * trial * was_pretrial
        )
        leaving = np.minimum((trial + DEATH_RATE) / remand, 1)
        newly_sentenced = (
            np.minimum(conviction * convicted, 1) * np.maximum(leaving - DEATH_RATE, 0) * held[:, 0]
        )
        staying = 1 - np.minimum((release + DEATH_RATE) / served, 1)
        now = (
            (1 - leaving) * held[:, 0] + intake * admitted,
            staying * held[:, 1] + newly_sentenced + intake * direct,
        )
        held = np.maximum(np.stack(now, axis=1), 0)
        for change in (change for change in changes if change.what == "release"):
            _release(held, change, baseline, month)
        differences.append((held - base[:, month + 1]).sum(axis=(0, 1)))
    return np.array(differences)


def _release(held: Array, change: Change, baseline: Baseline, month: int) -> None:
    people = change.amount * np.diff(_in_force(change, baseline), prepend=0)[month]
    under = [subgroup.is_under(change) for subgroup in baseline.subgroups]
    status = int(change.legal_status == "sentenced")
    eligible = held[under, status].sum(axis=0)
    if people > eligible[0]:
        raise CannotProject(
            f"it releases {people:,.0f} people, of the {eligible[0]:,.0f} who would qualify"
        )
    held[under, status] *= np.maximum(1 - people / np.maximum(eligible, 1e-9), 0)


def _quantile(forecast: Forecast, probability: float) -> Array:
    """Between the forecast and its upper bounds, on the normal scale."""
    assert forecast.bounds is not None
    z = NormalDist().inv_cdf
    known = np.array([forecast.mean, forecast.bounds[1], forecast.bounds[3]]).T
    return np.array([np.interp(z(probability), [0, z(0.9), z(0.975)], month) for month in known])
