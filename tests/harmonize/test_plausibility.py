"""What the rest of the history lets in, and what it does not."""

from datetime import date, datetime

import pytest

from prisonpop_etl.domain.months import add_months
from prisonpop_etl.domain.observations import Key
from prisonpop_etl.harmonize.history import FOR_ONE_FILE, harmonize
from prisonpop_etl.harmonize.precedence import Printed
from prisonpop_etl.reading.files import read_file
from tests.support import COLOMBIA, REGIONS, SHARED, codes, harmonized, needs_shared, publication

START = date(2019, 1, 1)
SHARES = dict(zip(REGIONS, (0.34, 0.21, 0.11, 0.1, 0.13, 0.11), strict=True))


def month(number):
    return add_months(START, number)


def totals(*thousands, every=1, first=0):
    return {Key(month(first + n * every)): round(1000 * t) + n for n, t in enumerate(thousands)}


def tables(number, thousands=120.0, women=0.07):
    """A month's report: establishments by sex, with every total, and charges."""
    figures = {}
    for index, (region, share) in enumerate(SHARES.items(), start=1):
        for code in range(1, 9):
            held = 1000 * thousands * share / 8 + 3 * number + code
            for sex, part in (("male", 1 - women), ("female", women)):
                for area in ((region, f"{index}0{code}"), (region, None), (None, None)):
                    for key in (Key(month(number), *area, sex), Key(month(number), *area)):
                        figures[key] = figures.get(key, 0) + round(held * part)
    for offence, each in (("103", 0.25), ("239", 0.25), ("205", 0.03), ("other", 1)):
        figures[Key(month(number), offence=offence, measure="charges")] = (
            round(1000 * thousands * each) + number
        )
    return figures


def archive(odd_month, odd_figures, months=6, **corrections):
    reports = [odd_figures if n == odd_month else tables(n) for n in range(months)]
    return harmonized(*(publication(figures, kind="report") for figures in reports), **corrections)


def published(figures, number=None):
    return {
        key: figure.value
        for key, figure in figures.items()
        if figure.provenance != "imputed" and (number is None or key.month == month(number))
    }


@pytest.mark.parametrize("where", [0, 3, 5])
@pytest.mark.parametrize("thousands", [1200, 190, 145, 90, 65, 12, 0])
def test_another_population_is_set_aside_whole_at_any_month(where, thousands):
    odd = tables(where, thousands) if thousands else dict.fromkeys(tables(where), 0)
    figures, findings = archive(where, odd)
    assert published(figures, where) == {}
    assert len(published(figures)) == 5 * len(odd)
    assert codes(findings) == ["implausible" if thousands else "all_zeros"]


@pytest.mark.parametrize(
    "series",
    [
        totals(124, 124, 122, 118, 113, 110, 105, 103, 101, 99),  # Colombia in 2020
        totals(124, 124, 124, 108),  # a large release in the newest month
        totals(120, 120, 120, 90, 90, 91, 91),  # an amnesty that lasts
        totals(118, 124, 96, every=12),
        totals(118, 124, 96, 118, 120, every=12),
        totals(26, first=-336) | totals(120, 121),
    ],
    ids=range(6),
)
def test_a_real_shock_passes(series):
    figures, findings = harmonized(publication(series))
    assert (published(figures), codes(findings)) == (series, [])


@pytest.mark.parametrize(
    ("true", "stray"),
    [
        (totals(*[118] * 10, every=12), totals(21, 21, 21, first=58)),
        (totals(*[118] * 10, every=12), totals(*[80] * 30, first=40)),
        (totals(*[118] * 30), totals(80, 80, 80, every=12, first=3)),
        (totals(*[118] * 6), totals(*[190] * 14, first=6)),
        (totals(*[118] * 6), totals(65, 65, 65, first=6)),
        (totals(*[118] * 6), totals(127, first=3)),
        (totals(*[118] * 6), totals(127, first=5)),
        (totals(118, first=1), totals(11.8)),
        (totals(118), totals(1180, first=1)),
    ],
    ids=range(9),
)
def test_the_weight_of_the_evidence_decides_and_not_the_rank(true, stray):
    reports = [publication({key: value}, kind="report") for key, value in stray.items()]
    figures, findings = harmonized(*reports, publication(true))
    assert (published(figures), codes(findings)) == (true, ["implausible"])


