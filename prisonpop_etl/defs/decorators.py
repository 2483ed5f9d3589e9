"""`dg.multi_asset` for steps that make tables. The step takes its function's name.

The function gives the rows. The step then runs each table's file in `sql/`, adds the rows, and runs
its checks in `expectations/`. If its inputs are as they were last time, it keeps what it has.
"""

import logging
from collections.abc import Callable, Iterator, Sequence

import dagster as dg

from prisonpop_etl.defs.table_specs import asset_key, check_specs, inputs_of, results_of, table_spec
from prisonpop_etl.domain.texts import joined, say, text_of
from prisonpop_etl.stages.culprits import MACHINE_TROUBLE
from prisonpop_etl.stages.projecting import keep_earlier
from prisonpop_etl.stages.workspace import Workspace
from prisonpop_etl.warehouse.building import Computed
from prisonpop_etl.warehouse.sql_files import sql_files

log = logging.getLogger(__name__)
Compute = Callable[[Workspace], Computed]
_Results = Iterator[dg.MaterializeResult[None] | dg.AssetCheckResult]


def tables_asset(
    *tables: str, deps: Sequence[str] = (), name: str | None = None, always: bool = False
) -> Callable[[Compute], dg.AssetsDefinition]:
    """A failure or a failed blocking check stops all that follows.

    `always` is for a quick step that also reads something other than its inputs.
    """
    inputs = inputs_of(tables, deps)

    def decorate(compute: Compute) -> dg.AssetsDefinition:
        step = name or compute.__name__

        # can_subset lets the UI materialize any one table; its step still builds them together.
        @dg.multi_asset(
            name=step,
            description=compute.__doc__,
            specs=[table_spec(table, inputs) for table in tables],
            check_specs=check_specs(tables, may_block=True),
            can_subset=True,
        )
        def assets(
            context: dg.AssetExecutionContext, warehouse: dg.ResourceParam[Workspace]
        ) -> _Results:
            versions = warehouse.versions_of(inputs)
            record = None if always else warehouse.ledger.reusable(step, versions)
            record = record or warehouse.builder.build(step, tables, versions, compute(warehouse))
            yield from results_of(context, warehouse.staging, record)

        return assets

    return decorate


def sql_asset(table: str, always: bool = False) -> dg.AssetsDefinition:
    """A table that its SQL file makes alone, after the tables that the file names."""
    return tables_asset(table, name=table.replace(".", "_"), always=always)(lambda _: Computed())


def projection_asset(
    *prefixes: str, deps: Sequence[str]
) -> Callable[[Callable[[Workspace, Sequence[str]], Computed]], dg.AssetsDefinition]:
    """For the tables whose names begin so. The function is also given `deps`, to load only those.

    A failure must not hold back the history. So the earlier tables stay, the check `completed`
    fails, and the run goes on.
    """
    tables = [table for table in sql_files() if table.startswith(prefixes)]
    inputs = inputs_of(tables, deps)
    completed = dg.AssetCheckSpec(
        "completed", asset=asset_key(tables[0]), description="The tables are not an earlier run's."
    )

    def decorate(compute: Callable[[Workspace, Sequence[str]], Computed]) -> dg.AssetsDefinition:
        step = compute.__name__

        @dg.multi_asset(
            name=step,
            description=compute.__doc__,
            specs=[table_spec(table, inputs) for table in tables],
            check_specs=[completed, *check_specs(tables, may_block=False)],
            can_subset=True,
        )
        def assets(
            context: dg.AssetExecutionContext, warehouse: dg.ResourceParam[Workspace]
        ) -> _Results:
            versions, builder = warehouse.versions_of(inputs), warehouse.builder
            record = warehouse.ledger.reusable(step, versions)
            failure: str | None = None
            try:
                if not record:
                    log.info(say("Running {step}...", step=step))
                    record = builder.build(step, tables, versions, compute(warehouse, deps))
                failure = record.blocking_check.describe() if record.blocking_check else None
            except MACHINE_TROUBLE:
                raise
            except Exception as error:
                context.log.exception("%s failed.", step)
                failure = joined([type(error).__name__, text_of(error)], ": ")
            if failure or not record:
                earlier = keep_earlier(warehouse, step, tables, failure or "")
                kept = builder.build(step, tables, versions, earlier)
                record = kept._replace(checks=record.checks if record else ())
            yield from results_of(context, warehouse.staging, record)
            if completed.key in context.selected_asset_check_keys:
                yield dg.AssetCheckResult(
                    asset_key=completed.asset_key,
                    check_name=completed.name,
                    passed=not failure,
                    description=failure,
                )

        return assets

    return decorate
