"""A person settles a doubt once, and the answer reaches just as far as it should."""

import json
from datetime import date

import pytest

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.review.agenda import table_id
from prisonpop_etl.review.cases import Case, Draft
from prisonpop_etl.review.effects import effect_of
from prisonpop_etl.storage.decisions import undo_answers
from tests.stages.files import report, totals, workbook, zipped

COINED = "Clase Zeta", "Clase Omega"
TAUGHT = {"Clase Zeta": "male", "Clase Omega": "female"}
ODD = "Población intramural zutana"


def causes(history):
    return [(question["cause"], question["file"]) for question in history.questions()]


@pytest.fixture
def coined(history):
    history.put("enero.xlsx", report("Enero de 2024", 16_000))
    history.put("febrero.xlsx", report("Corte al 29/02/2024", 16_050, sexes=COINED))
    history.put("more.zip", zipped({"marzo.xlsx": report("Marzo de 2024", 16_100, sexes=COINED)}))
    history.refresh()
    return history


def test_one_answer_reads_every_table_of_a_layout_and_shows_in_its_lineage(coined):
    [question] = coined.questions()
    assert (question["files"], question["unlocks"], question["labels"]) == (2, 2, sorted(COINED))
    coined.decide(labels=TAUGHT)
    assert coined.questions() == []
    coined.put("abril.xlsx", report("Abril de 2024", 16_150, sexes=COINED))
    assert list(coined.refresh().values()) == [102_000, 102_300, 102_600, 102_900]
    assert coined.questions() == []
    reasons = "SELECT DISTINCT month(month), reason, decision_ids FROM quality.lineage ORDER BY 1"
    assert coined.staging.query(reasons)[:2] == [(1, None, None), (2, "Asked INPEC", ["a1"])]


def test_a_preview_gives_the_effect_on_the_history_and_saves_nothing(coined):
    case = coined.case()
    [month] = effect_of(coined.staging.connection, case, case.trial(Draft(labels=TAUGHT))).months
    assert (month.persons_before, month.persons_after, month.added) == (None, 102_600, 21)
    assert not coined.folder.decisions.exists()


@pytest.mark.parametrize(("reach", "is_read"), [(None, False), ("everywhere", True)])
def test_labels_reach_another_title_only_if_asked_to(coined, reach, is_read):
    coined.decide(labels=TAUGHT, reach=reach)
    other = report("Abril de 2024", 16_150, sexes=COINED, title="Población intramural por sexo")
    assert ("2024-04" in coined.put("abril.xlsx", other).refresh()) == is_read


def test_an_undone_answer_is_kept_and_its_question_returns(coined):
    before = coined.questions()
    coined.decide(labels=TAUGHT)
    coined.refresh()
    undo_answers(coined.folder, before[0]["id"], "The other way round")
    assert list(coined.refresh()) == ["2024-01"]
    assert coined.questions() == before
    assert coined.staging.query("SELECT undo_reason FROM quality.decisions") == [
        ("The other way round",)
    ]


def test_an_answer_survives_a_reader_that_words_its_layout_otherwise(coined):
    coined.decide(labels=TAUGHT)
    record = json.loads(coined.folder.decisions.read_text())
    record["answers"][0]["layout"]["title"] += " antes"
    coined.folder.decisions.write_text(json.dumps(record))
    assert len(coined.refresh()) == 3


def test_an_answer_that_matches_nothing_is_reported(coined):
    coined.decide(labels=TAUGHT)
    coined.withdraw("febrero.xlsx")
    coined.refresh()
    assert "answer_unused" not in coined.codes
    coined.withdraw("more.zip")
    coined.refresh()
    assert "answer_unused" in coined.codes


@pytest.mark.parametrize("text", ["{", '{"format": 2}', '{"format": 1, "answers": [{"id": "a1"}]}'])
def test_a_damaged_or_newer_file_of_answers_stops_the_refresh_by_name(coined, text):
    coined.folder.decisions.write_text(text)
    with pytest.raises(UserError, match=r"decisions\.json"):
        coined.refresh()


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        ({}, "Give an answer"),
        ({"labels": {"Clase Beta": "male"}}, "not in the table"),
        ({"labels": {"Clase Zeta": "men"}}, "not a value"),
        ({"labels": {"Clase Zeta": "male female"}}, "one thing"),
        ({"labels": {"Clase Zeta": "999"}}, "no article 999"),
        ({"cells": {"Sheet!Z9": "1"}}, "not a cell"),
        ({"cells": {"Sheet!B4": "many"}}, "not a whole number"),
        ({"month": date(2999, 1, 1)}, "has not begun"),
        ({"labels": TAUGHT, "verdict": "reject"}, "rejected"),
    ],
)
def test_an_answer_that_cannot_hold_is_refused(coined, answer, cause):
    with pytest.raises(UserError, match=cause):
        coined.decide(**answer)
    assert not coined.folder.decisions.exists()


