"""The pretrial and sentenced recursion of the thesis's chapter 5."""

from dataclasses import dataclass

import numpy as np

from prisonpop_etl.projections.inputs import Array


@dataclass(frozen=True)
class Dynamics:
    """S(t) = b1 S(t-1) + u1 + d1 c(t) + w1;  C(t) = b2 S(t-1) + b4 C(t-1) + u2 + d2 c(t) + w2."""

    b1: float
    b2: float
    b4: float
    intercept: Array  # u1, u2
    effects: Array  # d1 and d2 in rows, a column for each regressor
    noise: Array  # the covariance of w

    @property
    def transition(self) -> Array:
        return np.array([[self.b1, 0.0], [self.b2, self.b4]])

    def inflow(self, regressors: Array) -> Array:
        """u + d c(t), a row a month."""
        return self.intercept + regressors @ self.effects.T

    def path(self, state: Array, regressors: Array) -> Array:
        """The expected (S, C) after `state`, for each row of regressors."""
        transition, path = self.transition, []
        for inflow in self.inflow(regressors):
            state = transition @ state + inflow
            path.append(state)
        return np.array(path)

    def spread(self, covariance: Array, horizon: int) -> Array:
        """The covariance of (S, C) in each month after one in which it is `covariance`."""
        transition, spread = self.transition, []
        for _ in range(horizon):
            covariance = transition @ covariance @ transition.T + self.noise
            spread.append(covariance)
        return np.array(spread)

    def as_vector(self) -> Array:
        """b1, b2, b4, u1, u2, then d1 and d2 for each regressor, then q11, q12, q22."""
        noise = self.noise[[0, 0, 1], [0, 1, 1]]
        return np.array([self.b1, self.b2, self.b4, *self.intercept, *self.effects.T.flat, *noise])

    @classmethod
    def from_vector(cls, vector: Array) -> "Dynamics":
        b1, b2, b4 = vector[:3]
        q11, q12, q22 = vector[-3:]
        noise = np.array([[q11, q12], [q12, q22]])
        return cls(b1, b2, b4, vector[3:5], vector[5:-3].reshape(-1, 2).T, noise)


def parameter_names(regressors: list[str]) -> list[str]:
    effects = [f"d{equation}: {name}" for name in regressors for equation in (1, 2)]
    return ["b1", "b2", "b4", "u1", "u2", *effects, "q11", "q12", "q22"]
