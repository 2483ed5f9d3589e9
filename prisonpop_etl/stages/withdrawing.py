"""Withdraws and restores the file that a user means: by name, path or the start of a checksum."""

import re
import unicodedata
from collections.abc import Callable
from difflib import get_close_matches
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.findings import first_few
from prisonpop_etl.domain.texts import joined, say
from prisonpop_etl.sources.archive import Archive, Sighting
from prisonpop_etl.sources.inbox import Inboxes
from prisonpop_etl.stages.catalogue import (
    ArchivedFile,
    ContentOf,
    contents_of,
    list_files,
    mark_replaced,
)
from prisonpop_etl.stages.readings import read_under_names
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.withdrawals import Action, record_action, withdrawn_files

_CHECKSUM = re.compile(r"[0-9a-f]{4,64}")
_CANDIDATES_SHOWN = 12


def withdraw(folder: WarehouseFolder, wanted: str, reason: str) -> list[ArchivedFile]:
    """Returns the files that were not withdrawn already."""
    if not reason.strip():
        raise UserError(say("The --reason is empty. Say why, for whoever meets this later."))
    if files := _files_to_withdraw(folder, wanted):
        record_action(folder, "withdraw", [(f.sha256, f.names[0]) for f in files], reason.strip())
    return files


def restore(folder: WarehouseFolder, wanted: str) -> list[Action]:
    if withdrawals := _withdrawals_to_undo(folder, wanted):
        record_action(folder, "restore", [(undone.sha256, undone.name) for undone in withdrawals])
    return withdrawals


def _files_to_withdraw(folder: WarehouseFolder, wanted: str) -> list[ArchivedFile]:
    """By name, a file goes with the versions that it replaced, which would otherwise come back."""
    files, content_of = _known_files(folder)
    standing = [file for file in _matching(files, wanted, folder) if not file.withdrawal]
    if len(standing) > 1 and not _CHECKSUM.fullmatch(wanted.lower()):
        readings = {
            file: read_under_names(content, file.names, folder, {})
            for file, content in contents_of([f for f in standing if f.is_readable], content_of)
        }
        mark_replaced(standing, readings)
    if len(current := [file for file in standing if not file.replaced_by]) > 1:
        raise _ambiguous(wanted, [file.describe() for file in current])
    return standing


def _withdrawals_to_undo(folder: WarehouseFolder, wanted: str) -> list[Action]:
    """Those that one `withdraw` made."""
    withdrawn, (files, _) = withdrawn_files(folder), _known_files(folder)
    lost = withdrawn.keys() - {file.sha256 for file in files}
    actions = [a for a in map(withdrawn.__getitem__, sorted(lost)) if _is_named(a, wanted)]
    matching = _matching(files, wanted, folder) if not actions else []
    actions += [withdrawn[file.sha256] for file in matching if file.sha256 in withdrawn]
    if not actions and (with_zip := next((f.withdrawal for f in matching if f.withdrawal), None)):
        raise UserError(
            say(
                "{wanted} is withdrawn as part of {name}. Restore that, and then withdraw "
                "the members that you do not want.",
                wanted=wanted,
                name=with_zip.name,
            )
        )
    if len({action.at for action in actions}) > 1:
        raise _ambiguous(wanted, [f"{a.name} ({a.sha256[:12]}: {a.reason})" for a in actions])
    return actions


def _known_files(folder: WarehouseFolder) -> tuple[list[ArchivedFile], ContentOf]:
    """With those in the inbox that the next refresh will archive."""
    if not (folder.archive.is_dir() or folder.inbox.is_dir()):
        raise UserError(
            say("There is no warehouse at {path}. Name it with --warehouse.", path=folder.root)
        )
    archive, sightings = Archive(folder.archive), []
    waiting: dict[str, Path] = {}
    for _, seen in Inboxes(folder).files(archive.next_moment()):
        if archive.is_new(seen):
            sightings.append(seen)
            waiting[seen.sha256] = Path(url2pathname(urlsplit(seen.url).path))

    def content_of(sha256: str) -> bytes:
        return waiting[sha256].read_bytes() if sha256 in waiting else archive.read(sha256)

    files = list_files([*archive.sightings, *sightings], content_of, withdrawn_files(folder))
    return files, content_of


def _matching(
    files: list[ArchivedFile], wanted: str, folder: WarehouseFolder
) -> list[ArchivedFile]:
    """By a name or the end of a path; or else by a whole path; or else by checksum."""
    path = _plain(wanted).removeprefix("./")
    address = Path(wanted).expanduser().resolve().as_uri()
    tests: list[Callable[[Sighting], bool]] = [
        lambda seen: _plain(seen.name) == path or f"/{_plain(seen.label)}".endswith(f"/{path}"),
        lambda seen: seen.url in (address, wanted) or path == f"inbox/{_plain(seen.label)}",
        lambda seen: (
            bool(_CHECKSUM.fullmatch(path.lower())) and seen.sha256.startswith(path.lower())
        ),
    ]
    for is_match in tests:
        if found := [file for file in files if any(map(is_match, file.sightings))]:
            return found
    names = {name for file in files for name in file.names}
    hint = joined(
        say(" Did you mean {name}?", name=name) for name in get_close_matches(path, names, n=1)
    )
    raise UserError(
        say(
            "{wanted}: no file in {path} has this name or checksum.{hint} `prisonpop sql "
            '"FROM raw.files"` lists them.',
            wanted=wanted,
            path=folder.root,
            hint=hint,
        )
    )


def _is_named(action: Action, wanted: str) -> bool:
    is_checksum = _CHECKSUM.fullmatch(wanted.lower()) and action.sha256.startswith(wanted.lower())
    return bool(is_checksum) or _plain(action.name) == _plain(wanted)


def _plain(path: str) -> str:
    """macOS stores accents apart from their letters, and Windows has its own slash."""
    return unicodedata.normalize("NFC", path).replace("\\", "/")


def _ambiguous(wanted: str, candidates: list[str]) -> UserError:
    listed = first_few(candidates[::-1], _CANDIDATES_SHOWN)
    return UserError(
        say(
            "{wanted} could be several files: {listed}. Give the start of one's checksum.",
            wanted=wanted,
            listed=listed,
        )
    )
