"""Makes parts add up: minimum-trace reconciliation with a diagonal covariance.

The total is held as forecast, so the recommended figure does not depend on which parts are known.
"""

from collections.abc import Hashable, Sequence
from typing import TypeVar

import numpy as np

from prisonpop_etl.projections.results import Forecast

Series = TypeVar("Series", bound=Hashable)


def reconcile(
    forecasts: dict[Series, Forecast],
    sums: Sequence[tuple[Series, Sequence[Series]]],
    fixed: Series,
) -> dict[Series, Forecast]:
    """Each of `sums` is a whole and its parts. The least certain series give way the most."""
    if not sums:
        return forecasts
    names = list(forecasts)
    constraints = np.zeros((len(sums), len(names)))
    for row, (whole, parts) in zip(constraints, sums, strict=True):
        row[[names.index(part) for part in parts]] = 1
        row[names.index(whole)] = -1
    base = np.array([forecast.mean for forecast in forecasts.values()])
    widths = np.array(
        [f.bounds[1] - f.bounds[0] for f in forecasts.values() if f.bounds is not None]
    )
    widths[names.index(fixed)] = 0
    coherent = base.copy()
    for means, width in zip(coherent.T, widths.T, strict=True):
        for _ in names:
            # The smallest change, in units of each series' uncertainty, that meets the sums.
            means -= width * np.linalg.lstsq(constraints * width, constraints @ means)[0]
            if (means > -1e-9).all():
                break
            width[means < 0] = 0
            means[means < 0] = 0
    reconciled = {}
    for name, before, after in zip(names, base, np.maximum(coherent, 0), strict=True):
        bounds = forecasts[name].bounds
        assert bounds is not None
        reconciled[name] = Forecast(
            after, np.maximum((bounds + 1) * (after + 1) / (before + 1) - 1, 0)
        )
    return reconciled
