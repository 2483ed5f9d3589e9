import shutil
from dataclasses import replace
from datetime import date

import dagster as dg
import pytest

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.projections import sarima
from prisonpop_etl.warehouse.sql_files import sql_files
from tests.defs.graph import materialize
from tests.support import HEADER, build, monthly_csv, query, run_job

pytestmark = pytest.mark.slow

ORIGINS = "SELECT DISTINCT origin FROM projections.{} ORDER BY 1"


@pytest.mark.usefixtures("_lean_refresh")
def test_earlier_origins_are_kept_and_the_archive_alone_rebuilds_them(folder):
    (folder.inbox / "a.csv").write_text(monthly_csv(20))
    assert build(folder)
    first = query(folder, "FROM projections.sarima ORDER BY ALL")
    assert not build(folder)

    (folder.inbox / "a.csv").write_text(monthly_csv(21))
    assert build(folder)
    assert (
        query(folder, "FROM projections.sarima WHERE origin = '2016-08-01' ORDER BY ALL") == first
    )
    assert query(folder, ORIGINS.format("national")) == [(date(2016, 9, 1),)]
    scored = (
        "SELECT months_ahead FROM projections.errors WHERE kind = 'published' AND method = 'sarima'"
    )
    assert query(folder, scored) == [(1,)]
    [(message,)] = query(folder, "SELECT message FROM quality.findings WHERE step = 'censal_ratio'")
    assert "needs the national residents" in message

    before = {name: query(folder, f"FROM {name} ORDER BY ALL") for name in sql_files()}
    folder.database.unlink()
    for rebuildable in (folder.work, folder.inbox):
        shutil.rmtree(rebuildable)
    assert build(folder)
    assert {name: query(folder, f"FROM {name} ORDER BY ALL") for name in sql_files()} == before


@pytest.mark.usefixtures("_lean_refresh")
def test_corrections_and_settings_take_effect_and_are_traced(folder):
    (folder.inbox / "a.csv").write_text(monthly_csv(8) + "2016-06,male,,persons,112900\n")
    folder.corrections.write_text(
        "month,legal_status,measure,value,reason\n2015-03,pretrial,persons,20111,it's misprinted\n"
    )
    folder.settings.write_text("horizon = 5")
    build(folder)
    march = "WHERE month = '2015-03-01'"
    assert query(folder, f"SELECT pretrial, provenance FROM core.population {march}") == [
        (20111, "corrected")
    ]
    assert query(
        folder,
        f"SELECT file_name, reason FROM quality.lineage {march} AND legal_status = 'pretrial'",
    ) == [("corrections.csv", "it's misprinted")]
    assert query(folder, "SELECT count(*) FROM projections.national WHERE method = 'sarima'") == [
        (5,)
    ]
    assert query(folder, "FROM quality.findings WHERE message LIKE '%112,900%112,907%Solano%'")


def test_a_broken_table_blocks_publishing_and_leaves_the_warehouse_as_it_was(
    folder, published, monkeypatch
):
    published(8)
    before = folder.database.read_bytes()
    table = sql_files()["core.population"]
    broken = table.sql + "UPDATE core.population SET persons = 7 WHERE month = '2015-02-01';"
    monkeypatch.setitem(sql_files(), table.name, replace(table, sql=broken))
    (folder.inbox / "b.csv").write_text(monthly_csv(9))

    with pytest.raises(dg.DagsterError, match="parts_sum_to_totals"):
        build(folder)
    with pytest.raises(UserError, match="Nothing is published"):
        materialize(folder, "published_warehouse")
    assert folder.database.read_bytes() == before
    assert not (folder.archive / "projections" / "2015-09").exists()
    assert "core.population" in (folder.data_docs / "index.html").read_text()


@pytest.mark.usefixtures("_lean_refresh")
def test_files_that_give_nothing_still_publish_their_reasons(folder):
    (folder.inbox / "empty.csv").write_text(HEADER)
    build(folder)
    assert query(folder, "SELECT name, status FROM raw.files") == [("empty.csv", "refused")]
    assert query(folder, "FROM projections.national") == []


def _crashes(history, horizon):
    raise ZeroDivisionError("by zero")


def _gives_nonsense(history, horizon, project=sarima.project):
    projection = project(history, horizon)
    for forecast in projection.forecasts.values():
        forecast.mean[3] = float("nan")
    return projection


@pytest.mark.parametrize("fault", [_crashes, _gives_nonsense])
@pytest.mark.usefixtures("_lean_refresh")
def test_a_projection_that_fails_leaves_its_last_and_the_history_is_published(
    folder, published, monkeypatch, fault
):
    published(14)
    tables = "projections.sarima", "projections.sarima_candidates"
    before = [query(folder, f"FROM {table} ORDER BY ALL") for table in tables]
    (folder.inbox / "a.csv").write_text(monthly_csv(15))
    with monkeypatch.context() as patch:
        patch.setattr(sarima, "project", fault)
        result = run_job(folder)
    failed = {
        check.check_name for check in result.get_asset_check_evaluations() if not check.passed
    }
    origins = "SELECT DISTINCT method, month(origin) FROM projections.national ORDER BY 1"
    assert failed >= {"completed", "nothing_set_aside"}
    assert query(folder, "SELECT count(*) FROM core.population") == [(15,)]
    assert [query(folder, f"FROM {table} ORDER BY ALL") for table in tables] == before
    assert query(folder, origins) == [("combined", 3), ("sarima", 2), ("state_space", 3)]
    errors = "SELECT code, step FROM quality.findings WHERE severity = 'error'"
    assert query(folder, errors) == [("projection_failed", "sarima")]

    assert build(folder)  # with nothing new, it is tried again
    assert (query(folder, errors), query(folder, origins)[1]) == ([], ("sarima", 3))
