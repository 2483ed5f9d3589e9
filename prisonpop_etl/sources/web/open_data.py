"""The two Socrata datasets of datos.gov.co."""

import json
import os
from collections.abc import Mapping, Sequence
from datetime import UTC, date, datetime
from zoneinfo import ZoneInfo

from prisonpop_etl.domain.findings import Code
from prisonpop_etl.domain.months import add_months
from prisonpop_etl.sources.archive import checksum_of
from prisonpop_etl.sources.web.client import Client
from prisonpop_etl.sources.web.downloads import Downloads
from prisonpop_etl.sources.web.replies import FetchError, Reply, SourceStopped, parse_http_date

TOKEN_VARIABLE = "PRISONPOP_APP_TOKEN"
BY_ESTABLISHMENT, BY_AGE = "ux6v-gpit", "58aq-7nep"
PAGE = 5000
MOST_PAGES = 500


class _UpdatedMeanwhile(FetchError):
    def __init__(self) -> None:
        super().__init__("it kept being updated during the download")


def fetch(addresses: Sequence[str], downloads: Downloads) -> None:
    token = _token(downloads)
    for base in addresses:
        for name in (BY_ESTABLISHMENT, BY_AGE):
            try:
                _archive(_Dataset(downloads.client, base.rstrip("/"), name, token), downloads)
            except FetchError as error:
                downloads.note(Code.NOT_FETCHED, f"Not fetched, as {error}.", f"{name}.json")
    if not downloads.found:
        raise SourceStopped("neither dataset could be fetched")


def month_of_update(updated: datetime) -> date:
    """An update from the 28th on is that month's close; any earlier one, the month before's."""
    day = updated.astimezone(ZoneInfo("America/Bogota")).date()
    return add_months(day, 0 if day.day >= 28 else -1)


class _Dataset:
    def __init__(self, client: Client, base: str, name: str, token: Mapping[str, str]) -> None:
        self.name, self.url = name, f"{base}/resource/{name}.json"
        self._about = f"{base}/api/views/{name}.json"
        self._client, self._token = client, token

    def snapshot(self) -> tuple[list[object], datetime | None]:
        """All the rows as they stood at one update, and its time."""
        updated = self._update_time()
        rows, stamp = self._rows()
        after = self._update_time()
        if updated and after and after != updated:
            raise _UpdatedMeanwhile
        return rows, updated or stamp or after

    def _rows(self) -> tuple[list[object], datetime | None]:
        """Up to an empty page, since a portal may send fewer rows than it is asked for."""
        rows: list[object] = []
        stamp = previous = None
        for _ in range(MOST_PAGES):
            url = f"{self.url}?$order=:id&$limit={PAGE}&$offset={len(rows)}"
            reply = self._client.get(url, secrets=self._token)
            page, told = _page_of(reply), _stamp_of(reply)
            if stamp and told and told != stamp:
                raise _UpdatedMeanwhile
            if not page and not rows:
                raise FetchError("it has no rows")
            if not page:
                return rows, stamp
            if page == previous:
                raise FetchError("the portal ignores $offset and repeats one page")
            rows += page
            stamp, previous = stamp or told, page
        raise FetchError(f"it has more than {MOST_PAGES} pages")

    def _update_time(self) -> datetime | None:
        try:
            about = json.loads(self._client.get(self._about, secrets=self._token).content)
            return _if_plausible(datetime.fromtimestamp(int(about["rowsUpdatedAt"]), UTC))
        except (FetchError, ValueError, KeyError, TypeError, OverflowError, OSError):
            return None


def _archive(dataset: _Dataset, downloads: Downloads) -> None:
    try:
        rows, updated = dataset.snapshot()
    except _UpdatedMeanwhile:
        rows, updated = dataset.snapshot()
    content = json.dumps(rows, ensure_ascii=False).encode(errors="backslashreplace")
    name = f"{dataset.name}.json"
    if dataset.name == BY_AGE:
        name = _dated_name(content, updated, downloads)
    downloads.store(content, name, dataset.url, updated)


def _dated_name(content: bytes, updated: datetime | None, downloads: Downloads) -> str:
    """The age dataset has no date column, so the reader takes its month from this name."""
    sightings = downloads.archive.files().get(checksum_of(content), [])
    if first := next((seen for seen in sightings if seen.name.startswith(f"{BY_AGE}_")), None):
        if updated and updated.isoformat() > (first.modified_at or ""):
            message = (
                f"The portal updated it on {updated:%Y-%m-%d} with the same figures, "
                "so they keep the month they were first given."
            )
            downloads.note(Code.SNAPSHOT_UNCHANGED, message, first.name)
        return first.name
    if updated:
        return f"{BY_AGE}_{month_of_update(updated):%Y-%m}.json"
    name = f"{BY_AGE}.json"
    downloads.note(
        Code.FETCH_DOUBT, "The portal gave no update time, so its month is unknown.", name
    )
    return name


def _page_of(reply: Reply) -> list[object]:
    try:
        page = json.loads(reply.content)
    except (ValueError, RecursionError) as error:
        raise FetchError("its reply is cut off, or is not JSON") from error
    if not isinstance(page, list) or not all(isinstance(row, dict) for row in page):
        raise FetchError("its reply is not a list of rows")
    return page


def _stamp_of(reply: Reply) -> datetime | None:
    truth, modified = map(reply.headers.get, ("x-soda2-truth-last-modified", "last-modified"))
    return _if_plausible(parse_http_date(truth)) or _if_plausible(parse_http_date(modified))


def _if_plausible(moment: datetime | None) -> datetime | None:
    """Servers write zero for "never"."""
    return moment if moment and moment.year > 1970 else None


def _token(downloads: Downloads) -> dict[str, str]:
    token = os.environ.get(TOKEN_VARIABLE, "").strip()
    if not (token.isascii() and token.isprintable()):  # the HTTP library's error would quote it
        downloads.note(
            Code.FETCH_DOUBT, f"{TOKEN_VARIABLE} is not a valid token, and was not sent."
        )
        return {}
    return {"X-App-Token": token} if token else {}
