"""The demo's warehouse against the truth that its reports were printed from."""

from datetime import date

import pytest

from prisonpop_etl.demo import simulate, write_files
from prisonpop_etl.demo.world import FIRST_REPORT, MONTHS
from prisonpop_etl.domain.observations import Key
from tests.support import query

OCTOBER = date(2015, 10, 1)


def test_every_printed_figure_arrives_and_only_october_2015_is_imputed(demo):
    rows = query(demo, f"SELECT {', '.join(Key._fields)}, value, provenance FROM quality.figures")
    stored, world = {Key(*row[:-2]): row[-2] for row in rows}, simulate()
    for month in MONTHS:
        truth = world.national(month)
        if month >= FIRST_REPORT and month != OCTOBER:
            truth |= world.by_establishment(month) | world.by_age(month) | world.by_offence(month)
        assert {key: stored.get(key) for key in truth} == truth
    assert {row[0] for row in rows if row[-1] == "imputed"} == {OCTOBER}
    assert query(demo, "SELECT DISTINCT status, simulated FROM raw.files") == [("read", True)]


def test_its_flows_close_and_its_further_figures_have_their_lineage(demo):
    assert query(demo, "SELECT count(*), median(abs(gap)) < 30 FROM core.flows") == [(144, True)]
    assert query(demo, "SELECT max(month) FROM core.custody WHERE everyone > 0") == [(MONTHS[-1],)]
    sql = "SELECT location FROM quality.lineage WHERE measure = 'remand_time' AND months_from = 6"
    assert query(demo, sql) == [("Sindicados!B7",)]


def test_the_files_are_the_same_every_time(tmp_path):
    for name in "ab":
        write_files(simulate(), tmp_path / name, last_month=date(2013, 12, 1))
    first, second = ([p.read_bytes() for p in sorted((tmp_path / n).iterdir())] for n in "ab")
    assert (first == second, len(first)) == (True, 17)


@pytest.mark.parametrize("command", [["status"], ["sql", "SELECT 1"]])
def test_every_output_says_that_it_is_simulated(demo, prisonpop, command):
    assert "SIMULATED" in prisonpop(*command, "--warehouse", demo.root)[2]


def test_simulated_and_real_files_never_mix(demo, folder, prisonpop):
    (folder.inbox / "real.csv").write_text("month,measure,value\n2020-01,persons,5\n")
    for arguments in (
        ["demo", "--warehouse", folder.root],
        ["refresh", "--inbox", folder.inbox, "--warehouse", demo.root],
    ):
        status, _, message = prisonpop(*arguments)
        assert (status, "must not mix" in message) == (1, True)


def test_the_demo_fills_every_projection_table_and_its_parts_add_up(demo):
    listed = "SELECT table_name FROM information_schema.tables WHERE table_schema = 'projections'"
    assert [
        name
        for (name,) in query(demo, listed)
        if not query(demo, f"FROM projections.{name} LIMIT 1")
    ] == []
    totals = query(
        demo, "SELECT persons FROM projections.national WHERE method = 'combined' ORDER BY month"
    )
    for table in ("combined_by_region", "combined_by_establishment", "ratio_correlation"):
        sums = query(
            demo, f"SELECT sum(persons) FROM projections.{table} GROUP BY month ORDER BY month"
        )
        assert [n for (n,) in sums] == pytest.approx([n for (n,) in totals], abs=2)
