"""Original reports give the figures that other hands took from them."""

import shutil

import pytest

from benchmarks.archive_figures import ARCHIVE, SYSTEM, scores
from prisonpop_etl.cli import main
from prisonpop_etl.reading.files import read_file
from prisonpop_etl.stages.adopting import adopt_system
from prisonpop_etl.storage.folder import WarehouseFolder
from tests.support import needs_shared, query

pytestmark = needs_shared
YEARS = 2008, 2009  # benchmarks/real_archive.py builds all four
MONTHS = {f"{year}-{month:02}" for year in YEARS for month in range(1, 13)}
LONGEST_LIST = (
    "SELECT count(*) FROM core.population_by_establishment GROUP BY month ORDER BY 1 DESC"
)


@pytest.fixture(scope="module")
def mexico(tmp_path_factory):
    folder = WarehouseFolder(tmp_path_factory.mktemp("mexico"))
    folder.inbox.mkdir()
    for year in YEARS:
        for path in ARCHIVE.glob(f"reports/*{year}*.pdf"):
            shutil.copyfile(path, folder.inbox / path.name)
    flags = "--system", SYSTEM, "--warehouse", folder.root
    assert main(["refresh", "--offline", *map(str, flags)]) == 0
    return folder


def test_a_renamed_prison_stays_one(history):
    adopt_system(history.folder, SYSTEM)
    for name in ("CE_2006_03.pdf", "CE_2006_05.pdf"):
        history.put(name, (ARCHIVE / "reports" / name).read_bytes())
    assert list(history.refresh()) == ["2006-03", "2006-05"]
    assert history.staging.query(
        "SELECT value FROM quality.figures WHERE establishment = 'federal-cefereso-1-la-palma' "
        "AND measure = 'persons' AND coalesce(sex, legal_status) IS NULL "
        "AND provenance <> 'imputed' ORDER BY month"
    ) == [(601,), (604,)]


def test_a_report_is_not_read_as_colombias():
    assert read_file((ARCHIVE / "reports/CE_2007_03.pdf").read_bytes()).observations == []


@pytest.mark.slow
def test_nearly_every_figure_is_published_and_none_is_wrong(mexico):
    for level, score in scores(mexico.database, MONTHS).items():
        assert score.wrong == [], level
        assert score.right >= 0.995 * score.expected > 0, level


@pytest.mark.slow
def test_names_keep_their_identity_with_few_questions(mexico):
    [(establishments, questions)] = query(
        mexico,
        "SELECT count(DISTINCT establishment), (SELECT count(*) FROM quality.questions) "
        "FROM core.population_by_establishment",
    )
    longest_list = query(mexico, LONGEST_LIST)[0][0]
    assert longest_list <= establishments <= longest_list + 10
    assert questions <= 2
    # A name is of two establishments only where one list prints it twice.
    split = """
    WITH printed AS (
        SELECT DISTINCT region, establishment_name, month, establishment FROM raw.observations
        WHERE establishment IS NOT NULL)
    SELECT region, establishment_name FROM printed GROUP BY ALL
    HAVING count(DISTINCT establishment) > 1 AND count(*) = count(DISTINCT month)
    """
    assert query(mexico, split) == []


@pytest.mark.slow
def test_it_is_projected_and_few_checks_speak_up(mexico):
    methods = query(mexico, "SELECT DISTINCT method FROM projections.national ORDER BY 1")
    assert methods == [("combined",), ("sarima",), ("state_space",)]
    assert query(mexico, "SELECT message FROM quality.findings WHERE severity = 'error'") == []
    assert len(query(mexico, "FROM quality.findings WHERE severity = 'warning'")) <= 20
    assert query(mexico, "FROM core.incarceration_rate") == []
