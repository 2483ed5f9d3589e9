"""The real Colombian inbox, through the command line and Dagster."""

from datetime import date

import pytest

from tests.support import SHARED, needs_shared, query

pytestmark = [pytest.mark.slow, needs_shared]
INBOX = SHARED / "colombia/inbox"


def test_all_three_methods_project_36_months(colombia):
    rows = query(colombia, "SELECT method, origin, count(*) FROM projections.national GROUP BY ALL")
    methods = ("sarima", "censal_ratio", "state_space")
    assert set(rows) >= {(method, date(2022, 12, 1), 36) for method in methods}


def test_published_figures_arrive_and_no_month_is_invented(colombia):
    rows = query(colombia, "SELECT strftime(month, '%Y-%m'), male, persons FROM core.population")
    months = {month: counts for month, *counts in rows}
    assert (months["2016-06"][0], months["2019-12"][1], len(months)) == (112_907, 123_802, 44)
    residents = dict(query(colombia, "SELECT year, sum(persons) FROM core.residents GROUP BY 1"))
    assert (residents[2018], residents[2025]) == (48_258_494, 53_057_212)
    assert query(
        colombia, "SELECT count(*) FROM quality.reference_values WHERE difference = 0"
    ) == [(24,)]


def test_the_impossible_split_is_a_finding_and_its_total_stays(colombia):
    december = "WHERE month = '2021-12-01'"
    columns = "persons, male, pretrial, sentenced, male_pretrial, female_pretrial"
    assert query(colombia, f"SELECT {columns} FROM core.population {december}") == [
        (96_913, 90_241, None, None, None, None)
    ]
    [(message,)] = query(colombia, f"SELECT message FROM quality.findings {december}")
    assert "172,018" in message
    errors = "SELECT month FROM quality.findings WHERE severity = 'error'"
    assert query(colombia, errors) == [(date(2021, 12, 1),)]  # it discredits no other year


def test_every_figure_traces_to_a_line_that_holds_it(colombia):
    lines = (INBOX / "prison_counts_1991_2022.csv").read_text().splitlines()
    traced = query(colombia, "SELECT location, printed_value FROM quality.lineage")
    assert all(f",{value}," in lines[int(place.split()[1]) - 1] for place, value in traced)
    assert query(colombia, "FROM quality.figures WHERE len(observation_ids) = 0") == []


def test_every_table_and_column_is_described(colombia):
    described = query(
        colombia,
        "SELECT table_name, comment FROM duckdb_columns() WHERE NOT internal UNION ALL "
        "SELECT table_name, comment FROM duckdb_tables() UNION ALL "
        "SELECT view_name, comment FROM duckdb_views() WHERE NOT internal",
    )
    assert len(described) > 300
    assert [name for name, comment in described if not comment] == []


def test_analysts_views(colombia):
    [row] = query(
        colombia,
        "SELECT rate_per_100k, overcrowding, pretrial_share FROM core.incarceration_rate JOIN "
        "core.overcrowding USING (month) JOIN core.pretrial_share USING (month) "
        "WHERE month = '2018-12-01'",
    )
    assert row == pytest.approx((118_513 / 482.58494, 118_513 / 80_227 - 1, 40_049 / 118_513))


def test_sql_and_status(colombia, prisonpop, tmp_path):
    where = "--warehouse", colombia.root
    first = "SELECT month, persons, male FROM core.population LIMIT 1"
    assert prisonpop("sql", first, "--csv", *where)[1] == "month,persons,male\n1991-12-01,26450,\n"
    for writing in ("DROP TABLE core.population", f"COPY core.population TO '{tmp_path}/x'"):
        status, _, message = prisonpop("sql", writing, *where)
        assert (status, "query failed" in message) == (1, True)
    _, output, _ = prisonpop("status", *where)
    assert "2016  .....d.....R" in output
    assert "172,018" in output


@pytest.mark.parametrize("method", ["combined", "sarima", "censal_ratio", "state_space"])
def test_forecast_gives_the_warehouses_numbers(colombia, prisonpop, method):
    residents = [part for path in INBOX.glob("*.xlsx") for part in ("--residents", path)]
    counts = INBOX / "prison_counts_1991_2022.csv"
    _, output, _ = prisonpop("forecast", counts, "--method", method, *residents)
    rows = [line.split(",") for line in output.splitlines()]
    printed = [float(row[5]) for row in rows if row[3:5] == ["", ""]]
    stored = query(colombia, f"SELECT persons FROM projections.national WHERE method = '{method}'")
    assert printed == pytest.approx([persons for (persons,) in stored])


def test_each_table_that_the_data_cannot_fill_has_a_finding(colombia):
    said = " ".join(
        message for (message,) in query(colombia, "SELECT message FROM quality.findings")
    )
    for reason in (
        "offence_model are empty",
        "regional_shares are empty",
        "no projection by region",
        "no flow rates over time",
    ):
        assert reason in said
    for table in ("accuracy", "flow_rates", "event_effects", "censal_ratio_assumptions"):
        assert query(colombia, f"FROM projections.{table}")
