"""The two Socrata datasets of datos.gov.co."""

import json
import os
import re
from collections.abc import Sequence
from datetime import UTC, date, datetime

from prisonpop_etl.domain.findings import Code
from prisonpop_etl.domain.texts import Text, say, text_of
from prisonpop_etl.sources.web.client import Client
from prisonpop_etl.sources.web.downloads import Downloads
from prisonpop_etl.sources.web.replies import (
    Denied,
    FetchError,
    Reply,
    SourceStopped,
    parse_http_date,
)
from prisonpop_etl.sources.web.snapshots import Rows, Snapshot, dated_name, totals_by_month

TOKEN_VARIABLE = "PRISONPOP_APP_TOKEN"
BY_ESTABLISHMENT, BY_AGE = "ux6v-gpit", "58aq-7nep"
PAGE = 5000
MOST_PAGES = 500
_DAILY = re.compile(r'(?i)": "(?:diari[ao]|daily)')
_TRIES_WHILE_STALE, _PAUSE_WHILE_STALE = 3, 5.0


class _UpdatedMeanwhile(FetchError):
    def __init__(self) -> None:
        super().__init__(say("it kept being updated during the download"))


class Portal:
    """Asks with the user's token, or without it once that is refused, and takes no stale reply."""

    def __init__(self, client: Client) -> None:
        self._client, self._token = client, os.environ.get(TOKEN_VARIABLE, "").strip()
        self.token_trouble: Text | None = None
        if not (self._token.isascii() and self._token.isprintable()):  # an error would quote it
            self._drop_token()

    def get(self, url: str) -> Reply:
        for _ in range(_TRIES_WHILE_STALE):
            reply = self._get(url)
            if reply.headers.get("x-soda2-data-out-of-date", "").lower() != "true":
                return reply
            self._client.pause(_PAUSE_WHILE_STALE)
        raise FetchError(say("the portal says that its reply is out of date"))

    def _get(self, url: str) -> Reply:
        try:
            return self._client.get(
                url, secrets={"X-App-Token": self._token} if self._token else {}
            )
        except Denied:
            if not self._token:
                raise
        reply = self._client.get(url)
        self._drop_token()
        return reply

    def _drop_token(self) -> None:
        self._token = ""
        self.token_trouble = say(
            "{variable} is not a valid token, so it is not used. Mend it, or unset it.",
            variable=TOKEN_VARIABLE,
        )


def fetch(addresses: Sequence[str], downloads: Downloads) -> None:
    portal = Portal(downloads.client)
    for base in addresses:
        closes: dict[date, int] = {}
        for name in (BY_ESTABLISHMENT, BY_AGE):
            try:
                dataset = _Dataset(portal, base.rstrip("/"), name)
                closes = _archive(dataset, closes, downloads)
            except FetchError as error:
                what = say("Not fetched, as {cause}.", cause=text_of(error))
                downloads.note(Code.NOT_FETCHED, what, f"{name}.json")
    if portal.token_trouble:
        downloads.note(Code.FETCH_DOUBT, portal.token_trouble)
    if not downloads.found:
        raise SourceStopped(say("neither dataset could be fetched"))


class _Dataset:
    def __init__(self, portal: Portal, base: str, name: str) -> None:
        self.name, self.url = name, f"{base}/resource/{name}.json"
        self._portal, self._about = portal, f"{base}/api/views/{name}.json"
        self.says_daily = False

    def snapshot(self) -> tuple[Rows, datetime | None]:
        """All the rows as they stood at one update, and its time."""
        updated = self._update_time()
        rows, stamp = self._rows()
        after = self._update_time()
        if updated and after and after != updated:
            raise _UpdatedMeanwhile
        return rows, updated or stamp or after

    def _rows(self) -> tuple[Rows, datetime | None]:
        """Up to an empty page, since a portal may send fewer rows than it is asked for."""
        rows: Rows = []
        stamp = previous = None
        for _ in range(MOST_PAGES):
            url = f"{self.url}?$order=:id&$limit={PAGE}&$offset={len(rows)}"
            reply = self._portal.get(url)
            page, told = _page_of(reply), _stamp_of(reply)
            if stamp and told and told != stamp:
                raise _UpdatedMeanwhile
            if not page and not rows:
                raise FetchError(say("it has no rows"))
            if not page:
                return rows, stamp
            if page == previous:
                raise FetchError(say("the portal ignores $offset and repeats one page"))
            rows += page
            stamp, previous = stamp or told, page
        raise FetchError(say("it has more than {count} pages", count=MOST_PAGES))

    def _update_time(self) -> datetime | None:
        try:
            about = json.loads(self._portal.get(self._about).content)
            self.says_daily = bool(_DAILY.search(json.dumps(dict(about).get("metadata"))))
            return _if_plausible(datetime.fromtimestamp(int(about["rowsUpdatedAt"]), UTC))
        except (FetchError, ValueError, KeyError, TypeError, OverflowError, OSError):
            return None


def _archive(dataset: _Dataset, closes: dict[date, int], downloads: Downloads) -> dict[date, int]:
    """`closes` has the people held in each month, by the other dataset. Returns this one's."""
    try:
        rows, updated = dataset.snapshot()
    except _UpdatedMeanwhile:
        rows, updated = dataset.snapshot()
    content = json.dumps(rows, ensure_ascii=False).encode(errors="backslashreplace")
    name = f"{dataset.name}.json"
    if dataset.name == BY_AGE:
        snapshot = Snapshot(dataset.name, content, rows, updated, dataset.says_daily)
        name = dated_name(snapshot, closes, downloads)
    downloads.store(content, name, dataset.url, updated)
    return totals_by_month(rows)


def _page_of(reply: Reply) -> Rows:
    try:
        page = json.loads(reply.content)
    except (ValueError, RecursionError) as error:
        raise FetchError(say("its reply is cut off, or is not JSON")) from error
    if not isinstance(page, list) or not all(isinstance(row, dict) for row in page):
        raise FetchError(say("its reply is not a list of rows"))
    return page


def _stamp_of(reply: Reply) -> datetime | None:
    truth, modified = map(reply.headers.get, ("x-soda2-truth-last-modified", "last-modified"))
    return _if_plausible(parse_http_date(truth)) or _if_plausible(parse_http_date(modified))


def _if_plausible(moment: datetime | None) -> datetime | None:
    """Servers write zero for "never"."""
    return moment if moment and moment.year > 1970 else None
