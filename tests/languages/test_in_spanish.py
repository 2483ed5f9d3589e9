"""The commands and the desk in Spanish, on a warehouse that is the same in either language."""

import re
import shutil
import time

import duckdb
import httpx
import pytest

from prisonpop_etl.desk.refreshing import Refresher
from prisonpop_etl.domain.texts import catalogue
from prisonpop_etl.storage import journal
from tests.desk.serving import desk_on, token_of
from tests.support import query

ENGLISH = re.compile(
    r"\b(?:the|is|it|its|of|and|to|not|in|at|with|for|or|row|page|line|read|files?|figures?|"
    r"warning|info|male|female|sums|labels|usage|options)\b(?![-_=/.]\w)|\b\d{4}-\d\d\b|\d,\d{3}\b"
)


def english_in(output):
    """Apart from commands, flags and paths, which are the same in both languages."""
    return ENGLISH.findall(re.sub(r"`.*?`|--[\w-]+|\S*[/\\]\S*", "", output))


@pytest.fixture(params=["flag", "locale"])
def in_spanish(request, prisonpop, doubtful, monkeypatch):
    if request.param == "locale":
        for name in ("PRISONPOP_LANG", "LC_ALL", "LC_MESSAGES"):
            monkeypatch.delenv(name, raising=False)
        monkeypatch.setenv("LANG", "es_CO.UTF-8")
    flag = ("--lang", "es") * (request.param == "flag")
    return lambda *arguments: prisonpop(*arguments, *flag, "--warehouse", doubtful.root)


@pytest.mark.parametrize(
    ("command", "expected"),
    [
        ("status", "de enero de 2024 a enero de 2024"),
        ("status", "dice 97.500 y sus partes suman 96.300"),
        ("review", "una diferencia de 1.200"),
        ("inspect enero.xlsx febrero.xlsx marzo.xlsx roto.xlsx", "12 cifras, enero de 2024"),
        ("doctor --offline", "Almacén: tiene cifras hasta enero de 2024."),
        ("refresh --offline", "El informe está en"),
        ("restore ninguno.xlsx", "ningún archivo"),
        ("export --help", "Exporta las tablas a archivos."),
        ("withdraw", "faltan estos argumentos"),
    ],
)
def test_a_command_shows_no_english(in_spanish, doubtful, monkeypatch, command, expected):
    monkeypatch.chdir(doubtful.inbox)
    monkeypatch.setattr(journal, "record", lambda *_, **__: None)  # the other tests read it
    _, output, messages = in_spanish(*command.split())
    assert expected in output + messages
    assert english_in(output + messages) == []


@pytest.mark.parametrize(
    "command", ["review", "inspect enero.xlsx", "sql SELECT persons / 7 FROM core.population"]
)
def test_csv_is_the_same_in_both_languages(in_spanish, prisonpop, doubtful, monkeypatch, command):
    monkeypatch.chdir(doubtful.inbox)
    arguments = *command.split(" ", 1), "--csv"
    english = prisonpop(*arguments, "--lang", "en", "--warehouse", doubtful.root)[1]
    assert len(english.splitlines()) > 1
    assert in_spanish(*arguments)[1] == english


def test_a_warehouse_built_in_spanish_holds_both_languages(prisonpop, doubtful):
    status = prisonpop("status", "--warehouse", doubtful.root)[1]
    assert "prints 97,500 and its parts add up to 96,300" in status
    assert "New warehouse: 1 months, 2024-01 to 2024-01." in status
    for table, column in (
        ("quality.findings", "message"),
        ("quality.questions", "detail"),
        ("raw.files", "message"),
    ):
        rows = query(doubtful, f"SELECT {column}, {column}_es FROM {table} WHERE {column} <> ''")
        assert rows
        assert all(english_in(english) and not english_in(spanish) for english, spanish in rows)


def test_a_warehouse_without_spanish_columns_falls_back_to_english(prisonpop, doubtful, folder):
    shutil.copyfile(doubtful.database, folder.database)
    columns = "SELECT schema_name, table_name, column_name FROM duckdb_columns()"
    columns += " SEMI JOIN duckdb_tables() USING (table_oid)"
    with duckdb.connect(folder.database) as older:
        for row in older.sql(f"{columns} WHERE ends_with(column_name, '_es')").fetchall():
            older.execute("ALTER TABLE {}.{} DROP COLUMN {}".format(*row))
    for command, heading in (("status", "Hallazgos"), ("review", "Preguntas abiertas")):
        status, output, _ = prisonpop(command, "--lang", "es", "--warehouse", folder.root)
        assert (status, heading in output, "prints 97,500" in output) == (0, True, True)


def test_a_refused_swap_says_in_both_languages_what_to_close(doubtful):
    [failure] = (entry for entry in journal.entries(doubtful) if entry.outcome == "failed")
    [problem] = failure.problems
    assert "Permission denied. If a program has it open" in problem
    assert "Permiso denegado. Si algún programa lo tiene abierto" in problem.spanish


def test_the_desk_shows_causes_and_errors_in_the_language_of_the_page(doubtful):
    [(question, sha256)] = query(
        doubtful, "SELECT id, sha256 FROM quality.questions WHERE cause = 'sums'"
    )
    with desk_on(doubtful) as address, httpx.Client(base_url=address, trust_env=False) as client:
        for code, cause, error in (
            ("es", "dice 97.500 y sus partes", "El motivo"),
            ("en", "prints 97,500 and its parts", "The --reason is empty"),
        ):
            for page in (f"/questions/{question}", f"/files/{sha256}"):
                assert cause in client.get(page, params={"lang": code}).text
            assert error in client.post(f"/files/{sha256}/withdraw", headers=token_of(client)).text


def test_the_desk_follows_a_refresh_whatever_the_locale(folder, monkeypatch):
    monkeypatch.setenv("PRISONPOP_LANG", "es")
    folder.settings.write_text("horizon = 0\n")
    refresher, deadline = Refresher(folder), time.monotonic() + 60
    refresher.request()
    while refresher.progress.state == "running" and time.monotonic() < deadline:
        time.sleep(0.05)
    assert "horizon must be" in refresher.progress.detail
    assert "horizon debe ser" in refresher.progress.detail.spanish


def test_every_description_has_its_spanish_and_no_entry_is_unused(doubtful):
    described = " UNION ".join(
        f"SELECT comment FROM duckdb_{kind}() WHERE comment IS NOT NULL"
        for kind in ("tables", "views", "columns")
    )
    assert {comment for (comment,) in query(doubtful, described)} == catalogue("dictionary").keys()
