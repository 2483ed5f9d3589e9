"""Which of a page's links lead to the statistics: each listing once, and no other library."""

from collections.abc import Iterator, Sequence

from prisonpop_etl.sources.web.liferay import (
    InLibrary,
    first_page_of,
    in_library,
    is_first_page_resized,
    is_of_a_library,
    site_page_of,
)
from prisonpop_etl.sources.web.links import Link, key_of, path_of
from prisonpop_etl.sources.web.topics import may_lead_to_reports, names_statistics


class Frontier:
    """Of one start page. Where that has no library of its own, its section is searched for one."""

    def __init__(self, start: str, seen: set[object]) -> None:
        self._start, self._seen = start, seen
        self._sections = [_section_of(start)]
        self._libraries: set[str] = set()
        self.is_confined = False
        self._arrangements: dict[object, object] = {}  # of each folder's listing

    def begin_at(self, url: str, links: Sequence[Link]) -> None:
        """`url` is where the start page turned out to be."""
        self._start = url
        if names_statistics(_section_of(url)):
            self._sections.append(_section_of(url))
        own = in_library(url)
        page = site_page_of(url)
        on_it = [(link, p) for link in links if (p := in_library(link.url)) and p.page == page]
        places = [p for link, p in on_it if not link.aside] or [p for _, p in on_it]
        self._libraries = {place.library for place in ([own] if own and own.instance else places)}
        self.is_confined = bool(self._libraries)
        if self.is_confined:  # its paging may name no instance
            self._libraries.add(page)

    def next_from(self, url: str, links: Sequence[Link]) -> Iterator[Link]:
        """The pages not yet seen. `links` are of no file."""
        here = in_library(url)
        self._seen.add(_key_of(url, here))
        if here and here.entry:
            return
        placed = [(link, place) for link in links if (place := self._in_ours(link, url))]
        paging = [(link, p) for link, p in placed if not p.entry and p.paging]
        entries = {place.entry for _, place in placed if place.entry}
        wanted = [
            *self._further_pages(here, paging, len(entries)),
            *(link for link, place in placed if (link, place) not in paging),
            *(link for link in links if self._is_on_the_way(link, url)),
        ]
        for link in wanted:
            if (key := _key_of(link.url, in_library(link.url))) not in self._seen:
                self._seen.add(key)
                yield link

    def has(self, link: Link) -> bool:
        place = in_library(link.url)
        return place is not None and place.library in self._libraries

    def _in_ours(self, link: Link, page: str) -> InLibrary | None:
        place = in_library(link.url)
        if place and not self.is_confined and not link.is_in_frame:
            is_here = place.page == site_page_of(page)
            self._libraries |= (
                {place.library} if is_here or self._is_in_section(place.page) else set()
            )
        return place if place and place.library in self._libraries else None

    def _further_pages(
        self, here: InLibrary | None, paging: list[tuple[Link, InLibrary]], entries: int
    ) -> Iterator[Link]:
        """At one page size: the first page's own if it is offered, or else the largest."""
        by_preference = sorted(
            paging, key=lambda pair: (pair[1].page_size not in (0, entries), -pair[1].page_size)
        )
        for link, place in by_preference:
            is_elsewhere = here and here.folder and place.folder not in (None, here.folder)
            if is_elsewhere or len(place.paging) > 1:  # each list is gone through on its own
                continue
            folder = place.library, place.folder, place.paging[0][0]
            if folder not in self._arrangements:
                self._arrangements[folder] = place.arrangement
                first = _key_of(url := first_page_of(link.url), in_library(url))
                if place.page_size > entries > 0:
                    self._seen.discard(first)  # what was read is only a part of it
                    yield link._replace(url=url)
                self._seen.add(first)
            if self._arrangements[folder] == place.arrangement:
                yield link

    def _is_on_the_way(self, link: Link, page: str) -> bool:
        if self.is_confined or is_of_a_library(link.url) or is_first_page_resized(link.url):
            return False
        path, here = path_of(link.url), path_of(page)
        if self._is_in_section(path) or path == here:
            return True
        # A page outside the section leads only to its own files, paging and folders.
        is_on_topic = names_statistics(link.text) or (
            may_lead_to_reports(link.text) and not link.is_in_frame
        )
        is_from_section = page == self._start or self._is_in_section(here)
        return is_on_topic and (is_from_section or is_under(path, here))

    def _is_in_section(self, path: str) -> bool:
        plain = site_page_of(path)
        return any(is_under(path, s) or is_under(plain, site_page_of(s)) for s in self._sections)


def is_under(path: str, folder: str) -> bool:
    return f"{path}/".startswith(f"{folder.rstrip('/')}/")


def _key_of(url: str, place: InLibrary | None) -> object:
    if not place:
        return key_of(url)
    if place.entry:
        return place.library, place.entry
    is_the_page_itself = not place.folder and not place.paging and not is_first_page_resized(url)
    return (place.page,) if is_the_page_itself else (place.library, place.folder, place.paging)


def _section_of(start: str) -> str:
    """The start page's folder. `/estadisticas` is a folder itself, and not the whole site."""
    path = path_of(start).partition("/-/")[0]
    folder, _, name = path.rpartition("/")
    return folder if site_page_of(folder) or "." in name else path
