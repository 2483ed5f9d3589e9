"""The scores of the reference forecasts: a mean for each series, then a geometric mean."""

import numpy as np
import pandas as pd

from benchmarks.fitting import RANGES
from benchmarks.systems import Case, monthly_systems
from prisonpop_etl.projections.results import BOUNDS, Forecast
from tests.support import SHARED

_MEASURES = ["error", "below 95", "below 80", "above 80", "above 95", "score 80", "score 95"]


def peers() -> pd.DataFrame:
    paths = sorted(SHARED.glob("abroad/reference/peer_forecasts*.csv"))
    return pd.concat(map(pd.read_csv, paths), ignore_index=True)


def reference_cases() -> list[Case]:
    systems = {system.name: system for system in monthly_systems()}
    origins = peers()[["series", "origin"]].drop_duplicates().itertuples(index=False)
    return [Case.at(systems[name], systems[name].totals.index.get_loc(at)) for name, at in origins]


def with_outcomes(forecasts: dict[Case, Forecast], months: int = 36) -> pd.DataFrame:
    def rows(case: Case, forecast: Forecast) -> pd.DataFrame:
        columns = dict(zip(BOUNDS, forecast.bounds[:, :months], strict=True))
        columns |= {"value": forecast.mean[:months], "actual": case.outcomes[:months]}
        columns |= {"horizon": np.arange(1, months + 1), "last": np.expm1(case.evidence.last)}
        return pd.DataFrame(columns | {"series": case.system.name, "origin": str(case.origin)})

    return pd.concat((rows(*item) for item in forecasts.items()), ignore_index=True)


def score(rows: pd.DataFrame) -> pd.Series:
    """In percent, by range of months ahead."""
    rows = rows.dropna(subset="actual")
    span = np.take(RANGES, np.digitize(rows.horizon, [13, 37]))

    def pooled(share: pd.Series) -> pd.Series:
        by_series = share.groupby([span, rows.series]).mean()
        return 100 * np.exp(np.log(by_series.where(by_series > 0)).groupby(level=0).mean())

    scores = {"error": pooled((rows.value / rows.actual - 1).abs())}
    for level, penalty in ((80, 10), (95, 40)):
        lower, upper = rows[f"lower_{level}"], rows[f"upper_{level}"]
        misses = {"below": lower - rows.actual, "above": rows.actual - upper}
        for side, miss in misses.items():
            scores[f"{side} {level}"] = 100 * np.ceil(miss.clip(0, 1)).groupby(span).mean()
        outside = sum(miss.clip(lower=0) for miss in misses.values())
        scores[f"score {level}"] = pooled((upper - lower + penalty * outside) / rows.actual)
    return pd.concat(scores)


def table_of(scores: dict[str, pd.Series]) -> str:
    """A cell for each measure, with its ranges side by side."""
    cells = {
        name: found.dropna().groupby(level=0, sort=False).agg(lambda x: ", ".join(x.map(_rounded)))
        for name, found in scores.items()
    }
    table = pd.DataFrame(cells).reindex(_MEASURES).T
    return table.fillna("").to_markdown(disable_numparse=True)


def _rounded(value: float) -> str:
    return f"{value:.3g}" if value >= 1 else f"{value:.1f}"
