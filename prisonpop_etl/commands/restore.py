"""`prisonpop restore`."""

import logging
from argparse import Namespace

from prisonpop_etl.commands.printing import printable
from prisonpop_etl.stages.file_lookup import withdrawals_to_undo
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.withdrawals import record_action

log = logging.getLogger(__name__)


def run(options: Namespace) -> int:
    folder = WarehouseFolder(options.warehouse)
    withdrawals = withdrawals_to_undo(folder, options.file)
    if not withdrawals:
        log.info(printable(f"{options.file} is not withdrawn."))
        return 0
    record_action(folder, "restore", [(undone.sha256, undone.name) for undone in withdrawals])
    for undone in withdrawals:
        log.info(printable(f"Restored {undone.name} ({undone.sha256[:12]})."))
    log.info("The next refresh puts it back in the history, in its old place among the files.")
    return 0
