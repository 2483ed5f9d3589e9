"""Which host an address is on, and whether that host can be reached at all."""

import socket
import threading
import time
from collections.abc import Iterable
from contextlib import suppress
from urllib.parse import urlsplit
from urllib.request import getproxies, proxy_bypass

CONNECT_TIMEOUT = 4.0
PROBE_DEADLINE = 9.0
_PAUSE_BEFORE_RETRY = 0.5
_PORTS = {"http": 80, "https": 443}


def site_of(url: str) -> str:
    """The host, without `www.` or a default port. Empty if this is no web address."""
    try:
        parts = urlsplit(url)
        host, port = parts.hostname, parts.port
    except ValueError:
        return ""
    if not host or parts.scheme not in _PORTS:
        return ""
    return host.removeprefix("www.") + ("" if port in (None, _PORTS[parts.scheme]) else f":{port}")


def is_loopback(url: str) -> bool:
    return urlsplit(url).hostname in ("127.0.0.1", "localhost", "::1")


def reachable(urls: Iterable[str]) -> set[str]:
    """Those that accept a connection. No socket timeout covers DNS, hence the threads."""
    endpoints = {url: _endpoint_of(url) for url in urls}
    accepted: list[tuple[str, int]] = []

    def connect(endpoint: tuple[str, int]) -> None:
        for pause in (0, _PAUSE_BEFORE_RETRY):
            time.sleep(pause)
            with suppress(OSError, ValueError), socket.create_connection(endpoint, CONNECT_TIMEOUT):
                accepted.append(endpoint)
                return

    threads = [
        threading.Thread(target=connect, args=[endpoint], daemon=True)
        for endpoint in set(endpoints.values())
        if endpoint
    ]
    deadline = time.monotonic() + PROBE_DEADLINE
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join(max(deadline - time.monotonic(), 0))
    return {url for url, endpoint in endpoints.items() if not endpoint or endpoint in accepted}


def _endpoint_of(url: str) -> tuple[str, int] | None:
    """None behind a proxy, where only a real request can tell."""
    parts = urlsplit(url)
    host = parts.hostname or ""
    if (
        not is_loopback(url)
        and {parts.scheme, "all"} & set(getproxies())
        and not proxy_bypass(host)
    ):
        return None
    return host, parts.port or _PORTS[parts.scheme]
