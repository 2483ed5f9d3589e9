"""People held in an invented system, from a flow model. Every part sums to its total."""

from dataclasses import dataclass
from datetime import date

import numpy as np
from numpy.typing import NDArray

from prisonpop_etl.domain.months import month_range, months_between
from prisonpop_etl.domain.observations import ELEVEN_BANDS, SEXES, STATUSES, AgeBand, Key
from prisonpop_etl.harmonize.apportion import apportion
from prisonpop_etl.storage.system_files import default_system

Array = NDArray[np.float64]
REGIONS = tuple(default_system().regions)
MONTHS = month_range(date(1991, 1, 1), date(2024, 12, 1))
FIRST_REPORT = date(2013, 1, 1)
FOUR_BANDS = (AgeBand(18, 29), AgeBand(30, 54), AgeBand(55, 64), AgeBand(65, None))
# Each offence's charges per person held, among men and among women.
OFFENCES = {
    "103": (0.24, 0.12), "239": (0.23, 0.17), "376": (0.18, 0.48), "365": (0.19, 0.08),
    "340": (0.16, 0.25), "209": (0.06, 0.01), "244": (0.05, 0.06), "208": (0.045, 0.008),
    "366": (0.035, 0.02), "205": (0.025, 0.004), "169": (0.024, 0.025), "168": (0.02, 0.017),
    "229": (0.016, 0.005), "other": (0.19, 0.2),
}  # fmt: skip
_SETTLING_AT = {
    1991: 28,
    1997: 46,
    2003: 66,
    2006: 58,
    2009: 92,
    2012: 135,
    2016: 122,
    2020: 122,
    2021: 96,
    2025: 108,
}
_PLACES = {
    1991: 28_000,
    1998: 33_000,
    2003: 48_000,
    2010: 68_000,
    2012: 76_000,
    2018: 80_000,
    2023: 81_500,
}
_AGE_SHARES = np.array([15, 20, 18, 15, 10.5, 8, 5.5, 3.7, 2.2, 1.2, 0.9])
_REGION_SIZES = (3.4, 1.8, 1.1, 1.0, 1.4, 1.3)
_PRISONS_A_REGION = 8


@dataclass(frozen=True)
class World:
    stocks: Array  # by month, sex and status
    prisons: dict[str, Array]  # each code's weight by month, sex and status
    places: dict[str, float]  # each code's share of capacity
    ages: Array  # weights by month, region and band
    charges: Array  # by month, offence, sex and the two main statuses
    flows: Array  # by month, entries or exits, and the two main statuses

    def national(self, month: date) -> dict[Key, int]:
        stocks = self.stocks[months_between(MONTHS[0], month)]
        statuses = STATUSES if month.year >= 2020 else STATUSES[:2]
        figures = {
            Key(month, sex=sex, legal_status=status): int(stocks[s, k])
            for s, sex in enumerate(SEXES)
            for k, status in enumerate(statuses)
        }
        places = _PLACES[max(year for year in _PLACES if year <= month.year)]
        return figures | {Key(month, measure="capacity"): places}

    def by_establishment(self, month: date) -> dict[Key, int]:
        index, figures = months_between(MONTHS[0], month), {}
        codes = [code for code, weights in self.prisons.items() if weights[index].any()]
        for key, total in self.national(month).items():
            weights = {code: self.places[code] for code in codes}
            if key.sex and key.legal_status:
                cell = index, SEXES.index(key.sex), STATUSES.index(key.legal_status)
                weights = {code: self.prisons[code][cell] for code in codes}
            for code, value in apportion(total, weights).items():
                figures[key._replace(region=REGIONS[int(code[0]) - 1], establishment=code)] = value
        return figures

    def by_age(self, month: date) -> dict[Key, int]:
        held, figures = self.by_establishment(month), {}
        bands = ELEVEN_BANDS if month >= date(2016, 2, 1) else FOUR_BANDS
        for region, shares in zip(
            REGIONS, self.ages[months_between(MONTHS[0], month)], strict=True
        ):
            narrow = dict(zip(ELEVEN_BANDS, shares, strict=True))
            weights = {
                band: sum(n for b, n in narrow.items() if band.contains(b)) for band in bands
            }
            for sex in SEXES:
                total = sum(n for key, n in held.items() if (key.region, key.sex) == (region, sex))
                for band, value in apportion(total, weights).items():
                    figures[Key(month, region, None, sex, None, *band)] = value
        return figures

    def by_offence(self, month: date) -> dict[Key, int]:
        figures: dict[Key, int] = {}
        for (number, s, k), value in np.ndenumerate(self.charges[months_between(MONTHS[0], month)]):
            offence = list(OFFENCES)[number]
            if offence == ("229" if month.year < 2017 else "168"):  # off the list in those years
                offence = "other"
            key = Key(
                month, sex=SEXES[s], legal_status=STATUSES[k], offence=offence, measure="charges"
            )
            figures[key] = figures.get(key, 0) + int(value)
        return figures


