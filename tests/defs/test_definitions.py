import dagster as dg
import pytest

from prisonpop_etl.definitions import defs
from prisonpop_etl.defs.automation import sensors
from prisonpop_etl.defs.instance import dagster_home
from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.months import month_range, parse_month
from prisonpop_etl.stages import readings
from prisonpop_etl.warehouse.sql_files import sql_files
from tests.defs.graph import materialize, stale_assets
from tests.support import HEADER, monthly_csv, query, run_job


def test_every_table_is_a_described_asset_that_publishing_waits_for():
    dg.Definitions.validate_loadable(defs)
    graph = defs.resolve_asset_graph()
    before_publishing = dg.AssetSelection.assets("published_warehouse").upstream().resolve(graph)
    assert {".".join(key.path) for key in before_publishing} >= set(sql_files())
    assert all(graph.get(key).description for key in before_publishing)


def test_the_ui_shows_no_debug_log_and_no_invitation_also_in_an_older_folder(folder):
    config = defs.resolve_job_def("refresh").run_config
    assert config["loggers"]["console"]["config"]["log_level"] == "WARNING"
    (home := folder.dagster_home).mkdir()
    (home / "dagster.yaml").write_text("telemetry:\n  enabled: false\n")
    with dg.DagsterInstance.from_config(str(dagster_home(folder))) as instance:
        assert not instance.nux_enabled


@pytest.mark.slow
def test_a_run_shows_row_counts_previews_and_offending_rows(folder):
    rows = "".join(f"2020-0{n},,,persons,{1000 if n < 4 else 1200}\n" for n in range(1, 7))
    (folder.inbox / "a.csv").write_text(HEADER + rows)
    result = run_job(folder)
    [made] = result.asset_materializations_for_node("core_population")
    assert made.metadata["dagster/row_count"].value == 6
    assert "2020-06-01" in made.metadata["preview"].value
    failed = {c.check_name: c for c in result.get_asset_check_evaluations() if not c.passed}
    assert "2020-04-01" in failed["jumps"].metadata["offending_rows"].value
    assert folder.database.exists()


@pytest.mark.slow
def test_the_whole_graph_runs_for_a_month_without_a_report(folder):
    (folder.inbox / "a.csv").write_text(monthly_csv(4))
    names = [key.to_user_string() for key in defs.resolve_asset_graph().materializable_asset_keys]
    assert materialize(folder, *names, partition_key="2015-10-01").success
    assert query(folder, "SELECT count(*) FROM core.population") == [(4,)]


def test_an_asset_builds_nothing_but_itself(folder):
    (folder.inbox / "a.csv").write_text(monthly_csv(4))
    with pytest.raises(UserError, match=r"Materialize these first: quality\.counts_by_area"):
        materialize(folder, "core/population")
    assert not folder.archive.exists()


@pytest.mark.slow
def test_a_change_shows_as_stale_step_by_step_and_a_mixture_is_not_published(folder):
    (folder.inbox / "a.csv").write_text(monthly_csv(4))
    instance = dg.DagsterInstance.ephemeral()
    run_job(folder, instance=instance)
    assert stale_assets(instance) == set()

    folder.corrections.write_text("month,measure,value,reason\n2015-02,capacity,60000,A decree\n")
    [observer] = [sensor for sensor in sensors(folder) if sensor.name == "user_files_changed"]
    for observation in observer(dg.build_sensor_context()).asset_events:
        instance.report_runless_asset_event(observation)
    assert stale_assets(instance) == {"raw/corrections"}
    materialize(folder, "raw/corrections", instance=instance)
    assert stale_assets(instance) == {"quality/figures", "quality/disputes", "quality/lineage"}
    with pytest.raises(UserError, match="stale: harmonizing"):
        materialize(folder, "published_warehouse")

    run_job(folder, instance=instance)
    assert stale_assets(instance) == set()
    assert query(folder, "SELECT max(capacity) FROM core.population") == [(60_000,)]


def test_a_long_backfill_reads_its_months_again_and_passes_over_those_without_a_report(
    folder, monkeypatch
):
    months = month_range(parse_month("2015-01"), parse_month("2016-08"))
    for month in months[:9] + months[10:]:
        figure = f"month,region,measure,value\n{month},norte,persons,{9000 + month.month}\n"
        (folder.inbox / f"{month}.csv").write_text(figure)
    instance = dg.DagsterInstance.ephemeral()
    materialize(folder, "archive", "readings", instance=instance)
    assert len(instance.get_materialized_partitions(dg.AssetKey("monthly_reports"))) == 19

    read = []
    monkeypatch.setattr(
        readings, "map_in_workers", lambda task, jobs: map(task, read.extend(jobs) or jobs)
    )
    span = {
        "dagster/asset_partition_range_start": "2015-03-01",
        "dagster/asset_partition_range_end": "2016-06-01",
    }
    result = materialize(folder, "monthly_reports", instance=instance, tags=span)
    reports = {
        m.partition: m.metadata["reports"].value
        for m in result.asset_materializations_for_node("monthly_reports")
    }
    assert (len(read), len(reports), reports["2015-10-01"]) == (15, 16, 0)
    assert not folder.database.exists()
