"""withdrawals.json: every time that a file was withdrawn or restored, in order."""

import json
from collections.abc import Iterable
from datetime import UTC, datetime
from typing import Literal, NamedTuple

from filelock import FileLock

from prisonpop_etl.storage.disk import write_atomically
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.versioned_records import DamagedRecord, load_record

FORMAT_VERSION = 1
Verb = Literal["withdraw", "restore"]


class Action(NamedTuple):
    action: Verb
    sha256: str
    name: str  # for people to read; the checksum is what counts
    reason: str
    at: str


def withdrawn_files(folder: WarehouseFolder) -> dict[str, Action]:
    """By checksum. A fault here stops the refresh, which would otherwise bring the files back."""
    latest = {action.sha256: action for action in _load(folder)}
    return {sha256: action for sha256, action in latest.items() if action.action == "withdraw"}


def record_action(
    folder: WarehouseFolder, verb: Verb, files: Iterable[tuple[str, str]], reason: str = ""
) -> None:
    """`files` are checksums and names."""
    at = datetime.now(UTC).isoformat()
    folder.work.mkdir(exist_ok=True)
    with FileLock(folder.work / "withdrawals.lock"):
        actions = [*_load(folder), *(Action(verb, *file, reason, at) for file in files)]
        record = {"format": FORMAT_VERSION, "actions": [action._asdict() for action in actions]}
        text = json.dumps(record, indent=1, ensure_ascii=False) + "\n"
        write_atomically(folder.withdrawals, text.encode(errors="replace"))


def _load(folder: WarehouseFolder) -> list[Action]:
    if not folder.withdrawals.exists():
        return []
    try:
        record = load_record(folder.withdrawals, FORMAT_VERSION)
        actions = [Action(**fields) for fields in record["actions"]]
    except (KeyError, TypeError) as error:
        raise DamagedRecord(folder.withdrawals) from error
    for action in actions:
        is_text = all(isinstance(field, str) for field in action)
        if not is_text or action.action not in ("withdraw", "restore"):
            raise DamagedRecord(folder.withdrawals)
    return actions
