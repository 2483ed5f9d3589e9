"""Stand-ins for the publishers, on loopback. Each is a context manager that gives a `Server`.

with mock_site({"2020/Enero.csv": content}) as site, mock_portal({AGES: rows}) as portal:
    main(["refresh", "--source", f"inpec={site.url}{START}", ...])
"""

import hashlib
import json
import socket
import threading
import uuid
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime
from email.message import Message
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from itertools import count
from typing import NamedTuple
from urllib.parse import parse_qsl, quote_plus, urlsplit

START = "/estadisticas/estadisticas"
ESTABLISHMENTS, AGES = "ux6v-gpit", "58aq-7nep"


class Request(NamedTuple):
    target: str
    headers: Message

    @property
    def path(self):
        return urlsplit(self.target).path.partition(";")[0]

    @property
    def query(self):
        return dict(parse_qsl(urlsplit(self.target).query))


class Response(NamedTuple):
    """A header set to None is left out."""

    body: bytes = b""
    status: int = 200
    headers: dict | None = None


@dataclass
class Server:
    """`routes` maps a path to a body, a Response, a function of the Request, or a list of those.

    A list is served in turn, and its last item from then on. Routes may be changed while serving.
    """

    url: str
    routes: dict
    requests: list[Request] = field(default_factory=list)

    def asked(self, path):
        return [request for request in self.requests if request.path == path]

    def answer(self, request):
        self.requests.append(request)
        route = self.routes.get(request.path, Response(b"<html>No encontrado</html>", 404))
        if isinstance(route, list):
            route = route.pop(0) if len(route) > 1 else route[0]
        route = route(request) if callable(route) else route
        return route if isinstance(route, Response) else Response(route)


@contextmanager
def serve(routes=None, tls=None):
    """`tls` is a server's SSLContext."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            body, status, headers = server.answer(Request(self.path, self.headers))
            headers = headers or {}
            if "ETag" in headers and self.headers["If-None-Match"] == headers["ETag"]:
                body, status = b"", 304
            with suppress(ConnectionError):
                self.send_response(status)
                for name, value in ({"Content-Length": len(body)} | headers).items():
                    if value is not None:
                        self.send_header(name, value)
                self.end_headers()
                self.wfile.write(body)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as http:
        if tls:
            http.socket = tls.wrap_socket(http.socket, server_side=True)
        server = Server(f"http{'s' * bool(tls)}://127.0.0.1:{http.server_port}", dict(routes or {}))
        threading.Thread(target=http.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield server
        finally:
            http.shutdown()


@contextmanager
def closed_port():
    """Gives an address that refuses connections. The port is held, so nothing else takes it."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield f"http://127.0.0.1:{held.getsockname()[1]}"


def page(*links):
    """A link is an address, or an address and its text."""
    pairs = [(link, "ver") if isinstance(link, str) else link for link in links]
    anchors = "".join(f'<a href="{escape(url)}">{escape(text)}</a>' for url, text in pairs)
    return f"<!DOCTYPE html><html><body>{anchors}</body></html>".encode()


def pdf(text):
    return b"%PDF-1.4 " + text.encode() + b" %%EOF"


def tagged(body):
    return Response(body, headers={"ETag": f'"{hashlib.sha256(body).hexdigest()[:16]}"'})


def redirect(location):
    return Response(status=302, headers={"Location": location})


def document_path(name):
    """Where `mock_site` serves the report "folder/file"."""
    file = quote_plus(name.rpartition("/")[2])
    return f"/documents/20143/7/{file}/{uuid.uuid5(uuid.NAMESPACE_URL, name)}"


@contextmanager
def mock_site(reports, per_page=2):
    """A Liferay-like site from {"folder/file": bytes}: folders, paging and a page a document.

    Its links carry session parameters and loop back. Replace a file, or make it fail, through
    `site.routes[document_path(name)]`.
    """
    visits = count()
    folders = {}
    for name in reports:
        folders.setdefault(quote_plus(name.rpartition("/")[0] or "otros"), []).append(name)

    def with_menu(*links):
        visit = next(visits)
        home = f"{START};jsessionid=S{visit}?p_auth=A{visit}#top"
        return page((home, "Inicio"), ("/noticias", "Noticias"), *links)

    def view_path(name):
        return f"/estadisticas/-/document_library/view_file/{list(reports).index(name)}"

    def listing(names):
        def answer(request):
            number = int(request.query.get("cur", 1))
            links = [
                (view_path(name), name) for name in names[(number - 1) * per_page :][:per_page]
            ]
            more = [(f"?cur={number + 1}", "Siguiente")] * (number * per_page < len(names))
            return with_menu(*links, *more, ("?cur=1", "Primera"))

        return answer

    def view(name):
        return lambda _: with_menu((f"{document_path(name)}?t={next(visits)}", "Descargar"))

    routes = {
        "/": redirect(START),
        "/robots.txt": b"User-agent: *\nDisallow: /documents/private\n",
        "/noticias": page("/documents/20143/9/Noticia.pdf"),
        START: lambda _: with_menu(*((f"/estadisticas/{folder}", folder) for folder in folders)),
    }
    routes |= {f"/estadisticas/{folder}": listing(names) for folder, names in folders.items()}
    for name, content in reports.items():
        routes |= {view_path(name): view(name), document_path(name): tagged(content)}
    with serve(routes) as site:
        yield site


def establishment_rows(number=7333):
    """Made-up rows with the portal's columns: 130 establishments a month from January 2022."""
    return [
        {
            "anno": str(2022 + row // 130 // 12),
            "mes": str(row // 130 % 12 + 1),
            "nombre_regional": "CENTRAL",
            "codigo_establecimiento": str(100 + row % 130),
            "nombre_establecimiento": f"CPMS NÚMERO {row % 130}",
            "capacidad": "600",
            "poblacion": str(700 + row % 130 + row // 130),
        }
        for row in range(number)
    ]


def age_rows(men=40):
    return [
        {"establecimiento": f"CPMS NÚMERO {row}", "hombre_condenado_18_24": str(men + row)}
        for row in range(3)
    ]


def paged(rows, most=1000, headers=None):
    """A Socrata resource that caps $limit, and whose order shifts unless $order=:id is given."""

    def answer(request):
        offset = int(request.query.get("$offset", 0))
        limit = min(int(request.query.get("$limit", 1000)), most)
        ordered = rows if request.query.get("$order") == ":id" or not offset else rows[::-1]
        return Response(json.dumps(ordered[offset:][:limit]).encode(), headers=headers)

    return answer


def about(updated):
    return json.dumps({"rowsUpdatedAt": int(updated.timestamp())}).encode()


@contextmanager
def mock_portal(datasets=None, updated=datetime(2026, 10, 5, 15, tzinfo=UTC)):
    """A Socrata portal from {id: rows}. With `updated=None` it gives no update time."""
    if datasets is None:
        datasets = {ESTABLISHMENTS: establishment_rows(), AGES: age_rows()}
    routes = {f"/resource/{name}.json": paged(rows) for name, rows in datasets.items()}
    if updated:
        routes |= {f"/api/views/{name}.json": about(updated) for name in datasets}
    with serve(routes) as portal:
        yield portal
