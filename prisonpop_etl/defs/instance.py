"""Where Dagster keeps its own run history."""

import os
import shutil
from pathlib import Path

from filelock import FileLock

from prisonpop_etl.storage.bundled import bundled
from prisonpop_etl.storage.disk import write_atomically
from prisonpop_etl.storage.folder import WarehouseFolder

AUTOMATION_VARIABLE = "PRISONPOP_AUTOMATE"  # if set, the schedules and the sensor start switched on
_SETTINGS = "dagster.yaml"


def dagster_home(folder: WarehouseFolder) -> Path:
    """DAGSTER_HOME if the user set it; or else the warehouse's own, shared by UI and commands."""
    os.environ["DAGSTER_DISABLE_TELEMETRY"] = "1"
    if chosen := os.environ.get("DAGSTER_HOME"):
        return Path(chosen)
    folder.create()
    with FileLock(folder.work / "dagster.lock"):
        if not (folder.dagster_home / _SETTINGS).exists():
            _create(folder)
    return folder.dagster_home


def _create(folder: WarehouseFolder) -> None:
    """Whole or not at all: Dagster fails on databases that a kill or another run left half-made."""
    import dagster as dg

    draft = folder.work / "dagster-draft"
    shutil.rmtree(draft, ignore_errors=True)
    write_atomically(draft / _SETTINGS, (bundled("dagster_home") / _SETTINGS).read_bytes())
    if folder.dagster_home.exists():  # only its settings are missing
        (draft / _SETTINGS).replace(folder.dagster_home / _SETTINGS)
        return
    dg.DagsterInstance.from_config(str(draft)).dispose()
    draft.replace(folder.dagster_home)
