"""The error of imputed totals, from hiding known months of the real series."""

import numpy as np

from prisonpop_etl.domain.observations import TOTAL, Key
from prisonpop_etl.harmonize.figures import Figure
from prisonpop_etl.harmonize.gaps import LONGEST_GAP, fill_gaps
from tests.support import SHARED, history_of


def main() -> None:
    histories = [history_of(path) for path in sorted((SHARED / "abroad").glob("*.csv"))]
    for length in range(1, LONGEST_GAP + 1):
        errors = []
        for history in histories:
            points = zip(history.months, history.counts[TOTAL], strict=True)
            known = [
                (Key(month), Figure(int(n), "reported", frozenset()))
                for month, n in points
                if n > 0
            ]
            for start in range(2, len(known) - length):
                hidden = dict(known[start : start + length])
                filled, _ = fill_gaps(dict([*known[start - 2 : start], known[start + length]]))
                errors += [
                    abs(filled[k].value / hidden[k].value - 1) for k in hidden.keys() & filled
                ]
        print(
            f"{length} months hidden: mean error {np.mean(errors):.2%}, "
            f"95% below {np.quantile(errors, 0.95):.2%}, worst {max(errors):.1%}"
        )


if __name__ == "__main__":
    main()
