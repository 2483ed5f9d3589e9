"""Runs scenario files against the recommended projection: a warehouse's, or one file's."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

import numpy as np

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.observations import TOTAL, Group, Key
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import say
from prisonpop_etl.projections.inputs import CannotProject, History
from prisonpop_etl.projections.methods import run_method
from prisonpop_etl.projections.results import Forecast, Row
from prisonpop_etl.projections.scenarios import run_scenario
from prisonpop_etl.projections.scenarios.baseline import baseline_for
from prisonpop_etl.reading.scenario_files import load_scenario
from prisonpop_etl.stages.lone_file import LoneFile
from prisonpop_etl.stages.model_inputs import Query, load_history, national_figures
from prisonpop_etl.storage.defaults import DEFAULT_HORIZON


class Ground(NamedTuple):
    """What every scenario of one history stands on."""

    history: History
    forecasts: Mapping[Group, Forecast]
    figures: Mapping[Key, int]  # national places, charges and further measures

    @classmethod
    def of_warehouse(cls, query: Query, system: System) -> "Ground":
        rows = query(
            "SELECT sex, legal_status, origin, persons, lower_80, upper_80, lower_95, upper_95 "
            "FROM projections.combined WHERE origin = "
            "(SELECT max(origin) FROM projections.national WHERE method = 'combined') "
            "ORDER BY month"
        )
        paths = {
            Group(*group): np.array([row[3:] for row in rows if row[:2] == group]).T
            for group in {row[:2] for row in rows}
        }
        if TOTAL not in paths:
            raise CannotProject(say("the warehouse has no projection to start from"))
        figures = national_figures(query, "measure <> 'persons'")
        history = load_history(query, (), system).until(rows[0][2]).with_further(figures)
        return cls(history, {g: Forecast(path[0], path[1:]) for g, path in paths.items()}, figures)

    @classmethod
    def of_file(cls, file: LoneFile) -> "Ground":
        forecasts = run_method("combined", file.history, DEFAULT_HORIZON).forecasts
        return cls(file.history, forecasts, file.national)


def run_file(path: Path, ground: Ground) -> list[Row]:
    scenario = load_scenario(path)
    try:
        rows = run_scenario(scenario, *baseline_for(scenario, *ground))
    except CannotProject as cause:
        raise UserError(say("{path}: {cause}.", path=path, cause=cause)) from cause
    about = {"scenario": scenario.name, "file_name": path.name, "origin": ground.history.origin}
    return [about | row for row in rows]
