"""What is wrong with a table's best reading: all of it, or a part that can be left out."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from prisonpop_etl.domain.findings import Code, first_few
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.reading.tables import faults
from prisonpop_etl.reading.tables.entries import Entry
from prisonpop_etl.reading.tables.ratios import Ratios
from prisonpop_etl.reading.tables.totals import Checked

_LABELS_QUOTED = 10


class Problem(NamedTuple):
    cause: Cause
    why: str
    code: Code | None = None  # of its finding, if the rest of the table can be kept
    month: date | None = None


def of_cells(entries: list[Entry]) -> Iterator[Problem]:
    cells, is_spoilt = faults.unreadable_cells(entries)
    if is_spoilt:
        yield Problem(Cause.CELLS, cells)
    elif cells:
        yield Problem(Cause.CELLS, f"left out what cannot be read: {cells}", Code.PART_REFUSED)


def of_sums(checked: Checked, unknown: list[str]) -> Iterator[Problem]:
    if not (bad := sorted(faults.bad_months(checked))):
        return
    cause = faults.about_sums(checked.mismatches)
    if len(bad) <= faults.FEW * len({entry.key.month for entry in checked.finest}):
        months = first_few([f"{month:%Y-%m}" for month in bad])
        yield Problem(Cause.SUMS, f"set aside {months}: {cause}", Code.PART_REFUSED, bad[0])
        return
    if any(unknown):
        advice = f"These labels are not understood: {faults.listed(unknown)}"
        yield Problem(Cause.LABELS, f"it does not add up: {cause}. {advice}")
    yield Problem(Cause.SUMS, f"it does not add up: {cause}")


def of_labels(checked: Checked, unknown: list[str], strayed: list[str]) -> Iterator[Problem]:
    for why in strayed[:1]:
        yield Problem(Cause.PLACEMENT, why)
    if why := faults.about_unknown(unknown, checked):
        yield Problem(Cause.LABELS if any(unknown) else Cause.PLACEMENT, why)
    elif unknown:
        cause = Cause.LABELS if any(unknown) else Cause.PLACEMENT
        code = Code.READING_DOUBT if checked.checks else Code.PART_REFUSED
        yield Problem(cause, f"left out {faults.listed(unknown)}, not understood", code)
    if unmapped := sorted(set(filter(None, map(faults.unmapped_label, checked.finest)))):
        labels = first_few(list(map(repr, unmapped)), _LABELS_QUOTED)
        why = f"unknown offence labels are kept as they are: {labels}"
        yield Problem(Cause.OFFENCE, why, Code.OFFENCE_UNKNOWN)


def of_ratios(checked: Checked, ratios: Ratios) -> Iterator[Problem]:
    vouched = checked.confirmed | ratios.confirmed
    if whys := [why for why, counts in ratios.faults if not vouched.issuperset(counts)]:
        yield Problem(Cause.SUMS, first_few(whys))


def of_scan(unconfirmed: list[Entry], unmapped: list[str]) -> Iterator[Problem]:
    if unmapped:  # more likely misread than new
        yield Problem(
            Cause.OFFENCE, f"these offences in a scan are not known: {faults.listed(unmapped)}"
        )
    if unconfirmed:
        places = first_few([entry.location for entry in unconfirmed], 2)
        why = f"it was recognized from a scan, and no printed total confirms {places}"
        yield Problem(Cause.SCAN, why)
