"""What the report knows: the answers to queries.yml, and what its sliders start from."""

from itertools import groupby
from operator import itemgetter
from pathlib import Path
from string import Template
from typing import Any

import yaml
from duckdb import DuckDBPyConnection

from prisonpop_etl.domain.policies import Scenario
from prisonpop_etl.domain.systems import System
from prisonpop_etl.projections.flows import DEATH_RATE
from prisonpop_etl.projections.inputs import CannotProject
from prisonpop_etl.projections.scenarios.baseline import baseline_for
from prisonpop_etl.projections.scenarios.chosen_rates import RATE_NAMES
from prisonpop_etl.stages.scenario_runs import Ground

_NAMES = """
SELECT unnest([concat_ws('.', schema_name, table_name),
    concat_ws('.', schema_name, table_name, column_name)])
FROM duckdb_columns() WHERE database_name = current_database()
"""


def page_data(connection: DuckDBPyConnection, system: System) -> dict[str, object]:
    """A query that needs what an older warehouse lacks is not run, and its answer is None."""
    queries = yaml.safe_load(Path(__file__).with_name("queries.yml").read_text(encoding="utf-8"))
    present = {name for (name,) in connection.sql(_NAMES).fetchall()}
    data: dict[str, object] = {}
    for shape, arrange in (("records", _as_records), ("series", _as_series)):
        for name, sql in queries[shape].items():
            if present.issuperset(queries["needs"].get(name, ())):
                result = connection.sql(Template(sql).substitute(queries["fragments"]))
                data[name] = arrange(result.columns, result.fetchall())
            else:
                data[name] = None
    data["regions"] = {identifier: region.name for identifier, region in system.regions.items()}
    return data | {"scenario": _scenario_inputs(connection, system)}


def _as_records(columns: list[str], rows: list[tuple[Any, ...]]) -> list[dict[str, object]]:
    return [dict(zip(columns, row, strict=True)) for row in rows]


def _as_series(columns: list[str], rows: list[tuple[Any, ...]]) -> list[dict[str, object]]:
    """A record for each value of the first column, with the others as lists. See records.js."""
    series = []
    for key, own in groupby(rows, itemgetter(0)):
        _, *lists = zip(*own, strict=True)
        packed = {name: _packed(name, v) for name, v in zip(columns[1:], lists, strict=True)}
        series.append({"id": key} | packed)
    return series


def _packed(column: str, values: tuple[Any, ...]) -> object:
    if column == "month":
        return [12 * month.year + month.month - 1 for month in values]
    if column.endswith("provenance"):
        return "".join((provenance or "-")[0] for provenance in values)
    return values


def _scenario_inputs(connection: DuckDBPyConnection, system: System) -> object:
    try:
        ground = Ground.of_warehouse(lambda sql: connection.sql(sql).fetchall(), system)
        baseline, _ = baseline_for(Scenario("", [], {}), *ground)
    except CannotProject:
        return None
    return {
        "stocks": baseline.subgroups[0].stocks.tolist(),
        "stages": [stages.tolist() for stages in baseline.stages],
        "death_rate": DEATH_RATE,
        "sources": {name: rate.source for name, rate in baseline.rates.by_name.items()},
    } | {name: baseline.rates.draws(name)[0] for name in RATE_NAMES}
