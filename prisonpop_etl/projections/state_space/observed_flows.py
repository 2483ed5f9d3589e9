"""The constrained flow model where entries are published: they drive it, and exits measure it."""

from collections.abc import Mapping

import numpy as np
from scipy.special import expit

from prisonpop_etl.domain.texts import say
from prisonpop_etl.projections.flows import DEATH_RATE, Rates
from prisonpop_etl.projections.inputs import Array, CannotProject, observed
from prisonpop_etl.projections.state_space.estimation import filter_for, noise_from
from prisonpop_etl.projections.state_space.rates import (
    RateEstimate,
    flat_prior,
    monthly_rates,
    posterior_of,
)

Flows = Mapping[tuple[str, str | None], Array]
_FLOW_ERROR = 0.01  # of a mean flow's log; any looser, and the stocks' weak evidence outweighs it


def estimate_with_flows(counts: Array, flows: Flows) -> RateEstimate:
    """Over the months from the first entries to the last. A gap in them is filled by a line."""
    months = observed(flows.get(("admissions", None), np.empty(0)))
    if not len(months):
        raise CannotProject(say("there are no entries"))
    window = np.arange(months[0], months[-1] + 1)
    entries = np.interp(window, months, flows["admissions", None][months])
    kalman = filter_for(counts[window], entries[:, None])
    means = {
        name: float(np.mean(values[window][known]))
        for name, values in flows.items()
        if len(known := observed(values[window])) and values[window][known].any()
    }

    def deviance(points: Array) -> Array:
        (trial, conviction, release), on_remand = monthly_rates(points), expit(points[:, 3])
        slopes = [1 - trial - DEATH_RATE, conviction * trial, 1 - release - DEATH_RATE]
        inflows = [0 * trial, 0 * trial, on_remand, 1 - on_remand]
        vectors = np.column_stack([*slopes, *inflows, noise_from(points[:, 4:], kalman)])
        freed = ((1 - conviction) * trial + DEATH_RATE) * kalman.centre[0]
        served = (release + DEATH_RATE) * kalman.centre[1]
        expected = {
            ("admissions", "pretrial"): on_remand * entries.mean(),
            ("releases", "pretrial"): freed,
            ("releases", None): freed + served,
        }
        misses = [np.log(expected[name] / means[name]) for name in expected.keys() & means.keys()]
        misfit = sum((miss / _FLOW_ERROR) ** 2 / 2 for miss in misses)
        return np.asarray(flat_prior(points[:, :4]) + misfit - kalman.run(vectors).log_likelihood)

    points = posterior_of(deviance, np.zeros(7))
    on_remand = expit(points[:, 3]) * entries.mean()
    best, *drawn = (
        Rates(*row) for row in np.column_stack([on_remand, *monthly_rates(points)]).tolist()
    )
    return RateEstimate(best, drawn, False, (entries.mean() - on_remand).tolist())
