"""Read-only access to the published warehouse."""

import duckdb

from prisonpop_etl.errors import UserError
from prisonpop_etl.folder import WarehouseFolder


def open_published(folder: WarehouseFolder) -> duckdb.DuckDBPyConnection:
    if not folder.database.exists():
        raise UserError(
            f"There is no warehouse at {folder.database}. "
            "Run `prisonpop refresh`, or name another folder with --warehouse."
        )
    try:
        # Without external access a query can neither write files nor download extensions.
        return duckdb.connect(
            folder.database, read_only=True, config={"enable_external_access": False}
        )
    except duckdb.Error as error:
        raise UserError(f"{folder.database} cannot be opened: {error}") from error
