import dagster as dg

from prisonpop_etl.definitions import defs
from prisonpop_etl.warehouse.tables import tables
from tests.support import HEADER


def test_every_table_is_a_described_asset_that_publishing_waits_for():
    dg.Definitions.validate_loadable(defs)
    graph = defs.resolve_asset_graph()
    before_publishing = dg.AssetSelection.assets("published_warehouse").upstream().resolve(graph)
    assert {".".join(key.path) for key in before_publishing} >= set(tables())
    assert all(graph.get(key).description for key in before_publishing)


def test_a_run_shows_row_counts_previews_and_offending_rows(folder):
    rows = "".join(f"2020-0{n},,,persons,{1000 if n < 4 else 1200}\n" for n in range(1, 7))
    (folder.inbox / "a.csv").write_text(HEADER + rows)
    config = {
        "ops": {"archive": {"config": {"offline": True}}},
        "resources": {"warehouse": {"config": {"folder": str(folder.root)}}},
    }
    result = defs.resolve_job_def("refresh").execute_in_process(config)
    [made] = result.asset_materializations_for_node("core_population")
    assert made.metadata["dagster/row_count"].value == 6
    assert "2020-06-01" in made.metadata["preview"].value
    failed = {c.check_name: c for c in result.get_asset_check_evaluations() if not c.passed}
    assert "2020-04-01" in failed["jumps"].metadata["offending_rows"].value
    assert folder.database.exists()
