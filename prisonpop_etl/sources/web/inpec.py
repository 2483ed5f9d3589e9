"""Crawls the statistics of INPEC's site for reports: the listings first, and then each document."""

import logging
import re
from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

from prisonpop_etl.domain.findings import Code
from prisonpop_etl.domain.texts import say, text_of
from prisonpop_etl.sources.web import liferay
from prisonpop_etl.sources.web.checkpoint import Checkpoint
from prisonpop_etl.sources.web.contents import is_document, is_page
from prisonpop_etl.sources.web.downloads import Downloads
from prisonpop_etl.sources.web.frontier import Frontier, is_under
from prisonpop_etl.sources.web.links import Link, identity_of, key_of, links_in, name_of, path_of
from prisonpop_etl.sources.web.replies import (
    ByteLimitReached,
    CutOff,
    FetchError,
    OutOfBounds,
    Reply,
    SourceStopped,
)
from prisonpop_etl.sources.web.site_frame import SiteFrame

log = logging.getLogger(__name__)
MOST_REQUESTS = 3000
DEEPEST = 60
LARGEST_PAGE = 10 * 2**20
_VISITS_BETWEEN_MESSAGES = 20


class _Visit(NamedTuple):
    link: Link
    depth: int
    frontier: Frontier


def fetch(addresses: Sequence[str], downloads: Downloads) -> None:
    try:
        _Crawl(addresses, downloads).run()
    except ByteLimitReached as error:
        what = say("The crawl of INPEC's site stopped, as {cause}.", cause=text_of(error))
        downloads.note(Code.FETCH_DOUBT, what)
    if not downloads.found:
        raise SourceStopped(
            say("no report was found from {url}. The site may have changed", url=addresses[0])
        )


def files_among(links: Sequence[Link]) -> list[Link]:
    """One link for each file that the page itself offers, to its latest version."""
    offered = [
        link
        for link in links
        if _is_file(link) and not link.is_in_frame and not liferay.is_preview(link.url)
    ]
    oldest_first = sorted(offered, key=lambda link: liferay.newness_of(link.url))
    best = {liferay.file_key_of(link.url): link for link in oldest_first}
    return [link for link in dict.fromkeys(offered) if link in best.values()]


def _is_file(link: Link) -> bool:
    return link.looks_like_document and not liferay.is_of_a_library(link.url)


