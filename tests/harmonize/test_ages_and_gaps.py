from prisonpop_etl.observations import ELEVEN_BANDS, SEXES
from tests.support import harmonized, key, publication

FOUR_BANDS = [(18, 29), (30, 54), (55, 64), (65, None)]


def ages(month, bands, count):
    return {
        key(month, sex=sex, age_from=first, age_to=last): count(first)
        for sex in SEXES
        for first, last in bands
    }


def totals(*months_and_values):
    return {key(month): value for month, value in months_and_values}


def test_old_bands_are_split_by_the_nearest_profile_into_whole_numbers():
    near = ages("2016-02", ELEVEN_BANDS, lambda age: 10 if age == 18 else 20)
    far = ages("2019-02", ELEVEN_BANDS, lambda age: 90 if age == 18 else 10)
    figures, _ = harmonized(publication(ages("2015-01", FOUR_BANDS, lambda age: 100) | near | far))
    split = [figures[key("2015-01", sex="male", age_from=a, age_to=b)] for a, b in ELEVEN_BANDS]
    assert [figure.value for figure in split] == [33, 67, 20, 20, 20, 20, 20, 50, 50, 50, 50]
    assert {figure.provenance for figure in split} == {"estimated"}


def test_without_any_profile_old_bands_stay_whole_and_a_finding_says_so():
    figures, [finding] = harmonized(publication(ages("2015-01", FOUR_BANDS, lambda age: 100)))
    assert "estimated" not in {figure.provenance for figure in figures.values()}
    assert "no month has eleven bands" in finding.message


def test_three_missing_months_are_filled_but_not_four_nor_those_of_a_quarterly_series():
    figures, _ = harmonized(
        publication(totals(("2015-01", 100), ("2015-02", 100), ("2015-06", 140), ("2015-11", 150)))
    )
    assert [f.value for f in figures.values() if f.provenance == "imputed"] == [110, 120, 130]
    figures, _ = harmonized(
        publication(totals(("2015-03", 100), ("2015-06", 100), ("2015-09", 140)))
    )
    assert len(figures) == 3


def test_a_fill_meets_the_published_total_and_gives_way_to_a_real_report():
    around = ages("2015-09", ELEVEN_BANDS, lambda age: age) | ages(
        "2015-11", ELEVEN_BANDS, lambda age: age + 2
    )
    october = {key("2015-10", sex=sex): 531 for sex in SEXES}
    figures, _ = harmonized(publication(around | october))
    men = [figures[key("2015-10", sex="male", age_from=a, age_to=b)] for a, b in ELEVEN_BANDS]
    assert (sum(f.value for f in men), {f.provenance for f in men}) == (531, {"imputed"})
    figures, _ = harmonized(publication(around | ages("2015-10", ELEVEN_BANDS, lambda age: age)))
    assert "imputed" not in {figure.provenance for figure in figures.values()}


def test_an_offence_listed_on_one_side_only_is_unknown_in_the_gap():
    def charges(month, **counts):
        return {
            key(month, offence=name.lstrip("a"), measure="charges"): n for name, n in counts.items()
        }

    listed = charges("2015-09", a239=10, a229=4, other=6) | charges("2015-11", a239=20, other=12)
    figures, _ = harmonized(publication(listed))
    filled = {k: f.value for k, f in figures.items() if f.provenance == "imputed"}
    assert filled == charges("2015-10", a239=15, other=11)
