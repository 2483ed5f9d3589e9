"""The scores of the reference forecasts: a mean for each series, then a geometric mean."""

import numpy as np
import pandas as pd

from prisonpop_etl.domain.months import parse_month
from prisonpop_etl.domain.observations import TOTAL
from prisonpop_etl.projections.inputs import History
from tests.support import SHARED, history_of


def peers() -> pd.DataFrame:
    return pd.read_csv(SHARED / "abroad/reference/peer_forecasts.csv")


def totals() -> dict[str, History]:
    histories = {path.stem: history_of(path) for path in sorted((SHARED / "abroad").glob("*.csv"))}
    return {name: History(h.origin, {TOTAL: h.counts[TOTAL]}) for name, h in histories.items()}


def known_at_each_origin() -> dict[tuple[str, str], History]:
    histories = totals()
    origins = peers()[["series", "origin"]].drop_duplicates().itertuples(index=False)
    return {(name, origin): histories[name].until(parse_month(origin)) for name, origin in origins}


def with_outcomes(forecasts: dict) -> pd.DataFrame:
    """`forecasts` maps a series and origin to its Forecast."""
    rows = [
        {"series": name, "origin": origin, "horizon": step + 1} | row
        for (name, origin), forecast in forecasts.items()
        for step, row in enumerate(forecast.rows(parse_month(origin), "value"))
    ]
    outcomes = peers().query("method == 'naive'")[["series", "origin", "horizon", "actual"]]
    return outcomes.merge(pd.DataFrame(rows))


def score(rows: pd.DataFrame) -> pd.Series:
    rows = rows.dropna(subset="actual")
    span = np.where(rows.horizon <= 12, "1-12", "13-36")

    def pooled(percent: pd.Series) -> pd.Series:
        return np.exp(np.log(percent.groupby([span, rows.series]).mean()).groupby(level=0).mean())

    scores = {"error": pooled(100 * (rows.value / rows.actual - 1).abs())}
    for level, penalty in ((80, 10), (95, 40)):
        lower, upper = rows[f"lower_{level}"], rows[f"upper_{level}"]
        outside = (lower - rows.actual).clip(lower=0) + (rows.actual - upper).clip(lower=0)
        scores[f"held {level}"] = (
            100 * (outside == 0).where(lower.notna()).astype(float).groupby(span).mean()
        )
        scores[f"score {level}"] = pooled(100 * (upper - lower + penalty * outside) / rows.actual)
    return pd.concat(scores)
