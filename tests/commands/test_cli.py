import csv
import io

import pytest

from tests.support import HEADER, build, monthly_csv, query


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("refresh --offline --inbox nowhere", "nowhere: no such folder"),
        ("refresh --offline --warehouse a.csv", "a.csv is a file"),
        ("refresh --offline", "nothing to build from"),
        ("status", "no warehouse at"),
        ("forecast missing.csv", "missing.csv: No such file"),
        ("forecast a.csv --method sarima", "a.csv: no sarima projection"),
        ("forecast a.csv --horizon 0", "--horizon: '0'"),
        ("forecast a.csv --order 1,1", "not six numbers"),
        ("forecast a.csv --order 1,1,1,0,0,0 --method state_space", "--order is for sarima"),
        ("forecast a.csv --method ratio_correlation", "needs a warehouse"),
        ("report --out a.csv", "a.csv: it is already there, and is not an HTML file"),
    ],
)
def test_bad_input_gets_one_message(prisonpop, tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.csv").write_text(HEADER + "2020-01,,,persons,5\n")
    status, output, messages = prisonpop(*arguments.split())
    assert (status > 0, output) == (True, "")
    assert cause in messages.splitlines()[-1]
    assert "Traceback" not in messages


@pytest.mark.slow
@pytest.mark.usefixtures("_lean_refresh")
def test_a_file_set_aside_fails_only_a_strict_refresh(prisonpop, folder):
    (folder.inbox / "good.csv").write_text(monthly_csv(6))
    (folder.inbox / "bad.xlsx").write_bytes(b"PK\x03\x04")
    refresh = "refresh", "--offline", "--warehouse", folder.root
    status, output, messages = prisonpop(*refresh)
    assert (status, output) == (0, "")
    assert "bad.xlsx" in messages
    status, _, messages = prisonpop(*refresh, "--strict")
    assert (status, "Already current" in messages) == (1, True)

    folder.settings.write_text("horizont = 3")
    status, _, messages = prisonpop(*refresh)
    assert (status, "unknown setting 'horizont'" in messages.splitlines()[-1]) == (1, True)


def test_forecast_goes_on_after_a_bad_file(prisonpop, tmp_path):
    (tmp_path / "good.csv").write_text(monthly_csv(30))
    files = tmp_path / "absent.csv", tmp_path / "good.csv"
    status, output, _ = prisonpop("forecast", *files, "--method", "state_space", "--horizon", 2)
    header = "file,method,month,sex,legal_status,value,lower_80,upper_80,lower_95,upper_95\n"
    assert (status, output.startswith(header)) == (1, True)
    totals = [row for row in csv.DictReader(io.StringIO(output)) if not row["legal_status"]]
    assert [row["month"] for row in totals] == ["2017-07", "2017-08"]


@pytest.mark.slow
@pytest.mark.usefixtures("_lean_refresh")
def test_a_preview_needs_no_reason_and_warns_of_a_jump(prisonpop, folder):
    counts = enumerate((118_000, 118_400, 118_800, 1_193_000), start=1)
    (folder.inbox / "a.csv").write_text(
        HEADER + "".join(f"2019-0{month},,,persons,{count}\n" for month, count in counts)
    )
    build(folder)
    [(question,)] = query(folder, "SELECT id FROM quality.questions")
    accept = "decide", question, "--accept", "--warehouse", folder.root
    assert "+904% on the month before" in prisonpop(*accept, "--preview")[2]
    assert (prisonpop(*accept)[0], folder.decisions.exists()) == (1, False)
