"""Brings every month's ages into the eleven bands, whatever bands it was published in."""

from collections import defaultdict
from datetime import date

from prisonpop_etl.findings import Finding
from prisonpop_etl.harmonize.apportion import apportion
from prisonpop_etl.harmonize.figures import Figure, Figures, add_up
from prisonpop_etl.months import months_between
from prisonpop_etl.observations import ELEVEN_BANDS, AgeBand, Key


def in_eleven_bands(tables: dict[date, Figures]) -> tuple[Figures, list[Finding]]:
    """The figures to add: narrower bands summed, and wider ones split by the nearest profile."""
    added: Figures = {}
    profiles = {}
    for month, table in tables.items():
        if all(_holder(key) for key in table):
            sums = _sum_narrower(table)
            added |= sums
            profiles[month] = _profile(table | sums)
    unsplit = []
    for month, table in tables.items():
        if month in profiles:
            continue
        nearest = min(profiles, key=lambda other: abs(months_between(month, other)), default=None)
        wide = {key: _bands_within(key) for key in table if key.band not in ELEVEN_BANDS}
        if nearest is None or not all(wide.values()):
            unsplit.append(month)
            continue
        for key, bands in wide.items():
            # By region and sex where that has people in the band, or else by sex alone.
            options = [
                {b: profiles[nearest][region, key.sex, b] for b in bands}
                for region in (key.region, None)
            ]
            weights = next((option for option in options if any(option.values())), options[-1])
            for band, persons in apportion(table[key].value, weights).items():
                estimate = Figure(persons, "estimated", table[key].observation_ids)
                added[key._replace(age_from=band.first, age_to=band.last)] = estimate
    findings = []
    if unsplit:
        cause = (
            "their bands cut across the eleven"
            if profiles
            else "no month has eleven bands to split them by"
        )
        message = (
            f"{len(unsplit)} months by age, from this one on, are not in "
            f"core.population_by_age: {cause}."
        )
        findings.append(Finding("warning", message, unsplit[0]))
    return added, findings


def _holder(key: Key) -> AgeBand | None:
    return next((band for band in ELEVEN_BANDS if key.band and band.contains(key.band)), None)


def _sum_narrower(table: Figures) -> Figures:
    families: dict[Key, list[Figure]] = defaultdict(list)
    for key, figure in table.items():
        if (band := _holder(key)) and band != key.band:
            families[key._replace(age_from=band.first, age_to=band.last)].append(figure)
    return {key: add_up(parts) for key, parts in families.items()}


def _profile(table: Figures) -> dict[tuple[str | None, str | None, AgeBand], int]:
    profile: dict[tuple[str | None, str | None, AgeBand], int] = defaultdict(int)
    for key, figure in table.items():
        if key.band and key.band in ELEVEN_BANDS:
            for region in {key.region, None}:
                profile[region, key.sex, key.band] += figure.value
    return profile


def _bands_within(key: Key) -> list[AgeBand]:
    """Empty unless the key's band is made of whole bands of the eleven."""
    bands = [band for band in ELEVEN_BANDS if key.band and key.band.contains(band)]
    return bands if bands and (bands[0].first, bands[-1].last) == key.band else []
