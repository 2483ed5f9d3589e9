"""What can be simulated of Windows: its locks, its code page, its file names and its signals."""

import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from prisonpop_etl.commands.stopping import signals_as_interrupts
from prisonpop_etl.storage import disk
from tests.operation.test_analysts import MONTHS, Analyst
from tests.operation.ui import free_port
from tests.stages.files import zipped
from tests.support import build, monthly_csv, query

FORBIDDEN = re.compile(r'(?i)[\x00-\x1f<>:"|?*\\]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)')
ROOM_FOR_THE_FOLDER = 260 - 100  # Windows' longest path, less a user's own folders


@pytest.fixture
def held(monkeypatch):
    """Paths that cannot be replaced, each for so many tries."""
    tries = {}

    def replace(self, target, replace=Path.replace):
        if tries.get(target, 0) > 0:
            tries[target] -= 1
            raise PermissionError(13, "Access is denied", str(self))
        return replace(self, target)

    monkeypatch.setattr(Path, "replace", replace)
    monkeypatch.setattr(disk.time, "sleep", lambda _: None)
    return tries


@pytest.mark.slow
@pytest.mark.usefixtures("_lean_refresh")
def test_a_refused_swap_loses_nothing_and_says_what_to_close(folder, published, prisonpop, held):
    published(4)
    analyst = Analyst(folder)
    analyst.ask("CREATE TABLE notes AS SELECT 7 AS n")
    analyst.leave(crash=True)  # so that the table is only in the log
    (folder.inbox / "a.csv").write_text(monthly_csv(5))
    held[folder.database] = 100
    refresh = "refresh", "--offline", "--warehouse", folder.root
    status, _, messages = prisonpop(*refresh)
    assert status == 1
    assert re.search(r"prisonpop\.duckdb: .*DBeaver", messages.splitlines()[-1])
    assert query(folder, f"FROM notes, ({MONTHS})") == [(7, 4)]
    held[folder.database] = 1  # as a virus scanner holds it
    assert prisonpop(*refresh)[0] == 0
    assert query(folder, f"FROM notes, ({MONTHS})") == [(7, 5)]


def test_redirected_csv_is_utf_8_whatever_the_code_page(tmp_path):
    (path := tmp_path / "año ≥ 2020.csv").write_text(monthly_csv(1))
    command = [sys.executable, "-m", "prisonpop_etl", "inspect", "--csv", path]
    code_page = os.environ | {"PYTHONIOENCODING": "cp1252"}
    output = subprocess.run(command, capture_output=True, check=True, env=code_page).stdout
    assert path.name.encode() in output


def test_no_file_that_it_writes_has_a_name_that_windows_forbids(folder, demo):
    (folder.inbox / "a.zip").write_bytes(zipped({"aux/10:30 ¿final?.csv": monthly_csv(4).encode()}))
    build(folder)
    assert query(folder, MONTHS) == [(4,)]
    paths = [
        path.relative_to(root) for root in (folder.root, demo.root) for path in root.rglob("*")
    ]
    assert [p for p in paths if FORBIDDEN.search(p.name) or len(str(p)) > ROOM_FOR_THE_FOLDER] == []


def test_ctrl_break_stops_a_command_as_ctrl_c_does(monkeypatch):
    monkeypatch.delattr(signal, "SIGHUP")
    monkeypatch.setattr(signal, "SIGBREAK", signal.SIGUSR1, raising=False)
    with pytest.raises(KeyboardInterrupt), signals_as_interrupts():
        signal.raise_signal(signal.SIGBREAK)


def test_the_ui_waits_for_its_server_and_does_not_become_it(folder, prisonpop, monkeypatch):
    """On Windows `os.execv` returns to the prompt, and leaves a server that Ctrl-C cannot reach."""
    started = []

    def failing_server(command, popen=subprocess.Popen, **options):
        started.append(command)
        return popen([sys.executable, "-c", "raise SystemExit(3)"], **options)

    monkeypatch.setattr(os, "environ", os.environ.copy())
    monkeypatch.delattr(os, "execv")
    monkeypatch.setattr("prisonpop_etl.commands.ui.dagster_home", lambda folder: folder.root)
    monkeypatch.setattr(subprocess, "Popen", failing_server)
    assert prisonpop("ui", "--port", free_port(), "--warehouse", folder.root)[0] == 3
    assert "--log-level=warning" in started[0]
