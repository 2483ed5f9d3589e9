"""`prisonpop refresh`."""

import logging
from argparse import Namespace

from prisonpop_etl.commands.printing import printable
from prisonpop_etl.errors import UserError
from prisonpop_etl.findings import Finding
from prisonpop_etl.folder import WarehouseFolder
from prisonpop_etl.pipeline import journal
from prisonpop_etl.pipeline.collecting import require_folders
from prisonpop_etl.warehouse.published import open_published

log = logging.getLogger(__name__)
_FINDINGS_SHOWN = 10


def run(options: Namespace) -> int:
    folder = WarehouseFolder(options.warehouse)
    require_folders(options.inbox)
    folder.create()
    log.info("Refreshing %s", folder.root)
    from prisonpop_etl.defs.launch import launch_refresh

    try:
        launch_refresh(folder, {"inboxes": [str(inbox.resolve()) for inbox in options.inbox]})
    except UserError as error:
        journal.record(folder, "failed", str(error))
        raise
    with open_published(folder) as connection:
        rows = connection.sql(
            "SELECT severity, message, month, file_name, step FROM quality.findings"
        ).fetchall()
    notable = [Finding(*row[:4]) for row in rows if row[0] != "info"]
    for finding in notable[:_FINDINGS_SHOWN]:
        log.info(printable(finding))
    entry = journal.last_entry(folder)
    outcome = "Published" if entry and entry.outcome == "published" else "Already current:"
    log.info(
        "%s %s, with %d findings. See `prisonpop status`.", outcome, folder.database, len(rows)
    )
    files_set_aside = any(row[0] == "error" and row[4] == "reading" for row in rows)
    return int(options.strict and files_set_aside)
