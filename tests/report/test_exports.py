import duckdb
import openpyxl
import pytest

from prisonpop_etl.domain.texts import catalogue
from tests.support import ROOT, query


def test_excel_has_a_dictionary_and_no_text_becomes_a_formula(prisonpop, doubtful, tmp_path):
    for form in ("xlsx", "csv"):
        assert (
            prisonpop("export", "--format", form, "--out", tmp_path, "--warehouse", doubtful.root)[
                0
            ]
            == 0
        )
    workbook = openpyxl.load_workbook(tmp_path / "prisonpop.xlsx")
    names = {cell.value: cell.data_type for cell in workbook["files"]["B"][1:]}
    assert names.items() > {"=1+1.csv": "s", "{=2+2}": "s"}.items()
    assert (
        workbook["population"]["B2"].value
        == query(doubtful, "SELECT persons FROM core.population")[0][0]
    )
    assert {row[0] for row in workbook["dictionary"].values} - {"sheet"} == set(
        workbook.sheetnames[1:]
    )
    assert ",'=1+1.csv," in (tmp_path / "raw.files.csv").read_text("utf-8")


def test_a_spanish_workbook_heads_every_column_in_spanish_and_by_name(
    prisonpop, doubtful, tmp_path
):
    prisonpop("export", "--lang", "es", "--out", tmp_path, "--warehouse", doubtful.root)
    dictionary, *sheets = openpyxl.load_workbook(tmp_path / "prisonpop.xlsx")
    headings = {cell.value for sheet in sheets for cell in sheet[1]}
    assert headings == {f"{spanish} ({name})" for name, spanish in catalogue("headings").items()}
    assert ("capacity", "BIGINT", "Cupos.") in {row[3:] for row in dictionary.values}


def test_csv_for_a_spanish_excel_replaces_the_usual_only_if_asked_for(
    prisonpop, doubtful, tmp_path, monkeypatch
):
    def exported(out, *flags):
        prisonpop("export", "--format", "csv", *flags, "--out", out, "--warehouse", doubtful.root)
        return files_in(out)

    def files_in(out):
        return {path.name: path.read_bytes().decode() for path in out.glob("*.csv")}

    usual, spanish = exported(tmp_path / "en"), exported(tmp_path / "es", "--lang", "es")
    assert spanish["core.overcrowding.csv"].startswith("\ufeffmonth;persons;")
    assert "2024-01-01;102000;80000;22000;0,27" in spanish["core.overcrowding.csv"]
    assert ";'=1+1.csv;" in spanish["raw.files.csv"]
    assert list(tmp_path.glob("*/excel")) == []
    monkeypatch.delenv("PRISONPOP_LANG")
    monkeypatch.setenv("LC_ALL", "es_CO.UTF-8")
    assert (exported(tmp_path), files_in(tmp_path / "excel")) == (usual, spanish)


def test_parquet_has_the_same_rows_and_says_that_it_is_simulated(prisonpop, demo, tmp_path):
    prisonpop("export", "--format", "parquet", "--out", tmp_path, "--warehouse", demo.root)
    exported = duckdb.read_parquet(str(tmp_path / "SIMULATED-core.population.parquet"))
    assert exported.fetchall() == query(demo, "FROM core.population")


@pytest.mark.parametrize(("code", "name"), [("en", "dictionary.md"), ("es", "dictionary.es.md")])
def test_the_dictionary_in_the_docs_is_the_databases_own(prisonpop, demo, tmp_path, code, name):
    where = "--out", tmp_path, "--warehouse", demo.root
    prisonpop("export", "--format", "dictionary", "--lang", code, *where)
    assert (tmp_path / name).read_text("utf-8") == (ROOT / "docs" / name).read_text("utf-8")


@pytest.mark.parametrize(
    "path", sorted((ROOT / "sql/examples").glob("*.sql")), ids=lambda p: p.stem
)
def test_each_example_query_answers(demo, path):
    rows = query(demo, path.read_text())
    assert rows
    assert all(row[-1] is not None for row in rows)
