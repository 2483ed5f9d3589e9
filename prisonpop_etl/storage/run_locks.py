"""Tells live runs from dead ones. A run holds a lock, which the system frees however it dies."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from prisonpop_etl.storage.folder import WarehouseFolder


@contextmanager
def running(folder: WarehouseFolder, run_id: str) -> Iterator[None]:
    """A run that is killed leaves its marker behind, with nobody holding its lock."""
    marker = _markers(folder) / run_id
    marker.parent.mkdir(parents=True, exist_ok=True)
    # The command takes it before Dagster starts, and the run then takes it again.
    with FileLock(marker.with_suffix(".lock"), is_singleton=True) as lock:
        marker.touch()
        try:
            yield
        finally:
            if lock.lock_counter == 1:
                forget_run(folder, run_id)


def marked_runs(folder: WarehouseFolder) -> dict[str, bool]:
    """Each run that began and did not end, with whether it is alive."""
    markers = [path for path in sorted(_markers(folder).glob("*")) if not path.suffix]
    found = {marker: is_held(marker.with_suffix(".lock")) for marker in markers}
    return {marker.name: is_alive for marker, is_alive in found.items() if marker.exists()}


def forget_run(folder: WarehouseFolder, run_id: str) -> None:
    marker = _markers(folder) / run_id
    for path in (marker, marker.with_suffix(".lock")):
        try:
            path.unlink(missing_ok=True)
        except PermissionError:  # Windows removes a held lock when it is released
            continue


def is_held(lock: Path) -> bool:
    try:
        with FileLock(lock, blocking=False):
            return False
    except Timeout:
        return True


def _markers(folder: WarehouseFolder) -> Path:
    return folder.work / "runs"
