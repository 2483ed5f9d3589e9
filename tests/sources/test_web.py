"""The three sources, against servers on loopback."""

import json
import threading
import time
from contextlib import contextmanager
from datetime import UTC, date, datetime
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, urlsplit

import pytest

from prisonpop_etl.sources.archive import Archive
from prisonpop_etl.sources.web import inpec
from prisonpop_etl.sources.web.dane import WORKBOOKS
from prisonpop_etl.sources.web.fetching import fetch_sources
from prisonpop_etl.sources.web.open_data import TOKEN_VARIABLE, month_of_update
from tests.support import monthly_csv, query


@contextmanager
def serving(routes):
    """A route is a body, a (status, headers, body), a list of those in turn, or a function."""
    requests = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append((self.path, self.headers, time.monotonic()))
            route = routes.get(self.path) or routes.get(urlsplit(self.path).path, (404, {}, b""))
            if isinstance(route, list):
                route = route.pop(0) if len(route) > 1 else route[0]
            route = route(self) if callable(route) else route
            status, headers, body = route if isinstance(route, tuple) else (200, {}, route)
            if "ETag" in headers and self.headers["If-None-Match"] == headers["ETag"]:
                status, body = 304, b""
            self.send_response(status)
            for name, value in ({"Content-Length": len(body)} | headers).items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}", requests
        server.shutdown()


def page(*links):
    return ("<html>" + "".join(f'<a href="{link}">ver</a>' for link in links)).encode()


def pdf(text):
    return b"%PDF-1.4 " + text.encode() + b" %%EOF"


@pytest.fixture
def fetch(tmp_path):
    def run(**addresses):
        archive, now = Archive(tmp_path / "archive"), datetime.now(UTC).isoformat()
        named = {name.replace("_", "-"): [url] for name, url in addresses.items()}
        results = fetch_sources(named, archive, tmp_path / "cache", now)
        return results, [(seen.name, archive.read(seen.sha256)) for seen in archive.sightings]

    return run


def test_a_troublesome_site_gives_its_reports_and_nothing_else(fetch):
    liferay = "/documents/20143/7/Enero+2020.pdf/0a1b2c3d-0a1b-0a1b-0a1b-0a1b2c3d4e5f"
    with serving({}) as (elsewhere, strayed):
        routes = {
            "/robots.txt": b"User-agent: *\nDisallow: /documents/private",
            "/estadisticas/inicio": page(
                "2020", "?page=2", "/noticias", "inicio;jsessionid=A1?p_auth=x"
            ),
            "/estadisticas/inicio?page=2": page(
                "inicio", "/documents/Estad%EDsticas", "/documents/private", "/documents/away"
            ),
            "/estadisticas/2020": [
                (429, {"Retry-After": "1"}, b""),
                page("ficha", "cut.pdf", "error.pdf", "2020"),
            ],
            "/estadisticas/ficha": page(f"{liferay}?t=123"),
            liferay: [(500, {}, b""), (200, {"ETag": "1"}, pdf("first"))],
            "/documents/Estad%EDsticas": pdf("old portal"),
            "/documents/away": (302, {"Location": f"{elsewhere}/a.pdf"}, b""),
            "/estadisticas/cut.pdf": (200, {"Content-Length": 999}, pdf("cut")),
            "/estadisticas/error.pdf": b"<html>No encontrado</html>",
        }
        with serving(routes) as (site, requests):
            [result], stored = fetch(inpec=f"{site}/estadisticas/inicio")
            assert dict(stored) == {
                "Enero 2020.pdf": pdf("first"),
                "Estadísticas": pdf("old portal"),
            }
            errors = " ".join(f.message for f in result.findings if f.severity == "error")
            assert (result.failure, "cut off" in errors, "error page" in errors) == (
                None,
                True,
                True,
            )
            asked = [path for path, _, _ in requests]
            assert not {"/noticias", "/documents/private"} & set(asked)
            assert (strayed, asked.count("/estadisticas/inicio")) == ([], 1)
            first, second = (at for path, _, at in requests if path == "/estadisticas/2020")
            assert second - first >= 1
            assert requests[0][1]["User-Agent"].startswith("prisonpop-etl")

            assert fetch(inpec=f"{site}/estadisticas/inicio")[0][0].new_files == 0
            assert [h["If-None-Match"] for path, h, _ in requests if liferay in path][-1] == "1"
            routes[liferay] = (200, {"ETag": "2"}, pdf("revised"))
            _, stored = fetch(inpec=f"{site}/estadisticas/inicio")
            assert [body for name, body in stored if "Enero" in name] == [
                pdf("first"),
                pdf("revised"),
            ]


