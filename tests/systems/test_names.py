"""A printed name is one establishment across the months, or else a question."""

import pytest

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.review.name_cases import NameCase
from prisonpop_etl.storage.decisions import undo_answers
from tests.systems.ruritania import report

BREZAL, DEHESA, UNSURE = "sierra-penal-brezal", "sierra-penal-dehesa", "sierra-penal-rio-seco"
SMALL_AND_RENAMED = {"Penal Dehesa": ("Penal Río Seco", 55)}


def months_by_establishment(history):
    return dict(
        history.staging.query(
            "SELECT establishment, list(DISTINCT month(month) ORDER BY month(month)) "
            "FROM quality.figures WHERE establishment IS NOT NULL GROUP BY 1"
        )
    )


def link_of(history, name):
    history.questions()
    sql = (
        "SELECT establishment, link, evidence, link_id FROM core.establishment_names WHERE name = ?"
    )
    [link] = history.staging.query(sql, name)
    return link


def decide(history, name, same_as):
    case = NameCase(history.staging.connection, history.folder, link_of(history, name)[-1])
    return case.decide(same_as, "Asked the agency")


@pytest.fixture
def unsure(ruritania):
    ruritania.put("1.xlsx", report(1))
    for month in (2, 3):
        ruritania.put(f"{month}.xlsx", report(month, SMALL_AND_RENAMED))
    ruritania.refresh()
    return ruritania


@pytest.mark.parametrize(
    ("name", "places", "evidence"),
    [
        ("PENAL  BREZAL.", 700, "The same name"),
        ("Reclusorio de Brezal", 700, "the same words, but for its type or spelling"),
        ("Penal Bresal", 700, "similar words"),
        ("Penal General Sapt", 620, "the same 620 places; 666 people against 664"),
    ],
)
def test_a_change_of_spelling_type_or_name_keeps_the_establishment(
    ruritania, name, places, evidence
):
    ruritania.put("1.xlsx", report(1)).put("2.xlsx", report(2, {"Penal Brezal": (name, places)}))
    ruritania.refresh()
    months = months_by_establishment(ruritania)
    assert (len(months), months[BREZAL], ruritania.questions()) == (12, [1, 2], [])
    assert evidence in link_of(ruritania, " ".join(name.split()))[2]


def test_two_that_stand_in_one_list_are_never_joined(ruritania):
    namesakes = {"Penal Cardal": ("Penal Brezal", 340)}
    for month in (1, 2):
        ruritania.put(f"{month}.xlsx", report(month, namesakes))
    ruritania.refresh()
    sizes = ruritania.staging.query(
        "SELECT list(value ORDER BY month) FROM quality.figures "
        "WHERE establishment LIKE '%brezal%' AND measure = 'persons' AND sex IS NULL "
        "GROUP BY establishment ORDER BY 1"
    )
    assert sizes == [([370, 372],), ([664, 666],)]


def test_an_older_report_that_arrives_later_changes_no_identifier(ruritania):
    ruritania.put("2.xlsx", report(2)).refresh()
    ruritania.put("1.xlsx", report(1, {"Penal Brezal": ("Reclusorio Brezal", 620)})).refresh()
    assert months_by_establishment(ruritania)[BREZAL] == [1, 2]


def test_an_uncertain_name_is_kept_apart_and_asked_once_with_its_likely_match(unsure):
    months = months_by_establishment(unsure)
    assert (months[DEHESA], months[UNSURE]) == ([1], [2, 3])
    [question] = unsure.questions()
    assert question["cause"] == "establishment"
    case = NameCase(unsure.staging.connection, unsure.folder, question["id"])
    assert [row["establishment"] for row in case.candidates] == [DEHESA]


def test_one_answer_settles_all_its_months_and_can_be_undone(unsure):
    answer = decide(unsure, "Penal Río Seco", DEHESA)
    unsure.put("4.xlsx", report(4, SMALL_AND_RENAMED)).refresh()
    months = months_by_establishment(unsure)
    assert (months[DEHESA], UNSURE in months, unsure.questions()) == ([1, 2, 3, 4], False, [])
    assert link_of(unsure, "Penal Río Seco")[:2] == (DEHESA, "answered")
    undo_answers(unsure.folder, answer.id, "A mistake")
    unsure.refresh()
    assert months_by_establishment(unsure)[UNSURE] == [2, 3, 4]
    assert len(unsure.questions()) == 1


def test_a_name_may_be_said_to_be_new(unsure):
    decide(unsure, "Penal Río Seco", None)
    unsure.refresh()
    assert (months_by_establishment(unsure)[UNSURE], unsure.questions()) == ([2, 3], [])


def test_a_match_that_nobody_was_asked_about_can_be_put_right(ruritania):
    ruritania.put("1.xlsx", report(1))
    ruritania.put("2.xlsx", report(2, {"Penal Brezal": ("Penal Nuevo", 620)})).refresh()
    decide(ruritania, "Penal Nuevo", None)
    ruritania.refresh()
    months = months_by_establishment(ruritania)
    assert (months[BREZAL], months["sierra-penal-nuevo"]) == ([1], [2])


@pytest.mark.parametrize(
    ("other", "cause"), [(BREZAL, "stand in one list"), ("sierra-nowhere", "No establishment has")]
)
def test_an_answer_that_cannot_be_true_is_refused(unsure, other, cause):
    with pytest.raises(UserError, match=cause):
        decide(unsure, "Penal Río Seco", other)
    assert not unsure.folder.decisions.exists()
