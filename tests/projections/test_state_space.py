import re
from datetime import date

import numpy as np
import pytest
from statsmodels.tsa.statespace.kalman_filter import KalmanFilter

from prisonpop_etl.domain.events import Event
from prisonpop_etl.domain.observations import TOTAL, Group
from prisonpop_etl.projections.inputs import CannotProject, History
from prisonpop_etl.projections.methods import run_method
from prisonpop_etl.projections.state_space.dynamics import Dynamics
from prisonpop_etl.projections.state_space.estimation import estimate
from prisonpop_etl.projections.state_space.kalman import OBSERVED_SUMS, Filter
from tests.support import SHARED, needs_shared, query

NOISE = np.array([[30_000.0, -5_000.0], [-5_000.0, 20_000.0]])
TRUTH = Dynamics(0.9, 0.07, 0.96, np.array([900.0, 100.0]), np.array([[-300.0], [150.0]]), NOISE)


def simulate(seed, months=300, missing=0.15):
    generator = np.random.default_rng(seed)
    regressors = (np.arange(months) // 40 == 3).astype(float)[:, None]
    state, states = np.array([6000.0, 12_000.0]), []
    for inflow in TRUTH.inflow(regressors):
        state = TRUTH.transition @ state + inflow + generator.multivariate_normal([0, 0], NOISE)
        states.append([*state, state.sum()])
    counts = np.array(states)
    counts[1:-1][generator.random(months - 2) < missing] = np.nan
    return counts, regressors


def history(counts, **extras):
    groups = Group(None, "pretrial"), Group(None, "sentenced"), TOTAL
    return History(date(2024, 12, 1), dict(zip(groups, counts.T, strict=True)), **extras)


@needs_shared
def test_the_recursion_gives_table_5_2_of_the_thesis():
    text = (SHARED / "thesis/thesis.txt").read_text()
    table = np.array(re.findall(r"V\d+\s+20\d\d-\d\d-15\s+([\d.]+)\s+([\d.]+)", text), dtype=float)
    thesis = Dynamics(
        0.93947, 0.06925, 0.973161, np.array([557.98, -147.1]), np.empty((2, 0)), NOISE
    )
    assert table.shape == (36, 2)
    assert np.abs(thesis.path(np.array([8843, 19034]), np.empty((36, 0))) - table).max() <= 1


def test_known_parameters_are_recovered_with_honest_standard_errors():
    fits = [estimate(*simulate(seed)) for seed in range(12)]
    errors = np.array([fit.dynamics.as_vector() - TRUTH.as_vector() for fit in fits])
    scores = errors / np.sqrt([np.diag(fit.covariance) for fit in fits])
    # Maximum likelihood biases an autoregression by about -(1 + 3b) / n: -0.012 for b1 here.
    assert np.abs(errors[:, :3].mean(axis=0)).max() < 0.02
    assert np.abs(scores).max() < 4
    assert 0.7 < scores.std() < 1.35


@pytest.mark.parametrize("seed", range(4))
def test_the_filter_agrees_with_statsmodels_whatever_is_missing(seed):
    counts, regressors = simulate(seed, months=150)
    counts[1:][np.random.default_rng(seed).random((149, 3)) < 0.3] = np.nan
    counts[len(counts) - seed :, seed % 2 :] = np.nan  # the last months, whole or in part
    ours = Filter(counts, regressors).run(TRUTH.as_vector()[None])

    data, inflow = counts[1:].copy(), TRUTH.inflow(regressors[1:])
    data[~np.isnan(data[:, :2]).any(axis=1), 2] = np.nan
    theirs = KalmanFilter(3, 2, design=OBSERVED_SUMS, selection=np.eye(2), tolerance=0)
    theirs.bind(data)
    theirs.filter_univariate = True
    theirs["transition"], theirs["state_cov"] = TRUTH.transition, NOISE
    theirs["state_intercept"] = np.roll(inflow, -1, axis=0).T
    theirs.initialize_known(TRUTH.transition @ counts[0, :2] + inflow[0], NOISE)
    filtered = theirs.filter()
    assert ours.log_likelihood[0] == pytest.approx(filtered.llf, abs=1e-6)
    assert ours.state[0] == pytest.approx(filtered.filtered_state[:, -1])
    assert ours.covariance[0] == pytest.approx(filtered.filtered_state_cov[..., -1], abs=1e-6)


def test_an_event_is_a_regressor_unless_the_data_cannot_see_it():
    events = [
        Event("law", date(2010, 1, 1), date(2013, 4, 1)),
        Event("old", date(1980, 1, 1), None),
    ]
    projection = run_method("state_space", history(simulate(0)[0], events=events), 12)
    rows = {row["parameter"]: row for row in projection.details["state_space_parameters"]}
    assert rows["d1: law"]["estimate"] == pytest.approx(-300, abs=100)
    assert "d1: old" not in rows
    assert "old" in projection.findings[0].message


def test_a_last_month_with_only_a_total_anchors_the_projection():
    counts, _ = simulate(1)
    counts[-1] = np.nan, np.nan, counts[-1, 2] + 900
    forecasts = run_method("state_space", history(counts), 36).forecasts
    assert forecasts[TOTAL].mean[0] == pytest.approx(counts[-1, 2], abs=200)
    parts = sum(forecasts[Group(None, status)].mean for status in ("pretrial", "sentenced"))
    assert forecasts[TOTAL].mean == pytest.approx(parts)


def test_without_a_status_split_it_says_what_is_missing():
    with pytest.raises(CannotProject, match="pretrial and sentenced"):
        run_method("state_space", History(date(2020, 1, 1), {TOTAL: np.arange(99.0)}), 36)


def test_with_flows_the_rates_are_those_that_made_the_demo(demo):
    sql = "SELECT rate, estimate FROM projections.flow_rates WHERE sex IS NULL AND source = 'flows'"
    found = dict(query(demo, sql))
    made = {"trial_rate": 0.08, "conviction_rate": 0.6, "release_rate": 0.039}
    assert {name: found[name] for name in made} == pytest.approx(made, rel=0.05)
    assert 0.25 < found["direct_entries"] / (found["direct_entries"] + found["admissions"]) < 0.4
