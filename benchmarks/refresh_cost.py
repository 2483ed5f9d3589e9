"""Refreshes of the release's demo archive, beside that release, and the commands' start-up."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from benchmarks.measuring import PRISONPOP, Cost, cost_of
from tests.releases.checkout import FORMAT_2, check_out

ROUNDS = 3
NEW_MONTH = "Estadísticas diciembre 2024.xlsx"
WRITE_DEMO = (
    "import sys, pathlib; from prisonpop_etl.demo import simulate, write_files; "
    "write_files(simulate(), pathlib.Path(sys.argv[1]))"
)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        commands = {"release": check_out(FORMAT_2, scratch / "release"), "now": PRISONPOP}
        demo = scratch / "demo"
        subprocess.run(
            [sys.executable, "-c", WRITE_DEMO, demo], cwd=scratch / "release", check=True
        )
        # Both run from compiled bytecode, as an installed package does.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        costs: dict[str, dict[str, list[Cost]]] = {name: {} for name in commands}
        for _ in range(ROUNDS):  # in turns, so that both meet the same moods of the machine
            for name in commands:
                shutil.rmtree(scratch / name / "warehouse", ignore_errors=True)
                inbox = scratch / name / "warehouse/inbox"
                shutil.copytree(demo, inbox, ignore=shutil.ignore_patterns(NEW_MONTH))
            for case in ("cold build", "nothing new", "one new month"):
                for name, command in commands.items():
                    warehouse = scratch / name / "warehouse"
                    if case == "one new month":
                        shutil.copy(demo / NEW_MONTH, warehouse / "inbox")
                    cost = cost_of(*command, "refresh", "--offline", "--warehouse", warehouse)
                    costs[name].setdefault(case, []).append(cost)
        _print_refreshes(costs["now"], costs["release"])
        _print_start_up(scratch / "now/warehouse")


def _print_refreshes(now: dict[str, list[Cost]], release: dict[str, list[Cost]]) -> None:
    def seconds(costs: list[Cost]) -> float:
        return median(cost.seconds for cost in costs)

    for case, costs in now.items():
        ratios = [a.seconds / b.seconds for a, b in zip(costs, release[case], strict=True)]
        print(
            f"{case}: {seconds(costs):.1f} s, the release {seconds(release[case]):.1f} s; "
            f"ratio {median(ratios):.2f} ({min(ratios):.2f} to {max(ratios):.2f}); "
            f"{seconds(costs) / seconds(now['cold build']):.1%} of a cold build; "
            f"{max(cost.peak_megabytes for cost in costs):.0f} MB"
        )


def _print_start_up(warehouse: Path) -> None:
    def quickest(*command: object) -> float:
        return min(cost_of(*command).seconds for _ in range(9))

    peer = quickest(sys.executable, "-c", "import duckdb")
    query = "sql", "SELECT count(*) FROM core.population", "--warehouse", warehouse
    for arguments in (("--help",), query):
        print(f"{arguments[0]}: {quickest(*PRISONPOP, *arguments) / peer:.2f} of `import duckdb`")


if __name__ == "__main__":
    main()
