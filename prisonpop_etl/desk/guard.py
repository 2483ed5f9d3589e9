"""Keeps other sites out. Any page in the user's browser can send requests to this machine."""

import secrets
from collections.abc import Awaitable, Callable

from starlette.middleware.base import BaseHTTPMiddleware
from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response
from starlette.types import ASGIApp

HOST = "127.0.0.1"
TOKEN_HEADER = "X-Desk-Token"
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; frame-ancestors 'none'; base-uri 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


class Guard(BaseHTTPMiddleware):
    def __init__(self, app: ASGIApp, port: int, token: str) -> None:
        super().__init__(app)
        self._hosts, self._token = {f"{HOST}:{port}", f"localhost:{port}"}, token.encode()

    async def dispatch(
        self, request: Request, call_next: Callable[[Request], Awaitable[Response]]
    ) -> Response:
        refusal = self._refusal(request)
        response = PlainTextResponse(refusal, 403) if refusal else await call_next(request)
        response.headers.update(_HEADERS)
        response.headers.setdefault("Cache-Control", "no-store")
        return response

    def _refusal(self, request: Request) -> str | None:
        host, origin = request.headers.get("host"), request.headers.get("origin")
        if host not in self._hosts:
            return "The desk answers only at its own address."
        if origin is not None and origin != f"http://{host}":
            return "The desk answers only its own pages."
        token = request.headers.get(TOKEN_HEADER, "").encode()
        if request.method not in ("GET", "HEAD") and not secrets.compare_digest(token, self._token):
            return "Vuelva a cargar la página. Reload the page: its token is missing or old."
        return None
