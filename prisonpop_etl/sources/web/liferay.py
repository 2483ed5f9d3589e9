"""What an address on a Liferay site is: a library's listing, a document's page, or a file."""

import re
from typing import NamedTuple
from urllib.parse import parse_qsl, urlencode, urlsplit

from prisonpop_etl.sources.web.links import key_of, path_of

_LIBRARY = re.compile(
    r"(?P<page>.*?)/-/document_library(?:_display)?(?:/(?!view)(?P<instance>[^/]+))?"
    r"(?:/(?P<action>[^/]+)(?:/(?P<number>[^/]+))?)?/?"
)
_PORTLET = re.compile(r"(?:DLPortlet|\b_?110)_INSTANCE_([A-Za-z0-9]+)|(DLPortlet)")
_SITE_AND_LANGUAGE = re.compile(r"(?:/(?:es|en)(?:[_-][A-Z]{2})?(?=/))?(?:/web/guest(?=/|$))?")
_UUID = re.compile(r"(?i)\b[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}\b")
_STORED_FILE = re.compile(r"/documents/(?:\d+/\d+|d/[^/]+)/.|/document_library/get_file")
_PREVIEWS = {"documentThumbnail", "imageThumbnail", "imagePreview", "previewFileIndex"}
_PAGE_NUMBERS, _PAGE_SIZES = ("curEntry", "cur"), ("deltaEntry", "delta")
_ARRANGEMENT = (*_PAGE_SIZES, "deltaFolder", "orderByCol", "orderByType")


class InLibrary(NamedTuple):
    page: str  # of the site, on which the library stands
    instance: str
    folder: str | None  # None for the one that the page opens with
    entry: str | None  # a document, if this is its page
    parameters: dict[str, str]  # without the portlet's prefix

    @property
    def library(self) -> str:
        return self.instance or self.page

    @property
    def page_numbers(self) -> tuple[int, int]:
        """Of its documents, and of its folders."""
        return self._number(_PAGE_NUMBERS) or 1, self._number(("curFolder",)) or 1

    @property
    def page_size(self) -> int:
        return self._number(_PAGE_SIZES)

    @property
    def arrangement(self) -> tuple[str | None, ...]:
        """Pages of a listing go together only if they have the same."""
        return tuple(map(self.parameters.get, _ARRANGEMENT))

    def _number(self, names: tuple[str, ...]) -> int:
        texts = (self.parameters.get(name, "") for name in names)
        return next((int(text) for text in texts if text.isdecimal()), 0)


def site_page_of(url: str) -> str:
    path = path_of(url).partition("/-/")[0]
    return _SITE_AND_LANGUAGE.sub("", path, count=1).rstrip("/")


def in_library(url: str) -> InLibrary | None:
    """None also for whatever else a library can do, such as searching, or zipping a folder."""
    pairs = parse_qsl(urlsplit(url).query)
    named = " ".join(value if name == "p_p_id" else name for name, value in pairs)
    path, portlet = _LIBRARY.fullmatch(path_of(url)), _PORTLET.search(named)
    parameters = {name.rpartition("_")[2]: value for name, value in pairs}
    if not (path or portlet or "curEntry" in parameters):
        return None
    command = parameters.get("mvcRenderCommandName") or parameters.get("action") or "view"
    action, number = (path["action"], path["number"]) if path else (None, None)
    action = action or command.rpartition("/")[2]
    instance = (path and path["instance"]) or (portlet and portlet[1]) or ""
    is_filtered = parameters.get("navigation", "home") != "home" or parameters.get("keywords")
    if parameters.get("lifecycle", "0") != "0" or is_filtered:
        return None
    if action.startswith("view_file") and (entry := number or parameters.get("fileEntryId")):
        return InLibrary(site_page_of(url), instance, None, entry, parameters)
    if action in ("view", "view_folder"):
        folder = number or parameters.get("folderId")
        return InLibrary(site_page_of(url), instance, folder, None, parameters)
    return None


def is_of_a_library(url: str) -> bool:
    return bool(in_library(url) or _LIBRARY.fullmatch(path_of(url)) or _PORTLET.search(url))


def first_page_of(url: str) -> str:
    parts = urlsplit(url)
    pairs = [
        (name, "1" if name.rpartition("_")[2] in _PAGE_NUMBERS else value)
        for name, value in parse_qsl(parts.query)
    ]
    return parts._replace(query=urlencode(pairs)).geturl()


def is_stored_file(url: str) -> bool:
    return bool(_STORED_FILE.search(path_of(url)))


def is_preview(url: str) -> bool:
    return not _PREVIEWS.isdisjoint(dict(parse_qsl(urlsplit(url).query)))


def uuid_of(url: str) -> str:
    found = _UUID.search(url.partition("edirect=")[0]) if is_stored_file(url) else None
    return found[0].lower() if found else ""


def file_key_of(url: str) -> object:
    """The same however a file is linked: by any version, to view or to download."""
    return uuid_of(url) or key_of(without_options(url))


def without_options(url: str) -> str:
    if not is_stored_file(url):
        return url
    parts = urlsplit(url)
    kept = [p for p in parts.query.split("&") if p.partition("=")[0] not in ("version", "download")]
    return parts._replace(query="&".join(kept)).geturl()


def stamp_of(url: str) -> str:
    """It changes with the file."""
    return dict(parse_qsl(urlsplit(url).query)).get("t", "") if is_stored_file(url) else ""


def newness_of(url: str) -> tuple[float, ...]:
    """Among links to one file. That which names no version gives the latest."""
    version = dict(parse_qsl(urlsplit(url).query)).get("version", "")
    return *(map(float, re.findall(r"\d+", version)) if version else [float("inf")]), bool(
        stamp_of(url)
    )
