"""The web server, the daemon and a scheduled run, with their history in a real PostgreSQL."""

import os
import shutil
import subprocess
import tempfile
from contextlib import suppress
from pathlib import Path

import httpx
import psycopg2
import pytest

from prisonpop_etl.defs.instance import POSTGRES_VARIABLE
from tests.operation.ui import free_port, ui_killed_at_the_end, wait_for
from tests.support import monthly_csv, query

PROGRAMS = max(Path("/usr/lib/postgresql").glob("*/bin"), default=None)
pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not PROGRAMS, reason="needs Debian's package postgresql"),
]
RUNS = "{runsOrError(filter: {statuses: [SUCCESS]}) {... on Runs {results {tags {value}}}}}"


@pytest.fixture
def postgres(monkeypatch):
    user = "postgres" if os.geteuid() == 0 else None  # it refuses to run as root
    with tempfile.TemporaryDirectory() as data:  # pytest's own folder is closed to that user

        def run(program, *arguments):
            command = [PROGRAMS / program, "--pgdata", data, *arguments]
            subprocess.run(command, user=user, cwd=data, check=True, stdout=subprocess.DEVNULL)

        if user:
            shutil.chown(data, user)
        port = free_port()
        run("initdb", "--username=dagster", "--auth=trust", "--encoding=UTF8", "--no-sync")
        run("pg_ctl", "start", "-l", "log", "-o", f"-h 127.0.0.1 -p {port} -k {data} -F")
        monkeypatch.setenv(POSTGRES_VARIABLE, f"postgresql://dagster@127.0.0.1:{port}/postgres")
        try:
            yield os.environ[POSTGRES_VARIABLE]
        finally:
            run("pg_ctl", "stop", "--mode=immediate")


def test_a_scheduled_run_is_kept_in_postgres_and_shown_by_the_web_server(folder, postgres):
    def has_run():
        with suppress(httpx.TransportError):
            reply = httpx.post(f"{address}/graphql", json={"query": RUNS}, trust_env=False)
            return "monthly_refresh" in reply.text

    folder.settings.write_text("offline = true\nschedule = '* * * * *'")
    (folder.inbox / "a.csv").write_text(monthly_csv(4))
    with ui_killed_at_the_end(folder) as address:
        wait_for(has_run, pause=2)
    assert query(folder, "SELECT count(*) FROM core.population") == [(4,)]
    with psycopg2.connect(postgres) as connection, connection.cursor() as cursor:
        cursor.execute("SELECT value FROM run_tags UNION SELECT daemon_type FROM daemon_heartbeats")
        assert {("monthly_refresh",), ("SCHEDULER",)} <= set(cursor.fetchall())
    assert list(folder.root.rglob("runs.db")) == []
