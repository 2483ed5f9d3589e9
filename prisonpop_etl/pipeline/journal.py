"""A line for each refresh: when it ended, and how."""

import json
from datetime import UTC, datetime
from typing import NamedTuple

from prisonpop_etl.folder import WarehouseFolder


class Entry(NamedTuple):
    at: str
    outcome: str  # published, current or failed
    message: str

    def describe(self) -> str:
        return f"{self.at[:16].replace('T', ' ')} UTC, {self.outcome}. {self.message}".strip()


def record(folder: WarehouseFolder, outcome: str, message: str = "") -> None:
    entry = Entry(datetime.now(UTC).isoformat(timespec="seconds"), outcome, message)
    with folder.journal.open("a", encoding="utf-8") as journal:
        journal.write(json.dumps(entry._asdict()) + "\n")


def last_entry(folder: WarehouseFolder) -> Entry | None:
    lines = folder.journal.read_bytes().splitlines() if folder.journal.exists() else []
    for line in reversed(lines):
        try:
            return Entry(**json.loads(line))
        except (ValueError, TypeError):
            continue  # cut short by a crash
    return None
