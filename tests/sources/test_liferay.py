"""The first crawl of a large Liferay site, and the next."""

import pytest

from tests.sources.liferay import liferay_site
from tests.sources.servers import START


def downloads(site):
    return [request for request in site.requests if request.path.startswith("/documents")]


@pytest.mark.parametrize(("is_semantic", "years"), [(True, 14), (False, 2)])
def test_its_reports_and_nothing_else_are_archived_and_then_only_what_changed(
    fetcher, is_semantic, years
):
    with liferay_site(is_semantic, years) as (site, library):
        assert fetcher("inpec", site.url + START) == ("inpec", 24 * years, [], None, False)
        assert dict(fetcher.stored) == {name: library.content_of(name) for name in library.stamps}
        listings = len(site.requests) - 2 * 24 * years
        assert (len(downloads(site)), listings) == (24 * years, 2 * years + 3)  # with robots.txt
        site.requests.clear()
        library.stamps["Informe 2012 23.pdf"] += 1
        assert fetcher("inpec", site.url + START).new_files == 1
        assert len(downloads(site)) == 1


@pytest.mark.parametrize("is_semantic", [True, False])
def test_a_file_in_the_footer_does_not_pass_for_a_report(fetcher, is_semantic):
    with liferay_site(is_semantic, years=1) as (site, _):
        site.routes[START] = site.routes["/"]
        for path in [path for path in site.routes if "/-/" in path or "actas" in path]:
            del site.routes[path]
        result = fetcher("inpec", site.url + START)
    assert ("no report was found" in result.failure, fetcher.stored) == (True, [])


def test_an_interrupted_crawl_shows_its_counts_and_goes_on_where_it_was(fetcher, monkeypatch):
    from prisonpop_etl.sources.web.downloads import Downloads

    def interrupted(self, *arguments, keep=Downloads.keep):
        if self.found == 30:
            raise KeyboardInterrupt
        keep(self, *arguments)

    monkeypatch.setattr("logging.Logger.info", lambda _, text, *a: lines.append(text))
    lines = []
    with liferay_site(years=2) as (site, _):
        with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
            patch.setattr(Downloads, "keep", interrupted)
            fetcher("inpec", site.url + START)
        site.requests.clear()
        assert fetcher("inpec", site.url + START).new_files == 18
    assert sum("view_file" in request.path for request in site.requests) == 17
    assert any(" of 48 documents" in line for line in lines if isinstance(line, str))
