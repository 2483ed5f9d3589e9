"""Reads one table: its figures, checked against its totals, or the reason why not."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from datetime import date

from prisonpop_etl.findings import Finding, first_few
from prisonpop_etl.observations import UNMAPPED, Key, Observation
from prisonpop_etl.reading.meaning import UNCODED, region_of_code
from prisonpop_etl.reading.result import Refused, Skipped
from prisonpop_etl.reading.tables.columns import Column
from prisonpop_etl.reading.tables.entries import Entry, Keyer, full_meaning
from prisonpop_etl.reading.tables.labels import is_about_our_topics
from prisonpop_etl.reading.tables.nesting import nestings
from prisonpop_etl.reading.tables.rows import Row
from prisonpop_etl.reading.tables.table import Table
from prisonpop_etl.reading.tables.totals import Checked, Checker, Mismatch
from prisonpop_etl.reading.vocabulary import Vocabulary

TEACH = (
    "Add its words to the warehouse's vocabulary, or type its figures into a CSV of observations"
)
_CODE = re.compile(r"\d{3,4}")
_FEWEST_UNCODED = 100  # INPEC has run between 120 and 145 establishments
_LARGEST_SHARE_OF_BAD_MONTHS = 0.2


class Unfamiliar(Skipped):
    """Its labels are unknown, and its title suggests another subject."""


@dataclass
class Interpreted:
    table: Table
    observations: list[Observation]
    checks: int
    has_own_dates: bool
    findings: list[Finding] = field(default_factory=list)


def interpret(table: Table, default_month: date | None) -> Interpreted:
    """Raises Skipped if the table is about something else, and Refused if it cannot be trusted."""
    context = table.context
    context.check_subject()
    columns, rows = table.columns_and_rows()
    options = nestings(rows)
    survey = Keyer(columns, options[0], context, None)
    context.check_subject(survey.has_populations, survey.has_shares)
    unknown = _unknown_labels(table, columns, options[0])
    month = default_month if survey.has_own_dates else context.month() or default_month
    if month is None and not survey.has_own_dates:
        raise Refused(
            "nothing says which month it is of. Put the month in the file's name, as 2023-03"
        )

    _require_even_rows(options[0])
    results = []
    for option in options:
        entries = Keyer(columns, option, context, month).entries()
        results.append(Checker(entries, context.mentions_third_status).check())
        if not results[-1].mismatches:
            break
    checked = min(results, key=lambda result: len(result.mismatches))
    findings = _judge(checked, unknown)
    bad_months = {mismatch.total.key.month for mismatch in checked.mismatches}
    finest = [entry for entry in _known(checked) if entry.key.month not in bad_months]
    totals = [entry for entry in checked.totals if entry.key.month not in bad_months]
    if not finest:
        raise Skipped("it has no counts of people held inside INPEC's establishments")
    if rows[0].grid.column_extents:
        _distrust_guessed_labels(finest, totals, context.vocabulary)
    if unmapped := sorted({label for entry in finest if (label := _unmapped_label(entry))}):
        labels = first_few(list(map(repr, unmapped)), 10)
        message = f"unknown offence labels are kept as they are: {labels}"
        findings.append(Finding("warning", f"{message}. Add them to vocabulary/offence_labels.csv"))
    observations = _observations(table.name, finest, totals, checked)
    return Interpreted(table, observations, checked.checks, survey.has_own_dates, findings)


def _unknown_labels(table: Table, columns: list[Column], rows: list[Row]) -> list[str]:
    """Raises if one side of the table is foreign: its totals then count who knows what."""
    if not table.pieces[0].block.heading_rows:
        is_list = len(columns) <= 2 and any("measure" in row.meaning.values for row in rows)
        if (
            not is_list
            and len(rows) > 2
            and any(row.meaning.values for row in rows)
            and table.context.says_intramural
            and len(columns) > 1
        ):
            raise Refused("its figures have no headings")
        if not is_list and not (
            len(columns) == 1 and len(rows) > 1 and table.context.says_intramural
        ):
            raise Skipped("its numbers have no headings")
    sides = [
        [(column.text, column.meaning) for column in columns],
        [(row.text, full_meaning(row)) for row in rows if row.has_figures],
    ]
    unknown = []
    for side in sides:
        counted = [(text, m) for text, m in side if not m.flags & {"relative", "computed"}]
        foreign = [text for text, meaning in counted if meaning.unknown and not meaning.is_not_ours]
        others = [text for text, meaning in counted if meaning.is_not_ours]
        ours = [
            m
            for _, m in counted
            if m.values
            and not (m.unknown or m.is_not_ours)
            and not (m.is_total and m.values.keys() <= {"measure"})
        ]
        if others and not ours:
            raise Skipped(f"it is about {others[0]!r}")
        if len(foreign) > len(ours):
            cause = f"its labels are not understood: {first_few([repr(text) for text in foreign])}"
            labels = table.pieces[0].labels
            is_foreign = any(t.unknown for t in table.context.specific[:1]) or any(
                c.meaning.unknown or c.meaning.is_not_ours for c in labels
            )
            names_ours = side is sides[1] and is_about_our_topics(labels)
            raise (
                Unfamiliar(cause) if is_foreign and not names_ours else Refused(f"{cause}. {TEACH}")
            )
        unknown += foreign
    stubs = [column.meaning for column in table.pieces[0].labels]
    if (
        len(sides[1]) > 2
        and all(not meaning.values for _, meaning in sides[1])
        and any(m.topics for m in stubs)
    ):
        raise Skipped("its rows are of no dimension that the warehouse keeps")
    if (
        not any(meaning.values for side in sides for _, meaning in side)
        and not table.context.fixed_values()
    ):
        raise Skipped("nothing says what it counts")
    return unknown


def _require_even_rows(rows: list[Row]) -> None:
    """An offence's row that lost its sex or status, as at a page break, would pass for a total."""
    depths = {
        len(full_meaning(row).values.keys() - {"measure"})
        for row in rows
        if "offence" in row.meaning.values
        and not row.meaning.is_total
        and (row.outer or len(row.meaning.values) > 1)
    }
    bare = [
        row
        for row in rows
        if row.meaning.values.keys() == {"offence"} and not row.outer and not row.meaning.is_total
    ]
    nested = {full_meaning(row).values.get("offence") for row in rows if row not in bare}
    if depths and (lost := [row for row in bare if row.meaning.values["offence"] not in nested]):
        raise Refused(
            f"{lost[0].text!r} stands under none of the labels that the other offences do"
        )


