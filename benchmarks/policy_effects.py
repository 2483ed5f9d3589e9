"""`scenario --history` against real flows: the fall of 2020, and Poland's stays."""

import contextlib
import io
from pathlib import Path
from tempfile import TemporaryDirectory

import pandas as pd

from prisonpop_etl.cli import main as prisonpop
from tests.support import SHARED

FLOWS = SHARED / "abroad/flows"


def result_of(history: pd.DataFrame, admissions_change: float = 0.0) -> pd.Series:
    """In the twelfth month."""
    with TemporaryDirectory() as folder, contextlib.redirect_stdout(io.StringIO()) as printed:
        plan, observations = Path(folder, "plan.toml"), Path(folder, "history.csv")
        plan.write_text(f"[[change]]\nwhat = 'admissions'\npercent = {100 * admissions_change}")
        history.to_csv(observations, index=False)
        assert prisonpop(["scenario", str(plan), "--history", str(observations), "--csv"]) == 0
    return pd.read_csv(io.StringIO(printed.getvalue())).iloc[11]


def fall_after(rows: pd.DataFrame, origin: str) -> pd.Series:
    """Given the next twelve months' entries against the last twelve's, in percent of those held."""
    before, after = (f"{pd.Period(origin) + step}" for step in (-12, 12))
    entries = rows[rows.measure == "admissions"]
    past, next_ = (
        entries.query(f"'{a}' < month <= '{b}'").value.sum()
        for a, b in ((before, origin), (origin, after))
    )
    held = rows[rows.measure == "persons"]
    held = (
        held[held.reindex(columns=["sex", "legal_status"]).isna().all(axis=1)]
        .set_index("month")
        .value
    )
    result = result_of(rows[rows.month <= origin], next_ / past - 1)
    changes = {
        "real": held[after] - held[origin],
        "difference": result.difference,
        "95% from": result.difference_lower_95,
        "to": result.difference_upper_95,
        "with the baseline": result.persons - held[origin],
    }
    return 100 * pd.Series(changes) / held[origin]


def falls_of_the_states() -> pd.DataFrame:
    paths = [path for path in sorted(FLOWS.glob("us_*.csv")) if "county" not in path.name]
    return pd.DataFrame({p.stem: fall_after(pd.read_csv(p), "2020-02") for p in paths}).T


def poland_with_flows() -> pd.DataFrame:
    flows = pd.read_csv(SHARED / "abroad/reference/poland_flows.csv")
    parts = [
        pd.DataFrame(
            {"month": flows.month, "measure": measure, "legal_status": status, "value": value}
        )
        for measure, way in (("admissions", "in"), ("releases", "out"))
        for status, value in (
            ("pretrial", flows[f"{way}_pretrial"]),
            ("sentenced", flows[f"{way}_sentenced"] + flows[f"{way}_penalised"]),
        )
    ]
    return pd.concat([pd.read_csv(SHARED / "abroad/poland.csv"), *parts])


def main() -> None:
    falls = falls_of_the_states()
    misses = falls[["difference", "with the baseline"]].sub(falls.real, axis=0).abs().mean()
    print(falls.round(1), "Mean miss:", misses.round(2).to_dict(), sep="\n")
    names = "inbox/prison_counts_1991_2022.csv", "further/flows_and_custody.csv"
    colombia = pd.concat(
        pd.read_csv(SHARED / "colombia" / name, dtype={"value": int}) for name in names
    )
    whole = ["span", "months_from", "months_to"]
    print(
        "Colombia:",
        fall_after(colombia.astype(dict.fromkeys(whole, "Int64")), "2019-12").round(1).to_dict(),
    )
    stays = result_of(poland_with_flows())[["months_on_remand", "conviction_rate", "months_served"]]
    print("Poland:", stays.to_dict())


if __name__ == "__main__":
    main()
