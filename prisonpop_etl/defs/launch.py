"""Runs the refresh job in this process, for the command line."""

from typing import Any

import dagster as dg

from prisonpop_etl.definitions import defs
from prisonpop_etl.defs.instance import dagster_home
from prisonpop_etl.defs.quick_sqlite import fewer_disk_flushes
from prisonpop_etl.defs.run_health import SELF_RECORDING, settle_ended_runs
from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.texts import Text, say
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.refusals import explained


def launch_refresh(folder: WarehouseFolder, sources: dict[str, Any], run_id: str) -> None:
    """`sources` is the configuration of the archive asset. The caller records any failure."""
    run_config = {
        "ops": {"archive": {"config": sources}},
        "resources": {"warehouse": {"config": {"folder": str(folder.root)}}},
        "loggers": {"console": {"config": {"log_level": "CRITICAL"}}},
    }
    home = dagster_home(folder)
    with fewer_disk_flushes(), dg.DagsterInstance.from_config(str(home)) as instance:
        try:
            settle_ended_runs(instance, folder)
            job = defs.resolve_job_def("refresh")
            job.execute_in_process(
                run_config, instance=instance, run_id=run_id, tags={SELF_RECORDING: "yes"}
            )
        except Exception as error:
            raise UserError(_explain(error)) from error


def _explain(error: BaseException) -> Text:
    """One message for a failure, however many layers Dagster has wrapped it in."""
    cause: BaseException = error
    while isinstance(cause, dg.DagsterError) and cause.__cause__:
        cause = cause.__cause__
    if isinstance(cause, UserError | OSError):
        return explained(cause)
    return say(
        "The refresh failed, and the published warehouse is as it was. {kind}: "
        "{cause}\nThe run's log is under Runs in `prisonpop ui`.",
        kind=type(cause).__name__,
        cause=cause,
    )
