"""A polite HTTP client that stays on its configured hosts."""

import logging
import time
from collections.abc import Callable, Mapping, Sequence
from datetime import UTC, datetime
from string import punctuation
from urllib.parse import quote, urljoin, urlsplit

import httpx
from protego import Protego

from prisonpop_etl.domain.texts import say, text_of
from prisonpop_etl.sources.inbox import LARGEST_FILE, too_large
from prisonpop_etl.sources.web.certificates import certificate_trouble
from prisonpop_etl.sources.web.contents import as_text, is_binary_document, lacks_its_end
from prisonpop_etl.sources.web.hosts import site_of
from prisonpop_etl.sources.web.replies import (
    Absent,
    ByteLimitReached,
    CutOff,
    Denied,
    FetchError,
    OutOfBounds,
    Reply,
    SourceStopped,
    Unreachable,
    parse_http_date,
)

log = logging.getLogger(__name__)
_PRODUCT = "prisonpop-etl"  # as robots.txt would name it
USER_AGENT = f"{_PRODUCT}/0.1 (monthly archive of published prison statistics)"
ATTEMPTS = 4
_STILL_WORKING, _TIMES_AS_PATIENT = 202, 3  # Socrata's answer to a slow query: ask again
_FIRST_BYTES = 2**18  # all that a quick client takes of a file
LONGEST_WAIT = 120.0
LONGEST_CRAWL_DELAY = 30.0
MOST_REDIRECTS = 10
MOST_BYTES = 4 * 2**30
MOST_FAILURES_IN_A_ROW = 10
LONGEST_DOWNLOAD = 600
_NO_CONNECTION = (httpx.ConnectError, httpx.ConnectTimeout)


