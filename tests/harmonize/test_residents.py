from prisonpop_etl.domain.observations import SEXES
from prisonpop_etl.harmonize.residents import Vintage, join_vintages


def vintage(name, years):
    return Vintage(
        name, {(y, sex, age): n for y, n in years.items() for sex in SEXES for age in range(71)}
    )


def test_the_newer_vintage_wins_and_the_older_is_linked_to_it_without_a_step():
    newer, older = vintage("new", {2018: 90, 2019: 95}), vintage("old", {2017: 50, 2018: 100})
    counts, [finding] = join_vintages([newer, older])
    oldest_men = [c for c in counts if c.sex == "male" and c.band.last is None]
    assert [(c.year, c.persons, c.linked_persons) for c in oldest_men] == [
        (2017, 50, 45),
        (2018, 90, 90),
        (2019, 95, 95),
    ]
    assert "10.0%" in finding.message


def test_a_year_of_zeros_gives_way_to_an_older_vintage():
    counts, findings = join_vintages([vintage("new", {2018: 0}), vintage("old", {2018: 100})])
    assert {count.vintage for count in counts} == {1}
    assert [finding.severity for finding in findings] == ["error"]
