"""kill -9, a full disk, a damaged archive, and two refreshes at once."""

import resource
import signal
import subprocess
import sys

import pytest

from tests.operation.killing import kill_refreshes
from tests.support import build, monthly_csv, query

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("_lean_refresh")]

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
def due(folder, published):
    """A warehouse of eight months, with a ninth in its inbox."""
    published(8)
    (folder.inbox / "b.csv").write_text(monthly_csv(9))
    return folder


def test_kills_at_random_moments_lose_nothing(tmp_path):
    assert kill_refreshes(tmp_path, kills=4, seed=4) == []


@pytest.mark.parametrize("stop", [signal.SIGHUP, signal.SIGKILL])
def test_the_webhook_hears_once_of_a_command_that_was_stopped(due, webhook, prisonpop, stop):
    with subprocess.Popen(refresh_command(due), stderr=subprocess.PIPE, text=True) as run:
        next(line for line in run.stderr if "Harmonizing" in line)
        run.send_signal(stop)
        assert "Traceback" not in run.stderr.read()
    assert len(webhook) == (stop != signal.SIGKILL)
    assert prisonpop("refresh", "--warehouse", due.root)[0] == 0
    assert [call["outcome"] for call in webhook].count("failed") == 1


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
