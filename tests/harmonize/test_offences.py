from tests.support import REGIONS, harmonized, key, publication


def charges(offence, month="2020-06", **fields):
    return key(month, offence=offence, measure="charges", **fields)


def values(figures):
    return {k: figure.value for k, figure in figures.items()}


def test_each_sex_may_have_its_own_file():
    men = {charges("239", sex="male"): 900, charges("other", sex="male"): 500}
    women = {charges("376", sex="female"): 80, charges("other", sex="female"): 50}
    figures, _ = harmonized(publication(men), publication(women))
    assert values(figures) == men | women


def test_the_sexes_may_be_split_differently():
    men = {charges("239", sex="male", legal_status=s): 900 for s in ("pretrial", "sentenced")}
    women = {charges("239", sex="female"): 80}
    figures, findings = harmonized(publication(men), publication(women))
    assert (values(figures), findings) == (men | women, [])


def test_one_sex_alone_is_kept_and_reported():
    figures, [finding] = harmonized(publication({charges("239", sex="male"): 900}))
    assert len(figures) == 1
    assert "only: male" in finding.message


def test_an_offence_from_another_list_is_not_added_beside_other():
    longer = {charges("239"): 900, charges("103"): 700, charges("other"): 500}
    figures, _ = harmonized(publication(longer), publication({charges("376"): 80}))
    assert values(figures) == longer


def test_a_split_that_misses_its_total_is_set_aside():
    split = {charges("239", sex="male"): 9000, charges("239", sex="female"): 100}
    figures, [finding] = harmonized(publication({charges("239"): 1000} | split))
    assert values(figures) == {charges("239"): 1000}
    assert "1,000 and its parts 9,100" in finding.message


def test_charges_are_not_summed_from_a_list_that_lacks_an_establishment():
    claimed = {
        charges("239", month, region=region, establishment=f"{index}0{number}"): 100
        for month in ("2020-05", "2020-06")
        for index, region in enumerate(REGIONS, start=1)
        for number in range(1, 9)
    }
    del claimed[charges("239", region="central", establishment="101")]
    figures, _ = harmonized(publication(claimed))
    assert values(figures) == {charges("239", "2020-05"): 4800}