def test_a_layout_that_is_accepted_excuses_no_failed_sum_and_no_new_doubt(history):
    history.put("enero.xlsx", report("Enero de 2024", 16_000, title=ODD)).refresh()
    history.decide(verdict="accept")
    history.put("febrero.xlsx", report("Febrero de 2024", 16_050, title=ODD))
    history.put("marzo.xlsx", report("Marzo de 2024", 16_100, title=ODD, slip=9))
    history.put("abril.xlsx", report("Abril de 2024", 16_150, "Solo menganos", title=ODD))
    assert list(history.refresh()) == ["2024-01", "2024-02"]
    assert sorted(causes(history)) == [("sums", "marzo.xlsx"), ("whose", "abril.xlsx")]


def test_a_rejected_layout_stays_out_and_is_no_error(history):
    history.put("enero.xlsx", report("Enero de 2024", 16_000))
    history.put("a.xlsx", report("Febrero de 2024", 16_050, title=ODD)).refresh()
    history.decide(verdict="reject")
    history.put("b.xlsx", report("Marzo de 2024", 16_100, title=ODD))
    assert (list(history.refresh()), history.questions()) == (["2024-01"], [])
    assert {status for _, status in history.statuses} == {"read"}


def test_a_failed_sum_is_accepted_in_one_file_only_and_without_its_total(history):
    history.put("a.xlsx", report("Enero de 2024", 16_000, slip=9))
    history.put("b.xlsx", report("Febrero de 2024", 16_050, slip=9)).refresh()
    history.decide([file for _, file in causes(history)].index("a.xlsx"), verdict="accept")
    assert (history.refresh(), causes(history)) == ({"2024-01": 102_000}, [("sums", "b.xlsx")])


@pytest.mark.parametrize("location", ["sheet!b10", "B10 (Total | Hombres)"])
def test_a_mended_cell_is_never_passed_off_as_printed(history, location):
    history.put("a.xlsx", report("Enero de 2024", 16_000, slip=9)).refresh()
    assert history.decide(cells={location: "96.000"}).still_open == []
    history.refresh()
    history.questions()
    men = "WHERE sex = 'male' AND region IS NULL"
    lineage = f"SELECT value, provenance, printed_value, mended_from FROM quality.lineage {men}"
    assert history.staging.query(lineage) == [(96_000, "corrected", None, "96009")]


def test_a_month_stays_with_its_file(history):
    history.put("uno.xlsx", report("", 16_000)).refresh()
    with pytest.raises(UserError, match="no reading to accept"):
        history.decide(verdict="accept")
    history.decide(month=date(2024, 2, 1))
    assert history.put("otro.xlsx", report("", 16_050)).refresh() == {"2024-02": 102_000}
    assert causes(history) == [("month", "otro.xlsx")]


@pytest.mark.parametrize(
    ("answer", "month"),
    [({"month": date(2024, 5, 1)}, "2024-05"), ({"verdict": "accept"}, "2024-04")],
)
def test_a_name_against_a_title_is_settled_either_way(history, answer, month):
    history.put("mayo 2024.xlsx", report("Abril de 2024", 16_000)).refresh()
    history.decide(**answer)
    assert (list(history.refresh()), history.questions()) == ([month], [])


def test_an_unmapped_offence_is_given_its_article(history):
    rows = ["Delito", "Total"], ["Hurto", 500], ["Raponazo", 30], ["Otros", 200], ["Total", 730]
    history.put("a.xlsx", workbook(["Delitos intramural, marzo de 2024"], *rows)).refresh()
    assert causes(history) == [("offence", "a.xlsx")]
    history.decide(labels={"Raponazo": "239"})
    history.refresh()
    assert history.staging.query("SELECT value FROM raw.observations WHERE offence = '239'") == [
        (530,)
    ]


