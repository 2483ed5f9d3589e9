"""Censal ratio: constant rates by sex and age, applied to DANE's residents."""

from collections.abc import Mapping
from datetime import date

import numpy as np

from prisonpop_etl.findings import Finding
from prisonpop_etl.months import months_between
from prisonpop_etl.observations import ADULT_AGE, SEXES, TOTAL, AgeBand, Group
from prisonpop_etl.projections.inputs import CannotProject, History, Profile, observed
from prisonpop_etl.projections.results import Forecast, Projection, Row

LAST_YEAR = 2050
_JUNE = 6
_ADULTS = AgeBand(ADULT_AGE, None)

Cell = tuple[str | None, AgeBand]  # no sex where the history has none
Cells = dict[Cell, float]


def project(history: History, horizon: int) -> Projection:
    if not history.residents:
        raise CannotProject("it needs DANE's national population by sex and age")
    projection = Projection()
    base, held = _base(history, projection.findings)
    residents = _Residents(history.residents, list(held))
    base_rates = {cell: held[cell] / count for cell, count in residents.at(base).items()}
    rates = base_rates
    if months_between(base, history.origin) >= 12:
        rates = _scaled_to_latest_counts(base_rates, history, residents)
        message = (
            f"The censal ratio's base, {base:%Y-%m}, is a year or more old, so its rates are "
            f"scaled to the counts published since, up to {history.origin:%Y-%m}."
        )
        projection.findings.append(Finding("info", message))

    future = [_apply(rates, residents.at(month)) for month in history.future(horizon)]
    for sex in dict.fromkeys([None, *(sex for sex, _ in held)]):
        projection.forecasts[Group(sex)] = Forecast(
            np.array([_sum(cells, sex) for cells in future])
        )

    projection.details["censal_ratio_rates"] = [
        _labels(cell)
        | {"base_month": base, "persons": held[cell], "residents": count}
        | {"base_rate": 1e5 * base_rates[cell], "projection_rate": 1e5 * rates[cell]}
        for cell, count in residents.at(base).items()
    ]
    junes = [date(year, _JUNE, 1) for year in sorted(history.residents) if year <= LAST_YEAR]
    projection.details["censal_ratio_by_age"] = [
        _labels(cell) | {"year": june.year, "residents": count, "persons": rates[cell] * count}
        for june in junes
        if june > history.origin
        for cell, count in residents.at(june).items()
    ]
    _add_backcast(projection, history, base, base_rates, residents)
    return projection


def demographic_share(base: float, backcast: float, observed_then: float) -> float:
    """How much of the growth up to the base would have come at constant rates."""
    return (base - backcast) / (base - observed_then) if base != observed_then else np.nan


class _Residents:
    """Mid-year residents in the base's bands, on a straight line from one June to the next."""

    def __init__(self, years: Mapping[int, Profile], cells: list[Cell]) -> None:
        self._years = {
            year: {
                (sex, band): sum(
                    count
                    for (other_sex, other_band), count in profile.items()
                    if sex in (None, other_sex) and band.contains(other_band)
                )
                for sex, band in cells
            }
            for year, profile in years.items()
        }

    def covers(self, month: date) -> bool:
        return all(year in self._years for year in self._weights(month))

    def at(self, month: date) -> Cells:
        if not self.covers(month):
            raise CannotProject(f"DANE's population does not cover {month:%Y-%m}")
        weights = self._weights(month).items()
        cells = self._years[month.year]
        return {c: sum(weight * self._years[year][c] for year, weight in weights) for c in cells}

    @staticmethod
    def _weights(month: date) -> dict[int, float]:
        offset = (month.month - _JUNE) / 12
        neighbour = month.year + (1 if offset > 0 else -1)
        return {month.year: 1 - abs(offset)} | ({neighbour: abs(offset)} if offset else {})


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
        detail = "by sex" if len(by_sex) else "for both sexes"
        message = f"The censal ratio has no figures by age, so it uses one adult band {detail}."
        findings.append(Finding("info", message))
    base = max(options, key=lambda month: (month.month == _JUNE, month))
    if base.month != _JUNE:
        message = f"The censal ratio has no June to start from, and uses {base:%Y-%m}."
        findings.append(Finding("info", message))
    return base, options[base]


def _scaled_to_latest_counts(rates: Cells, history: History, residents: _Residents) -> Cells:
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
    projection: Projection, history: History, base: date, rates: Cells, residents: _Residents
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
    by_preference = sorted(published, key=lambda month: (month.month == _JUNE, month))
    return sorted({month.year: month for month in by_preference}.values())


def _apply(rates: Cells, residents: Cells) -> Cells:
    return {cell: rate * residents[cell] for cell, rate in rates.items()}


def _sum(cells: Cells, sex: str | None) -> float:
    return sum(count for cell, count in cells.items() if sex in (None, cell[0]))


def _labels(cell: Cell) -> Row:
    return {"sex": cell[0], "age_from": cell[1].first, "age_to": cell[1].last}
