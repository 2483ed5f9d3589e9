"""The rates that a scenario runs on: the user's own, or measured ones, or the system's."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.special import expit, logit

from prisonpop_etl.domain.observations import TOTAL, Group
from prisonpop_etl.domain.systems import DefaultRates
from prisonpop_etl.domain.texts import joined, say
from prisonpop_etl.projections.flows import DEATH_RATE
from prisonpop_etl.projections.inputs import Array, CannotProject, History, observed
from prisonpop_etl.projections.scenarios.stays import remand_survival

RATE_NAMES = "months_on_remand", "conviction_rate", "months_served"
_UNKNOWN = DefaultRates(np.nan, np.nan, np.nan, np.nan)
# Without a split by legal status nobody is on remand, so any rates of remand would do.
_WITHOUT_REMAND = {"months_on_remand": 1.0, "conviction_rate": 0.5}
_MONTHS_MEASURED = 36  # the latest that have flows
_DRAWS = 200
_LONGEST_STAY = 1 / (2 * DEATH_RATE)
# One standard deviation: of a stay's log, and of the conviction rate's log odds. Exits that were
# measured still move, and fell by up to a third where entries fell in 2020.
_DOUBTS = {"file": (0, 0), "flows": (0.2, 0.3), "durations": (0.3, 0), "default": (0.4, 0.8)}


class Rate(NamedTuple):
    value: float
    source: str  # a key of _DOUBTS
    mismatch: float = 0.0  # half the log ratio of two measurements of it


@dataclass(frozen=True)
class ChosenRates:
    """Without a split by legal status, everyone is taken as sentenced, and has one stay."""

    by_name: Mapping[str, Rate]
    period: str  # of the flows

    def draws(self, name: str) -> Array:
        """The rate itself, then values that it may really have."""
        value, source, mismatch = self.by_name.get(name) or Rate(_WITHOUT_REMAND[name], "file")
        chance = np.random.default_rng(RATE_NAMES.index(name))
        shocks = np.append(0, chance.standard_normal(_DRAWS))
        if name == "conviction_rate":
            return np.asarray(expit(logit(value) + _DOUBTS[source][1] * shocks))
        return np.asarray(
            np.maximum(value * np.exp(np.hypot(_DOUBTS[source][0], mismatch) * shocks), 1)
        )

    def sources(self) -> str:
        return " ".join(f"{name}:{rate.source}" for name, rate in self.by_name.items())

    def describe(self) -> str:
        wordings = {
            "file": say("from the scenario's file, taken as certain"),
            "flows": say("measured from the flows of {period}", period=self.period),
            "durations": say("measured from the time that people have been on remand"),
            "default": say("assumed, by the system's defaults"),
        }
        names = {s: [n for n, rate in self.by_name.items() if rate.source == s] for s in wordings}
        parts = (joined([", ".join(names[s]), text]) for s, text in wordings.items() if names[s])
        return say("Rates: {listed}.", listed=joined(parts, "; "))


def choose_rates(own: Mapping[str, float], history: History, is_by_status: bool) -> ChosenRates:
    """Return the rates. Raises CannotProject if one is not given, measured or a default."""
    flows = _Flows(history)
    defaults = history.default_rates or _UNKNOWN
    exits, mismatch = flows.exits()
    if is_by_status:
        rates = _by_status(flows, exits, mismatch, history, defaults)
    elif exits:
        rates = {"months_served": _stay(flows.held(None), exits, "flows", mismatch)}
    else:
        rates = {"months_served": Rate(defaults.months_held, "default")}
    rates |= {name: Rate(value, "file") for name, value in own.items() if name in rates}
    if unknown := [name for name, rate in rates.items() if np.isnan(rate.value)]:
        raise CannotProject(
            say(
                "the system has no default for {listed}, and the history cannot measure it. "
                "Give it under [rates]",
                listed=", ".join(unknown),
            )
        )
    return ChosenRates(rates, flows.period)


def _by_status(
    flows: "_Flows", exits: float, mismatch: float, history: History, defaults: DefaultRates
) -> dict[str, Rate]:
    rates = {name: Rate(getattr(defaults, name), "default") for name in RATE_NAMES}
    pretrial, survival = flows.held("pretrial"), remand_survival(history)
    leaving = flows.mean("admissions", "pretrial") - flows.growth("pretrial")
    if leaving > 0:
        rates["months_on_remand"] = _stay(pretrial, leaving, "flows", mismatch)
    elif survival is not None:
        rates["months_on_remand"] = Rate(max(float(survival.sum()), 1), "durations")
    elif exits:  # as much shorter than everyone's stay as the defaults have it
        scaled = flows.held(None) * defaults.months_on_remand / defaults.months_held
        rates["months_on_remand"] = _stay(scaled, exits, "default", mismatch)
    leaving = pretrial / rates["months_on_remand"].value
    if (freed := flows.mean("releases", "pretrial")) < leaving:
        rates["conviction_rate"] = Rate(1 - freed / leaving, "flows")
    if (served := exits - (1 - rates["conviction_rate"].value) * leaving) > 0 and exits:
        rates["months_served"] = _stay(flows.held("sentenced"), served, "flows", mismatch)
    return rates


def _stay(held: float, leaving: float, source: str, mismatch: float) -> Rate:
    return Rate(float(np.clip(held / leaving, 1, _LONGEST_STAY)), source, mismatch)


class _Flows:
    """Monthly means over the latest months with flows. What is not known is NaN."""

    def __init__(self, history: History) -> None:
        self._history = history
        with_flows = {month for values in history.flows.values() for month in observed(values)}
        self._months = np.array(sorted(with_flows)[-_MONTHS_MEASURED:] or [-1])
        first, last = (history.months[n] for n in self._months[[0, -1]])
        self.period = say("{first:%Y-%m} to {last:%Y-%m}", first=first, last=last)

    def mean(self, measure: str, status: str | None) -> float:
        months = self._with(measure, status)
        return float(self._history.flows[measure, status][months].mean()) if len(months) else np.nan

    def held(self, status: str | None) -> float:
        return float(self._stock(status)[self._months].mean())

    def growth(self, status: str | None) -> float:
        """In the months that have entries."""
        stock, months = self._stock(status), self._with("admissions", status)
        return float(np.diff(stock, prepend=stock[0])[months].mean()) if len(months) else np.nan

    def exits(self) -> tuple[float, float]:
        """The mean of those published and those that the entries imply, and how far they differ."""
        both = np.array(
            [self.mean("releases", None), self.mean("admissions", None) - self.growth(None)]
        )
        known = both[both > 0]
        return (float(known.mean()), float(np.log(known).std())) if len(known) else (0.0, 0.0)

    def _with(self, measure: str, status: str | None) -> Array:
        values = self._history.flows.get((measure, status), np.empty(0))
        return np.intersect1d(self._months, observed(values))

    def _stock(self, status: str | None) -> Array:
        values = self._history.series(Group(None, status) if status else TOTAL)
        known = observed(values)
        return np.asarray(np.interp(np.arange(len(values)), known, values[known]))
