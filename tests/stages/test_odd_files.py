"""No one file can stop a refresh, at any stage."""

import os
import signal
import time
from zipfile import ZipInfo

import pytest

from prisonpop_etl.harmonize import history as harmonizing
from prisonpop_etl.stages import readings, workers
from tests.stages.files import report, totals, zipped

GOOD = totals(m01=100_100, m02=100_200)
HISTORY = {"2024-01": 100_100, "2024-02": 100_200}


def square_or_die(job):
    if job == "crash":
        os.kill(os.getpid(), signal.SIGKILL)
    if job == "hang":
        time.sleep(60)
    return job * job


@pytest.mark.slow
def test_a_job_that_crashes_or_hangs_costs_only_its_own_result(monkeypatch):
    monkeypatch.setattr(workers, "LONGEST_JOB_SECONDS", 1)
    assert list(workers.map_in_workers(square_or_die, [1, "crash", 2, "hang", 3])) == [
        1,
        None,
        4,
        None,
        9,
    ]


def test_a_file_that_crashes_its_reader_is_set_aside_and_tried_again_next_time(
    history, monkeypatch
):
    history.put("good.csv", GOOD).refresh()
    with monkeypatch.context() as patch:
        patch.setattr(readings, "map_in_workers", lambda task, jobs: [None] * len(jobs))
        assert history.put("odd.csv", totals(m03=100_300)).refresh() == HISTORY
    assert history.codes == {"file_unusable"}
    assert len(history.refresh()) == 3


@pytest.mark.parametrize("damage", [{"labels": "\ud835"}, {"value": 10**30}, {"location": None}])
def test_rows_that_the_database_refuses_set_only_their_file_aside(history, monkeypatch, damage):
    def read_badly(content, name, *rest, read=readings.read_file):
        reading = read(content, name, *rest)
        if name.startswith("odd"):
            reading.observations[0] = reading.observations[0]._replace(**damage)
        return reading

    monkeypatch.setattr(readings, "read_file", read_badly)
    history.put("odd1.csv", totals(m03=100_300)).put("odd2.csv", totals(m04=100_400))
    assert history.put("good.csv", GOOD).refresh() == HISTORY
    assert [status for _, status in sorted(history.statuses)] == ["read", "refused", "refused"]


def test_a_file_that_makes_harmonizing_raise_is_found_among_the_others(history, monkeypatch):
    def fussy(figures, fill=harmonizing.fill_gaps):
        assert not any(key.region for key in figures)
        return fill(figures)

    monkeypatch.setattr(harmonizing, "fill_gaps", fussy)
    history.put("a.csv", GOOD).put("m.xlsx", report("Marzo de 2024", 15_700))
    assert history.put("z.csv", totals(m04=100_400)).refresh() == HISTORY | {"2024-04": 100_400}
    culprits = "SELECT file_name FROM ledger.findings WHERE code = 'file_unusable'"
    assert history.staging.query(culprits) == [("m.xlsx",)]


def test_a_fault_that_is_no_files_is_not_blamed_on_one(history, monkeypatch):
    monkeypatch.setattr(harmonizing, "fill_gaps", None)
    with pytest.raises(TypeError):
        history.put("a.csv", GOOD).refresh()


def test_a_damaged_member_leaves_the_rest_of_its_zip(history):
    packed = zipped({"good.csv": GOOD, "bad.csv": b"0123456789"}).replace(
        b"0123456789", b"9876543210"
    )
    assert history.put("a.zip", packed).refresh() == HISTORY
    assert ("bad.csv", "refused") in history.statuses


def test_a_member_with_no_name_stops_nothing(history):
    assert history.put("a.zip", zipped({ZipInfo(""): b"x", "good.csv": GOOD})).refresh() == HISTORY


def test_a_damaged_cache_is_read_again(history):
    history.put("good.csv", GOOD).refresh()
    [cached] = history.folder.work.glob("readings/*/*.pickle")
    cached.write_bytes(b"\x80\x04 no pickle")
    assert history.refresh() == HISTORY


def test_a_doubtful_table_is_published_while_another_file_has_its_total(history):
    history.put("odd.xlsx", report("Marzo de 2024", 10_000, "Nota: solo zutanos.")).refresh()
    assert history.statuses == [("odd.xlsx", "refused")]
    assert history.put("total.csv", totals(m03=66_000)).refresh() == {"2024-03": 66_000}
    assert history.staging.query(
        "SELECT DISTINCT evidence FROM raw.observations WHERE region > ''"
    ) == [("its figures agree with total.csv",)]
