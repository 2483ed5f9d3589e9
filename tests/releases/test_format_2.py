"""A warehouse that the release of format 2 wrote opens whole, with its answers and withdrawals."""

import html
import re
import shutil

import httpx
import pytest

from prisonpop_etl.cli import main
from prisonpop_etl.storage.folder import WarehouseFolder
from tests.desk.serving import desk_on
from tests.releases.checkout import COLUMNS, FORMAT_2, is_available, runner_of
from tests.stages.files import report, workbook
from tests.support import REGIONS, monthly_csv, query

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not is_available(FORMAT_2), reason="needs the repository's history"),
]
COINED = "Clase Zeta", "Clase Omega"
# A list without codes was only summed, and now gives its establishments too.
GROWN = {
    "raw.observations",
    "core.establishment_names",
    "core.population_by_establishment",
    "projections.combined_by_establishment",
    "quality.counts_by_area",
    "quality.coverage",
    "quality.figures",
    "quality.findings",
    "quality.lineage",
}
FIGURES = """
SELECT month, region, sex, legal_status, measure, value, provenance FROM quality.figures
WHERE establishment IS NULL ORDER BY ALL
"""


def list_without_codes():
    rows = []
    for region in REGIONS:
        name = region.replace("_", " ").title()
        rows += [[name, f"EPMSC Pueblo {letter}", 1100, 100, 1200] for letter in "BCDFGJKLNP"]
        rows.append([name, f"Total {name}", 11_000, 1000, 12_000])
    headings = "Regional", "Establecimiento", "Hombres", "Mujeres", "Total"
    return workbook(["Población intramural. Diciembre de 2016"], [], headings, *rows)


@pytest.fixture(scope="module")
def release(tmp_path_factory):
    return runner_of(FORMAT_2, tmp_path_factory.mktemp("release"))


@pytest.fixture(scope="module")
def old(release, tmp_path_factory):
    folder = WarehouseFolder(tmp_path_factory.mktemp("old"))
    where, why = ("--warehouse", folder.root), ("--reason", "Asked INPEC")
    folder.inbox.mkdir()
    for name, content in {
        "series.csv": monthly_csv(20).encode(),
        "sept.xlsx": report("Septiembre de 2016", 10_900, sexes=COINED),
        "oct.xlsx": report("Octubre de 2016", 10_950, slip=1200),
        "draft.xlsx": report("Noviembre de 2016", 10_970),
    }.items():
        (folder.inbox / name).write_bytes(content)
    release("refresh", "--offline", *where)
    asked = dict(query(folder, "SELECT cause, id FROM quality.questions"))
    release("decide", asked["labels"], "--reject", *why, *where)
    release("decide", "a1", "--undo", *why, *where)
    labels = "--label=Clase Zeta=male", "--label=Clase Omega=female"
    release("decide", asked["labels"], *labels, *why, *where)
    release("decide", asked["sums"], "--cell=B10=65700", *why, *where)
    release("withdraw", "draft.xlsx", *why, *where)
    (folder.inbox / "dec.xlsx").write_bytes(list_without_codes())
    release("refresh", "--offline", *where)
    return folder


@pytest.fixture(scope="module")
def new(old, tmp_path_factory):
    """The same, moved, and refreshed by today's code."""
    folder = WarehouseFolder(shutil.copytree(old.root, tmp_path_factory.mktemp("new") / "moved"))
    assert main(["refresh", "--offline", "--warehouse", str(folder.root)]) == 0
    return folder


def test_every_table_keeps_its_columns_and_its_rows(old, new):
    now = dict(query(new, COLUMNS))
    for table, columns in query(old, COLUMNS):
        assert now[table][: len(columns)] == columns
        if table not in GROWN:
            sql = f"SELECT {', '.join(name for name, _ in columns)} FROM {table} ORDER BY ALL"
            assert query(new, sql) == query(old, sql), table


def test_its_answers_and_withdrawals_still_hold(old, new):
    assert query(new, FIGURES) == query(old, FIGURES)
    autumn = (
        "SELECT persons, provenance FROM core.population WHERE month >= '2016-09-01' ORDER BY month"
    )
    assert query(new, autumn) == [
        (71_400, "reported"),
        (71_700, "corrected"),
        (71_850, "imputed"),
        (72_000, "derived"),
    ]
    assert query(new, "SELECT id, undone_at IS NULL FROM quality.decisions ORDER BY id") == [
        ("a1", False),
        ("a2", True),
        ("a3", True),
    ]
    assert query(new, "FROM quality.questions") == []
    assert new.decisions.read_bytes() == old.decisions.read_bytes()


def test_its_list_without_codes_now_gives_establishments(old, new):
    count = "SELECT count(*) FROM core.population_by_establishment"
    assert (query(old, count), query(new, count)) == ([(0,)], [(60,)])


def test_commands_work_on_it_before_any_refresh(old, release, prisonpop, tmp_path):
    where = "--warehouse", old.root
    for arguments in (("status",), ("review", "--csv"), ("sql", "FROM core.population", "--csv")):
        assert prisonpop(*arguments, *where)[:2] == (0, release(*arguments, *where))
    for arguments in (("export", "--out", tmp_path), ("report", "--out", tmp_path / "report.html")):
        assert prisonpop(*arguments, *where)[0] == 0
    for (sha256,) in query(
        old, "SELECT sha256 FROM raw.files WHERE name IN ('oct.xlsx', 'dec.xlsx')"
    ):
        assert (
            prisonpop("decide", f"{sha256[:6]}-1", "--month=2017-01", "--preview", *where)[0] == 0
        )


def test_every_page_of_the_desk_opens_on_it_before_any_refresh(old):
    seen, waiting = set(), ["/"]
    with desk_on(old) as address, httpx.Client(base_url=address, trust_env=False) as client:
        while waiting:
            page = client.get(path := waiting.pop())
            assert page.status_code == 200, path
            for link in re.findall(r'<a [^>]*href="(/[^"#]+)', page.text):
                kind = re.sub(r"\w*\d\w*", "", link.partition("?")[0])
                if kind not in seen:
                    seen.add(kind)
                    waiting.append(html.unescape(link))
    assert len(seen) > 6
