"""Shares independent jobs out among the machine's cores."""

import os
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from multiprocessing import get_context, parent_process
from typing import TypeVar

Job = TypeVar("Job")
Result = TypeVar("Result")
_MOST_WORKERS = 4  # each holds its own copy of the libraries


def map_on_cores(
    function: Callable[[Job], Result], jobs: Sequence[Job], worth_sharing: int
) -> Iterator[Result]:
    """Results in order. Fewer jobs than `worth_sharing` would not repay starting the processes."""
    done = 0
    workers = min(os.cpu_count() or 1, _MOST_WORKERS)
    if len(jobs) >= worth_sharing and workers > 1:
        try:
            # Spawned, since a fork would inherit the warehouse's lock and DuckDB's threads.
            with ProcessPoolExecutor(workers, get_context("spawn"), _exit_with_parent) as pool:
                for result in pool.map(function, jobs):
                    done += 1
                    yield result
        except BrokenProcessPool:
            pass  # as when the calling script cannot be imported again: go on in this process
    yield from map(function, jobs[done:])


def _exit_with_parent() -> None:
    def wait() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=wait, daemon=True).start()
