from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from prisonpop_etl.domain.events import Event
from prisonpop_etl.domain.observations import TOTAL, Area, Group
from prisonpop_etl.projections.inputs import History
from prisonpop_etl.projections.methods import run_method
from prisonpop_etl.projections.state_space.rates import estimate_rates
from tests.support import REGIONS, build, monthly_csv, query, write_dane

ORIGIN = date(2020, 12, 1)


@pytest.mark.slow
def test_nothing_after_an_origin_informs_its_forecast(folder):
    """Through the whole pipeline, with a gap beside the origin whose fill depends on the future."""
    write_dane(folder.inbox / "dane.xlsx", range(2010, 2030), lambda year, age: 10 * year)
    lines = [line for line in monthly_csv(66).splitlines(keepends=True) if "2018-12" not in line]
    (folder.inbox / "a.csv").write_text("".join(lines))
    build(folder)
    sql = "FROM projections.backtest WHERE origin {} '2019-01-01' ORDER BY ALL"
    before, later = query(folder, sql.format("<")), query(folder, sql.format(">"))
    assert len({row[0] for row in before}) == 6

    future = [line.rstrip().rpartition(",") for line in lines[1:] if line >= "2019"]
    (folder.inbox / "b.csv").write_text(
        lines[0] + "".join(f"{key},{int(int(n) * 1.03)}\n" for key, _, n in future)
    )
    for cached in (folder.work / "backtests").iterdir():
        cached.unlink()
    build(folder)
    assert query(folder, sql.format("<")) == before
    assert query(folder, sql.format(">")) != later


def test_the_constrained_fit_recovers_rates_when_the_stocks_move_enough():
    random, state, stocks = np.random.default_rng(5), np.array([2000.0, 30_000.0]), []
    for _ in range(240):
        state = np.array([[0.9, 0], [0.06, 0.97]]) @ state + [1000, 0] + random.normal(0, 60, 2)
        stocks.append([*state, state.sum()])
    rates = estimate_rates(np.array(stocks)).rates
    assert rates == pytest.approx((1000, 0.1, 0.6, 0.03), rel=0.1)


def test_an_event_and_a_level_shift_are_measured():
    growth = np.random.default_rng(6).normal(0, 0.001, 120)
    growth[48:54] += 0.004
    growth[90] -= 0.05
    history = History(
        ORIGIN,
        {TOTAL: 1e5 * np.exp(np.cumsum(growth))},
        events=[Event("law", date(2015, 1, 1), date(2015, 6, 1))],
    )
    law, shift = run_method("event_effects", history, 36).details["event_effects"]
    assert (law["share"], shift["share"]) == pytest.approx((0.024, -0.05), abs=0.006)
    assert (law["p_value"] < 0.01, shift["first_month"]) == (True, date(2018, 7, 1))


def test_ratio_correlation_finds_shares_that_follow_an_indicator():
    def size(number, year):
        return 1000 * (1 + 0.01 * number) ** (year - 2010)

    years = 2011 + (np.arange(120) - 5) / 12
    areas = {Area(region): size(n, years) for n, region in enumerate(REGIONS)}
    indicator = {
        year: {r: size(n, year) for n, r in enumerate(REGIONS)} for year in range(2010, 2030)
    }
    history = History(
        ORIGIN,
        {TOTAL: sum(areas.values())},
        areas=areas,
        indicators={"residents": indicator},
        regions=REGIONS,
    )
    details = run_method("regional_shares", history, 36).details
    assert [row["estimate"] for row in details["ratio_correlation_coefficients"]] == pytest.approx(
        [0, 1], abs=1e-6
    )
    share = next(r["share"] for r in details["ratio_correlation"] if r["month"] == date(2023, 6, 1))
    assert share == pytest.approx(1000 / sum(indicator[2023].values()))


def test_an_offence_that_left_the_list_is_counted_under_other_throughout():
    def offence(seed, level):
        walks = level + np.cumsum(np.random.default_rng(seed).normal(0, 3, (2, 40)), axis=1)
        return dict(
            zip((Group("male", "pretrial"), Group("male", "sentenced")), walks, strict=True)
        )

    charges = {"239": offence(1, 1000), "168": offence(2, 500), "other": offence(3, 2000)}
    for group, values in charges["168"].items():
        charges["other"][group][30:] += values[30:]
        values[30:] = np.nan
    history = replace(History(ORIGIN, {TOTAL: np.ones(40)}), charges=charges)
    rows = run_method("offence_model", history, 1).details["offence_model"]
    first = {row["offence"]: row["charges"] for row in rows}
    assert first == pytest.approx({"239": 1000, "other": 2500}, rel=0.05)
