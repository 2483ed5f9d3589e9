"""The first crawl of a large Liferay site, and the next."""

import pytest

from tests.sources.liferay import liferay_site
from tests.sources.servers import START, page, pdf, serve


def downloads(site):
    return [request for request in site.requests if request.path.startswith("/documents")]


@pytest.mark.parametrize(("is_semantic", "years"), [(True, 14), (False, 2)])
@pytest.mark.slow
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


def test_folders_and_files_that_are_paged_apart_are_all_reached(fetcher):
    base = f"{START}/-/document_library_display/ab12/view"

    def listing(request):
        folders, files = (int(request.query.get(f"_110_INSTANCE_ab12_cur{n}", 1)) for n in "12")
        pages = (
            f"{base}/1?_110_INSTANCE_ab12_cur{n}=2&_110_INSTANCE_ab12_delta{n}={n}0" for n in "12"
        )
        return page(f"{base}/{10 + folders}", f"/{files}.pdf", *pages)

    routes = {START: listing, f"{base}/1": listing} | {f"/{n}.pdf": pdf(str(n)) for n in (1, 2)}
    for n in (11, 12):
        routes |= {f"{base}/{n}": page(f"/{n}.pdf"), f"/{n}.pdf": pdf(str(n))}
    with serve(routes) as site:
        fetcher("inpec", site.url + START)
    assert sorted(name for name, _ in fetcher.stored) == ["1.pdf", "11.pdf", "12.pdf", "2.pdf"]


@pytest.mark.parametrize(
    ("text", "is_followed"),
    [("Boletines 2021", True), ("Boletines de prensa", False), ("Contratación 2021", False)],
)
def test_a_link_that_names_another_subject_is_not_followed(fetcher, text, is_followed):
    with serve({START: page(("/other", text)), "/other": page("/a.pdf"), "/a.pdf": pdf("a")}) as s:
        assert fetcher("inpec", s.url + START).new_files == is_followed


@pytest.mark.parametrize("link", ["/{}.pdf", START + "/-/document_library/{0}/view_file/1"])
def test_a_part_of_the_start_page_on_another_subject_is_left_out_and_named(fetcher, link):
    titles = {"ours": "Estadísticas", "theirs": "Formatos de contratación"}
    portlets = "".join(
        f'<section class="portlet"><h2 class="portlet-title-text">{title}</h2>'
        f'<a href="{link.format(name)}">{name}</a></section>'
        for name, title in titles.items()
    )
    routes = {link.format(name): page(f"/{name}.pdf") for name in titles}
    routes |= {f"/{name}.pdf": pdf(name) for name in titles}
    with serve(routes | {START: f"<html>{portlets}</html>".encode()}) as site:
        [finding] = fetcher("inpec", site.url + START).findings
    assert (fetcher.stored, titles["theirs"] in finding.what) == ([("ours.pdf", pdf("ours"))], True)