def test_a_small_revision_still_goes_by_precedence():
    figures, _ = harmonized(publication(totals(121, first=3)), publication(totals(*[118] * 6)))
    assert figures[Key(month(3))].value == 121_000


@pytest.mark.parametrize("where", [0, 3, 5])
@pytest.mark.parametrize(
    "mistyped",
    [
        Key(START),
        Key(START, sex="female"),
        Key(START, "norte"),
        Key(START, "norte", "301"),
        Key(START, offence="205", measure="charges"),
        Key(START, offence="other", measure="charges"),
    ],
    ids=Key.describe,
)
def test_a_digit_too_many_never_enters_and_the_total_survives(where, mistyped):
    true, mistyped = tables(where), mistyped._replace(month=month(where))
    figures, findings = archive(where, true | {mistyped: 10 * true[mistyped]})
    assert published(figures, where).items() <= true.items()
    assert published(figures)[Key(month(where))] == true[Key(month(where))]
    assert "error" in {finding.severity for finding in findings}


def test_one_mistyped_region_does_not_take_the_other_five_with_it():
    regions = {
        Key(month(n), r): round(120_000 * s) + n for n in range(4) for r, s in SHARES.items()
    }
    mistyped = Key(month(3), "norte")
    figures, _ = harmonized(publication(regions | {mistyped: 132_030}))
    assert published(figures, 3) == {
        k: n for k, n in regions.items() if k.month == month(3) and k != mistyped
    }


@pytest.mark.parametrize(("where", "months"), [(0, 1), (3, 6), (5, 6)])
def test_swapped_sexes_go_and_their_totals_stay(where, months):
    swapped = tables(where, women=0.93)
    figures, findings = archive(where, swapped, months)
    assert published(figures, where) == {key: n for key, n in swapped.items() if not key.sex}
    assert codes(findings) == ["sexes_swapped"]


def test_swapped_statuses_go():
    def split(number, pretrial, sentenced):
        counts = {"pretrial": pretrial + number, "sentenced": sentenced + number}
        return {Key(month(number), legal_status=status): n for status, n in counts.items()}

    history = split(0, 35_000, 85_000) | split(1, 35_000, 85_000) | split(2, 85_000, 35_000)
    figures, findings = harmonized(publication(history | {Key(month(2)): 120_004}))
    assert (published(figures, 2), codes(findings)) == ({Key(month(2)): 120_004}, ["implausible"])


@pytest.mark.parametrize(("copy", "original"), [(5, 4), (3, 2), (5, 1)])
def test_a_report_that_repeats_an_earlier_one_is_set_aside(copy, original):
    stale = {key._replace(month=month(copy)): n for key, n in tables(original).items()}
    figures, findings = archive(copy, stale)
    assert not any(key.measure == "persons" for key in published(figures, copy))
    assert (published(figures, original), "repeated_figures" in codes(findings)) == (
        tables(original),
        True,
    )


def test_one_stale_sheet_goes_alone_and_two_months_alone_are_only_doubted():
    last = {k._replace(month=month(5)): n for k, n in tables(4).items()}
    figures, _ = archive(5, tables(5) | {k: n for k, n in last.items() if k.offence})
    assert published(figures, 5) == {k: n for k, n in tables(5).items() if not k.offence}
    figures, findings = harmonized(publication(tables(4)), publication(last))
    assert (published(figures, 5), codes(findings)) == (last, ["same_as_before"])


def test_correcting_last_month_does_not_let_its_copy_in():
    stale = {key._replace(month=month(5)): n for key, n in tables(4).items()}
    cell = Key(month(4), offence="205", measure="charges")
    figures, _ = archive(5, stale, corrections={cell: 3700})
    assert published(figures, 5) == {}


