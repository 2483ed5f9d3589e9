"""A real Dagster daemon, started by `prisonpop ui`, fires the schedule and the sensor."""

import os
import signal
import socket
import subprocess
import sys
import time
from datetime import datetime
from zoneinfo import ZoneInfo

import dagster as dg
import pytest

from prisonpop_etl.defs.automation import schedules
from tests.support import build, monthly_csv, query


def test_the_schedule_and_the_sensor_each_run_a_refresh(folder):
    folder.settings.write_text("offline = true\nschedule = '* * * * *'")
    (folder.inbox / "a.csv").write_text(monthly_csv(4))
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = [
        sys.executable,
        "-m",
        "prisonpop_etl",
        "ui",
        f"--port={port}",
        "--warehouse",
        folder.root,
    ]
    ui = subprocess.Popen(
        command, start_new_session=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    launchers, deadline = set(), time.monotonic() + 200
    try:
        while not launchers >= {"monthly_refresh", "inbox_changed"} and time.monotonic() < deadline:
            time.sleep(3)
            if folder.database.exists():
                with dg.DagsterInstance.from_config(str(folder.dagster_home)) as instance:
                    runs = instance.get_runs(dg.RunsFilter(statuses=[dg.DagsterRunStatus.SUCCESS]))
                launchers = {name for run in runs for name in run.tags.values()}
    finally:
        os.killpg(ui.pid, signal.SIGKILL)
        ui.wait()
    assert launchers >= {"monthly_refresh", "inbox_changed"}
    assert query(folder, "SELECT count(*) FROM core.population") == [(4,)]


@pytest.mark.parametrize(
    ("day", "retries"), [("2015-05-20", False), ("2015-06-05", False), ("2015-06-11", True)]
)
def test_the_retry_runs_only_while_a_report_is_late(folder, day, retries):
    (folder.inbox / "a.csv").write_text(monthly_csv(4))
    build(folder)
    monthly, retry = schedules(folder)
    at = datetime.fromisoformat(day).replace(hour=15, tzinfo=ZoneInfo(monthly.execution_timezone))
    result = retry(dg.build_schedule_context(scheduled_execution_time=at))
    assert isinstance(result, dg.RunRequest) == retries
