"""Every input, stored unchanged under its checksum, with a record of where and when it was seen."""

import hashlib
import json
from dataclasses import asdict, dataclass
from datetime import UTC, datetime, timedelta
from functools import cached_property
from pathlib import Path
from urllib.parse import unquote

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.texts import say
from prisonpop_etl.storage.disk import write_atomically
from prisonpop_etl.storage.versioned_records import DamagedRecord, load_record

FORMAT_VERSION = 2  # format 1 lacks `path` and `is_in_own_inbox`


@dataclass(frozen=True)
class Sighting:
    """One content at one address. Times are ISO 8601 in UTC, so they sort as text."""

    sha256: str
    name: str
    url: str
    retrieved_at: str
    modified_at: str | None = None  # as its publisher states it
    path: str | None = None  # within its inbox
    is_in_own_inbox: bool = False

    @property
    def recency(self) -> tuple[str, str, str, str]:
        stem = self.name.rpartition(".")[0] or self.name  # so that `marzo v2` follows `marzo`
        return self.retrieved_at, self.modified_at or "", stem, self.label

    @property
    def label(self) -> str:
        """What a later version of it would also be called, in whichever inbox it came."""
        if self.path or not self.url.startswith("file:"):
            return self.path or self.url
        return unquote(self.url).rpartition("/inbox/")[2]

    @cached_property
    def addresses(self) -> set[str]:
        """The warehouse's own inbox stays one place, wherever the warehouse is moved."""
        return {self.url, f"inbox:{self.path}"} if self.is_in_own_inbox else {self.url}


class DamagedFile(Exception):
    """The stored bytes are gone, or no longer match their checksum."""


class Archive:
    """Append-only: nothing here is rewritten, except to repair a damaged copy."""

    def __init__(self, root: Path) -> None:
        self._root = root

    @property
    def sightings(self) -> list[Sighting]:
        """Oldest first."""
        return self._records[0]

    @property
    def damaged_records(self) -> list[Finding]:
        return self._records[1]

    @cached_property
    def _records(self) -> tuple[list[Sighting], list[Finding]]:
        sightings, damaged = [], []
        for path in sorted((self._root / "sightings").glob("*.json")):
            try:
                sightings.append(_load_sighting(path))
            except DamagedRecord:
                what = say(
                    "The record archive/sightings/{name} is damaged, so its file is left out.",
                    name=path.name,
                )
                damaged.append(Finding(Code.ARCHIVE_DAMAGED, what))
        return sorted(sightings, key=lambda seen: seen.recency), damaged

    def next_moment(self) -> str:
        """Now; or if the clock has been set back, just after the last arrival."""
        earlier = [datetime.fromisoformat(seen.retrieved_at) for seen in self.sightings[-1:]]
        return max(
            [datetime.now(UTC), *(t + timedelta(microseconds=1) for t in earlier)]
        ).isoformat()

    def store(self, content: bytes, sighting: Sighting) -> bool:
        """Keep a file. Returns whether its address had not last given these bytes."""
        if not self.is_whole(sighting.sha256):
            write_atomically(self.path_of(sighting.sha256), content)
        if not self.is_new(sighting):
            return False
        record = json.dumps({"format": FORMAT_VERSION, **asdict(sighting)}, indent=1).encode()
        record_name = f"{sighting.sha256[:16]}-{checksum_of(record)[:16]}.json"
        write_atomically(self._root / "sightings" / record_name, record)
        self.sightings.append(sighting)
        return True

    def is_new(self, sighting: Sighting) -> bool:
        addresses = sighting.addresses
        latest = next((s for s in reversed(self.sightings) if s.addresses & addresses), None)
        return not latest or (latest.sha256, latest.name) != (sighting.sha256, sighting.name)

    def latest_at(self, url: str) -> Sighting | None:
        return next((seen for seen in reversed(self.sightings) if seen.url == url), None)

    def files(self) -> dict[str, list[Sighting]]:
        """Each checksum with its sightings, oldest first."""
        files: dict[str, list[Sighting]] = {}
        for sighting in self.sightings:
            files.setdefault(sighting.sha256, []).append(sighting)
        return files

    def read(self, sha256: str) -> bytes:
        path = self.path_of(sha256)
        try:
            content = path.read_bytes()
        except OSError as error:
            raise DamagedFile(
                say("its copy, archive/files/{name}, is missing", name=sha256)
            ) from error
        if checksum_of(content) != sha256:
            raise DamagedFile(
                say("its copy, archive/files/{name}, no longer matches its checksum", name=sha256)
            )
        return content

    def is_whole(self, sha256: str) -> bool:
        try:
            self.read(sha256)
        except DamagedFile:
            return False
        return True

    def path_of(self, sha256: str) -> Path:
        return self._root / "files" / sha256


def checksum_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _load_sighting(path: Path) -> Sighting:
    try:
        sighting = Sighting(**load_record(path, FORMAT_VERSION))
        datetime.fromisoformat(sighting.retrieved_at)
    except (TypeError, ValueError) as error:
        raise DamagedRecord(path) from error
    return sighting