@pytest.mark.parametrize(("verdict", "april"), [("accept", 160_000), ("reject", None)])
def test_an_implausible_month_is_confirmed_or_left_out(history, verdict, april):
    history.put(
        "a.csv",
        totals(m01=100_000, m02=100_300, m03=100_500, m04=160_000, m05=101_000, m06=101_200),
    ).refresh()
    assert causes(history) == [("implausible", "a.csv")]
    history.decide(verdict=verdict)
    months = history.refresh()
    assert (months.get("2024-04"), len(months), history.questions()) == (april, 5 + bool(april), [])
    assert "implausible" not in history.codes


@pytest.mark.parametrize(("verdict", "total"), [("accept", 103_000), ("reject", 102_000)])
def test_of_two_sources_the_chosen_one_stands_until_a_third_comes(history, verdict, total):
    history.put("enero.xlsx", report("Enero de 2024", 16_000)).put(
        "a.csv", totals(m01=103_000)
    ).refresh()
    assert causes(history) == [("disagreement", "a.csv")]
    history.decide(verdict=verdict)
    assert (history.refresh(), history.questions()) == ({"2024-01": total}, [])
    assert history.put("b.csv", totals(m01=102_500)).refresh() == {"2024-01": total}
    assert causes(history) == [("disagreement", "b.csv")]


def test_a_table_that_nothing_was_asked_about_can_be_put_right_in_its_own_file(history):
    history.put("a.xlsx", report("Enero de 2024", 16_000)).put(
        "b.xlsx", report("Febrero de 2024", 16_050)
    ).refresh()
    assert history.questions() == []
    [(sha256,)] = history.staging.query("SELECT sha256 FROM raw.files WHERE name = 'b.xlsx'")
    Case(history.staging.connection, history.folder, table_id(sha256, 1)).decide(
        Draft("A draft", "reject")
    )
    assert list(history.refresh()) == ["2024-01"]


def test_questions_are_ranked_by_the_history_that_they_unlock(coined):
    coined.put("aaa.xlsx", report("Enero de 2024", 15_000, title=ODD)).put(
        "zzz.xlsx", report("", 16_000)
    )
    coined.refresh()
    ranked = [(question["cause"], question["unlocks"]) for question in coined.questions()]
    assert ranked == [("labels", 2), ("month", 1), ("whose", 0)]


def regions(period, word=""):
    rows = [[f"{region} {word}", 50_000, 1000, 51_000] for region in ("Central", "Norte")]
    return workbook(
        [f"Población intramural. {period}"], ["Regional", "Hombres", "Mujeres", "Total"], *rows
    )


@pytest.mark.parametrize("verdict", ["accept", "reject"])
def test_a_verdict_on_odd_rows_reaches_neither_sound_tables_nor_other_odd_ones(history, verdict):
    history.put("a.xlsx", regions("Enero de 2024")).put(
        "b.xlsx", regions("Marzo de 2024", "zutana")
    ).refresh()
    history.decide(verdict=verdict)
    history.put("c.xlsx", regions("Mayo de 2024", "mengana")).refresh()
    read = history.staging.query("SELECT DISTINCT month(month) FROM raw.observations ORDER BY 1")
    assert read == [(1,), (3,)][: 1 + (verdict == "accept")]
    assert ("whose", "c.xlsx") in causes(history)


def test_accepting_a_failed_sum_does_not_vouch_for_whose_figures_they_are(history):
    history.put("a.xlsx", report("Enero de 2024", 16_000, title=ODD, slip=9)).refresh()
    history.decide(verdict="accept")
    assert (history.refresh(), causes(history)) == ({}, [("whose", "a.xlsx")])


def test_leaving_one_offence_unmapped_does_not_hide_the_next(history):
    def charges(month, label):
        rows = ["Delito", "Total"], ["Hurto", 500], [label, 30], ["Otros", 200]
        return workbook([f"Delitos intramural, {month} de 2024"], *rows)

    history.put("a.xlsx", charges("marzo", "Zarandeo")).refresh()
    history.decide(verdict="accept")
    history.put("b.xlsx", charges("abril", "Birlibirloque")).refresh()
    assert [question["labels"] for question in history.questions()] == [["birlibirloque"]]
