"""What a refresh says: changes, unreachable sources, lateness, and the webhook."""

import json
import socket
import threading
from datetime import date
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from prisonpop_etl.pipeline.freshness import overdue
from tests.support import monthly_csv


@pytest.fixture
def webhook(folder):
    calls = []

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            calls.append(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))
            self.send_response(204)
            self.end_headers()

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        address = f"http://127.0.0.1:{server.server_port}"
        folder.settings.write_text(f"offline = true\nwebhook = '{address}'")
        yield calls
        server.shutdown()


def test_the_webhook_hears_of_a_file_set_aside_once_and_of_every_failure(
    prisonpop, folder, webhook
):
    (folder.inbox / "good.csv").write_text(monthly_csv(4))
    (folder.inbox / "bad.xlsx").write_bytes(b"PK\x03\x04")
    for _ in "ab":
        assert prisonpop("refresh", "--warehouse", folder.root)[0] == 0
    folder.corrections.write_text("month,measure,value,reason\nsoon,persons,1,typo\n")
    assert prisonpop("refresh", "--warehouse", folder.root)[0] == 1
    assert [call["outcome"] for call in webhook] == ["published", "failed"]
    assert "bad.xlsx" in webhook[0]["text"]
    assert "overdue" in webhook[0]["text"]
    assert "corrections.csv, line 2" in prisonpop("status", "--warehouse", folder.root)[1]


def test_a_refresh_says_what_changed(prisonpop, folder):
    refresh = "refresh", "--offline", "--warehouse", folder.root
    (folder.inbox / "a.csv").write_text(monthly_csv(8))
    prisonpop(*refresh)
    (folder.inbox / "b.csv").write_text(monthly_csv(9) + "2015-02,,unclassified,persons,40\n")
    messages = prisonpop(*refresh)[2]
    assert "New months: 2015-09." in messages
    assert "2015-02 unclassified from 0 to 40" in messages
    assert "The sarima projection for 2018-08 moved from" in messages


def test_with_no_network_it_builds_from_the_archive_or_says_how_to_go_on(prisonpop, folder):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        source = f"inpec=http://127.0.0.1:{closed.getsockname()[1]}/"
        status, _, messages = prisonpop("refresh", "--source", source, "--warehouse", folder.root)
        assert (status, "prisonpop demo" in messages) == (1, True)
        (folder.inbox / "a.csv").write_text(monthly_csv(4))
        status, _, messages = prisonpop("refresh", "--source", source, "--warehouse", folder.root)
    assert (status, "No source could be reached" in messages) == (0, True)


def test_a_month_is_overdue_only_after_its_days_of_grace():
    assert overdue(date(2024, 1, 1), date(2024, 4, 14), 45) is None
    assert "2024-02 is overdue" in overdue(date(2024, 1, 1), date(2024, 4, 15), 45)
