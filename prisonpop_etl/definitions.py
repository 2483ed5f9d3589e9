"""What Dagster loads: `dagster dev -m prisonpop_etl.definitions`."""

import dagster as dg

from prisonpop_etl.defs import history_assets, input_assets, output_assets, projection_assets
from prisonpop_etl.defs.automation import schedules, sensors
from prisonpop_etl.defs.resources import WarehouseResource
from prisonpop_etl.storage.folder import WarehouseFolder

_folder = WarehouseFolder()

refresh = dg.define_asset_job(
    "refresh",
    # `readings` reads whatever is new, of any month. The partitions are for reading months again.
    dg.AssetSelection.all(include_sources=True) - dg.AssetSelection.assets("monthly_reports"),
    description="From new files to a published warehouse.",
    config={"loggers": {"console": {"config": {"log_level": "WARNING"}}}},  # Dagster's is DEBUG
)

defs = dg.Definitions(
    assets=dg.load_assets_from_modules(
        [input_assets, history_assets, projection_assets, output_assets]
    ),
    jobs=[refresh],
    resources={"warehouse": WarehouseResource(folder=str(_folder.root))},
    schedules=schedules(_folder),
    sensors=sensors(_folder),
    # One process: the steps share a DuckDB file, and libraries that take seconds to import.
    executor=dg.in_process_executor,
)
