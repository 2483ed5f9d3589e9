"""Edits, reused names, copies, ZIPs and moves."""

import os
import shutil

import pytest

from prisonpop_etl.storage.folder import WarehouseFolder
from tests.stages.files import report, totals, zipped
from tests.stages.history import History
from tests.support import write_dane

FIRST = {"m01": 100_100, "m02": 100_200}
MARCH, REVISED = report("Marzo de 2024", 16_000), report("Marzo de 2024", 16_200)


@pytest.mark.parametrize(
    ("earlier", "later"),
    [
        (FIRST | {"y2025_03": 100_300}, FIRST | {"m03": 100_300}),  # a mistyped year
        (FIRST | {"y2025_03": 100_300}, FIRST | {"m03": 100_350}),  # and its figure
        (FIRST | {"y2014_03": 100_300}, FIRST | {"m03": 100_350}),
        (FIRST | {"y2023_12": 100_300}, FIRST | {"m03": 100_300, "m04": 100_400}),
        (FIRST | {"y2023_03": 100_300}, FIRST | {"m03": 100_350}),
        ({"m03": 100_300}, {"m04": 100_300}),
        (FIRST | {"m03": 100_300}, FIRST),  # a line deleted
        (FIRST, FIRST | {"m03": 100_300}),  # a line added
        ({"y2025_03": 100_300}, {"m03": 100_300}),
        ({"m03": 100_300}, {"m03": 100_310}),
    ],
)
def test_an_edited_file_replaces_its_earlier_version(history, earlier, later):
    history.put("counts.csv", totals(**earlier)).refresh()
    assert list(history.put("counts.csv", totals(**later)).refresh().values()) == list(
        later.values()
    )
    assert [status for _, status in history.statuses] == ["superseded", "read"]
    assert history.codes == {"file_replaced"}


@pytest.mark.parametrize(
    ("earlier", "later", "months"),
    [
        (MARCH, report("Abril de 2024", 16_100), 2),
        (MARCH, report("Febrero de 2024", 15_900), 2),
        (MARCH, report("Abril de 2024", 16_000), 2),  # a stale copy must not erase the original
        (MARCH, report("Corte 12 de marzo de 2024", 16_100), 1),
        (MARCH, b"PK\x03\x04 cut short", 1),
        (totals(**FIRST), totals(m02=100_200, m03=100_300), 3),  # a rolling window
        (totals(**FIRST, m03=100_300), MARCH, 3),
        (totals(y2023_12=99_000, m03=100_300), totals(y2023_12=99_000, m04=100_400), 3),
        (totals(y2023_12=99_000, m04=100_400), totals(y2023_12=99_000, m03=100_300), 3),
        (
            b"month,measure,value\n2024-03,capacity,81000",
            b"month,measure,value\n2024-06,capacity,81000",
            0,
        ),
    ],
    ids=range(10),
)
def test_a_reused_name_replaces_nothing(history, earlier, later, months):
    history.put("report", earlier).refresh()
    assert len(history.put("report", later).refresh()) == months
    assert (history.statuses[0][1], "name_reused" in history.codes) == ("read", True)


def test_a_mended_file_replaces_one_that_was_refused(history):
    history.put("marzo.xlsx", MARCH[:500]).refresh()
    assert history.put("marzo.xlsx", MARCH).refresh() == {"2024-03": 102_000}
    assert history.codes == {"file_replaced"}


def test_namesakes_in_other_folders_or_inboxes_are_other_files(history, tmp_path):
    def of(sex, value):
        return f"month,sex,measure,value\n2024-03,{sex},persons,{value}\n".encode()

    history.put("men/marzo.csv", of("male", 93_000)).refresh()
    (tmp_path / "men").mkdir()
    (tmp_path / "men/marzo.csv").write_bytes(of("female", 7000))
    assert history.put("old/marzo.csv", totals(m02=99_000)).refresh(tmp_path) == {
        "2024-02": 99_000,
        "2024-03": 100_000,
    }


def test_going_back_to_the_first_version_counts_and_a_mere_copy_of_it_does_not(history):
    history.put("marzo.xlsx", MARCH).refresh()
    history.put("marzo.xlsx", REVISED).refresh()
    assert history.put("copia.xlsx", MARCH).refresh() == {"2024-03": 103_200}
    assert history.put("marzo.xlsx", MARCH).refresh() == {"2024-03": 102_000}


def test_moving_the_folders_or_touching_the_files_changes_nothing(history, tmp_path):
    other = tmp_path / "other"
    other.mkdir()
    (other / "marzo.xlsx").write_bytes(MARCH)
    history.put("a.xlsx", MARCH).refresh(other)
    (tmp_path / "later").mkdir()
    (tmp_path / "later/b.xlsx").write_bytes(REVISED)
    history.refresh(tmp_path / "later")
    history.staging.connection.close()
    moved = History(WarehouseFolder(history.folder.root.rename(tmp_path / "moved")))
    os.utime(moved.folder.inbox / "a.xlsx", (2e9, 2e9))
    shutil.rmtree(moved.folder.work)
    moved.folder.create()
    assert moved.refresh(other.rename(tmp_path / "renamed")) == {"2024-03": 103_200}


def test_between_files_that_come_together_the_later_name_wins_whatever_their_times(history):
    history.put("marzo.xlsx", MARCH).put("marzo v2.xlsx", REVISED)
    os.utime(history.folder.inbox / "marzo.xlsx", (2e9, 2e9))
    assert history.refresh() == {"2024-03": 103_200}


def test_each_member_of_a_zip_is_its_months_own_report_and_has_its_own_versions(history):
    history.put("marzo.xlsx", MARCH).refresh()
    april = report("Abril de 2024", 16_300)
    inner = zipped({"marzo.xlsx": REVISED, "broken.xlsx": b"PK\x03\x04"})
    history.put("all.zip", zipped({"2024/inner.zip": inner, "abril.xlsx": april}))
    assert history.refresh() == {"2024-03": 103_200, "2024-04": 103_800}
    assert {("all.zip", "partial"), ("broken.xlsx", "refused")} < set(history.statuses)
    history.put("all.zip", zipped({"abril.xlsx": report("Abril de 2024", 16_250)}))
    assert history.refresh() == {"2024-03": 103_200, "2024-04": 103_500}
    assert ("abril.xlsx", "superseded") in history.statuses


def test_danes_vintages_stay_apart_in_a_zip_or_under_one_name(history, tmp_path):
    def vintage(year, years, count):
        write_dane(
            tmp_path / "dane.xlsx", years, lambda *_: count, f"Actualización: Marzo de {year}"
        )
        return (tmp_path / "dane.xlsx").read_bytes()

    both = {"a.xlsx": vintage(2025, [2018, 2019], 900), "b.xlsx": vintage(2023, [2017, 2018], 1000)}
    history.put("dane.zip", zipped(both)).refresh()
    history.put("dane.zip", zipped({"a.xlsx": vintage(2026, [2019], 800)})).refresh()
    oldest = "SELECT DISTINCT year, year(vintage), persons FROM core.residents WHERE age_from = 65"
    assert sorted(history.staging.query(oldest)) == [
        (2017, 2023, 5000),
        (2018, 2025, 4500),
        (2019, 2026, 4000),
    ]
