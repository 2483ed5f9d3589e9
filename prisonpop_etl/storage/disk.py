"""Writing that survives a crash, and telling whether files have changed."""

import hashlib
import os
import time
from contextlib import suppress
from pathlib import Path

_PAUSES_WHILE_HELD = (0.1, 0.4, 1.5)  # seconds


def write_atomically(path: Path, content: bytes) -> None:
    """Leave either the old file or the whole new one, whenever the process dies."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.getpid()}.draft")
    try:
        draft.write_bytes(content)
        move_into_place(draft, path)
    finally:
        draft.unlink(missing_ok=True)


def move_into_place(draft: Path, path: Path) -> None:
    with draft.open("rb+") as handle:
        os.fsync(handle.fileno())
    _replace(draft, path)
    if os.name == "posix":  # the rename is durable only once its folder is
        descriptor = os.open(path.parent, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _replace(draft: Path, path: Path) -> None:
    """Windows refuses while any program has the file open, as a virus scanner briefly does."""
    for pause in _PAUSES_WHILE_HELD:
        with suppress(PermissionError):
            draft.replace(path)
            return
        time.sleep(pause)
    try:
        draft.replace(path)
    except PermissionError as error:
        raise PermissionError(error.errno, error.strerror, str(path)) from error


def digest_of(*values: object) -> str:
    return hashlib.sha256(repr(values).encode()).hexdigest()[:20]


def digest_of_files(*paths: Path) -> str:
    """Changes when any of these files, or any file in these folders, does."""
    digest = hashlib.sha256()
    for root in paths:
        for path in sorted(root.rglob("*")) if root.is_dir() else [root]:
            if path.is_file() and "__pycache__" not in path.parts and path.suffix != ".draft":
                digest.update(path.name.encode(errors="replace") + path.read_bytes())
    return digest.hexdigest()[:20]
