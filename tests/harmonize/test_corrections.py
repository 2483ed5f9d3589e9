"""A correction lands, or is refused by its line."""

import pytest

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.observations import ELEVEN_BANDS, SEXES, Key
from tests.harmonize.test_plausibility import archive, month, tables
from tests.harmonize.test_population import MONTH, counts, establishments, values
from tests.support import REGIONS, codes, harmonized, key, publication

YOUNG_MEN = {"sex": "male", "age_from": 18, "age_to": 24}
AGES = {
    key(MONTH, region=r, sex=sex, legal_status=status, age_from=first, age_to=last): 180
    for r in REGIONS
    for sex in SEXES
    for status in ("pretrial", "sentenced")
    for first, last in ELEVEN_BANDS
}
CHARGES = {
    key(MONTH, sex=sex, offence=offence, measure="charges"): 9000 if sex == "male" else 700
    for sex in SEXES
    for offence in ("103", "other")
}


def everything(**corrections):
    return harmonized(
        publication(AGES), publication(CHARGES | establishments(MONTH)), **corrections
    )


def test_a_correction_replaces_and_an_empty_one_withdraws():
    claimed = publication(counts(male=900, female=10, pretrial=7))
    figures, findings = harmonized(claimed, corrections=counts(male=90, pretrial=None))
    assert values(figures) == counts(total=100, male=90, female=10)
    assert figures[key(MONTH)].provenance == "corrected"
    assert findings == []


def test_a_remainder_never_replaces_a_published_figure_that_a_correction_contradicts():
    claimed = publication(counts(total=100, male=90, female=10))
    figures, [finding] = harmonized(claimed, corrections=counts(male=80))
    assert values(figures) == counts(total=100, male=80)
    assert "female 10" in finding.message


@pytest.mark.parametrize(("printed", "published"), [(10, None), (100, 10)])
def test_a_withdrawn_figure_is_worked_out_again_only_if_that_changes_it(printed, published):
    claimed = publication(counts(total=100, male=90, female=printed))
    figures, _ = harmonized(claimed, corrections=counts(female=None))
    assert values(figures).get(key(MONTH, sex="female")) == published


@pytest.mark.parametrize(
    ("line", "lands_at", "value"),
    [
        (key(MONTH, region="norte", **YOUNG_MEN), None, 500),
        (
            key(MONTH, region="norte", legal_status="pretrial", **YOUNG_MEN),
            key(MONTH, region="norte", **YOUNG_MEN),
            680,
        ),
        (key(MONTH, offence="103", measure="charges"), None, 500),
        (key(MONTH, sex="female", offence="376", measure="charges"), None, 500),
        (
            key(MONTH, region="norte", establishment="101"),
            key(MONTH, region="central", establishment="101"),
            500,
        ),
        (key(MONTH, region="norte", establishment="399"), None, 500),
        (key(MONTH, measure="capacity"), None, 500),
    ],
    ids=range(7),
)
def test_it_lands_at_any_grain_that_the_tables_have(line, lands_at, value):
    figures, _ = everything(corrections={line: 500})
    assert figures[lands_at or line][:2] == (value, "corrected")


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ({key(MONTH, **YOUNG_MEN): 500}, "line 2.*no such cell"),
        (
            {key(MONTH, region="norte", sex="male", age_from=18, age_to=29): 500},
            "line 2.*no such cell",
        ),
        ({key(MONTH, region="norte", offence="103", measure="charges"): 5}, "line 2.*no such cell"),
        ({key("2020-07", **YOUNG_MEN): 500}, "line 2.*no file has figures by age"),
        (counts(total=48_000, male=40_000, female=100), "line 3.*does not add up"),
        (
            {key(MONTH, region=r, establishment="101"): 5 for r in REGIONS[:2]},
            "line 3.*line 2 already",
        ),
    ],
    ids=range(6),
)
def test_one_that_cannot_land_is_refused_by_line(lines, cause):
    with pytest.raises(UserError, match=rf"corrections\.csv, {cause}"):
        everything(corrections=lines)


@pytest.mark.parametrize("value", [0, 90_000])
@pytest.mark.parametrize(
    "cell",
    [
        {"region": "norte", "establishment": "301"},
        {"region": "norte"},
        {"offence": "103", "measure": "charges"},
        {},
    ],
)
def test_it_lands_however_far_it_is_from_the_history(cell, value):
    line = Key(month(3), **cell)
    figures, _ = archive(3, tables(3), corrections={line: value})
    assert figures[line][:2] == (value, "corrected")


def test_a_printed_total_of_a_table_by_region_cannot_be_corrected_alone():
    cell = key(MONTH, **YOUNG_MEN)
    with pytest.raises(UserError, match="no such cell"):
        harmonized(publication(AGES | {cell: 12 * 180}), corrections={cell: 500})


def test_withdrawing_an_offence_takes_its_parts_and_withdrawing_nothing_is_an_error():
    lines = {key(MONTH, offence=offence, measure="charges"): None for offence in ("103", "239")}
    figures, findings = harmonized(publication(CHARGES), corrections=lines)
    assert {k.offence for k in figures} == {"other"}
    assert (codes(findings), "(line 3)" in findings[0].message) == (["correction_unused"], True)


def test_a_withdrawn_total_is_not_imputed_against_its_own_parts():
    series = (
        counts("2020-05", male=900, female=90)
        | counts(male=950, female=91)
        | counts("2020-07", male=910, female=92)
    )
    figures, _ = harmonized(publication(series), corrections=counts(total=None))
    assert key(MONTH) not in figures


def test_a_longer_list_that_arrives_later_does_not_displace_a_corrected_one():
    longer = {
        key(MONTH, offence=o, measure="charges"): 9700 if o == "103" else 2400
        for o in ("103", "239", "376", "365", "other")
    }
    cell = key(MONTH, sex="female", offence="103", measure="charges")
    figures, _ = harmonized(publication(longer), publication(CHARGES), corrections={cell: 650})
    assert figures[cell].value == 650
