"""The page of one question, its form, and the preview of what the form says."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any, get_args

from prisonpop_etl.desk import facsimiles
from prisonpop_etl.desk.figure_tables import figure_table
from prisonpop_etl.desk.views import Values, Visit
from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.months import parse_month
from prisonpop_etl.domain.observations import Observation
from prisonpop_etl.domain.questions import Cause, Scale, Verdict
from prisonpop_etl.domain.texts import say
from prisonpop_etl.extract.scans import ocr
from prisonpop_etl.reading.result import Accepted, Doubt
from prisonpop_etl.review.cases import FIRST_YEAR, Case, Draft, Trial
from prisonpop_etl.review.effects import effect_of

Form = Mapping[str, Sequence[str]]
_NEARBY = """
SELECT month, value, provenance, min(file_name) AS file_name FROM quality.lineage
WHERE measure = 'persons' AND coalesce(region, sex, legal_status) IS NULL AND age_from IS NULL
    AND provenance <> 'imputed'
GROUP BY month, value, provenance
QUALIFY row_number() OVER (ORDER BY abs(date_diff('month', month, ?))) <= 5
ORDER BY month
"""
_MOST_LABELS = 40  # at once; the rest are asked about next
_MOST_FIGURES = 3000


def question(visit: Visit) -> Values:
    case = Case(visit.connection, visit.folder, visit.asked["id"])
    trial, table, cause = case.trial(Draft()), case.table, case.question.cause
    sketch = trial.sketch
    labels = [
        *sketch.unknown,
        *sketch.unmapped,
        *sketch.words * (cause in (Cause.WHOSE, Cause.LABELS)),
    ]
    labels += case.question.labels  # the layout's other files may have more
    labels = list(dict.fromkeys(labels))[:_MOST_LABELS] if case.question.is_asked else []
    odd = [found.location for found in _figures(case, trial)] if cause.is_of_history else []
    if table:
        facsimile = facsimiles.of_table(table, sketch.suspects or odd, labels)
    else:
        place = trial.outcome.place if trial.outcome else next(iter(odd), "")
        facsimile = facsimiles.of_place(case.original, place)
    cells = {at: table.rows[r][c].text for at, (r, c) in case.cells.items() if table}
    return {
        "case": case,
        "trial": trial,
        "original": case.original,
        "facsimile": facsimile,
        "labels": labels,
        "nearby": visit.rows(_NEARBY, case.question.months[-1]) if cause.is_of_history else [],
        "asked_id": visit.asked["id"],
        "has_ocr": ocr.is_installed(),
        "choices": visit.t.choices(sketch.layout.breakdown == "offence" or cause is Cause.OFFENCE),
        "cells": {at: cells[at] for at in sketch.suspects if at in cells} | cells,
        "years": range(date.today().year, FIRST_YEAR - 1, -1),
        **_reading(visit, case, trial),
    }


def preview(visit: Visit, form: Form) -> Values:
    case = Case(visit.connection, visit.folder, visit.asked["id"])
    trial = case.trial(draft := draft_in(form))
    effect = (
        effect_of(visit.connection, case, trial) if draft.verdict or draft.changes_reading else None
    )
    return {"case": case, "trial": trial, "effect": effect, **_reading(visit, case, trial)}


def draft_in(form: Form) -> Draft:
    def one(name: str, among: Sequence[str] | None = None) -> Any:
        value = next(iter(form.get(name, ())), "").strip()
        return value if among is None or value in among else None

    def pairs(name: str) -> dict[str, str]:
        given = zip(form.get(name, ()), form.get(f"{name}_value", ()), strict=False)
        return {text: value for text, value in given if text and value.strip()}

    try:
        month = (
            parse_month(f"{one('year')}-{one('month')}") if one("year") and one("month") else None
        )
    except ValueError as error:
        raise UserError(say("{cause}.", cause=error)) from error
    verdict, reach = one("verdict", get_args(Verdict)), one("reach", get_args(Scale))
    if verdict == "reject":
        return Draft(one("reason"), verdict, reach=reach)
    return Draft(one("reason"), verdict, month, pairs("label"), pairs("cell"), reach)


def _figures(case: Case, trial: Trial) -> list[Observation]:
    outcome = trial.outcome
    if isinstance(outcome, Doubt):
        return outcome.best_reading
    found = (
        outcome.observations
        if isinstance(outcome, Accepted)
        else []
        if outcome
        else trial.reading.observations
    )
    is_of_history = case.question.cause.is_of_history and not trial.answer.month
    return [o for o in found if not is_of_history or o.key.month in case.question.months]


def _reading(visit: Visit, case: Case, trial: Trial) -> Values:
    found = _figures(case, trial)
    names = {o.key.establishment: o.establishment_name or "" for o in found if o.key.establishment}
    table = figure_table({o.key: {"value": o.value} for o in found[:_MOST_FIGURES]}, visit.t, names)
    state = "waiting" if isinstance(trial.outcome, Doubt) else "read" if found else "skipped"
    count = sum(not o.is_total for o in found)
    return {
        "table": table,
        "months": sorted({o.key.month for o in found}),
        "state": state,
        "count": count,
    }
