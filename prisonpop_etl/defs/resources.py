"""Gives a run its warehouse folder."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import dagster as dg
from pydantic import Field

from prisonpop_etl.defs.run_health import SELF_RECORDING, announce_failure
from prisonpop_etl.stages.adopting import adopt_system
from prisonpop_etl.stages.workspace import Workspace, open_workspace
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.run_locks import running


class WarehouseResource(dg.ConfigurableResource[Workspace]):
    """Holds the folder's lock and its staging database for as long as the run lasts."""

    folder: str
    system: str = Field(
        default="",
        description="A folder that describes the prison system. A warehouse needs it only once.",
    )

    @contextmanager
    def yield_for_execution(self, context: dg.InitResourceContext) -> Iterator[Workspace]:
        assert context.run and context.instance
        folder = WarehouseFolder(self.folder)
        if self.system:
            adopt_system(folder, Path(self.system))
        folder.create()
        with running(folder, context.run.run_id), open_workspace(folder) as workspace:
            try:
                yield workspace
            finally:
                # Dagster's log has only an error's English, and the command has the error itself.
                if SELF_RECORDING not in context.run.tags:
                    announce_failure(context.instance, context.run.run_id, folder)
