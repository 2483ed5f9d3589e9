"""The order of a seasonal ARIMA model with period 12, and the orders that the thesis tried."""

from typing import NamedTuple

from prisonpop_etl.domain.texts import Text, say, verbatim

PERIOD = 12


class Order(NamedTuple):
    p: int
    d: int
    q: int
    seasonal_p: int = 0
    seasonal_d: int = 0
    seasonal_q: int = 0
    drift: bool = False

    @classmethod
    def with_usual_drift(cls, *terms: int) -> "Order":
        """As in the thesis, a model that is differenced exactly once has a drift."""
        p, d, q, seasonal_p, seasonal_d, seasonal_q = terms
        return cls(p, d, q, seasonal_p, seasonal_d, seasonal_q, drift=d + seasonal_d == 1)

    @property
    def arma_terms(self) -> int:
        return self.p + self.q + self.seasonal_p + self.seasonal_q

    @property
    def constant(self) -> str | None:
        if self.d + self.seasonal_d == 0:
            return "mean"
        return "drift" if self.drift else None

    @property
    def is_seasonal(self) -> bool:
        return bool(self.seasonal_p or self.seasonal_d or self.seasonal_q)

    @property
    def parameter_names(self) -> list[str]:
        counts = {"ar": self.p, "ma": self.q, "sar": self.seasonal_p, "sma": self.seasonal_q}
        names = [f"{kind}{lag + 1}" for kind, count in counts.items() for lag in range(count)]
        return [*names, self.constant] if self.constant else names

    def without_season(self) -> "Order":
        return self._replace(seasonal_p=0, seasonal_d=0, seasonal_q=0)

    def __str__(self) -> str:
        return str(self.describe())

    def describe(self) -> Text:
        text = "({},{},{})({},{},{})".format(*self[:6])
        return say("{text} with drift", text=text) if self.drift else verbatim(text)


_THESIS_TERMS = {
    None: [(1, 2, 1, 0, 0, 2), (1, 1, 1, 0, 0, 2), (1, 1, 1, 0, 0, 1), (3, 2, 1, 0, 0, 2)],
    "pretrial": [(0, 1, 2, 0, 0, 1), (1, 1, 1, 0, 0, 1), (2, 1, 1, 0, 0, 1), (0, 1, 1, 0, 0, 0)],
    "sentenced": [(1, 1, 1, 0, 0, 1), (2, 1, 1, 0, 0, 1), (0, 1, 2, 0, 0, 1), (0, 1, 1, 0, 0, 0)],
}


def thesis_orders(legal_status: str | None) -> list[Order]:
    """Solano Bejarano (2017), section 3.2. The first is the one that it chose."""
    return [Order.with_usual_drift(*terms) for terms in _THESIS_TERMS[legal_status]]
