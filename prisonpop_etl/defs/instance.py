"""Where Dagster keeps its own run history."""

import os
import shutil
from importlib.util import find_spec
from pathlib import Path

from filelock import FileLock

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.texts import say
from prisonpop_etl.storage.bundled import bundled
from prisonpop_etl.storage.disk import write_atomically
from prisonpop_etl.storage.folder import WarehouseFolder

AUTOMATION_VARIABLE = "PRISONPOP_AUTOMATE"  # if set, the schedules and the sensor start switched on
POSTGRES_VARIABLE = "PRISONPOP_POSTGRES_URL"
_SETTINGS = "dagster.yaml"


def dagster_home(folder: WarehouseFolder) -> Path:
    """DAGSTER_HOME if the user set it; or else the warehouse's own, shared by UI and commands."""
    os.environ["DAGSTER_DISABLE_TELEMETRY"] = "1"
    if chosen := os.environ.get("DAGSTER_HOME"):
        return Path(chosen)
    folder.create()
    with FileLock(folder.work / "dagster.lock"):
        if os.environ.get(POSTGRES_VARIABLE):
            return _home_in_postgres(folder)
        if not (settings := folder.dagster_home / _SETTINGS).exists():
            _create(folder)
        if b"nux:" not in (written := settings.read_bytes()):  # as an earlier release left them
            write_atomically(settings, written + b"\nnux:\n  enabled: false\n")
    return folder.dagster_home


def _home_in_postgres(folder: WarehouseFolder) -> Path:
    if not find_spec("dagster_postgres"):
        raise UserError(
            say('{variable} needs `pip install ".[postgres]"`.', variable=POSTGRES_VARIABLE)
        )
    settings = folder.dagster_home.with_name(".dagster-postgres") / _SETTINGS
    if not settings.exists():
        write_atomically(settings, (bundled("dagster_home") / "postgres" / _SETTINGS).read_bytes())
    import dagster as dg
    from dagster_postgres.utils import DagsterPostgresException

    try:  # once, since the web server and the daemon would race to make its tables
        dg.DagsterInstance.from_config(str(settings.parent)).dispose()
    except DagsterPostgresException as error:
        what = say(
            "The database that {variable} names does not answer.", variable=POSTGRES_VARIABLE
        )
        raise UserError(what) from error
    return settings.parent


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
