"""One step for each projection method or analysis, one for the backtest and one for scenarios."""

import pickle
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from prisonpop_etl.disk import digest_of, digest_of_files, write_atomically
from prisonpop_etl.errors import UserError
from prisonpop_etl.findings import Finding
from prisonpop_etl.pipeline.step import Context, Output, Step
from prisonpop_etl.projections.methods import METHODS, run_method
from prisonpop_etl.warehouse.tables import tables

if TYPE_CHECKING:
    from prisonpop_etl.projections.inputs import History

_AGES = ("core.population_by_age", "core.population_by_four_ages", "core.residents_linked")


class _Analysis(NamedTuple):
    reads: tuple[str, ...]  # besides core.population
    prefixes: tuple[str, ...] = ()  # of its tables, if not its own name


_ANALYSES = {
    "sarima": _Analysis(()),
    "censal_ratio": _Analysis(_AGES),
    "state_space": _Analysis(("raw.events",)),
    "combined": _Analysis(("core.population_by_region", "core.population_by_establishment")),
    "offence_model": _Analysis(("core.charges_by_offence",)),
    "flow_rates": _Analysis(("core.residents_linked", "core.indicators")),
    "event_effects": _Analysis(("raw.events",)),
    "regional_shares": _Analysis(
        (*_AGES, "core.population_by_region", "core.indicators"), ("regional_", "ratio_correlation")
    ),
}
_BACKTEST_READS = ("core.population", *_AGES, "raw.events")


def _project(name: str, context: Context) -> Output:
    from prisonpop_etl.pipeline.history import load_history
    from prisonpop_etl.projections.inputs import CannotProject

    try:
        history = load_history(context.staging, _ANALYSES[name].reads)
        projection = run_method(name, history, context.settings.horizon)
    except CannotProject as cause:
        if name in METHODS:
            return Output(findings=[Finding("warning", f"There is no {name} projection: {cause}.")])
        return Output(findings=[Finding("info", f"The tables of {name} are empty: {cause}.")])
    found = {name: [{"method": name} | row for row in projection.rows(history)]}
    output = Output(findings=projection.findings)
    for table, rows in (found | projection.details).items():
        output.rows[f"projections.{table}"] = [{"origin": history.origin} | row for row in rows]
    return output


def _backtest(context: Context) -> Output:
    """A new month changes nothing before it, so each origin's forecasts are kept on disk."""
    from prisonpop_etl.pipeline.history import load_history
    from prisonpop_etl.projections.backtest import forecasts_from, origins_of
    from prisonpop_etl.projections.inputs import CannotProject

    try:
        history = load_history(context.staging, _BACKTEST_READS)
    except CannotProject as cause:
        return Output(findings=[Finding("info", f"There is no backtest: {cause}.")])
    folder, version = (
        context.folder.work / "backtests",
        context.staging.query("FROM ledger.version"),
    )
    known = {
        folder / digest_of(version, _contents(past)): past
        for past in map(history.until, origins_of(history))
    }
    for outdated in set(folder.glob("*")) - known.keys():
        outdated.unlink()
    rows = []
    for path, past in known.items():
        if not path.exists():
            write_atomically(path, pickle.dumps(forecasts_from(past)))
        rows += pickle.loads(path.read_bytes())
    findings = (
        [] if rows else [Finding("info", "There is no backtest: it needs four years of history.")]
    )
    return Output({"projections.backtest": rows}, findings)


def _run_scenarios(context: Context) -> Output:
    """A faulty file is set aside, and the others go on."""
    from prisonpop_etl.pipeline.scenario_runs import run_file

    rows, findings = [], []
    for path in sorted(context.folder.scenarios.glob("*.toml")):
        try:
            rows += run_file(path, context.staging.query)
        except UserError as error:
            findings.append(
                Finding("error", str(error).removeprefix(f"{path}: "), file_name=path.name)
            )
    return Output({"projections.scenarios": rows}, findings)


def _contents(history: "History") -> object:
    counts = {group: values.tobytes() for group, values in history.counts.items()}
    return history.origin, counts, history.ages, history.residents, history.events


def _tables_of(name: str) -> tuple[str, ...]:
    prefixes = tuple(f"projections.{prefix}" for prefix in _ANALYSES[name].prefixes or (name,))
    return tuple(table for table in tables() if table.startswith(prefixes))


STEPS = [
    *(
        Step(
            name,
            _tables_of(name),
            partial(_project, name),
            reads=("core.population", *analysis.reads),
            watch=lambda context: context.settings.horizon,
            progress=f"Fitting {name}",
        )
        for name, analysis in _ANALYSES.items()
    ),
    Step("backtest", ("projections.backtest",), _backtest, _BACKTEST_READS, progress="Backtesting"),
    Step(
        "scenarios",
        ("projections.scenarios",),
        _run_scenarios,
        (
            "core.population",
            "core.charges_by_offence",
            "projections.national",
            "projections.combined",
            "projections.flow_rates_draws",
        ),
        watch=lambda context: digest_of_files(context.folder.scenarios),
    ),
]
