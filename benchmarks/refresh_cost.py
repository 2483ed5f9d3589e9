"""A cold build of the demo archive against later refreshes, and the commands' start-up."""

import sys
import tempfile
from datetime import date

from benchmarks.measuring import PRISONPOP, cost_of
from prisonpop_etl.demo import simulate, write_files
from prisonpop_etl.folder import WarehouseFolder


def main() -> None:
    with tempfile.TemporaryDirectory() as root:
        inbox, world = WarehouseFolder(root).inbox, simulate()
        refresh = *PRISONPOP, "refresh", "--offline", "--warehouse", root
        write_files(world, inbox, last_month=date(2024, 11, 1))
        cold, unchanged = cost_of(*refresh), cost_of(*refresh)
        write_files(world, inbox)
        new_month = cost_of(*refresh)
        print(f"cold build: {cold.seconds:.0f} s, {cold.peak_megabytes:.0f} MB")
        for name, cost in (("nothing new", unchanged), ("one new month", new_month)):
            print(f"{name}: {cost.seconds / cold.seconds:.0%} of it, {cost.peak_megabytes:.0f} MB")

        def quickest(*command: object) -> float:
            return min(cost_of(*command).seconds for _ in range(9))

        peer = quickest(sys.executable, "-c", "import duckdb")
        query = "sql", "SELECT count(*) FROM core.population", "--warehouse", root
        for arguments in (("--help",), query):
            print(
                f"{arguments[0]}: {quickest(*PRISONPOP, *arguments) / peer:.2f} of `import duckdb`"
            )


if __name__ == "__main__":
    main()
