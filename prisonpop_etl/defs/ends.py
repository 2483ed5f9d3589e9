"""The two ends of the graph: the archive, and the published warehouse."""

from pathlib import Path

import dagster as dg
from pydantic import Field

from prisonpop_etl.defs.tables import asset_key
from prisonpop_etl.pipeline.build import Build
from prisonpop_etl.pipeline.collecting import collect
from prisonpop_etl.pipeline.plan import last_tables, plan


class SourcesConfig(dg.Config):
    inboxes: list[str] = Field(default=[], description="Folders to read besides the inbox.")


@dg.asset(group_name="sources", kinds={"python"})
def archive(
    config: SourcesConfig, warehouse: dg.ResourceParam[Build]
) -> dg.MaterializeResult[None]:
    """Every input file, stored unchanged under its checksum with its name, address and date."""
    counts = collect(warehouse.context.folder, [Path(inbox) for inbox in config.inboxes])
    return dg.MaterializeResult(metadata=counts)


@dg.asset(
    group_name="published", kinds={"duckdb"}, deps=[asset_key(t) for t in last_tables(plan())]
)
def published_warehouse(warehouse: dg.ResourceParam[Build]) -> dg.MaterializeResult[None]:
    """The DuckDB file that analysts query, swapped in whole once every blocking check passes."""
    folder = warehouse.context.folder
    return dg.MaterializeResult(
        metadata={
            "changed": warehouse.publish(),
            "path": dg.MetadataValue.path(folder.database),
            "data_docs": dg.MetadataValue.path(folder.data_docs / "index.html"),
        }
    )
