"""What the desk refuses."""

import asyncio
import string

import httpx
import pytest

from prisonpop_etl.desk.language import LANGUAGES, catalogue
from prisonpop_etl.desk.uploads import TooLarge, body_within, store_upload
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.stages.collecting import collect
from prisonpop_etl.storage.folder import WarehouseFolder
from tests.desk.serving import desk_on, token_of


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    folder = WarehouseFolder(tmp_path_factory.mktemp("desk"))
    with desk_on(folder) as address, httpx.Client(base_url=address, trust_env=False) as client:
        yield client, token_of(client), folder


@pytest.mark.parametrize(
    ("method", "headers"),
    [
        ("GET", {"Host": "evil.example"}),
        ("GET", {"Origin": "http://evil.example"}),
        ("POST", {"Origin": "null"}),
        ("POST", {"X-Desk-Token": ""}),
        ("POST", {"X-Desk-Token": "guess"}),
    ],
)
def test_a_foreign_host_or_origin_and_a_write_without_the_token_are_refused(desk, method, headers):
    client, token, folder = desk
    address = "/inbox?name=refused.csv" if method == "POST" else "/"
    assert client.request(method, address, headers=token | headers).status_code == 403
    assert not (folder.inbox / "refused.csv").exists()


@pytest.mark.parametrize("name", ["../../a.csv", "/etc/b.csv", "C:\\x\\..\\c.csv", "nul.csv"])
def test_an_upload_lands_in_the_inbox_whatever_its_name(desk, name):
    client, token, folder = desk
    reply = client.post("/inbox", params={"name": name}, content=name, headers=token)
    assert [path.read_text() for path in folder.inbox.rglob(reply.json()["name"])] == [name]


def test_it_serves_no_other_file(desk):
    client, _, _ = desk
    for address in "/static/%2e%2e/app.py", "/files/..%2fevents.csv/pages/1":
        assert client.get(address).status_code == 404


def test_an_upload_stops_at_its_limit():
    async def endless():
        while True:
            yield bytes(1000)

    with pytest.raises(TooLarge):
        asyncio.run(body_within(endless(), 5000))


def test_an_upload_replaces_a_namesake_only_once_that_is_archived(folder):
    first = store_upload(folder, "a.csv", b"1")
    assert store_upload(folder, "a.csv", b"2") != first
    collect(folder, [])
    assert store_upload(folder, "a.csv", b"3") == first


def test_every_text_is_in_both_languages_with_the_same_fields():
    for key, texts in catalogue().items():
        fields = [
            {name for _, name, _, _ in string.Formatter().parse(texts[c])} - {None}
            for c in LANGUAGES
        ]
        assert (tuple(texts), fields[0]) == (LANGUAGES, fields[1]), key
    assert {
        f"{kind}_{cause}" for kind in ("ask", "explain") for cause in Cause
    } <= catalogue().keys()
