"""One step for each projection method."""

from functools import partial

from prisonpop_etl.findings import Finding
from prisonpop_etl.pipeline.step import Context, Output, Step
from prisonpop_etl.projections.methods import METHODS, run_method
from prisonpop_etl.warehouse.tables import tables

_READS = {
    "sarima": ("core.population",),
    "censal_ratio": ("core.population", "core.population_by_age", "core.residents_linked"),
    "state_space": ("core.population", "raw.events"),
}


def _project(method: str, context: Context) -> Output:
    from prisonpop_etl.pipeline.history import load_history
    from prisonpop_etl.projections.inputs import CannotProject

    try:
        history = load_history(context.staging, _READS[method])
        projection = run_method(method, history, context.settings.horizon)
    except CannotProject as cause:
        return Output(findings=[Finding("warning", f"There is no {method} projection: {cause}.")])
    found = {method: [{"method": method} | row for row in projection.rows(history)]}
    output = Output(findings=projection.findings)
    for name, rows in (found | projection.details).items():
        output.rows[f"projections.{name}"] = [{"origin": history.origin} | row for row in rows]
    return output


STEPS = [
    Step(
        method,
        tuple(name for name in tables() if name.startswith(f"projections.{method}")),
        partial(_project, method),
        reads=_READS[method],
        watch=lambda context: context.settings.horizon,
        progress=f"Projecting by {method}",
    )
    for method in METHODS
]
