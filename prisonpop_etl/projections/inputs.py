"""What a method may know at its origin."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date

import numpy as np
from numpy.typing import NDArray

from prisonpop_etl.domain.events import Event
from prisonpop_etl.domain.months import add_months, month_range, months_between
from prisonpop_etl.domain.observations import FLOWS, SEXES, TOTAL, AgeBand, Area, Group, Key
from prisonpop_etl.domain.systems import DefaultRates, System
from prisonpop_etl.domain.texts import say

Array = NDArray[np.float64]
Profile = dict[tuple[str, AgeBand], float]  # people by sex and age band
Bands = dict[tuple[int, int | None], float]  # people by the first and last month of a duration

STALE_AFTER = 36  # months without a figure, after which a series is no longer projected
PROJECTED_GROUPS = tuple(
    Group(sex, status) for sex in (None, *SEXES) for status in (None, "pretrial", "sentenced")
)


class CannotProject(Exception):
    """The method cannot run on this history. The message says what is missing."""


@dataclass(frozen=True)
class History:
    """`counts` has one value a month, ending at `origin`, and NaN where none was published."""

    origin: date
    counts: Mapping[Group, Array]
    ages: Mapping[date, Profile] = field(default_factory=dict)
    residents: Mapping[int, Profile] = field(default_factory=dict)
    events: Sequence[Event] = ()
    areas: Mapping[Area, Array] = field(default_factory=dict)
    capacity: Mapping[Area, float] = field(default_factory=dict)  # as last published
    charges: Mapping[str, Mapping[Group, Array]] = field(default_factory=dict)  # by offence
    indicators: Mapping[str, Mapping[int, Mapping[str, float]]] = field(default_factory=dict)
    flows: Mapping[tuple[str, str | None], Array] = field(default_factory=dict)  # by status
    durations: Mapping[str, Mapping[date, Bands]] = field(default_factory=dict)
    regions: Sequence[str] = ()  # all that the system has
    default_rates: DefaultRates | None = None

    @classmethod
    def from_counts(
        cls, counts: Mapping[tuple[date, Group], float], system: System | None = None
    ) -> "History":
        """The origin is the latest month with a total."""
        origin = max((month for month, group in counts if group == TOTAL), default=None)
        if origin is None:
            raise CannotProject(say("there is no national total for any month"))
        first = min(month for month, _ in counts)
        series: dict[Group, Array] = {}
        for (month, group), value in counts.items():
            if month <= origin:
                if group not in series:
                    series[group] = np.full(months_between(first, origin) + 1, np.nan)
                series[group][months_between(first, month)] = value
        if system is None:
            return cls(origin, series)
        return cls(
            origin, series, regions=tuple(system.regions), default_rates=system.default_rates
        )

    @property
    def months(self) -> list[date]:
        return month_range(add_months(self.origin, 1 - len(self.counts[TOTAL])), self.origin)

    def future(self, horizon: int) -> list[date]:
        return [add_months(self.origin, step) for step in range(1, horizon + 1)]

    def series(self, group: Group) -> Array:
        return self.counts.get(group, np.full_like(self.counts[TOTAL], np.nan))

    def with_further(self, figures: Mapping[Key, int]) -> "History":
        """A flow over several months is spread evenly over those that have none of their own."""
        length = len(self.counts[TOTAL])
        flows: dict[tuple[str, str | None], Array] = {}
        durations: dict[str, dict[date, Bands]] = {}
        for key in sorted(figures, key=lambda key: -(key.span or 1)):
            end, span = length - months_between(key.month, self.origin), key.span or 1
            if key.region or key.sex or not 0 < end <= length:
                continue
            if key.measure in FLOWS:
                values = flows.setdefault((key.measure, key.legal_status), np.full(length, np.nan))
                values[max(end - span, 0) : end] = figures[key] / span
            elif key.months_from is not None:
                bands = durations.setdefault(key.measure, {}).setdefault(key.month, {})
                bands[key.months_from, key.months_to] = figures[key]
        return replace(self, flows=flows, durations=durations)

    def until(self, origin: date) -> "History":
        """The national series as known at an earlier origin. Residents are today's vintage."""
        length = len(self.counts[TOTAL]) - months_between(origin, self.origin)
        counts = {group: values[:length] for group, values in self.counts.items()}
        return History(
            origin,
            {group: values for group, values in counts.items() if len(observed(values))},
            {month: profile for month, profile in self.ages.items() if month <= origin},
            self.residents,
            [event.as_known_in(origin) for event in self.events if event.first_month <= origin],
            default_rates=self.default_rates,
        )


def observed(values: Array) -> NDArray[np.intp]:
    return np.flatnonzero(~np.isnan(values))


def monthly_changes(values: Array) -> int:
    """How many times two months in a row were both published."""
    return len(observed(np.diff(values)))
