import json
import os

import pytest

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.sources.archive import Archive, DamagedFile, Sighting, checksum_of
from prisonpop_etl.sources.inbox import Inboxes


def store(archive, content, retrieved_at):
    return archive.store(
        content, Sighting(checksum_of(content), "a.csv", "file:///a.csv", retrieved_at)
    )


def test_a_replaced_file_keeps_both_versions_and_a_reverted_one_is_newest_again(tmp_path):
    archive = Archive(tmp_path)
    stored = [
        store(archive, content, f"2024-01-0{day}")
        for day, content in enumerate([b"one", b"one", b"two", b"one"], start=1)
    ]
    assert stored == [True, False, True, True]
    reopened = Archive(tmp_path)
    assert [reopened.read(seen.sha256) for seen in reopened.sightings] == [b"one", b"two", b"one"]


def test_a_damaged_copy_is_detected_and_repaired_by_storing_it_again(tmp_path):
    archive = Archive(tmp_path)
    store(archive, b"figures", "2024-01-01")
    [sha256] = archive.files()
    (tmp_path / "files" / sha256).write_bytes(b"figurez")
    with pytest.raises(DamagedFile, match="checksum"):
        archive.read(sha256)
    store(archive, b"figures", "2025-01-01")
    assert archive.read(sha256) == b"figures"


def test_a_damaged_record_is_a_finding_and_a_newer_format_is_refused(tmp_path):
    (tmp_path / "sightings").mkdir()
    (tmp_path / "sightings" / "x.json").write_text("{")
    assert ["x.json is damaged" in f.message for f in Archive(tmp_path).damaged_records] == [True]
    (tmp_path / "sightings" / "x.json").write_text(json.dumps({"format": 99}))
    with pytest.raises(UserError, match=r"x\.json.*newer release"):
        assert not Archive(tmp_path).sightings


def test_a_clock_that_was_set_back_does_not_reorder_arrivals(tmp_path):
    archive = Archive(tmp_path)
    store(archive, b"one", "2999-01-01T00:00:00+00:00")
    assert archive.next_moment() > "2999-01-01T00:00:00+00:00"


def test_the_inbox_is_walked_without_litter_and_problems_are_reported(folder):
    (folder.inbox / "2020").mkdir()
    for name in ("2020/report.xls", ".DS_Store", "~$report.xlsx", os.fsdecode(b"a\xf1o.csv")):
        (folder.inbox / name).write_bytes(os.fsencode(name))
    (folder.inbox / "dangling").symlink_to("nowhere")
    inboxes = Inboxes(folder)
    assert [seen.path for _, seen in inboxes.files("2024")] == ["año.csv", "2020/report.xls"]
    assert [problem.file_name for problem in inboxes.problems] == ["dangling"]
