"""What is wrong with a table's best reading: all of it, or a part that can be left out."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from prisonpop_etl.domain.findings import Code, first_few, first_months
from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.domain.texts import Text, say
from prisonpop_etl.reading.tables import faults
from prisonpop_etl.reading.tables.entries import Entry
from prisonpop_etl.reading.tables.ratios import Ratios
from prisonpop_etl.reading.tables.totals import Checked

_LABELS_QUOTED = 10


class Problem(NamedTuple):
    cause: Cause
    why: Text
    code: Code | None = None  # of its finding, if the rest of the table can be kept
    month: date | None = None


def of_cells(entries: list[Entry]) -> Iterator[Problem]:
    cells, is_spoilt = faults.unreadable_cells(entries)
    if is_spoilt:
        yield Problem(Cause.CELLS, cells)
    elif cells:
        yield Problem(
            Cause.CELLS,
            say("left out what cannot be read: {cells}", cells=cells),
            Code.PART_REFUSED,
        )


def of_misprints(checked: Checked, spoilt: set[Entry]) -> Problem:
    """Return the problem of a table whose failing sums cost only these entries."""
    in_order = sorted(spoilt, key=lambda entry: entry.row.index)
    why = say(
        "left out the rows {listed}, as they do not add up: {cause}",
        listed=faults.listed([entry.row.text for entry in in_order]),
        cause=faults.about_sums(checked.mismatches),
    )
    return Problem(Cause.SUMS, why, Code.PART_REFUSED, min(faults.bad_months(checked)))


def of_sums(checked: Checked, unknown: list[str]) -> Iterator[Problem]:
    if not (bad := sorted(faults.bad_months(checked))):
        return
    cause = faults.about_sums(checked.mismatches)
    if len(bad) <= faults.FEW * len({entry.key.month for entry in checked.finest}):
        months = first_months(bad)
        yield Problem(
            Cause.SUMS,
            say("set aside {months}: {cause}", months=months, cause=cause),
            Code.PART_REFUSED,
            bad[0],
        )
        return
    if any(unknown):
        advice = say("These labels are not understood: {labels}", labels=faults.listed(unknown))
        yield Problem(
            Cause.LABELS, say("it does not add up: {cause}. {advice}", cause=cause, advice=advice)
        )
    yield Problem(Cause.SUMS, say("it does not add up: {cause}", cause=cause))


def of_labels(checked: Checked, unknown: list[str], strayed: list[Text]) -> Iterator[Problem]:
    for why in strayed[:1]:
        yield Problem(Cause.PLACEMENT, why)
    if risk := faults.about_unknown(unknown, checked):
        yield Problem(Cause.LABELS if any(unknown) else Cause.PLACEMENT, risk)
    elif unknown:
        cause = Cause.LABELS if any(unknown) else Cause.PLACEMENT
        code = Code.READING_DOUBT if checked.checks else Code.PART_REFUSED
        yield Problem(
            cause, say("left out {labels}, not understood", labels=faults.listed(unknown)), code
        )
    if unmapped := sorted(set(filter(None, map(faults.unmapped_label, checked.finest)))):
        labels = first_few(list(map(repr, unmapped)), _LABELS_QUOTED)
        why = say("unknown offence labels are kept as they are: {labels}", labels=labels)
        yield Problem(Cause.OFFENCE, why, Code.OFFENCE_UNKNOWN)


def of_ratios(checked: Checked, ratios: Ratios, left_out: set[Entry]) -> Iterator[Problem]:
    settled = checked.confirmed | ratios.confirmed | left_out
    if whys := [why for why, counts in ratios.faults if not settled.issuperset(counts)]:
        yield Problem(Cause.SUMS, first_few(whys))


def of_scan(unconfirmed: list[Entry], unmapped: list[str]) -> Iterator[Problem]:
    if unmapped:  # more likely misread than new
        yield Problem(
            Cause.OFFENCE,
            say("these offences in a scan are not known: {labels}", labels=faults.listed(unmapped)),
        )
    if unconfirmed:
        places = first_few([located(entry.location) for entry in unconfirmed], 2)
        why = say(
            "it was recognized from a scan, and no printed total confirms {places}", places=places
        )
        yield Problem(Cause.SCAN, why)
