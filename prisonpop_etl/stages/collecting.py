"""Brings new files into the archive."""

import logging
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.texts import joined, say, text_of
from prisonpop_etl.sources.archive import Archive
from prisonpop_etl.sources.inbox import Inboxes
from prisonpop_etl.storage.disk import digest_of
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.settings import Settings, check_source

log = logging.getLogger(__name__)


Addresses = Mapping[str, Sequence[str]]


class Collected(NamedTuple):
    files: int
    new_files: int
    findings: list[Finding]
    version: str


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
            raise UserError(
                say("--source: {cause}. Write it as NAME=URL.", cause=text_of(error))
            ) from error
    system = folder.load_system()
    for name in [*chosen, *settings.sources]:
        if name not in system.sources:
            raise UserError(
                say("{name} is not a source of {country}.", name=name, country=system.country)
            )
    if folder.is_demo or (settings.offline and not chosen):
        return {}
    return chosen or settings.sources or system.sources


def collect(
    folder: WarehouseFolder, inboxes: Sequence[Path], addresses: Addresses | None = None
) -> Collected:
    require_folders(inboxes)
    if inboxes and folder.is_demo:
        raise UserError(
            say(
                "{path} is the demo's, and other files must not mix with its simulated ones.",
                path=folder.root,
            )
        )
    archive, walked = Archive(folder.archive), Inboxes(folder, inboxes)
    now = archive.next_moment()
    new_files, findings = _fetch(addresses, archive, folder, now) if addresses else (0, [])
    new_files += sum(archive.store(content, seen) for content, seen in walked.files(now))
    findings += walked.problems
    if not archive.sightings:
        causes = (part for found in findings[:4] for part in (found.file_name or "", found.what))
        advice = say(
            "There is nothing to build from. Put {agency}'s reports or a CSV of "
            "observations in {inbox}, name a folder of them with --inbox, or try `prisonpop demo`.",
            agency=folder.load_system().agency,
            inbox=folder.inbox,
        )
        raise UserError(joined([*causes, advice]))
    version = digest_of(sorted(map(repr, archive.sightings)))
    return Collected(len(archive.files()), new_files, findings, version)


def _fetch(
    addresses: Addresses, archive: Archive, folder: WarehouseFolder, now: str
) -> tuple[int, list[Finding]]:
    from prisonpop_etl.sources.web.fetching import fetch_sources

    results = fetch_sources(addresses, archive, folder.work / "web", now)
    if all(result.unreachable for result in results):
        names = ", ".join(addresses)
        failures = [say("No source could be reached ({names}): is the network down?", names=names)]
    else:
        failures = [
            say("The source {name} failed: {cause}.", name=result.name, cause=result.failure)
            for result in results
            if result.failure
        ]
    for failure in failures:
        log.warning(say("{failure} Going on with the archive.", failure=failure))
    findings = [finding for result in results for finding in result.findings]
    findings += [Finding(Code.SOURCE_FAILED, failure) for failure in failures]
    return sum(result.new_files for result in results), findings


def require_folders(inboxes: Sequence[Path]) -> None:
    for inbox in inboxes:
        if inbox.is_file():
            raise UserError(say("--inbox {path}: not a folder.", path=inbox))
        if not inbox.is_dir():
            raise UserError(say("--inbox {path}: no such folder.", path=inbox))
