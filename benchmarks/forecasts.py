"""Accuracy and CPU time on the reference origins. With --no-r, without timing R."""

import subprocess
import sys
import time

from benchmarks.scoring import peers, reference_cases, score, table_of, with_outcomes
from prisonpop_etl.domain.observations import TOTAL
from prisonpop_etl.projections.methods import run_method

AUTO_ARIMA = """
suppressMessages(library(forecast))
series <- lapply(strsplit(readLines("stdin"), " "), function(x) ts(as.numeric(x), frequency = 12))
cat(sum(system.time(for (y in series) forecast(auto.arima(y), h = 36))[1:2]))
"""


def main() -> None:
    known = {case: case.history for case in reference_cases()}
    scores = {method: score(rows) for method, rows in peers().groupby("method")}
    seconds = {}
    for method in ("sarima", "combined"):
        run_method(method, next(iter(known.values())), 36)  # imports are not timed, nor are R's
        start = time.process_time()
        forecasts = {key: run_method(method, h, 36).forecasts[TOTAL] for key, h in known.items()}
        seconds[method] = time.process_time() - start
        scores[f"{method} (ours)"] = score(with_outcomes(forecasts))
    print(table_of(scores), seconds, sep="\n", flush=True)
    if "--no-r" not in sys.argv:
        series = (case.system.totals[: case.origin].interpolate() for case in known)
        lines = "".join(" ".join(map(str, totals)) + "\n" for totals in series)
        r = subprocess.run(
            ["Rscript", "-e", AUTO_ARIMA], input=lines, capture_output=True, text=True, check=True
        )
        for method, ours in seconds.items():
            print(
                f"{method}: {ours / float(r.stdout):.3f} of auto.arima's "
                f"{float(r.stdout):.0f} CPU s"
            )


if __name__ == "__main__":
    main()
