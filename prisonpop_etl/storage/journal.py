"""A line for each refresh: when it ended, how, and what changed. Trouble goes to the webhook."""

import json
import logging
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import NamedTuple

from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.settings import webhook_in

log = logging.getLogger(__name__)
_PROBLEMS_IN_TEXT = 10


class JournalEntry(NamedTuple):
    at: str
    outcome: str  # published, current or failed
    changes: Sequence[str] = ()
    problems: Sequence[str] = ()
    run_id: str | None = None
    undelivered: Sequence[str] = ()  # problems of which the webhook has still to hear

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
    outcome: str,
    changes: Sequence[str] = (),
    problems: Sequence[str] = (),
    run_id: str | None = None,
) -> None:
    """The webhook hears of every failure, and of any other problem once."""
    earlier = entries(folder)
    if outcome == "failed" and run_id and any(entry.run_id == run_id for entry in earlier):
        return  # the run, the command and the sensor may each come upon one failure
    previous = next((entry for entry in earlier if entry.outcome != "failed"), None)
    known = set(previous.problems if previous and outcome != "failed" else ())
    news = [*(earlier[0].undelivered if earlier else ()), *(p for p in problems if p not in known)]
    now = datetime.now(UTC).isoformat(timespec="seconds")
    entry = JournalEntry(now, outcome, changes, problems, run_id)
    news, webhook = list(dict.fromkeys(news)), webhook_in(folder.settings)
    if webhook and news and not _notify(webhook, folder, entry._replace(problems=news)):
        entry = entry._replace(undelivered=news)
    try:
        with folder.journal.open("a", encoding="utf-8") as journal:
            journal.write("\n" + json.dumps(entry._asdict()))  # a new line even after a cut one
    except OSError as error:
        log.warning("%s could not be written: %s", folder.journal, error.strerror)


def entries(folder: WarehouseFolder) -> list[JournalEntry]:
    """Newest first."""
    found = []
    for line in folder.journal.read_bytes().splitlines() if folder.journal.exists() else []:
        try:
            found.append(JournalEntry(**json.loads(line)))
        except (ValueError, TypeError):
            continue  # blank, or cut short by a crash
    return found[::-1]


def _notify(webhook: str, folder: WarehouseFolder, entry: JournalEntry) -> bool:
    import httpx

    text = f"prisonpop refresh {entry.outcome}: " + " ".join(entry.problems[:_PROBLEMS_IN_TEXT])
    body = {"text": text, "warehouse": str(folder.root), **entry._asdict()}
    del body["undelivered"]
    try:
        headers = {"Content-Type": "application/json"}
        httpx.post(
            webhook, content=json.dumps(body), headers=headers, timeout=10
        ).raise_for_status()
    except (httpx.HTTPError, httpx.InvalidURL) as error:
        # The address is often a secret, so it stays out of the message.
        log.warning("The webhook could not be reached (%s).", type(error).__name__)
        return False
    return True
