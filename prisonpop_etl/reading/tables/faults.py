"""The reasons to distrust one reading of a table: sums that fail, and labels that strayed."""

from collections import Counter
from collections.abc import Iterator
from datetime import date
from itertools import pairwise

from prisonpop_etl.domain.findings import first_few
from prisonpop_etl.domain.observations import UNMAPPED
from prisonpop_etl.extract.cells import Kind, why_no_count
from prisonpop_etl.reading.meaning import region_of_code
from prisonpop_etl.reading.result import TEACH
from prisonpop_etl.reading.tables.columns import Column
from prisonpop_etl.reading.tables.entries import Entry
from prisonpop_etl.reading.tables.rows import Row
from prisonpop_etl.reading.tables.totals import Checked, Sum
from prisonpop_etl.reading.vocabulary import Vocabulary

FEW = 0.2  # of a series' months, or of a table's cells, may be lost with the rest kept


def strayed_labels(
    columns: list[Column], rows: list[Row], checked: Checked, vocabulary: Vocabulary
) -> Iterator[str]:
    """Which figures a label belongs to is itself a reading, above all in a PDF."""
    yield from _uneven_columns(columns)
    for one, other in pairwise(column for column in columns if "month" in column.meaning.values):
        first, second = one.meaning.values, other.meaning.values
        if second["month"] == first["month"] + 1 and first.get("year") != second.get("year"):
            yield f"it is not clear which year the column {other.text!r} is under"
    offences = [row for row in rows if "offence" in row.meaning.values and not row.meaning.is_total]
    bare = {row for row in offences if len(row.meaning.values) == 1 and not row.outer}
    nested = {row.full_meaning().values.get("offence") for row in rows if row not in bare}
    for row in offences if len(bare) < len(offences) else ():
        if row in bare and row.meaning.values["offence"] not in nested:  # it would pass for a total
            yield f"{row.text!r} stands under none of the labels that the other offences do"
    subtotalled = {total.key.region for total in checked.totals if not total.key.establishment}
    for entry in {entry.row: entry for entry in checked.finest}.values():
        key, label, own = entry.key, unmapped_label(entry), entry.row.meaning.values
        if label and not entry.table.page.grid and vocabulary.offences.is_fragment(label):
            yield f"an offence's label is broken across rows: {label!r}"
        by_code = region_of_code(key.establishment or "") or key.region
        if by_code != key.region and key.region not in subtotalled and "region" not in own:
            yield f"establishment {key.establishment} stands under {key.region}, against its code"


def _uneven_columns(columns: list[Column]) -> Iterator[str]:
    """A column that its sex, status or population did not reach would pass for a total."""
    for column in columns:
        own = column.meaning
        if own.flags or own.unknown or not own.values or "measure" in own.values:
            continue
        for dimension in {"sex", "legal_status", "population"} - own.values.keys():
            finer = {
                other.values[dimension]
                for other in (c.meaning for c in columns)
                if other.values.keys() - own.values.keys() == {dimension}
                and other.values.items() > own.values.items()
            }
            if len(finer) == 1 and (
                dimension != "population"
                or any(c.meaning.values == own.values for c in columns if c is not column)
            ):
                yield f"it is not clear which heading the column {column.text!r} is under"


def unmapped_label(entry: Entry) -> str:
    offence = entry.key.offence or ""
    return offence.removeprefix(UNMAPPED) if offence.startswith(UNMAPPED) else ""


def unreadable_cells(entries: list[Entry]) -> tuple[str, bool]:
    """What is wrong with them, if anything; and whether that spoils the whole table."""
    bad = [e for e in entries if e.kind in (Kind.TEXT, Kind.UNREADABLE, Kind.OTHER_NUMBER)]
    causes = [
        f"{e.location} {why_no_count(e.table.rows[e.row.index][e.column.index].value)}" for e in bad
    ]
    # Beside a fraction, a whole number may be a rate or a count in thousands too.
    is_spoilt = any(e.kind is Kind.OTHER_NUMBER for e in bad) or len(bad) > FEW * len(entries)
    return first_few(causes), is_spoilt


def bad_months(checked: Checked) -> set[date]:
    return {mismatch.total.key.month for mismatch in checked.mismatches}


def about_sums(mismatches: list[Sum]) -> str:
    """One wrong cell spoils every total that it is in, so it stands where they cross."""
    text = first_few([str(sum_) for sum_ in sorted(mismatches, key=lambda s: len(s.parts))], 2)
    common = Counter(part for mismatch in mismatches for part in mismatch.parts).most_common(2)
    if len(common) == 2 and common[0][1] > max(common[1][1], len(mismatches) / 2):
        return f"the fault seems to be in {common[0][0].location} ({common[0][0].labels}): {text}"
    return text


def about_unknown(unknown: list[str], checked: Checked) -> str:
    """Why the rest of the table is not safe without these labels, if it is not."""
    if "" in unknown and not all(entry in checked.confirmed for entry in checked.finest):
        return "one of its columns or rows of figures has no heading"
    by_status = any(entry.key.legal_status for entry in checked.finest)
    if unknown and by_status and "legal_status" not in checked.dimensions_checked:
        return f"{listed(unknown)} may be a legal status, and no total rules that out. {TEACH}"
    return ""


def listed(texts: list[str]) -> str:
    return first_few([repr(text) for text in dict.fromkeys(texts)])
