"""Where everything stands in a warehouse folder."""

import os
from pathlib import Path

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import say
from prisonpop_etl.storage.disk import write_atomically

WAREHOUSE_VARIABLE = "PRISONPOP_WAREHOUSE"


class WarehouseFolder:
    def __init__(self, root: str | Path | None = None) -> None:
        chosen = root or os.environ.get(WAREHOUSE_VARIABLE) or "warehouse"
        self.root = Path(chosen).expanduser().resolve()

        # Written by the user.
        self.inbox = self.root / "inbox"
        self.corrections = self.root / "corrections.csv"
        self.events = self.root / "events.csv"
        self.withdrawals = self.root / "withdrawals.json"
        self.decisions = self.root / "decisions.json"
        self.vocabulary = self.root / "vocabulary"
        self.scenarios = self.root / "scenarios"
        self.settings = self.root / "settings.toml"
        self.system = self.root / "system"  # a copy of the description that --system named

        # Written by refreshes, and impossible to rebuild.
        self.archive = self.root / "archive"
        self.past_projections = self.archive / "projections"
        self.superseded = self.root / ".superseded"
        self.demo_marker = self.root / "SIMULATED.txt"
        self.journal = self.root / "refreshes.jsonl"

        # Rebuilt from the above.
        self.database = self.root / "prisonpop.duckdb"
        self.report = self.root / "report.html"
        self.exports = self.root / "exports"
        self.data_docs = self.root / "data_docs"
        self.dagster_home = self.root / ".dagster"
        self.work = self.root / ".work"
        self.recognized = self.work / "recognized"  # the text of scans, which is slow to get
        self.lock = self.work / "lock"  # held by the run whose turn it is

    @property
    def is_demo(self) -> bool:
        return self.demo_marker.exists()

    @property
    def has_own_system(self) -> bool:
        return (self.system / "system.yml").exists()

    def load_system(self) -> System:
        """Return the warehouse's prison system, which is the default one unless it has a copy."""
        # Imported here so that `--help` and `sql` need not load YAML.
        from prisonpop_etl.storage.system_files import default_system, load_system

        return load_system(self.system) if self.has_own_system else default_system()

    def paths(self) -> list[Path]:
        return [*vars(self).values(), self.root / "demo"]

    def create(self) -> None:
        for path in (self.root, self.inbox, self.work):
            if path.is_file():
                raise UserError(
                    say("{path} is a file, and the warehouse needs a folder there.", path=path)
                )
            path.mkdir(parents=True, exist_ok=True)
        if not self.events.exists():
            events = self.load_system().folder / "events.csv"
            if events.exists():
                write_atomically(self.events, events.read_bytes())
