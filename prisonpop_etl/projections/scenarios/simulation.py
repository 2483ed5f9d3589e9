"""Moves people through remand and sentence, month by month, with a scenario's changes and without.

Entries, on remand or already sentenced, are whatever makes the model follow the baseline, so no
change gives the baseline back. The report's sliders repeat this in report/page/flows.js.
"""

from collections.abc import Sequence

import numpy as np

from prisonpop_etl.domain.months import add_months, months_between
from prisonpop_etl.domain.policies import BY_PERCENT, Change
from prisonpop_etl.domain.texts import say
from prisonpop_etl.projections.flows import DEATH_RATE
from prisonpop_etl.projections.inputs import Array, CannotProject
from prisonpop_etl.projections.scenarios.baseline import Baseline

Held = list[Array]  # pretrial and sentenced, each by subgroup, draw and stage


def in_force(change: Change, baseline: Baseline) -> Array:
    """How much of the change applies in each month, from 0 to 1."""
    first = add_months(baseline.origin, 1)
    wait = max(months_between(first, change.start or first), 0)
    return np.clip((np.arange(len(baseline.total.mean)) + 1 - wait) / change.phase_in_months, 0, 1)


def differences(changes: Sequence[Change], baseline: Baseline) -> Array:
    """People more than in the baseline, by month and draw of the rates."""
    remand, conviction, served = (
        baseline.rates.draws(name)[None, :]
        for name in ("months_on_remand", "conviction_rate", "months_served")
    )
    factors = _factors(changes, baseline)
    if (conviction[0, 0] * factors["conviction_rate"] > 1).any():
        raise CannotProject(
            say(
                "it raises a conviction_rate of {conviction:.0%} above 100%",
                conviction=conviction[0, 0],
            )
        )
    for what, stay in (("time_on_remand", remand), ("time_served", served)):
        if (stay[0, 0] * factors[what] < 1 - 1e-9).any():
            raise CannotProject(
                say("it cuts {what} below one month, which is the model's step", what=what)
            )

    stocks = np.array([subgroup.stocks for subgroup in baseline.subgroups]).transpose(1, 2, 0)
    unchanged = [
        stock[:, None, None] * np.ones((remand.size, 1)) * stages / stages.sum()
        for stock, stages in zip(stocks[0], baseline.stages, strict=True)
    ]
    changed, found = list(unchanged), []
    for month, targets in enumerate(stocks[1:]):
        intake, on_remand, convicted, serving = (factors[what][month] for what in BY_PERCENT)
        unchanged = _after_a_month(unchanged, baseline, remand, conviction, served)
        changed = _after_a_month(
            changed, baseline, remand * on_remand, conviction * convicted, served * serving
        )
        for was, now, target in zip(unchanged, changed, targets, strict=True):
            entries = target[:, None] - was.sum(axis=2)
            was[..., 0] += entries
            now[..., 0] += intake * entries
        for change in (change for change in changes if change.what in ("release", "house_arrest")):
            _release(changed, change, baseline, month)
        found.append(
            sum(np.maximum(now.sum(axis=2), 0).sum(axis=0) for now in changed) - targets.sum()
        )
    return np.array(found)


def _factors(changes: Sequence[Change], baseline: Baseline) -> dict[str, Array]:
    """By month and subgroup."""
    shape = len(baseline.total.mean), len(baseline.subgroups), 1
    factors = {what: np.ones(shape) for what in BY_PERCENT}
    for change in (change for change in changes if change.what in factors):
        under = [subgroup.is_under(change) for subgroup in baseline.subgroups]
        growth = change.amount / 100 * in_force(change, baseline)
        factors[change.what][:, under, 0] *= 1 + growth[:, None]
    return factors


def _after_a_month(
    held: Held, baseline: Baseline, remand: Array, conviction: Array, served: Array
) -> Held:
    """Before any entries."""
    pretrial = _survivors(held[0], baseline.stages[0], remand)
    sentenced = _survivors(held[1], baseline.stages[1], served)
    tried = (1 - DEATH_RATE) * held[0].sum(axis=2) - pretrial.sum(axis=2)
    sentenced[..., 0] += np.minimum(conviction, 1) * np.maximum(tried, 0)
    return [pretrial, sentenced]


def _survivors(held: Array, stages: Array, mean_stay: Array) -> Array:
    moving = held * np.minimum(stages.sum() / mean_stay, 1)[..., None]
    left = held - moving
    left[..., 1:] += moving[..., :-1] * stages[1:] / stages[:-1]
    return np.asarray(left)


def _release(held: Held, change: Change, baseline: Baseline, month: int) -> None:
    people = change.amount * np.diff(in_force(change, baseline), prepend=0)[month]
    under = [subgroup.is_under(change) for subgroup in baseline.subgroups]
    among = held[change.legal_status == "sentenced"]
    eligible = among[under].sum(axis=(0, 2))
    if people > max(eligible[0], 0):
        raise CannotProject(
            say(
                "it releases {people:,.0f} people, of the {eligible:,.0f} who would qualify",
                people=people,
                eligible=eligible[0],
            )
        )
    among[under] *= np.maximum(1 - people / np.maximum(eligible, 1e-9), 0)[:, None]
