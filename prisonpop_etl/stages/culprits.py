"""The last defence: finds the file that makes a whole stage raise, and goes on without it."""

from collections.abc import Callable, Sequence
from typing import TypeVar

import duckdb

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.texts import in_both, say, storable

File = TypeVar("File")
Result = TypeVar("Result")
# Such as a full disk. Going on without a file or a projection would only hide these.
MACHINE_TROUBLE = (
    OSError,
    duckdb.IOException,
    duckdb.FatalException,
    duckdb.OutOfMemoryException,
    duckdb.InterruptException,
)
_NO_FILES_FAULT = (*MACHINE_TROUBLE, MemoryError, UserError)


def without_culprits(
    attempt: Callable[[Sequence[File]], Result],
    oldest_first: Sequence[File],
    trial: Callable[[Sequence[File]], object] | None = None,
) -> tuple[Result, list[tuple[File, Exception]]]:
    """The attempt's result on the files that it can take, and each of the rest with its error.

    The culprit is the first file with which the files before it fail, found by halving. `trial`
    stands in for `attempt` on those parts of the list.
    """
    files = list(oldest_first)
    culprits: list[tuple[File, Exception]] = []
    while True:
        try:
            return attempt(files), culprits
        except _NO_FILES_FAULT:
            raise
        except Exception as error:
            if _error_of(trial or attempt, []) or not _error_of(trial or attempt, files):
                raise
            cause = error
        passing, failing = 0, len(files)
        while failing - passing > 1:
            middle = (passing + failing) // 2
            found = _error_of(trial or attempt, files[:middle])
            passing, failing, cause = (
                (passing, middle, found) if found else (middle, failing, cause)
            )
        culprits.append((files.pop(failing - 1), cause))


def unusable(file_name: str, stage: str, error: Exception) -> Finding:
    cause = f"{type(error).__name__}: {str(error)[:200]}"
    what = say("It is set aside, as {stage} it fails ({cause}).", stage=stage, cause=cause)
    return Finding(Code.FILE_UNUSABLE, in_both(*storable(what)), file_name=file_name)


def _error_of(
    attempt: Callable[[Sequence[File]], object], files: Sequence[File]
) -> Exception | None:
    try:
        attempt(files)
    except _NO_FILES_FAULT:
        raise
    except Exception as error:
        return error
    return None
