"""How far dated events, and level shifts found in the data, moved the total."""

import numpy as np

from prisonpop_etl.domain.events import Event
from prisonpop_etl.domain.months import add_months
from prisonpop_etl.domain.observations import TOTAL
from prisonpop_etl.domain.texts import say
from prisonpop_etl.projections.combined.changes import Changes, robust_deviation
from prisonpop_etl.projections.inputs import Array, CannotProject, History, observed
from prisonpop_etl.projections.results import Projection, estimate_row

_OPEN_ENDED_MONTHS = 12
_SHIFT = 4.5  # robust deviations
_SPARE_CHANGES = 10


def project(history: History, horizon: int) -> Projection:
    """One regression of growth on every event, so that overlapping events share their effect."""
    values = history.series(TOTAL)
    known = observed(values) - observed(values)[0]
    if len(known) <= _SPARE_CHANGES + 1:
        raise CannotProject(
            say("it needs more than {count} published totals", count=_SPARE_CHANGES + 1)
        )
    changes = Changes.of(values)
    months = history.months[-len(changes.growth) :]
    levels = np.interp(np.arange(len(months) + 1), known, values[observed(values)])
    dated = [
        e._replace(last_month=e.last_month or add_months(e.first_month, _OPEN_ENDED_MONTHS - 1))
        for e in history.events
    ]
    shifts = [
        Event(f"Level shift of {months[n]:%Y-%m}", months[n], months[n])
        for n in _level_shifts(changes)
    ]

    def between_observations(monthly: Array) -> Array:
        return np.asarray(np.add.reduceat(monthly, known[:-1]) / np.sqrt(np.diff(known)))

    events: list[Event] = []
    design = between_observations(np.ones(len(months)))[:, None]
    for event in dated + shifts:
        wider = np.column_stack(
            [design, between_observations(np.array([float(event.covers(m)) for m in months]))]
        )
        if np.linalg.matrix_rank(wider) == wider.shape[1] <= len(wider) - _SPARE_CHANGES:
            events, design = [*events, event], wider
    growth = between_observations(changes.growth)
    coefficients = np.linalg.lstsq(design, growth)[0]
    residuals = growth - design @ coefficients
    variances = (
        np.diag(np.linalg.inv(design.T @ design))
        * (residuals @ residuals)
        / (len(design) - len(coefficients))
    )
    carry_over = np.clip(residuals[1:] @ residuals[:-1] / (residuals @ residuals + 1e-18), 0, 0.9)

    projection = Projection()
    for event, coefficient, variance in zip(events, coefficients[1:], variances[1:], strict=True):
        covered = [index for index, month in enumerate(months) if event.covers(month)]
        # Growth is correlated from month to month, so a long window holds less than it seems.
        inflation = min((1 + carry_over) / (1 - carry_over), len(covered))
        before = levels[covered[0]]
        row = estimate_row(
            event.name,
            before * coefficient * len(covered),
            before * len(covered) * np.sqrt(variance * inflation),
        )
        overlapping = [
            o.name for o in events if o is not event and any(o.covers(months[n]) for n in covered)
        ]
        about = {
            "kind": "level shift" if event in shifts else "event",
            "first_month": event.first_month,
            "last_month": event.last_month,
        }
        row |= {
            "name": row.pop("parameter"),
            "share": coefficient * len(covered),
            "overlapping": ", ".join(overlapping) or None,
        }
        projection.add_details(
            "event_effects", [about | {k: v for k, v in row.items() if k != "parameter"}]
        )
    return projection


def _level_shifts(changes: Changes) -> list[int]:
    """Single months far beyond the growth around them, which the next month does not undo."""
    growth = changes.growth
    padded = np.lib.stride_tricks.sliding_window_view(np.pad(growth, 6, mode="reflect"), 13)
    excess = growth - np.median(padded, axis=1)
    limit = (
        _SHIFT * max(robust_deviation(excess[changes.gaps == 1]), 1e-3)
        if (changes.gaps == 1).any()
        else np.inf
    )
    lasting = np.abs(np.convolve(excess, np.ones(3), "same")) > np.abs(excess) / 2
    return np.flatnonzero((np.abs(excess) > limit) & lasting & (changes.gaps == 1)).tolist()
