"""The desk's addresses, and what each does."""

import secrets
import threading
from collections.abc import AsyncIterator, Callable, Iterator
from contextlib import ExitStack, asynccontextmanager, contextmanager
from dataclasses import asdict
from functools import partial
from pathlib import Path
from urllib.parse import parse_qs

from jinja2 import Environment, FileSystemLoader
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, PlainTextResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from prisonpop_etl.desk import answer_form, name_form, views
from prisonpop_etl.desk.answer_form import Form
from prisonpop_etl.desk.facsimiles import page_picture, written_part
from prisonpop_etl.desk.guard import Guard
from prisonpop_etl.desk.language import LANGUAGES, Language
from prisonpop_etl.desk.refreshing import STAGES, Refresher
from prisonpop_etl.desk.uploads import TooLarge, body_within, store_upload
from prisonpop_etl.desk.views import Values, Visit
from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.questions import BREAKDOWNS
from prisonpop_etl.reading.vocabulary import vocabulary_in, vocabulary_of
from prisonpop_etl.review.agenda import open_questions
from prisonpop_etl.review.cases import Case
from prisonpop_etl.review.name_cases import is_about_name
from prisonpop_etl.review.originals import open_original
from prisonpop_etl.sources.inbox import LARGEST_FILE
from prisonpop_etl.stages.withdrawing import restore, withdraw
from prisonpop_etl.storage.decisions import undo_answers
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.refusals import explained
from prisonpop_etl.storage.system_files import default_system
from prisonpop_etl.warehouse.published import has_questions, open_published

_HERE = Path(__file__).parent
_LARGEST_FORM = 2**20
_PAGES: dict[str, Callable[[Visit], Values]] = {
    "/": views.home,
    "/questions": views.questions,
    "/questions/{id}": answer_form.question,
    "/months/{month}/{breakdown}": views.month,
    "/figure": views.figure,
    "/files": views.files,
    "/files/{sha256}": views.file,
    "/answers": views.answers,
}


