from datetime import date

import numpy as np
import pytest

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.policies import Change, Scenario
from prisonpop_etl.projections.inputs import CannotProject
from prisonpop_etl.projections.results import Forecast
from prisonpop_etl.projections.scenarios import run_scenario
from prisonpop_etl.projections.scenarios.baseline import Baseline, Subgroup
from prisonpop_etl.projections.scenarios.chosen_rates import ChosenRates, Rate
from prisonpop_etl.reading.scenario_files import load_scenario
from tests.support import ROOT, query

RATES = {"months_on_remand": 10, "conviction_rate": 0.6, "months_served": 50}
# By hand: S = 1,000 admissions x 10 months; C = 0.6 x 0.0997 x S x 50 months.
PRETRIAL, SENTENCED = 10_000, 29_910
ONE_STAGE, FOUR_STAGES = np.ones(1), np.array([1, 0.9, 0.5, 0.1])


def run(*changes, own=None, stocks=None, stages=ONE_STAGE):
    stocks = np.tile([float(PRETRIAL), SENTENCED], (601, 1)) if stocks is None else stocks
    total = Forecast.normal(stocks[1:].sum(axis=1), np.full(len(stocks) - 1, 1000.0))
    subgroups = [Subgroup("male", None, 0.9 * stocks), Subgroup("female", None, 0.1 * stocks)]
    rates = ChosenRates(
        {name: Rate(value, "flows") for name, value in (RATES | (own or {})).items()}, ""
    )
    baseline = Baseline(date(2024, 12, 1), total, subgroups, 30_000, rates, (stages, stages))
    return run_scenario(Scenario("", list(changes), {}), baseline, [])


def test_no_change_is_the_baseline():
    stocks = 20_000 + np.cumsum(np.random.default_rng(1).normal(0, 300, (37, 2)), axis=0)
    for row in run(Change("admissions", 0), stocks=stocks):
        assert row["persons"] == pytest.approx(row["baseline"], abs=0.11)
        assert row["difference"] == row["difference_upper_95"] == row["person_years"] == 0
        assert row["places_for_95"] == pytest.approx(row["persons"] + 1645, abs=2)


@pytest.mark.parametrize(
    ("change", "steady"),
    [
        (Change("admissions", -20), 8000 + 23_928),
        (Change("admissions", -20, sex="female"), 9800 + 29_311.8),
        (Change("time_served", 50), PRETRIAL + 44_865),
        (Change("conviction_rate", -50), PRETRIAL + 14_955),
        (Change("time_on_remand", -50), 5000 + 0.6 * 0.1997 * 5000 * 50),
        (Change("release", 5000), PRETRIAL + SENTENCED),
    ],
)
@pytest.mark.parametrize("stages", [ONE_STAGE, FOUR_STAGES])
def test_a_permanent_change_converges_to_the_steady_state_worked_out_by_hand(
    change, steady, stages
):
    assert run(change, stages=stages)[-1]["persons"] == pytest.approx(steady, rel=1e-3)


def test_a_result_that_would_mislead_says_so():
    assert run(Change("admissions", 5))[0]["assumptions"] == ""
    assert "only if 10 months were served" in run(own={"months_on_remand": 2})[0]["assumptions"]
    assert "no effect" in run(Change("admissions", 5, date(2099, 1, 1)))[0]["assumptions"]
    with pytest.raises(CannotProject, match="below one month"):
        run(Change("time_on_remand", -95))


def test_a_change_starts_when_told_is_phased_in_and_has_a_range():
    start = date(2025, 3, 1)
    rows = run(Change("new_places", 1200, start, 4), Change("release", 1000, start))
    assert [row["capacity"] for row in rows[1:7]] == [
        30_000,
        30_300,
        30_600,
        30_900,
        31_200,
        31_200,
    ]
    assert [row["difference"] for row in rows[1:4]] == [0, -1000, -980]
    assert (
        rows[20]["difference_lower_95"] < rows[20]["difference"] < rows[20]["difference_upper_95"]
    )


def test_a_cut_in_entries_acts_sooner_where_few_leave_early():
    by_chance, by_time = (run(Change("admissions", -50), stages=s) for s in (ONE_STAGE, np.ones(4)))
    assert by_time[11]["difference"] < 1.1 * by_chance[11]["difference"] < 0


def test_people_sent_home_leave_house_arrest_when_they_would_have_left_prison():
    rows = run(Change("house_arrest", 1000))
    assert [(r["difference"], r["house_arrest_difference"]) for r in rows[:2]] == [
        (-1000, 1000),
        (-980, 980),
    ]


def test_the_users_own_rates_are_used_and_shown():
    rows = run(Change("release", 1000), own={"months_served": 10})
    assert (rows[1]["difference"], rows[1]["months_served"]) == (-900, 10)


@pytest.mark.parametrize(
    "change", [Change("release", 5000, sex="female"), Change("conviction_rate", 80)]
)
def test_an_impossible_state_raises(change):
    with pytest.raises(CannotProject):
        run(change)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[[change]]\nwhat = 'admissions'\npercnt = 5", "'percnt' .did you mean 'percent'"),
        ("[[change]]\nwhat = 'admisions'\npercent = 5", "did you mean 'admissions'"),
        ("[[change]]\nwhat = 'admissions'\npercent = -120", "percent = -120"),
        ("[[change]]\nwhat = 'release'\npercent = 5", "takes 'people'"),
        ("[[change]]\nwhat = 'release'\npeople = 5\nfrom = 'soon'", "'soon' is not a month"),
        ("[rates]\nconviction_rate = 60", "conviction_rate = 60"),
        ("[[change]]\nwhat = 'new_places'\nplaces = 5.000", "Write places = 5000"),
        ("name = ", "Invalid value"),
    ],
)
def test_a_fault_in_the_file_is_named(tmp_path, text, cause):
    (tmp_path / "plan.toml").write_text(text)
    with pytest.raises(UserError, match=rf"plan\.toml.*{cause}"):
        load_scenario(tmp_path / "plan.toml")


def test_the_examples_run_at_each_refresh_and_by_command(demo, prisonpop):
    assert len(query(demo, "SELECT DISTINCT scenario FROM projections.scenarios")) == 3
    status, output, _ = prisonpop(
        "scenario", ROOT / "examples/women_drug_offences.toml", "--warehouse", demo.root
    )
    assert (status, "Charges become people" in output, "months on remand" in output) == (
        0,
        True,
        True,
    )