def test_an_endless_site_is_bounded_and_finding_no_report_fails_without_stopping_others(
    fetch, monkeypatch
):
    monkeypatch.setattr(inpec, "MOST_REQUESTS", 15)
    routes = {"/e/": lambda request: page(f"?n={len(request.path)}{request.path[6:]}")}
    routes[f"/{WORKBOOKS[0]}"] = b"PK\x03\x04 workbook PK\x05\x06"
    with serving(routes) as (site, _):
        (crawl, dane), stored = fetch(inpec=f"{site}/e/", dane=site)
    assert "no report was found" in crawl.failure
    assert "stopped at" in crawl.findings[0].message
    assert (dane.failure, len(stored), len(dane.findings)) == (None, 1, len(WORKBOOKS) - 1)


def test_the_portal_is_paged_in_order_and_its_undated_dataset_gets_a_month(
    fetch, monkeypatch, caplog, tmp_path
):
    monkeypatch.setenv(TOKEN_VARIABLE, "s3cret")
    rows = [{"n": str(number)} for number in range(7333)]

    def paged(rows):
        def reply(request):
            asked = parse_qs(urlsplit(request.path).query)
            assert (asked["$order"], request.headers["X-App-Token"]) == ([":id"], "s3cret")
            return json.dumps(rows[int(asked["$offset"][0]) :][:1000]).encode()

        return reply

    def updated(*day):
        return json.dumps({"rowsUpdatedAt": datetime(*day, tzinfo=UTC).timestamp()}).encode()

    routes = {
        "/resource/ux6v-gpit.json": [(429, {}, b""), paged(rows)],
        "/resource/58aq-7nep.json": paged(rows[:3]),
        "/api/views/58aq-7nep.json": updated(2023, 4, 5),
    }
    with serving(routes) as (portal, _), caplog.at_level("DEBUG"):
        fetch(open_data=portal)
        routes["/api/views/58aq-7nep.json"] = updated(2023, 5, 5)
        _, stored = fetch(open_data=portal)
    assert {name: json.loads(body) for name, body in stored} == {
        "ux6v-gpit.json": rows,
        "58aq-7nep_2023-03.json": rows[:3],
    }
    on_disk = b"".join(path.read_bytes() for path in tmp_path.rglob("*") if path.is_file())
    assert "s3cret" not in caplog.text + on_disk.decode()


def test_an_update_counts_by_the_day_in_bogota():
    assert month_of_update(datetime(2023, 4, 28, 3, tzinfo=UTC)) == date(2023, 3, 1)
    assert month_of_update(datetime(2023, 4, 28, 6, tzinfo=UTC)) == date(2023, 4, 1)


def test_refresh_builds_from_a_site(prisonpop, folder):
    sent_as_file = {"Content-Disposition": "attachment; filename*=UTF-8''a%C3%B1o.csv"}
    routes = {
        "/": page("/documents/d/guest/serie"),
        "/documents/d/guest/serie": (200, sent_as_file, monthly_csv(5).encode()),
    }
    with serving(routes) as (site, _):
        assert prisonpop("refresh", "--source", f"inpec={site}", "--warehouse", folder.root)[0] == 0
    assert query(folder, "SELECT name, url FROM raw.files") == [
        ("año.csv", f"{site}/documents/d/guest/serie")
    ]
