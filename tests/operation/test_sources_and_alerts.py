"""What a refresh says: changes, unreachable sources, lateness, and the webhook."""

import socket
from datetime import date

import pytest

from prisonpop_etl.domain.freshness import overdue
from prisonpop_etl.storage import journal
from tests.operation.webhooks import listening_webhook
from tests.support import HEADER, monthly_csv


@pytest.mark.slow
@pytest.mark.usefixtures("_lean_refresh")
def test_the_webhook_hears_of_a_file_set_aside_once_and_of_every_failure(
    prisonpop, folder, webhook
):
    (folder.inbox / "good.csv").write_text(monthly_csv(4))
    (folder.inbox / "bad.xlsx").write_bytes(b"PK\x03\x04")
    for _ in "ab":
        assert prisonpop("refresh", "--warehouse", folder.root)[0] == 0
    folder.corrections.write_text("month,measure,value,reason\nsoon,persons,1,typo\n")
    assert prisonpop("refresh", "--warehouse", folder.root)[0] == 1
    assert [call["outcome"] for call in webhook] == ["published", "failed"]
    assert "bad.xlsx" in webhook[0]["text"]
    assert "overdue" in webhook[0]["text"]
    assert "corrections.csv, line 2" in prisonpop("status", "--warehouse", folder.root)[1]


@pytest.mark.slow
@pytest.mark.usefixtures("_lean_refresh")
def test_strict_status_and_the_webhook_hear_of_what_any_stage_sets_aside(
    prisonpop, folder, webhook
):
    where = "--warehouse", folder.root
    (folder.inbox / "good.csv").write_text(monthly_csv(4))
    assert prisonpop("refresh", "--strict", *where)[0] == 0
    (folder.inbox / "may.csv").write_text(HEADER + "2015-05,,,persons,700000\n")
    folder.scenarios.mkdir()
    (folder.scenarios / "odd.toml").write_text("name = ")
    for _ in "ab":  # the second finds nothing new
        assert prisonpop("refresh", "--strict", *where)[0] == 1
    _, call = webhook
    for said in (call["text"], prisonpop("status", *where)[1]):
        assert ("700,000 is too far" in said, "odd.toml" in said) == (True, True)


def test_a_webhook_that_was_down_hears_later(folder):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        folder.settings.write_text(f"webhook = 'http://127.0.0.1:{closed.getsockname()[1]}'")
        journal.record(folder, "published", problems=["error: a.csv"])
    with listening_webhook(folder) as calls:
        for _ in "ab":
            journal.record(folder, "current", problems=["error: a.csv"])
    assert [call["problems"] for call in calls] == [["error: a.csv"]]


def test_faulty_settings_are_a_failure_that_the_webhook_hears_of(prisonpop, folder, webhook):
    folder.settings.write_text(folder.settings.read_text() + "\nhorizont = 3")
    assert prisonpop("refresh", "--warehouse", folder.root)[0] == 1
    assert [(c["outcome"], "horizont" in c["text"]) for c in webhook] == [("failed", True)]


@pytest.mark.slow
@pytest.mark.usefixtures("_lean_refresh")
def test_a_refresh_says_what_changed(prisonpop, folder):
    refresh = "refresh", "--offline", "--warehouse", folder.root
    (folder.inbox / "a.csv").write_text(monthly_csv(8))
    prisonpop(*refresh)
    (folder.inbox / "b.csv").write_text(monthly_csv(9) + "2015-02,,unclassified,persons,40\n")
    messages = prisonpop(*refresh)[2]
    assert "New months: 2015-09." in messages
    assert "2015-02 unclassified from 0 to 40" in messages
    assert "The sarima projection for 2018-08 moved from" in messages


@pytest.mark.slow
@pytest.mark.usefixtures("_lean_refresh")
def test_with_no_network_it_builds_from_the_archive_or_says_how_to_go_on(prisonpop, folder):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        source = f"inpec=http://127.0.0.1:{closed.getsockname()[1]}/"
        status, _, messages = prisonpop("refresh", "--source", source, "--warehouse", folder.root)
        assert (status, "prisonpop demo" in messages) == (1, True)
        (folder.inbox / "a.csv").write_text(monthly_csv(4))
        status, _, messages = prisonpop("refresh", "--source", source, "--warehouse", folder.root)
    assert (status, "No source could be reached" in messages) == (0, True)


def test_a_month_is_overdue_only_after_its_days_of_grace():
    assert overdue(date(2024, 1, 1), date(2024, 4, 14), 45) is None
    assert "2024-02 is overdue" in overdue(date(2024, 1, 1), date(2024, 4, 15), 45)
