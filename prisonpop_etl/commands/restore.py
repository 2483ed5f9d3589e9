"""`prisonpop restore`."""

import logging
from argparse import Namespace

from prisonpop_etl.commands.printing import printable
from prisonpop_etl.stages.withdrawing import restore
from prisonpop_etl.storage.folder import WarehouseFolder

log = logging.getLogger(__name__)


def run(options: Namespace) -> int:
    withdrawals = restore(WarehouseFolder(options.warehouse), options.file)
    if not withdrawals:
        log.info(printable(f"{options.file} is not withdrawn."))
        return 0
    for undone in withdrawals:
        log.info(printable(f"Restored {undone.name} ({undone.sha256[:12]})."))
    log.info("The next refresh puts it back in the history, in its old place among the files.")
    return 0
