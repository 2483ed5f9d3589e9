import json
import os

import pytest

from prisonpop_etl.errors import UserError
from prisonpop_etl.sources.archive import Archive, DamagedFile
from prisonpop_etl.sources.inbox import archive_inbox


def test_a_replaced_file_keeps_both_versions_and_a_reverted_one_is_newest_again(tmp_path):
    archive = Archive(tmp_path)
    stored = [
        archive.store(content, "a.csv", "file:///a.csv", f"2024-01-0{day}")
        for day, content in enumerate([b"one", b"one", b"two", b"one"], start=1)
    ]
    assert stored == [True, False, True, True]
    reopened = Archive(tmp_path)
    assert [reopened.read(seen.sha256) for seen in reopened.sightings] == [b"one", b"two", b"one"]


def test_a_damaged_copy_is_detected_and_repaired_by_storing_it_again(tmp_path):
    archive = Archive(tmp_path)
    archive.store(b"figures", "a", "url", "2024")
    [sha256] = archive.files()
    (tmp_path / "files" / sha256).write_bytes(b"figurez")
    with pytest.raises(DamagedFile, match="checksum"):
        archive.read(sha256)
    archive.store(b"figures", "a", "url", "2025")
    assert archive.read(sha256) == b"figures"


@pytest.mark.parametrize(
    ("record", "cause"), [("{", "damaged"), (json.dumps({"format": 99}), "newer release")]
)
def test_an_unreadable_record_is_named(tmp_path, record, cause):
    (tmp_path / "sightings").mkdir()
    (tmp_path / "sightings" / "x.json").write_text(record)
    with pytest.raises(UserError, match=rf"x\.json.*{cause}"):
        Archive(tmp_path)


def test_the_inbox_is_walked_without_litter_and_problems_are_reported(tmp_path):
    inbox = tmp_path / "inbox"
    (inbox / "2020").mkdir(parents=True)
    for name in ("2020/report.xls", ".DS_Store", "~$report.xlsx", os.fsdecode(b"a\xf1o.csv")):
        (inbox / name).write_bytes(os.fsencode(name))
    (inbox / "dangling").symlink_to("nowhere")
    archive = Archive(tmp_path / "archive")
    count, problems = archive_inbox(inbox, archive, "2024")
    assert count == 2
    assert {seen.name for seen in archive.sightings} == {"report.xls", "año.csv"}
    assert [problem.file_name for problem in problems] == ["dangling"]
