"""Kills 200 refreshes at random moments, and lists whatever is lost."""

import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tests.operation.killing import kill_refreshes

KILLS, SEEDS = 200, (1, 2)


def main() -> None:
    def losses_with(seed: int) -> list[str]:
        with tempfile.TemporaryDirectory() as scratch:
            return kill_refreshes(Path(scratch), KILLS // len(SEEDS), seed)

    with ThreadPoolExecutor() as pool:
        losses = [loss for found in pool.map(losses_with, SEEDS) for loss in found]
    print(*losses, f"{KILLS} kills, {len(losses)} losses", sep="\n")
    raise SystemExit(bool(losses))


if __name__ == "__main__":
    main()
