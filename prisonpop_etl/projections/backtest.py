"""Forecasts from past origins, each made from nothing but what was published by then."""

from contextlib import suppress
from dataclasses import replace
from datetime import date

from prisonpop_etl.domain.months import months_between
from prisonpop_etl.domain.observations import TOTAL
from prisonpop_etl.projections.baselines import BASELINES
from prisonpop_etl.projections.inputs import CannotProject, History, observed
from prisonpop_etl.projections.methods import METHODS, run_method
from prisonpop_etl.projections.results import Row

HORIZON = 36
_ORIGINS = 12
_SHORTEST_PAST = 36


def origins_of(history: History) -> list[date]:
    """The last published month of each of the last twelve years that have ended."""
    months = history.months
    published = [months[index] for index in observed(history.series(TOTAL))]
    usable = [
        m
        for m in published
        if m.year < history.origin.year and months_between(published[0], m) >= _SHORTEST_PAST
    ]
    return list({month.year: month for month in usable}.values())[-_ORIGINS:]


def forecasts_from(known: History) -> list[Row]:
    """Each method's total. `known` is the history cut off at the origin."""
    needed = {
        "sarima": [TOTAL],
        "combined": [TOTAL],
        "state_space": [g for g in known.counts if not g.sex],
    }
    rows: list[Row] = []
    for method in (*METHODS, *BASELINES):
        counts = {group: known.counts[group] for group in needed.get(method, known.counts)}
        history = replace(known, counts=counts)
        with suppress(CannotProject):
            if method in BASELINES:
                forecast = BASELINES[method](history, HORIZON)
            else:
                forecast = run_method(method, history, HORIZON).forecasts[TOTAL]
            rows += [
                {"method": method, "origin": known.origin} | row
                for row in forecast.rows(known.origin)
            ]
    return rows
