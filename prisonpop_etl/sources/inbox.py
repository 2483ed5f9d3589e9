"""Finds the files that users drop in a folder. The folder is never changed."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.texts import Text, say, term
from prisonpop_etl.sources.archive import Sighting, checksum_of
from prisonpop_etl.storage.folder import WarehouseFolder

LARGEST_FILE = 200 * 2**20
_DESKTOP_LITTER = {"thumbs.db", "desktop.ini", "__macosx"}


class Inboxes:
    """The warehouse's own, and any others. `problems` fills as their files are gone through."""

    def __init__(self, folder: WarehouseFolder, others: Sequence[Path] = ()) -> None:
        self._own = folder.inbox.resolve()
        self._inboxes = dict.fromkeys([self._own, *(other.resolve() for other in others)])
        # The warehouse may itself lie within another inbox.
        self._skipped = frozenset([*folder.paths(), self._own])
        self.problems: list[Finding] = []

    def files(self, retrieved_at: str) -> Iterator[tuple[bytes, Sighting]]:
        for inbox in self._inboxes:
            for path in self._paths(inbox):
                try:
                    content = _load(path)
                except OSError as error:
                    self._note(inbox, path, error)
                    continue
                sighting = Sighting(
                    checksum_of(content),
                    _printable(path.name),
                    path.as_uri(),
                    retrieved_at,
                    path=_printable(path.relative_to(inbox).as_posix()),
                    is_in_own_inbox=inbox == self._own,
                )
                yield content, sighting

    def _paths(self, inbox: Path) -> Iterator[Path]:
        walk = os.walk(inbox, onerror=lambda error: self._note(inbox, Path(error.filename), error))
        for folder, subfolders, names in walk:
            subfolders[:] = [path.name for path in _wanted(folder, subfolders, self._skipped)]
            yield from _wanted(folder, names, self._skipped)

    def _note(self, inbox: Path, path: Path, error: OSError) -> None:
        place = _printable(path.relative_to(inbox.parent).as_posix())
        what = say(
            "{path} is not archived: {cause}.",
            path=place,
            cause=term(error.strerror) if error.strerror else error,
        )
        self.problems.append(Finding(Code.NOT_ARCHIVED, what, file_name=_printable(path.name)))


def too_large() -> Text:
    return say("it is larger than the limit of {size} MB", size=LARGEST_FILE >> 20)


def _wanted(folder: str, names: list[str], skip: frozenset[Path]) -> Iterator[Path]:
    for name in sorted(names):
        is_litter = name.startswith((".", "~$")) or name.lower() in _DESKTOP_LITTER
        if not is_litter and Path(folder, name) not in skip:
            yield Path(folder, name)


def _load(path: Path) -> bytes:
    details = path.stat()
    if not path.is_file():
        raise OSError(say("it is not a regular file"))
    if details.st_size > LARGEST_FILE:
        raise OSError(too_large())
    return path.read_bytes()


def _printable(name: str) -> str:
    """Names unpacked from old ZIPs are often Latin-1, which Python holds as lone surrogates."""
    try:
        return os.fsencode(name).decode()
    except UnicodeDecodeError:
        return os.fsencode(name).decode("latin-1")
