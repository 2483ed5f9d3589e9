"""Writes the report: one page with its data, styles and charting library inside."""

import json
from importlib.resources import files
from pathlib import Path
from string import Template

import yaml
from duckdb import DuckDBPyConnection

from prisonpop_etl.domain.policies import Scenario
from prisonpop_etl.projections.flows import DEATH_RATE
from prisonpop_etl.projections.inputs import CannotProject
from prisonpop_etl.projections.scenarios.baseline import baseline_for
from prisonpop_etl.projections.scenarios.chosen_rates import DEFAULTS
from prisonpop_etl.stages.scenario_runs import Ground
from prisonpop_etl.storage.disk import write_atomically
from prisonpop_etl.warehouse.published import open_questions

_HERE = Path(__file__).parent
_SCRIPTS = ("flows.js", "widgets.js", "charts.js", "scenario.js", "sections.js")


def write_report(connection: DuckDBPyConnection, path: Path) -> None:
    data = {"scenario": _scenario_inputs(connection), "questions": open_questions(connection)}
    for name, sql in yaml.safe_load(_text("queries.yml")).items():
        result = connection.sql(sql)
        data[name] = [dict(zip(result.columns, row, strict=True)) for row in result.fetchall()]
    page = Template(_text("page/report.html")).substitute(
        style=_text("page/report.css"),
        plotly=(files("plotly") / "package_data/plotly.min.js").read_text("utf-8"),
        data=_embedded(data),
        texts=_embedded(yaml.load(_text("page/texts.yml"), Loader=yaml.BaseLoader)),
        scripts="\n".join(_text(f"page/{name}") for name in _SCRIPTS),
    )
    write_atomically(path, page.encode())


def _scenario_inputs(connection: DuckDBPyConnection) -> object:
    try:
        ground = Ground.of_warehouse(lambda sql: connection.sql(sql).fetchall())
    except CannotProject:
        return None
    baseline, _ = baseline_for(Scenario("", [], {}), *ground)
    return {
        "stocks": baseline.subgroups[0].stocks.tolist(),
        "stages": [stages.tolist() for stages in baseline.stages],
        "death_rate": DEATH_RATE,
        "sources": {name: rate.source for name, rate in baseline.rates.by_name.items()},
    } | {name: baseline.rates.draws(name)[0] for name in DEFAULTS}


def _text(name: str) -> str:
    return (_HERE / name).read_text(encoding="utf-8")


def _embedded(value: object) -> str:
    """JSON that no text inside it can close the script element of."""
    return json.dumps(value, default=str, separators=(",", ":")).replace("<", "\\u003c")