def _unmapped_label(entry: Entry) -> str:
    offence = entry.key.offence or ""
    return offence.removeprefix(UNMAPPED) if offence.startswith(UNMAPPED) else ""


def _distrust_guessed_labels(
    finest: list[Entry], totals: list[Entry], vocabulary: Vocabulary
) -> None:
    """In a PDF, which rows a label belongs to is itself a reading."""
    subtotalled = {total.key.region for total in totals if not total.key.establishment}
    for entry in finest:
        key, label = entry.key, _unmapped_label(entry)
        if label and vocabulary.offences.is_fragment(label):
            raise Refused(f"an offence's label is broken across rows: {label!r}")
        is_inherited = entry.row.meaning.values.keys() & {"establishment", "region"} == {
            "establishment"
        }
        by_code = region_of_code(key.establishment or "") or key.region
        if is_inherited and by_code != key.region and key.region not in subtotalled:
            raise Refused(
                f"establishment {key.establishment} stands under {key.region}, against its code"
            )


def _judge(checked: Checked, unknown: list[str]) -> list[Finding]:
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
            Finding("error", f"set aside {first_few([f'{m:%Y-%m}' for m in bad])}: {cause}", bad[0])
        )
    if "" in unknown:
        raise Refused("one of its columns of figures has no heading")
    if unknown:
        by_status = any(entry.key.legal_status for entry in checked.finest)
        if by_status and "legal_status" not in checked.dimensions_checked:
            raise Refused(f"{listed} may be a legal status, and no total rules that out. {TEACH}")
        findings.append(
            Finding(
                "warning" if checked.checks else "error",
                f"left out {listed}, not understood. {TEACH}",
            )
        )
    return findings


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


def _known(checked: Checked) -> list[Entry]:
    """A blank is zero if a total says so, or if that is how a detailed table prints its zeros."""
    prints_zeros = any(entry.value == 0 and not entry.is_blank for entry in checked.finest)
    printed_months = {entry.key.month for entry in checked.finest if not entry.is_blank}

    def is_zero(entry: Entry) -> bool:
        key = entry.key
        is_small = bool(
            key.establishment or key.age_from or key.offence or key.legal_status == "unclassified"
        )
        by_habit = (
            is_small and not prints_zeros and bool(key.sex or key.legal_status or key.age_from)
        )
        return key.month in printed_months and (id(entry) in checked.confirmed or by_habit)

    return [entry for entry in checked.finest if not entry.is_blank or is_zero(entry)]


def _observations(
    table_name: str, finest: list[Entry], totals: list[Entry], checked: Checked
) -> list[Observation]:
    def observation(entry: Entry, is_total: bool) -> Observation:
        name = entry.name if entry.key.establishment else None
        return Observation(
            entry.key, entry.value or 0, entry.location, table_name, entry.labels, name, is_total
        )

    def is_uncoded(entry: Entry) -> bool:
        return (entry.key.establishment or "").startswith(UNCODED)

    if odd := [
        e for e in finest if not is_uncoded(e) and not _CODE.fullmatch(e.key.establishment or "101")
    ]:
        raise Refused(
            f"{odd[0].key.establishment} ({odd[0].location}) is not an establishment's code"
        )
    if strays := [
        e for e in finest if e.key.establishment and not e.key.region and not is_uncoded(e)
    ]:
        raise Refused(
            f"nothing says which region establishment {strays[0].key.establishment} is in"
        )
    observations = [observation(entry, False) for entry in finest if not is_uncoded(entry)]
    uncoded = [entry for entry in finest if is_uncoded(entry)]
    sums: dict[Key, list[Entry]] = defaultdict(list)
    # Names change, so establishments without a code count only towards the area that they are in.
    for entry in uncoded if not observations else ():
        sums[entry.key._replace(establishment=None)].append(entry)
    if uncoded and not observations:
        names = {entry.key.establishment for entry in uncoded}
        is_confirmed = "establishment" in checked.dimensions_checked and len(names) > 1
        if len(names) < _FEWEST_UNCODED and not (is_confirmed and uncoded[0].key.region):
            raise Refused(
                f"its {len(names)} establishments have no codes, and are too few to be "
                "all of INPEC's"
            )
    elif uncoded:
        raise Refused(f"{uncoded[0].row.text!r} ({uncoded[0].location}) has no establishment code")
    for key, parts in sums.items():
        place = f"{parts[0].location} to {parts[-1].location}"
        labels = f"sum of {len(parts)} establishments | {parts[0].labels.rpartition(' | ')[2]}"
        observations.append(
            Observation(key, sum(part.value or 0 for part in parts), place, table_name, labels)
        )
    return observations + [
        observation(e, True) for e in totals if not is_uncoded(e) and e.key not in sums
    ]
