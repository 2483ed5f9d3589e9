"""A refresh while analysts use the file, or after one of them crashed."""

import shutil
import subprocess
import sys

import duckdb
import pytest

from prisonpop_etl.storage.input_versions import code_version
from prisonpop_etl.warehouse.publishing import publish
from prisonpop_etl.warehouse.staging import Staging
from tests.support import build, monthly_csv, query

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("_lean_refresh")]
ANALYST = """
import sys, duckdb
connection = duckdb.connect(sys.argv[1], read_only=sys.argv[2] == "True")
for line in sys.stdin:
    print(connection.execute(line).fetchall(), flush=True)
connection.close()
"""
MONTHS = "SELECT count(*) FROM core.population"


class Analyst:
    def __init__(self, folder, read_only=False):
        command = [sys.executable, "-c", ANALYST, folder.database, str(read_only)]
        self.process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
        )

    def ask(self, sql):
        self.process.stdin.write(sql + "\n")
        self.process.stdin.flush()
        return self.process.stdout.readline().strip()

    def leave(self, crash=False):
        if crash:
            self.process.kill()
        self.process.communicate()


@pytest.fixture
def refresh(folder, published):
    def with_months(count):
        (folder.inbox / "a.csv").write_text(monthly_csv(count))
        return build(folder)

    published(4)
    return with_months


@pytest.fixture
def swap(folder, published, warehouse_of):
    """Publishes so many months by a refresh's last step alone, which is all that has the file."""

    def with_months(count):
        staged = folder.work / "other" / "staging.duckdb"
        staged.parent.mkdir(exist_ok=True)
        shutil.copyfile(warehouse_of(count).work / staged.name, staged)
        staging = Staging(staged, code_version())
        with staging.connection:
            publish(staging, folder)

    published(4)
    return with_months


def test_an_open_reader_keeps_its_view_and_the_next_gets_the_new_one(folder, swap):
    reader = Analyst(folder, read_only=True)
    assert reader.ask(MONTHS) == "[(4,)]"
    swap(5)
    assert (reader.ask(MONTHS), query(folder, MONTHS)) == ("[(4,)]", [(5,)])
    reader.leave()


def test_what_an_analyst_made_survives_even_if_they_crashed(folder, refresh):
    analyst = Analyst(folder)
    analyst.ask("CREATE TABLE core.mine (n INT PRIMARY KEY); INSERT INTO core.mine VALUES (7)")
    analyst.ask(f"CREATE VIEW size AS {MONTHS}; CREATE MACRO twice(n) AS 2 * n")
    analyst.leave(crash=True)
    assert folder.database.with_suffix(".duckdb.wal").exists()
    refresh(5)
    assert query(folder, "SELECT twice(n), size.* FROM core.mine, size") == [(14, 5)]


@pytest.mark.parametrize("crash", [False, True])
@pytest.mark.parametrize("wrote_before", [False, True])
def test_work_done_across_a_swap_is_recovered(folder, swap, prisonpop, crash, wrote_before):
    writer = Analyst(folder)
    writer.ask("CREATE TABLE notes AS SELECT 1 AS n" if wrote_before else "SELECT 1")
    swap(5)
    writer.ask(
        "INSERT INTO notes VALUES (2)"
        if wrote_before
        else "CREATE TABLE notes AS FROM (VALUES (1), (2))"
    )
    assert prisonpop("sql", MONTHS, "--csv", "--warehouse", folder.root)[1].endswith("5\n")
    writer.leave(crash)
    swap(5)
    assert query(folder, "FROM notes ORDER BY 1") == [(1,), (2,)]
    assert list(folder.superseded.iterdir()) == []


@pytest.mark.parametrize("crash", [False, True])
def test_such_work_is_published_though_no_file_is_new(folder, refresh, crash):
    writer = Analyst(folder)
    writer.ask("SELECT 1")
    refresh(5)
    writer.ask("CREATE TABLE notes AS SELECT 1 AS n")
    writer.leave(crash)
    assert refresh(5)
    assert query(folder, "FROM notes") == [(1,)]


@pytest.mark.parametrize("crash", [False, True])
def test_views_and_macros_edited_or_added_across_a_swap_are_kept(folder, swap, crash):
    writer = Analyst(folder)
    writer.ask("CREATE VIEW edited AS SELECT 1 AS n; CREATE MACRO twice(n) AS n")
    writer.ask("CREATE VIEW contested AS SELECT 1 AS n; CREATE VIEW dropped AS SELECT 1 AS n")
    swap(5)
    with duckdb.connect(folder.database) as colleague:
        colleague.execute("CREATE OR REPLACE VIEW contested AS SELECT 7 AS n; DROP VIEW dropped")
    writer.ask("CREATE OR REPLACE MACRO twice(n, times := 2) AS times * n")
    writer.ask('CREATE SCHEMA "my notes"; CREATE MACRO "my notes".upto(n) AS TABLE FROM range(n)')
    writer.ask(f"CREATE VIEW size AS {MONTHS}; CREATE OR REPLACE VIEW contested AS SELECT 8 AS n")
    writer.ask("CREATE OR REPLACE VIEW edited AS SELECT twice(COLUMNS(*)) AS n FROM size")
    writer.leave(crash)
    swap(8)
    assert query(folder, 'FROM edited, "my notes".upto(1)') == [(16, 0)]
    views = query(
        folder, "SELECT view_name FROM duckdb_views() WHERE schema_name = 'main' AND NOT internal"
    )
    contested, theirs, *others = sorted(name for (name,) in views)
    assert (query(folder, f"FROM {contested}, {theirs}"), others) == ([(7, 8)], ["edited", "size"])
    assert list(folder.superseded.iterdir()) == []


def test_a_damaged_file_or_log_is_kept_aside_and_the_warehouse_rebuilt(folder, refresh):
    folder.database.write_bytes(b"not a database" * 1000)
    folder.database.with_suffix(".duckdb.wal").write_bytes(b"nor a log")
    refresh(4)
    assert query(folder, MONTHS) == [(4,)]
    assert len(list(folder.root.glob("unreadable-*"))) == 2


def test_the_file_is_in_the_format_of_duckdb_1(folder, swap):
    swap(5)
    with duckdb.connect(folder.database, read_only=True) as connection:
        [(tags,)] = connection.sql(
            "SELECT tags FROM duckdb_databases() WHERE NOT internal"
        ).fetchall()
    assert tags["storage_version"].startswith("v1.0.0")
