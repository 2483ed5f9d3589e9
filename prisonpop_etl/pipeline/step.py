"""A step builds tables from other tables, and from whatever it watches outside the database."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

from prisonpop_etl.findings import Finding
from prisonpop_etl.folder import WarehouseFolder
from prisonpop_etl.settings import Settings
from prisonpop_etl.warehouse.staging import Rows, Staging
from prisonpop_etl.warehouse.suites import Check, checks_of
from prisonpop_etl.warehouse.tables import tables, tables_named_in


@dataclass(frozen=True)
class Context:
    folder: WarehouseFolder
    settings: Settings
    staging: Staging


@dataclass
class Output:
    rows: dict[str, Rows] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)


@dataclass(frozen=True)
class Step:
    """It runs each table's SQL file, then inserts the rows that `compute` gives for that table.

    It is skipped while its input tables, and the value of `watch`, stay the same.
    """

    name: str
    tables: tuple[str, ...]
    compute: Callable[[Context], Output] = lambda context: Output()
    reads: tuple[str, ...] = ()  # beyond the tables that its SQL names
    watch: Callable[[Context], object] = lambda context: None
    progress: str | None = None

    @cached_property
    def checks(self) -> list[Check]:
        return [check for table in self.tables for check in checks_of(table)]

    @cached_property
    def inputs(self) -> list[str]:
        named = [tables()[table].reads for table in self.tables]
        named += [tables_named_in(check.rows) for check in self.checks]
        return sorted(set(self.reads).union(*named) - set(self.tables))
