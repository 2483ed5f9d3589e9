"""Tells a start page's own files from those that every page has, such as a policy in the footer."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress

from prisonpop_etl.sources.web.client import Client
from prisonpop_etl.sources.web.contents import is_page
from prisonpop_etl.sources.web.liferay import file_key_of
from prisonpop_etl.sources.web.links import Link, key_of, links_in, path_of
from prisonpop_etl.sources.web.replies import FetchError

_PAGES_COMPARED = 2


class SiteFrame:
    """For sites whose markup does not say what is a header or a footer."""

    def __init__(self, start: str, files: Sequence[Link], menu: Sequence[Link]) -> None:
        """`menu` has the start page's links to pages that are not about the statistics."""
        self._start, self._menu = (
            key_of(start),
            sorted(menu, key=lambda link: len(path_of(link.url))),
        )
        self._files = {file_key_of(link.url): link for link in files}
        self._elsewhere: Counter[object] = Counter()
        self._pages = 0

    def may_have(self, link: Link) -> bool:
        return file_key_of(link.url) in self._files

    def has(self, link: Link) -> bool:
        return (
            self._pages >= _PAGES_COMPARED
            and self._elsewhere[file_key_of(link.url)] > self._pages / 2
        )

    def compare(self, files: Sequence[Link]) -> None:
        """With those of one more page."""
        self._pages += 1
        self._elsewhere.update(self._files.keys() & {file_key_of(link.url) for link in files})

    def start_pages_own(self, client: Client) -> list[Link]:
        """If too few pages have been compared, one from the menu settles it."""
        for link in self._menu[:_PAGES_COMPARED] if self._files else ():
            with suppress(FetchError):
                reply = client.get(link.url) if self._pages < _PAGES_COMPARED else None
                if reply and is_page(reply.content) and key_of(reply.url) != self._start:
                    for _ in range(_PAGES_COMPARED):
                        self.compare(list(links_in(reply)))
        own = [link for link in self._files.values() if not (link.aside or self.has(link))]
        self._files = {key: link for key, link in self._files.items() if link not in own}
        return own
