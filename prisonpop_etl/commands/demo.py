"""`prisonpop demo`."""

import logging
import shutil
from argparse import Namespace
from pathlib import Path

from prisonpop_etl.commands.refresh import refresh
from prisonpop_etl.demo import simulate, write_files
from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.texts import say
from prisonpop_etl.storage.bundled import bundled
from prisonpop_etl.storage.disk import write_atomically
from prisonpop_etl.storage.folder import WAREHOUSE_VARIABLE, WarehouseFolder

log = logging.getLogger(__name__)


def run(options: Namespace) -> int:
    folder = WarehouseFolder(options.warehouse or WarehouseFolder().root / "demo")
    has_files = folder.archive.exists() or folder.has_own_system or any(folder.inbox.glob("*"))
    if has_files and not folder.is_demo:
        raise UserError(
            say(
                "{path} holds a real warehouse, and simulated data must not mix with it. "
                "Name an empty folder with --warehouse.",
                path=folder.root,
            )
        )
    folder.create()
    write_atomically(folder.demo_marker, b"Every figure in this warehouse is simulated.\n")
    log.info(say("Writing simulated reports..."))
    write_files(simulate(), folder.inbox)
    if not folder.scenarios.exists():
        folder.scenarios.mkdir()
        for scenario in bundled("examples").glob("*.toml"):
            shutil.copyfile(scenario, folder.scenarios / scenario.name)
    refresh(folder, offline=True)
    is_near = folder.root.is_relative_to(Path.cwd())  # on Windows it may be on another drive
    where = folder.root.relative_to(Path.cwd()) if is_near else folder.root
    log.info(
        say(
            "For other commands, add --warehouse {path} or set {variable}.",
            path=where,
            variable=WAREHOUSE_VARIABLE,
        )
    )
    return 0
