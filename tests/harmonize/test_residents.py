from prisonpop_etl.harmonize.residents import Vintage, join_vintages


def test_the_newer_vintage_wins_and_the_older_is_linked_to_it_without_a_step():
    newer = Vintage("new", {(2018, "male", 20): 90, (2019, "male", 20): 95})
    older = Vintage("old", {(2017, "male", 20): 50, (2018, "male", 20): 100})
    counts, [finding] = join_vintages([newer, older])
    assert [(c.year, c.persons, c.linked_persons) for c in counts] == [
        (2017, 50, 45),
        (2018, 90, 90),
        (2019, 95, 95),
    ]
    assert "10.0%" in finding.message
