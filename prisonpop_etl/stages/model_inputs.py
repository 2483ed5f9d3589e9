"""Reads from `core` what the projection methods may know. Imputed months stay missing."""

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable
from dataclasses import replace
from datetime import date
from typing import Any, TypeVar

import numpy as np

from prisonpop_etl.domain.events import Event
from prisonpop_etl.domain.observations import FLOWS, SEXES, STATUSES, AgeBand, Area, Group, Key
from prisonpop_etl.domain.systems import System
from prisonpop_etl.projections.inputs import Array, History, Profile

Query = Callable[[str], list[tuple[Any, ...]]]
Name = TypeVar("Name", bound=Hashable)
_GROUPS = [Group(sex, status) for sex in (None, *SEXES) for status in (None, *STATUSES)]
_PUBLISHED = "provenance <> 'imputed'"
# Estimated bands borrow a later month's profile, so those months come in their four bands.
_AGES = f"""
WITH exact AS (FROM core.population_by_age WHERE provenance NOT IN ('imputed', 'estimated')
    AND month NOT IN (SELECT month FROM core.population_by_age WHERE provenance = 'estimated'))
SELECT month, sex, age_from, age_to, sum(persons)
FROM (FROM exact UNION ALL FROM core.population_by_four_ages
    WHERE {_PUBLISHED} AND month NOT IN (SELECT month FROM exact))
GROUP BY ALL ORDER BY ALL
"""


def load_history(query: Query, tables: Collection[str], system: System) -> History:
    """Only from `tables`, so that a step cannot depend on more than it declares."""
    columns = ", ".join("_".join(filter(None, group)) or "persons" for group in _GROUPS)
    rows = query(f"SELECT month, {columns} FROM core.population WHERE {_PUBLISHED} ORDER BY 1")
    history = History.from_counts(
        {
            (month, group): count
            for month, *counts in rows
            for group, count in zip(_GROUPS, counts, strict=True)
            if count is not None
        },
        system,
    )
    if "core.population_by_age" in tables:
        history = replace(history, ages=_profiles(query(_AGES)))
    if "core.residents_linked" in tables:
        residents = query(
            "SELECT year, sex, age_from, age_to, persons FROM core.residents_linked ORDER BY ALL"
        )
        history = replace(history, residents=_profiles(residents))
    if "raw.events" in tables:
        history = replace(history, events=[Event(*row) for row in query("FROM raw.events")])
    if "core.population_by_region" in tables:
        history = _with_areas(history, query, "core.population_by_establishment" in tables)
    if "core.charges_by_offence" in tables:
        rows = query(
            "SELECT offence, sex, legal_status, month, charges FROM "
            f"core.charges_by_offence WHERE {_PUBLISHED} ORDER BY ALL"
        )
        charges: dict[str, dict[Group, Array]] = defaultdict(dict)
        points = (((row[0], Group(*row[1:3])), row[3], row[4]) for row in rows)
        for (offence, group), values in _series(history, points).items():
            charges[offence][group] = values
        history = replace(history, charges=dict(charges))
    if "core.indicators" in tables:
        indicators: dict[str, dict[int, dict[str, float]]] = defaultdict(dict)
        for name, year, region, value in query(
            "SELECT indicator, year, region, value FROM core.indicators ORDER BY ALL"
        ):
            indicators[name].setdefault(year, {})[region] = value
        history = replace(history, indicators=dict(indicators))
    if "core.flows" in tables:
        history = history.with_further(national_figures(query, f"measure IN {FLOWS}"))
    if "core.overcrowding" in tables:
        places = national_figures(query, "measure = 'capacity' AND sex IS NULL AND value > 0")
        history = replace(history, capacity={Area(): places[max(places)]} if places else {})
    return history


def national_figures(query: Query, where: str) -> dict[Key, int]:
    """A warehouse of format 1 lacks a key's last columns, so they are taken as they come."""
    rows = query(
        "SELECT value, * EXCLUDE (value, provenance, observation_ids) FROM quality.figures "
        f"WHERE {_PUBLISHED} AND region IS NULL AND age_from IS NULL AND {where}"
    )
    return {Key(*fields): value for value, *fields in rows}


def _with_areas(history: History, query: Query, with_establishments: bool) -> History:
    sql = (
        "SELECT region, NULL, month, persons, capacity FROM core.population_by_region "
        f"WHERE {_PUBLISHED}"
    )
    if with_establishments:
        sql += (
            " UNION ALL SELECT arg_max(region, month) OVER (PARTITION BY "
            "establishment), establishment, "
            f"month, persons, capacity FROM core.population_by_establishment WHERE {_PUBLISHED}"
        )
    rows = query(f"{sql} ORDER BY ALL")
    areas = _series(history, ((Area(*row[:2]), row[2], row[3]) for row in rows))
    capacity = {Area(*row[:2]): float(row[4]) for row in rows if row[4] is not None}
    return replace(history, areas=areas, capacity=capacity)


def _series(history: History, points: Iterable[tuple[Name, date, int | None]]) -> dict[Name, Array]:
    positions = {month: index for index, month in enumerate(history.months)}
    series: dict[Name, Array] = defaultdict(lambda: np.full(len(positions), np.nan))
    for name, month, value in points:
        if value is not None and month in positions:
            series[name][positions[month]] = value
    return dict(series)


def _profiles(rows: list[tuple[Any, ...]]) -> dict[Any, Profile]:
    profiles: dict[Any, Profile] = defaultdict(dict)
    for when, sex, age_from, age_to, persons in rows:
        profiles[when][sex, AgeBand(age_from, age_to)] = float(persons)
    return dict(profiles)
