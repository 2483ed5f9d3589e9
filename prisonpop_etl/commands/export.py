"""`prisonpop export`."""

from argparse import Namespace

from prisonpop_etl.report.exports import export
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.warehouse.published import open_published


def run(options: Namespace) -> int:
    folder = WarehouseFolder(options.warehouse)
    out = options.out or folder.exports
    with open_published(folder, may_write_files=True) as connection:
        out.mkdir(parents=True, exist_ok=True)
        for path in export(connection, options.format, out, options.lang):
            print(path)
    return 0
