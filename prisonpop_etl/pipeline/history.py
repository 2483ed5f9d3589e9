"""Reads from `core` what the projection methods may know. Imputed months stay missing."""

from collections import defaultdict
from dataclasses import replace
from typing import Any

from prisonpop_etl.events import Event
from prisonpop_etl.observations import SEXES, STATUSES, AgeBand, Group
from prisonpop_etl.projections.inputs import History, Profile
from prisonpop_etl.warehouse.staging import Staging

_GROUPS = [Group(sex, status) for sex in (None, *SEXES) for status in (None, *STATUSES)]


def load_history(staging: Staging, tables: tuple[str, ...]) -> History:
    """Only from `tables`, so that a step cannot depend on more than it declares."""
    columns = ", ".join("_".join(filter(None, group)) or "persons" for group in _GROUPS)
    rows = staging.query(
        f"SELECT month, {columns} FROM core.population WHERE provenance <> 'imputed'"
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
        ages = staging.query(
            "SELECT month, sex, age_from, age_to, sum(persons) FROM core.population_by_age "
            "WHERE provenance <> 'imputed' GROUP BY ALL ORDER BY ALL"
        )
        history = replace(history, ages=_profiles(ages))
    if "core.residents_linked" in tables:
        residents = staging.query(
            "SELECT year, sex, age_from, age_to, persons FROM core.residents_linked ORDER BY ALL"
        )
        history = replace(history, residents=_profiles(residents))
    if "raw.events" in tables:
        history = replace(history, events=[Event(*row) for row in staging.query("FROM raw.events")])
    return history


def _profiles(rows: list[tuple[Any, ...]]) -> dict[Any, Profile]:
    profiles: dict[Any, Profile] = defaultdict(dict)
    for when, sex, age_from, age_to, persons in rows:
        profiles[when][sex, AgeBand(age_from, age_to)] = float(persons)
    return dict(profiles)
