"""Rewrites age bands that come as two columns, `Desde` and `Hasta`, as one label."""

import re
from itertools import pairwise

from prisonpop_etl.extract.cells import Kind, classify
from prisonpop_etl.extract.tables.table import Table
from prisonpop_etl.extract.text import fold

_LOWER = re.compile(r"(?:edad )?(?:desde|minima|inicial|limite inferior)\b")
_UPPER = re.compile(r"(?:edad )?(?:hasta|maxima|final|limite superior)\b")
_NO_LIMIT = 99  # as an age, or anything above


def join_age_limits(table: Table) -> None:
    leaves = [fold(path[-1]) if path else "" for path in table.headings]
    for n, (one, other) in enumerate(pairwise(leaves)):
        if not (_LOWER.match(one) and _UPPER.match(other)):
            continue
        for row in table.rows:
            (kind, first), (upper_kind, last) = classify(row[n].value), classify(row[n + 1].value)
            if kind is Kind.COUNT:
                is_closed = upper_kind is Kind.COUNT and first < last < _NO_LIMIT
                label = f"{first} a {last} años" if is_closed else f"{first} años y más"
                row[n], row[n + 1] = row[n]._replace(value=label), row[n + 1]._replace(value=None)
        table.columns[n].is_label = table.columns[n + 1].is_label = True
        for headings in table.heading_choices:
            headings[n] = headings[n + 1] = ("Edad",)
