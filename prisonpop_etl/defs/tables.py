"""An asset for each table, with its checks, made from the steps of the pipeline."""

from collections.abc import Iterator
from typing import Any

import dagster as dg
from tabulate import tabulate

from prisonpop_etl.pipeline.build import Build, refuse_broken
from prisonpop_etl.pipeline.step import Step
from prisonpop_etl.report.thumbnails import chart_of
from prisonpop_etl.warehouse.results import CheckResult
from prisonpop_etl.warehouse.staging import Staging
from prisonpop_etl.warehouse.tables import Table, tables

_PREVIEW_ROWS = 10


def asset_key(table: str) -> dg.AssetKey:
    return dg.AssetKey(table.split("."))


def table_assets(step: Step, after: list[dg.AssetKey]) -> dg.AssetsDefinition:
    specs = [
        dg.AssetSpec(
            asset_key(name),
            description=tables()[name].description,
            deps=[*map(asset_key, step.inputs), *after],
            group_name=name.partition(".")[0],
            kinds={"duckdb"},
        )
        for name in step.tables
    ]
    checks = [
        dg.AssetCheckSpec(
            check.name,
            asset=asset_key(check.table),
            description=check.description,
            blocking=check.blocks,
        )
        for check in step.checks
    ]

    # can_subset lets the UI materialize any one table; its step still builds them together.
    @dg.multi_asset(name=step.name, specs=specs, check_specs=checks, can_subset=True)
    def assets(
        context: dg.AssetExecutionContext, warehouse: dg.ResourceParam[Build]
    ) -> Iterator[dg.MaterializeResult[None] | dg.AssetCheckResult]:
        with warehouse.reporting_failure():
            checked = warehouse.run(step)
        for name in step.tables:
            if asset_key(name) in context.selected_asset_keys:
                metadata = _metadata(warehouse.context.staging, tables()[name])
                yield dg.MaterializeResult(asset_key=asset_key(name), metadata=metadata)
        selected = context.selected_asset_check_keys
        results = [r for r in checked if dg.AssetCheckKey(asset_key(r.table), r.name) in selected]
        try:
            with warehouse.reporting_failure():
                refuse_broken(checked, warehouse.context.folder)
        finally:
            # Dagster ends the step at a failed blocking check, so those come last.
            yield from map(_check_result, sorted(results, key=lambda r: r.blocks and not r.passed))

    return assets


def _metadata(staging: Staging, table: Table) -> dict[str, Any]:
    columns = staging.columns(table.name)
    [(count,)] = staging.query(f"SELECT count(*) FROM {table.name}")
    latest_first = "ORDER BY month DESC" if "month" in columns else ""
    rows = staging.query(f"FROM {table.name} {latest_first} LIMIT {_PREVIEW_ROWS}")
    cells = [[_markdown_cell(value) for value in row] for row in rows]
    schema = [dg.TableColumn(name, kind, table.describe(name)) for name, kind in columns.items()]
    chart = chart_of(table.name, staging.connection)
    return {
        **({"chart": dg.MetadataValue.md(chart)} if chart else {}),
        "dagster/row_count": count,
        "dagster/column_schema": dg.MetadataValue.table_schema(dg.TableSchema(schema)),
        "preview": dg.MetadataValue.md(
            tabulate(cells, list(columns), "pipe", disable_numparse=True)
        ),
    }


def _markdown_cell(value: object) -> str:
    """Text from files is shown as code, so that it cannot turn into links or images."""
    if isinstance(value, float):
        return f"{value:.7g}"
    text = " ".join(str(value).replace("`", "'").replace("|", "/").split())[:120]
    return "" if value is None else text if text.replace("-", "").isalnum() else f"`{text}`"


def _check_result(result: CheckResult) -> dg.AssetCheckResult:
    rows = {} if result.passed else {"offending_rows": dg.MetadataValue.md(result.offending_rows)}
    return dg.AssetCheckResult(
        asset_key=asset_key(result.table),
        check_name=result.name,
        passed=result.passed,
        severity=dg.AssetCheckSeverity.ERROR if result.blocks else dg.AssetCheckSeverity.WARN,
        metadata={"offending_count": result.offending_count, **rows},
    )
