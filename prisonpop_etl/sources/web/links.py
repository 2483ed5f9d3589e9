"""The links of a page, and what addresses say about where they lead."""

import re
from collections.abc import Iterator
from contextlib import suppress
from email.message import Message
from email.utils import collapse_rfc2231_value
from typing import NamedTuple
from urllib.parse import quote, unquote_to_bytes, urldefrag, urljoin, urlsplit

from selectolax.lexbor import LexborHTMLParser, LexborNode

from prisonpop_etl.sources.web.contents import as_text
from prisonpop_etl.sources.web.hosts import site_of
from prisonpop_etl.sources.web.replies import Reply
from prisonpop_etl.sources.web.topics import names_another_subject, names_statistics

_LINKS = (
    "a[href], area[href], iframe[src], frame[src], embed[src], object[data], link[rel=next], "
    "[data-href], option[value^='/'], option[value^='http']"
)
_SESSION = re.compile(
    r"(?i)(?:j?session_?id|phpsessid|sid|p_auth|p_p_auth|t|_|utm_\w+|\w*redirect|\w*backurl)="
)
_EXTENSION = r"\.(?:pdf|xls[xmb]?|ods|csv|json|zip)"
_DOCUMENT = re.compile(
    rf"(?i)/documents?/|document_library|get_file|download|descarg|{_EXTENSION}\b"
)
_FILE = re.compile(rf"(?i){_EXTENSION}(?:$|/)|/documents/(?:\d+/\d+|d/[^/]+)/.|/get_file")
_NO_REPORT = r"\.(?:png|jpe?g|gif|svg|ico|css|js|mp[34]|woff2?|docx?|pptx?)"
_DECORATION = re.compile(rf"(?i){_NO_REPORT}(?:$|/)")
_FRAME = "header, footer, nav, [role=banner], [role=contentinfo], #banner, #footer, #navigation"
_CONTENT = "main, article, #content, #main-content, .portlet-document-library"
_IDENTIFIER = re.compile(r"(?i)[0-9a-f-]{32,36}|\d*|download|view")
_NO_NAME = re.compile(r"(?i)documents?|guest|(?:get|view)_file|descargar?|.*\.(?:php|jsp|aspx?|do)")


class Link(NamedTuple):
    url: str
    text: str
    is_in_frame: bool = False  # in the site's header, menus or footer
    aside: str = ""  # the title of its portlet, if another is of the statistics and this is not

    @property
    def is_named_as_no_report(self) -> bool:
        return bool(re.search(rf"(?i){_NO_REPORT}\b", self.text))

    @property
    def looks_like_document(self) -> bool:
        """A file, or a page of the document library."""
        address = identity_of(self.url).split("/", 3)[-1]
        return bool(
            _DOCUMENT.search(f"/{address}") or re.search(rf"(?i)descarg|{_EXTENSION}\b", self.text)
        )

    @property
    def promises_file(self) -> bool:
        return bool(_FILE.search(path_of(self.url)))


def links_in(reply: Reply) -> Iterator[Link]:
    page = LexborHTMLParser(as_text(reply.content))
    base = reply.url
    if declared := page.css_first("base[href]"):
        with suppress(ValueError):
            base = urljoin(base, declared.attributes["href"])
    frames, contents = ({node.mem_id for node in page.css(part)} for part in (_FRAME, _CONTENT))
    asides = _asides_of(page)
    for node in page.css(_LINKS):
        target = _first_of(node, "data-href", "href", "src", "data", "value")
        text = " ".join(node.text().split()) or _first_of(node, "title", "aria-label")
        with suppress(ValueError):
            url = urldefrag(urljoin(base, target)).url
            if site_of(url) and not _DECORATION.search(path_of(url)):
                around = set(_ancestors(node))
                aside = next((asides[portlet] for portlet in around & asides.keys()), "")
                yield Link(url, text, bool(around & frames) and not around & contents, aside)


def _asides_of(page: LexborHTMLParser) -> dict[int, str]:
    titles = {
        portlet.mem_id: " ".join(title.text().split())
        for portlet in page.css(".portlet")
        if (title := portlet.css_first(".portlet-title-text, .portlet-title"))
    }
    if not any(map(names_statistics, titles.values())):
        return {}
    return {portlet: title for portlet, title in titles.items() if names_another_subject(title)}


def _ancestors(node: LexborNode | None) -> Iterator[int]:
    while node := node and node.parent:
        yield node.mem_id


def identity_of(url: str) -> str:
    """The address without what changes from visit to visit. Escapes keep their bytes."""
    parts = urlsplit(url)
    path = re.sub(r"(?i);jsessionid=[^/?]*", "", parts.path) or "/"
    path = "/".join(quote(unquote_to_bytes(part), safe="+,;=:@()") for part in path.split("/"))
    query = "&".join(
        sorted(pair for pair in parts.query.split("&") if pair and not _SESSION.match(pair))
    )
    return parts._replace(netloc=parts.netloc.lower(), path=path, query=query, fragment="").geturl()


def key_of(url: str) -> tuple[str, str, str]:
    """The same for one page with or without `www.`, and under either scheme."""
    parts = urlsplit(identity_of(url))
    return site_of(url), parts.path, parts.query


def path_of(url: str) -> str:
    return urlsplit(identity_of(url)).path


def name_of(link: Link, reply: Reply | None = None) -> str:
    names = [_name_in_path(link.url), link.text]
    if reply:
        names = [_name_in_headers(reply), _name_in_path(reply.url), *names]
    cleaned = (re.sub(r"[/\\\x00-\x1f]", " ", name).strip()[:200] for name in names)
    return next(filter(None, cleaned), "report")


def _name_in_headers(reply: Reply) -> str:
    header = Message()
    header["content-disposition"] = reply.headers.get("content-disposition", "")
    with suppress(ValueError, TypeError):
        parameters = header.get_params([], "content-disposition")
        # `filename*` comes last, and is preferred to the ASCII stand-in beside it.
        if given := [value for key, value in parameters if key.lower() == "filename"]:
            return as_text(unquote_to_bytes(collapse_rfc2231_value(given[-1])))
    return ""


def _name_in_path(url: str) -> str:
    named = [part for part in path_of(url).split("/") if not _IDENTIFIER.fullmatch(part)]
    if not named or _NO_NAME.fullmatch(named[-1]):
        return ""
    return as_text(unquote_to_bytes(named[-1].replace("+", " ")))


def _first_of(node: LexborNode, *attributes: str) -> str:
    return next(filter(None, map(node.attributes.get, attributes)), "").strip()
