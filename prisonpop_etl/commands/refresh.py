"""`prisonpop refresh`."""

import logging
import uuid
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from prisonpop_etl.commands.printing import printable
from prisonpop_etl.commands.stopping import signals_as_interrupts
from prisonpop_etl.domain.questions import about_open
from prisonpop_etl.domain.texts import say
from prisonpop_etl.stages.adopting import adopt_system
from prisonpop_etl.stages.collecting import addresses_to_contact, require_folders
from prisonpop_etl.stages.garbage import rare_garbage_collection
from prisonpop_etl.stages.receipt import nothing_is_new, overdue_in
from prisonpop_etl.storage import journal
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.refusals import explained
from prisonpop_etl.storage.run_locks import marked_runs, running
from prisonpop_etl.storage.settings import load_settings
from prisonpop_etl.warehouse.published import finding_lines, open_published

log = logging.getLogger(__name__)
_NOTABLE = """
WHERE severity <> 'info'
QUALIFY row_number() OVER (PARTITION BY severity, step ORDER BY month DESC)
    <= if(severity = 'error', 10, 2)
ORDER BY severity, step, month
"""


def run(options: Namespace) -> int:
    folder = WarehouseFolder(options.warehouse)
    require_folders(options.inbox)
    if options.system:
        adopt_system(folder, options.system)
    anything_is_set_aside = refresh(folder, options.offline, options.inbox, options.source)
    return int(options.strict and anything_is_set_aside)


def refresh(
    folder: WarehouseFolder,
    offline: bool,
    inboxes: Sequence[Path] = (),
    sources: Sequence[str] = (),
) -> bool:
    """Runs the job and says how it went. Returns whether anything is set aside."""
    folder.create()
    run_id = str(uuid.uuid4())
    try:
        addresses = addresses_to_contact(folder, load_settings(folder.settings), sources)
        offline = offline or not addresses
        log.info(say("Refreshing {path}", path=folder.root))
        if offline and not marked_runs(folder) and nothing_is_new(folder, inboxes):
            _record_as_current(folder, run_id)
        else:
            with signals_as_interrupts(), running(folder, run_id), rare_garbage_collection():
                from prisonpop_etl.defs.launch import launch_refresh

                folders = [str(inbox.resolve()) for inbox in inboxes]
                config = {"inboxes": folders, "offline": offline, "sources": list(sources)}
                launch_refresh(folder, config, run_id)
    except BaseException as error:
        journal.record(
            folder, "failed", problems=[explained(error) or say("Interrupted.")], run_id=run_id
        )
        raise
    return _summarize(folder, run_id)


def _record_as_current(folder: WarehouseFolder, run_id: str) -> None:
    with open_published(folder, warn=False) as connection:
        errors = finding_lines(connection, "WHERE severity = 'error'")
        [(last_month,)] = connection.sql("SELECT last_month FROM quality.warehouse").fetchall()
    problems = [*errors, overdue_in(folder, last_month)]
    journal.record(folder, "current", problems=list(filter(None, problems)), run_id=run_id)


def _summarize(folder: WarehouseFolder, run_id: str) -> bool:
    with open_published(folder) as connection:
        [(count, set_aside)] = connection.sql(
            "SELECT count(*), count(*) FILTER (severity = 'error') FROM quality.findings"
        ).fetchall()
        [(questions,)] = connection.sql("SELECT count(*) FROM quality.questions").fetchall()
        notable = finding_lines(connection, _NOTABLE)
    own = (entry for entry in journal.entries(folder) if entry.run_id == run_id)
    entry = next(own, journal.JournalEntry("", "published"))
    late = [problem for problem in entry.problems if not problem.startswith("error")]
    for line in (*notable, *entry.changes, *late):
        log.info(printable(line))
    outcome = say("Already current:") if entry.outcome == "current" else say("Published")
    of_them = (
        say(", {set_aside} of them on things set aside", set_aside=set_aside) if set_aside else ""
    )
    log.info(
        say(
            "{outcome} {path}, with {count} findings{of_them}. See `prisonpop status`.",
            outcome=outcome,
            path=folder.database,
            count=count,
            of_them=of_them,
        )
    )
    log.info(about_open(questions))
    log.info(say("The report is {report}", report=folder.report))
    return bool(set_aside)
