"""A line for each refresh: when it ended, how, and what changed. Trouble goes to the webhook."""

import json
import logging
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import NamedTuple

from prisonpop_etl.folder import WarehouseFolder

log = logging.getLogger(__name__)


class Entry(NamedTuple):
    at: str
    outcome: str  # published, current or failed
    changes: Sequence[str] = ()
    problems: Sequence[str] = ()

    def describe(self) -> str:
        return " ".join(
            [
                f"{self.at[:16].replace('T', ' ')} UTC, {self.outcome}.",
                *self.changes,
                *(self.problems if self.outcome == "failed" else ()),
            ]
        )


def record(
    folder: WarehouseFolder,
    webhook: str,
    outcome: str,
    changes: Sequence[str] = (),
    problems: Sequence[str] = (),
) -> None:
    """The webhook hears of every failure, and of any other problem the first time only."""
    previous = next((entry for entry in entries(folder) if entry.outcome != "failed"), None)
    news = [
        p for p in problems if outcome == "failed" or not previous or p not in previous.problems
    ]
    entry = Entry(datetime.now(UTC).isoformat(timespec="seconds"), outcome, changes, problems)
    if webhook and news:
        _notify(webhook, folder, entry._replace(problems=news))
    try:
        with folder.journal.open("a", encoding="utf-8") as journal:
            journal.write("\n" + json.dumps(entry._asdict()))  # a new line even after a cut one
    except OSError as error:
        log.warning("%s could not be written: %s", folder.journal, error.strerror)


def entries(folder: WarehouseFolder) -> list[Entry]:
    """Newest first."""
    found = []
    for line in folder.journal.read_bytes().splitlines() if folder.journal.exists() else []:
        try:
            found.append(Entry(**json.loads(line)))
        except (ValueError, TypeError):
            continue  # blank, or cut short by a crash
    return found[::-1]


def _notify(webhook: str, folder: WarehouseFolder, entry: Entry) -> None:
    import httpx

    text = f"prisonpop refresh {entry.outcome}: " + " ".join(entry.problems[:10])
    try:
        body = {"text": text, "warehouse": str(folder.root), **entry._asdict()}
        httpx.post(webhook, json=body, timeout=10).raise_for_status()
    except (httpx.HTTPError, httpx.InvalidURL) as error:
        # The address is often a secret, so it stays out of the message.
        log.warning("The webhook could not be reached (%s).", type(error).__name__)
