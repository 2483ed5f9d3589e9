"""Connections that drop, certificates that fail, and `prisonpop doctor`."""

import socket
import ssl

import httpx
import pytest
import trustme

from prisonpop_etl.sources.web.dane_site import WORKBOOKS
from tests.sources.liferay import liferay_site
from tests.sources.servers import START, closed_port, mock_portal, page, serve
from tests.sources.test_fetching import DANE


def test_a_first_connection_that_drops_is_tried_again(fetcher, monkeypatch):
    def flaky(*arguments, connect=socket.create_connection, **options):
        if next(drops, False):
            raise ConnectionResetError
        return connect(*arguments, **options)

    drops = iter([True, False, True])  # the probe's first, and the client's
    monkeypatch.setattr(socket, "create_connection", flaky)
    with serve(DANE) as dane:
        assert fetcher("dane", dane.url) == ("dane", 5, [], None, False)


@pytest.fixture
def authority(tmp_path, monkeypatch):
    (root := trustme.CA()).cert_pem.write_to_path(tmp_path / "root.pem")
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "root.pem"))
    return root


def secured(certificate, tmp_path, links=None):
    chain = certificate.cert_chain_pems[:links]
    (path := tmp_path / "server.pem").write_bytes(
        b"".join(part.bytes() for part in (certificate.private_key_pem, *chain))
    )
    (context := ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)).load_cert_chain(path)
    return serve(DANE, context)


def test_the_systems_certificates_are_used_and_not_pythons_own_list(
    fetcher, authority, tmp_path, monkeypatch
):
    seen, verifying = [], httpx.Client.__init__
    monkeypatch.setattr(
        httpx.Client,
        "__init__",
        lambda self, **o: (seen.append(o["verify"]), verifying(self, **o))[1],
    )
    with secured(authority.issue_cert("127.0.0.1"), tmp_path) as dane:
        assert fetcher("dane", dane.url).new_files == 5
    assert [(type(c).__module__.partition(".")[0], c.verify_mode) for c in seen] == [
        ("truststore", ssl.CERT_REQUIRED)
    ]


@pytest.mark.parametrize(
    ("issue", "advice"),
    [
        (lambda root: root.create_child_ca().issue_cert("127.0.0.1"), "incomplete chain"),
        (lambda _: trustme.CA().issue_cert("127.0.0.1"), "company proxy"),
        (lambda root: root.issue_cert("other.test"), "another name"),
    ],
)
def test_a_certificate_that_fails_is_explained_and_nothing_is_fetched(
    fetcher, authority, tmp_path, issue, advice
):
    with secured(issue(authority), tmp_path, links=1) as dane:
        result = fetcher("dane", dane.url)
    assert (advice in result.failure, dane.requests) == (True, [])


def doctor(prisonpop, folder, *arguments):
    status, output, _ = prisonpop("doctor", "--warehouse", folder.root, *arguments)
    return status, [line.split()[1] for line in output.splitlines() if not line.startswith("ok")]


def test_doctor_asks_each_source_a_little_and_names_those_that_fail(prisonpop, folder):
    with (
        liferay_site(years=1) as (site, _),
        mock_portal() as portal,
        serve(DANE) as dane,
        closed_port() as down,
    ):
        sources = {"inpec": site.url + START, "open-data": portal.url, "dane": dane.url}
        named = [f"--source={name}={url}" for name, url in sources.items()]
        assert doctor(prisonpop, folder, *named) == (0, [])
        assert [len(server.requests) for server in (site, portal, dane)] == [2, 2, 1]
        site.routes[START] = dane.routes[f"/{WORKBOOKS[0]}"] = page()
        named[1] = f"--source=open-data={down}"
        assert doctor(prisonpop, folder, *named) == (1, ["inpec:", "open-data:", "dane:"])
    assert not folder.archive.exists()


def test_doctor_names_a_faulty_file_and_a_damaged_warehouse(prisonpop, folder):
    folder.corrections.write_text("month,measure,value,reason\nsoon,persons,5,x\n")
    folder.database.write_bytes(b"not a database")
    assert doctor(prisonpop, folder, "--offline") == (1, ["Your", "Warehouse:"])
