"""The links of a page, and what addresses say about where they lead."""

import re
from collections.abc import Iterator
from contextlib import suppress
from email.message import Message
from email.utils import collapse_rfc2231_value
from typing import NamedTuple
from urllib.parse import quote, unquote_to_bytes, urldefrag, urljoin, urlsplit

from selectolax.lexbor import LexborHTMLParser

from prisonpop_etl.sources.web.client import Reply

_SESSION = re.compile(
    r"(?i)(?:j?sessionid|phpsessid|sid|p_auth|p_p_auth|t|_|utm_\w+|\w*redirect|\w*backurl)="
)
_DOCUMENT = re.compile(
    r"(?i)/documents?/|document_library|get_file|download|descarg|\.(?:pdf|xlsx?|xlsm|ods|csv|zip)\b"
)
_DECORATION = re.compile(
    r"(?i)\.(?:png|jpe?g|gif|svg|ico|css|js|mp[34]|woff2?|docx?|pptx?)(?:$|[/?])"
)
_IDENTIFIER = re.compile(r"[0-9a-f-]{32,36}|\d+|download|view|guest|get_file")


class Link(NamedTuple):
    url: str
    text: str

    @property
    def looks_like_document(self) -> bool:
        return bool(
            _DOCUMENT.search(self.url) or re.search(r"(?i)descarg|\.(?:pdf|xlsx?)\b", self.text)
        )


def links_in(reply: Reply) -> Iterator[Link]:
    page = LexborHTMLParser(_as_text(reply.content))
    base = page.css_first("base[href]")
    for node in page.css(
        "a[href], iframe[src], embed[src], object[data], link[rel=next], [data-href], "
        "option[value^='/']"
    ):
        target = next(
            filter(None, map(node.attributes.get, ("href", "src", "data", "data-href", "value"))),
            "",
        )
        with suppress(ValueError):
            url = urljoin(
                urljoin(reply.url, base.attributes["href"] if base else ""), target.strip()
            )
            if not _DECORATION.search(url):
                yield Link(urldefrag(url).url, " ".join(node.text().split()))


def identity_of(url: str) -> str:
    """The address without what changes from visit to visit."""
    parts = urlsplit(url)
    path = quote(unquote_to_bytes(re.sub(r"(?i);jsessionid=[^/?]*", "", parts.path)))
    query = "&".join(
        sorted(pair for pair in parts.query.split("&") if pair and not _SESSION.match(pair))
    )
    return parts._replace(path=path, query=query, fragment="").geturl()


def name_of(reply: Reply, link: Link) -> str:
    header = Message()
    header["content-disposition"] = reply.headers.get("content-disposition", "")
    given = collapse_rfc2231_value(header.get_param("filename", "", "content-disposition"))
    segments = urlsplit(identity_of(reply.url)).path.split("/")
    named = [segment for segment in segments if segment and not _IDENTIFIER.fullmatch(segment)]
    name = _as_text(unquote_to_bytes(given or (named[-1].replace("%2B", " ") if named else "")))
    return re.sub(r"[/\\\x00-\x1f]", " ", name or link.text).strip()[:200] or "report"


def _as_text(content: bytes) -> str:
    try:
        return content.decode()
    except UnicodeDecodeError:
        return content.decode("latin-1")