class Client:
    def __init__(
        self,
        http: httpx.Client,
        addresses: Sequence[str],
        pause: float,
        sleep: Callable[[float], None],
        obeys_robots: bool = False,
        is_quick: bool = False,
    ) -> None:
        """A quick one tries twice, and takes only the start of a file."""
        self._is_quick, self._attempts = is_quick, 2 if is_quick else ATTEMPTS
        self._http, self._pause, self._sleep = http, pause, sleep
        self._sites = set(map(site_of, addresses))
        self._obeys_robots = obeys_robots
        self._robots: dict[str, Protego | FetchError] = {}
        self._answered: set[str] = set()
        self._silent: set[str] = set()
        self._wait = 0.0
        self._bytes = 0
        self._failures_in_a_row = 0

    def is_own(self, url: str) -> bool:
        return site_of(url) in self._sites

    def get(
        self, url: str, conditions: Mapping[str, str] = {}, secrets: Mapping[str, str] = {}
    ) -> Reply:
        """A whole 200, or a 304 to `conditions`. `secrets` go to the host of `url` alone."""
        return self._follow(url, conditions, secrets, self._obeys_robots)

    def _follow(
        self, url: str, conditions: Mapping[str, str], secrets: Mapping[str, str], obeys: bool
    ) -> Reply:
        origin = urlsplit(url)[:2]
        for _ in range(MOST_REDIRECTS + 1):
            if not self.is_own(url):
                host = site_of(url) or url
                raise OutOfBounds(
                    say("it leads to {host}, which is not a configured host", host=host)
                )
            if obeys and not self._may_fetch(url):
                raise OutOfBounds(say("robots.txt does not allow it"))
            headers = {**conditions, **(secrets if urlsplit(url)[:2] == origin else {})}
            reply = self._with_retries(url, headers)
            if reply.status == 200 or (reply.status == 304 and conditions):
                return reply
            url = _redirect_of(reply)
        raise Absent(say("it redirects in a loop"))

    def pause(self, seconds: float) -> None:
        """Before the next request."""
        self._wait = max(self._wait, 0 if self._is_quick else min(seconds, LONGEST_WAIT))

    def _with_retries(self, url: str, headers: Mapping[str, str]) -> Reply:
        if self._failures_in_a_row >= MOST_FAILURES_IN_A_ROW:
            count = MOST_FAILURES_IN_A_ROW
            raise SourceStopped(say("it failed at {count} addresses in a row", count=count))
        attempt, attempts = 0, self._attempts
        while attempt < attempts:
            wait, attempt = max(self._pause, 0.05) * 2**attempt, attempt + 1
            problem: Exception
            try:
                reply = self._once(url, headers)
            except CutOff as error:
                problem = error
            except httpx.HTTPError as error:
                problem = self._trouble_of(site_of(url), error)
            except (httpx.InvalidURL, ValueError) as error:
                raise FetchError(say("its address is malformed")) from error
            else:
                if reply.status not in (_STILL_WORKING, 408, 429) and reply.status < 500:
                    self._failures_in_a_row = 0
                    return reply
                attempts = self._attempts * (
                    _TIMES_AS_PATIENT if reply.status == _STILL_WORKING else 1
                )
                problem, wait = FetchError(_answered(reply)), max(wait, _retry_after(reply))
            self.pause(wait)  # after the last attempt too: Retry-After holds for the next address
            if not self._is_quick:
                path, cause = urlsplit(url).path, text_of(problem)
                log.info(
                    say(
                        "  {path}: {cause} (attempt {attempt})",
                        path=path,
                        cause=cause,
                        attempt=attempt,
                    )
                )
        self._failures_in_a_row += not isinstance(problem, CutOff)
        raise problem

    def _trouble_of(self, site: str, error: httpx.HTTPError) -> Exception:
        """Raises if another attempt would be of no use."""
        if trouble := certificate_trouble(site, error):
            raise (SourceStopped if self._sites == {site} else FetchError)(trouble) from error
        if isinstance(error, httpx.ProxyError):
            cause = say("the proxy refused the connection to {site}. Check HTTPS_PROXY", site=site)
            return SourceStopped(cause)
        if not isinstance(error, _NO_CONNECTION) or site in self._answered:
            return FetchError(say("the server did not answer ({kind})", kind=type(error).__name__))
        self._silent.add(site)
        is_all = self._silent == self._sites and not self._answered
        return (Unreachable if is_all else FetchError)(say("{site} cannot be reached", site=site))

    def _once(self, url: str, headers: Mapping[str, str]) -> Reply:
        if self._bytes > MOST_BYTES:
            raise ByteLimitReached(
                say("it has sent its limit of {size:,} MB", size=MOST_BYTES >> 20)
            )
        if self._wait:
            self._sleep(self._wait)
        self._wait = self._pause
        with self._http.stream("GET", url, headers=headers) as response:
            self._answered.add(site_of(url))
            head = Reply(url, response.status_code, response.headers, b"")
            if head.status != 200:
                return head
            try:
                content = self._body_of(response)
            except httpx.HTTPError as error:
                raise CutOff(head) from error
        # A server that gives no length can cut a body short without any error.
        if "content-length" not in head.headers and not self._is_quick and lacks_its_end(content):
            raise CutOff(head)
        return head._replace(content=content)

    def _body_of(self, response: httpx.Response) -> bytes:
        content, deadline = bytearray(), time.monotonic() + LONGEST_DOWNLOAD
        for chunk in response.iter_bytes():
            content += chunk
            self._bytes += len(chunk)
            if (
                self._is_quick
                and len(content) > _FIRST_BYTES
                and is_binary_document(bytes(content))
            ):
                break
            if len(content) > LARGEST_FILE:
                raise FetchError(too_large())
            if time.monotonic() > deadline:
                raise FetchError(
                    say("it took longer than the limit of {seconds} s", seconds=LONGEST_DOWNLOAD)
                )
        return bytes(content)

    def _may_fetch(self, url: str) -> bool:
        address = urljoin(url, "/robots.txt")
        if address not in self._robots:
            self._robots[address] = self._read_robots(address)
        rules = self._robots[address]
        if isinstance(rules, FetchError):
            raise FetchError(say("robots.txt could not be read: {cause}", cause=text_of(rules)))
        return rules.can_fetch(url, _PRODUCT)

    def _read_robots(self, address: str) -> Protego | FetchError:
        """As RFC 9309 has it, a missing file allows everything and a server error nothing."""
        try:
            rules = Protego.parse(as_text(self._follow(address, {}, {}, obeys=False).content))
        except (Absent, OutOfBounds):
            rules = Protego.parse("")
        except FetchError as error:
            return error
        delay = 0 if self._is_quick else min(rules.crawl_delay(_PRODUCT) or 0, LONGEST_CRAWL_DELAY)
        self._wait = self._pause = max(self._pause, delay)
        return rules


def _answered(reply: Reply) -> str:
    return say("the server answered HTTP {status}", status=reply.status)


def _redirect_of(reply: Reply) -> str:
    # Taken as bytes, so that an unescaped Latin-1 name is asked for as it was given.
    targets = [value for name, value in reply.headers.raw if name.lower() == b"location"]
    if reply.status not in (301, 302, 303, 307, 308) or not targets:
        raise (Denied if reply.status in (401, 403) else Absent)(_answered(reply))
    try:
        return urljoin(reply.url, quote(targets[0], safe=punctuation))
    except ValueError as error:
        raise Absent(say("it redirects to a malformed address")) from error


def _retry_after(reply: Reply) -> float:
    text = reply.headers.get("retry-after", "").strip()
    if moment := parse_http_date(text):
        return (moment - datetime.now(UTC)).total_seconds()
    return float(text) if text.isdecimal() else 0.0
