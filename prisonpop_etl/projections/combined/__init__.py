"""The recommended projection: every series forecast on its own, then made to add up."""

import numpy as np

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.observations import SEXES, STATUSES, TOTAL, Area, Group
from prisonpop_etl.domain.texts import say
from prisonpop_etl.projections.combined.reconciliation import reconcile
from prisonpop_etl.projections.combined.series import forecast_of, shipped_tuning
from prisonpop_etl.projections.combined.traits import Evidence
from prisonpop_etl.projections.demography import demographic_growth
from prisonpop_etl.projections.inputs import STALE_AFTER, Array, History, observed
from prisonpop_etl.projections.results import Forecast, Projection

# A series' trend fades, and had the residents' growth in it. So half of that takes its place.
_DEMOGRAPHY_AFTER, _DEMOGRAPHY_WEIGHT = 36, 0.5


def project(history: History, horizon: int) -> Projection:
    # No unclassified people at all means none of either sex, even in a history without sexes.
    sexes = [
        s for s in SEXES if any(g.sex == s and (v > 0).any() for g, v in history.counts.items())
    ]
    groups = [Group(sex, status) for sex in (None, *sexes) for status in (None, *STATUSES)]
    demography = demographic_growth(history, horizon) if horizon > _DEMOGRAPHY_AFTER else None
    forecasts = {
        group: found
        for group in groups
        if (found := forecast_series(history.series(group), horizon, demography))
    }
    sums = []
    for sex in (None, *SEXES):
        if {Group(sex), Group(sex, "pretrial"), Group(sex, "sentenced")} <= forecasts.keys():
            sums.append(
                (Group(sex), [g for status in STATUSES if (g := Group(sex, status)) in forecasts])
            )
    for status in (None, *STATUSES):
        parts = [group for sex in SEXES if (group := Group(sex, status)) in forecasts]
        if Group(None, status) in forecasts and len(parts) == 2:
            sums.append((Group(None, status), parts))
    projection = Projection(reconcile(forecasts, sums, fixed=TOTAL))
    _add_areas(projection, history, horizon, demography)
    return projection


def forecast_series(values: Array, horizon: int, demography: Array | None) -> Forecast | None:
    """None for a series that ended long ago, or that nobody is left in."""
    months = observed(values)
    skipped = len(values) - 1 - months[-1] if len(months) else STALE_AFTER + 1
    if skipped > STALE_AFTER or (len(months) > 1 and not values[months[-12:]].any() and skipped):
        return None
    drift = np.zeros(skipped + horizon)
    if demography is not None:
        later = demography[_DEMOGRAPHY_AFTER:] - demography[_DEMOGRAPHY_AFTER - 1]
        drift[skipped + _DEMOGRAPHY_AFTER :] = _DEMOGRAPHY_WEIGHT * later
    whole = forecast_of(Evidence.of(values, skipped + horizon), shipped_tuning(), drift)
    assert whole.bounds is not None
    return Forecast(whole.mean[skipped:], whole.bounds[:, skipped:])


def _add_areas(
    projection: Projection, history: History, horizon: int, demography: Array | None
) -> None:
    """Shortfalls hold capacity at its last published value."""
    last_listed = max(
        (observed(v)[-1] for area, v in history.areas.items() if area.establishment), default=0
    )
    forecasts = {
        area: found
        for area, values in history.areas.items()
        if not (area.establishment and np.isnan(values[last_listed]))
        and (found := forecast_series(values, horizon, demography))
    }
    regions = [Area(region) for region in history.regions]
    if not regions or not all(region in forecasts for region in regions):
        message = say(
            "There is no projection by region or establishment: it needs counts for all "
            "the regions in the last three years."
        )
        projection.findings.append(Finding(Code.PROJECTION_LIMITED, message))
        return
    forecasts[Area()] = projection.forecasts[TOTAL]
    sums = [(Area(), regions)]
    for region in regions:
        parts = [area for area in forecasts if area.region == region.region and area.establishment]
        listed = sum(history.areas[area][last_listed] for area in parts)
        if parts and not abs(listed - history.areas[region][last_listed]) > 0.02 * listed:
            sums.append((region, parts))
    for area, forecast in reconcile(forecasts, sums, fixed=Area()).items():
        if area.region:
            places = history.capacity.get(area, np.nan)
            labels = {"region": area.region} | (
                {"establishment": area.establishment} if area.establishment else {}
            )
            rows = [
                labels | row | {"capacity": places, "shortfall": mean - places}
                for row, mean in zip(
                    forecast.rows(history.origin), forecast.mean.round(1), strict=True
                )
            ]
            projection.add_details(
                f"combined_by_{'establishment' if area.establishment else 'region'}", rows
            )
