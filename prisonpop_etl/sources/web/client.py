"""A polite HTTP client that stays on its configured hosts."""

import time
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from typing import NamedTuple
from urllib.parse import urljoin, urlsplit
from urllib.robotparser import RobotFileParser

import httpx

from prisonpop_etl.sources.inbox import LARGEST_FILE

USER_AGENT = "prisonpop-etl/0.1 (monthly archive of published prison statistics)"
_ATTEMPTS = 4
_LONGEST_WAIT = 120.0
_REDIRECTS = 10
_MOST_BYTES = 4 * 2**30
_LONGEST_DOWNLOAD = 600
_LOOPBACK = ("127.0.0.1", "localhost", "::1")


class FetchError(Exception):
    """One address failed. The message gives the cause, and never a header's value."""


class OutOfBounds(FetchError):
    """The address is on another host, or robots.txt closes it."""


class Unreachable(FetchError):
    """The host has never answered."""


class Reply(NamedTuple):
    url: str
    status: int
    headers: httpx.Headers
    content: bytes


def site_of(url: str) -> str:
    return urlsplit(url).netloc.lower().removeprefix("www.")


def parse_http_date(text: str | None) -> datetime | None:
    try:
        moment = parsedate_to_datetime(text or "")
    except ValueError:
        return None
    return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)


class Client:
    def __init__(
        self, http: httpx.Client, addresses: Sequence[str], obeys_robots: bool = False
    ) -> None:
        self._http, self._sites = http, set(map(site_of, addresses))
        self._robots: dict[str, RobotFileParser] | None = {} if obeys_robots else None
        self._pause = 0.0 if all(urlsplit(url).hostname in _LOOPBACK for url in addresses) else 1.0
        self._next_request = 0.0
        self._bytes = 0
        self.has_connected = False

    def is_own(self, url: str) -> bool:
        return url.startswith(("http://", "https://")) and site_of(url) in self._sites

    def get(
        self, url: str, headers: Mapping[str, str] | None = None, is_robots: bool = False
    ) -> Reply:
        """A whole 200 or a 304, or else FetchError."""
        for _ in range(_REDIRECTS):
            if not self.is_own(url):
                raise OutOfBounds(
                    f"it leads to {urlsplit(url).netloc}, which is not a configured host"
                )
            if not is_robots and not self._may_fetch(url):
                raise OutOfBounds("robots.txt does not allow it")
            reply = self._with_retries(url, headers or {})
            if reply.status in (200, 304):
                return reply
            if reply.status >= 400 or "location" not in reply.headers:
                raise FetchError(f"HTTP {reply.status}")
            url = urljoin(url, reply.headers["location"])
        raise FetchError("it redirects in a loop")

    def _with_retries(self, url: str, headers: Mapping[str, str]) -> Reply:
        for attempt in range(_ATTEMPTS):
            wait = max(self._pause, 0.05) * 2**attempt
            try:
                reply = self._once(url, headers)
            except (httpx.InvalidURL, ValueError) as error:
                raise FetchError("its address or headers are malformed") from error
            except httpx.HTTPError as error:
                if not self.has_connected:
                    raise Unreachable(f"{site_of(url)} cannot be reached") from error
                cause = f"the download was cut off or timed out ({type(error).__name__})"
            else:
                if reply.status != 429 and reply.status < 500:
                    return reply
                cause, wait = f"HTTP {reply.status}", max(wait, _retry_after(reply))
                if wait > _LONGEST_WAIT:
                    raise FetchError(f"{cause}, and it asks to wait {wait:.0f} s")
            self._next_request = time.monotonic() + wait
        raise FetchError(f"{cause}, {_ATTEMPTS} times")

    def _once(self, url: str, headers: Mapping[str, str]) -> Reply:
        if self._bytes > _MOST_BYTES:
            raise FetchError(f"this source has reached its limit of {_MOST_BYTES >> 30} GB")
        time.sleep(max(self._next_request - time.monotonic(), 0))
        content, deadline = bytearray(), time.monotonic() + _LONGEST_DOWNLOAD
        try:
            with self._http.stream("GET", url, headers=headers) as response:
                self.has_connected = True
                for chunk in response.iter_bytes():
                    content += chunk
                    if len(content) > LARGEST_FILE or time.monotonic() > deadline:
                        raise FetchError(
                            f"it is over the limit of {LARGEST_FILE >> 20} MB or ten minutes"
                        )
        finally:
            self._bytes += len(content)
            self._next_request = time.monotonic() + self._pause
        if _lacks_its_end(content):
            raise httpx.ReadError("no end marker")
        return Reply(url, response.status_code, response.headers, bytes(content))

    def _may_fetch(self, url: str) -> bool:
        if self._robots is None:
            return True
        address = urljoin(url, "/robots.txt")
        if address not in self._robots:
            rules = RobotFileParser()
            try:
                rules.parse(
                    self.get(address, is_robots=True)
                    .content.decode("utf-8-sig", "replace")
                    .splitlines()
                )
            except FetchError as error:
                # RFC 9309: a missing file allows everything, and a server error nothing.
                if isinstance(error, Unreachable) or str(error).startswith("HTTP 5"):
                    raise
                rules.parse([])
            self._robots[address] = rules
            self._pause = max(self._pause, min(float(rules.crawl_delay(USER_AGENT) or 0), 30))
        return self._robots[address].can_fetch(USER_AGENT, url)


def _retry_after(reply: Reply) -> float:
    text = reply.headers.get("retry-after", "").strip()
    if moment := parse_http_date(text):
        return (moment - datetime.now(UTC)).total_seconds()
    return float(text) if text.isdecimal() else 0.0


def _lacks_its_end(content: bytearray) -> bool:
    """A server that gives no length can cut a body short without any error."""
    if content.startswith(b"%PDF-"):
        return b"%%EOF" not in content[-4096:]
    if content.startswith(b"PK\x03\x04"):
        return b"PK\x05\x06" not in content[-66_000:]
    return False
