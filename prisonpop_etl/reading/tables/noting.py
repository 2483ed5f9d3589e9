"""Notes on a table's sketch what a person will need to see, as its reading goes along."""

from datetime import date

from prisonpop_etl.extract.cells import Kind
from prisonpop_etl.reading.meaning import meaning_of
from prisonpop_etl.reading.result import FailedSum
from prisonpop_etl.reading.tables.columns import Column
from prisonpop_etl.reading.tables.entries import Entry
from prisonpop_etl.reading.tables.faults import likeliest_culprit, unmapped_label
from prisonpop_etl.reading.tables.rows import Row
from prisonpop_etl.reading.tables.scope import Scope
from prisonpop_etl.reading.tables.totals import Checked

_SUMS_NOTED = 50  # nobody reads more


def note_labels(scope: Scope, labels: list[Column], figures: list[Column], rows: list[Row]) -> None:
    sketch, cells = scope.sketch, scope.table.rows
    texts = [
        text
        for c in figures
        if c.meaning.unknown and not c.meaning.is_not_ours
        for text in c.headings
    ]
    odd = [row for row in rows if row.meaning.unknown and not row.meaning.is_not_ours]
    texts += [cells[row.index][column.index].text for row in odd for column in labels]
    is_quarter = any(c.meaning.clashes for c in figures) or any(r.meaning.clashes for r in odd)
    sketch.unknown = [
        text
        for text in dict.fromkeys(texts)
        if (meaning := meaning_of(text, scope.vocabulary)).unknown
        or (is_quarter and "month" in meaning.values)
    ]
    stray = {word for row in odd if row.meaning.values for word in row.meaning.unknown}
    sketch.layout = sketch.layout._replace(doubts=tuple(sorted(stray.union(sketch.layout.doubts))))
    lines = (line for line in scope.lines if not line.is_letterhead)
    sketch.words = list(dict.fromkeys(word for line in lines for word in line.unknown))
    sketch.figures = len(figures) * sum(row.has_figures for row in rows)
    values = [
        *(column.meaning.values for column in figures),
        *(row.full_meaning().values for row in rows),
    ]
    dated = (found for found in values if "year" in found and "month" in found)
    sketch.months = sorted({date(found["year"], found["month"], 1) for found in dated})


def note_figures(
    scope: Scope, entries: list[Entry], checked: Checked, unconfirmed: list[Entry]
) -> None:
    sketch, sums = scope.sketch, checked.mismatches[:_SUMS_NOTED]
    sketch.checks = checked.checks
    sketch.unmapped = sorted(set(filter(None, map(unmapped_label, checked.finest))))
    sketch.failed_sums = [
        FailedSum(total.location, total.labels, total.value or 0, sum(p.value or 0 for p in parts))
        for total, parts in sums
    ]
    cells = [cell for entry in entries for cell in entry.cells]
    unreadable = [e for e in cells if e.kind in (Kind.TEXT, Kind.UNREADABLE, Kind.OTHER_NUMBER)]
    culprit = filter(None, [likeliest_culprit(checked.mismatches)])
    suspects = *unreadable, *culprit, *(total for total, _ in sums), *unconfirmed
    sketch.suspects = list(
        dict.fromkeys(cell.location for entry in suspects for cell in entry.cells)
    )
