"""Fetches from each source in turn. One that fails does not stop the others."""

import logging
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import httpx

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.findings import Finding
from prisonpop_etl.domain.texts import Text, say, text_of
from prisonpop_etl.sources.archive import Archive
from prisonpop_etl.sources.web import dane_site, inpec, open_data
from prisonpop_etl.sources.web.certificates import trusted_context
from prisonpop_etl.sources.web.client import USER_AGENT, Client
from prisonpop_etl.sources.web.downloads import Downloads
from prisonpop_etl.sources.web.hosts import CONNECT_TIMEOUT, is_loopback, reachable, site_of
from prisonpop_etl.sources.web.probes import probe
from prisonpop_etl.sources.web.replies import FetchError, SourceStopped, Unreachable

log = logging.getLogger(__name__)
READ_TIMEOUT = 30.0
_FETCHERS = {"inpec": inpec.fetch, "open-data": open_data.fetch, "dane": dane_site.fetch}


class SourceResult(NamedTuple):
    name: str
    new_files: int
    findings: list[Finding]
    failure: Text | None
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
            return SourceResult(
                name, 0, [], say("{site} cannot be reached", site=site_of(starts[0])), True
            )
        log.info(say("Fetching from {name}...", name=name))
        try:
            http = _connection_to(starts)
        except UserError as error:
            return SourceResult(name, 0, [], text_of(error), False)
        with http:
            wait = 0 if all(map(is_loopback, starts)) else pause
            client = Client(http, starts, wait, sleep, name == "inpec")
            return _run(name, starts, Downloads(client, archive, cache, retrieved_at))

    mistakes = {name: _mistake_in(name, starts) for name, starts in addresses.items()}
    answering = reachable(
        url for name in addresses if not mistakes[name] for url in addresses[name]
    )
    return [fetch(name, starts) for name, starts in addresses.items()]


def check_source(name: str, starts: Sequence[str]) -> Text:
    """What a quick look finds. Raises UserError."""
    if mistake := _mistake_in(name, starts):
        raise UserError(mistake)
    try:
        with _connection_to(starts) as http:
            return probe(name, starts, Client(http, starts, 0, time.sleep, name == "inpec", True))
    except (FetchError, SourceStopped) as error:
        raise UserError(text_of(error)) from error


def _connection_to(starts: Sequence[str]) -> httpx.Client:
    try:
        return httpx.Client(
            headers={"User-Agent": USER_AGENT},
            timeout=httpx.Timeout(READ_TIMEOUT, connect=CONNECT_TIMEOUT),
            verify=trusted_context(),
            trust_env=not all(map(is_loopback, starts)),  # which a proxy cannot reach
        )
    except (ImportError, ValueError, httpx.InvalidURL, OSError) as error:
        what = say("the proxy or certificate settings in the environment cannot be used")
        raise UserError(what) from error


def _run(name: str, starts: Sequence[str], downloads: Downloads) -> SourceResult:
    failure, is_unreachable = None, False
    try:
        _FETCHERS[name](starts, downloads)
    except SourceStopped as error:
        failure, is_unreachable = text_of(error), isinstance(error, Unreachable)
    log.info(
        say("  {found:,} files found, {new:,} new", found=downloads.found, new=downloads.new_files)
    )
    return SourceResult(name, downloads.new_files, downloads.findings, failure, is_unreachable)


def _mistake_in(name: str, starts: Sequence[str]) -> Text | None:
    if name not in _FETCHERS:
        return say("there is no such source. Choose from {names}", names=", ".join(_FETCHERS))
    if not starts:
        return say("it has no address")
    wrong = (url for url in starts if not site_of(url))
    return next((say("{url!r} is not an http(s) address", url=url) for url in wrong), None)
