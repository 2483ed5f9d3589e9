import pytest

from tests.sources.servers import START, mock_site
from tests.support import monthly_csv, query

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("_lean_refresh")]


def test_refresh_builds_from_a_site(prisonpop, folder):
    with mock_site({"2020/serie.csv": monthly_csv(5).encode()}) as site:
        source = f"inpec={site.url}{START}"
        assert prisonpop("refresh", "--source", source, "--warehouse", folder.root)[0] == 0
    assert query(folder, "SELECT status FROM raw.files WHERE name = 'serie.csv'") == [("read",)]
    assert query(folder, "SELECT count(*) FROM core.population") == [(5,)]