def simulate(seed: int = 2017) -> World:
    random = np.random.default_rng(seed)
    stocks = np.zeros((len(MONTHS), 2, 3))
    flows = np.zeros((len(MONTHS), 2, 2))
    for sex, share in enumerate((0.93, 0.07)):
        path = _stocks_and_flows(share, random)
        stocks[:, sex, :2], flows = path[:, 0], flows + path[:, 1:]
    stocks[:, :, 2] = stocks.sum(axis=2) * 0.004 * _wander(random, 0.1, 2)
    prisons, places = {}, {}
    for region, size in enumerate(_REGION_SIZES, start=1):
        for number in range(1, _PRISONS_A_REGION + 1):
            code, weight = f"{region}{number:02}", size * random.lognormal(0, 0.5)
            prisons[code] = (
                weight * random.lognormal(0, 0.25, (2, 3)) * _wander(random, 0.012, 2, 3)
            )
            places[code] = weight * random.lognormal(0, 0.2)
    prisons["108"][: MONTHS.index(date(2018, 3, 1))] = 0
    prisons["608"] *= 0.05
    prisons["608"][MONTHS.index(date(2021, 7, 1)) :] = 0
    places["608"] *= 0.05
    ageing = np.exp(np.outer(np.arange(len(MONTHS)) - 300, np.arange(len(ELEVEN_BANDS)) - 2) / 2500)
    ages = _AGE_SHARES * ageing[:, None, :] * _wander(random, 0.01, len(REGIONS), len(ELEVEN_BANDS))
    rates = np.array(list(OFFENCES.values()))[:, :, None]
    charges = stocks[:, None, :, :2] * rates * _wander(random, 0.012, len(OFFENCES), 2, 2)
    return World(stocks.round(), prisons, places, ages, charges.round(), flows)


def _stocks_and_flows(share: float, random: np.random.Generator) -> Array:
    """By month: those held, entries and exits, each by status.

    Each month 8% of those on remand are tried, and 60% of them convicted. Of the sentenced, 3.9%
    leave, and 1.8% as many enter already sentenced.
    """
    years = np.array([month.year + month.month / 12 for month in MONTHS])
    settling = 1000 * share * np.interp(years, list(_SETTLING_AT), list(_SETTLING_AT.values()))
    admissions = settling / 3.3 * 0.08 * _wander(random, 0.02)
    pretrial, sentenced, path = settling[0] * 0.4, settling[0] * 0.6, []
    for month, expected in zip(MONTHS, admissions, strict=True):
        intake = {12: 0.75, 1: 0.9, 2: 1.1, 3: 1.1}.get(month.month, 1.02)
        is_amnesty = date(2020, 4, 1) <= month <= date(2020, 11, 1)
        intake *= 0.35 if is_amnesty else 1.0
        release = 0.021 * (1.35 if is_amnesty or month.year == 2014 else 1) * random.normal(1, 0.06)
        tried = random.binomial(int(pretrial), 0.08)
        convicted, served = random.binomial(tried, 0.6), random.binomial(int(sentenced), release)
        entries = random.poisson(expected * intake * random.normal(1, 0.05))
        direct = round(0.018 * sentenced * intake)
        pretrial, sentenced = pretrial + entries - tried, sentenced + convicted - served
        path.append(
            [(pretrial, sentenced), (entries, direct), (tried - convicted, served + direct)]
        )
    return np.array(path)


def _wander(random: np.random.Generator, step: float, *shape: int) -> Array:
    """Factors near 1 that drift from month to month, and slowly return."""
    shocks = random.normal(0, step, (len(MONTHS), *shape))
    for index in range(1, len(shocks)):
        shocks[index] += 0.97 * shocks[index - 1]
    return np.exp(shocks)
