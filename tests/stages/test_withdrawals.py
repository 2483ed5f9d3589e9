import random

import pytest

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.sources.archive import checksum_of
from prisonpop_etl.stages.collecting import collect
from prisonpop_etl.storage.folder import WarehouseFolder
from tests.stages.files import report, totals, zipped
from tests.stages.history import History

MARCH, DRAFT = report("Marzo de 2024", 16_000), report("Marzo de 2024", 16_500)
APRIL = report("Abril de 2024", 16_100)


def test_a_withdrawn_file_stays_out_under_any_name_and_returns_to_its_old_place(history):
    history.put("borrador.xlsx", DRAFT).refresh()
    history.put("marzo.xlsx", MARCH).refresh()
    history.withdraw("marzo.xlsx")
    assert history.put("copia.xlsx", MARCH).refresh() == {"2024-03": 105_000}
    history.command("restore", history.checksum_of("withdrawn")[:8])
    history.withdraw("borrador.xlsx")
    history.command("restore", "borrador.xlsx")
    assert history.refresh() == {"2024-03": 102_000}


def test_a_file_can_be_withdrawn_before_its_first_refresh_and_its_name_used_again(history):
    assert history.put("marzo.xlsx", DRAFT).withdraw("marzo.xlsx") == 0
    assert (history.refresh(), history.statuses) == ({}, [("marzo.xlsx", "withdrawn")])
    assert history.put("marzo.xlsx", MARCH).refresh() == {"2024-03": 102_000}


def test_a_name_takes_every_version_out_and_a_checksum_undoes_one_edit(history):
    history.put("a.csv", totals(m01=100_000)).refresh()
    history.put("a.csv", totals(m01=100_500)).refresh()
    edit = history.checksum_of("read")
    history.withdraw("a.csv")
    assert history.refresh() == {}
    history.command("restore", "a.csv")
    assert history.refresh() == {"2024-01": 100_500}
    history.withdraw(edit[:10].upper())
    assert history.refresh() == {"2024-01": 100_000}


def test_a_zip_takes_its_members_with_it_unless_they_came_another_way(history, capsys):
    history.put("a.zip", zipped({"2024/marzo.xlsx": MARCH, "abril.xlsx": APRIL})).refresh()
    history.withdraw("a.zip/2024/marzo.xlsx")
    assert history.refresh() == {"2024-04": 102_600}
    history.command("restore", "marzo.xlsx")
    history.withdraw("a.zip")
    assert (history.refresh(), {status for _, status in history.statuses}) == ({}, {"withdrawn"})
    assert history.command("restore", "abril.xlsx") == 1
    assert "withdrawn as part of a.zip" in capsys.readouterr().err
    assert history.put("abril.xlsx", APRIL).refresh() == {"2024-04": 102_600}


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["withdraw", "reporte.xlsx", "--reason", "x"], "could be several files"),
        (["withdraw", "reprote.xlsx", "--reason", "x"], "Did you mean reporte.xlsx?"),
        (["withdraw", "reporte.xlsx", "--reason", " "], "--reason is empty"),
        (["restore", "0123456789"], "no file in"),
    ],
)
def test_an_unclear_request_changes_nothing(history, capsys, arguments, cause):
    history.put("reporte.xlsx", MARCH).refresh()
    history.put("reporte.xlsx", APRIL).refresh()
    assert (history.command(*arguments), history.folder.withdrawals.exists()) == (1, False)
    assert cause in capsys.readouterr().err


@pytest.mark.parametrize(
    "text", ["{", '{"format": 1, "actions": [{"sha256": "ab"}]}', '{"format": 2}']
)
def test_an_unreadable_list_stops_the_refresh_rather_than_bring_files_back(history, text):
    history.folder.withdrawals.write_text(text)
    with pytest.raises(UserError, match=r"withdrawals\.json"):
        history.put("marzo.xlsx", MARCH).refresh()


# Within a list, each is a revision or an edit of those before, and so comes after them.
LINES = [
    [
        ("marzo.xlsx", MARCH),
        ("borrador.xlsx", DRAFT),
        ("z.zip", zipped({"m.xlsx": report("Marzo de 2024", 16_020)})),
    ],
    [("reporte.xlsx", APRIL), ("reporte.xlsx", report("Mayo de 2024", 16_150))],
    [
        ("counts.csv", totals(m01=101_000, m02=101_500, y2025_03=102_000)),
        ("counts.csv", totals(m01=101_000, m02=101_400, m03=102_000)),
        ("later.csv", totals(m02=101_450)),
    ],
    [("stray.xlsx", report("Junio de 2024", 1900))],
    [("parte.xlsx", report("Corte 9 de julio de 2024", 16_300))],
    [("agosto.xlsx", report("Agosto de 2024", 16_200))],
    [("broken.xls", b"\xd0\xcf\x11\xe0")],
]
FIGURES = """
SELECT figures.* EXCLUDE (observation_ids), list_sort(list(sha256 || location))
FROM quality.figures LEFT JOIN raw.observations ON list_contains(observation_ids, observation_id)
GROUP BY ALL ORDER BY ALL
"""


@pytest.mark.parametrize("seed", range(12))
def test_any_order_of_arrivals_withdrawals_and_restorings_gives_the_history_of_what_remains(
    history, tmp_path, seed
):
    chance, waiting = random.Random(seed), [list(line) for line in LINES]
    arrived, withdrawn = [], set()
    while any(waiting):
        for line in chance.sample(
            [line for line in waiting if line], k=1 + (sum(map(bool, waiting)) > 3)
        ):
            arrived.append(line.pop(0))
            history.put(*arrived[-1])
        collect(history.folder, [])
        for file in chance.sample(arrived, k=chance.randrange(3)):
            checksum = checksum_of(file[1])[:12]
            status = (
                history.command("restore", checksum)
                if file in withdrawn
                else history.withdraw(checksum)
            )
            assert status == 0
            withdrawn ^= {file}
        if chance.random() < 0.3:
            history.refresh()
    history.refresh()

    clean = History(WarehouseFolder(tmp_path / "clean"))
    for file in (file for line in LINES for file in line if file not in withdrawn):
        collect(clean.put(*file).folder, [])
    clean.refresh()
    assert history.staging.query(FIGURES) == clean.staging.query(FIGURES) != []
