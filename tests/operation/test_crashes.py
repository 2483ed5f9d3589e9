"""kill -9, a full disk, a damaged archive, and two refreshes at once."""

import random
import resource
import shutil
import subprocess
import sys
import time

import pytest

from prisonpop_etl.folder import WarehouseFolder
from tests.support import ROOT, build, monthly_csv, query

# Forked from a parent that has done the slow imports, so that kills land in the work itself.
KILLER = """
import os, signal, sys, time
import prisonpop_etl.warehouse.validation, prisonpop_etl.projections.sarima
from prisonpop_etl.folder import WarehouseFolder
from tests.support import build
print("ready", flush=True)
for line in sys.stdin:
    delay, root = line.rstrip().split(" ", 1)
    if (child := os.fork()) == 0:
        build(WarehouseFolder(root))
        os._exit(0)
    deadline = time.monotonic() + float(delay)
    while not (done := os.waitpid(child, os.WNOHANG))[0] and time.monotonic() < deadline:
        time.sleep(0.005)
    if not done[0]:
        os.kill(child, signal.SIGKILL)
        done = os.waitpid(child, 0)
    print(os.waitstatus_to_exitcode(done[1]), flush=True)
"""
STATE = (
    "SELECT count(*), max(month) = (SELECT max(origin) FROM projections.national) FROM "
    "core.population"
)


def refresh_command(folder):
    return [
        sys.executable,
        "-m",
        "prisonpop_etl",
        "refresh",
        "--offline",
        "--warehouse",
        folder.root,
    ]


@pytest.fixture
def due(folder):
    """A warehouse of eight months, with a ninth in its inbox."""
    (folder.inbox / "a.csv").write_text(monthly_csv(8))
    build(folder)
    (folder.inbox / "b.csv").write_text(monthly_csv(9))
    return folder


def test_a_kill_at_any_moment_leaves_it_whole_and_the_next_run_finishes(due, tmp_path):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True, "cwd": ROOT}
    with subprocess.Popen([sys.executable, "-c", KILLER], **pipes) as killer:
        killer.stdout.readline()

        def run(folder, delay):
            print(delay, folder.root, file=killer.stdin, flush=True)
            return int(killer.stdout.readline())

        def copy(name):
            return WarehouseFolder(shutil.copytree(due.root, tmp_path / str(name)))

        whole, start = copy("whole"), time.monotonic()
        assert run(whole, 300) == 0
        duration, moments, kills = time.monotonic() - start, random.Random(4), 0
        while kills < 20:
            folder = copy(moments.random())
            kills += run(folder, duration * moments.random() ** 0.7) == -9
            assert query(folder, STATE) in ([(8, True)], [(9, True)])
            assert run(folder, 300) == 0
            assert query(folder, "FROM projections.sarima ORDER BY ALL") == query(
                whole, "FROM projections.sarima ORDER BY ALL"
            )
            shutil.rmtree(folder.root)


def test_a_disk_that_takes_no_more_fails_with_one_message_and_loses_nothing(due):
    def limit_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (600_000, 600_000))

    failed = subprocess.run(
        refresh_command(due), preexec_fn=limit_files, capture_output=True, text=True
    )
    assert (failed.returncode, "Traceback" in failed.stderr) == (1, False)
    assert query(due, STATE) == [(8, True)]
    build(due)
    assert query(due, STATE) == [(9, True)]


def test_two_refreshes_at_once_take_turns(due):
    runs = [subprocess.Popen(refresh_command(due), stderr=subprocess.PIPE, text=True) for _ in "ab"]
    messages = [run.communicate()[1] for run in runs]
    assert [run.returncode for run in runs] == [0, 0], messages
    assert any("Waiting for it to finish" in text for text in messages)
    assert query(due, STATE) == [(9, True)]


def test_a_damaged_archive_file_is_detected_by_its_checksum(due):
    [stored] = (due.archive / "files").iterdir()
    stored.write_bytes(stored.read_bytes().replace(b"2015-01", b"2014-01"))
    (due.inbox / "a.csv").unlink()
    build(due)
    [(message,)] = query(due, "SELECT message FROM raw.files WHERE status = 'refused'")
    assert "no longer matches its checksum" in message
