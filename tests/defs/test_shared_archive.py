"""The simulated reports, harmonized into one history."""

import pytest

from prisonpop_etl.storage.folder import WarehouseFolder
from tests.support import SHARED, build, needs_shared, query

pytestmark = [pytest.mark.slow, needs_shared]
OCTOBER = "month = '2015-10-01'"


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    folder = WarehouseFolder(tmp_path_factory.mktemp("reports"))
    build(folder, SHARED / "reports/files")
    return folder


@pytest.mark.parametrize(
    "table", ["population_by_age", "population_by_region", "population_by_establishment"]
)
def test_october_2015_is_imputed_and_meets_the_published_total(reports, table):
    [(total, how)] = query(
        reports, f"SELECT persons, provenance FROM core.population WHERE {OCTOBER}"
    )
    filled = f"SELECT sum(persons), list(DISTINCT provenance) FROM core.{table} WHERE {OCTOBER}"
    assert (how, query(reports, filled)) == ("reported", [(total, ["imputed"])])


def test_october_2015_has_imputed_offences(reports):
    sql = f"SELECT provenance, count(*) FROM core.charges_by_offence WHERE {OCTOBER} GROUP BY 1"
    # Fourteen offences are listed in both September and November; the rest go to `other`.
    assert query(reports, sql) == [("imputed", 15 * 4)]


def test_the_eleven_bands_of_2015_sum_to_the_four_published(reports):
    rows = query(
        reports,
        "SELECT max(wide.value) = sum(narrow.persons), max(narrow.provenance) "
        "FROM raw.observations AS wide JOIN core.population_by_age AS narrow USING "
        "(month, region, sex) "
        "WHERE year(month) = 2015 "
        "AND narrow.age_from BETWEEN wide.age_from AND coalesce(wide.age_to, 200) "
        "GROUP BY wide.observation_id",
    )
    assert rows == [(True, "estimated")] * (5 * 48)


def test_the_comparable_series_has_one_list_and_the_same_charges(reports):
    monthly = "SELECT month, sum(charges) FROM core.{} GROUP BY 1 ORDER BY 1"
    assert query(reports, monthly.format("charges_comparable")) == query(
        reports, monthly.format("charges_by_offence")
    )
    lists = (
        "SELECT DISTINCT list(DISTINCT offence ORDER BY offence) FROM "
        "core.charges_comparable GROUP BY month"
    )
    assert len(query(reports, lists)) == 1


def test_an_establishment_keeps_its_code_across_a_renaming(reports):
    names = query(reports, "SELECT name FROM core.establishment_names WHERE establishment = '104'")
    assert {"EPMSC CHIQUINQUIRA", "CPMS CHIQUINQUIRA"} <= {name for (name,) in names}
    assert query(reports, "SELECT simulated FROM quality.warehouse") == [(True,)]
