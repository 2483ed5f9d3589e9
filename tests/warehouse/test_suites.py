"""Every kind of check can fail, and shows the row that fails it."""

import duckdb
import pytest

from prisonpop_etl.warehouse.suites import checks_of
from prisonpop_etl.warehouse.validation import Validator

COLUMNS = "male female pretrial sentenced unclassified capacity".split()  # noqa: SIM905
COLUMNS += [f"{sex}_{status}" for sex in COLUMNS[:2] for status in COLUMNS[2:5]]
TABLES = f"""
CREATE SCHEMA core; CREATE SCHEMA projections;
CREATE TABLE core.population AS
SELECT make_date(2020, n, 1) AS month, 100 AS persons, 'reported' AS provenance,
    {", ".join(f"NULL::INT AS {column}" for column in COLUMNS)}
FROM range(1, 9) AS months (n);
CREATE TABLE projections.national AS
SELECT 'sarima' AS method, DATE '2020-01-01' AS origin, DATE '2020-04-01' AS month, 5.0 AS persons,
    4.0 AS lower_80, 6.0 AS upper_80, 3.0 AS lower_95, 7.0 AS upper_95;
"""
APRIL = "WHERE month = '2020-04-01'"


@pytest.mark.parametrize(
    ("table", "damage", "check"),
    [
        ("core.population", "INSERT INTO {} FROM core.population " + APRIL, "keys"),
        ("core.population", "UPDATE {} SET capacity = -1 " + APRIL, "ranges"),
        ("core.population", "UPDATE {} SET male = 9, female = 9 " + APRIL, "parts_sum_to_totals"),
        ("core.population", "UPDATE {} SET provenance = 'guessed' " + APRIL, "provenance"),
        ("core.population", "UPDATE {} SET persons = 120 WHERE month >= '2020-04-01'", "jumps"),
        ("core.population", "DELETE FROM {} " + APRIL.replace("04", "03"), "gaps"),
        ("projections.national", "UPDATE {} SET lower_80 = 2", "ordered_intervals"),
        ("projections.national", "UPDATE {} SET upper_95 = NULL", "ordered_intervals"),
        ("projections.national", "UPDATE {} SET lower_95 = -1", "ranges"),
    ],
)
def test_damage_fails_its_own_check_and_no_other(tmp_path, table, damage, check):
    connection = duckdb.connect()
    connection.execute(TABLES + damage.format(table))
    results = Validator(tmp_path).validate(checks_of(table), lambda sql: connection.sql(sql).df())
    [failed] = [result for result in results if not result.passed]
    assert failed.name == check
    assert "2020-04-01" in failed.offending_rows
    assert bool(failed.findings) != failed.blocks
