"""How the people held would move if only the residents did."""

import numpy as np

from prisonpop_etl.domain.observations import ADULT_AGE, AgeBand
from prisonpop_etl.projections.censal_ratio.denominators import Cells, ResidentsByMonth
from prisonpop_etl.projections.inputs import Array, CannotProject, History


def demographic_growth(history: History, horizon: int) -> Array | None:
    """In logs, at the latest rates by sex and age. None if DANE's residents do not reach so far."""
    held: Cells = {(None, AgeBand(ADULT_AGE, None)): 1.0}
    starts = {band.first for profile in history.residents.values() for _, band in profile}
    for month in sorted(month for month in history.ages if month <= history.origin)[-1:]:
        if all(band.first in starts for _, band in history.ages[month]):
            held = {(sex, band): count for (sex, band), count in history.ages[month].items()}
    residents = ResidentsByMonth(history.residents, list(held))
    try:
        now, *ahead = (residents.at(month) for month in (history.origin, *history.future(horizon)))
    except CannotProject:
        return None
    expected = [sum(held[cell] * then[cell] / now[cell] for cell in held) for then in ahead]
    return np.log(np.array(expected) / sum(held.values()))
