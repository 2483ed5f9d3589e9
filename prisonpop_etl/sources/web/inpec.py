"""Crawls the statistics section of INPEC's site for reports."""

import logging
import re
from collections import deque
from collections.abc import Sequence

from prisonpop_etl.domain.findings import Code
from prisonpop_etl.sources.web.contents import is_document, is_page
from prisonpop_etl.sources.web.downloads import Downloads
from prisonpop_etl.sources.web.links import Link, identity_of, key_of, links_in, name_of, path_of
from prisonpop_etl.sources.web.replies import (
    ByteLimitReached,
    CutOff,
    FetchError,
    OutOfBounds,
    Reply,
    SourceStopped,
)

log = logging.getLogger(__name__)
MOST_REQUESTS = 3000
DEEPEST = 40
LARGEST_PAGE = 10 * 2**20
_STATISTICS = re.compile(r"(?i)estad.{1,6}stic|statistic|bolet|series?.hist")
_YEAR = re.compile(r"\b(?:19|20)\d\d\b")


def fetch(addresses: Sequence[str], downloads: Downloads) -> None:
    try:
        _Crawl(addresses, downloads).run()
    except ByteLimitReached as error:
        downloads.note(Code.FETCH_DOUBT, f"The crawl of INPEC's site stopped, as {error}.")
    if not downloads.found:
        raise SourceStopped(f"no report was found from {addresses[0]}. The site may have changed")


class _Crawl:
    def __init__(self, starts: Sequence[str], downloads: Downloads) -> None:
        self._downloads = downloads
        self._sections = tuple(map(_section_of, starts))
        self._queue = deque((Link(url, ""), 0) for url in starts)
        self._seen = set(map(key_of, starts))
        self._on_start_pages: set[tuple[str, str, str]] = set()
        self._paths_by_content: dict[int, tuple[str, ...]] = {}
        self._is_too_deep = False

    def run(self) -> None:
        visits = 0
        while self._queue and visits < MOST_REQUESTS:
            link, depth = self._queue.popleft()
            page = self._visit(link, is_start=depth == 0)
            if page and not self._is_loop(page):
                self._follow_links(page, depth)
            visits += 1
            if visits % 50 == 0:
                log.info("  %d addresses, %d reports", visits, self._downloads.found)
        for is_hit, bound in (
            (bool(self._queue), f"{MOST_REQUESTS:,} addresses"),
            (self._is_too_deep, f"{DEEPEST} links deep"),
        ):
            if is_hit:
                message = f"The crawl of INPEC's site stopped at {bound}. Reports may be missing."
                self._downloads.note(Code.FETCH_DOUBT, message)

    def _visit(self, link: Link, is_start: bool) -> Reply | None:
        """Archives a report, or returns a page."""
        identity = identity_of(link.url)
        try:
            reply = self._downloads.get(link.url, identity)
        except FetchError as error:
            self._note_failure(link, error, is_start)
            return None
        if reply is None:
            return None
        if is_document(reply):
            self._downloads.keep(reply, name_of(link, reply), identity)
            return None
        is_readable = is_page(reply.content) and len(reply.content) <= LARGEST_PAGE
        if _was_to_be_a_file(link, reply) and not (is_readable and self._leads_on(reply)):
            message = f"Not archived, as it is an error page or no report: {identity}"
            self._downloads.note(
                Code.NOT_FETCHED, message, name_of(link, reply._replace(url=link.url))
            )
            return None
        if is_page(reply.content) and not is_readable:
            message = f"Not searched, as it is a page of over {LARGEST_PAGE >> 20} MB: {identity}"
            self._downloads.note(Code.FETCH_DOUBT, message)
        return reply if is_readable else None

    def _note_failure(self, link: Link, error: FetchError, is_start: bool) -> None:
        partial = error.reply if isinstance(error, CutOff) else None
        is_file = link.looks_like_document or partial is not None
        is_loss = is_start or (is_file and not isinstance(error, OutOfBounds))
        self._downloads.note(
            Code.NOT_FETCHED if is_loss else Code.FETCH_DOUBT,
            f"Not fetched, as {error}: {identity_of(link.url)}",
            name_of(link, partial) if is_file else None,
        )

    def _leads_on(self, page: Reply) -> bool:
        """A document's page offers a file of its own; an error page, only the site's menus."""
        offered = {key_of(link.url) for link in links_in(page) if link.looks_like_document}
        return bool(offered - self._on_start_pages - {key_of(page.url)})

    def _is_loop(self, page: Reply) -> bool:
        """The same page below itself. In a sibling folder its relative links mean other files."""
        path, content = path_of(page.url), hash(page.content)
        earlier = self._paths_by_content.get(content, ())
        self._paths_by_content[content] = (*earlier, path)
        return any(_is_under(path, other) for other in earlier)

    def _follow_links(self, page: Reply, depth: int) -> None:
        here, links = path_of(page.url), list(links_in(page))
        self._seen.add(key_of(page.url))
        if depth == 0:
            self._on_start_pages.update(key_of(link.url) for link in links)
            if _STATISTICS.search(_section_of(page.url)):  # a redirect shows where it has moved
                self._sections += (_section_of(page.url),)
        is_in_section = depth == 0 or self._is_in_section(here)
        for link in links:
            key = key_of(link.url)
            if key in self._seen or not self._is_wanted(link, here, is_in_section):
                continue
            if depth >= DEEPEST:
                self._is_too_deep = True
            else:
                self._seen.add(key)
                self._queue.append((link, depth + 1))

    def _is_wanted(self, link: Link, here: str, is_in_section: bool) -> bool:
        if not self._downloads.client.is_own(link.url):
            return False
        path = path_of(link.url)
        if link.looks_like_document or self._is_in_section(path) or path == here:
            return True
        # A page outside the section leads only to its own files, paging and folders.
        is_on_topic = bool(_STATISTICS.search(link.text) or _YEAR.search(link.text))
        return is_on_topic and (is_in_section or _is_under(path, here))

    def _is_in_section(self, path: str) -> bool:
        return any(_is_under(path, section) for section in self._sections)


def _section_of(start: str) -> str:
    """The start page's folder. `/estadisticas` is a folder itself, and not the whole site."""
    path = path_of(start)
    folder, _, name = path.rpartition("/")
    return folder if folder or "." in name else path


def _is_under(path: str, folder: str) -> bool:
    return f"{path}/".startswith(f"{folder.rstrip('/')}/")


def _was_to_be_a_file(link: Link, reply: Reply) -> bool:
    labels = [reply.headers.get(name, "") for name in ("content-type", "content-disposition")]
    return link.promises_file or bool(re.search("(?i)attachment|pdf|excel|csv", " ".join(labels)))
