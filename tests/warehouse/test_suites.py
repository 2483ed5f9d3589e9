"""Every check can fail, and shows the row that fails it."""

import duckdb
import pytest

from prisonpop_etl.warehouse.sql_files import sql_files
from prisonpop_etl.warehouse.suites import checks_of
from prisonpop_etl.warehouse.validation import Validator

APRIL = "month = '2020-04-01'"
AHEAD = "month = '2025-01-01'"
SET = "UPDATE {table} SET"
# What makes each check fail on the demo, by the start of its table's name and its own name.
DAMAGE = {
    ("raw.files", "all_read"): f"{SET} status = 'refused' WHERE name LIKE '%2020%'",
    (
        "raw.observations",
        "files_agree",
    ): f"{SET} region = NULL, sex = NULL, legal_status = NULL WHERE {APRIL}",
    ("raw.observations", "offences_known"): f"{SET} offence = 'unmapped:x' WHERE {APRIL}",
    ("core.population", "parts_sum_to_totals"): f"{SET} male = 9 WHERE {APRIL}",
    ("core.population", "jumps"): f"{SET} persons = persons * 0.9 WHERE month >= '2020-04-01'",
    ("core.population", "pretrial_share_jumps"): f"{SET} pretrial = sentenced WHERE {APRIL}",
    ("core.population", "share_of_women"): f"{SET} female = pretrial WHERE {APRIL}",
    ("core.population", "gaps"): "DELETE FROM {table} WHERE month = '2020-03-01'",
    ("core.population_by_region", "sum_to_nation"): f"{SET} female = female + 1 WHERE {APRIL}",
    (
        "core.population_by_region",
        "all_regions",
    ): f"{SET} persons = NULL WHERE {APRIL} AND region = 'norte'",
    ("core.population_by_region", "jumps"): f"{SET} persons = persons * 1.3 WHERE {APRIL}",
    (
        "core.population_by_establishment",
        "sum_to_regions",
    ): f"{SET} persons = persons + 1 WHERE {APRIL}",
    ("core.population_by_establishment", "jumps"): f"{SET} persons = persons * 4 WHERE {APRIL}",
    ("core.population_by_age", "parts_sum_to_totals"): f"{SET} persons = persons + 1 WHERE {APRIL}",
    ("core.population_by_age", "jumps"): f"{SET} persons = 100 WHERE {APRIL}",
    (
        "core.charges_by_offence",
        "charges_for_each_person",
    ): f"{SET} charges = charges / 2 WHERE {APRIL}",
    ("core.charges_comparable", "no_month_left_out"): f"DELETE FROM {{table}} WHERE {APRIL}",
    ("core.overcrowding", "people_for_each_place"): f"{SET} overcrowding = 9 WHERE {APRIL}",
    ("core.flows", "flows_close"): f"{SET} gap = admissions WHERE {APRIL}",
    ("core.durations", "bands_sum_to_people_held"): f"{SET} month = '2020-04-01'",
    ("core.custody", "jumps"): f"{SET} house_arrest = house_arrest * 2 WHERE {APRIL}",
    ("core.residents", "jumps"): f"{SET} persons = persons * 2 WHERE year = 2020",
    ("quality.reference_values", "agrees_with_references"): f"{SET} month = '2020-04-01'",
    ("projections.outlook", "sound_numbers"): f"{SET} lower_80 = persons + 1",
    ("projections.", "sound_numbers"): f"{SET} lower_80 = persons + 1 WHERE {AHEAD}",
    ("projections.", "starts_from_last_count"): f"{SET} persons = 5 WHERE {AHEAD}",
    ("projections.", "parts_sum_to_totals"): f"{SET} persons = persons + 9 WHERE {AHEAD}",
}
CHECKS = [check for table in sql_files() for check in checks_of(table)]


@pytest.fixture(scope="module")
def copy(demo):
    """With the views as tables, so that they too can be damaged."""
    with duckdb.connect() as connection:
        connection.execute(f"ATTACH '{demo.database}' AS demo (READ_ONLY)")
        for table in {check.table for check in CHECKS} | {"core.population", "core.regions"}:
            connection.execute(f"CREATE SCHEMA IF NOT EXISTS {table.partition('.')[0]}")
            connection.execute(f"CREATE TABLE {table} AS FROM demo.{table}")
        connection.execute("DETACH demo")
        yield connection


@pytest.mark.parametrize("check", CHECKS, ids=lambda check: f"{check.table}-{check.name}")
def test_damage_fails_the_check_that_is_for_it(copy, tmp_path, check):
    def validate():
        [result], findings = validator.validate([check], lambda sql: copy.sql(sql).df())
        return result, findings

    validator = Validator(tmp_path)
    before, _ = validate()
    damage = DAMAGE.get((check.table, check.name)) or DAMAGE["projections.", check.name]
    copy.begin()
    copy.execute(damage.format(table=check.table))
    after, findings = validate()
    copy.rollback()
    assert after.offending_rows != before.offending_rows
    assert any(year in after.offending_rows for year in ("2020", "2024-12", "2025-01"))
    assert len(findings) == after.offending_count * bool(check.code)


def test_the_data_docs_name_the_months_that_fail(demo):
    [page] = (demo.data_docs / "validations/quality/reference_values").rglob("*.html")
    assert "2005-06 male" in page.read_text()
