"""The reasons to distrust a table that has been read: sums that fail, and labels that strayed."""

from collections import Counter

from prisonpop_etl.domain.findings import Code, Finding, first_few
from prisonpop_etl.domain.observations import UNMAPPED
from prisonpop_etl.reading.meaning import region_of_code
from prisonpop_etl.reading.result import TEACH, Refused
from prisonpop_etl.reading.tables.columns import Column
from prisonpop_etl.reading.tables.entries import Entry, full_meaning
from prisonpop_etl.reading.tables.rows import Row
from prisonpop_etl.reading.tables.totals import Checked, Mismatch
from prisonpop_etl.reading.vocabulary import Vocabulary

_LARGEST_SHARE_OF_BAD_MONTHS = 0.2


def judge(checked: Checked, unknown: list[str]) -> list[Finding]:
    """Raises if the table fails. A long series loses only the months that do."""
    listed = first_few([repr(text) for text in dict.fromkeys(unknown)])
    findings = []
    if checked.mismatches:
        cause = _describe(checked.mismatches)
        bad = sorted({mismatch.total.key.month for mismatch in checked.mismatches})
        months = {entry.key.month for entry in checked.finest}
        if len(bad) > _LARGEST_SHARE_OF_BAD_MONTHS * len(months):
            advice = (
                f"These labels are not understood: {listed}. {TEACH}"
                if unknown
                else "Get a corrected file, or type the right figures into a CSV of observations"
            )
            raise Refused(f"it does not add up: {cause}. {advice}")
        findings.append(
            Finding(
                Code.PART_REFUSED,
                f"set aside {first_few([f'{m:%Y-%m}' for m in bad])}: {cause}",
                bad[0],
            )
        )
    if "" in unknown:
        raise Refused("one of its columns of figures has no heading")
    if unknown:
        by_status = any(entry.key.legal_status for entry in checked.finest)
        if by_status and "legal_status" not in checked.dimensions_checked:
            raise Refused(f"{listed} may be a legal status, and no total rules that out. {TEACH}")
        findings.append(
            Finding(
                Code.READING_DOUBT if checked.checks else Code.PART_REFUSED,
                f"left out {listed}, not understood. {TEACH}",
            )
        )
    return findings


def require_even_rows(rows: list[Row]) -> None:
    """An offence's row that lost its sex or status, as at a page break, would pass for a total."""
    offences = [row for row in rows if "offence" in row.meaning.values and not row.meaning.is_total]
    bare = [row for row in offences if len(row.meaning.values) == 1 and not row.outer]
    nested = {full_meaning(row).values.get("offence") for row in rows if row not in bare}
    lost = [row for row in bare if row.meaning.values["offence"] not in nested]
    if lost and len(bare) < len(offences):
        raise Refused(
            f"{lost[0].text!r} stands under none of the labels that the other offences do"
        )


def require_even_columns(columns: list[Column]) -> None:
    """A column that its sex or status did not reach would pass for a total too."""
    for column in columns:
        own = column.meaning
        if own.flags or own.unknown or not own.values or "measure" in own.values:
            continue
        for dimension in {"sex", "legal_status"} - own.values.keys():
            finer = {
                other.values[dimension]
                for other in (c.meaning for c in columns)
                if other.values.keys() - own.values.keys() == {dimension}
                and other.values.items() > own.values.items()
            }
            if len(finer) == 1:
                raise Refused(f"it is not clear which heading the column {column.text!r} is under")


def distrust_guessed_labels(
    finest: list[Entry], totals: list[Entry], vocabulary: Vocabulary
) -> None:
    """Which rows a label belongs to is itself a reading, above all in a PDF."""
    subtotalled = {total.key.region for total in totals if not total.key.establishment}
    for entry in finest:
        key, label = entry.key, unmapped_label(entry)
        if label and entry.row.grid.column_extents and vocabulary.offences.is_fragment(label):
            raise Refused(f"an offence's label is broken across rows: {label!r}")
        own = entry.row.meaning.values
        is_inherited = "establishment" in own and "region" not in own
        by_code = region_of_code(key.establishment or "") or key.region
        if is_inherited and by_code != key.region and key.region not in subtotalled:
            raise Refused(
                f"establishment {key.establishment} stands under {key.region}, against its code"
            )


def unmapped_label(entry: Entry) -> str:
    offence = entry.key.offence or ""
    return offence.removeprefix(UNMAPPED) if offence.startswith(UNMAPPED) else ""


def _describe(mismatches: list[Mismatch]) -> str:
    """One wrong cell spoils every total that it is in, so it stands where they cross."""
    closest = sorted(mismatches, key=lambda mismatch: len(mismatch.parts))
    in_totals = Counter(part for mismatch in mismatches for part in mismatch.parts).most_common(2)
    text = first_few([str(mismatch) for mismatch in closest], 2)
    if (
        len(in_totals) == 2
        and in_totals[0][1] > in_totals[1][1] >= 1
        and in_totals[0][1] > len(mismatches) / 2
    ):
        suspect = in_totals[0][0]
        return f"the fault seems to be in {suspect.location} ({suspect.labels}): {text}"
    return text
