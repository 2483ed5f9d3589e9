from dataclasses import replace
from datetime import date

import pytest

from prisonpop_etl.domain.observations import ELEVEN_BANDS, SEXES
from tests.support import REGIONS, codes, harmonized, key, publication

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


@pytest.mark.parametrize(
    "bands",
    [
        [(18, 25), (26, 35), (36, 45), (46, 59), (60, 69), (70, None)],
        [(18, 24), (25, 69), (70, None)],  # whole bands, with no month to split them by
    ],
)
def test_odd_bands_give_their_total_and_no_part_of_a_table(bands):
    figures, findings = harmonized(publication(ages("2024-03", bands, lambda age: 100)))
    assert not any(k.band for k in figures)
    assert (figures[key("2024-03")].value, codes(findings)) == (200 * len(bands), ["ages_unusable"])


def test_one_published_region_does_not_stop_the_others_being_filled():
    months = "2015-08", "2015-09", "2015-11", "2015-12"
    regions = {key(m, region=r): 20_000 + int(m[-2:]) for m in months for r in REGIONS}
    october = {key("2015-10"): 120_000, key("2015-10", region="norte"): 20_500}
    figures, _ = harmonized(publication(regions | october))
    filled = sorted(figures[key("2015-10", region=region)][:2] for region in REGIONS)
    assert filled == [(19_900, "imputed")] * 5 + [(20_500, "reported")]


def test_a_count_of_women_alone_does_not_stop_the_total_being_filled():
    around = {
        key(m, sex=s): 900 + int(m[-2:]) if s == "male" else 100
        for m in ("2015-09", "2015-11")
        for s in SEXES
    }
    figures, _ = harmonized(publication(around | {key("2015-10", sex="female"): 104}))
    october = {k.sex: f[:2] for k, f in figures.items() if k.month.month == 10}
    assert october == {"female": (104, "reported"), None: (1010, "imputed")}


def test_a_mid_month_count_lends_its_shares_and_never_its_size():
    counted = publication(ages("2024-03", ELEVEN_BANDS, lambda age: age), as_of=date(2024, 3, 12))
    figures, findings = harmonized(counted)
    assert (figures, codes(findings)) == ({}, ["mid_month_count"])
    figures, [finding] = harmonized(replace(counted, kind="open_data"))
    assert (figures, finding.severity) == ({}, "info")  # or every scheduled refresh would alert

    figures, findings = harmonized(counted, publication(totals(("2024-03", 1000))))
    by_age = [figure for k, figure in figures.items() if k.band]
    assert (sum(f.value for f in by_age), {f.provenance for f in by_age}) == (1000, {"estimated"})
    assert codes(findings) == ["shares_borrowed"]


def test_an_establishment_is_not_imputed_into_a_region_that_is_whole_without_it():
    def listed(month, *codes):
        return {key(month, region="norte", establishment=c): 900 + int(month[-1]) for c in codes}

    around = listed("2015-01", "301", "302") | listed("2015-03", "301", "302")
    whole = listed("2015-02", "301") | {key("2015-02", region="norte"): 902}
    assert "imputed" not in {
        f.provenance for f in harmonized(publication(around | whole))[0].values()
    }
