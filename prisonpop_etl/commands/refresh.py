"""`prisonpop refresh`."""

import logging
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

import duckdb

from prisonpop_etl.commands.printing import printable
from prisonpop_etl.errors import UserError
from prisonpop_etl.findings import Finding
from prisonpop_etl.folder import WarehouseFolder
from prisonpop_etl.pipeline import journal
from prisonpop_etl.pipeline.build import SET_ASIDE, open_build
from prisonpop_etl.pipeline.collecting import addresses_to_contact, collect, require_folders
from prisonpop_etl.settings import load_settings
from prisonpop_etl.warehouse.published import open_published

log = logging.getLogger(__name__)
_NOTABLE = """
SELECT severity, message, month, file_name FROM quality.findings WHERE severity <> 'info'
QUALIFY row_number() OVER (PARTITION BY severity, step ORDER BY month DESC)
    <= if(severity = 'error', 10, 2)
ORDER BY severity, step, month
"""


def run(options: Namespace) -> int:
    folder = WarehouseFolder(options.warehouse)
    files_were_set_aside = refresh(folder, options.offline, options.inbox, options.source)
    return int(options.strict and files_were_set_aside)


def refresh(
    folder: WarehouseFolder,
    offline: bool,
    inboxes: Sequence[Path] = (),
    sources: Sequence[str] = (),
) -> bool:
    """Runs the job and says how it went. Returns whether any file was set aside."""
    require_folders(inboxes)
    offline = offline or not addresses_to_contact(folder, load_settings(folder.settings), sources)
    folder.create()
    log.info("Refreshing %s", folder.root)
    try:
        if not (offline and _finds_nothing_to_do(folder, inboxes)):
            from prisonpop_etl.defs.launch import launch_refresh

            folders = [str(inbox.resolve()) for inbox in inboxes]
            launch_refresh(
                folder, {"inboxes": folders, "offline": offline, "sources": list(sources)}
            )
    except duckdb.Error as error:  # a full disk, above all
        raise UserError(f"{folder.work}: {error}. The published warehouse is as it was.") from error
    return _summarize(folder)


def _finds_nothing_to_do(folder: WarehouseFolder, inboxes: Sequence[Path]) -> bool:
    """Starting Dagster costs several times what it takes to see that nothing has changed."""
    if not folder.database.exists():
        return False
    with open_build(folder) as build, build.reporting_failure():
        collect(folder, inboxes)
        return build.is_current() and not build.publish()


def _summarize(folder: WarehouseFolder) -> bool:
    with open_published(folder) as connection:
        [(count,)] = connection.sql("SELECT count(*) FROM quality.findings").fetchall()
        notable = [Finding(*row) for row in connection.sql(_NOTABLE).fetchall()]
        files_were_set_aside = bool(connection.sql(SET_ASIDE).fetchall())
    entry = next(iter(journal.entries(folder)), journal.Entry("", "published"))
    late = [problem for problem in entry.problems if not problem.startswith("error")]
    for line in (*notable, *entry.changes, *late):
        log.info(printable(line))
    outcome = "Already current:" if entry.outcome == "current" else "Published"
    log.info("%s %s, with %d findings. See `prisonpop status`.", outcome, folder.database, count)
    log.info("The report is %s", folder.report)
    return files_were_set_aside
