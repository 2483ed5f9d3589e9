"""The crawl of INPEC's site."""

import pytest

from prisonpop_etl.sources.web import client, inpec
from tests.sources.servers import (
    START,
    Response,
    document_path,
    mock_site,
    page,
    pdf,
    redirect,
    serve,
    tagged,
)

REPORTS = {
    f"{year}/Mes {n} {year}.pdf": pdf(f"{n} {year}") for year in (2019, 2020) for n in range(5)
}
FIRST = "2019/Mes 0 2019.pdf"
TABLE = b"<html><table><tr><td>Hombres</td><td>1.200</td><td><b>30</b></td></tr></table></html>"


def sent_as(name, body):
    return Response(body, headers={"Content-Disposition": f"attachment; {name}"})


def crawl(fetcher, routes, *links):
    with serve({START: page(*(links or routes))} | routes) as site:
        return fetcher("inpec", site.url + START), site


@pytest.mark.parametrize("start", [START, ""])
def test_folders_paging_and_document_pages_lead_to_every_report(fetcher, start):
    with mock_site(REPORTS) as site:
        del site.routes["/noticias"]
        result = fetcher("inpec", site.url + start)
    assert (result.failure, result.new_files, result.unreachable) == (None, 10, False)
    assert dict(fetcher.stored) == {name[5:]: body for name, body in REPORTS.items()}
    assert (len(site.asked(START)), len(site.asked("/noticias"))) == (1, 0 if start else 1)
    assert not any("?" in seen.url for seen in fetcher.archive.sightings)
    assert all(r.headers["User-Agent"].startswith("prisonpop-etl") for r in site.requests)
    assert fetcher.waits == []


def test_a_file_is_sent_again_only_if_it_was_replaced_or_its_copy_is_damaged(fetcher):
    path = document_path(FIRST)
    with mock_site({FIRST: pdf("first")}) as site:
        fetcher("inpec", site.url + START)
        assert fetcher("inpec", site.url + START) == ("inpec", 0, [], None, False)
        fetcher.archive.path_of(fetcher.archive.sightings[0].sha256).write_bytes(b"rot")
        fetcher("inpec", site.url + START)
        next(fetcher.cache.iterdir()).write_bytes(b"[1")
        fetcher("inpec", site.url + START)
        site.routes[path] = tagged(pdf("revised"))
        assert fetcher("inpec", site.url + START).new_files == 1
    conditional = ["If-None-Match" in request.headers for request in site.asked(path)]
    assert conditional == [False, True, False, False, True]
    assert [body for _, body in fetcher.stored] == [pdf("first"), pdf("revised")]


def test_throttling_and_server_errors_are_waited_out(fetcher):
    throttled = [Response(status=429, headers={"Retry-After": wait}) for wait in ("7", "86400")]
    result, _ = crawl(fetcher, {"/a.pdf": [*throttled, Response(status=500), pdf("a")]})
    assert (result.new_files, result.findings) == (1, [])
    assert fetcher.waits[:2] == [7, client.LONGEST_WAIT]


@pytest.mark.parametrize(
    "bad",
    [
        Response(pdf("short"), headers={"Content-Length": 999}),
        Response(b"ff\r\n%PDF-", headers={"Content-Length": None, "Transfer-Encoding": "chunked"}),
        Response(b"%PDF-1.4 no end", headers={"Content-Length": None}),
        Response(b"PK\x03\x04 no end", headers={"Content-Length": None}),
        Response(b"not gzip", headers={"Content-Encoding": "gzip"}),
        Response(pdf("error"), 500),
        Response(status=304),
        Response(b""),
        Response(page("/good.pdf"), headers={"Content-Type": "application/pdf"}),
        Response(b"\xef\xbb\xbf<html>\n1,2\n3,4\n</html>", headers={"Content-Type": "text/csv"}),
        Response(b"Error\nTry\nlater\n", headers={"Content-Type": "text/csv"}),
        sent_as("", b'{"error": true, "codes": [1]}'),
        sent_as("", b"<html><table><tr><td>Error</td><td>500</td></tr></table>"),
        redirect("/documents/d/guest/enero"),
        redirect(START),
    ],
)
def test_a_cut_off_body_or_error_page_is_named_and_never_archived(fetcher, bad):
    result, site = crawl(fetcher, {"/good.pdf": pdf("good"), "/documents/d/guest/enero": bad})
    assert fetcher.stored == [("good.pdf", pdf("good"))]
    assert [(f.severity, f.file_name) for f in result.findings] == [("error", "enero")]
    assert len(site.requests) < 20


@pytest.mark.parametrize(
    ("link", "response", "name"),
    [
        ("/documents/Estad%EDsticas%20A%D1O.pdf", pdf("a"), "Estadísticas AÑO.pdf"),
        ("/documents/1/2/0a1b2c3d-0a1b-0a1b-0a1b-0a1b2c3d4e5f", pdf("a"), "Texto"),
        ("/estadisticas/descargar", b"\xd0\xcf\x11\xe0 old workbook", "Texto"),
        ("/estadisticas/serie", b"PK\x03\x04 PK\x05\x06", "serie"),
        ("/serie.csv", b"mes;total\n1;200", "serie.csv"),
        ("/download", sent_as('filename="año.xls"', TABLE), "año.xls"),
        ("/download", sent_as('filename="../a.json"', b'[{"a": 1}]'), ".. a.json"),
        ("/download", sent_as("filename*=UTF-8''a%C3%B1o; filename=ano", pdf("a")), "año"),
    ],
)
def test_a_report_is_told_by_its_bytes_and_named(fetcher, link, response, name):
    result, _ = crawl(fetcher, {link: response}, (link, "Texto"))
    assert ([name for name, _ in fetcher.stored], result.findings) == ([name], [])


