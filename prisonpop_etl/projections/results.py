"""What a method gives back."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from statistics import NormalDist

import numpy as np

from prisonpop_etl.domain.findings import Finding
from prisonpop_etl.domain.months import add_months
from prisonpop_etl.domain.observations import Group
from prisonpop_etl.projections.inputs import Array, History

Row = dict[str, object]
BOUNDS = ("lower_80", "upper_80", "lower_95", "upper_95")
BOUND_PROBABILITIES = (0.1, 0.9, 0.025, 0.975)


@dataclass(frozen=True)
class Forecast:
    """One value for each month after the origin. `bounds` has a row for each of BOUNDS."""

    mean: Array
    bounds: Array | None = None

    @classmethod
    def normal(cls, mean: Array, deviation: Array) -> "Forecast":
        """Cut off at zero, since these are counts."""
        quantiles = np.array([NormalDist().inv_cdf(p) for p in BOUND_PROBABILITIES])
        return cls(np.maximum(mean, 0), np.maximum(mean + np.outer(quantiles, deviation), 0))

    def places_for(self, probability: float) -> Array:
        """That sure to be enough: between the mean and its upper bounds, on the normal scale."""
        assert self.bounds is not None
        z = NormalDist().inv_cdf
        known = np.array([self.mean, self.bounds[1], self.bounds[3]]).T
        return np.ceil([np.interp(z(probability), [0, z(0.9), z(0.975)], month) for month in known])

    def rows(self, origin: date, unit: str = "persons") -> list[Row]:
        bounds = (
            [[None] * 4] * len(self.mean)
            if self.bounds is None
            else self.bounds.T.round(1).tolist()
        )
        return [
            {
                "month": add_months(origin, step + 1),
                unit: mean,
                **dict(zip(BOUNDS, bounds[step], strict=True)),
            }
            for step, mean in enumerate(self.mean.round(1).tolist())
        ]


@dataclass
class Projection:
    """`details` holds the method's further tables, as rows by table name."""

    forecasts: dict[Group, Forecast] = field(default_factory=dict)
    details: dict[str, list[Row]] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)

    def add_details(self, table: str, rows: list[Row], group: Group | None = None) -> None:
        labels = group._asdict() if group else {}
        self.details.setdefault(table, []).extend(labels | row for row in rows)

    def rows(self, history: History) -> Iterator[Row]:
        for group, forecast in self.forecasts.items():
            for row in forecast.rows(history.origin):
                yield {"month": row["month"], **group._asdict()} | row


def estimate_row(name: str, estimate: float, standard_error: float) -> Row:
    """An estimate with its Wald test. An undefined standard error is NaN, and so is its test."""
    z = abs(estimate) / standard_error if standard_error > 0 else np.nan
    return {
        "parameter": name,
        "estimate": float(estimate),
        "standard_error": float(standard_error),
        "p_value": 2 * NormalDist().cdf(-z),
    }


def covariance_from(hessian: Array) -> Array:
    """Invert the Hessian of a negative log-likelihood; NaN if it is not at a regular minimum."""
    scale = np.sqrt(np.abs(np.diag(hessian)))
    if np.isfinite(hessian).all() and scale.all():
        correlation = hessian / np.outer(scale, scale)
        if not scale.size or np.linalg.eigvalsh(correlation)[0] > 1e-10:
            return np.asarray(np.linalg.inv(correlation) / np.outer(scale, scale))
    return np.full_like(hessian, np.nan)
