"""The rules that every method must beat."""

import numpy as np

from prisonpop_etl.domain.observations import TOTAL
from prisonpop_etl.domain.texts import say
from prisonpop_etl.projections.inputs import CannotProject, History, observed
from prisonpop_etl.projections.results import Forecast


def no_change(history: History, horizon: int) -> Forecast:
    """A random walk."""
    values = history.series(TOTAL)
    months = observed(values)
    variance = np.mean(np.diff(values[months]) ** 2 / np.diff(months)) if len(months) > 1 else 0
    return Forecast.normal(
        np.full(horizon, values[-1]), np.sqrt(variance * np.arange(1, horizon + 1))
    )


def exponential(history: History, horizon: int) -> Forecast:
    """Growth at the mean past rate, as in the official projection (CONPES 3828 of 2015)."""
    values = history.series(TOTAL)
    first = observed(values)[0]
    if first == len(values) - 1 or not values[first]:
        raise CannotProject(say("it needs two totals"))
    monthly = (values[-1] / values[first]) ** (1 / (len(values) - 1 - first))
    return Forecast(values[-1] * monthly ** np.arange(1, horizon + 1))


BASELINES = {"no_change": no_change, "exponential": exponential}
