"""Sees that every run ends: a dead one gives up its place in the queue, and a failure is heard of.

Dagster's own monitoring cannot tell that a run on this machine has died, so it would stay started.
"""

import time
from datetime import UTC, datetime, timedelta

import dagster as dg

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.texts import say
from prisonpop_etl.storage import journal
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.run_locks import forget_run, is_held, marked_runs

_Status = dg.DagsterRunStatus
_IN_PROGRESS = [_Status.STARTING, _Status.STARTED, _Status.CANCELING]
_FAULTS = {dg.DagsterEventType.STEP_FAILURE, dg.DagsterEventType.RESOURCE_INIT_FAILURE}
SELF_RECORDING = "prisonpop/records_its_failure"  # the tag of a run that a command started
_SECONDS_TO_START = 60  # a new run takes its lock within a few
_NEWS_FOR = timedelta(days=7)
_STOPPED = say("The run was stopped, or could not start.")
_DIED = say("The run was killed before it ended. The published warehouse is whole: refresh again.")


def settle_ended_runs(instance: dg.DagsterInstance, folder: WarehouseFolder) -> int:
    """Returns how many dead runs it found."""
    if not folder.work.is_dir():
        return 0
    dead = _fail_dead_runs(instance, folder)
    _announce_unrecorded_failures(instance, folder)
    return dead


def announce_failure(instance: dg.DagsterInstance, run_id: str, folder: WarehouseFolder) -> None:
    """As a run ends, if any of its steps failed."""
    if problems := _faults_of(instance, run_id):
        journal.record(folder, "failed", problems=problems, run_id=run_id)


def _fail_dead_runs(instance: dg.DagsterInstance, folder: WarehouseFolder) -> int:
    marked = marked_runs(folder)
    dead = {run_id for run_id, is_alive in marked.items() if not is_alive}
    for record in instance.get_run_records(dg.RunsFilter(statuses=_IN_PROGRESS)):
        run = record.dagster_run
        if run.run_id in dead or (
            run.run_id not in marked and _is_abandoned(record, instance, folder)
        ):
            instance.report_run_failed(run, _DIED)
            dead.add(run.run_id)
    for run_id in sorted(dead):
        journal.record(folder, "failed", problems=[_DIED], run_id=run_id)
        forget_run(folder, run_id)
    return len(dead)


def _announce_unrecorded_failures(instance: dg.DagsterInstance, folder: WarehouseFolder) -> None:
    entries = journal.entries(folder)
    # Entries of format 1 name no run, and their failures have been heard of.
    since = [
        datetime.fromisoformat(entry.at) + timedelta(minutes=1)
        for entry in entries
        if not entry.run_id
    ]
    failed = dg.RunsFilter(
        statuses=[_Status.FAILURE, _Status.CANCELED],
        updated_after=max([datetime.now(UTC) - _NEWS_FOR, *since]),
    )
    recorded = {entry.run_id for entry in entries}
    for run in instance.get_runs(failed):
        if run.run_id not in recorded and _is_of(run, folder):
            problems = _faults_of(instance, run.run_id) or [_STOPPED]
            journal.record(folder, "failed", problems=problems, run_id=run.run_id)


def _faults_of(instance: dg.DagsterInstance, run_id: str) -> list[str]:
    faults = []
    for entry in instance.all_logs(run_id, of_type=_FAULTS):
        error = getattr(entry.get_dagster_event().event_specific_data, "error", None)
        while error and error.cause and (error.cls_name or "").startswith("Dagster"):
            error = error.cause
        text = error.message.strip() if error else entry.message
        is_worded_for_users = error and error.cls_name == UserError.__name__
        faults.append(text.partition(": ")[2] if is_worded_for_users else text)
    return faults


def _is_abandoned(
    record: dg.RunRecord, instance: dg.DagsterInstance, folder: WarehouseFolder
) -> bool:
    """Of a run with no marker: it died as it started, or is of format 1, which left none."""
    run = record.dagster_run
    if not _is_of(run, folder) or instance.run_launcher.supports_check_run_worker_health:
        return False
    latest = instance.get_records_for_run(run.run_id, limit=1, ascending=False).records
    last_sign = latest[0].timestamp if latest else record.update_timestamp.timestamp()
    return time.time() - last_sign > _SECONDS_TO_START and not is_held(folder.lock)


def _is_of(run: dg.DagsterRun, folder: WarehouseFolder) -> bool:
    """A DAGSTER_HOME of the user's may also hold other projects' and warehouses' runs."""
    resources = run.run_config.get("resources")
    named = resources.get("warehouse", {}).get("config", {}) if isinstance(resources, dict) else {}
    if "folder" in named:  # one that is gone was this one, before it was moved
        return (
            named["folder"] == str(folder.root)
            or not WarehouseFolder(named["folder"]).root.exists()
        )
    return "prisonpop_etl" in str(run.job_code_origin or run.remote_job_origin)
