"""The monthly schedule and its retries, and the sensors."""

import json
import os
import time
from contextlib import suppress
from datetime import date

import dagster as dg

from prisonpop_etl.defs.instance import AUTOMATION_VARIABLE
from prisonpop_etl.defs.run_health import settle_ended_runs
from prisonpop_etl.defs.table_specs import asset_key
from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.freshness import month_due
from prisonpop_etl.stages.adopting import system_or_default
from prisonpop_etl.storage.disk import digest_of
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.input_versions import USER_FILES, version_of_user_file
from prisonpop_etl.storage.settings import Settings, load_settings
from prisonpop_etl.warehouse.published import open_published

_FIRST_RETRY_AFTER_DAYS = 10
_QUIET_SECONDS = 5  # a file still being copied must not be archived half-written


def schedules(folder: WarehouseFolder) -> list[dg.ScheduleDefinition]:
    schedule_status = dg.DefaultScheduleStatus[_initial_status()]
    time_zone = system_or_default(folder).time_zone
    monthly = dg.ScheduleDefinition(
        name="monthly_refresh",
        description="Fetches the new month's report, and republishes.",
        job_name="refresh",
        cron_schedule=_settings(folder).schedule,
        execution_timezone=time_zone,
        default_status=schedule_status,
    )

    @dg.schedule(
        job_name="refresh",
        cron_schedule="0 15 * * *",
        execution_timezone=time_zone,
        default_status=schedule_status,
    )
    def retry_late_report(context: dg.ScheduleEvaluationContext) -> dg.RunRequest | dg.SkipReason:
        """Tries again each day until last month's report has arrived."""
        due = month_due(context.scheduled_execution_time.date(), _FIRST_RETRY_AFTER_DAYS)
        newest = _newest_month(folder)
        if folder.is_demo or (newest and newest >= due):
            return dg.SkipReason(f"No report is awaited for {due:%Y-%m}.")
        return dg.RunRequest()

    return [monthly, retry_late_report]


def sensors(folder: WarehouseFolder) -> list[dg.SensorDefinition]:
    @dg.sensor(
        job_name="refresh",
        minimum_interval_seconds=15,
        default_status=dg.DefaultSensorStatus[_initial_status()],
    )
    def inbox_changed(context: dg.SensorEvaluationContext) -> dg.RunRequest | dg.SkipReason:
        """Refreshes, without contacting any source, when the inbox's files change."""
        files = [
            (path, path.stat()) for path in sorted(folder.inbox.rglob("[!.]*")) if path.is_file()
        ]
        state = digest_of([(str(path), about.st_size, about.st_mtime_ns) for path, about in files])
        if not files or state == context.cursor:
            return dg.SkipReason("Nothing is new in the inbox.")
        if any(abs(time.time() - about.st_ctime) < _QUIET_SECONDS for _, about in files):
            return dg.SkipReason("Files are still arriving.")
        context.update_cursor(state)
        return dg.RunRequest(run_config={"ops": {"archive": {"config": {"offline": True}}}})

    # These two start no run, so they are always on.
    @dg.sensor(minimum_interval_seconds=15, default_status=dg.DefaultSensorStatus.RUNNING)
    def user_files_changed(context: dg.SensorEvaluationContext) -> dg.SensorResult:
        """Observes the files that people write, so that what was built from them shows as stale."""
        settings, before = _settings(folder), json.loads(context.cursor or "{}")
        now = {name: version_of_user_file(folder, settings, name) for name in USER_FILES}
        observations = [
            dg.AssetObservation(asset_key(name), tags={"dagster/data_version": version})
            for name, version in now.items()
            if version != before.get(name)
        ]
        return dg.SensorResult(asset_events=[*observations], cursor=json.dumps(now))

    @dg.sensor(minimum_interval_seconds=15, default_status=dg.DefaultSensorStatus.RUNNING)
    def run_died(context: dg.SensorEvaluationContext) -> dg.SkipReason:
        """Fails killed runs, so that the queue moves, and tells the webhook of failures."""
        return dg.SkipReason(f"{settle_ended_runs(context.instance, folder)} dead runs were found.")

    return [inbox_changed, user_files_changed, run_died]


def _settings(folder: WarehouseFolder) -> Settings:
    with suppress(UserError):  # the run itself reports a fault in them
        return load_settings(folder.settings)
    return Settings()


def _initial_status() -> str:
    return "RUNNING" if os.environ.get(AUTOMATION_VARIABLE) else "STOPPED"


def _newest_month(folder: WarehouseFolder) -> date | None:
    with suppress(UserError), open_published(folder, warn=False) as connection:
        [(newest,)] = connection.sql("SELECT last_month FROM quality.warehouse").fetchall()
        return newest if isinstance(newest, date) else None
    return None
