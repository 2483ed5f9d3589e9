"""Gives a run its warehouse folder."""

from collections.abc import Iterator
from contextlib import contextmanager

import dagster as dg

from prisonpop_etl.folder import WarehouseFolder
from prisonpop_etl.pipeline.build import Build, open_build


class WarehouseResource(dg.ConfigurableResource[Build]):
    """Holds the folder's lock and its staging database for as long as the run lasts."""

    folder: str

    @contextmanager
    def yield_for_execution(self, context: dg.InitResourceContext) -> Iterator[Build]:
        with open_build(WarehouseFolder(self.folder)) as build:
            yield build
