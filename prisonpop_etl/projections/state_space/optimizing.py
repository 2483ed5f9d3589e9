"""Minimizes a function that takes many points at once, so that a gradient costs one call."""

from collections.abc import Callable, Sequence

import numpy as np
from scipy.optimize import minimize

from prisonpop_etl.projections.inputs import Array

Batched = Callable[[Array], Array]  # a row for each point in, and a value for each out
_GRADIENT_STEP = 1e-5
_HESSIAN_STEP = 1e-3
_UNDEFINED = 1e12  # stands in for a value that is not finite


def minimum_of(
    function: Batched, start: Array, bounds: Sequence[tuple[float, float]], **options: float
) -> tuple[Array, float]:
    steps = _GRADIENT_STEP * np.eye(len(start))
    offsets = np.vstack([np.zeros(len(start)), steps, -steps])

    def value_and_gradient(point: Array) -> tuple[float, Array]:
        values = _finite(function, point + offsets)
        above, below = values[1:].reshape(2, -1)
        return values[0], (above - below) / (2 * _GRADIENT_STEP)

    found = minimize(
        value_and_gradient, start, jac=True, method="L-BFGS-B", bounds=bounds, options=options
    )
    return found.x, float(found.fun)


def hessian_of(function: Batched, point: Array, directions: Array) -> Array:
    """By central differences, along each row of `directions`."""
    one, other = np.triu_indices(len(directions))
    first, second = _HESSIAN_STEP * directions[one], _HESSIAN_STEP * directions[other]
    corners = np.vstack([first + second, first - second, second - first, -first - second])
    both, mixed, mixed_back, neither = _finite(function, point + corners).reshape(4, -1)
    hessian = np.empty((len(directions), len(directions)))
    curvature = (both - mixed - mixed_back + neither) / (4 * _HESSIAN_STEP**2)
    hessian[one, other] = hessian[other, one] = curvature
    return hessian


def _finite(function: Batched, points: Array) -> Array:
    with np.errstate(all="ignore"):
        values = function(points)
    return np.where(np.isfinite(values), values, _UNDEFINED)
