"""Runs a command and measures it."""

import os
import subprocess
import sys
import time
from typing import NamedTuple

PRISONPOP = [sys.executable, "-m", "prisonpop_etl"]


class Cost(NamedTuple):
    seconds: float
    peak_megabytes: float  # of the largest process


def cost_of(*command: object) -> Cost:
    start = time.perf_counter()
    arguments = [str(part) for part in command]
    process = subprocess.Popen(arguments, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{' '.join(arguments[:5])} failed")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)
