"""Brings every month's ages into the eleven bands, whatever bands it was published in."""

from collections import defaultdict
from datetime import date
from functools import cache

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.months import months_between
from prisonpop_etl.domain.observations import ELEVEN_BANDS, AgeBand, Key
from prisonpop_etl.domain.texts import say
from prisonpop_etl.harmonize.apportion import apportion
from prisonpop_etl.harmonize.figures import Figure, Figures, add_up

_Profile = dict[tuple[str | None, str | None, AgeBand], int]  # people by region, sex and band
_FOUR_BANDS = {AgeBand(18, 29), AgeBand(30, 54), AgeBand(55, 64), AgeBand(65, None)}


def has_usable_bands(table: Figures) -> bool:
    """Whether each band lies within one of the eleven, or is made of whole ones."""
    return all(_holder(band) or _bands_within(band) for band in {key.band for key in table})


def in_eleven_bands(tables: dict[date, Figures]) -> tuple[Figures, list[Finding]]:
    """The tables, with narrower bands summed and wider ones split by the nearest profile."""
    tables = {month: table | _sum_narrower(table) for month, table in sorted(tables.items())}
    profiles = {
        month: _profile(table)
        for month, table in tables.items()
        if all(_holder(key.band) for key in table)
    }
    figures: Figures = {}
    findings = []
    for month, table in tables.items():
        if profiles:
            nearest = min(profiles, key=lambda other: abs(months_between(month, other)))
            figures |= table if nearest == month else table | _split_wider(table, profiles[nearest])
        elif {key.band for key in table} == _FOUR_BANDS:
            figures |= table
        else:
            what = say("Set aside the figures by age: no month has eleven bands to split them by.")
            findings.append(Finding(Code.AGES_UNUSABLE, what, month))
    if figures and not profiles:
        months = {key.month for key in figures}
        what = say(
            "{count} months by age, from this one on, are not in core.population_by_age: "
            "no month has eleven bands to split them by.",
            count=len(months),
        )
        findings.append(Finding(Code.AGES_NOT_SPLIT, what, min(months)))
    return figures, findings


def _split_wider(table: Figures, profile: _Profile) -> Figures:
    estimates: Figures = {}
    for key, figure in table.items():
        if _holder(key.band):
            continue
        # By region and sex where that has people in the band, or else by sex alone.
        options = [
            {band: profile[region, key.sex, band] for band in _bands_within(key.band)}
            for region in (key.region, None)
        ]
        weights = next((option for option in options if any(option.values())), options[-1])
        for band, persons in apportion(figure.value, weights).items():
            estimate = Figure(persons, "estimated", figure.observation_ids)
            estimates[key._replace(age_from=band.first, age_to=band.last)] = estimate
    return estimates


@cache
def _holder(band: AgeBand | None) -> AgeBand | None:
    """The one of the eleven that this band lies within."""
    return next((holder for holder in ELEVEN_BANDS if band and holder.contains(band)), None)


def _sum_narrower(table: Figures) -> Figures:
    families: dict[Key, list[Figure]] = defaultdict(list)
    for key, figure in table.items():
        if (band := _holder(key.band)) and band != key.band:
            families[key._replace(age_from=band.first, age_to=band.last)].append(figure)
    return {key: add_up(parts) for key, parts in families.items()}


def _profile(table: Figures) -> _Profile:
    profile: _Profile = defaultdict(int)
    for key, figure in table.items():
        if key.band and key.band in ELEVEN_BANDS:
            for region in {key.region, None}:
                profile[region, key.sex, key.band] += figure.value
    return profile


def _bands_within(wide: AgeBand | None) -> list[AgeBand]:
    """Empty unless it is made of whole bands of the eleven."""
    bands = [band for band in ELEVEN_BANDS if wide and wide.contains(band)]
    return bands if bands and (bands[0].first, bands[-1].last) == wide else []
