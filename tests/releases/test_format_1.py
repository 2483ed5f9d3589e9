"""A warehouse that the release of format 1 wrote opens whole, and its commands work as before."""

import csv
import io
import shutil

import dagster as dg
import duckdb
import pytest

from prisonpop_etl.cli import main
from prisonpop_etl.storage.folder import WarehouseFolder
from tests.releases.checkout import COLUMNS, FORMAT_1, is_available, runner_of
from tests.stages.files import report, zipped
from tests.support import monthly_csv, query

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not is_available(FORMAT_1), reason="needs the repository's history"),
]
# These gain rows, by design: each member of a ZIP, the rest of the Penal Code, and new findings.
GROWN = {
    "raw.files",
    "raw.observations",
    "quality.findings",
    "quality.lineage",
    "quality.figures",
    "core.offences",
}
# These rest on an optimum that is found more exactly now, or on the recommended projection.
FITTED = (
    "projections.state_space",
    "projections.flow_rates",
    "projections.combined",
    "projections.scenarios",
    "projections.national",
)
KEPT = {"month", "difference", "person_years", "capacity", "months_served"}
PLAN = """
rates = {months_on_remand = 12, conviction_rate = 0.6, months_served = 48}
change = [{what = "release", people = 900, phase_in_months = 3}, {what = "new_places", places = 70}]
"""


@pytest.fixture(scope="module")
def release(tmp_path_factory):
    return runner_of(FORMAT_1, tmp_path_factory.mktemp("release"))


@pytest.fixture(scope="module")
def old(release, tmp_path_factory):
    folder = WarehouseFolder(tmp_path_factory.mktemp("old"))
    folder.inbox.mkdir()
    (folder.inbox / "series.csv").write_text(monthly_csv(20))
    (folder.inbox / "sept.xlsx").write_bytes(report("Septiembre de 2016", 10_900))
    folder.corrections.write_text(
        "# format: 1\nmonth,legal_status,measure,value,reason\n"
        "2015-03,pretrial,persons,20111,Misprinted\n2016-01,,capacity,60000,A decree\n"
    )
    folder.scenarios.mkdir()
    (folder.scenarios / "plan.toml").write_text(PLAN)
    release("refresh", "--offline", "--warehouse", folder.root)
    with duckdb.connect(folder.database) as analyst:
        analyst.execute(
            "CREATE TABLE core.mine AS SELECT 7 AS n; CREATE VIEW held AS FROM core.population"
        )
    members = {
        "nov.xlsx": report("Noviembre de 2016", 10_990),
        "a/oct.xlsx": report("Octubre de 2016", 10_950),
    }
    (folder.inbox / "autumn.zip").write_bytes(zipped(members))
    (folder.inbox / "revised.xlsx").write_bytes(report("Septiembre de 2016", 10_920))
    release("refresh", "--offline", "--warehouse", folder.root)
    return folder


@pytest.fixture(scope="module")
def new(old, tmp_path_factory):
    """The same, moved, and refreshed by today's code."""
    folder = WarehouseFolder(shutil.copytree(old.root, tmp_path_factory.mktemp("new") / "moved"))
    assert main(["refresh", "--offline", "--warehouse", str(folder.root)]) == 0
    return folder


def test_every_table_keeps_its_columns_in_their_order(old, new):
    now = dict(query(new, COLUMNS))
    assert {table: now[table][: len(columns)] for table, columns in query(old, COLUMNS)} == dict(
        query(old, COLUMNS)
    )


def test_every_table_keeps_its_rows(old, new):
    for table, columns in query(old, COLUMNS):
        if table not in GROWN and not table.startswith(FITTED):
            sql = f"SELECT {', '.join(name for name, _ in columns)} FROM {table} ORDER BY ALL"
            assert query(new, sql) == query(old, sql), table
    articles = "SELECT offence FROM core.offences"
    assert set(query(old, articles)) < set(query(new, articles))
    figures = "SELECT COLUMNS('^month$|reg|sex|stat|meas|value|prov') FROM quality.figures"
    figures += " ORDER BY ALL"
    assert query(new, figures) == query(old, figures)
    assert query(new, "SELECT persons FROM held, core.mine WHERE month = '2016-09-01'") == [
        (71_520,)
    ]


def test_projections_past_and_present_and_the_scenario_are_kept(old, new):
    order = "ORDER BY COLUMNS('origin|^month$|sex|status')"
    for sql, tolerance in (
        (f"SELECT persons FROM projections.state_space {order}", 1e-3),
        (f"SELECT persons FROM projections.combined WHERE origin < '2016-11-01' {order}", 0),
        (f"SELECT difference FROM projections.scenarios {order}", 1e-3),
    ):
        then = [n for (n,) in query(old, sql)]
        assert then
        assert [n for (n,) in query(new, sql)] == pytest.approx(then, rel=tolerance, abs=0.11)
    assert len(query(new, "SELECT DISTINCT method, origin FROM raw.past_projections")) == 3
    stored = {path.relative_to(old.root) for path in old.archive.rglob("*") if path.is_file()}
    assert all((new.root / path).read_bytes() == (old.root / path).read_bytes() for path in stored)


def test_its_files_and_runs_are_all_there_and_a_member_can_be_withdrawn(
    old, new, prisonpop, tmp_path
):
    files = "SELECT sha256, name, url, retrieved_at, status FROM raw.files"
    assert set(query(old, files)) < set(query(new, files))
    with dg.DagsterInstance.from_config(str(new.dagster_home)) as instance:
        assert [run.is_success for run in instance.get_runs()] == [True] * 3
    copy = WarehouseFolder(shutil.copytree(new.root, tmp_path / "copy"))
    assert (
        prisonpop("withdraw", "nov.xlsx", "--reason", "A draft", "--warehouse", copy.root)[0] == 0
    )
    assert prisonpop("refresh", "--offline", "--warehouse", copy.root)[0] == 0
    assert query(copy, "SELECT month(last_month) FROM quality.warehouse") == [(10,)]


def test_commands_give_the_same_on_it_before_any_refresh(old, release, prisonpop, tmp_path):
    where = "--warehouse", old.root
    for arguments in (
        ("sql", "FROM core.population", "--csv", *where),
        ("scenario", old.scenarios / "plan.toml", "--csv", *where),
        ("inspect", old.inbox / "autumn.zip", old.inbox / "series.csv", "--csv", *where),
        ("forecast", old.inbox / "series.csv", "--method", "sarima"),
    ):
        status, output, _ = prisonpop(*arguments)
        now, then = (list(csv.reader(io.StringIO(text))) for text in (output, release(*arguments)))
        assert (status, now[0][: len(then[0])]) == (0, then[0])
        # A scenario's other columns follow the recommended projection, which has been corrected.
        same = [n for n, name in enumerate(then[0]) if "scenario" not in then[0] or name in KEPT]
        assert [[row[n] for n in same] for row in now] == [[row[n] for n in same] for row in then]
    assert prisonpop("status", *where)[1] == release("status", *where)
    for arguments in (("export", "--out", tmp_path), ("report", "--out", tmp_path / "report.html")):
        assert prisonpop(*arguments, *where)[0] == 0
