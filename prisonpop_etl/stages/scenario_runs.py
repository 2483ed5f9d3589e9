"""Runs scenario files against a warehouse's recommended projection."""

from collections.abc import Callable
from datetime import date
from pathlib import Path
from typing import Any

import numpy as np

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.observations import SEXES, TOTAL, Group
from prisonpop_etl.domain.policies import Scenario
from prisonpop_etl.projections.flows import Rates
from prisonpop_etl.projections.inputs import Array, CannotProject
from prisonpop_etl.projections.results import Forecast, Row
from prisonpop_etl.projections.scenarios import Baseline, Subgroup, caveats, run_scenario
from prisonpop_etl.reading.scenario_files import load_scenario

Query = Callable[[str], list[tuple[Any, ...]]]
_ORIGIN = "SELECT max(origin) FROM projections.national WHERE method = 'combined'"
_STATUSES = ("pretrial", "sentenced")


def run_file(path: Path, query: Query) -> list[Row]:
    scenario = load_scenario(path)
    try:
        baseline, notes = load_baseline(scenario, query)
        rows = run_scenario(scenario, baseline)
        notes += caveats(scenario, baseline)
    except CannotProject as cause:
        raise UserError(f"{path}: {cause}.") from cause
    about = {"scenario": scenario.name, "file_name": path.name, "origin": baseline.origin}
    return [about | row | {"assumptions": " ".join(notes)} for row in rows]


def load_baseline(scenario: Scenario, query: Query) -> tuple[Baseline, list[str]]:
    """With a note for each thing that the result assumes."""
    rows = query(
        "SELECT sex, legal_status, origin, persons, lower_80, upper_80, lower_95, "
        "upper_95 FROM projections.combined "
        f"WHERE origin = ({_ORIGIN}) ORDER BY month"
    )
    paths = {
        Group(*group): np.array([row[3:] for row in rows if row[:2] == group]).T
        for group in {row[:2] for row in rows}
    }
    if not all(Group(None, status) in paths for status in _STATUSES):
        raise CannotProject(
            "scenarios need a history by legal status, and the warehouse has none that is recent"
        )
    origin: date = rows[0][2]
    stocks = _with_origin(np.column_stack([paths[Group(None, s)][0] for s in _STATUSES]), query)
    rates, notes = _rates(scenario, query)
    subgroups = _by_offence(scenario, _by_sex(scenario, stocks, paths, notes), query, notes)
    places = query(
        "SELECT month, capacity FROM core.population WHERE capacity > 0 ORDER BY month DESC LIMIT 1"
    )
    notes += [f"Capacity starts from that of {month:%Y-%m}." for month, _ in places]
    total = Forecast(paths[TOTAL][0], paths[TOTAL][1:])
    return Baseline(origin, total, subgroups, places[0][1] if places else np.nan, rates), notes


def _with_origin(stocks: Array, query: Query) -> Array:
    [published] = query(
        f"SELECT max(pretrial), max(sentenced) FROM core.population WHERE month = ({_ORIGIN})"
    )
    return np.vstack([stocks[0] if None in published else published, stocks])


def _rates(scenario: Scenario, query: Query) -> tuple[list[Rates], list[str]]:
    estimated = query(
        f"SELECT {', '.join(Rates._fields)} FROM projections.flow_rates_draws WHERE sex "
        "IS NULL ORDER BY draw"
    )
    if len(scenario.rates) == 3:
        return [Rates(0, 1, 1, 1)], ["The rates are the file's own, and are taken as certain."]
    if not estimated:
        raise CannotProject(
            "the warehouse has no estimated rates: give months_on_remand, "
            "conviction_rate and months_served under [rates]"
        )
    own = f", but for the file's own {' and '.join(scenario.rates)}" if scenario.rates else ""
    note = (
        f"The rates are estimated from stocks alone{own}. Such estimates can be several times off."
    )
    return [Rates(*row) for row in estimated], [note]


def _by_sex(
    scenario: Scenario, stocks: Array, paths: dict[Group, Array], notes: list[str]
) -> list[Subgroup]:
    if not any(change.sex for change in scenario.changes):
        return [Subgroup(None, None, stocks)]
    if not all(Group(sex) in paths for sex in SEXES):
        raise CannotProject("a change for one sex needs a recent history by sex")
    notes.append("Both sexes have the same rates, and keep their shares of each legal status.")
    counts = np.array(
        [[paths.get(Group(sex, s), paths[Group(sex)])[0, 0] for s in _STATUSES] for sex in SEXES]
    )
    shares = counts / np.maximum(counts.sum(axis=0), 1e-9)
    return [Subgroup(sex, None, stocks * share) for sex, share in zip(SEXES, shares, strict=True)]


def _by_offence(
    scenario: Scenario, subgroups: list[Subgroup], query: Query, notes: list[str]
) -> list[Subgroup]:
    offences = sorted({change.offence for change in scenario.changes if change.offence})
    if not offences:
        return subgroups
    charges = query(
        "SELECT month, offence, sex, legal_status, charges FROM core.charges_by_offence "
        "WHERE month = (SELECT max(month) FROM core.charges_by_offence WHERE offence = 'other')"
    )
    if unlisted := set(offences) - {row[1] for row in charges}:
        raise CannotProject(
            f"offence {min(unlisted)} is not in the warehouse's latest table by offence"
        )

    def share(offence: str, sex: str | None, status: str) -> float:
        cells = [
            row
            for row in charges
            if (sex is None or row[2] in (None, sex)) and row[3] in (None, status)
        ]
        return float(
            sum(row[4] for row in cells if row[1] == offence) / max(sum(row[4] for row in cells), 1)
        )

    split = []
    for sex, _, stocks in subgroups:
        parts = [
            Subgroup(sex, o, stocks * [share(o, sex, status) for status in _STATUSES])
            for o in offences
        ]
        split += [*parts, Subgroup(sex, None, stocks - sum(part.stocks for part in parts))]
    for offence in offences:
        changes = [change for change in scenario.changes if change.offence == offence]
        people = sum(part.stocks[0].sum() for part in split if any(map(part.is_under, changes)))
        notes.append(
            "Charges become people by their share of all charges in "
            f"{charges[0][0]:%Y-%m}, within each legal status: "
            f"the changes to offence {offence} reach {people:,.0f} people, "
            "who have everyone's rates."
        )
    return split
