"""What Dagster shows of a table: its description, lineage and checks, and then its contents."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import dagster as dg
from tabulate import tabulate

from prisonpop_etl.report.thumbnails import chart_of
from prisonpop_etl.storage.input_versions import code_version
from prisonpop_etl.warehouse.check_results import CheckResult
from prisonpop_etl.warehouse.ledger import StepRecord
from prisonpop_etl.warehouse.sql_files import sql_files, tables_named_in
from prisonpop_etl.warehouse.staging import Staging
from prisonpop_etl.warehouse.suites import checks_of

_PREVIEW_ROWS = 10
_PREVIEW_WIDTH = 120


def asset_key(name: str) -> dg.AssetKey:
    return dg.AssetKey(name.split("."))


def inputs_of(tables: Sequence[str], deps: Iterable[str]) -> list[str]:
    """`deps`, and the tables that these tables' SQL files and checks name."""
    named = [sql_files()[table].reads for table in tables]
    named += [tables_named_in(check.rows) for table in tables for check in checks_of(table)]
    return sorted(set(deps).union(*named) - set(tables))


def table_spec(table: str, inputs: Iterable[str]) -> dg.AssetSpec:
    return dg.AssetSpec(
        asset_key(table),
        description=sql_files()[table].description,
        deps=map(asset_key, inputs),
        group_name=table.partition(".")[0],
        code_version=code_version(),
        kinds={"duckdb"},
    )


def check_specs(tables: Sequence[str], may_block: bool) -> list[dg.AssetCheckSpec]:
    return [
        dg.AssetCheckSpec(
            check.name,
            asset=asset_key(table),
            description=check.description,
            blocking=may_block and check.blocks,
        )
        for table in tables
        for check in checks_of(table)
    ]


def results_of(
    context: dg.AssetExecutionContext, staging: Staging, record: StepRecord
) -> Iterator[dg.MaterializeResult[None] | dg.AssetCheckResult]:
    """Those of the step's tables and checks that the run asked for."""
    for table, version in record.outputs.items():
        if asset_key(table) in context.selected_asset_keys:
            yield dg.MaterializeResult(
                asset_key=asset_key(table),
                data_version=dg.DataVersion(str(version)),
                metadata=_metadata(staging, table),
            )
    # Dagster ends the step at a failed blocking check, so those come last.
    for check in sorted(record.checks, key=lambda check: check.is_blocking):
        if (
            dg.AssetCheckKey(asset_key(check.table), check.name)
            in context.selected_asset_check_keys
        ):
            yield _check_result(check)


def _metadata(staging: Staging, table: str) -> dict[str, Any]:
    columns, described = staging.columns(table), sql_files()[table]
    [(count,)] = staging.query(f"SELECT count(*) FROM {table}")
    latest_first = "ORDER BY month DESC" if "month" in columns else ""
    rows = staging.query(f"FROM {table} {latest_first} LIMIT {_PREVIEW_ROWS}")
    cells = [[_markdown_cell(value) for value in row] for row in rows]
    schema = [
        dg.TableColumn(name, kind, described.describe(name)) for name, kind in columns.items()
    ]
    chart = chart_of(table, staging.connection)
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
    text = " ".join(str(value).replace("`", "'").replace("|", "/").split())[:_PREVIEW_WIDTH]
    return "" if value is None else text if text.replace("-", "").isalnum() else f"`{text}`"


def _check_result(check: CheckResult) -> dg.AssetCheckResult:
    rows = {} if check.passed else {"offending_rows": dg.MetadataValue.md(check.offending_rows)}
    return dg.AssetCheckResult(
        asset_key=asset_key(check.table),
        check_name=check.name,
        passed=check.passed,
        severity=dg.AssetCheckSeverity.ERROR if check.blocks else dg.AssetCheckSeverity.WARN,
        metadata={"offending_count": check.offending_count, **rows},
    )
