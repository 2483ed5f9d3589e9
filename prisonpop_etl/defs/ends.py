"""The two ends of the graph: the archive, and the published warehouse."""

from collections.abc import Iterator
from pathlib import Path

import dagster as dg
from pydantic import Field

from prisonpop_etl.defs.months import report_new_months
from prisonpop_etl.defs.tables import asset_key
from prisonpop_etl.pipeline.build import Build
from prisonpop_etl.pipeline.collecting import addresses_to_contact, collect
from prisonpop_etl.pipeline.plan import last_tables, plan


class SourcesConfig(dg.Config):
    inboxes: list[str] = Field(default=[], description="Folders to read besides the inbox.")
    offline: bool = Field(default=False, description="Contact no source.")
    sources: list[str] = Field(default=[], description="Contact only these, each as NAME=URL.")


@dg.asset(
    group_name="sources",
    kinds={"python"},
    check_specs=[
        dg.AssetCheckSpec(
            "sources_answered", asset="archive", description="Every source gave its files."
        )
    ],
)
def archive(
    config: SourcesConfig, warehouse: dg.ResourceParam[Build]
) -> Iterator[dg.MaterializeResult[None]]:
    """Every input file, stored unchanged under its checksum with its name, address and date."""
    folder, settings = warehouse.context.folder, warehouse.context.settings
    with warehouse.reporting_failure():
        addresses = {} if config.offline else addresses_to_contact(folder, settings, config.sources)
        collected = collect(folder, [Path(inbox) for inbox in config.inboxes], addresses)
    yield dg.MaterializeResult(
        metadata={"files": collected.files, "new_files": collected.new_files},
        check_results=[_check("sources_answered", " ".join(collected.failures))],
    )


@dg.asset(
    group_name="published",
    kinds={"duckdb"},
    deps=[asset_key(table) for table in last_tables(plan())],
    check_specs=[
        dg.AssetCheckSpec(
            "freshness", asset="published_warehouse", description="The newest month is not overdue."
        )
    ],
)
def published_warehouse(
    context: dg.AssetExecutionContext, warehouse: dg.ResourceParam[Build]
) -> Iterator[dg.MaterializeResult[None]]:
    """The DuckDB file that analysts query, swapped in whole once every blocking check passes."""
    folder = warehouse.context.folder
    with warehouse.reporting_failure():
        changed = warehouse.publish()
    report_new_months(context.instance, warehouse)
    [(simulated,)] = warehouse.context.staging.query("SELECT simulated FROM quality.warehouse")
    yield dg.MaterializeResult(
        metadata={
            "changed": changed,
            "changes": " ".join(warehouse.changes),
            "simulated": simulated,
            "path": dg.MetadataValue.path(folder.database),
            "report": dg.MetadataValue.path(folder.report),
            "data_docs": dg.MetadataValue.path(folder.data_docs / "index.html"),
        },
        check_results=[_check("freshness", warehouse.overdue())],
    )


def _check(name: str, problem: str | None) -> dg.AssetCheckResult:
    return dg.AssetCheckResult(check_name=name, passed=not problem, description=problem or None)
