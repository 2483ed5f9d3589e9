"""Puts downloaded files in the archive, and asks for them again only if they have changed."""

import json
import logging
from collections.abc import Mapping
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.texts import Text, say
from prisonpop_etl.sources.archive import Archive, DamagedFile, Sighting, checksum_of
from prisonpop_etl.sources.web.client import Client
from prisonpop_etl.sources.web.replies import Reply, parse_http_date
from prisonpop_etl.storage.disk import digest_of, write_atomically

log = logging.getLogger(__name__)
_VALIDATORS = {"etag": "If-None-Match", "last-modified": "If-Modified-Since"}


class Downloads:
    """One source's work in one refresh."""

    def __init__(self, client: Client, archive: Archive, cache: Path, retrieved_at: str) -> None:
        self.client, self.archive = client, archive
        self.cache, self._retrieved_at = cache, retrieved_at
        self.found = 0
        self.new_files = 0
        self.findings: list[Finding] = []

    def get(self, url: str, identity: str, stamp: str = "") -> Reply | None:
        """None if the archived file is still current. It is kept under the address `identity`.

        `stamp` is what its link says of its version, if anything.
        """
        known = self._known_of(identity)
        if stamp and known.get("stamp") == stamp:
            self.found += 1
            return None
        asked = {ask: known[ask] for ask in _VALIDATORS.values() if ask in known}
        reply = self.client.get(url, asked)
        if reply.status != 304:
            return reply
        self.found += 1
        if stamp:
            self._remember(identity, known | {"stamp": stamp})
        return None

    def keep(self, reply: Reply, name: str, identity: str, stamp: str = "") -> None:
        self.store(
            reply.content, name, identity, parse_http_date(reply.headers.get("last-modified"))
        )
        conditions = {ask: reply.headers.get(told) for told, ask in _VALIDATORS.items()}
        self._remember(identity, conditions | {"stamp": stamp})

    def store(self, content: bytes, name: str, identity: str, modified: datetime | None) -> None:
        self.found += 1
        modified_at = modified.isoformat() if modified else None
        sighting = Sighting(checksum_of(content), name, identity, self._retrieved_at, modified_at)
        if self.archive.store(content, sighting):
            self.new_files += 1
            log.info(say("  Archived {name}", name=name))

    def note(self, code: Code, message: Text, file_name: str | None = None) -> None:
        self.findings.append(Finding(code, message, file_name=file_name))

    def _remember(self, identity: str, known: Mapping[str, str | None]) -> None:
        write_atomically(self._conditions_path(identity), json.dumps(known).encode())

    def _known_of(self, identity: str) -> dict[str, str]:
        """Nothing unless the archived copy is whole, so that a damaged one is fetched again."""
        if latest := self.archive.latest_at(identity):
            with suppress(DamagedFile, FileNotFoundError, ValueError, TypeError):
                saved = dict(json.loads(self._conditions_path(identity).read_bytes()))
                self.archive.read(latest.sha256)
                return {name: value for name, value in saved.items() if _is_sendable(value)}
        return {}

    def _conditions_path(self, identity: str) -> Path:
        """Named for the bytes too: validators must never vouch for another version."""
        latest = self.archive.latest_at(identity)
        return self.cache / digest_of(identity, latest and latest.sha256)


def _is_sendable(value: object) -> bool:
    return isinstance(value, str) and bool(value) and value.isascii() and value.isprintable()
