"""Where a scenario's rates come from, and what durations add to them."""

import csv
import io
from datetime import date

import numpy as np
import pytest

from prisonpop_etl.domain.observations import TOTAL, Group, Key
from prisonpop_etl.projections.inputs import History
from prisonpop_etl.projections.scenarios.chosen_rates import choose_rates
from prisonpop_etl.projections.scenarios.stays import remand_survival, sentence_survival, stages_of
from tests.support import COLOMBIA, needs_shared

ORIGIN = date(2019, 12, 1)
STEADY = {TOTAL: 40_000, Group(None, "pretrial"): 10_000, Group(None, "sentenced"): 30_000}
BY_STATUS = {
    ("admissions", None): 1400,
    ("admissions", "pretrial"): 1000,
    ("releases", None): 1400,
    ("releases", "pretrial"): 400,
}


def history(flows=None, **durations):
    figures = {
        Key(ORIGIN, legal_status=status, measure=measure, span=12): 12 * people
        for (measure, status), people in (flows or {}).items()
    }
    for measure, bands in durations.items():
        figures |= {
            Key(ORIGIN, measure=measure, months_from=a, months_to=b): n for a, b, n in bands
        }
    counts = {group: np.full(24, float(held)) for group, held in STEADY.items()}
    return History(ORIGIN, counts, default_rates=COLOMBIA.default_rates).with_further(figures)


def rates(known, own=None, is_by_status=True):
    chosen = choose_rates(own or {}, known, is_by_status).by_name
    return [(round(rate.value, 2), rate.source) for rate in chosen.values()]


def test_the_file_comes_first_then_flows_then_durations_then_the_defaults():
    assert rates(history(BY_STATUS)) == [(10, "flows"), (0.6, "flows"), (30, "flows")]
    assert rates(history(BY_STATUS), {"months_served": 9})[2] == (9, "file")
    held_five_months = [(0, 4, 10_000), (5, None, 0)]
    assert rates(history(remand_time=held_five_months))[0] == (5, "durations")
    assert rates(history()) == [(value, "default") for value in (18, 0.6, 26)]


def test_with_totals_alone_the_stay_is_those_held_over_the_exits():
    assert rates(history({("releases", None): 2000}), is_by_status=False) == [(20, "flows")]


def test_a_default_is_more_doubtful_than_a_measurement_and_ones_own_rate_is_certain():
    def spread(known, own):
        return np.log(choose_rates(own, known, True).draws("months_served")).std()

    measured, not_closing = history(BY_STATUS), history(BY_STATUS | {("releases", None): 2100})
    assert spread(measured, {"months_served": 9}) < 1e-9
    assert 0.1 < spread(measured, {}) < spread(not_closing, {}) < spread(history(), {})


def test_long_sentences_count_for_less_among_entrants_than_among_those_held():
    survival = sentence_survival(
        history(sentence_length=[(0, 23, 500), (24, 71, 500), (72, None, 0)])
    )
    assert survival[24] == pytest.approx(0.2)  # 500 / 48 against 500 / 12


def test_stays_of_one_length_leave_nobody_early():
    stages = stages_of(remand_survival(history(remand_time=[(0, 15, 800), (16, None, 0)])), 16)
    assert stages.tolist() == [1, 1, 1, 1]


def test_a_history_of_totals_needs_no_warehouse(prisonpop, tmp_path):
    rows = (f"2019-{n:02},{m}\n" for n in range(1, 13) for m in ("persons,12000", "releases,1000"))
    (path := tmp_path / "history.csv").write_text("month,measure,value\n" + "".join(rows))
    (plan := tmp_path / "plan.toml").write_text("[[change]]\nwhat = 'admissions'\npercent = -50")
    first = next(
        csv.DictReader(io.StringIO(prisonpop("scenario", plan, "--history", path, "--csv")[1]))
    )
    assert (first["difference"], first["rate_sources"]) == ("-500.0", "months_served:flows")
    assert "12.0 months served" in prisonpop("scenario", plan, "--history", path)[1]
    plan.write_text("[[change]]\nwhat = 'time_on_remand'\npercent = -50")
    assert (
        "needs a recent history by legal status"
        in prisonpop("scenario", plan, "--history", path)[2]
    )
    assert "absent.csv" in prisonpop("scenario", plan, "--history", tmp_path / "absent.csv")[2]


@needs_shared
def test_real_flows_give_the_fall_of_2020_and_polands_stays():
    from benchmarks.policy_effects import falls_of_the_states, poland_with_flows, result_of

    falls, poland = falls_of_the_states(), result_of(poland_with_flows())
    assert (falls.difference - falls.real).abs().mean() < 5
    assert [poland.months_on_remand, poland.months_served] == pytest.approx([5.2, 11.6], rel=0.25)
