"""`prisonpop report`."""

from argparse import Namespace

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.texts import say
from prisonpop_etl.report.writing import write_report
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.warehouse.published import open_published


def run(options: Namespace) -> int:
    folder = WarehouseFolder(options.warehouse)
    path = options.out or folder.report
    if path.is_dir() or (path.exists() and path.suffix.lower() not in (".html", ".htm")):
        raise UserError(
            say("--out {path}: it is already there, and is not an HTML file.", path=path)
        )
    with open_published(folder) as connection:
        write_report(connection, folder.load_system(), path)
    print(path)
    return 0
