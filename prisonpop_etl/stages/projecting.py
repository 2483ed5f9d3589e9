"""Runs the projection methods, the backtest and the scenarios on the staged history."""

import pickle
from collections.abc import Collection, Sequence
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from typing import cast

import duckdb

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.texts import edited, say, storable, text_of
from prisonpop_etl.projections.backtest import forecasts_from, origins_of
from prisonpop_etl.projections.inputs import CannotProject, History
from prisonpop_etl.projections.methods import METHODS, run_method
from prisonpop_etl.projections.results import Row
from prisonpop_etl.stages.model_inputs import load_history
from prisonpop_etl.stages.past_projections import load_current_origin
from prisonpop_etl.stages.scenario_runs import Ground, run_file
from prisonpop_etl.stages.workspace import Workspace
from prisonpop_etl.storage.disk import digest_of, write_atomically
from prisonpop_etl.storage.input_versions import code_version
from prisonpop_etl.warehouse.building import Computed
from prisonpop_etl.warehouse.published import open_published
from prisonpop_etl.warehouse.staging import Rows


def project(workspace: Workspace, name: str, reads: Collection[str]) -> Computed:
    """`name` is a module of `projections`."""
    try:
        history = load_history(workspace.staging.query, reads, workspace.system)
        projection = run_method(name, history, workspace.settings.horizon)
    except CannotProject as cause:
        if name in METHODS:
            finding = Finding(
                Code.NO_PROJECTION,
                say("There is no {name} projection: {cause}.", name=name, cause=cause),
            )
        else:
            finding = Finding(
                Code.PROJECTION_LIMITED,
                say("The tables of {name} are empty: {cause}.", name=name, cause=cause),
            )
        return Computed(findings=[finding])
    tables = {
        name: [{"method": name} | row for row in projection.rows(history)]
    } | projection.details
    rows = {
        f"projections.{table}": [{"origin": history.origin} | row for row in found]
        for table, found in tables.items()
    }
    return Computed(rows, projection.findings)


def keep_earlier(workspace: Workspace, name: str, tables: Sequence[str], cause: str) -> Computed:
    """In place of a projection that failed: what was last published, with its own origin."""
    rows: dict[str, Rows] = {}
    with suppress(UserError), open_published(workspace.folder, warn=False) as published:
        for table in tables:
            with suppress(duckdb.Error):  # a table that this release added
                found = published.table(table)
                rows[table] = [dict(zip(found.columns, r, strict=True)) for r in found.fetchall()]
    if name in METHODS:  # its SQL file brings in the earlier origins
        rows[f"projections.{name}"] = load_current_origin(workspace, name)
    what = say(
        "The {name} step failed ({cause}). Any earlier results stay, with their own origin.",
        name=name,
        cause=cause,
    )
    return Computed(rows, [Finding(Code.PROJECTION_FAILED, what)], failure=cause)


def run_backtest(workspace: Workspace, reads: Collection[str]) -> Computed:
    """A new month changes nothing before it, so each origin's forecasts are kept on disk."""
    try:
        history = load_history(workspace.staging.query, reads, workspace.system)
    except CannotProject as cause:
        return _no_backtest(text_of(cause))
    folder = workspace.folder.work / "backtests"
    known = {folder / _digest(past): past for past in map(history.until, origins_of(history))}
    for outdated in set(folder.glob("*")) - known.keys():
        outdated.unlink()
    rows = [row for path, past in known.items() for row in _cached_forecasts(path, past)]
    if not rows:
        return _no_backtest(say("it needs four years of history"))
    return Computed({"projections.backtest": rows})


def run_scenarios(workspace: Workspace) -> Computed:
    """A faulty file is set aside, and the others go on."""
    rows: list[Row] = []
    findings = []
    ground = cache(lambda: Ground.of_warehouse(workspace.staging.query, workspace.system))
    for path in sorted(workspace.folder.scenarios.glob("*.toml")):
        try:
            rows += map(_with_spanish, run_file(path, ground()))
        except (UserError, CannotProject) as error:
            what = edited(text_of(error), partial(_without_path, path))
            findings.append(Finding(Code.SCENARIO_REFUSED, what, file_name=path.name))
    return Computed({"projections.scenarios": rows}, findings)


def _without_path(path: Path, message: str) -> str:
    return message.removeprefix(f"{path}: ").removesuffix(".") + "."


def _with_spanish(row: Row) -> Row:
    english, spanish = storable(cast(str, row["assumptions"]))
    return row | {"assumptions": english, "assumptions_es": spanish}


def _no_backtest(cause: str) -> Computed:
    return Computed(
        findings=[
            Finding(Code.PROJECTION_LIMITED, say("There is no backtest: {cause}.", cause=cause))
        ]
    )


def _cached_forecasts(path: Path, past: History) -> list[Row]:
    try:
        rows: list[Row] = pickle.loads(path.read_bytes())
    except Exception:  # absent, or damaged in any of the ways that a pickle can be
        rows = forecasts_from(past)
        write_atomically(path, pickle.dumps(rows))
    return rows


def _digest(history: History) -> str:
    counts = {group: values.tobytes() for group, values in history.counts.items()}
    return digest_of(
        code_version(), history.origin, counts, history.ages, history.residents, history.events
    )
