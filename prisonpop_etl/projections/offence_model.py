"""The state-space model for every offence and sex, and their consolidation. All in charges."""

from contextlib import suppress
from dataclasses import replace
from datetime import date

import numpy as np

from prisonpop_etl.domain.events import Event
from prisonpop_etl.domain.findings import Code, Finding, first_few
from prisonpop_etl.domain.observations import SEXES, TOTAL, Group
from prisonpop_etl.domain.texts import say, term
from prisonpop_etl.projections import state_space
from prisonpop_etl.projections.inputs import Array, CannotProject, History, observed
from prisonpop_etl.projections.results import Projection

VARIANTS = {"plain": [], "with_2014": [Event("2014", date(2014, 1, 1), date(2014, 12, 1))]}
_STATUSES = ("pretrial", "sentenced")


def project(history: History, horizon: int) -> Projection:
    projection = Projection()
    for sex in SEXES:
        pairs = {
            offence: np.column_stack([groups[Group(sex, status)] for status in _STATUSES])
            for offence, groups in history.charges.items()
            if all(Group(sex, status) in groups for status in _STATUSES)
        }
        if "other" in pairs and len(observed(pairs["other"].sum(axis=1))):
            _project_sex(projection, history, sex, pairs, horizon)
    if not projection.details:
        raise CannotProject(
            say(
                "it needs twelve months of charges by offence, sex and status, the last "
                "within three years"
            )
        )
    return projection


def _project_sex(
    projection: Projection, history: History, sex: str, pairs: dict[str, Array], horizon: int
) -> None:
    """`other` becomes whatever the fitted offences leave, so that it means one thing throughout."""
    other = pairs.pop("other")
    last = observed(other.sum(axis=1))[-1]
    remainder = other + np.nansum(list(pairs.values()), axis=0)
    left_out = []
    for offence, pair in pairs.items():
        without = remainder - pair
        is_usable = not np.isnan(pair[last]).any() and len(observed(without.sum(axis=1))) >= 13
        if is_usable and _add(projection, history, {"offence": offence, "sex": sex}, pair, horizon):
            remainder = without
        else:
            left_out.append(offence)
    if not _add(projection, history, {"offence": "other", "sex": sex}, remainder, horizon):
        message = say(
            "The consolidated charges leave out {sex} 'other': its model cannot be fitted.",
            sex=term(sex),
        )
        projection.findings.append(Finding(Code.PROJECTION_DOUBT, message))
    if left_out:
        message = say(
            "The offence model counts these under 'other' for {sex}, for want of recent "
            "months: {listed}.",
            sex=term(sex),
            listed=first_few(left_out, 10),
        )
        projection.findings.append(Finding(Code.PROJECTION_LIMITED, message))


def _add(
    projection: Projection, history: History, labels: dict[str, str], pair: Array, horizon: int
) -> bool:
    counts = {Group(None, status): pair[:, n] for n, status in enumerate(_STATUSES)}
    alone = History(history.origin, counts | {TOTAL: pair.sum(axis=1)})
    with suppress(CannotProject):
        fits = {
            name: state_space.project(replace(alone, events=events), horizon)
            for name, events in VARIANTS.items()
        }
        for variant, fit in fits.items():
            about = labels | {"variant": variant}
            for status in _STATUSES:
                rows = fit.forecasts[Group(None, status)].rows(history.origin, "charges")
                projection.add_details(
                    "offence_model", [about | {"legal_status": status} | row for row in rows]
                )
            projection.add_details(
                "offence_model_parameters",
                [row | about for row in fit.details["state_space_parameters"]],
            )
        return True
    return False
