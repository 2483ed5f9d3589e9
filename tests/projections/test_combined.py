from datetime import date

import numpy as np
import pytest

from prisonpop_etl.domain.observations import TOTAL, Area, Group
from prisonpop_etl.projections.inputs import History
from prisonpop_etl.projections.methods import run_method
from tests.support import REGIONS, needs_shared

ORIGIN = date(2020, 12, 1)
NAN = np.nan


def walk(seed, level=1000.0, months=90):
    return np.round(level * np.exp(np.cumsum(np.random.default_rng(seed).normal(0, 0.01, months))))


def total_of(values):
    return run_method("combined", History(ORIGIN, {TOTAL: np.array(values, float)}), 36).forecasts[
        TOTAL
    ]


@pytest.mark.parametrize(
    "values",
    [
        [5],
        [0, 0, 0],
        [900, 400, 3, 0],
        [7] * 80,
        [100, *[NAN] * 11, 120, *[NAN] * 11, 90],
        [*walk(1), NAN, NAN, 1000],
    ],
)
def test_any_history_gives_ordered_intervals_and_nothing_negative(values):
    forecast = total_of(values)
    lower_80, upper_80, lower_95, upper_95 = forecast.bounds
    assert (
        np.diff([np.zeros(36), lower_95, lower_80, forecast.mean, upper_80, upper_95], axis=0) >= 0
    ).all()


def test_a_season_is_carried_on_and_a_one_off_shock_is_not():
    dip = np.where(np.arange(90) % 12 == 5, 0.9, 1)
    seasonal = total_of(walk(2) * dip).mean
    assert seasonal[11] / seasonal[10] == pytest.approx(0.9, abs=0.02)
    shocked = [*walk(3)[:-1], walk(3)[-2] * 0.7]
    assert total_of(shocked).mean[11] == pytest.approx(shocked[-1], rel=0.08)


def test_sexes_statuses_regions_and_establishments_add_up_to_an_unchanged_total():
    cells = {
        (s, k): walk(len(s + k), 500 * len(s + k))
        for s in ("male", "female")
        for k in ("pretrial", "sentenced")
    }
    groups = [
        Group(s, k) for s in (None, "male", "female") for k in (None, "pretrial", "sentenced")
    ]
    counts = {
        g: sum(v for (s, k), v in cells.items() if g[0] in (None, s) and g[1] in (None, k))
        for g in groups
    }
    weights = {Area(r, f"{n}0{e}"): walk(10 * n + e) for n, r in enumerate(REGIONS) for e in (1, 2)}
    areas = {
        area: counts[TOTAL] * weight / sum(weights.values()) for area, weight in weights.items()
    }
    areas |= {Area(r): sum(v for area, v in areas.items() if area.region == r) for r in REGIONS}
    projection = run_method(
        "combined",
        History(ORIGIN, counts, areas=areas, capacity={Area("norte"): 100}, regions=REGIONS),
        36,
    )
    mean = {group: forecast.mean for group, forecast in projection.forecasts.items()}
    assert mean[TOTAL] == pytest.approx(total_of(counts[TOTAL]).mean)
    assert mean[Group("male")] + mean[Group("female")] == pytest.approx(mean[TOTAL])
    assert mean[Group("male", "pretrial")] + mean[Group("male", "sentenced")] == pytest.approx(
        mean[Group("male")]
    )
    for table in ("combined_by_region", "combined_by_establishment"):
        last = [row for row in projection.details[table] if row["month"] == date(2023, 12, 1)]
        assert sum(row["persons"] for row in last) == pytest.approx(mean[TOTAL][-1], abs=1)
    north = next(
        row for row in projection.details["combined_by_region"] if row["region"] == "norte"
    )
    assert north["shortfall"] == pytest.approx(north["persons"] - 100)


@needs_shared
@pytest.mark.slow
def test_it_beats_every_peer_on_the_reference_origins_with_intervals_that_hold():
    from benchmarks.scoring import peers, reference_cases, score, with_outcomes

    cases = reference_cases()
    ours = score(
        with_outcomes({c: run_method("combined", c.history, 36).forecasts[TOTAL] for c in cases})
    )
    for _, rows in peers().groupby("method"):
        assert not (score(rows)["error"] <= ours["error"]).any()
        assert not (0.9 * score(rows)["score 95"] <= ours["score 95"]).any()
    assert (ours[["below 95", "above 95"]] <= 5).all()
    assert (ours["above 80"] <= 15).all()


def test_steady_growth_goes_on_and_a_fall_is_partly_made_up():
    noise = walk(5) ** 0.2
    growing = 9000 * noise * 1.005 ** np.arange(90)
    fallen = 9000 * noise * np.where(np.arange(90) < 70, 1, 0.8)
    assert total_of(growing).mean[-1] > 1.03 * growing[-1]
    assert 1.02 < total_of(fallen).mean[-1] / fallen[-1] < 1.1
