import duckdb
import openpyxl
import pytest

from tests.support import ROOT, build, monthly_csv, query


def test_excel_has_a_dictionary_and_no_text_becomes_a_formula(prisonpop, folder):
    for name in ("=1+1.csv", "{=2+2}"):
        (folder.inbox / name).write_text(monthly_csv(len(name)))
    build(folder)
    for form in ("xlsx", "csv"):
        assert prisonpop("export", "--format", form, "--warehouse", folder.root)[0] == 0
    workbook = openpyxl.load_workbook(folder.exports / "prisonpop.xlsx")
    names = {cell.value: cell.data_type for cell in workbook["files"]["B"][1:]}
    assert names == {"=1+1.csv": "s", "{=2+2}": "s"}
    assert (
        workbook["population"]["B2"].value
        == query(folder, "SELECT persons FROM core.population")[0][0]
    )
    assert {row[0] for row in workbook["dictionary"].values} - {"sheet"} == set(
        workbook.sheetnames[1:]
    )
    assert ",'=1+1.csv," in (folder.exports / "raw.files.csv").read_text()


def test_parquet_has_the_same_rows_and_says_that_it_is_simulated(prisonpop, demo, tmp_path):
    prisonpop("export", "--format", "parquet", "--out", tmp_path, "--warehouse", demo.root)
    exported = duckdb.read_parquet(str(tmp_path / "SIMULATED-core.population.parquet"))
    assert exported.fetchall() == query(demo, "FROM core.population")


def test_the_dictionary_in_the_docs_is_the_databases_own(prisonpop, demo, tmp_path):
    prisonpop("export", "--format", "dictionary", "--out", tmp_path, "--warehouse", demo.root)
    assert (tmp_path / "dictionary.md").read_text() == (ROOT / "docs/dictionary.md").read_text()


@pytest.mark.parametrize(
    "path", sorted((ROOT / "sql/examples").glob("*.sql")), ids=lambda p: p.stem
)
def test_each_example_query_answers(demo, path):
    rows = query(demo, path.read_text())
    assert rows
    assert all(row[-1] is not None for row in rows)
