"""Regions from symptomatic variables: by censal ratio, and by ratio correlation."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date

import numpy as np

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.observations import TOTAL, Area
from prisonpop_etl.domain.texts import say
from prisonpop_etl.projections import censal_ratio, combined
from prisonpop_etl.projections.inputs import Array, CannotProject, History, observed
from prisonpop_etl.projections.results import Forecast, Projection, estimate_row

_SPARE_RATIOS = 3
_LONGEST_INTERVAL = 5  # years between the two dates of a ratio


def project(history: History, horizon: int) -> Projection:
    held = _shares_held(history)
    indicators = {
        name: shares
        for name, years in history.indicators.items()
        if (shares := _shares(years, history.regions))
    }
    if not held:
        raise CannotProject(say("it needs counts for all the regions"))
    if not indicators:
        raise CannotProject(
            say("it needs a variable by region: a workbook of residents, or an indicator CSV")
        )
    projection = Projection()
    for name, add in (
        (say("censal ratio by region"), _add_censal_ratio),
        (say("ratio correlation"), _add_ratio_correlation),
    ):
        try:
            add(projection, history, horizon, held, indicators)
        except CannotProject as cause:
            projection.findings.append(
                Finding(
                    Code.PROJECTION_LIMITED,
                    say("There is no {name}: {cause}.", name=name, cause=cause),
                )
            )
    return projection


def _shares_held(history: History) -> dict[int, Array]:
    """Each year's June, or else its last month with every region."""
    if not history.regions or not all(Area(r) in history.areas for r in history.regions):
        return {}
    counts, months = (
        np.column_stack([history.areas[Area(region)] for region in history.regions]),
        history.months,
    )
    indices = sorted(observed(counts.sum(axis=1)), key=lambda n: (months[n].month == 6, n))
    return {months[n].year: counts[n] / counts[n].sum() for n in indices if counts[n].all()}


def _shares(years: Mapping[int, Mapping[str, float]], regions: Sequence[str]) -> dict[int, Array]:
    values = {
        year: np.array([by_region.get(region, 0.0) for region in regions])
        for year, by_region in years.items()
    }
    return {
        year: found / found.sum() for year, found in sorted(values.items()) if (found > 0).all()
    }


def _at(shares: dict[int, Array], month: date) -> Array:
    """On a line between mid-years, and held at the last value beyond them."""
    when = month.year + (month.month - 6) / 12
    return np.array(
        [np.interp(when, list(shares), column) for column in np.array(list(shares.values())).T]
    )


def _add_censal_ratio(
    projection: Projection,
    history: History,
    horizon: int,
    held: dict[int, Array],
    indicators: dict[str, dict[int, Array]],
) -> None:
    national, base = censal_ratio.project(history, horizon).forecasts[TOTAL], max(held)
    for name, shares in indicators.items():
        expected = np.array(
            [
                held[base] * _at(shares, m) / _at(shares, date(base, 6, 1))
                for m in history.future(horizon)
            ]
        )
        _add_rows(
            projection, "regional_censal_ratio", history, national, expected, {"indicator": name}
        )


def _add_ratio_correlation(
    projection: Projection,
    history: History,
    horizon: int,
    held: dict[int, Array],
    indicators: dict[str, dict[int, Array]],
) -> None:
    """Pools pairs of years that do not overlap, since a few regions alone fit almost anything."""
    years: list[int] = []
    for year in sorted((y for y in held if all(y in s for s in indicators.values())), reverse=True):
        if not years or 3 <= years[-1] - year <= _LONGEST_INTERVAL or year == min(held):
            years.append(year)
    pairs = list(zip(years[1:], years, strict=False))
    if len(history.regions) * len(pairs) < len(indicators) + 1 + _SPARE_RATIOS:
        raise CannotProject(
            say("it needs more years that have both regional counts and every indicator")
        )

    def design(earlier: date, later: date) -> Array:
        return np.column_stack(
            [
                np.ones(len(history.regions)),
                *(_at(s, later) / _at(s, earlier) for s in indicators.values()),
            ]
        )

    ratios = np.concatenate([held[later] / held[earlier] for earlier, later in pairs])
    variables = np.vstack(
        [design(date(earlier, 6, 1), date(later, 6, 1)) for earlier, later in pairs]
    )
    coefficients, _, rank, _ = np.linalg.lstsq(variables, ratios)
    if rank < variables.shape[1]:
        raise CannotProject(say("an indicator's shares never change, or repeat another's"))
    variance = np.sum((ratios - variables @ coefficients) ** 2) / (len(ratios) - rank)
    errors = np.sqrt(variance * np.diag(np.linalg.inv(variables.T @ variables)))
    rows = [
        estimate_row(*row)
        for row in zip(["intercept", *indicators], coefficients, errors, strict=True)
    ]
    projection.add_details("ratio_correlation_coefficients", rows)
    base = max(held)
    expected = np.array(
        [held[base] * (design(date(base, 6, 1), m) @ coefficients) for m in history.future(horizon)]
    )
    national = combined.project(replace(history, areas={}), horizon).forecasts[TOTAL]
    _add_rows(
        projection,
        "ratio_correlation",
        history,
        national,
        np.maximum(expected, 1e-9),
        {"method": "ratio_correlation"},
    )


def _add_rows(
    projection: Projection,
    table: str,
    history: History,
    national: Forecast,
    expected: Array,
    labels: dict[str, str],
) -> None:
    shares = expected / expected.sum(axis=1, keepdims=True)
    for region, share in zip(history.regions, shares.T, strict=True):
        rows = zip(history.future(len(share)), share, (share * national.mean).round(1), strict=True)
        projection.add_details(
            table,
            [labels | {"month": m, "region": region, "share": s, "persons": n} for m, s, n in rows],
        )
