"""Brings new files into the archive."""

import json
import logging
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from prisonpop_etl.disk import write_atomically
from prisonpop_etl.errors import UserError
from prisonpop_etl.findings import Finding
from prisonpop_etl.folder import WarehouseFolder
from prisonpop_etl.settings import Settings, check_source
from prisonpop_etl.sources.archive import Archive
from prisonpop_etl.sources.inbox import archive_inbox
from prisonpop_etl.sources.web import DEFAULT_ADDRESSES

log = logging.getLogger(__name__)


Addresses = Mapping[str, Sequence[str]]


class Collected(NamedTuple):
    files: int
    new_files: int
    failures: list[str]


def addresses_to_contact(
    folder: WarehouseFolder, settings: Settings, named: Sequence[str]
) -> Addresses:
    """Those named as NAME=URL; or else those of the settings; or else the publishers' own."""
    chosen: dict[str, list[str]] = {}
    for name, _, address in (source.partition("=") for source in named):
        chosen.setdefault(name, []).append(address)
        try:
            check_source(name, chosen[name])
        except ValueError as error:
            raise UserError(f"--source: {error}. Write it as NAME=URL.") from error
    if folder.is_demo or (settings.offline and not chosen):
        return {}
    return chosen or settings.sources or DEFAULT_ADDRESSES


def collect(
    folder: WarehouseFolder, inboxes: Sequence[Path], addresses: Addresses | None = None
) -> Collected:
    require_folders(inboxes)
    if inboxes and folder.is_demo:
        raise UserError(
            f"{folder.root} is the demo's, and other files must not mix with its simulated ones."
        )
    archive = Archive(folder.archive)
    now = datetime.now(UTC).isoformat()
    new_files, problems, failures = (
        _fetch(addresses, archive, folder, now) if addresses else (0, [], [])
    )
    problems += [Finding("error", failure) for failure in failures]
    own_files = frozenset(path for path in folder.paths() if path != folder.inbox)
    for inbox in dict.fromkeys(path.resolve() for path in (folder.inbox, *inboxes)):
        count, findings = archive_inbox(inbox, archive, now, skip=own_files)
        new_files += count
        problems += findings
    write_atomically(_problems_path(folder), json.dumps(problems).encode())
    if not archive.sightings:
        causes = "".join(
            f"{problem.file_name or ''} {problem.message} ".lstrip() for problem in problems[:4]
        )
        raise UserError(
            f"{causes}There is nothing to build from. Put INPEC's reports, DANE's workbooks or a "
            f"CSV of observations in {folder.inbox}, name a folder of them with --inbox, or try "
            "`prisonpop demo`."
        )
    return Collected(len(archive.files()), new_files, failures)


def _fetch(
    addresses: Addresses, archive: Archive, folder: WarehouseFolder, now: str
) -> tuple[int, list[Finding], list[str]]:
    from prisonpop_etl.sources.web.fetching import fetch_sources

    results = fetch_sources(addresses, archive, folder.work / "web", now)
    if all(result.unreachable for result in results):
        failures = [f"No source could be reached ({', '.join(addresses)}): is the network down?"]
    else:
        failures = [f"The source {r.name} failed: {r.failure}" for r in results if r.failure]
    for failure in failures:
        log.warning("%s Going on with the archive.", failure)
    findings = [finding for result in results for finding in result.findings]
    return sum(result.new_files for result in results), findings, failures


def require_folders(inboxes: Sequence[Path]) -> None:
    for inbox in inboxes:
        if not inbox.is_dir():
            raise UserError(f"--inbox {inbox}: {'not a' if inbox.exists() else 'no such'} folder.")


def collection_problems(folder: WarehouseFolder) -> list[Finding]:
    """What the last collection could not archive."""
    path = _problems_path(folder)
    return [Finding(*fields) for fields in json.loads(path.read_bytes())] if path.exists() else []


def _problems_path(folder: WarehouseFolder) -> Path:
    return folder.work / "collection.json"
