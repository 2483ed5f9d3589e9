from datetime import date

import numpy as np
import pytest

from prisonpop_etl.domain.observations import TOTAL, AgeBand
from prisonpop_etl.projections.inputs import History
from prisonpop_etl.projections.methods import run_method
from tests.projections.test_combined import walk


def history(growth=None):
    years = range(2019, 2033) if growth is not None else ()
    residents = {y: {("male", AgeBand(18, None)): 1e6 * (1 + growth) ** (y - 2019)} for y in years}
    return History(date(2020, 12, 1), {TOTAL: walk(4, 50_000)}, residents=residents)


def outlook(known):
    return run_method("outlook", known, 36).details["outlook"]


def test_it_is_the_monthly_projection_carried_on_without_a_step():
    years, known = outlook(history(0.02)), history(0.02)
    short, long = (run_method("combined", known, n).forecasts[TOTAL] for n in (36, 120))
    assert long.bounds[:, :36] == pytest.approx(short.bounds)
    assert [year["persons"] for year in years] == pytest.approx(long.mean[11::12], abs=0.1)
    moves = np.diff(np.log(long.mean))
    assert np.abs(moves[12:] - moves[:-12])[12:].max() < 0.002  # less the season
    assert np.abs(np.diff(np.log(long.bounds / long.mean), n=2)[:, 30:42]).max() < 0.002
    assert [year["year"] for year in years] == list(range(2021, 2031))


def test_residents_move_the_later_years_and_the_central_assumption():
    growing, flat = outlook(history(0.02)), outlook(history())
    assert growing[2]["persons"] == flat[2]["persons"]
    assert growing[9]["persons"] / flat[9]["persons"] == pytest.approx(1.02**3.5, rel=1e-3)
    assert growing[9]["central"] / flat[9]["central"] == pytest.approx(1.02**10, rel=1e-3)
    assert all(year["low"] < year["central"] < year["high"] for year in growing)
