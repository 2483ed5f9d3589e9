"""Shares independent jobs out among other processes."""

import faulthandler
import os
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import partial
from multiprocessing import get_context, parent_process
from pathlib import Path
from typing import TypeVar

Job = TypeVar("Job")
Result = TypeVar("Result")
_MOST_WORKERS = 4  # each holds its own copy of the libraries
LONGEST_JOB_SECONDS = 900  # the largest file allowed takes a few minutes


def map_in_workers(
    function: Callable[[Job], Result], jobs: Sequence[Job]
) -> Iterator[Result | None]:
    """Results in order. A job that crashes its process, or never ends, gives None."""
    done, is_hunting = 0, False
    while done < len(jobs):
        # After a crash, the next job runs alone: if it crashes again, the fault is its own.
        batch = jobs[done : done + 1] if is_hunting else jobs[done:]
        with _pool(len(batch)) as pool:
            try:
                pool.submit(int).result()
            except BrokenProcessPool:  # as when the calling script cannot be imported again
                yield from map(function, jobs[done:])
                return
            try:
                for result in pool.map(partial(_within_time, function, LONGEST_JOB_SECONDS), batch):
                    done += 1
                    yield result
                is_hunting = False
            except BrokenProcessPool:
                if is_hunting:
                    done += 1
                    yield None
                is_hunting = not is_hunting


def _pool(jobs: int) -> ProcessPoolExecutor:
    # Spawned, since a fork would inherit the warehouse's lock and DuckDB's threads.
    workers = min(jobs, os.cpu_count() or 1, _MOST_WORKERS)
    return ProcessPoolExecutor(workers, get_context("spawn"), _exit_with_parent)


def _within_time(function: Callable[[Job], Result], seconds: float, job: Job) -> Result:
    """The watchdog is a native thread, so it also stops a parser that holds the interpreter."""
    with Path(os.devnull).open("w") as nowhere:
        faulthandler.dump_traceback_later(seconds, file=nowhere, exit=True)
        try:
            return function(job)
        finally:
            faulthandler.cancel_dump_traceback_later()


def _exit_with_parent() -> None:
    def wait() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=wait, daemon=True).start()
