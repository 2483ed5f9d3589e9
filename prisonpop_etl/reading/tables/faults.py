"""The reasons to distrust one reading of a table: sums that fail, and labels that strayed."""

from collections import Counter
from collections.abc import Iterator
from datetime import date
from itertools import pairwise

from prisonpop_etl.domain.findings import first_few
from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.observations import UNMAPPED
from prisonpop_etl.domain.texts import Text, joined, say, term
from prisonpop_etl.extract.cells import Kind, why_no_count
from prisonpop_etl.reading.meaning import Meaning
from prisonpop_etl.reading.tables.columns import Column
from prisonpop_etl.reading.tables.entries import Entry
from prisonpop_etl.reading.tables.rows import Row
from prisonpop_etl.reading.tables.totals import Checked, Sum
from prisonpop_etl.reading.vocabulary import Vocabulary

FEW = 0.2  # of a series' months, or of a table's cells, may be lost with the rest kept
_MISPRINTS = 0.002  # of a long table's cells; so few fractions are slips, and not its unit


def strayed_labels(
    columns: list[Column], rows: list[Row], checked: Checked, vocabulary: Vocabulary
) -> Iterator[Text]:
    """Which figures a label belongs to is itself a reading, above all in a PDF."""
    yield from _uneven_columns(columns)
    yield from _misplaced_years([(column.text, column.meaning) for column in columns])
    yield from _misplaced_years([(row.text, row.full_meaning()) for row in rows])
    counted = [
        c for c in columns if not (c.meaning.flags or c.meaning.unknown) and c.meaning.values
    ]
    regions = {column.meaning.values.get("region") for column in counted}
    if len(regions) == 2 and None in regions and not any(c.meaning.name for c in columns):
        yield say("only some of its columns stand under a region")
    offences = [row for row in rows if "offence" in row.meaning.values and not row.meaning.is_total]
    bare = {row for row in offences if len(row.meaning.values) == 1 and not row.outer}
    nested = {row.full_meaning().values.get("offence") for row in rows if row not in bare}
    for row in offences if len(bare) < len(offences) else ():
        if row in bare and row.meaning.values["offence"] not in nested:  # it would pass for a total
            yield say(
                "{text!r} stands under none of the labels that the other offences do", text=row.text
            )
    subtotalled = {total.key.region for total in checked.totals if not total.key.establishment}
    for entry in {entry.row: entry for entry in checked.finest}.values():
        key, label, own = entry.key, unmapped_label(entry), entry.row.meaning.values
        if label and not entry.table.page.grid and vocabulary.offences.is_fragment(label):
            yield say("an offence's label is broken across rows: {label!r}", label=label)
        by_code = vocabulary.system.region_of_code(key.establishment) or key.region
        if by_code != key.region and key.region not in subtotalled and "region" not in own:
            yield say(
                "establishment {establishment} stands under {region}, against its code",
                establishment=key.establishment,
                region=term(key.region),
            )


def _misplaced_years(labels: list[tuple[str, Meaning]]) -> Iterator[Text]:
    """From one month to the next, the year changes only after December."""
    dated = [(text, m.values) for text, m in labels if m.values.keys() >= {"year", "month"}]
    steps = list(pairwise(dated))
    consecutive = [(a, b) for a, b in steps if b[1]["month"] == a[1]["month"] + 1]
    for (_, first), (text, second) in consecutive if 2 * len(consecutive) > len(steps) else ():
        if first["year"] != second["year"]:
            yield say("it is not clear which year {text!r} is of", text=text)


def _uneven_columns(columns: list[Column]) -> Iterator[Text]:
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
                yield say(
                    "it is not clear which heading the column {text!r} is under", text=column.text
                )


def unmapped_label(entry: Entry) -> str:
    offence = entry.key.offence or ""
    return offence.removeprefix(UNMAPPED) if offence.startswith(UNMAPPED) else ""


def unreadable_cells(entries: list[Entry]) -> tuple[Text, bool]:
    """What is wrong with them, if anything; and whether that spoils the whole table."""
    cells = [cell for entry in entries for cell in entry.cells]
    bad = [e for e in cells if e.kind in (Kind.TEXT, Kind.UNREADABLE, Kind.OTHER_NUMBER)]
    causes = [
        joined([located(e.location), why_no_count(e.table.rows[e.row.index][e.column.index].value)])
        for e in bad
    ]
    # Beside a fraction, a whole number may be a rate or a count in thousands too.
    fractions = sum(e.kind is Kind.OTHER_NUMBER for e in bad)
    is_spoilt = fractions > _MISPRINTS * len(cells) or len(bad) > FEW * len(cells)
    return first_few(causes), is_spoilt


def bad_months(checked: Checked) -> set[date]:
    return {mismatch.total.key.month for mismatch in checked.mismatches}


def likeliest_culprit(mismatches: list[Sum]) -> Entry | None:
    """One wrong cell spoils every total that it is in, so it stands where they cross."""
    common = Counter(part for mismatch in mismatches for part in mismatch.parts).most_common(2)
    stands_out = len(common) == 2 and common[0][1] > max(common[1][1], len(mismatches) / 2)
    return common[0][0] if stands_out else None


def about_sums(mismatches: list[Sum]) -> str:
    text = first_few(
        [sum_.describe() for sum_ in sorted(mismatches, key=lambda s: len(s.parts))], 2
    )
    cell = likeliest_culprit(mismatches)
    return (
        say(
            "the fault seems to be in {location} ({labels}): {text}",
            location=located(cell.location),
            labels=cell.labels,
            text=text,
        )
        if cell
        else text
    )


def about_unknown(unknown: list[str], checked: Checked) -> Text | None:
    """Why the rest of the table is not safe without these labels, if it is not."""
    if "" in unknown and not all(entry in checked.confirmed for entry in checked.finest):
        return say("one of its columns or rows of figures has no heading")
    by_status = any(entry.key.legal_status for entry in checked.finest)
    if unknown and by_status and "legal_status" not in checked.dimensions_checked:
        return say(
            "{labels} may be a legal status, and no total rules that out", labels=listed(unknown)
        )
    return None


def listed(texts: list[str]) -> str:
    return first_few([repr(text) for text in dict.fromkeys(texts)])
