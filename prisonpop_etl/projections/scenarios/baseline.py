"""What a scenario starts from: a projection, whom its changes reach, and the rates."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

import numpy as np

from prisonpop_etl.domain.observations import SEXES, STATUSES, TOTAL, Group, Key
from prisonpop_etl.domain.policies import Change, Scenario
from prisonpop_etl.domain.texts import say
from prisonpop_etl.projections.inputs import Array, CannotProject, History
from prisonpop_etl.projections.results import Forecast
from prisonpop_etl.projections.scenarios.chosen_rates import ChosenRates, choose_rates
from prisonpop_etl.projections.scenarios.stays import remand_survival, sentence_survival, stages_of

_STATUSES = STATUSES[:2]


class Subgroup(NamedTuple):
    """Some of the people held. Subgroups never overlap."""

    sex: str | None
    offence: str | None
    stocks: Array  # pretrial and sentenced, at the origin and in each month of the baseline

    def is_under(self, change: Change) -> bool:
        return change.sex in (None, self.sex) and change.offence in (None, self.offence)


@dataclass(frozen=True)
class Baseline:
    origin: date
    total: Forecast
    subgroups: Sequence[Subgroup]
    capacity: float
    rates: ChosenRates
    stages: tuple[Array, Array]  # on remand, and of a sentence


def baseline_for(
    scenario: Scenario,
    history: History,
    forecasts: Mapping[Group, Forecast],
    latest: Mapping[Key, int],
) -> tuple[Baseline, list[str]]:
    """With a note for each thing that it assumes. `latest` has national places and charges."""
    is_by_status = all(Group(None, status) in forecasts for status in _STATUSES)
    rates = choose_rates(scenario.rates, history, is_by_status)
    notes = [rates.describe()]
    if is_by_status:
        stocks = np.column_stack([_path(Group(None, s), history, forecasts) for s in _STATUSES])
    else:
        _require_no_status(scenario)
        stocks = np.outer(_path(TOTAL, history, forecasts), [0, 1])
        notes.append(say("With no split by legal status, months_served is everyone's whole stay."))
    survivals = (
        (remand_survival(history), sentence_survival(history)) if is_by_status else (None, None)
    )
    remand, sentence = (
        stages_of(survival, rates.draws(name)[0])
        for survival, name in zip(survivals, ("months_on_remand", "months_served"), strict=True)
    )
    if len(remand) + len(sentence) > 2:
        notes.append(
            say("Exits depend on the time already held, as the tables of durations suggest.")
        )
    subgroups = _by_offence(scenario, _by_sex(scenario, stocks, forecasts, notes), latest, notes)
    places = {k.month: n for k, n in latest.items() if k == Key(k.month, measure="capacity") and n}
    notes += [
        say("Capacity starts from that of {month:%Y-%m}.", month=month)
        for month in sorted(places)[-1:]
    ]
    capacity = places[max(places)] if places else np.nan
    total = forecasts[TOTAL]
    return Baseline(history.origin, total, subgroups, capacity, rates, (remand, sentence)), notes


def _path(group: Group, history: History, forecasts: Mapping[Group, Forecast]) -> Array:
    mean = forecasts[group].mean
    return np.append(np.nan_to_num(history.series(group)[-1], nan=mean[0]), mean)


def _require_no_status(scenario: Scenario) -> None:
    for change in scenario.changes:
        if (
            change.what in ("time_on_remand", "conviction_rate")
            or change.legal_status == "pretrial"
        ):
            raise CannotProject(
                say(
                    "this change of {what} needs a recent history by legal status", what=change.what
                )
            )


def _by_sex(
    scenario: Scenario, stocks: Array, forecasts: Mapping[Group, Forecast], notes: list[str]
) -> list[Subgroup]:
    if not any(change.sex for change in scenario.changes):
        return [Subgroup(None, None, stocks)]
    if not all(Group(sex) in forecasts for sex in SEXES):
        raise CannotProject(say("a change for one sex needs a recent history by sex"))
    notes.append(say("Both sexes have the same rates, and keep their shares of each legal status."))
    counts = np.array(
        [
            [forecasts.get(Group(sex, s), forecasts[Group(sex)]).mean[0] for s in _STATUSES]
            for sex in SEXES
        ]
    )
    shares = counts / np.maximum(counts.sum(axis=0), 1e-9)
    return [Subgroup(sex, None, stocks * share) for sex, share in zip(SEXES, shares, strict=True)]


def _by_offence(
    scenario: Scenario, subgroups: list[Subgroup], latest: Mapping[Key, int], notes: list[str]
) -> list[Subgroup]:
    offences = sorted({change.offence for change in scenario.changes if change.offence})
    if not offences:
        return subgroups
    month = max((key.month for key in latest if key.offence == "other"), default=None)
    charges = {key: count for key, count in latest.items() if key.offence and key.month == month}
    if unlisted := set(offences) - {key.offence for key in charges}:
        raise CannotProject(
            say("offence {offence} is not in the latest table by offence", offence=min(unlisted))
        )

    def share(offence: str, sex: str | None, status: str) -> float:
        cells = [
            key
            for key in charges
            if (sex is None or key.sex in (None, sex)) and key.legal_status in (None, status)
        ]
        own = sum(charges[key] for key in cells if key.offence == offence)
        return own / max(sum(charges[key] for key in cells), 1)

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
            say(
                "Charges become people by their share of all charges in {month:%Y-%m}, "
                "within each legal status: the changes to offence {offence} reach "
                "{people:,.0f} people, who have everyone's rates.",
                month=month,
                offence=offence,
                people=people,
            )
        )
    return split
