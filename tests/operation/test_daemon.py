"""A real Dagster daemon, started by `prisonpop ui`, fires the schedule and the sensor."""

from datetime import datetime
from zoneinfo import ZoneInfo

import dagster as dg
import pytest

from prisonpop_etl.defs.automation import schedules
from prisonpop_etl.storage.run_locks import marked_runs
from tests.operation.ui import ui_killed_at_the_end, wait_for
from tests.support import monthly_csv, query

pytestmark = pytest.mark.slow


def test_after_a_killed_run_the_schedule_and_the_sensor_each_run_a_refresh(folder, webhook):
    def launchers():
        with dg.DagsterInstance.from_config(str(folder.dagster_home)) as instance:
            runs = instance.get_runs(dg.RunsFilter(statuses=[dg.DagsterRunStatus.SUCCESS]))
        return {name for run in runs for name in run.tags.values()}

    (folder.inbox / "a.csv").write_text(monthly_csv(4))
    with ui_killed_at_the_end(folder):
        wait_for(lambda: marked_runs(folder), pause=0.1)
    folder.settings.write_text(folder.settings.read_text() + "\nschedule = '* * * * *'")
    (folder.inbox / "a.csv").write_text(monthly_csv(5))
    with ui_killed_at_the_end(folder, with_its_children=False):
        wait_for(lambda: launchers() >= {"monthly_refresh", "inbox_changed"}, pause=3)
    assert query(folder, "SELECT count(*) FROM core.population") == [(5,)]
    assert ["was killed" in call["text"] for call in webhook if call["outcome"] == "failed"] == [
        True
    ]


@pytest.mark.parametrize(
    ("day", "retries"), [("2015-05-20", False), ("2015-06-05", False), ("2015-06-11", True)]
)
def test_the_retry_runs_only_while_a_report_is_late(folder, published, day, retries):
    published(4)
    monthly, retry = schedules(folder)
    at = datetime.fromisoformat(day).replace(hour=15, tzinfo=ZoneInfo(monthly.execution_timezone))
    result = retry(dg.build_schedule_context(scheduled_execution_time=at))
    assert isinstance(result, dg.RunRequest) == retries
