"""Fetches from each source in turn. One that fails does not stop the others."""

import logging
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import httpx

from prisonpop_etl.findings import Finding
from prisonpop_etl.sources.archive import Archive
from prisonpop_etl.sources.web import dane, inpec, open_data
from prisonpop_etl.sources.web.client import USER_AGENT, Client, FetchError
from prisonpop_etl.sources.web.downloads import Downloads

log = logging.getLogger(__name__)
_FETCHERS = {"inpec": inpec.fetch, "open-data": open_data.fetch, "dane": dane.fetch}


class SourceResult(NamedTuple):
    name: str
    new_files: int
    findings: list[Finding]
    failure: str | None
    unreachable: bool


def fetch_sources(
    addresses: Mapping[str, Sequence[str]], archive: Archive, cache: Path, retrieved_at: str
) -> list[SourceResult]:
    results = []
    for name, starts in addresses.items():
        log.info("Fetching from %s...", name)
        with httpx.Client(
            headers={"User-Agent": USER_AGENT}, timeout=httpx.Timeout(30, connect=4)
        ) as http:
            client = Client(http, starts, obeys_robots=name == "inpec")
            downloads, failure = Downloads(client, archive, cache, retrieved_at), None
            try:
                _FETCHERS[name](starts, downloads)
            except FetchError as error:
                failure = f"{error}."
        results.append(
            SourceResult(
                name, downloads.new_files, downloads.findings, failure, not client.has_connected
            )
        )
    return results
