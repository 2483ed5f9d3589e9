"""Damaged copies of our own files, each under a cap on time and memory. Linux only."""

import resource
import signal
import sys
from collections import Counter
from multiprocessing import Pool

from prisonpop_etl.extract.documents import FAULT
from prisonpop_etl.reading.files import read_members
from tests.extract.mutations import ORIGINALS, mutated

MUTATIONS = 1000  # of each kind
MOST_SECONDS, MOST_BYTES = 10, 2 * 2**30


def _out_of_time(*_: object) -> None:
    raise KeyboardInterrupt  # which no reader catches


def outcome_of(job: tuple[str, int]) -> str:
    content = mutated(*job)
    resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES))
    signal.signal(signal.SIGALRM, _out_of_time)
    signal.alarm(MOST_SECONDS)
    try:
        errors = [error for reading in read_members(content).values() for error in reading.errors]
    except KeyboardInterrupt:
        return f"HANG at seed {job[1]}"
    finally:
        signal.alarm(0)
    faults = (f"CRASH at seed {job[1]}: {error}" for error in errors if FAULT in error)
    return next(faults, "refused by cause" if errors else "read")


def main(count: int = MUTATIONS) -> None:
    with Pool() as pool:
        for kind in ORIGINALS:
            outcomes = pool.map(outcome_of, [(kind, seed) for seed in range(count)])
            print(f"{kind}: {dict(Counter(outcomes))}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
