"""What Dagster loads: `dagster dev -m prisonpop_etl.definitions`."""

import dagster as dg

from prisonpop_etl.defs.automation import inbox_sensor, schedules
from prisonpop_etl.defs.ends import archive, published_warehouse
from prisonpop_etl.defs.months import monthly_reports
from prisonpop_etl.defs.resources import WarehouseResource
from prisonpop_etl.defs.tables import table_assets
from prisonpop_etl.folder import WarehouseFolder
from prisonpop_etl.pipeline.plan import plan
from prisonpop_etl.pipeline.raw import READ_ARCHIVE

_tables = [table_assets(step, [archive.key] if step is READ_ARCHIVE else []) for step in plan()]
_folder = WarehouseFolder()

defs = dg.Definitions(
    assets=[archive, monthly_reports, *_tables, published_warehouse],
    jobs=[
        dg.define_asset_job(
            "refresh",
            dg.AssetSelection.assets(published_warehouse).upstream(),
            description="From new files to a published warehouse.",
        )
    ],
    resources={"warehouse": WarehouseResource(folder=str(_folder.root))},
    schedules=schedules(_folder),
    sensors=[inbox_sensor(_folder)],
    # One process: the steps share a DuckDB file, and libraries that take seconds to import.
    executor=dg.in_process_executor,
)
