"""Brings new files into the archive."""

import json
import logging
from collections.abc import Sequence
from datetime import UTC, datetime
from pathlib import Path

from prisonpop_etl.disk import write_atomically
from prisonpop_etl.errors import UserError
from prisonpop_etl.findings import Finding
from prisonpop_etl.folder import WarehouseFolder
from prisonpop_etl.sources.archive import Archive
from prisonpop_etl.sources.inbox import archive_inbox

log = logging.getLogger(__name__)


def collect(folder: WarehouseFolder, inboxes: Sequence[Path]) -> dict[str, int]:
    """Returns counts of files, for display."""
    require_folders(inboxes)
    archive = Archive(folder.archive)
    now = datetime.now(UTC).isoformat()
    new_files, problems = 0, []
    own_files = frozenset(path for path in folder.paths() if path != folder.inbox)
    for inbox in dict.fromkeys(path.resolve() for path in (folder.inbox, *inboxes)):
        count, findings = archive_inbox(inbox, archive, now, skip=own_files)
        new_files += count
        problems += findings
    write_atomically(_problems_path(folder), json.dumps(problems).encode())
    if not archive.sightings:
        causes = "".join(f"{problem.file_name}: {problem.message} " for problem in problems)
        raise UserError(
            f"{causes}There is nothing to build from. Put INPEC's reports, DANE's workbooks or a "
            f"CSV of observations in {folder.inbox}, or name a folder of them with --inbox."
        )
    log.info("The archive holds %d files, %d of them new.", len(archive.files()), new_files)
    return {"files": len(archive.files()), "new_files": new_files}


def require_folders(inboxes: Sequence[Path]) -> None:
    for inbox in inboxes:
        if not inbox.is_dir():
            raise UserError(f"--inbox {inbox}: {'not a' if inbox.exists() else 'no such'} folder.")


def collection_problems(folder: WarehouseFolder) -> list[Finding]:
    """What the last collection could not archive."""
    path = _problems_path(folder)
    return [Finding(*fields) for fields in json.loads(path.read_bytes())] if path.exists() else []


def _problems_path(folder: WarehouseFolder) -> Path:
    return folder.work / "collection.json"
