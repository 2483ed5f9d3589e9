"""Crawls the statistics section of INPEC's site for reports."""

import logging
import re
from collections import deque
from collections.abc import Sequence
from urllib.parse import urlsplit

from prisonpop_etl.findings import Finding
from prisonpop_etl.sources.web.client import FetchError, OutOfBounds, Reply
from prisonpop_etl.sources.web.downloads import Downloads, is_document
from prisonpop_etl.sources.web.links import Link, identity_of, links_in, name_of

log = logging.getLogger(__name__)
MOST_REQUESTS = 3000
DEEPEST = 40
_ON_TOPIC = re.compile(r"(?i)estad.{1,6}stic|bolet|^(?:a.o )?(?:19|20)\d\d$|serie.? hist")
_PROMISES_FILE = re.compile(r"(?i)\.(?:pdf|xlsx?|xlsm|ods|csv|zip)\b|/documents/\d+/\d+/.")


def fetch(addresses: Sequence[str], downloads: Downloads) -> None:
    sections = tuple(map(_section_of, addresses))
    queue = deque((Link(url, ""), 0, True) for url in addresses)
    seen = {identity_of(url) for url in addresses}
    pages: set[int] = set()
    requests, is_bounded = 0, False
    while queue and (requests := requests + 1) <= MOST_REQUESTS:
        link, depth, is_in_section = queue.popleft()
        if requests % 50 == 0:
            log.info("  %d addresses, %d reports", requests, downloads.found)
        page = _visit(link, downloads, is_start=depth == 0)
        if page is None or hash(page.content) in pages:  # the same page again, under a new address
            continue
        pages.add(hash(page.content))
        for found in links_in(page):
            is_inside = urlsplit(found.url).path.startswith(sections) or bool(
                _ON_TOPIC.search(found.text)
            )
            # A document's page may lie outside the section, and then only its files are followed.
            is_wanted = (is_inside and is_in_section) or found.looks_like_document
            if (
                is_wanted
                and downloads.client.is_own(found.url)
                and identity_of(found.url) not in seen
            ):
                seen.add(identity_of(found.url))
                is_bounded |= depth >= DEEPEST
                queue += [(found, depth + 1, is_inside or "document_library" in found.url)] * (
                    depth < DEEPEST
                )
    if queue or is_bounded:
        message = (
            f"The crawl of INPEC's site stopped at {MOST_REQUESTS} addresses or {DEEPEST} "
            "links deep."
        )
        downloads.findings.append(Finding("warning", message))
    if not downloads.found:
        raise FetchError(f"no report was found from {addresses[0]}. The site may have changed")


def _section_of(start: str) -> str:
    """The start page's folder or, for a page at the top of the site, the page itself."""
    path = urlsplit(start).path or "/"
    folder = path.rpartition("/")[0]
    return f"{folder}/" if folder else path.rsplit(".", 1)[0]


def _visit(link: Link, downloads: Downloads, is_start: bool) -> Reply | None:
    """Archives a report, or returns a page."""
    try:
        reply = downloads.get(link.url, identity_of(link.url))
    except FetchError as error:
        if not downloads.client.has_connected:
            raise
        is_loss = (link.looks_like_document or is_start) and not isinstance(error, OutOfBounds)
        message = f"Not fetched, as {error}: {identity_of(link.url)}"
        downloads.findings.append(Finding("error" if is_loss else "warning", message))
        return None
    if reply is None:
        return None
    if is_document(reply):
        downloads.keep(reply, name_of(reply, link), identity_of(link.url))
        return None
    is_page = reply.content.lstrip(b"\xef\xbb\xbf \r\n\t").startswith(b"<")
    leads_on = is_page and any(found.looks_like_document for found in links_in(reply))
    if _PROMISES_FILE.search(urlsplit(link.url).path) and not leads_on:
        message = f"Not archived, as it is an error page and no report: {identity_of(link.url)}"
        downloads.findings.append(Finding("error", message, file_name=name_of(reply, link)))
        return None
    return reply if is_page else None
