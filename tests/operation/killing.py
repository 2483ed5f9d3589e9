"""Kills real refreshes at random moments, and lists whatever that loses."""

import random
import shutil
import signal
import subprocess
import sys
import time

import dagster as dg
import duckdb

from prisonpop_etl.storage import journal
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.warehouse.sql_files import sql_files
from tests.stages.files import zipped
from tests.support import ROOT, monthly_csv, query

# Forked from a parent that has done the slow imports, so that kills land in the work itself.
_KILLER = """
import os, signal, sys, time
import prisonpop_etl.defs.launch, prisonpop_etl.warehouse.validation
import prisonpop_etl.projections.sarima
import dagster._core.storage.event_log, dagster._core.storage.runs, matplotlib.figure
from prisonpop_etl.cli import main
for line in sys.stdin:
    delay, root = line.rstrip().split(" ", 1)
    if (child := os.fork()) == 0:
        os._exit(main(["refresh", "--offline", "--warehouse", root]))
    deadline = time.monotonic() + float(delay)
    while not (done := os.waitpid(child, os.WNOHANG))[0] and time.monotonic() < deadline:
        time.sleep(0.002)
    if not done[0]:
        os.kill(child, signal.SIGKILL)
        done = os.waitpid(child, 0)
    print(os.waitstatus_to_exitcode(done[1]), flush=True)
"""
_KILLS_IN_A_ROW = 4  # on one folder, so that a recovery is itself killed
_NO_LIMIT = 600
_ANALYSTS_WORK = "CREATE TABLE notes AS SELECT 7 AS n; CREATE MACRO twice(n) AS 2 * n"
_OWN_COLUMNS = {"raw.files": "* EXCLUDE (url, retrieved_at)"}  # the rest differ from run to run


def kill_refreshes(scratch, kills, seed):
    """A warehouse with an analyst's work and a past projection takes in a ZIP and a withdrawal."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with subprocess.Popen([sys.executable, "-c", _KILLER], text=True, cwd=ROOT, **pipes) as killer:

        def refresh(folder, delay=_NO_LIMIT):
            print(delay, folder.root, file=killer.stdin, flush=True)
            return int(killer.stdout.readline())

        due = _warehouse_with_work_to_do(scratch / "due", refresh)
        whole, start = (
            WarehouseFolder(shutil.copytree(due.root, scratch / "whole")),
            time.monotonic(),
        )
        assert refresh(whole) == 0
        duration, moments = time.monotonic() - start, random.Random(seed)
        before, after, losses = _contents(due), _contents(whole), []
        while kills:
            folder = WarehouseFolder(shutil.copytree(due.root, scratch / "killed"))
            for _ in range(min(_KILLS_IN_A_ROW, kills)):
                delay = moments.uniform(0, duration)
                if (status := refresh(folder, delay)) != -signal.SIGKILL:
                    losses += [f"a run exited {status}"] * bool(status)
                    break
                kills -= 1
                if _contents(folder) not in (before, after):
                    losses.append(f"a kill at {delay:.2f} s left neither the old nor the new")
            losses += _losses_once_finished(folder, refresh(folder), after, whole)
            shutil.rmtree(folder.root)
    return losses


def _warehouse_with_work_to_do(root, refresh):
    folder = WarehouseFolder(root)
    folder.create()
    (folder.inbox / "a.csv").write_text(monthly_csv(8))
    (folder.inbox / "draft.csv").write_text(monthly_csv(2, seed=2))
    assert refresh(folder) == 0
    with duckdb.connect(folder.database) as analyst:
        analyst.execute(_ANALYSTS_WORK)
    (folder.inbox / "b.zip").write_bytes(zipped({"b.csv": monthly_csv(9)}))
    withdraw = "withdraw", "draft.csv", "--reason", "A draft", "--warehouse", root
    subprocess.run(
        [sys.executable, "-m", "prisonpop_etl", *withdraw], check=True, capture_output=True
    )
    return folder


def _contents(folder):
    with duckdb.connect(folder.database, read_only=True) as connection:
        tables = {
            name: connection.sql(
                f"SELECT {_OWN_COLUMNS.get(name, '*')} FROM {name} ORDER BY ALL"
            ).fetchall()
            for name in sql_files()
        }
    return tables | {"the analyst's work": query(folder, "SELECT twice(n) FROM notes")}


def _losses_once_finished(folder, status, expected, whole):
    def archived(warehouse):
        kept = (warehouse.archive / "files", warehouse.past_projections)
        paths = (path for root in kept for path in root.rglob("[!.]*") if path.is_file())
        return {path.relative_to(warehouse.root): path.read_bytes() for path in paths}

    with dg.DagsterInstance.from_config(str(folder.dagster_home)) as instance:
        stuck = instance.get_runs(dg.RunsFilter(statuses=[dg.DagsterRunStatus.STARTED]))
    faults = {
        f"the next run exited {status}": status,
        "the archive differs": archived(folder) != archived(whole),
        "a killed run still holds the queue": stuck,
        "the journal does not end well": journal.entries(folder)[0].outcome == "failed",
        "the report is not the new one": "2015-09-01"
        not in folder.report.read_text().partition('"projections"')[0],
    }
    differing = [name for name, rows in _contents(folder).items() if rows != expected[name]]
    return [fault for fault, is_so in faults.items() if is_so] + [
        f"{name} differs" for name in differing
    ]
