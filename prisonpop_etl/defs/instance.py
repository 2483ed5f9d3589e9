"""Where Dagster keeps its own run history."""

import os
from pathlib import Path

from prisonpop_etl.bundled import bundled
from prisonpop_etl.disk import write_atomically
from prisonpop_etl.folder import WarehouseFolder

AUTOMATION_VARIABLE = "PRISONPOP_AUTOMATE"  # if set, the schedules and the sensor start switched on


def dagster_home(folder: WarehouseFolder) -> Path:
    """DAGSTER_HOME if the user set it; or else the warehouse's own, shared by UI and commands."""
    os.environ["DAGSTER_DISABLE_TELEMETRY"] = "1"
    if chosen := os.environ.get("DAGSTER_HOME"):
        return Path(chosen)
    folder.create()
    settings = folder.dagster_home / "dagster.yaml"
    if not settings.exists():
        write_atomically(settings, (bundled("dagster_home") / "dagster.yaml").read_bytes())
    return folder.dagster_home