def test_versions_are_distinct_addresses_and_stamps_are_not(fetcher):
    routes = {"/a.pdf": lambda request: pdf(request.query["version"])}
    _, site = crawl(fetcher, routes, *(f"/a.pdf?version={v}&t={t}" for v in "12" for t in "34"))
    assert len(site.asked("/a.pdf")) == len(fetcher.stored) == 2


def test_a_redirect_keeps_latin_1_bytes(fetcher):
    routes = {"/a.pdf": redirect("/Estadística.pdf"), "/Estad%EDstica.pdf": pdf("a")}
    assert crawl(fetcher, routes, "/a.pdf")[0].new_files == 1


def test_another_host_gets_no_request(fetcher):
    with serve({"/a.pdf": pdf("a")}) as other:
        routes = {"/a.pdf": redirect(f"{other.url}/a.pdf"), "/robots.txt": redirect(other.url)}
        result, _ = crawl(fetcher, routes, "/a.pdf", f"{other.url}/a.pdf", "http://[", "mailto:a")
    assert other.requests == []
    assert "not a configured host" in result.findings[0].message
    assert "no report was found" in result.failure


def test_pages_outside_the_section_are_followed_only_when_on_topic(fetcher):
    routes = {
        "/archivo": page("/a.pdf", ("/archivo/2019", "2019"), ("/prensa", "Prensa 2020")),
        "/archivo/2019": page("/b.pdf"),
        "/a.pdf": pdf("a"),
        "/b.pdf": pdf("b"),
    }
    result, site = crawl(fetcher, routes, ("/archivo", "Informes de 2020"), "/estadisticas-no")
    assert (result.new_files, site.asked("/prensa"), site.asked("/estadisticas-no")) == (2, [], [])


def test_folders_with_the_same_markup_each_give_their_file_and_a_relative_loop_ends(fetcher):
    routes = {f"/estadisticas/{path}": page("a.pdf", "x/") for path in ("1/", "2/", "1/x/", "2/x/")}
    routes |= {f"/estadisticas/{n}/a.pdf": pdf(n) for n in "12"}
    result, _ = crawl(fetcher, routes, "1/", "2/")
    assert (result.new_files, result.findings) == (2, [])


def test_robots_txt_is_obeyed_through_redirects_with_a_bounded_delay(fetcher):
    routes = {
        "/robots.txt": b"User-agent: *\nCrawl-delay: 9999\nDisallow: /documents/private",
        "/a.pdf": redirect("/documents/private"),
    }
    _, site = crawl(fetcher, routes, "/a.pdf", "/documents/private")
    assert site.asked("/documents/private") == []
    assert fetcher.waits == [client.LONGEST_CRAWL_DELAY] * 2


def test_a_failing_robots_txt_allows_nothing(fetcher):
    result, site = crawl(fetcher, {"/robots.txt": Response(status=503)})
    assert {request.path for request in site.requests} == {"/robots.txt"}
    assert (bool(result.failure), result.unreachable) == (True, False)


@pytest.mark.parametrize(
    ("module", "bound", "value", "words"),
    [
        (inpec, "MOST_REQUESTS", 5, "5 addresses"),
        (inpec, "DEEPEST", 3, "3 links deep"),
        (inpec, "LARGEST_PAGE", 200, "page of over"),
        (client, "MOST_BYTES", 900, "sent its limit"),
        (client, "LARGEST_FILE", 200, "larger than"),
    ],
)
def test_an_endless_site_meets_a_bound_and_says_so(
    fetcher, monkeypatch, module, bound, value, words
):
    monkeypatch.setattr(module, bound, value)
    endless = {START: lambda r: page("/a.pdf", f"?n={r.query.get('n', '')}{'1' * 30}")}
    result, _ = crawl(fetcher, endless | {"/a.pdf": pdf("a")})
    assert (result.failure, result.new_files) == (None, 1)
    assert [words in finding.message for finding in result.findings] == [True]


def test_a_site_that_goes_down_is_given_up(fetcher):
    routes = {"/a.pdf": pdf("a")} | {f"/{n}.pdf": Response(status=503) for n in range(50)}
    result, _ = crawl(fetcher, routes)
    assert (result.new_files, len(result.findings)) == (1, client.MOST_FAILURES_IN_A_ROW)
    assert "in a row" in result.failure


def test_in_robots_txt_the_longest_match_wins_and_wildcards_count(fetcher):
    rules = b"User-agent: *\nDisallow: /documents/\nAllow: /documents/open/\nDisallow: /*.xls$"
    files = ["/documents/open/a.pdf", "/documents/b.pdf", "/c.xls"]
    _, site = crawl(fetcher, {"/robots.txt": rules} | {path: pdf(path) for path in files}, *files)
    assert [path for path in files if site.asked(path)] == files[:1]