class _Crawl:
    def __init__(self, starts: Sequence[str], downloads: Downloads) -> None:
        self._downloads, self._checkpoint = downloads, Checkpoint(downloads.cache / "unfinished")
        self._seen: set[object] = set(map(key_of, starts))
        self._pages = deque(_Visit(Link(url, ""), 0, Frontier(url, self._seen)) for url in starts)
        self._documents: deque[_Visit] = deque()  # their pages
        self._files: deque[_Visit] = deque()  # which go first, so that an interruption loses little
        self._frames: dict[Frontier, SiteFrame] = {}
        self._paths_by_content: dict[int, tuple[str, ...]] = {}
        self._visits, self._is_too_deep = 0, False

    def run(self) -> None:
        if count := len(self._checkpoint):
            log.info(say("  Going on from {count:,} documents that were reached.", count=count))
        self._work_through()
        for frontier in self._frames:
            self._take_start_pages_own(frontier)
        self._work_through()
        if self._next_queue():
            self._note_bound(say("{count:,} addresses", count=MOST_REQUESTS))
        else:
            self._checkpoint.clear()
        if self._is_too_deep:
            self._note_bound(say("{count} links deep", count=DEEPEST))

    def _note_bound(self, bound: str) -> None:
        what = say(
            "The crawl of INPEC's site stopped at {bound}. Reports may be missing.", bound=bound
        )
        self._downloads.note(Code.FETCH_DOUBT, what)

    def _next_queue(self) -> deque[_Visit]:
        return self._files or self._pages or self._documents

    def _work_through(self) -> None:
        while (queue := self._next_queue()) and self._visits < MOST_REQUESTS:
            visit = queue.popleft()
            page = identity_of(visit.link.url)
            if (files := self._checkpoint.files_on(page)) is not None:
                self._take_files(files, visit)
                continue
            reply = self._get(visit)
            if reply and not self._is_loop(reply):
                self._follow_links(reply, visit)
            self._visits += 1
            if self._visits % _VISITS_BETWEEN_MESSAGES == 0:
                self._show_progress()

    def _show_progress(self) -> None:
        found, waiting = self._downloads.found, len(self._documents) + len(self._files)
        if self._pages:
            log.info(
                say(
                    "  {pages:,} pages read, {count:,} documents listed",
                    pages=self._visits,
                    count=found + waiting,
                )
            )
        else:
            log.info(
                say(
                    "  {done:,} of {count:,} documents, {new:,} new",
                    done=found,
                    count=found + waiting,
                    new=self._downloads.new_files,
                )
            )

    def _get(self, visit: _Visit) -> Reply | None:
        """Archives a report, or returns a page."""
        link, downloads = visit.link, self._downloads
        identity, stamp = identity_of(liferay.without_options(link.url)), liferay.stamp_of(link.url)
        try:
            reply = downloads.get(link.url, identity, stamp)
        except FetchError as error:
            self._note_failure(link, error, is_start=visit.depth == 0)
            return None
        if reply is None:
            return None
        if is_document(reply):
            downloads.keep(reply, name_of(link, reply), identity, stamp)
            return None
        is_readable = is_page(reply.content) and len(reply.content) <= LARGEST_PAGE
        if _was_to_be_a_file(link, reply) and not (is_readable and self._leads_on(reply, visit)):
            what = say("Not archived, as it is an error page or no report: {url}", url=identity)
            downloads.note(Code.NOT_FETCHED, what, name_of(link, reply._replace(url=link.url)))
            return None
        if is_page(reply.content) and not is_readable:
            what = say(
                "Not searched, as it is a page of over {size} MB: {url}",
                size=LARGEST_PAGE >> 20,
                url=identity,
            )
            downloads.note(Code.FETCH_DOUBT, what)
        return reply if is_readable else None

    def _note_failure(self, link: Link, error: FetchError, is_start: bool) -> None:
        partial = error.reply if isinstance(error, CutOff) else None
        is_file = link.looks_like_document or partial is not None
        is_loss = is_start or (is_file and not isinstance(error, OutOfBounds))
        self._downloads.note(
            Code.NOT_FETCHED if is_loss else Code.FETCH_DOUBT,
            say("Not fetched, as {cause}: {url}", cause=text_of(error), url=identity_of(link.url)),
            name_of(link, partial) if is_file else None,
        )

    def _leads_on(self, page: Reply, visit: _Visit) -> bool:
        """A document's page offers a file of its own; an error page, only what others do."""
        frame = self._frames.get(visit.frontier)
        offered = (
            link
            for link in files_among(list(links_in(page)))
            if not (frame and frame.may_have(link))
        )
        return any(liferay.file_key_of(link.url) not in self._seen for link in offered)

    def _is_loop(self, page: Reply) -> bool:
        """The same page below itself. In a sibling folder its relative links mean other files."""
        path, content = path_of(page.url), hash(page.content)
        earlier = self._paths_by_content.get(content, ())
        self._paths_by_content[content] = (*earlier, path)
        return any(is_under(path, other) for other in earlier)

    def _follow_links(self, page: Reply, visit: _Visit) -> None:
        frontier = visit.frontier
        links = [link for link in links_in(page) if self._downloads.client.is_own(link.url)]
        files, pages = files_among(links), [link for link in links if not _is_file(link)]
        if visit.depth == 0:
            frontier.begin_at(page.url, links)
        for link in frontier.next_from(page.url, pages):
            place = liferay.in_library(link.url)
            self._is_too_deep |= visit.depth >= DEEPEST
            if visit.depth < DEEPEST:
                queue = self._documents if place and place.entry else self._pages
                queue.append(_Visit(link, visit.depth + 1, frontier))
        if visit.depth == 0:
            self._note_asides(links, frontier)
            unwanted = (link for link in pages if key_of(link.url) not in self._seen)
            menu = [link for link in unwanted if not liferay.is_of_a_library(link.url)]
            self._frames[frontier] = SiteFrame(page.url, files, menu)
            if not frontier.is_confined:  # otherwise the library's own pages will tell
                self._take_start_pages_own(frontier)
            return
        frame = self._frames[frontier]
        frame.compare(files)
        if (place := liferay.in_library(page.url)) and place.entry:
            self._take_files(self._documents_own(files, visit.link, frame), visit)
        else:
            self._take_files([link for link in files if not frame.may_have(link)], visit)

    def _note_asides(self, links: list[Link], frontier: Frontier) -> None:
        """Its title alone keeps such a part out, so the user is told."""
        offered = (link for link in links if link.looks_like_document)
        followed = {link.aside for link in links if frontier.has(link)}
        for title in sorted({link.aside for link in offered} - followed - {""}):
            what = say("Left out the documents under {title!r}, as no statistics.", title=title)
            self._downloads.note(Code.FETCH_DOUBT, what)

    def _documents_own(self, files: list[Link], page: Link, frame: SiteFrame) -> list[Link]:
        """It may also be linked by a name, which says nothing of its being the same file."""
        own = [link for link in files if not frame.may_have(link)]
        own = own or [link for link in files if name_of(link).startswith(page.text or "/")]
        own = [link for link in own if liferay.uuid_of(link.url)] or own
        if own:
            self._checkpoint.note(identity_of(page.url), own)
        elif all(map(frame.has, files)) and not page.is_named_as_no_report:
            what = say("Its page offers no file: {url}", url=identity_of(page.url))
            self._downloads.note(Code.FETCH_DOUBT, what, page.text or None)
        return own

    def _take_start_pages_own(self, frontier: Frontier) -> None:
        own = self._frames[frontier].start_pages_own(self._downloads.client)
        self._take_files(own, _Visit(Link("", ""), 0, frontier))

    def _take_files(self, files: list[Link], page: _Visit) -> None:
        for link in files:
            if (key := liferay.file_key_of(link.url)) not in self._seen:
                self._seen.add(key)
                self._files.append(_Visit(link, page.depth + 1, page.frontier))


def _was_to_be_a_file(link: Link, reply: Reply) -> bool:
    labels = [reply.headers.get(name, "") for name in ("content-type", "content-disposition")]
    return link.promises_file or bool(re.search("(?i)attachment|pdf|excel|csv", " ".join(labels)))
