"""The two Socrata datasets of datos.gov.co."""

import hashlib
import json
import os
from collections.abc import Sequence
from contextlib import suppress
from datetime import UTC, date, datetime
from zoneinfo import ZoneInfo

import httpx

from prisonpop_etl.findings import Finding
from prisonpop_etl.months import add_months
from prisonpop_etl.sources.web.client import Client, FetchError, Unreachable, parse_http_date
from prisonpop_etl.sources.web.downloads import Downloads

TOKEN_VARIABLE = "PRISONPOP_APP_TOKEN"
_BY_ESTABLISHMENT, _BY_AGE = "ux6v-gpit", "58aq-7nep"
_PAGE = 5000
_MOST_PAGES = 500


def fetch(addresses: Sequence[str], downloads: Downloads) -> None:
    for dataset in (_BY_ESTABLISHMENT, _BY_AGE):
        try:
            _fetch_dataset(addresses[0].rstrip("/"), dataset, downloads)
        except Unreachable:
            raise
        except FetchError as error:
            downloads.findings.append(
                Finding("error", f"Not fetched, as {error}.", file_name=dataset)
            )
    if not downloads.found:
        raise FetchError("neither dataset could be fetched")


def month_of_update(updated: datetime) -> date:
    """An update from the 28th on is that month's close; any earlier one, the month before's."""
    day = updated.astimezone(ZoneInfo("America/Bogota")).date()
    return add_months(day, 0 if day.day >= 28 else -1)


def _fetch_dataset(base: str, dataset: str, downloads: Downloads) -> None:
    url = f"{base}/resource/{dataset}.json"
    updated = _update_time(downloads.client, base, dataset)
    rows, headers = _all_rows(downloads.client, url)
    if _update_time(downloads.client, base, dataset) != updated:
        raise FetchError("it was updated during the download")
    updated = updated or parse_http_date(
        headers.get("x-soda2-truth-last-modified") or headers.get("last-modified")
    )
    content = json.dumps(rows, ensure_ascii=False).encode()
    name = f"{dataset}.json"
    if dataset == _BY_AGE:
        # It has no date column, so the reader takes its month from this name.
        name = f"{dataset}_{month_of_update(updated):%Y-%m}.json" if updated else name
        latest = downloads.archive.latest_at(url)
        if latest and latest.sha256 == hashlib.sha256(content).hexdigest() and "_" in latest.name:
            name = latest.name  # unchanged figures are not a new month's
    downloads.store(content, name, url, updated.isoformat() if updated else None)


def _all_rows(client: Client, url: str) -> tuple[list[object], httpx.Headers]:
    """Up to an empty page, since a portal may send fewer rows than it is asked for."""
    rows: list[object] = []
    previous = None
    for _ in range(_MOST_PAGES):
        reply = client.get(f"{url}?$order=:id&$limit={_PAGE}&$offset={len(rows)}", _token())
        try:
            page = json.loads(reply.content)
        except ValueError as error:
            raise FetchError("its reply is cut off, or is not JSON") from error
        if not isinstance(page, list) or page == previous or not (page or rows):
            raise FetchError("its reply is not a further page of rows")
        if not page:
            return rows, reply.headers
        rows, previous = rows + page, page
    raise FetchError(f"it has more than {_MOST_PAGES} pages")


def _update_time(client: Client, base: str, dataset: str) -> datetime | None:
    with suppress(ValueError, KeyError, TypeError, OverflowError):
        try:
            about = client.get(f"{base}/api/views/{dataset}.json", _token()).content
        except Unreachable:
            raise
        except FetchError:
            return None
        return datetime.fromtimestamp(json.loads(about)["rowsUpdatedAt"], UTC)
    return None


def _token() -> dict[str, str]:
    token = os.environ.get(TOKEN_VARIABLE, "").strip()
    return {"X-App-Token": token} if token else {}
