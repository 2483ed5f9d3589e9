"""What the last publication was made from, to tell in a moment that a run would change nothing.

Starting Dagster takes several times as long as this. It only looks: whatever is new is left for
the run to collect.
"""

import json
from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import NamedTuple

from prisonpop_etl.domain.freshness import overdue, today_in
from prisonpop_etl.domain.texts import Text
from prisonpop_etl.sources.archive import Archive
from prisonpop_etl.sources.inbox import Inboxes
from prisonpop_etl.storage.disk import digest_of, write_atomically
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.input_versions import (
    USER_FILES,
    code_version,
    state_of_archive,
    state_of_files,
    version_of_user_file,
)
from prisonpop_etl.storage.settings import load_settings
from prisonpop_etl.warehouse.ledger import Ledger
from prisonpop_etl.warehouse.publishing import state_of

ARCHIVE_STATE = "state of the archive"  # noted by the step that reads it, beside its other inputs


class Receipt(NamedTuple):
    version: str  # of the published tables
    inputs: str | None  # None if another run might fare better with the same
    outputs: str

    @classmethod
    def load(cls, folder: WarehouseFolder) -> "Receipt | None":
        try:
            return cls(*json.loads(_path(folder).read_bytes()))
        except (OSError, ValueError, TypeError):
            return None

    @classmethod
    def issue(cls, folder: WarehouseFolder, version: str, ledger: Ledger) -> None:
        """With the inputs as each step saw them, since a user may edit one during the run."""
        used = {
            (name, str(seen))
            for record in ledger.steps.values()
            for name, seen in record.inputs.items()
            if name in (*USER_FILES, ARCHIVE_STATE)
        }
        may_fare_better = any(record.failure for record in ledger.steps.values())
        inputs = None if may_fare_better else _digest_of_inputs(folder, used)
        receipt = cls(version, inputs, state_of_outputs(folder))
        write_atomically(_path(folder), json.dumps(receipt).encode())

    @classmethod
    def cancel(cls, folder: WarehouseFolder) -> None:
        _path(folder).unlink(missing_ok=True)


def nothing_is_new(folder: WarehouseFolder, other_inboxes: Sequence[Path]) -> bool:
    receipt = Receipt.load(folder)
    if not receipt or receipt.outputs != state_of_outputs(folder):
        return False
    settings = load_settings(folder.settings)
    now = {(name, version_of_user_file(folder, settings, name)) for name in USER_FILES}
    if receipt.inputs != _digest_of_inputs(
        folder, now | {(ARCHIVE_STATE, state_of_archive(folder))}
    ):
        return False
    archive, inboxes = Archive(folder.archive), Inboxes(folder, other_inboxes)
    is_archived = all(
        not archive.is_new(seen) and archive.is_whole(seen.sha256) for _, seen in inboxes.files("")
    )
    return is_archived and not inboxes.problems


def state_of_outputs(folder: WarehouseFolder) -> str:
    return digest_of(state_of(folder), folder.report.exists())


def overdue_in(folder: WarehouseFolder, last_month: date | None) -> Text | None:
    days = load_settings(folder.settings).overdue_after_days
    today = today_in(folder.load_system().time_zone)
    return None if folder.is_demo else overdue(last_month, today, days)


def _digest_of_inputs(folder: WarehouseFolder, versions: set[tuple[str, str]]) -> str:
    return digest_of(code_version(), sorted(versions), state_of_files(folder.past_projections))


def _path(folder: WarehouseFolder) -> Path:
    return folder.work / "receipt.json"
