"""Puts downloaded files in the archive, and asks for them again only if they have changed."""

import json
from contextlib import suppress
from pathlib import Path

from prisonpop_etl.disk import digest_of, write_atomically
from prisonpop_etl.findings import Finding
from prisonpop_etl.sources.archive import Archive, DamagedFile
from prisonpop_etl.sources.web.client import Client, Reply, parse_http_date

_SIGNATURES = (b"%PDF-", b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_DATA_TYPES = ("csv", "excel", "spreadsheet")
_VALIDATORS = {"etag": "If-None-Match", "last-modified": "If-Modified-Since"}


def is_document(reply: Reply) -> bool:
    """By its bytes. Text counts only if it was sent as data, and HTML only if it holds a table."""
    content = reply.content.lstrip()
    if content.startswith(_SIGNATURES):
        return True
    kind, disposition = (
        reply.headers.get("content-type", ""),
        reply.headers.get("content-disposition", ""),
    )
    is_data = any(word in kind for word in _DATA_TYPES) or any(
        end in disposition.lower() for end in (".csv", ".xls")
    )
    if content.startswith(b"<"):
        return is_data and content.lower().count(b"<td") > 10
    return is_data and content.count(b"\n") > 1


class Downloads:
    """One source's work in one refresh."""

    def __init__(self, client: Client, archive: Archive, cache: Path, retrieved_at: str) -> None:
        self.client, self.archive = client, archive
        self._cache, self._retrieved_at = cache, retrieved_at
        self.found = 0
        self.new_files = 0
        self.findings: list[Finding] = []

    def get(self, url: str, identity: str) -> Reply | None:
        """None if the archived file is still current. It is kept under the address `identity`."""
        reply = self.client.get(url, self._conditions(identity))
        self.found += reply.status == 304
        return None if reply.status == 304 else reply

    def keep(self, reply: Reply, name: str, identity: str) -> None:
        modified = parse_http_date(reply.headers.get("last-modified"))
        self.store(reply.content, name, identity, modified.isoformat() if modified else None)
        conditions = {
            ask: reply.headers[told] for told, ask in _VALIDATORS.items() if told in reply.headers
        }
        write_atomically(self._conditions_path(identity), json.dumps(conditions).encode())

    def store(self, content: bytes, name: str, identity: str, modified_at: str | None) -> None:
        self.found += 1
        self.new_files += self.archive.store(
            content, name, identity, self._retrieved_at, modified_at
        )

    def _conditions(self, identity: str) -> dict[str, str]:
        if latest := self.archive.latest_at(identity):
            with suppress(DamagedFile, OSError, ValueError):
                self.archive.read(latest.sha256)
                return dict(json.loads(self._conditions_path(identity).read_bytes()))
        return {}

    def _conditions_path(self, identity: str) -> Path:
        latest = self.archive.latest_at(identity)
        return self._cache / digest_of(identity, latest and latest.sha256)
