"""The Socrata portal."""

import json
from datetime import UTC, datetime

import pytest

from prisonpop_etl.reading.files import read_file
from prisonpop_etl.sources.web.open_data import TOKEN_VARIABLE
from tests.sources.servers import (
    AGES,
    ESTABLISHMENTS,
    Response,
    about,
    age_rows,
    establishment_rows,
    mock_portal,
    paged,
    redirect,
    serve,
)

SMALL = {ESTABLISHMENTS: establishment_rows(2), AGES: age_rows()}
ROWS, ABOUT = f"/resource/{AGES}.json", f"/api/views/{AGES}.json"


def on(month, day):
    return about(datetime(2026, month, day, 15, tzinfo=UTC))


def age_files(fetcher):
    return [name for name, _ in fetcher.stored if name.startswith(AGES)]


def test_every_row_comes_once_although_the_portal_caps_its_pages(fetcher):
    with mock_portal() as portal:
        assert fetcher("open-data", portal.url) == ("open-data", 2, [], None, False)
        assert fetcher("open-data", portal.url) == ("open-data", 0, [], None, False)
    assert {name: json.loads(body) for name, body in fetcher.stored} == {
        "ux6v-gpit.json": establishment_rows(7333),
        "58aq-7nep_corte_2026-10-05.json": age_rows(),
    }
    assert fetcher.archive.sightings[0].modified_at == "2026-10-05T15:00:00+00:00"


def test_unchanged_figures_keep_their_month_and_new_ones_get_the_next(fetcher):
    with mock_portal(SMALL) as portal:
        fetcher("open-data", portal.url)
        portal.routes[ABOUT] = on(11, 5)
        assert [f.severity for f in fetcher("open-data", portal.url).findings] == ["info"]
        portal.routes |= {ABOUT: on(11, 28), ROWS: paged(age_rows(50))}
        fetcher("open-data", portal.url)
    assert age_files(fetcher) == ["58aq-7nep_2026-09.json", "58aq-7nep_2026-11.json"]


@pytest.mark.parametrize("header", ["X-SODA2-Truth-Last-Modified", "Last-Modified", None])
def test_without_metadata_the_month_comes_from_a_header_or_is_left_unknown(fetcher, header):
    with mock_portal(SMALL, updated=None) as portal:
        headers = {header: "Mon, 05 Jan 2026 15:00:00 GMT"} if header else {}
        portal.routes[ROWS] = paged(age_rows(), headers=headers)
        result = fetcher("open-data", portal.url)
    assert age_files(fetcher) == ["58aq-7nep_2025-12.json" if header else "58aq-7nep.json"]
    assert [finding.severity for finding in result.findings] == ["warning"]


@pytest.mark.parametrize(("days", "files"), [((1, 28), 1), ((1, 2, 3, 4), 0)])
def test_an_update_during_paging_is_tried_again_once(fetcher, days, files):
    with mock_portal(SMALL) as portal:
        portal.routes[ABOUT] = [on(10, day) for day in days]
        result = fetcher("open-data", portal.url)
    assert age_files(fetcher) == ["58aq-7nep_2026-10.json"] * files
    assert len(result.findings) == 1 - files


@pytest.mark.parametrize(
    "bad",
    [
        b'[{"ignores": "offset"}]',
        b"[]",
        b'{"error": true}',
        b"<html>Mantenimiento</html>",
        [b'[{"a": 1}]', Response(status=500)],
        [b'[{"a": 1}]', b'[{"a":'],
    ],
)
def test_a_dataset_is_archived_whole_or_not_at_all(fetcher, bad):
    with mock_portal(SMALL) as portal:
        portal.routes[ROWS] = bad
        result = fetcher("open-data", portal.url)
    assert [name for name, _ in fetcher.stored] == ["ux6v-gpit.json"]
    assert [(f.severity, f.file_name) for f in result.findings] == [("error", "58aq-7nep.json")]


def test_the_token_does_not_cross_a_redirect_even_to_a_configured_host(fetcher, monkeypatch):
    monkeypatch.setenv(TOKEN_VARIABLE, "s3cret")
    with mock_portal(SMALL) as portal, serve({"/moved": [b'[{"a": 1}]', b"[]"]}) as other:
        portal.routes[ROWS] = redirect(f"{other.url}/moved")
        fetcher("open-data", portal.url, other.url)
    assert {request.headers["X-App-Token"] for request in portal.requests} == {"s3cret"}
    assert {request.headers["X-App-Token"] for request in other.asked("/moved")} == {None}


