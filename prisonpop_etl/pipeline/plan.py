"""Every step, in an order in which each follows the steps that it reads from."""

from functools import cache
from graphlib import TopologicalSorter

from prisonpop_etl.pipeline import core, past_projections, projecting, raw
from prisonpop_etl.pipeline.step import Step
from prisonpop_etl.warehouse.tables import tables

_FINDINGS = "quality.findings"


@cache
def plan() -> list[Step]:
    """A file in `sql/` that no Python step fills is a step by itself."""
    steps = [*raw.STEPS, *core.STEPS, past_projections.STEP, *projecting.STEPS]
    filled = {table for step in steps for table in step.tables} | {_FINDINGS}
    steps += [Step(name.replace(".", "_"), (name,)) for name in tables() if name not in filled]
    steps.append(_findings_step(steps))
    builder = {table: step.name for step in steps for table in step.tables}
    graph = {step.name: [builder[table] for table in step.inputs] for step in steps}
    by_name = {step.name: step for step in steps}
    return [by_name[name] for name in TopologicalSorter(graph).static_order()]


def last_tables(steps: list[Step]) -> list[str]:
    """Whatever comes after these comes after every step."""
    read = {table for step in steps for table in step.inputs}
    return [table for step in steps for table in step.tables if table not in read]


def _findings_step(others: list[Step]) -> Step:
    return Step(
        "findings",
        (_FINDINGS,),
        reads=tuple(last_tables(others)),
        watch=lambda context: context.staging.digest("ledger.findings"),
    )
