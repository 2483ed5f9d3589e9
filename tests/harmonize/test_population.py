import pytest

from prisonpop_etl.observations import REGIONS
from tests.support import harmonized, key, publication

MONTH = "2020-06"


def counts(month=MONTH, **cells):
    """`male_pretrial=3` and the like, as figures."""
    figures = {}
    for name, value in cells.items():
        words = name.split("_")
        sex = words[0] if words[0] in ("male", "female") else None
        status = words[-1] if words[-1] not in ("male", "female", "total") else None
        figures[key(month, sex=sex, legal_status=status)] = value
    return figures


def values(figures):
    return {k: figure.value for k, figure in figures.items()}


def establishments(month, without=()):
    return {
        key(month, region=region, establishment=f"{index + 1}0{number}"): 1000
        for index, region in enumerate(REGIONS)
        for number in (1, 2)
        if f"{index + 1}0{number}" not in without
    }


def test_what_follows_exactly_is_derived_and_traced():
    figures, findings = harmonized(publication(counts(male=90, female=10)))
    assert figures[key(MONTH)] == (100, "derived", {0, 1})
    assert figures[key(MONTH, sex="male")].provenance == "reported"
    assert findings == []


def test_sentenced_does_not_follow_from_pretrial_while_the_third_status_is_unknown():
    figures, _ = harmonized(publication(counts(total=100, pretrial=30)))
    assert values(figures) == counts(total=100, pretrial=30)


def test_an_impossible_split_is_set_aside_with_its_parts_and_the_total_stays():
    claimed = counts(total=100, male=60, female=40, pretrial=64, sentenced=107, male_pretrial=54)
    figures, [finding] = harmonized(publication(claimed))
    assert values(figures) == counts(total=100, male=60, female=40)
    assert finding.severity == "error"
    assert "171 against a total count of 100" in finding.message


def test_a_split_that_falls_well_short_is_set_aside_and_a_small_rest_is_unclassified():
    figures, _ = harmonized(publication(counts(total=1000, pretrial=300, sentenced=600)))
    assert values(figures) == counts(total=1000)
    figures, [finding] = harmonized(publication(counts(total=1000, pretrial=300, sentenced=696)))
    assert figures[key(MONTH, legal_status="unclassified")].value == 4
    assert finding.severity == "warning"


def test_two_splits_that_agree_outvote_a_mistyped_total():
    claimed = counts(total=1000, male=90, female=10, pretrial=30, sentenced=70)
    figures, [finding] = harmonized(publication(claimed))
    assert figures[key(MONTH)][:2] == (100, "derived")
    assert "total 1,000" in finding.message


def test_precedence_is_own_report_then_series_then_open_data_then_observations():
    ranked = [
        publication(counts(total=1), "report", "report"),
        publication(counts(total=2) | counts("2020-07", total=2), "series", "report"),
        publication(counts(total=3), "portal", "open_data"),
        publication(counts(total=4), "newer csv"),
    ]
    for best in range(4):
        older = publication(counts(total=5), "older csv")
        figures, findings = harmonized(*reversed(ranked[best:]), older)
        assert figures[key(MONTH)].value == best + 1
        assert len(findings) == 4 - best


def test_a_correction_replaces_and_an_empty_one_withdraws():
    claimed = publication(counts(male=900, female=10, pretrial=7))
    corrections = counts(male=90, pretrial=None)
    figures, findings = harmonized(claimed, corrections=corrections)
    assert values(figures) == counts(total=100, male=90, female=10)
    assert figures[key(MONTH)].provenance == "corrected"
    assert findings == []


def test_a_remainder_never_replaces_a_published_figure_that_a_correction_contradicts():
    claimed = publication(counts(total=100, male=90, female=10))
    figures, [finding] = harmonized(claimed, corrections=counts(male=80))
    assert values(figures) == counts(total=100, male=80)
    assert "female 10" in finding.message