@pytest.mark.parametrize("token", ["s3cret", "s3cret\nmore", "s3cretñ"])
def test_the_token_is_never_logged_or_stored(fetcher, monkeypatch, caplog, token):
    monkeypatch.setenv(TOKEN_VARIABLE, token)
    with mock_portal(SMALL) as portal, caplog.at_level("DEBUG"):
        result = fetcher("open-data", portal.url)
    on_disk = [path.read_bytes() for path in fetcher.root.rglob("*") if path.is_file()]
    assert result.new_files == 2
    assert "s3cret" not in f"{caplog.text}{result}{on_disk}"


def close_of_september(people):
    return [{"anno": "2026", "mes": "9", "poblacion": str(people)}]


@pytest.mark.parametrize(
    ("day", "other_dataset", "name", "warnings"),
    [
        (15, close_of_september(123), "2026-09", 0),  # its total is that close's
        (5, close_of_september(999), "corte_2026-10-05", 0),
        (15, SMALL[ESTABLISHMENTS], "corte_2026-10-15", 0),
        (5, SMALL[ESTABLISHMENTS], "2026-09", 1),
        (29, SMALL[ESTABLISHMENTS], "2026-10", 0),
    ],
)
def test_a_snapshot_of_mid_month_is_a_close_only_on_evidence(
    fetcher, day, other_dataset, name, warnings
):
    with mock_portal(SMALL | {ESTABLISHMENTS: other_dataset}) as portal:
        portal.routes[ABOUT] = on(10, day)
        result = fetcher("open-data", portal.url)
    assert (age_files(fetcher), len(result.findings)) == ([f"{AGES}_{name}.json"], warnings)


def test_a_dataset_that_changes_daily_is_read_as_of_its_day(fetcher):
    def rows(men):
        names = (f"CPMS {a}{b}" for a in "ABCDEFGHIJKL" for b in "ABCDEFGHIJ")
        return [
            {"establecimiento": n, "hombre_condenado_18_24": men, "mujer_condenado_18_24": "3"}
            for n in names
        ]

    with mock_portal(SMALL) as portal:
        for month, day, men in ((9, 29, "40"), (10, 3, "41")):
            portal.routes |= {ABOUT: on(month, day), ROWS: paged(rows(men))}
            fetcher("open-data", portal.url)
    days = [
        {(f"{o.key.month:%m}", o.is_mid_month) for o in read_file(body, name).observations}
        for name, body in fetcher.stored
        if name.startswith(AGES)
    ]
    assert days == [{("09", False)}, {("10", True)}]


STALE = Response(b'[{"old": 1}]', headers={"X-SODA2-Data-Out-Of-Date": "true"})


@pytest.mark.parametrize(
    ("replies", "is_archived"),
    [([Response(b"{}", 202)] * 6, True), ([STALE] * 2, True), ([STALE] * 3, False)],
)
def test_a_reply_that_is_not_ready_or_is_stale_is_asked_for_again(fetcher, replies, is_archived):
    with mock_portal(SMALL) as portal:
        portal.routes[ROWS] = [*replies, portal.routes[ROWS]]
        result = fetcher("open-data", portal.url)
    stored = [json.loads(body) for name, body in fetcher.stored if name.startswith(AGES)]
    assert stored == [age_rows()] * is_archived
    assert any("out of date" in finding.what for finding in result.findings) != is_archived


def test_a_token_that_is_refused_is_dropped_and_reported(fetcher, monkeypatch):
    def guarded(route):
        return lambda request: (
            Response(status=403) if request.headers["X-App-Token"] else route(request)
        )

    monkeypatch.setenv(TOKEN_VARIABLE, "expired")
    with mock_portal(SMALL, updated=datetime(2026, 10, 29, tzinfo=UTC)) as portal:
        portal.routes |= {path: guarded(r) for path, r in portal.routes.items() if callable(r)}
        result = fetcher("open-data", portal.url)
    assert (result.new_files, [TOKEN_VARIABLE in f.what for f in result.findings]) == (2, [True])
