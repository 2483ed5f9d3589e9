import pytest

from prisonpop_etl.harmonize.precedence import Printed
from tests.support import REGIONS, codes, harmonized, key, publication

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
    """Eight to a region. The first region's differ from month to month, as real ones do."""
    return {
        key(month, region=region, establishment=f"{index + 1}0{number}"): 1000
        + (int(month[-1]) * (-1) ** number if (index, number > 6) == (0, True) else 0)
        for index, region in enumerate(REGIONS)
        for number in range(1, 9)
        if f"{index + 1}0{number}" not in without
    }


def test_what_follows_exactly_is_derived_and_traced():
    by_sex = publication(counts(male=90, female=10))
    figures, findings = harmonized(by_sex)
    assert figures[key(MONTH)] == (100, "derived", {o.observation_id for o in by_sex.observations})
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


def test_a_total_is_never_summed_from_some_of_the_regions():
    figures, _ = harmonized(publication({key(MONTH, region=region): 5 for region in REGIONS[1:]}))
    assert key(MONTH) not in figures
    figures, _ = harmonized(publication({key(MONTH, region=region): 5 for region in REGIONS}))
    assert figures[key(MONTH)].value == 30


def test_a_list_that_lacks_an_establishment_is_not_summed():
    lists = establishments("2020-01") | establishments("2020-02", without=["101"])
    figures, findings = harmonized(publication(lists))
    assert figures[key("2020-01")].value == 48_000
    assert figures[key("2020-02", region="norte")].value == 8000
    assert not {key("2020-02"), key("2020-02", region="central")} & figures.keys()
    assert (codes(findings), "101" in findings[0].message) == (["partial_list"], True)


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
    assert figures[key("2020-09")][:2] == (47_000, "derived")
    assert (finding.month.month, "closed: 101" in finding.message) == (4, True)


def test_several_that_vanish_from_the_newest_list_have_not_closed():
    small = {
        key("2020-01", region=region, establishment=f"{n}09"): 90
        for n, region in enumerate(REGIONS, 1)
    }
    figures, findings = harmonized(
        publication(establishments("2020-01") | small | establishments("2020-02"))
    )
    assert (key("2020-02") in figures, codes(findings)) == (False, ["partial_list"])


def test_one_whose_people_moved_to_the_others_has_closed_at_once():
    after = establishments("2020-02", without=["101"])
    after[key("2020-02", region="norte", establishment="302")] += 1000
    figures, findings = harmonized(publication(establishments("2020-01") | after))
    assert (figures[key("2020-02")].value, codes(findings)) == (48_000, ["list_changed"])


@pytest.mark.parametrize("prints_its_total", [False, True])
def test_the_twelve_fullest_are_not_the_country_even_with_no_history(prints_its_total):
    fullest = publication({k: 4000 for k in establishments(MONTH) if k.establishment[-1] in "12"})
    if prints_its_total:
        fullest.observations.append(Printed(key(MONTH), 48_000, 99, is_total=True))
    figures, findings = harmonized(fullest)
    assert ({bool(k.establishment) for k in figures}, len(figures)) == ({True}, 12)
    assert codes(findings) == ["partial_list"]


@pytest.mark.parametrize(("norte", "are_kept"), [(10_500, True), (4000, False), (16_000, False)])
def test_regions_that_miss_the_nation_by_much_are_set_aside(norte, are_kept):
    regions = {key(MONTH, region=r): norte if r == "norte" else 10_000 for r in REGIONS}
    figures, findings = harmonized(publication(regions), publication(counts(total=60_000)))
    assert values(figures) == counts(total=60_000) | (regions if are_kept else {})
    assert codes(findings) == ([] if are_kept else ["parts_miss_total"])


def test_an_establishment_under_two_regions_is_given_twice():
    twice = establishments(MONTH) | {key(MONTH, region="norte", establishment="101"): 5}
    figures, findings = harmonized(publication(twice))
    assert not any(k.establishment == "101" for k in figures)
    assert "gives twice" in findings[0].message


def test_the_two_statuses_may_come_in_two_files():
    figures, _ = harmonized(publication(counts(pretrial=30)), publication(counts(sentenced=70)))
    assert figures[key(MONTH)][:2] == (100, "derived")


def test_capacity_alone_does_not_hide_a_gap_and_quarters_have_none():
    months = ["2019-07", "2019-10", "2020-01", "2020-02", "2020-04", "2020-05"]
    claimed = {key(month): 1000 for month in months} | {key("2020-03", measure="capacity"): 900}
    figures, _ = harmonized(publication(claimed))
    assert [k for k, figure in figures.items() if figure.provenance == "imputed"] == [
        key("2020-03")
    ]
