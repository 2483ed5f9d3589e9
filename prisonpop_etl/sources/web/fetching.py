"""Fetches from each source in turn. One that fails does not stop the others."""

import logging
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import httpx

from prisonpop_etl.domain.findings import Finding
from prisonpop_etl.sources.archive import Archive
from prisonpop_etl.sources.web import dane_site, inpec, open_data
from prisonpop_etl.sources.web.client import USER_AGENT, Client
from prisonpop_etl.sources.web.downloads import Downloads
from prisonpop_etl.sources.web.hosts import CONNECT_TIMEOUT, is_loopback, reachable, site_of
from prisonpop_etl.sources.web.replies import SourceStopped, Unreachable

log = logging.getLogger(__name__)
READ_TIMEOUT = 30.0
_FETCHERS = {"inpec": inpec.fetch, "open-data": open_data.fetch, "dane": dane_site.fetch}


class SourceResult(NamedTuple):
    name: str
    new_files: int
    findings: list[Finding]
    failure: str | None
    unreachable: bool


def fetch_sources(
    addresses: Mapping[str, Sequence[str]],
    archive: Archive,
    cache: Path,
    retrieved_at: str,
    pause: float = 1.0,
    *,
    sleep: Callable[[float], None] = time.sleep,
) -> list[SourceResult]:
    """Trouble with the network or a site is reported in the results; disk errors are raised."""

    def fetch(name: str, starts: Sequence[str]) -> SourceResult:
        if mistakes[name]:
            return SourceResult(name, 0, [], mistakes[name], False)
        if answering.isdisjoint(starts):
            return SourceResult(name, 0, [], f"{site_of(starts[0])} cannot be reached.", True)
        log.info("Fetching from %s...", name)
        is_local = all(map(is_loopback, starts))
        try:
            http = httpx.Client(
                headers={"User-Agent": USER_AGENT},
                timeout=httpx.Timeout(READ_TIMEOUT, connect=CONNECT_TIMEOUT),
                trust_env=not is_local,  # a proxy cannot reach this machine's loopback
            )
        except (ImportError, ValueError, httpx.InvalidURL, OSError):
            failure = "the proxy or certificate settings in the environment cannot be used."
            return SourceResult(name, 0, [], failure, False)
        with http:
            client = Client(http, starts, 0 if is_local else pause, sleep, name == "inpec")
            return _run(name, starts, Downloads(client, archive, cache, retrieved_at))

    mistakes = {name: _mistake_in(name, starts) for name, starts in addresses.items()}
    answering = reachable(
        url for name in addresses if not mistakes[name] for url in addresses[name]
    )
    return [fetch(name, starts) for name, starts in addresses.items()]


def _run(name: str, starts: Sequence[str], downloads: Downloads) -> SourceResult:
    failure, is_unreachable = None, False
    try:
        _FETCHERS[name](starts, downloads)
    except SourceStopped as error:
        failure, is_unreachable = f"{error}.", isinstance(error, Unreachable)
    log.info("  %d files found, %d new", downloads.found, downloads.new_files)
    return SourceResult(name, downloads.new_files, downloads.findings, failure, is_unreachable)


def _mistake_in(name: str, starts: Sequence[str]) -> str | None:
    if name not in _FETCHERS:
        return f"there is no such source. Choose from {', '.join(_FETCHERS)}."
    if not starts:
        return "it has no address."
    return next((f"{url!r} is not an http(s) address." for url in starts if not site_of(url)), None)
