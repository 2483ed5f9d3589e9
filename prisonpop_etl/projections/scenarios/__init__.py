"""A scenario's result against its baseline, with the doubt about both."""

import numpy as np

from prisonpop_etl.domain.months import add_months
from prisonpop_etl.domain.policies import Scenario
from prisonpop_etl.domain.texts import Text, joined, say
from prisonpop_etl.projections.inputs import CannotProject
from prisonpop_etl.projections.results import BOUND_PROBABILITIES, Forecast, Row
from prisonpop_etl.projections.scenarios.baseline import Baseline
from prisonpop_etl.projections.scenarios.chosen_rates import RATE_NAMES
from prisonpop_etl.projections.scenarios.simulation import differences, in_force

_LARGEST_SURPLUS = 1.5  # of convictions over releases, before the rates are doubted


def run_scenario(scenario: Scenario, baseline: Baseline, notes: list[str]) -> list[Row]:
    by_draw = differences(scenario.changes, baseline)
    difference, spread = by_draw[:, 0], np.quantile(by_draw, BOUND_PROBABILITIES, axis=1)
    mean, bounds = baseline.total.mean, baseline.total.bounds
    assert bounds is not None
    persons = np.maximum(mean + difference, 0)
    # The baseline's error scales with the population, and is independent of the rates'.
    errors = np.hypot((bounds - mean) * persons / np.maximum(mean, 1), spread - difference)
    forecast = Forecast(persons, np.maximum(persons + np.array([[-1], [1], [-1], [1]]) * errors, 0))
    added = (c.amount * in_force(c, baseline) for c in scenario.changes if c.what == "new_places")
    capacity = baseline.capacity + sum(added, np.zeros_like(mean))
    if (capacity <= 0).any():
        raise CannotProject(say("new_places takes away every place"))
    # Those who are sent home stay there for as long as they would have stayed inside.
    others = [change for change in scenario.changes if change.what != "house_arrest"]
    if_kept = difference if others == scenario.changes else differences(others, baseline)[:, 0]
    columns = {
        "baseline": mean,
        "difference": difference,
        "difference_lower_95": np.minimum(spread[2], difference),
        "difference_upper_95": np.maximum(spread[3], difference),
        "person_years": np.cumsum(difference) / 12,
        "capacity": capacity,
        "places_for_80": forecast.places_for(0.8),
        "places_for_95": forecast.places_for(0.95),
    }
    rates, assumptions = baseline.rates.by_name, joined([*notes, *_caveats(scenario, baseline)])
    assumed = {
        name: round(rates[name].value, 4) if name in rates else np.nan for name in RATE_NAMES
    }
    return [
        row
        | {name: round(float(values[n]), 1) + 0 for name, values in columns.items()}
        | {"overcrowding": round(float(persons[n] / capacity[n] - 1), 4)}
        | assumed
        | {"assumptions": assumptions}
        | {"rate_sources": baseline.rates.sources()}
        | {"house_arrest_difference": round(float(if_kept[n] - difference[n]), 1) + 0}
        for n, row in enumerate(forecast.rows(baseline.origin))
    ]


def _caveats(scenario: Scenario, baseline: Baseline) -> list[Text]:
    """Where the result would not be what its file leads one to expect."""
    notes, last = [], add_months(baseline.origin, len(baseline.total.mean))
    starts = [change.start for change in scenario.changes if change.start]
    if any(start <= baseline.origin for start in starts):
        notes.append(
            say(
                "A change dated up to {origin:%Y-%m} starts in the first month projected.",
                origin=baseline.origin,
            )
        )
    if any(start > last for start in starts):
        notes.append(
            say(
                "A change dated after {last:%Y-%m}, the last month projected, has no effect.",
                last=last,
            )
        )
    if np.isnan(baseline.capacity) and any(c.what == "new_places" for c in scenario.changes):
        notes.append(say("New places have no effect, since the history has no capacity to add to."))
    remand, conviction, served = (baseline.rates.draws(name)[0] for name in RATE_NAMES)
    pretrial, sentenced = np.sum([subgroup.stocks[0] for subgroup in baseline.subgroups], axis=0)
    convictions = conviction * pretrial / remand
    if convictions > _LARGEST_SURPLUS * sentenced / served:
        notes.append(
            say(
                "WARNING: the rates contradict the stocks, so the difference is unreliable. "
                "They give {convictions:,.0f} convictions a month, and {sentenced:,.0f} "
                "sentenced people could take those in only if {months:.0f} months were "
                "served.",
                convictions=convictions,
                sentenced=sentenced,
                months=sentenced / convictions,
            )
        )
    return notes
