"""Reads from `core` what the projection methods may know. Imputed months stay missing."""

from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable
from dataclasses import replace
from datetime import date
from typing import Any, TypeVar

import numpy as np

from prisonpop_etl.domain.events import Event
from prisonpop_etl.domain.observations import SEXES, STATUSES, AgeBand, Area, Group
from prisonpop_etl.projections.inputs import Array, History, Profile
from prisonpop_etl.warehouse.staging import Staging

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


def load_history(staging: Staging, tables: Collection[str]) -> History:
    """Only from `tables`, so that a step cannot depend on more than it declares."""
    columns = ", ".join("_".join(filter(None, group)) or "persons" for group in _GROUPS)
    rows = staging.query(
        f"SELECT month, {columns} FROM core.population WHERE {_PUBLISHED} ORDER BY 1"
    )
    history = History.from_counts(
        {
            (month, group): count
            for month, *counts in rows
            for group, count in zip(_GROUPS, counts, strict=True)
            if count is not None
        }
    )
    if "core.population_by_age" in tables:
        history = replace(history, ages=_profiles(staging.query(_AGES)))
    if "core.residents_linked" in tables:
        residents = staging.query(
            "SELECT year, sex, age_from, age_to, persons FROM core.residents_linked ORDER BY ALL"
        )
        history = replace(history, residents=_profiles(residents))
    if "raw.events" in tables:
        history = replace(history, events=[Event(*row) for row in staging.query("FROM raw.events")])
    if "core.population_by_region" in tables:
        history = _with_areas(history, staging, "core.population_by_establishment" in tables)
    if "core.charges_by_offence" in tables:
        rows = staging.query(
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
        for name, year, region, value in staging.query(
            "SELECT indicator, year, region, value FROM core.indicators ORDER BY ALL"
        ):
            indicators[name].setdefault(year, {})[region] = value
        history = replace(history, indicators=dict(indicators))
    return history


def _with_areas(history: History, staging: Staging, with_establishments: bool) -> History:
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
    rows = staging.query(f"{sql} ORDER BY ALL")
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
