"""The sources together, DANE's workbooks, and having no network."""

import socket
import subprocess
import sys
import threading
import time

import httpx
import pytest

from prisonpop_etl.sources.web import hosts
from prisonpop_etl.sources.web.client import Client
from prisonpop_etl.sources.web.dane_site import WORKBOOKS
from prisonpop_etl.sources.web.replies import Unreachable
from tests.sources.servers import START, closed_port, mock_site, page, pdf, serve, tagged

SOURCES = ("inpec", "open-data", "dane")
DANE = {f"/{path}": tagged(b"PK\x03\x04" + path.encode()) for path in WORKBOOKS}


def test_some_workbooks_missing_is_a_warning_and_all_a_failure(fetcher):
    with serve(DANE) as dane:
        assert fetcher("dane", dane.url) == ("dane", 5, [], None, False)
        dane.routes[f"/{WORKBOOKS[0]}"] = page()
        result = fetcher("dane", dane.url)
        assert (result.failure, [f.severity for f in result.findings]) == (None, ["warning"])
        dane.routes.clear()
        result = fetcher("dane", dane.url)
    assert (bool(result.failure), result.unreachable, len(fetcher.stored)) == (True, False, 5)


def test_one_source_or_start_page_down_does_not_stop_the_others(fetcher):
    with closed_port() as down, mock_site({"2020/a.pdf": pdf("a")}) as site, serve(DANE) as dane:
        results = fetcher.all(
            {"open-data": [down], "inpec": [down + START, site.url + START], "dane": [dane.url]}
        )
    assert [(r.unreachable, r.new_files) for r in results] == [(True, 0), (False, 1), (False, 5)]


@pytest.mark.parametrize("resolver_hangs", [False, True])
def test_no_network_is_reported_at_once(fetcher, monkeypatch, resolver_hangs):
    released = threading.Event()

    def hang(*_, **__):
        released.wait(30)
        raise socket.gaierror

    if resolver_hangs:
        monkeypatch.setattr(socket, "getaddrinfo", hang)
        monkeypatch.setattr(hosts, "PROBE_DEADLINE", 0.2)
    began = time.monotonic()
    with closed_port() as down:
        results = fetcher.all({name: [down] for name in SOURCES})
    released.set()
    assert time.monotonic() - began < 3
    assert [(r.unreachable, "cannot be reached" in r.failure) for r in results] == [
        (True, True)
    ] * 3


def test_requests_are_paced_and_a_host_that_never_connects_is_given_up():
    waits = []
    with serve({"/": page()}) as site, closed_port() as down, httpx.Client(trust_env=False) as http:
        client = Client(http, [site.url], 1.5, waits.append)
        for _ in range(3):
            client.get(site.url)
        with pytest.raises(Unreachable):
            Client(http, [down], 1.5, waits.append).get(down)
    assert waits == [1.5, 1.5, 1.5, 3, 6]


@pytest.mark.parametrize("addresses", [{"dane": []}, {"dane": ["127.0.0.1"]}, {"other": []}])
def test_a_mistaken_setting_is_a_failure_and_no_outage(fetcher, addresses):
    [result] = fetcher.all(addresses)
    assert (bool(result.failure), result.unreachable) == (True, False)


def test_a_disk_error_is_not_taken_for_the_site_s(fetcher):
    fetcher.cache.write_text("a file where the folder should be")
    with serve(DANE) as dane, pytest.raises(OSError):
        fetcher("dane", dane.url)


def test_a_host_is_the_same_with_www_or_its_default_port():
    assert hosts.site_of("https://WWW.example.test:443/a") == hosts.site_of("http://example.test")
    assert hosts.site_of("https://example.test:8443") != hosts.site_of("https://example.test")


def test_the_default_addresses_load_without_the_http_library():
    code = "import sys, prisonpop_etl.sources.web; sys.exit('httpx' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
