"""`prisonpop restore`."""

import logging
from argparse import Namespace

from prisonpop_etl.commands.printing import printable
from prisonpop_etl.domain.texts import say
from prisonpop_etl.stages.withdrawing import restore
from prisonpop_etl.storage.folder import WarehouseFolder

log = logging.getLogger(__name__)


def run(options: Namespace) -> int:
    withdrawals = restore(WarehouseFolder(options.warehouse), options.file)
    if not withdrawals:
        log.info(printable(say("{file} is not withdrawn.", file=options.file)))
        return 0
    for undone in withdrawals:
        log.info(
            printable(
                say("Restored {name} ({checksum}).", name=undone.name, checksum=undone.sha256[:12])
            )
        )
    log.info(say("The next refresh puts it back in the history, in its old place among the files."))
    return 0
