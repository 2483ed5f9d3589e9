"""Runs that died give up their place, and the webhook hears of each failure once."""

import dagster as dg
import pytest
from filelock import FileLock

from prisonpop_etl.definitions import defs
from prisonpop_etl.defs import run_health
from prisonpop_etl.defs.run_health import settle_ended_runs
from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.run_locks import running
from tests.support import run_config, run_job


@pytest.fixture
def instance():
    return dg.DagsterInstance.ephemeral()


def started(instance, folder):
    """As the release of format 1 left a killed run: started, and with no marker."""
    job, status = defs.resolve_job_def("refresh"), dg.DagsterRunStatus.STARTED
    return instance.create_run_for_job(job, run_config=run_config(folder), status=status)


def test_a_run_with_no_marker_is_dead_once_it_is_silent_and_nobody_has_the_folder(
    instance, folder, webhook, monkeypatch
):
    run = started(instance, folder)
    assert settle_ended_runs(instance, folder) == 0
    monkeypatch.setattr(run_health, "_SECONDS_TO_START", 0)
    with FileLock(folder.lock):
        assert settle_ended_runs(instance, folder) == 0
    assert [settle_ended_runs(instance, folder) for _ in "ab"] == [1, 0]
    assert instance.get_run_by_id(run.run_id).is_failure
    assert [call["outcome"] for call in webhook] == ["failed"]


def test_a_live_run_and_another_warehouses_are_left_alone(instance, folder, tmp_path, monkeypatch):
    monkeypatch.setattr(run_health, "_SECONDS_TO_START", 0)
    started(instance, WarehouseFolder(tmp_path))
    with running(folder, started(instance, folder).run_id):
        assert settle_ended_runs(instance, folder) == 0


def test_a_run_that_fails_or_never_starts_is_heard_of_once(instance, folder, webhook):
    with pytest.raises(UserError):
        run_job(folder, instance=instance)
    [call] = webhook
    assert call["problems"][0].startswith("There is nothing to build from")
    instance.report_run_failed(started(instance, folder))
    for _ in "ab":
        settle_ended_runs(instance, folder)
    assert ["could not start" in call["text"] for call in webhook] == [False, True]
