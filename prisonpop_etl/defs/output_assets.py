"""The end of the graph: every step's findings, and the published warehouse."""

from collections.abc import Iterator

import dagster as dg

from prisonpop_etl.defs import history_assets, input_assets, projection_assets
from prisonpop_etl.defs.decorators import tables_asset
from prisonpop_etl.domain.findings import first_few
from prisonpop_etl.domain.questions import about_open
from prisonpop_etl.stages.publication import publish_staged
from prisonpop_etl.stages.workspace import Workspace
from prisonpop_etl.warehouse.building import Computed


def _last_tables() -> list[str]:
    """Whatever comes after these comes after every other asset."""
    earlier = dg.load_assets_from_modules([input_assets, history_assets, projection_assets])
    specs = [
        spec for found in earlier if isinstance(found, dg.AssetsDefinition) for spec in found.specs
    ]
    read = {dep.asset_key for spec in specs for dep in spec.deps}
    return [".".join(spec.key.path) for spec in specs if spec.key not in read]


@tables_asset("quality.findings", deps=_last_tables(), always=True)
def findings(_: Workspace) -> Computed:
    """Gathers what each step noted in the ledger."""
    return Computed()


@dg.asset(
    group_name="published",
    kinds={"duckdb"},
    deps=[findings],
    check_specs=[
        dg.AssetCheckSpec(name, asset="published_warehouse", description=description)
        for name, description in {
            "freshness": "The newest month is not overdue.",
            "nothing_set_aside": "No file, table or figure is set aside, at any stage.",
            "no_open_questions": "Nothing waits for a person's answer.",
        }.items()
    ],
)
def published_warehouse(
    context: dg.AssetExecutionContext, warehouse: dg.ResourceParam[Workspace]
) -> Iterator[dg.MaterializeResult[None]]:
    """The DuckDB file that analysts query, swapped in whole, and the report on it.

    It refuses if any table is stale, or fails a blocking check.
    """
    folder = warehouse.folder
    published = publish_staged(warehouse, context.run.run_id)
    [(simulated,)] = warehouse.staging.query("SELECT simulated FROM quality.warehouse")
    [(questions,)] = warehouse.staging.query("SELECT count(*) FROM quality.questions")
    problems = {
        "freshness": published.overdue,
        "nothing_set_aside": first_few(published.set_aside),
        "no_open_questions": about_open(questions) if questions else None,
    }
    yield dg.MaterializeResult(
        data_version=dg.DataVersion(published.version),
        metadata={
            "changed": not published.was_current,
            "changes": " ".join(published.changes),
            "simulated": simulated,
            "open_questions": questions,
            "path": dg.MetadataValue.path(folder.database),
            "report": dg.MetadataValue.path(folder.report),
            "data_docs": dg.MetadataValue.path(folder.data_docs / "index.html"),
        },
        check_results=[
            dg.AssetCheckResult(
                check_name=name,
                passed=not problem,
                severity=dg.AssetCheckSeverity.WARN,
                metadata={"problem": problem} if problem else None,
            )
            for name, problem in problems.items()
        ],
    )
