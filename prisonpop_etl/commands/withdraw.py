"""`prisonpop withdraw`."""

import logging
from argparse import Namespace

from prisonpop_etl.commands.printing import printable
from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.stages.file_lookup import files_to_withdraw
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.withdrawals import record_action

log = logging.getLogger(__name__)


def run(options: Namespace) -> int:
    if not options.reason.strip():
        raise UserError("--reason is empty. Say why, for whoever meets this later.")
    folder = WarehouseFolder(options.warehouse)
    files = files_to_withdraw(folder, options.file)
    if not files:
        log.info(printable(f"{options.file} is already withdrawn."))
        return 0
    record_action(
        folder, "withdraw", [(f.sha256, f.names[0]) for f in files], options.reason.strip()
    )
    for file in files:
        log.info(printable(f"Withdrew {file.describe()}."))
    log.info("The next refresh takes it out of the history. `prisonpop restore` puts it back.")
    return 0
