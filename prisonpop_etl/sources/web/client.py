"""A polite HTTP client that stays on its configured hosts."""

import logging
import time
from collections.abc import Callable, Mapping, Sequence
from datetime import UTC, datetime
from string import punctuation
from urllib.parse import quote, urljoin, urlsplit
from urllib.robotparser import RobotFileParser

import httpx

from prisonpop_etl.sources.inbox import LARGEST_FILE
from prisonpop_etl.sources.web.contents import as_text, lacks_its_end
from prisonpop_etl.sources.web.hosts import site_of
from prisonpop_etl.sources.web.replies import (
    Absent,
    ByteLimitReached,
    CutOff,
    FetchError,
    OutOfBounds,
    Reply,
    SourceStopped,
    Unreachable,
    parse_http_date,
)

log = logging.getLogger(__name__)
USER_AGENT = "prisonpop-etl/0.1 (monthly archive of published prison statistics)"
ATTEMPTS = 4
LONGEST_WAIT = 120.0
LONGEST_CRAWL_DELAY = 30.0
MOST_REDIRECTS = 10
MOST_BYTES = 4 * 2**30
MOST_FAILURES_IN_A_ROW = 10
LONGEST_DOWNLOAD = 600
_NO_CONNECTION = (httpx.ConnectError, httpx.ConnectTimeout, httpx.ProxyError)


class Client:
    def __init__(
        self,
        http: httpx.Client,
        addresses: Sequence[str],
        pause: float,
        sleep: Callable[[float], None],
        obeys_robots: bool = False,
    ) -> None:
        self._http, self._pause, self._sleep = http, pause, sleep
        self._sites = set(map(site_of, addresses))
        self._obeys_robots = obeys_robots
        self._robots: dict[str, RobotFileParser | FetchError] = {}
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
                raise OutOfBounds(
                    f"it leads to {site_of(url) or url}, which is not a configured host"
                )
            if obeys and not self._may_fetch(url):
                raise OutOfBounds("robots.txt does not allow it")
            headers = {**conditions, **(secrets if urlsplit(url)[:2] == origin else {})}
            reply = self._with_retries(url, headers)
            if reply.status == 200 or (reply.status == 304 and conditions):
                return reply
            url = _redirect_of(reply)
        raise Absent("it redirects in a loop")

    def _with_retries(self, url: str, headers: Mapping[str, str]) -> Reply:
        if self._failures_in_a_row >= MOST_FAILURES_IN_A_ROW:
            raise SourceStopped(f"it failed at {MOST_FAILURES_IN_A_ROW} addresses in a row")
        for attempt in range(ATTEMPTS):
            wait = max(self._pause, 0.05) * 2**attempt
            problem: FetchError
            try:
                reply = self._once(url, headers)
            except CutOff as error:
                problem = error
            except (httpx.InvalidURL, ValueError) as error:
                raise FetchError("its address is malformed") from error
            except httpx.HTTPError as error:
                if isinstance(error, _NO_CONNECTION) and site_of(url) not in self._answered:
                    raise self._never_connected(site_of(url), error) from error
                problem = FetchError(f"the server did not answer ({type(error).__name__})")
            else:
                if reply.status not in (408, 429) and reply.status < 500:
                    self._failures_in_a_row = 0
                    return reply
                problem = FetchError(f"the server answered HTTP {reply.status}")
                wait = max(wait, _retry_after(reply))
            # Set after the last attempt too: Retry-After holds for the next address as well.
            self._wait = max(self._pause, min(wait, LONGEST_WAIT))
            log.info(
                "  %s: %s (attempt %d of %d)", urlsplit(url).path, problem, attempt + 1, ATTEMPTS
            )
        self._failures_in_a_row += not isinstance(problem, CutOff)
        raise problem

    def _never_connected(self, site: str, error: httpx.HTTPError) -> Exception:
        if "CERTIFICATE_VERIFY_FAILED" in str(error):  # the network is there, so say what is not
            return FetchError(f"the certificate of {site} could not be verified")
        self._silent.add(site)
        is_all = self._silent == self._sites and not self._answered
        return (Unreachable if is_all else FetchError)(f"{site} cannot be reached")

    def _once(self, url: str, headers: Mapping[str, str]) -> Reply:
        if self._bytes > MOST_BYTES:
            raise ByteLimitReached(f"it has sent its limit of {MOST_BYTES >> 20:,} MB")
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
        if "content-length" not in head.headers and lacks_its_end(content):
            raise CutOff(head)
        return head._replace(content=content)

    def _body_of(self, response: httpx.Response) -> bytes:
        content, deadline = bytearray(), time.monotonic() + LONGEST_DOWNLOAD
        for chunk in response.iter_bytes():
            content += chunk
            self._bytes += len(chunk)
            if len(content) > LARGEST_FILE:
                raise FetchError(f"it is larger than the limit of {LARGEST_FILE >> 20} MB")
            if time.monotonic() > deadline:
                raise FetchError(f"it took longer than the limit of {LONGEST_DOWNLOAD} s")
        return bytes(content)

    def _may_fetch(self, url: str) -> bool:
        address = urljoin(url, "/robots.txt")
        if address not in self._robots:
            self._robots[address] = self._read_robots(address)
        rules = self._robots[address]
        if isinstance(rules, FetchError):
            raise FetchError(f"robots.txt could not be read: {rules}")
        return rules.can_fetch(USER_AGENT, url)

    def _read_robots(self, address: str) -> RobotFileParser | FetchError:
        """As RFC 9309 has it, a missing file allows everything and a server error nothing."""
        rules = RobotFileParser()
        try:
            rules.parse(as_text(self._follow(address, {}, {}, obeys=False).content).splitlines())
        except (Absent, OutOfBounds):
            rules.parse([])
        except ValueError:
            return FetchError("it is malformed")
        except FetchError as error:
            return error
        delay = min(int(rules.crawl_delay(USER_AGENT) or 0), LONGEST_CRAWL_DELAY)
        self._wait = self._pause = max(self._pause, delay)
        return rules


def _redirect_of(reply: Reply) -> str:
    # Taken as bytes, so that an unescaped Latin-1 name is asked for as it was given.
    targets = [value for name, value in reply.headers.raw if name.lower() == b"location"]
    if reply.status not in (301, 302, 303, 307, 308) or not targets:
        raise Absent(f"the server answered HTTP {reply.status}")
    try:
        return urljoin(reply.url, quote(targets[0], safe=punctuation))
    except ValueError as error:
        raise Absent("it redirects to a malformed address") from error


def _retry_after(reply: Reply) -> float:
    text = reply.headers.get("retry-after", "").strip()
    if moment := parse_http_date(text):
        return (moment - datetime.now(UTC)).total_seconds()
    return float(text) if text.isdecimal() else 0.0
