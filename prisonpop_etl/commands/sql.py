"""`prisonpop sql`."""

import csv
import sys
from argparse import Namespace

import duckdb

from prisonpop_etl.commands.printing import print_table
from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.texts import say
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.warehouse.published import open_published


def run(options: Namespace) -> int:
    with open_published(WarehouseFolder(options.warehouse)) as connection:
        try:
            result = connection.sql(options.query)
            if result is None:
                raise UserError(say("The query is empty, or is not one that gives rows."))
            # As DuckDB writes them, which suits every type, lists and time zones included.
            names, rows = result.columns, result.project("COLUMNS(*)::VARCHAR").fetchall()
        except duckdb.Error as error:
            raise UserError(say("The query failed. {cause}", cause=error)) from error
    if options.csv:
        csv.writer(sys.stdout, lineterminator="\n").writerows([names, *rows])
    else:
        print_table(names, rows)
    return 0
