"""Archives the files that users drop in a folder. The folder is never changed."""

import os
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path

from prisonpop_etl.findings import Finding
from prisonpop_etl.sources.archive import Archive

LARGEST_FILE = 200 * 2**20
_DESKTOP_LITTER = {"thumbs.db", "desktop.ini", "__macosx"}


def archive_inbox(
    inbox: Path, archive: Archive, retrieved_at: str, skip: frozenset[Path] = frozenset()
) -> tuple[int, list[Finding]]:
    """Returns how many files were new, and a finding for each that could not be taken."""
    new_files = 0
    problems: list[Finding] = []

    def note(path: Path, cause: str | None) -> None:
        message = f"Not archived from {_printable(str(path.parent))}: {cause}."
        problems.append(Finding("error", message, file_name=_printable(path.name)))

    def note_folder(error: OSError) -> None:
        note(Path(error.filename), error.strerror)

    for folder, subfolders, names in os.walk(inbox, onerror=note_folder):
        subfolders[:] = [path.name for path in _wanted(folder, subfolders, skip)]
        for path in _wanted(folder, names, skip):
            try:
                content, modified_at = _load(path)
            except OSError as error:
                note(path, error.strerror or str(error))
                continue
            name = _printable(path.name)
            new_files += archive.store(content, name, path.as_uri(), retrieved_at, modified_at)
    return new_files, problems


def _wanted(folder: str, names: list[str], skip: frozenset[Path]) -> Iterator[Path]:
    for name in sorted(names):
        is_litter = name.startswith((".", "~$")) or name.lower() in _DESKTOP_LITTER
        if not is_litter and Path(folder, name) not in skip:
            yield Path(folder, name)


def _load(path: Path) -> tuple[bytes, str]:
    details = path.stat()
    if not path.is_file():
        raise OSError("it is not a regular file")
    if details.st_size > LARGEST_FILE:
        raise OSError(f"it is larger than the limit of {LARGEST_FILE >> 20} MB")
    return path.read_bytes(), datetime.fromtimestamp(details.st_mtime, UTC).isoformat()


def _printable(name: str) -> str:
    """Names unpacked from old ZIPs are often Latin-1, which Python holds as lone surrogates."""
    try:
        return os.fsencode(name).decode()
    except UnicodeDecodeError:
        return os.fsencode(name).decode("latin-1")
