"""The documents' pages that an unfinished crawl has read, so that the next goes on from there."""

import json
import time
from contextlib import suppress
from pathlib import Path

from prisonpop_etl.sources.web.links import Link

_TRUSTED_FOR = 2 * 86_400  # seconds; after that, their files may have changed


class Checkpoint:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._links: dict[str, list[Link]] = {}
        with suppress(FileNotFoundError):
            for line in path.read_bytes().splitlines():
                with suppress(ValueError, TypeError):  # the last line may be cut short
                    at, page, links = json.loads(line)
                    if 0 <= time.time() - at < _TRUSTED_FOR:
                        self._links[page] = [Link(*link) for link in links]

    def __len__(self) -> int:
        return len(self._links)

    def files_on(self, page: str) -> list[Link] | None:
        return self._links.get(page)

    def note(self, page: str, files: list[Link]) -> None:
        self._path.parent.mkdir(parents=True, exist_ok=True)
        with self._path.open("a", encoding="utf-8") as lines:
            lines.write("\n" + json.dumps([time.time(), page, files]))

    def clear(self) -> None:
        self._path.unlink(missing_ok=True)
