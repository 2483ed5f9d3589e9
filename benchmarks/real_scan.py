"""`prisonpop tables` on a real scan: Mexico's prisons in February 2005. Needs the `ocr` extra."""

import io
import subprocess
import sys
from collections import Counter

import pandas as pd

from prisonpop_etl.extract.text import fold
from tests.support import SHARED

HEADINGS = {"male": "h", "female": "m", "pretrial": "procesados", "sentenced": "sentenciados"}
JURISDICTIONS = 2  # each figure to compare with is the sum of a local and a federal cell


def counts_in(printed: str) -> pd.DataFrame:
    cells = pd.read_csv(io.StringIO(printed), dtype=str, keep_default_na=False)
    cells = cells[cells.text.str.fullmatch(r"[\d,]+")]
    return cells.assign(
        count=cells.text.str.replace(",", "").astype(int),
        label=cells.labels.map(fold),
        path=cells.headings.map(lambda text: fold(text).split(" | ")),
    )


def against_the_states(cells: pd.DataFrame) -> Counter:
    outcomes = Counter()
    for path in sorted(SHARED.glob("abroad/mexico_states/*.csv")):
        row = cells[cells.label == path.stem.replace("_", " ").removeprefix("estado de ")]
        for true in pd.read_csv(path).query("month == '2005-02'").itertuples():
            wanted = [HEADINGS[true.legal_status], HEADINGS[true.sex]]
            found = row["count"][[path[-2:] == wanted for path in row.path]]
            is_placed = len(found) == JURISDICTIONS
            outcomes[
                "right" if found.sum() == true.value else "wrong" if is_placed else "lost"
            ] += 1
    return outcomes


def rows_that_add_up(cells: pd.DataFrame) -> pd.Series:
    """Of the rows with a total, whether the cells under H and M give it."""
    inner = cells.path.str[-1]
    rows = ["table", "labels"]
    parts = cells[inner.isin(["h", "m"])].groupby(rows)["count"].sum()
    totals = cells[inner == "total"].groupby(rows)["count"].sum()
    return totals == parts.reindex(totals.index)


def main() -> None:
    scan = SHARED / "tables/mexico/2005_02_CE.pdf"
    command = [sys.executable, "-m", "prisonpop_etl", "tables", str(scan), "--csv"]
    cells = counts_in(subprocess.run(command, capture_output=True, text=True).stdout)
    print("Figures of twelve states:", dict(against_the_states(cells)))
    adding = rows_that_add_up(cells)
    print(f"{adding.sum()} of {len(adding)} rows with a total add up")


if __name__ == "__main__":
    main()
