from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from prisonpop_etl.domain.observations import SEXES, TOTAL, AgeBand, Group
from prisonpop_etl.projections.censal_ratio import demographic_share
from prisonpop_etl.projections.inputs import CannotProject, History
from prisonpop_etl.projections.methods import run_method

YOUNG, OLD = AgeBand(18, 29), AgeBand(30, None)
RESIDENTS = {
    year: {
        (sex, band): count
        for sex in SEXES
        for band, count in [(AgeBand(0, 17), 5e5), (YOUNG, 1e5), (OLD, 1e5 + 1e4 * (year - 2016))]
    }
    for year in range(2010, 2061)
}
JUNE = date(2016, 6, 1)
AGES = {
    JUNE: {("male", YOUNG): 800, ("male", OLD): 200, ("female", YOUNG): 80, ("female", OLD): 20}
}


def project(men_by_month, **extras):
    counts = {
        (month, group): men * share
        for month, men in men_by_month.items()
        for group, share in [(Group("male"), 1), (Group("female"), 0.1), (TOTAL, 1.1)]
    }
    history = replace(History.from_counts(counts), **{"residents": RESIDENTS} | extras)
    return run_method("censal_ratio", history, 36)


def test_rates_by_age_are_held_and_residents_move():
    projection = project({date(2011, 6, 1): 450, JUNE: 1000}, ages=AGES)
    men = projection.forecasts[Group("male")].mean
    assert men[[5, 11, 35]] == pytest.approx([1010, 1020, 1060])
    assert max(row["year"] for row in projection.details["censal_ratio_by_age"]) == 2050
    backcast = projection.details["censal_ratio_backcast"][:2]
    assert [row["at_base_rates"] for row in backcast] == pytest.approx([800, 100])
    assert [row["scaled_to_observed"] for row in backcast] == pytest.approx([400, 50])
    [share] = [row for row in projection.details["censal_ratio_growth"] if row["sex"] == "male"]
    assert share["demographic_share"] == pytest.approx(100 / 550)


def test_an_old_base_is_scaled_to_the_latest_count():
    projection = project({JUNE: 1000, date(2021, 6, 1): 550}, ages=AGES)
    assert projection.forecasts[Group("male")].mean[11] == pytest.approx(560)
    assert "scaled" in projection.findings[0].message


def test_without_ages_it_uses_one_adult_band_and_says_so():
    projection = project({JUNE: 1000})
    assert projection.forecasts[Group("male")].mean[11] == pytest.approx(1050)
    assert "one adult band by sex" in projection.findings[0].message


def test_intervals_come_from_past_errors_and_assumptions_from_past_trends():
    def forecast(swing):
        return project({date(year, 6, 1): 1000 + swing * (year % 2) for year in range(2010, 2024)})

    calm, wild = (forecast(swing).forecasts[TOTAL].bounds for swing in (10, 500))
    assert np.ptp(wild[:, 11]) > 2 * np.ptp(calm[:, 11])
    in_2030 = [r for r in forecast(500).details["censal_ratio_assumptions"] if r["year"] == 2030]
    assert [r["assumption"] for r in sorted(in_2030, key=lambda r: r["persons"])] == [
        "low",
        "medium",
        "high",
    ]


def test_without_residents_it_says_what_is_missing():
    with pytest.raises(CannotProject, match="national residents"):
        project({JUNE: 1000}, residents={})


def test_the_thesis_shares_follow_from_its_table_4_1():
    assert demographic_share(112_907, 96_463, 65_885) == pytest.approx(0.350, abs=5e-4)
    assert demographic_share(8_323, 7_196, 4_750) == pytest.approx(0.315, abs=5e-4)
