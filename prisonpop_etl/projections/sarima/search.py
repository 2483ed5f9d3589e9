"""Chooses an order: differencing by a test, the rest by a stepwise search on AICc."""

import warnings
from collections.abc import Iterator
from contextlib import suppress

import numpy as np
from statsmodels.tsa.stattools import kpss

from prisonpop_etl.projections.inputs import Array, CannotProject, monthly_changes, observed
from prisonpop_etl.projections.sarima.fit import Fit, fit_order
from prisonpop_etl.projections.sarima.order import Order

# Month-to-month changes needed before such terms can be told from noise.
CHANGES_FOR_ARMA = 18
CHANGES_FOR_SEASON = 36
_LARGEST = {"p": 3, "q": 3, "seasonal_p": 2, "seasonal_q": 2}
_MOVES = [
    ("p",),
    ("q",),
    ("p", "q"),
    ("seasonal_p",),
    ("seasonal_q",),
    ("seasonal_p", "seasonal_q"),
]


class Search:
    """`fits` holds every order that was fitted; `best` is the one to project with."""

    def __init__(self, values: Array, candidates: list[Order]) -> None:
        self._values = values
        self._changes = monthly_changes(values)
        self._tried: set[Order] = set()
        self.fits: dict[Order, Fit] = {}
        self._differences = self._choose_differences()

        walk = Order(0, self._differences, 0)
        self._tried.add(walk)
        self.fits[walk] = fit_order(values, walk)
        for order in candidates:
            self._try(order)
        drifting = walk._replace(drift=self._differences == 1)
        seeds = [drifting._replace(p=1, seasonal_p=1), drifting._replace(q=1, seasonal_q=1)]
        seeds.append(drifting._replace(p=1, q=1, seasonal_p=1, seasonal_q=1))
        for order in [drifting, *seeds]:
            if self._is_allowed(order := self.as_data_allows(order)):
                self._try(order)
        self.best = min(filter(self._is_eligible, self.fits.values()), key=lambda fit: fit.aicc)
        while better := self._first_better_neighbour():
            self.best = better

    def _first_better_neighbour(self) -> Fit | None:
        for order in filter(self._is_allowed, _neighbours(self.best.order)):
            self._try(order)
            fit = self.fits.get(order)
            if fit and fit.aicc < self.best.aicc and self._is_eligible(fit):
                return fit
        return None

    def _is_eligible(self, fit: Fit) -> bool:
        return self._is_allowed(fit.order) and not fit.is_near_unit_root

    def as_data_allows(self, order: Order) -> Order:
        return order if self._changes >= CHANGES_FOR_SEASON else order.without_season()

    def _try(self, order: Order) -> None:
        order = self.as_data_allows(order)
        if order not in self._tried:
            self._tried.add(order)
            with suppress(CannotProject):
                self.fits[order] = fit_order(self._values, order)

    def _is_allowed(self, order: Order) -> bool:
        """AICc compares only models that are differenced alike."""
        return (
            order.d == self._differences
            and order == self.as_data_allows(order)
            and (not order.arma_terms or self._changes >= CHANGES_FOR_ARMA)
            and all(0 <= getattr(order, term) <= most for term, most in _LARGEST.items())
        )

    def _choose_differences(self) -> int:
        """A stock is integrated at least once; twice if KPSS rejects steady changes at 1%."""
        months = observed(self._values)
        changes = np.diff(self._values[months]) / np.diff(months)
        if self._changes < CHANGES_FOR_SEASON or np.ptp(changes) == 0:
            return 1
        with warnings.catch_warnings(action="ignore"):  # about p-values beyond its table
            statistic, _, _, critical = kpss(changes, nlags=12)[:4]
        return 2 if statistic > critical["1%"] else 1


def _neighbours(order: Order) -> Iterator[Order]:
    for terms in _MOVES:
        for step in (-1, 1):
            yield order._replace(**{term: getattr(order, term) + step for term in terms})
    if order.d == 1:
        yield order._replace(drift=not order.drift)
