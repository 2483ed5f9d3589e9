"""`prisonpop withdraw`."""

import logging
from argparse import Namespace

from prisonpop_etl.commands.printing import printable
from prisonpop_etl.domain.texts import say
from prisonpop_etl.stages.withdrawing import withdraw
from prisonpop_etl.storage.folder import WarehouseFolder

log = logging.getLogger(__name__)


def run(options: Namespace) -> int:
    files = withdraw(WarehouseFolder(options.warehouse), options.file, options.reason)
    if not files:
        log.info(printable(say("{file} is already withdrawn.", file=options.file)))
        return 0
    for file in files:
        log.info(printable(say("Withdrew {file}.", file=file.describe())))
    log.info(say("The next refresh takes it out of the history. `prisonpop restore` puts it back."))
    return 0
