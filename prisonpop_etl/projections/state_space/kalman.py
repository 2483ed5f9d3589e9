"""The Kalman filter of the two stocks, for many sets of parameters at once.

A month with both counts fixes the state, so the stretches between such months are independent and
are filtered side by side. A monthly history then takes one step of array arithmetic, where a
general filter takes one a month for each set of parameters.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from prisonpop_etl.domain.texts import say
from prisonpop_etl.projections.inputs import Array, CannotProject, observed

OBSERVED_SUMS = np.array([[1.0, 0.0], [0.0, 1.0], [1.0, 1.0]])  # S, C and S + C
_LOG_TWO_PI = np.log(2 * np.pi)


class Filtered(NamedTuple):
    """A row for each set of parameters."""

    log_likelihood: Array
    state: Array  # S and C in the last month
    covariance: Array


class _Step(NamedTuple):
    """One month further along every stretch that is still open, the shortest first."""

    months: NDArray[np.intp]
    ending: int  # how many of the stretches reach a month with both counts
    weights: Array  # of S and C in the one count that each of the others has; zeros for none
    counts: Array  # that count


class Filter:
    """`counts` has columns S, C and S + C. The sum is used where a part is missing.

    The likelihood is conditional on the first month, which must have both parts.
    """

    def __init__(self, counts: Array, regressors: Array) -> None:
        self.counts, self.regressors = counts, regressors
        self.centre = np.nanmean(counts[:, :2], axis=0)
        months = observed(counts[:, 0] + counts[:, 1])
        changes = np.diff(counts[months, :2], axis=0) / np.sqrt(np.diff(months))[:, None]
        self.scale = np.sqrt(np.mean(changes**2, axis=0))
        if not changes.std(axis=0).all():
            raise CannotProject(say("pretrial or sentenced changes by the same number every month"))
        parts = counts[:, :2]
        self._parts = np.where(np.isnan(parts), counts[:, 2:] - parts[:, ::-1], parts)
        self._starts, self._steps = self._plan()

    def run(self, vectors: Array) -> Filtered:
        """`vectors` has a row for each set of parameters, as in `Dynamics.as_vector`."""
        b1, b2, b4, u1, u2 = vectors[:, :5].T[..., None]
        q11, q12, q22 = vectors[:, -3:].T[..., None]
        to_pretrial = u1 + vectors[:, 5:-3:2] @ self.regressors.T
        to_sentenced = u2 + vectors[:, 6:-3:2] @ self.regressors.T
        # The means of S and C and their covariances, by set of parameters and stretch.
        s, c = np.repeat(self._parts[self._starts].T[:, None], len(vectors), axis=1)
        ss = sc = cc = np.zeros_like(s)
        deviance = np.zeros(len(vectors))
        last = [s[:, -1], c[:, -1], ss[:, -1], sc[:, -1], sc[:, -1], cc[:, -1]]
        for months, ending, weights, counts in self._steps:
            s, c, ss, sc, cc = (moment[:, : len(months)] for moment in (s, c, ss, sc, cc))
            s, c = b1 * s + to_pretrial[:, months], b2 * s + b4 * c + to_sentenced[:, months]
            ss, sc, cc = (
                b1 * b1 * ss + q11,
                b1 * (b2 * ss + b4 * sc) + q12,
                b2 * b2 * ss + 2 * b2 * b4 * sc + b4 * b4 * cc + q22,
            )
            moments = np.array([s, c, ss, sc, cc])
            if ending:
                deviance += _deviance_of_both(moments[..., :ending], self._parts[months[:ending]])
            moments = moments[..., ending:]
            if weights.any():
                deviance += _update_with_one(moments, weights, counts)
            s, c, ss, sc, cc = moments
            if months[-1] == len(self.counts) - 1 and ending < len(months):
                last = [s[:, -1], c[:, -1], ss[:, -1], sc[:, -1], sc[:, -1], cc[:, -1]]
        stacked = np.array(last).T
        return Filtered(-deviance / 2, stacked[:, :2], stacked[:, 2:].reshape(-1, 2, 2))

    def _plan(self) -> tuple[NDArray[np.intp], list[_Step]]:
        """Where the stretches start, and their steps. The one that is left open comes last."""
        starts = observed(self._parts.sum(axis=1))
        lengths = np.diff(starts)
        order = np.argsort(lengths, kind="stable")
        starts, lengths = np.append(starts[order], starts[-1]), lengths[order]
        open_length = len(self.counts) - 1 - starts[-1]
        steps = []
        for step in range(1, max(lengths[-1], open_length) + 1):
            months = starts[np.append(lengths, open_length) >= step] + step
            ending = int(np.count_nonzero(lengths == step))
            rest = self.counts[months[ending:]]
            is_known = ~np.isnan(rest)
            steps.append(_Step(months, ending, is_known @ OBSERVED_SUMS, np.nansum(rest, axis=1)))
        return starts, steps


def _deviance_of_both(moments: Array, parts: Array) -> Array:
    s, c, ss, sc, cc = moments
    off_s, off_c, determinant = parts[:, 0] - s, parts[:, 1] - c, ss * cc - sc * sc
    distance = (cc * off_s**2 - 2 * sc * off_s * off_c + ss * off_c**2) / determinant
    return np.asarray(np.sum(2 * _LOG_TWO_PI + np.log(determinant) + distance, axis=1))


def _update_with_one(moments: Array, weights: Array, counts: Array) -> Array:
    """Takes in the stretches' single counts, changing `moments`. Returns their deviance."""
    s, c, ss, sc, cc = moments
    (of_s, of_c), has_count = weights.T, weights.any(axis=1)
    with_s, with_c = of_s * ss + of_c * sc, of_s * sc + of_c * cc
    variance = np.where(has_count, of_s * with_s + of_c * with_c, 1)
    error = counts - of_s * s - of_c * c
    shifts = [with_s * error, with_c * error, -with_s * with_s, -with_s * with_c, -with_c * with_c]
    moments += np.array(shifts) / variance
    return np.asarray((_LOG_TWO_PI + np.log(variance) + error**2 / variance) @ has_count)
