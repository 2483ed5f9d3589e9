"""The SQL that lays the accepted figures out."""

import duckdb
import pytest

from prisonpop_etl.warehouse.sql_files import sql_files

FULL = {"103": 30_000, "239": 28_000, "376": 25_000, "205": 900, "other": 70_000}


def laid_out(figures, *tables):
    """`figures` are a month of 2024, an offence, a measure, a value and a provenance."""
    connection = duckdb.connect()
    connection.execute(
        "CREATE SCHEMA quality; CREATE SCHEMA core;" + sql_files()["quality.figures"].sql
    )
    connection.executemany(
        "INSERT INTO quality.figures (month, offence, measure, value, provenance, observation_ids) "
        "VALUES (make_date(2024, ?, 1), ?, ?, ?, ?, [])",
        figures,
    )
    for table in tables:
        connection.execute(sql_files()[table].sql)
    return connection


def comparable(lists, imputed=()):
    figures = [
        (month, offence, "charges", value, "imputed" if month in imputed else "reported")
        for month, listed in enumerate(lists, start=1)
        for offence, value in listed.items()
    ]
    connection = laid_out(figures, "core.charges_by_offence", "core.charges_comparable")
    sql = (
        "SELECT offence, list(month(month) ORDER BY month) FROM core.charges_comparable GROUP BY 1"
    )
    return dict(connection.sql(sql).fetchall())


def without(*offences):
    return {offence: value for offence, value in FULL.items() if offence not in offences}


@pytest.mark.parametrize(
    ("lists", "months"),
    [
        ([FULL, without("103")], [1]),
        ([without("103", "376"), FULL, FULL], [2, 3]),
        ([FULL, FULL, without("103"), without("103"), FULL, FULL], [1, 2, 5, 6]),
    ],
)
def test_a_short_list_is_left_out_rather_than_take_homicide_from_every_month(lists, months):
    assert comparable(lists) == dict.fromkeys(FULL, months)


def test_months_imputed_from_a_short_list_do_not_speak_for_it():
    assert comparable([FULL] * 3 + [without("103")] * 4, imputed=(4, 5, 6)) == {
        o: [1, 2, 3] for o in FULL
    }


def test_a_list_that_lacks_only_a_small_offence_stays():
    assert comparable([FULL, without("205"), FULL]) == {o: [1, 2, 3] for o in without("205")}


def test_people_and_places_each_say_that_they_are_imputed():
    figures = [
        (1, None, "persons", 120, "imputed"),
        (1, None, "capacity", 80, "corrected"),
        (2, None, "persons", 120, "reported"),
        (2, None, "capacity", 80, "imputed"),
    ]
    connection = laid_out(figures, "quality.counts_by_area", "core.population", "core.overcrowding")
    assert connection.sql(
        "SELECT held.provenance, capacity_provenance, crowding.provenance "
        "FROM core.population AS held JOIN core.overcrowding AS crowding USING (month) "
        "ORDER BY month"
    ).fetchall() == [("imputed", "corrected", "imputed"), ("reported", "imputed", "imputed")]