def test_a_misdated_copy_does_not_put_its_original_out():
    misdated = {key._replace(month=month(1)): n for key, n in tables(5).items()}
    reports = [publication(found, kind="report") for found in (*map(tables, range(6)), misdated)]
    assert published(harmonized(*reports)[0], 5) == tables(5)


@pytest.mark.parametrize("printed_total", [1, 10])
def test_giving_the_total_does_not_excuse_the_rest_of_a_report(printed_total):
    odd, total = tables(5, women=0.93), Key(month(5))
    homicide, true_total = Key(month(5), offence="103", measure="charges"), odd[total]
    odd |= {total: printed_total * true_total, homicide: 10 * odd[homicide]}
    figures, _ = archive(5, odd, corrections={total: true_total})
    assert figures[total].value == true_total
    assert not any(key.sex or key == homicide for key in published(figures, 5))


@pytest.mark.parametrize(
    "empty", [Key(month(5), offence="103", measure="charges"), Key(month(5), "norte", "301")]
)
def test_a_zero_for_a_large_offence_or_prison_is_set_aside(empty):
    odd = {
        key: n for key, n in tables(5).items() if key.offence or (key.establishment and not key.sex)
    }
    figures, findings = archive(5, odd | {empty: 0})
    assert (empty in published(figures), "implausible" in codes(findings)) == (False, True)


def test_the_total_row_of_a_list_that_was_cut_short_is_not_the_nation():
    listed = {
        k: n
        for k, n in tables(5).items()
        if k.establishment and not k.sex and k.establishment < "605"
    }
    short = publication(listed, kind="report")
    short.observations.append(Printed(Key(month(5)), sum(listed.values()), 999, is_total=True))
    figures, findings = harmonized(short, *(publication(tables(n)) for n in range(5)))
    assert (Key(month(5)) in figures, codes(findings)) == (False, ["partial_list"])


def test_a_flat_series_with_one_slip_loses_only_the_slip():
    flat = {Key(month(n), region): 20_000 for n in range(4) for region in REGIONS}
    figures, _ = harmonized(publication(flat | {Key(month(2), "norte"): 200_000}))
    assert {key.month for key in published(figures) if not key.region} == {
        month(n) for n in (0, 1, 3)
    }


def test_a_prison_that_is_emptied_into_the_others_is_believed():
    moved = {key: n for key, n in tables(5).items() if not key.sex}
    emptied, filled = Key(month(5), "central", "101"), Key(month(5), "central", "102")
    moved |= {emptied: 20, filled: moved[filled] + moved[emptied] - 20}
    figures, findings = archive(5, moved)
    assert (published(figures, 5), codes(findings)) == (moved, [])


def test_a_correction_confirms_a_shock_with_its_report_and_the_months_after():
    reports = [publication(tables(n, 120 if n < 4 else 60), kind="report") for n in range(6)]
    assert published(harmonized(*reports)[0], 4) == {}
    total = Key(month(4))
    figures, _ = harmonized(*reports, corrections={total: tables(4, 60)[total]})
    assert published(figures) == {k: n for r in reports for k, n, *_ in r.observations}


@pytest.mark.parametrize(
    ("retrieved_on", "is_kept"),
    [((2019, 1, 27), False), ((2019, 1, 28), True), ((2018, 2, 1), False)],
)
def test_a_month_that_had_not_closed_when_its_file_arrived_never_enters(retrieved_on, is_kept):
    early = publication(totals(120))
    early.retrieved_at = datetime(*retrieved_on)
    assert bool(harmonized(early)[0]) == is_kept


@needs_shared
def test_forecast_doubts_no_month_of_any_real_series():
    folders = "abroad", "abroad/more", "abroad/mexico_states"
    for path in (path for folder in folders for path in sorted((SHARED / folder).glob("*.csv"))):
        real = publication({o.key: o.value for o in read_file(path.read_bytes()).observations})
        assert "implausible" not in codes(harmonize([real], COLOMBIA, scrutiny=FOR_ONE_FILE)[1]), (
            path.name
        )
