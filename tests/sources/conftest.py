from datetime import UTC, datetime

import pytest

from prisonpop_etl.sources.archive import Archive
from prisonpop_etl.sources.web.fetching import fetch_sources


class Fetcher:
    """Fetches into one archive, and records each wait in place of sleeping."""

    def __init__(self, root):
        self.root, self.cache, self.waits = root, root / "cache", []

    @property
    def archive(self):
        return Archive(self.root / "archive")

    @property
    def stored(self):
        archive = self.archive
        return [(seen.name, archive.read(seen.sha256)) for seen in archive.sightings]

    def all(self, addresses):
        now = datetime.now(UTC).isoformat()
        return fetch_sources(addresses, self.archive, self.cache, now, sleep=self.waits.append)

    def __call__(self, source, *addresses):
        return self.all({source: addresses})[0]


@pytest.fixture
def fetcher(tmp_path, monkeypatch):
    monkeypatch.delenv("PRISONPOP_APP_TOKEN", raising=False)
    return Fetcher(tmp_path)
