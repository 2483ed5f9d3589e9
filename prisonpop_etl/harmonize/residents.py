"""Joins DANE's vintages into one series of residents."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from prisonpop_etl.domain.findings import Code, Finding, first_few
from prisonpop_etl.domain.observations import ADULT_AGE, ELEVEN_BANDS, LARGEST_COUNT, SEXES, AgeBand
from prisonpop_etl.domain.texts import joined, say

RESIDENT_BANDS = (AgeBand(0, ADULT_AGE - 1), *ELEVEN_BANDS)


class Vintage(NamedTuple):
    """One DANE file, as persons by year, sex and single age."""

    name: str
    persons: dict[tuple[int, str, int], int]


class ResidentCount(NamedTuple):
    year: int
    sex: str
    band: AgeBand
    persons: int
    linked_persons: int  # rescaled so that the series has no break where vintages meet
    vintage: int  # position in the list given


def join_vintages(newest_first: Sequence[Vintage]) -> tuple[list[ResidentCount], list[Finding]]:
    """Each year comes from the newest vintage that has it.

    An older vintage is linked to the newer ones by their ratio, for each sex and band, in the
    nearest year that both cover. That keeps its growth rates and removes the step.
    """
    joined: dict[int, dict[tuple[str, AgeBand], ResidentCount]] = {}
    findings = []
    for position, vintage in enumerate(newest_first):
        years = _in_bands(vintage)
        if hollow := sorted(year for year, cells in years.items() if not _is_whole(cells)):
            listed = first_few(list(map(str, hollow)))
            what = say(
                "Set aside years that have nobody of some age, or far too many: {years}.",
                years=listed,
            )
            findings.append(Finding(Code.RESIDENTS_UNUSABLE, what, file_name=vintage.name))
            years = {year: cells for year, cells in years.items() if year not in hollow}
        shared = sorted(years.keys() & joined.keys())
        added = sorted(years.keys() - joined.keys())
        largest_step = 0.0
        meets_newer = bool(joined and added)
        for year in added:
            link = min(shared, key=lambda other: abs(other - year), default=None)
            joined[year] = {}
            for cell, persons in years[year].items():
                ratio = 1.0
                if link:
                    ratio = joined[link][cell].linked_persons / years[link][cell]
                largest_step = max(largest_step, abs(ratio - 1))
                linked = round(persons * ratio)
                joined[year][cell] = ResidentCount(year, *cell, persons, linked, position)
        if meets_newer:
            findings.append(_describe_break(vintage.name, added, bool(shared), largest_step))
    return [count for year in sorted(joined) for count in joined[year].values()], findings


def _in_bands(vintage: Vintage) -> dict[int, dict[tuple[str, AgeBand], int]]:
    years: dict[int, dict[tuple[str, AgeBand], int]] = defaultdict(lambda: defaultdict(int))
    for (year, sex, age), persons in vintage.persons.items():
        band = next(band for band in RESIDENT_BANDS if band.contains(AgeBand(age, age)))
        years[year][sex, band] += persons
    return years


def _is_whole(cells: dict[tuple[str, AgeBand], int]) -> bool:
    """Rates divide by each of these."""
    return all(
        0 < cells.get((sex, band), 0) <= LARGEST_COUNT for sex in SEXES for band in RESIDENT_BANDS
    )


def _describe_break(name: str, years: list[int], is_linked: bool, step: float) -> Finding:
    opening = say(
        "Residents for {first} to {last} come from this file, and others from a newer.",
        first=years[0],
        last=years[-1],
    )
    if is_linked:
        detail = say(
            "Where both cover a year, bands differ by up to {step:.1%}; projections link them.",
            step=step,
        )
    else:
        detail = say("They share no year, so any break between them stays.")
    return Finding(Code.VINTAGES_JOINED, joined([opening, detail]), file_name=name)
