"""Censal ratio: constant rates by sex and age, applied to the future residents."""

from datetime import date
from typing import NamedTuple

import numpy as np

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.months import months_between
from prisonpop_etl.domain.observations import ADULT_AGE, SEXES, TOTAL, AgeBand, Group
from prisonpop_etl.domain.texts import say
from prisonpop_etl.projections.censal_ratio.denominators import JUNE, Cell, Cells, ResidentsByMonth
from prisonpop_etl.projections.censal_ratio.uncertainty import with_intervals, yearly_rate_changes
from prisonpop_etl.projections.inputs import Array, CannotProject, History, observed
from prisonpop_etl.projections.results import Projection, Row

LAST_YEAR = 2050
_YEARS_OF_CHANGE = 10  # after which the high and low rates hold still
_ADULTS = AgeBand(ADULT_AGE, None)


def project(history: History, horizon: int) -> Projection:
    findings: list[Finding] = []
    base, held, residents, base_rates, rates = fitted = _fit(history, findings)
    means = _means(fitted, history, horizon)
    forecasts = with_intervals(
        history, means, lambda past, steps: _means(_fit(past, []), past, steps)
    )
    if forecasts[TOTAL].bounds is None:
        findings.append(
            Finding(
                Code.PROJECTION_LIMITED,
                say(
                    "The censal ratio has no intervals: they need its errors from four past years."
                ),
            )
        )
    projection = Projection(forecasts, findings=findings)
    projection.details["censal_ratio_rates"] = [
        _labels(cell)
        | {"base_month": base, "persons": held[cell], "residents": count}
        | {"base_rate": 1e5 * base_rates[cell], "projection_rate": 1e5 * rates[cell]}
        for cell, count in residents.at(base).items()
    ]
    junes = [date(year, JUNE, 1) for year in sorted(history.residents) if year <= LAST_YEAR]
    projection.details["censal_ratio_by_age"] = [
        _labels(cell) | {"year": june.year, "residents": count, "persons": rates[cell] * count}
        for june in junes
        if june > history.origin
        for cell, count in residents.at(june).items()
    ]
    projection.details["censal_ratio_assumptions"] = [
        {
            "assumption": name,
            "yearly_change": change,
            "year": june.year,
            "persons": _sum(_apply(rates, residents.at(june)), None)
            * (1 + change) ** min(months_between(history.origin, june) / 12, _YEARS_OF_CHANGE),
        }
        for name, change in yearly_rate_changes(history).items()
        for june in junes
        if june > history.origin
    ]
    _add_backcast(projection, history, base, base_rates, residents)
    return projection


class _Fit(NamedTuple):
    base: date
    held: Cells
    residents: ResidentsByMonth
    base_rates: Cells
    rates: Cells


def _fit(history: History, findings: list[Finding]) -> _Fit:
    if not history.residents:
        raise CannotProject(say("it needs the national residents by sex and age"))
    base, held = _base(history, findings)
    residents = ResidentsByMonth(history.residents, list(held))
    rates = base_rates = {cell: held[cell] / count for cell, count in residents.at(base).items()}
    if months_between(base, history.origin) >= 12:
        rates = _scaled_to_latest_counts(base_rates, history, residents)
        message = say(
            "The censal ratio's base, {base:%Y-%m}, is a year or more old, so its rates "
            "are scaled to the counts published since, up to {origin:%Y-%m}.",
            base=base,
            origin=history.origin,
        )
        findings.append(Finding(Code.PROJECTION_LIMITED, message))
    return _Fit(base, held, residents, base_rates, rates)


def _means(fitted: _Fit, history: History, horizon: int) -> dict[Group, Array]:
    future = [_apply(fitted.rates, fitted.residents.at(month)) for month in history.future(horizon)]
    sexes = dict.fromkeys([None, *(sex for sex, _ in fitted.held)])
    return {Group(sex): np.array([_sum(cells, sex) for cells in future]) for sex in sexes}


def demographic_share(base: float, backcast: float, observed_then: float) -> float:
    """How much of the growth up to the base would have come at constant rates."""
    return (base - backcast) / (base - observed_then) if base != observed_then else np.nan