class Desk:
    def __init__(self, folder: WarehouseFolder, port: int) -> None:
        self._folder, self._token = folder, secrets.token_urlsafe()
        self._refresher = Refresher(folder)
        self._one_at_a_time = threading.Lock()  # PDFium must not be used from two threads
        self._templates = Environment(
            loader=FileSystemLoader(_HERE / "templates"),
            autoescape=True,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        self._templates.globals["written_part"] = written_part
        actions = {
            "/questions/{id}/preview": self._preview,
            "/questions/{id}": self._decide,
            "/answers/{id}/undo": self._undo,
            "/files/{sha256}/withdraw": self._withdraw,
            "/files/{sha256}/restore": self._restore,
            "/refresh": lambda *_: self._refreshing("/"),
        }
        routes = [
            *(Route(path, partial(self._page, view)) for path, view in _PAGES.items()),
            *(
                Route(path, partial(self._act, act), methods=["POST"])
                for path, act in actions.items()
            ),
            Route("/files/{sha256}/pages/{number:int}", self._picture),
            Route("/progress", self._progress),
            Route("/inbox", self._upload, methods=["POST"]),
            Mount("/static", StaticFiles(directory=_HERE / "static")),
        ]
        self.app = Starlette(
            routes=routes,
            middleware=[Middleware(Guard, port=port, token=self._token)],
            exception_handlers={UserError: self._refusal, OSError: self._refusal},
            lifespan=self._lifespan,
        )

    @asynccontextmanager
    async def _lifespan(self, _: Starlette) -> AsyncIterator[None]:
        yield
        self._refresher.stop()

    def _language(self, request: Request) -> Language:
        preferred = request.headers.get("accept-language", "")[:2].lower()
        wishes = request.query_params.get("lang"), request.cookies.get("lang"), preferred
        code = next((wish for wish in wishes if wish in LANGUAGES), "en")
        try:
            return Language(code, vocabulary_of(self._folder))
        except UserError:  # the page that says so needs its words too
            return Language(code, vocabulary_in(None, default_system()))

    @contextmanager
    def _visit(self, request: Request) -> Iterator[Visit]:
        with self._one_at_a_time, open_published(self._folder, warn=False) as connection:
            asked = {**request.query_params, **request.path_params}
            yield Visit(self._folder, connection, self._language(request), asked)

    def _page(self, view: Callable[[Visit], Values], request: Request) -> Response:
        with ExitStack() as stack:
            visit = (
                stack.enter_context(self._visit(request))
                if self._folder.database.exists()
                else None
            )
            if not visit or not has_questions(visit.connection):
                return self._render(request, "home", {})
            if view is answer_form.question and is_about_name(visit.connection, visit.asked["id"]):
                view = name_form.name
            count = len(open_questions(visit.connection, self._folder))
            [about] = visit.rows("SELECT simulated FROM quality.warehouse")
            return self._render(request, view.__name__, view(visit) | about | {"open": count})

    def _render(
        self, request: Request, template: str, values: Values, status: int = 200
    ) -> Response:
        t = self._language(request)
        other = next(code for code in LANGUAGES if code != t.code)
        shared = {
            "t": t,
            "page": template,
            "token": self._token,
            "folder": self._folder,
            "progress": self._refresher.progress,
            "stages": list(STAGES),
            "breakdowns": BREAKDOWNS,
            "largest_file": LARGEST_FILE,
            "in_other_language": "?" + request.url.include_query_params(lang=other).query,
        }
        response = HTMLResponse(
            self._templates.get_template(f"{template}.html")
            .render(shared | values)
            .encode(errors="replace"),
            status,
        )
        if "lang" in request.query_params:
            response.set_cookie("lang", t.code, max_age=365 * 86_400, samesite="strict")
        return response

    def _refusal(self, request: Request, error: Exception) -> Response:
        message = self._language(request).said(explained(error))
        if request.method == "GET":
            return self._render(request, "trouble", {"message": message}, 404)
        return PlainTextResponse(message, 413 if isinstance(error, TooLarge) else 400)

    def _progress(self, request: Request) -> Response:
        progress = self._refresher.progress
        detail = self._language(request).said(progress.detail)
        return JSONResponse(asdict(progress) | {"detail": detail})

    def _picture(self, request: Request) -> Response:
        with self._visit(request) as visit:
            original = open_original(visit.connection, self._folder, visit.asked["sha256"])
            if (
                not 0
                < (number := request.path_params["number"])
                <= len(original.document.pdf_pages)
            ):
                raise UserError(visit.t("not_found"))
            headers = {"Cache-Control": "private, max-age=3600"}
            return Response(
                page_picture(original, number), media_type="image/jpeg", headers=headers
            )

    async def _upload(self, request: Request) -> Response:
        content, name = await body_within(request.stream()), request.query_params.get("name", "")
        path = await run_in_threadpool(store_upload, self._folder, name, content)
        return JSONResponse({"name": path.name})

    async def _act(self, action: Callable[[Request, Form], Response], request: Request) -> Response:
        body = await body_within(request.stream(), _LARGEST_FORM)
        form = parse_qs(body.decode(errors="replace"), keep_blank_values=True)
        return await run_in_threadpool(action, request, form)

    def _refreshing(self, next_page: str) -> Response:
        self._refresher.request()
        return JSONResponse({"next": next_page})

    def _preview(self, request: Request, form: Form) -> Response:
        with self._visit(request) as visit:
            return self._render(request, "preview", answer_form.preview(visit, form))

    def _decide(self, request: Request, form: Form) -> Response:
        with self._visit(request) as visit:
            if is_about_name(visit.connection, visit.asked["id"]):
                name_form.decide(visit, form)
            else:
                case = Case(visit.connection, self._folder, visit.asked["id"])
                case.decide(answer_form.draft_in(form))
        return self._refreshing("/questions")

    def _undo(self, request: Request, form: Form) -> Response:
        undo_answers(self._folder, request.path_params["id"], "".join(form.get("reason", ())))
        return self._refreshing("/answers")

    def _withdraw(self, request: Request, form: Form) -> Response:
        with self._one_at_a_time:
            withdraw(
                self._folder,
                sha256 := request.path_params["sha256"],
                "".join(form.get("reason", ())),
            )
        return self._refreshing(f"/files/{sha256}")

    def _restore(self, request: Request, _: Form) -> Response:
        with self._one_at_a_time:
            restore(self._folder, sha256 := request.path_params["sha256"])
        return self._refreshing(f"/files/{sha256}")
