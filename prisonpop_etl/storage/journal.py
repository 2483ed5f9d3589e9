"""A line for each refresh: when it ended, how, and what changed. Trouble goes to the webhook."""

import json
import logging
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from typing import Any, NamedTuple

from prisonpop_etl.domain.texts import Text, in_both, joined, say, term, verbatim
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

    def describe(self) -> Text:
        at = datetime.fromisoformat(self.at)
        ending = say("{at:%Y-%m-%d %H:%M} UTC, {outcome}.", at=at, outcome=term(self.outcome))
        return joined([ending, *self.changes, *(self.problems if self.outcome == "failed" else ())])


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
    spanish = {text: verbatim(text).spanish for text in (*changes, *problems)}
    line = json.dumps(entry._asdict() | {"spanish": spanish})
    try:
        with folder.journal.open("a", encoding="utf-8") as journal:
            journal.write("\n" + line)  # a new line even after a cut one
    except OSError as error:
        log.warning(
            say(
                "{path} could not be written: {cause}",
                path=folder.journal,
                cause=term(error.strerror),
            )
        )


def entries(folder: WarehouseFolder) -> list[JournalEntry]:
    """Newest first."""
    found = []
    for line in folder.journal.read_bytes().splitlines() if folder.journal.exists() else []:
        try:
            found.append(_entry(**json.loads(line)))
        except (ValueError, TypeError):
            continue  # blank, or cut short by a crash
    return found[::-1]


def _entry(spanish: Mapping[str, str] | None = None, **fields: Any) -> JournalEntry:
    for name in fields.keys() & {"changes", "problems"}:
        fields[name] = [in_both(text, (spanish or {}).get(text)) for text in fields[name]]
    return JournalEntry(**fields)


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
        log.warning(say("The webhook could not be reached ({kind}).", kind=type(error).__name__))
        return False
    return True
