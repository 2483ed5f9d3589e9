"""The main charts as pictures, for the assets in Dagster's UI."""

import base64
import io

from duckdb import DuckDBPyConnection

_HISTORY = "SELECT month, persons FROM core.population WHERE persons IS NOT NULL ORDER BY month"
_LATEST = "origin = (SELECT max(month) FROM core.population WHERE persons IS NOT NULL)"
_FAN = (
    "SELECT method, month, persons, lower_95, upper_95 FROM projections.{} WHERE {} ORDER BY month"
)
_TOTAL = f"{_LATEST} AND sex IS NULL AND legal_status IS NULL"
_PROJECTIONS = {
    "core.population": None,
    "projections.national": _FAN.format("national", "true"),
    **{
        f"projections.{m}": _FAN.format(m, _TOTAL)
        for m in ("combined", "sarima", "censal_ratio", "state_space")
    },
}


def chart_of(table: str, connection: DuckDBPyConnection) -> str | None:
    """As Markdown, for the tables that have one."""
    history = connection.sql(_HISTORY).df() if table in _PROJECTIONS else None
    if history is None or history.empty:
        return None
    from matplotlib.figure import Figure

    figure = Figure(figsize=(8, 3.2))
    axes = figure.add_axes((0.09, 0.1, 0.89, 0.8))  # fixed, since fitting it draws everything twice
    is_simulated = connection.sql(
        "FROM raw.files WHERE simulated AND status IN ('read', 'partial')"
    ).fetchall()
    axes.set_title("People held" + " (SIMULATED)" * bool(is_simulated), loc="left")
    axes.plot(
        history.month, history.persons, color="black", marker=".", markersize=2, label="history"
    )
    if sql := _PROJECTIONS[table]:
        for method, rows in connection.sql(sql).df().groupby("method"):
            axes.plot(rows.month, rows.persons, label=f"{method}, with 95% interval")
            axes.fill_between(rows.month, rows.lower_95, rows.upper_95, alpha=0.15)
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(frameon=False)
    figure.savefig(picture := io.BytesIO(), format="png", dpi=80)
    return f"![chart](data:image/png;base64,{base64.b64encode(picture.getvalue()).decode()})"
