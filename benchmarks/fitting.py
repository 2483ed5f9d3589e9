"""Chooses `combined`'s weights: its centre, then each side's width, then each bound's stretch."""

import numpy as np
import pandas as pd
from scipy.optimize import minimize
from scipy.special import expit

from benchmarks.systems import HORIZON, Case
from prisonpop_etl.projections.combined.series import STRETCHED_AT, Tuning, weighed
from prisonpop_etl.projections.results import BOUNDS

RANGES = ("1-12", "13-36", "37-120")  # months ahead
# The monthly systems count for as much as the yearly ones, and no country for most of that.
_COUNTRY_WEIGHTS = {"United States": 3, "Mexico": 3, "Poland": 0.5, "England": 0.5}
_YEARLY_WEIGHT = 7
# The share of outcomes that may pass a bound: in all, and in the worst of the monthly groups.
_NOMINAL, _TOLERATED = {"80": 0.1, "95": 0.025}, {"80": 0.125, "95": 0.035}
_FEWEST_SYSTEMS = 5  # of a group that a bound must hold in
_LEAST_ERRORS = (0.01, 0.025, 0.05)  # by range, so that no quiet series outweighs the others
_MONTHS_SAMPLED = [1, 2, *range(4, 13, 2), *range(18, HORIZON + 1, 6)]


def outcomes_of(cases: list[Case]) -> pd.DataFrame:
    """A row for each case and month ahead, with its change in logs, less the season's."""
    ahead = np.array(_MONTHS_SAMPLED)

    def columns(case: Case) -> dict:
        evidence, system = case.evidence, case.system
        terms = {f"drift {name}": drift for name, drift in evidence.drifts.items()}
        terms |= evidence.traits
        terms["change"] = np.log1p(case.outcomes) - evidence.last - evidence.season
        about = {"system": system.name + "*" * system.is_yearly, "country": system.country}
        about |= {"is_yearly": system.is_yearly, "has_grown": system.has_grown}
        return {
            **{name: values[ahead - 1] for name, values in terms.items()},
            **{name: np.full(len(ahead), value) for name, value in about.items()},
            "ahead": ahead,
            "year": (case.origin.ordinal + ahead) // 12 + 1970,
        }

    parts = list(map(columns, cases))
    rows = pd.DataFrame({name: np.concatenate([p[name] for p in parts]) for name in parts[0]})
    return rows.assign(span=np.digitize(rows.ahead, [13, 37])).dropna(subset="change")


def choose(rows: pd.DataFrame) -> Tuning:
    rows = rows[rows.is_yearly | (rows.span < 2)]
    drifts = {n.removeprefix("drift "): rows[n] for n in rows if n.startswith("drift ")}
    traits = {name: rows[name] for name in rows.loc[:, "base":"change"].columns[:-1]}
    rows = rows.assign(weight=_weights(rows))
    # Scores are geometric means, so an error counts against the series' own errors.
    size = rows.change.abs().groupby([rows.system, rows.span]).transform("mean")
    weights = (rows.weight / np.maximum(size, np.take(_LEAST_ERRORS, rows.span))).to_numpy()
    carried = _least_absolute(drifts, rows.change.to_numpy(), weights)
    errors = rows.change - weighed(drifts, carried)
    sides, stretches = {}, {"monthly": {}, "sparse": {}}
    for side, sign in (("lower", -1), ("upper", 1)):
        sides[side] = _widths(traits | {"yearly": rows.is_yearly}, sign * errors, weights)
        del sides[side]["yearly"]  # the stretches take its place
        widths = rows.assign(needed=sign * errors / np.exp(weighed(traits, sides[side])))
        for bound in (bound for bound in BOUNDS if bound.startswith(side)):
            sparse, monthly = _stretches(widths, bound[-2:])
            stretches["sparse"][bound], stretches["monthly"][bound] = sparse, monthly
    return Tuning(carried, sides, stretches)


def _weights(rows: pd.DataFrame) -> pd.Series:
    """Within a group each system counts the same, and within a system each range."""
    group = rows.country.mask(rows.is_yearly, "yearly")
    share = group.map(_COUNTRY_WEIGHTS | {"yearly": _YEARLY_WEIGHT})
    share /= rows.groupby(group).system.transform("nunique")
    return share / rows.groupby(["system", "span"]).change.transform("size").clip(lower=4)


def _least_absolute(terms: dict, outcomes: np.ndarray, weights: np.ndarray) -> dict[str, float]:
    design, found = np.column_stack(list(terms.values())), np.zeros(len(terms))
    for _ in range(20):  # reweighted least squares
        weighted = design.T * weights / np.hypot(outcomes - design @ found, 0.003)
        found = np.linalg.solve(weighted @ design, weighted @ outcomes)
    return dict(zip(terms, found.round(3).tolist(), strict=True))


def _widths(traits: dict, errors: pd.Series, weights: np.ndarray) -> dict[str, float]:
    """The lowest score of one side's two bounds, of which one is a multiple of the other."""
    design, errors = np.column_stack(list(traits.values())).astype(float), errors.to_numpy()

    def score(point: np.ndarray) -> tuple[float, np.ndarray]:
        total, gradient = 0.0, np.zeros(len(point))
        for is_outer, share in enumerate(_NOMINAL.values()):
            width = np.exp(design @ point[1:] + is_outer * point[0])
            total += weights @ (width + np.maximum(errors - width, 0) / share)
            pull = weights * width * (1 - expit(30 * (errors / width - 1)) / share)
            gradient += np.append(is_outer * pull.sum(), pull @ design)
        return total / weights.sum(), gradient / weights.sum()

    start = np.append([0.6, -3], np.zeros(len(traits) - 1))
    found = minimize(score, start, jac=True, method="L-BFGS-B").x[1:]
    return dict(zip(traits, found.round(3).tolist(), strict=True))


def _stretches(rows: pd.DataFrame, level: str) -> tuple[list[float], list[float]]:
    """For sparse histories, and for monthly ones, which after three years need as much."""
    monthly = rows[~rows.is_yearly]
    groups = [monthly[monthly.has_grown], *(part for _, part in monthly.groupby("country"))]
    groups = [part for part in groups if part.system.nunique() >= _FEWEST_SYSTEMS]
    sparse = _calibrated([(rows[rows.is_yearly], _NOMINAL[level])], np.ones(len(RANGES)))
    targets = [(monthly, _NOMINAL[level]), *((part, _TOLERATED[level]) for part in groups)]
    # Four countries' months say too little of the tails, so they are met halfway by the years.
    halfway = np.sqrt(sparse * _calibrated(targets, sparse))
    return sparse.round(3).tolist(), halfway.round(3).tolist()


def _calibrated(targets: list[tuple[pd.DataFrame, float]], stretch: np.ndarray) -> np.ndarray:
    """So that in each range no group passes the bound more often than its share."""
    for _ in range(4):  # a range's stretch also reaches into its neighbours
        needs = np.zeros(len(RANGES))
        for rows, share in targets:
            for span, part in rows.groupby("span"):
                short = part.needed / np.interp(np.log(part.ahead), np.log(STRETCHED_AT), stretch)
                need = np.quantile(short, 1 - share, weights=part.weight, method="inverted_cdf")
                needs[span] = max(needs[span], need)
        stretch = np.where(needs > 0, needs * stretch, stretch)
    return stretch
