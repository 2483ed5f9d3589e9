"""What an address on a Liferay site is: a library's listing, a document's page, or a file."""

import re
from typing import NamedTuple
from urllib.parse import parse_qsl, urlencode, urlsplit

from prisonpop_etl.sources.web.links import key_of, path_of

_LIBRARY = re.compile(
    r".*?/-/document_library(?:_display)?(?:/(?!view)(?P<instance>[^/]+))?"
    r"(?:/(?P<action>[^/]+)(?:/(?P<number>[^/]+)(?:/(?P<entry>\d+))?)?)?/?"
)
_PORTLET = re.compile(r"(?:DLPortlet|\b_?110)_INSTANCE_([A-Za-z0-9]+)|(DLPortlet)")
_SITE_AND_LANGUAGE = re.compile(r"(?:/(?:es|en)(?:[_-][A-Z]{2})?(?=/))?(?:/web/guest(?=/|$))?")
_UUID = re.compile(r"(?i)\b[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}\b")
_STORED_FILE = re.compile(r"/documents/(?:\d+/\d+|d/[^/]+)/.|/document_library/get_file")
_PREVIEWS = {"documentThumbnail", "imageThumbnail", "imagePreview", "previewFileIndex"}
# A listing is paged by `curEntry` and `deltaEntry`; or its folders and its files each by their
# own pair, such as `cur1` and `delta1`.
_PAGE_NUMBER, _PAGE_SIZE = "cur", "delta"
_ORDER = "orderByCol", "orderByType"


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
    def paging(self) -> tuple[tuple[str, int], ...]:
        """Each list that is beyond its first page, with that page."""
        return _paging_of(self.parameters)

    @property
    def page_size(self) -> int:
        """Of the list that is paged. Zero is the listing's own."""
        size = self.parameters.get(_PAGE_SIZE + self.paging[0][0], "") if self.paging else ""
        return int(size) if size.isdecimal() else 0

    @property
    def arrangement(self) -> tuple[object, ...]:
        """Pages of a list go together only if they have the same."""
        return self.page_size, *map(self.parameters.get, _ORDER)


def _query_of(url: str) -> list[tuple[str, str]]:
    return parse_qsl(urlsplit(url).query)


def _unprefixed(query: list[tuple[str, str]]) -> dict[str, str]:
    return {name.rpartition("_")[2]: value for name, value in query}


def _paging_of(parameters: dict[str, str]) -> tuple[tuple[str, int], ...]:
    return tuple(
        (name.removeprefix(_PAGE_NUMBER), int(value))
        for name, value in sorted(parameters.items())
        if name.startswith(_PAGE_NUMBER) and value.isdecimal() and int(value) > 1
    )


def is_first_page_resized(url: str) -> bool:
    parameters = _unprefixed(_query_of(url))
    return any(name.startswith(_PAGE_SIZE) for name in parameters) and not _paging_of(parameters)


def site_page_of(url: str) -> str:
    path = path_of(url).partition("/-/")[0]
    return _SITE_AND_LANGUAGE.sub("", path, count=1).rstrip("/")


def in_library(url: str) -> InLibrary | None:
    """None also for whatever else a library can do, such as searching, or zipping a folder."""
    pairs = _query_of(url)
    named = " ".join(value if name == "p_p_id" else name for name, value in pairs)
    path, portlet = _LIBRARY.fullmatch(path_of(url)), _PORTLET.search(named)
    parameters = _unprefixed(pairs)
    if not (path or portlet or "curEntry" in parameters):
        return None
    command = parameters.get("mvcRenderCommandName") or parameters.get("action") or "view"
    action, number = (path["action"], path["number"]) if path else (None, None)
    action = action or command.rpartition("/")[2]
    instance = (path and path["instance"]) or (portlet and portlet[1]) or ""
    views = {parameters.get(name, "home") for name in ("navigation", "topLink")}
    is_filtered = views != {"home"} or parameters.get("keywords")
    if parameters.get("lifecycle", "0") != "0" or is_filtered:
        return None
    of_file = action.startswith("view_file") and (number or parameters.get("fileEntryId"))
    if entry := (path and path["entry"]) or of_file:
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
        (name, "1" if name.rpartition("_")[2].startswith(_PAGE_NUMBER) else value)
        for name, value in parse_qsl(parts.query)
    ]
    return parts._replace(query=urlencode(pairs)).geturl()


def is_stored_file(url: str) -> bool:
    return bool(_STORED_FILE.search(path_of(url)))


def is_preview(url: str) -> bool:
    return not _PREVIEWS.isdisjoint(dict(_query_of(url)))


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
    return dict(_query_of(url)).get("t", "") if is_stored_file(url) else ""


def newness_of(url: str) -> tuple[float, ...]:
    """Among links to one file. That which names no version gives the latest."""
    version = dict(_query_of(url)).get("version", "")
    return *(map(float, re.findall(r"\d+", version)) if version else [float("inf")]), bool(
        stamp_of(url)
    )
