import csv
from datetime import date

import numpy as np
import pytest
from scipy.signal import lfilter
from statsmodels.tsa.statespace.sarimax import SARIMAX

from prisonpop_etl.domain.observations import TOTAL, Group
from prisonpop_etl.projections.inputs import CannotProject, History
from prisonpop_etl.projections.methods import run_method
from prisonpop_etl.projections.sarima.likelihood import Likelihood
from prisonpop_etl.projections.sarima.order import Order
from tests.support import SHARED, history_of, needs_shared

ORIGIN = date(2020, 12, 1)


def seasonal_walk(months=180):
    noise = np.random.default_rng(3).normal(0, 50, months)
    return 50_000 + np.cumsum(30 + lfilter([1], [1, *[0] * 11, -0.7], noise))


def project(values, **options):
    return run_method("sarima", History(ORIGIN, {TOTAL: values}), 36, **options)


def chosen(projection):
    return next(row for row in projection.details["sarima_candidates"] if row["chosen"])


@needs_shared
@pytest.mark.parametrize("index", range(7))
def test_fits_agree_with_r(index):
    with (SHARED / "abroad/reference/r_arima_fits.csv").open() as file:
        r = list(csv.DictReader(file))[index]
    history = history_of(SHARED / f"abroad/{r['series']}.csv")
    values = history.series(Group(None, r["legal_status"] or None))
    projection = project(values, order=Order.with_usual_drift(*map(int, r["order"].split())))
    assert chosen(projection)["log_likelihood"] == pytest.approx(float(r["loglik"]), abs=0.1)
    assert chosen(projection)["bic"] == pytest.approx(float(r["bic"]), abs=0.2)
    forecast = projection.forecasts[TOTAL]
    assert forecast.mean[-1] == pytest.approx(float(r["forecast_36"]), rel=0.005)
    assert forecast.bounds[3, -1] == pytest.approx(float(r["upper_95_36"]), rel=0.005)


@pytest.mark.parametrize(
    ("order", "coefficients"),
    [
        (Order(1, 1, 1, 1, 0, 1), [0.5, -0.3, 0.4, 0.2]),
        (Order(2, 1, 0, 2, 0, 0), [0.3, 0.2, 0.3, 0.2]),
        (Order(0, 1, 2, 0, 0, 2), [0.3, 0.1, 0.4, 0.2]),
    ],
)
def test_the_fast_likelihood_is_the_kalman_filters_even_with_gaps(order, coefficients):
    values = (seasonal_walk() - 50_000) / 50
    values[[5, 40, 41, 42, 100]] = np.nan
    likelihood = Likelihood(values, order)
    ours = likelihood.evaluate(np.array(coefficients))
    kalman = SARIMAX(
        values, order=order[:3], seasonal_order=(*order[3:6], 12), use_exact_diffuse=True
    )
    theirs = kalman.loglikeobs([*coefficients, ours.sum_of_squares / likelihood.size])[1:].sum()
    assert ours.log_likelihood == pytest.approx(theirs, abs=1e-4)


def test_the_search_finds_a_season_and_lists_the_thesis_candidates():
    projection = project(seasonal_walk())
    estimates = {row["parameter"]: row for row in projection.details["sarima_coefficients"]}
    assert abs(estimates["sar1"]["estimate"] - 0.7) < 3 * estimates["sar1"]["standard_error"] < 0.3
    candidates = projection.details["sarima_candidates"]
    assert sum(row["proposed_by"] == "thesis" for row in candidates) == 4
    assert min(row["p_value"] for row in projection.details["sarima_ljung_box"][10:]) > 0.01
    lags = [r for r in projection.details["sarima_autocorrelations"] if r["series"] == "change"]
    assert max(lags, key=lambda row: row["pacf"])["lag_months"] == 12


def test_yearly_history_gets_no_season_and_a_monthly_drift():
    values = np.full(241, np.nan)
    values[::12] = 10_000 + np.cumsum(np.random.default_rng(0).normal(1200, 100, 21))
    projection = project(values)
    assert chosen(projection)["model"] == "(0,1,0)(0,0,0) with drift"
    assert projection.forecasts[TOTAL].mean[11] - values[-1] == pytest.approx(1200, rel=0.05)
    assert "no seasonal terms" in projection.findings[0].message
    with pytest.raises(CannotProject, match="seasonal terms need"):
        project(values, order=Order(0, 1, 1, 0, 0, 1))


def test_a_series_that_ends_early_is_projected_from_the_common_origin():
    total = seasonal_walk(60)
    men = np.append(1000 + 10 * np.arange(54.0) + total[:54] % 3, [np.nan] * 6)
    history = History(ORIGIN, {TOTAL: total, Group("male"): men})
    forecast = run_method("sarima", history, 1).forecasts[Group("male")]
    assert forecast.mean[0] == pytest.approx(1600, abs=5)


def test_a_constant_series_stays_constant_and_a_short_one_is_declined():
    assert project(np.full(50, 700.0)).forecasts[TOTAL].mean == pytest.approx(700)
    with pytest.raises(CannotProject, match="observations"):
        project(np.array([1.0, 2.0, 4.0]))
