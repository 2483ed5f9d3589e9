"""Every input, stored unchanged under its checksum, with a record of where and when it was seen."""

import hashlib
import json
from dataclasses import asdict, dataclass
from pathlib import Path

from prisonpop_etl.disk import write_atomically
from prisonpop_etl.errors import UserError

FORMAT_VERSION = 1


@dataclass(frozen=True)
class Sighting:
    """One content at one address. Times are ISO 8601 in UTC, so they sort as text."""

    sha256: str
    name: str
    url: str
    retrieved_at: str
    modified_at: str | None = None

    @property
    def recency(self) -> tuple[str, str, str]:
        return self.retrieved_at, self.modified_at or "", self.name


class DamagedFile(Exception):
    """The stored bytes are gone, or no longer match their checksum."""


class Archive:
    """Append-only: nothing here is rewritten, except to repair a damaged copy."""

    def __init__(self, root: Path) -> None:
        self._root = root
        records = (root / "sightings").glob("*.json")
        self.sightings = sorted(map(_load_sighting, records), key=lambda seen: seen.recency)

    def store(
        self, content: bytes, name: str, url: str, retrieved_at: str, modified_at: str | None = None
    ) -> bool:
        """Keep a file. Returns whether its address had not last given these bytes."""
        sha256 = hashlib.sha256(content).hexdigest()
        try:
            self.read(sha256)
        except DamagedFile:
            write_atomically(self.path_of(sha256), content)
        latest = self.latest_at(url)
        if latest and (latest.sha256, latest.name) == (sha256, name):
            return False
        sighting = Sighting(sha256, name, url, retrieved_at, modified_at)
        record = json.dumps({"format": FORMAT_VERSION, **asdict(sighting)}, indent=1).encode()
        record_name = f"{sha256[:16]}-{hashlib.sha256(record).hexdigest()[:16]}.json"
        write_atomically(self._root / "sightings" / record_name, record)
        self.sightings.append(sighting)
        return True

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
        except FileNotFoundError as error:
            raise DamagedFile(f"its archived copy, {path}, is missing") from error
        if hashlib.sha256(content).hexdigest() != sha256:
            raise DamagedFile(f"its archived copy, {path}, no longer matches its checksum")
        return content

    def path_of(self, sha256: str) -> Path:
        return self._root / "files" / sha256


def load_record(path: Path, newest_format: int) -> dict[str, object]:
    """A versioned JSON record of the archive, without its `format` field."""
    try:
        record: dict[str, object] = json.loads(path.read_bytes())
        version = record.pop("format")
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise damaged_record(path) from error
    if not isinstance(version, int) or version > newest_format:
        raise UserError(f"{path}: format {version} needs a newer release of prisonpop-etl.")
    return record


def damaged_record(path: Path) -> UserError:
    return UserError(f"{path}: this archive record is damaged. Restore it from a backup.")


def _load_sighting(path: Path) -> Sighting:
    try:
        return Sighting(**load_record(path, FORMAT_VERSION))  # type: ignore[arg-type]
    except TypeError as error:
        raise damaged_record(path) from error
