"""A site as Liferay builds one: several large libraries, all linked from every page's menu."""

import uuid
from contextlib import contextmanager
from html import escape
from urllib.parse import quote, quote_plus

from tests.sources.servers import START, pdf, serve

FOOTER_FILE = f"/documents/20143/1/Politica+de+datos.pdf/{uuid.UUID(int=1)}?t=1"
_SIZES = (4, 20, 30, 50, 75)
_PORTLET = "com_liferay_document_library_web_portlet_DLPortlet_INSTANCE_"


class Library:
    """`folders` has each folder's files. A file's bytes are its name and stamp."""

    def __init__(self, page, instance, title, folders):
        self.page, self.instance, self.title, self.folders = page, instance, title, folders
        self.base = f"{page}/-/document_library/{instance}"
        self.stamps = {name: 1_600_000_000 for names in folders.values() for name in names}
        self._numbers = {name: n for n, name in enumerate([*folders, *self.stamps], start=100)}

    def path_of(self, name):
        identity = uuid.uuid5(uuid.NAMESPACE_URL, self.instance + name)
        return f"/documents/20143/7/{quote_plus(name)}/{identity}"

    def content_of(self, name):
        return pdf(f"{name} {self.stamps[name]}")

    def routes(self, framed):
        routes = {self.page: lambda r: framed(self._root(r))}
        routes[f"{self.base}/view/1"] = routes[self.page]
        for folder, names in self.folders.items():
            routes[self._view(folder)] = lambda r, f=folder: framed(self._listing(r, f))
            for name in names:
                routes[self._view(name)] = lambda _, f=folder, n=name: framed(self._file(f, n))
                routes[self.path_of(name)] = lambda _, n=name: self.content_of(n)
        return routes

    def _view(self, name):
        return (
            f"{self.base}/{'view' if name in self.folders else 'view_file'}/{self._numbers[name]}"
        )

    def _parameter(self, name):
        return f"_{_PORTLET}{self.instance}_{name}"

    def _root(self, request):
        folder = request.query.get(self._parameter("folderId"), "1")
        named = [name for name in self.folders if str(self._numbers[name]) == folder]
        return self._listing(request, named[0] if named else None)

    def _listing(self, request, folder):
        names = self.folders[folder] if folder else list(self.folders)
        number, size = (
            int(request.query.get(self._parameter(n), usual))
            for n, usual in (("curEntry", 1), ("deltaEntry", 20))
        )
        back = f"?{self._parameter('redirect')}={quote(request.target, safe='')[:80]}"
        links = [(self._view(name) + back, name) for name in names[(number - 1) * size :][:size]]

        def at(number, size, **more):
            values = {
                "folderId": self._numbers.get(folder, 1),
                "curEntry": number,
                "deltaEntry": size,
            }
            values |= {"mvcRenderCommandName": "%2Fdocument_library%2Fview_folder"} | more
            query = "&".join(f"{self._parameter(name)}={value}" for name, value in values.items())
            return f"{self.page}?p_p_id={_PORTLET}{self.instance}&p_p_lifecycle=0&{query}"

        links += [(at(number, other), f"{other} por página") for other in _SIZES]
        links += [
            (at(1, size, orderByCol="title"), "Título"),
            (at(1, size, navigation="recent"), "Recientes"),
        ]
        links += [
            (at(n, size), str(n))
            for n in (number - 1, number + 1)
            if 0 < n <= -(-len(names) // size)
        ]
        zipped = at(1, size).replace("lifecycle=0", "lifecycle=2")
        return [(f"{self.base}/view/1", "Inicio"), (zipped, "Descargar carpeta"), *links]

    def _file(self, folder, name):
        path, stamp = self.path_of(name), self.stamps[name]
        return [
            (self._view(folder), "Atrás"),
            (f"{path}?version=1.0&t={stamp}&previewFileIndex=1", "Vista previa"),
            (f"{path}?version=1.0&t={stamp}&download=true", "Versión 1.0"),
            (f"{path}?t={stamp}&download=true", "Descargar"),
            (f"{path}?t={stamp}", name),
        ]


def yearly(kind, years, each):
    return {str(y): [f"{kind} {y} {n}.pdf" for n in range(each)] for y in years}


@contextmanager
def liferay_site(is_semantic=True, years=14):
    """Gives the server and its library of reports, 24 a year. Three others have 1,000 each."""
    reports = Library(
        START, "Stat01", "Estadísticas", yearly("Informe", range(2011, 2011 + years), 24)
    )
    others = [
        Library(page, f"Other{n}", title, yearly(title, range(2015, 2025), 100))
        for n, (page, title) in enumerate(
            [
                ("/estadisticas/planes", "Planes 2024"),
                ("/prensa", "Boletines de prensa"),
                (f"{START}/actas", "Actas"),
            ]
        )
    ]

    def anchors(links):
        return "".join(f'<a href="{escape(url)}">{escape(text)}</a>' for url, text in links)

    def framed(links):
        menu = [("/", "Inicio"), *((o.page, o.title) for o in (reports, *others))]
        menu += [(f"{other.base}/view/109", f"{other.title} 2024") for other in others]
        top, bottom = ("nav", "footer") if is_semantic else ("div", "div")
        parts = ((top, menu), ("section", links), (bottom, [(FOOTER_FILE, "Política 2020")]))
        body = "".join(f"<{tag}>{anchors(part)}</{tag}>" for tag, part in parts)
        return f"<!DOCTYPE html><html><body>{body}</body></html>".encode()

    routes = {"/": lambda _: framed([]), FOOTER_FILE.partition("?")[0]: pdf("policy")}
    for library in (reports, *others):
        routes |= library.routes(framed)
    with serve(routes) as site:
        yield site, reports