def _base(history: History, findings: list[Finding]) -> tuple[date, Cells]:
    """The latest June of the most detailed data: INPEC's age bands jump each January."""
    months = history.months
    starts = {band.first for profile in history.residents.values() for _, band in profile}
    options: dict[date, Cells] = {
        month: {(sex, band): count for (sex, band), count in profile.items()}
        for month, profile in history.ages.items()
        if month <= history.origin and all(band.first in starts for _, band in profile)
    }
    if not options:
        by_sex = observed(history.series(Group("male")) + history.series(Group("female")))
        sexes = SEXES if len(by_sex) else (None,)
        options = {
            months[index]: {(sex, _ADULTS): history.series(Group(sex))[index] for sex in sexes}
            for index in (by_sex if len(by_sex) else observed(history.series(TOTAL)))
        }
        detail = say("by sex") if len(by_sex) else say("for both sexes")
        message = say(
            "The censal ratio has no figures by age, so it uses one adult band {detail}.",
            detail=detail,
        )
        findings.append(Finding(Code.PROJECTION_LIMITED, message))
    base = max(options, key=lambda month: (month.month == JUNE, month))
    if base.month != JUNE:
        message = say(
            "The censal ratio has no June to start from, and uses {base:%Y-%m}.", base=base
        )
        findings.append(Finding(Code.PROJECTION_LIMITED, message))
    return base, options[base]


def _scaled_to_latest_counts(rates: Cells, history: History, residents: ResidentsByMonth) -> Cells:
    """Each sex to its last published count, then everyone to the total at the origin."""
    for sex in (*SEXES, None):
        counts = history.series(Group(sex))
        if len(observed(counts)):
            last = observed(counts)[-1]
            expected = _sum(_apply(rates, residents.at(history.months[last])), sex)
            factor = counts[last] / expected if expected else 1.0
            rates = {c: rate * factor if sex in (None, c[0]) else rate for c, rate in rates.items()}
    return rates


def _add_backcast(
    projection: Projection, history: History, base: date, rates: Cells, residents: ResidentsByMonth
) -> None:
    """For each past year's June, or else its last published month."""
    held = _apply(rates, residents.at(base))
    backcast: list[Row] = []
    shares: list[Row] = []
    for month in _one_month_a_year(history):
        if not residents.covers(month):
            continue
        people = residents.at(month)
        expected = _apply(rates, people)
        index = history.months.index(month)
        counts = {sex: history.series(Group(sex))[index] for sex in (None, *SEXES)}
        for cell, count in expected.items():
            sex = None if np.isnan(counts[cell[0]]) else cell[0]
            scaled = count * counts[sex] / _sum(expected, sex) if count else 0.0
            backcast.append(
                _labels(cell)
                | {"month": month, "residents": people[cell], "at_base_rates": count}
                | {"scaled_to_observed": scaled, "rate": 1e5 * scaled / people[cell]}
            )
        for sex in dict.fromkeys([None, *(sex for sex, _ in rates)]) if month < base else ():
            if not np.isnan(counts[sex]):
                now, then = _sum(held, sex), _sum(expected, sex)
                shares.append(
                    {"sex": sex, "month": month, "base_month": base, "base": now}
                    | {"backcast": then, "observed": counts[sex]}
                    | {"demographic_share": demographic_share(now, then, counts[sex])}
                )
    projection.details |= {"censal_ratio_backcast": backcast, "censal_ratio_growth": shares}


def _one_month_a_year(history: History) -> list[date]:
    months = history.months
    published = [months[index] for index in observed(history.series(TOTAL))]
    by_preference = sorted(published, key=lambda month: (month.month == JUNE, month))
    return sorted({month.year: month for month in by_preference}.values())


def _apply(rates: Cells, residents: Cells) -> Cells:
    return {cell: rate * residents[cell] for cell, rate in rates.items()}


def _sum(cells: Cells, sex: str | None) -> float:
    return sum(count for cell, count in cells.items() if sex in (None, cell[0]))


def _labels(cell: Cell) -> Row:
    return {"sex": cell[0], "age_from": cell[1].first, "age_to": cell[1].last}