def test_a_lone_spike_is_set_aside_and_a_lasting_shift_is_not():
    def series(*totals):
        return publication({key(f"2020-0{n + 1}"): total for n, total in enumerate(totals)})

    figures, [finding, _] = harmonized(series(1000, 1010, 10200, 1030, 1040))
    assert figures[key("2020-03")][:2] == (1020, "imputed")
    assert "too far" in finding.message
    figures, [finding] = harmonized(series(1000, 1010, 1020, 103))
    assert key("2020-04") not in figures
    figures, findings = harmonized(series(1000, 1010, 1600, 1610, 1620))
    assert (len(figures), findings) == (5, [])


def test_a_month_that_has_not_begun_cannot_become_the_origin():
    figures, [finding] = harmonized(publication(counts("2099-01", total=5)))
    assert (figures, finding.severity) == ({}, "error")


def test_a_total_is_never_summed_from_some_of_the_regions():
    figures, _ = harmonized(publication({key(MONTH, region=region): 5 for region in REGIONS[1:]}))
    assert key(MONTH) not in figures
    figures, _ = harmonized(publication({key(MONTH, region=region): 5 for region in REGIONS}))
    assert figures[key(MONTH)].value == 30


def test_a_list_that_lacks_an_establishment_is_not_summed():
    lists = establishments("2020-01") | establishments("2020-02", without=["101"])
    figures, findings = harmonized(publication(lists))
    assert figures[key("2020-01")].value == 12_000
    assert figures[key("2020-02", region="norte")].value == 2000
    assert not {key("2020-02"), key("2020-02", region="central")} & figures.keys()
    assert "101" in findings[0].message


def listed_through_2020(lacking_101_in):
    lists = {}
    for month in range(1, 10):
        lists |= establishments(f"2020-0{month}", without=["101"] * (month in lacking_101_in))
    return harmonized(publication(lists))


@pytest.mark.parametrize("months", [(3, 4), (2, 3, 4, 5), (8, 9)])
def test_nor_is_one_that_lacks_it_for_months(months):
    figures, _ = listed_through_2020(lacking_101_in=months)
    totals = (figures.get(key(f"2020-0{month}")) for month in months)
    assert all(total is None or total.provenance == "imputed" for total in totals)


def test_an_establishment_that_stays_away_has_closed():
    figures, [finding] = listed_through_2020(lacking_101_in=range(4, 10))
    assert figures[key("2020-09")][:2] == (11_000, "derived")
    assert (finding.month.month, "closed: 101" in finding.message) == (4, True)


def test_an_establishment_under_two_regions_is_given_twice():
    twice = establishments(MONTH) | {key(MONTH, region="norte", establishment="101"): 5}
    figures, findings = harmonized(publication(twice))
    assert not any(k.establishment == "101" for k in figures)
    assert "gives twice" in findings[0].message


def test_a_region_that_spikes_is_set_aside():
    claimed = {key(f"2020-0{n}", region=region): 1000 for n in (1, 2, 3) for region in REGIONS}
    figures, _ = harmonized(publication(claimed | {key("2020-02", region="norte"): 10_000}))
    assert figures.get(key("2020-02", region="norte"), (1000,))[0] == 1000


def test_the_two_statuses_may_come_in_two_files():
    figures, _ = harmonized(publication(counts(pretrial=30)), publication(counts(sentenced=70)))
    assert figures[key(MONTH)][:2] == (100, "derived")


def test_a_withdrawn_figure_that_follows_from_the_others_is_reported():
    claimed = publication(counts(total=100, male=90, female=10))
    _, [finding] = harmonized(claimed, corrections=counts(female=None))
    assert "other figures make it 10" in finding.message


def test_capacity_alone_does_not_hide_a_gap_and_quarters_have_none():
    months = ["2019-07", "2019-10", "2020-01", "2020-02", "2020-04", "2020-05"]
    claimed = {key(month): 1000 for month in months} | {key("2020-03", measure="capacity"): 900}
    figures, _ = harmonized(publication(claimed))
    assert [k for k, figure in figures.items() if figure.provenance == "imputed"] == [
        key("2020-03")
    ]
