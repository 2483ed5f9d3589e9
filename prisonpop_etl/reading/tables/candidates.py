"""Reads one table in each way that its layout allows, and lets its arithmetic choose."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.locations import cells_at
from prisonpop_etl.domain.observations import Observation
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.domain.texts import say
from prisonpop_etl.extract.tables.outline import parents
from prisonpop_etl.extract.text import fold
from prisonpop_etl.reading.meaning import Meaning
from prisonpop_etl.reading.result import InDoubt, Skipped
from prisonpop_etl.reading.tables import faults, noting, problems
from prisonpop_etl.reading.tables.age_limits import join_age_limits
from prisonpop_etl.reading.tables.columns import Column, common_headings, read_columns
from prisonpop_etl.reading.tables.dating import ReportDates
from prisonpop_etl.reading.tables.entries import Entry, Keys
from prisonpop_etl.reading.tables.finest_cells import known_entries, to_observations
from prisonpop_etl.reading.tables.misprints import spoilt_entries
from prisonpop_etl.reading.tables.named_rows import with_namesakes_apart, with_regions_by_name
from prisonpop_etl.reading.tables.nesting import by_indentation, nestings
from prisonpop_etl.reading.tables.parts import with_parts_added
from prisonpop_etl.reading.tables.problems import Problem
from prisonpop_etl.reading.tables.ratios import Ratios, check_ratios
from prisonpop_etl.reading.tables.relevance import unknown_labels
from prisonpop_etl.reading.tables.rows import Row, read_rows, with_regions_by_code
from prisonpop_etl.reading.tables.scope import Scope, Standing
from prisonpop_etl.reading.tables.totals import Checked, check_totals
from prisonpop_etl.reading.tables.wording import wording_of


@dataclass(eq=False)
class Interpreted:
    """A table's best reading, before the rest of the file has had its say."""

    scope: Scope
    observations: list[Observation]
    month: date | None  # unless its labels give the months
    checks: int
    standing: Standing
    reservations: dict[str, str]  # why it may not be of everyone, by the words that say so
    obscurity: str  # a lesser doubt, which tables enough that agree outweigh
    elsewhere: str  # words near it that speak of other people
    fault: Problem | None = None
    gaps: list[Problem] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)


class _Candidate:
    """One way to read a table's headings and labels, and how well it then adds up."""

    def __init__(
        self, scope: Scope, labels: list[Column], keys: Keys, overlooked: set[str]
    ) -> None:
        self.keys, self.overlooked = keys, overlooked
        # Under `Ocupación`, a table with a column of places has the counts that give it.
        explained = keys.flags | ({"computed"} if keys.has_places else set())
        scope.require_our_counts("population" in keys.found, explained)
        self.unknown = unknown_labels(scope, labels, keys.columns, keys.rows)
        scope.is_full_list = keys.is_full_list
        entries = with_parts_added(keys.entries(), scope.system.parts)
        self.entries = [*entries.plain, *(entry for ways in entries.totals for entry in ways[0])]
        mentions_third_status = any("actualizacion" in fold(note) for note in scope.notes)
        self.checked = check_totals(entries, scope.system, mentions_third_status)
        self.strayed = list(
            faults.strayed_labels(keys.columns, keys.rows, self.checked, scope.vocabulary)
        )

    @cached_property
    def ratios(self) -> Ratios:
        """Only what the totals leave unconfirmed needs them."""
        is_needed = any(entry not in self.checked.confirmed for entry in self.checked.finest)
        return check_ratios(self.entries if is_needed else [], self.keys.columns)

    @property
    def is_flawless(self) -> bool:
        return not (self.checked.mismatches or self.strayed or self.unknown or self._misplaced)

    @property
    def _misplaced(self) -> int:
        return sum(column.is_misplaced for column in self.keys.columns)

    @property
    def merit(self) -> tuple[int, ...]:
        """Sums that hold come first, so that no reading wins by leaving a failing sum unchecked."""
        failed = len({mismatch.total for mismatch in self.checked.mismatches})
        flaws = failed, len(self.strayed), self._misplaced
        is_overlooking_in_vain = bool(self.overlooked and self.checked.mismatches)
        return (
            -is_overlooking_in_vain,
            self.checked.checks - failed,
            *(-n for n in flaws),
            self.ratios.checks,
        )


def interpret(scope: Scope, report: ReportDates) -> Interpreted:
    """Raises Skipped if the table is about something else, and InDoubt if it has no reading."""
    scope.require_our_country()
    scope.require_our_subject()
    best: _Candidate | None = None
    failures: list[Skipped | InDoubt] = []
    for labels, figures, rows, overlooked in _ways(scope):
        try:
            candidate = _Candidate(scope, labels, Keys(scope, figures, rows, report), overlooked)
        except (Skipped, InDoubt) as why:
            if type(why) is Skipped and not failures and not best:
                raise
            failures.append(why)
            continue
        if best is None or (
            candidate.merit > best.merit and candidate.is_flawless >= best.is_flawless
        ):
            best = candidate
        if best.is_flawless and best.checked.confirmed.issuperset(best.checked.finest):
            break
    if best is None or (failures and best.overlooked and best.checked.mismatches):
        raise failures[0]
    return _interpreted(scope, best)


def _ways(scope: Scope) -> Iterator[tuple[list[Column], list[Column], list[Row], set[str]]]:
    """The likeliest first: as printed, then with unknown words in known labels overlooked."""
    table, vocabulary = scope.table, scope.vocabulary
    join_age_limits(table)
    common = common_headings(table, vocabulary)
    choices = [
        [path[path[0] in common :] if path else path for path in way]
        for way in table.heading_choices
    ]
    labels, figures = read_columns(table, choices[0], vocabulary)
    # A heading over the labels, such as `Hombres` or `Año 2019`, is part of the title too.
    common += [
        c.text for c in labels if c.meaning.values.keys() - {"measure"} and not c.meaning.unknown
    ]
    scope.title = [*scope.title, *(wording_of(text, vocabulary) for text in common)]
    if not figures:
        raise Skipped(say("it has no figures"))
    rows = read_rows(table, labels, figures, vocabulary, scope.is_by_offence)
    while len(rows) > 1 and not rows[-1].has_figures and rows[-1].meaning.unknown:
        scope.notes.append(rows.pop().text)
    noting.note_labels(scope, labels, figures, rows)
    row_ways = nestings(rows)
    is_listed = any("establishment" in row.meaning.values and row.outer for row in row_ways[0])
    if is_listed and scope.system.has_codes:
        row_ways.append(with_regions_by_code(row_ways[0], scope.system))
    if any(rows[n].has_figures for above in parents(table) for n in above if n < len(rows)):
        row_ways.insert(1, by_indentation(rows, parents(table)))
    by_name = [with_regions_by_name(way, vocabulary) for way in row_ways]
    row_ways = [*filter(None, by_name), *row_ways]
    row_ways = [with_namesakes_apart(way, table, figures) for way in row_ways]
    for choice in choices:
        columns = figures if choice is choices[0] else read_columns(table, choice, vocabulary)[1]
        yield from ((labels, columns, way, set()) for way in row_ways)
    meanings = [column.meaning for column in figures] + [row.meaning for row in rows]
    if words := {word for meaning in meanings for word in _stray_words(meaning)}:
        columns = [replace(column, meaning=_overlooking(column.meaning)) for column in figures]
        rows = [
            replace(r, meaning=_overlooking(r.meaning), outer=list(map(_overlooking, r.outer)))
            for r in rows
        ]
        yield from ((labels, columns, way, words) for way in nestings(rows))


def _stray_words(meaning: Meaning) -> tuple[str, ...]:
    """The unknown words of a label that says enough without them, as in `Mujeres albergadas`."""
    says_enough = meaning.values.keys() - {"measure"} or (
        meaning.values and len(meaning.unknown) == 1
    )
    return meaning.unknown if says_enough and not meaning.clashes else ()


def _overlooking(meaning: Meaning) -> Meaning:
    return replace(meaning, unknown=()) if _stray_words(meaning) else meaning


def _interpreted(scope: Scope, best: _Candidate) -> Interpreted:
    checked, keys, waived = best.checked, best.keys, scope.ruling.waived
    scope.is_full_list = keys.is_full_list
    known = known_entries(checked)
    spoilt = _spoilt_by_misprints(scope, best)
    is_scanned = scope.table.is_scanned
    sound = [entry for entry in known if entry not in spoilt]
    unconfirmed = [entry for entry in sound if is_scanned and entry not in checked.confirmed]
    noting.note_figures(scope, best.entries, checked, unconfirmed)
    found = [
        *(Problem(Cause.CELLS, why) for why in scope.not_counted()),
        *problems.of_cells(best.entries),
        *(
            [problems.of_misprints(checked, spoilt)]
            if spoilt
            else problems.of_sums(checked, best.unknown)
        ),
        *problems.of_labels(checked, best.unknown, best.strayed),
        *problems.of_ratios(checked, best.ratios, spoilt),
        *problems.of_scan(unconfirmed, scope.sketch.unmapped * is_scanned),
    ]
    # An unknown label is settled only by saying what it means.
    standing = [p for p in found if p.cause not in waived or p.cause is Cause.LABELS]
    fault = next((problem for problem in standing if not problem.code), None)
    gaps = [] if fault else standing
    findings = [Finding(gap.code, gap.why, gap.month) for gap in gaps if gap.code]
    findings += [
        Finding(Code.ANSWERED, say("a person accepted that {cause}", cause=p.why))
        for p in found
        if p not in standing
    ]
    loses_months = not spoilt and Cause.SUMS in (gap.cause for gap in gaps)
    bad_months = faults.bad_months(checked) if loses_months else ()
    failed = spoilt or {mismatch.total for mismatch in checked.mismatches}
    if spoilt:
        _restore_failing_totals(checked)
    finest = [entry for entry in known if entry.key.month not in bad_months and entry not in failed]
    if not finest and fault:
        raise InDoubt(fault.cause, fault.why)
    if not finest:
        raise Skipped(say("it has no counts of people held inside the establishments"))
    checked.totals = [
        e for e in checked.totals if e not in failed and (e in checked.confirmed or not is_scanned)
    ]
    observations = _marked(
        to_observations(scope.name, finest, checked, keys.dates.days, scope.system),
        scope,
        is_scanned,
    )
    findings += _notes(known, checked, observations)
    findings += [Finding(Code.READING_DOUBT, why) for why in scope.remarks(keys.found.keys())]
    reservations = scope.reservations(keys.found.keys())
    if best.overlooked:
        words = faults.listed(sorted(best.overlooked))
        if not (checked.confirmed.issuperset(finest) and _is_sparse(best)):
            reservations |= dict.fromkeys(
                best.overlooked, say("{words}, in its labels, may narrow it", words=words)
            )
        findings.append(
            Finding(Code.READING_DOUBT, say("read as if its labels lacked {words}", words=words))
        )
    is_open = not scope.is_vouched_for
    return Interpreted(
        scope,
        observations,
        keys.dates.month,
        checked.checks + best.ratios.checks,
        max(scope.standing(), _standing_by_labels(scope, keys)),
        reservations if is_open else {},
        scope.obscurity() if is_open else "",
        scope.elsewhere("population" in keys.found) if is_open else "",
        fault,
        gaps,
        findings,
    )


def _spoilt_by_misprints(scope: Scope, best: _Candidate) -> set[Entry]:
    """Return the entries that its failing sums cost, if the rest can be trusted without them."""
    is_understood = not (best.unknown or best.strayed or best.overlooked)
    if not best.checked.mismatches or not is_understood or Cause.SUMS in scope.ruling.waived:
        return set()
    return spoilt_entries(best.checked) or set()


def _restore_failing_totals(checked: Checked) -> None:
    """Put the totals that fail back among the totals, since a misprinted row is their cause."""
    for mismatch in checked.mismatches:
        if mismatch.total not in checked.totals:
            checked.totals.append(mismatch.total)


def _marked(observations: list[Observation], scope: Scope, is_scanned: bool) -> list[Observation]:
    answers = tuple(scope.ruling.answers)
    if not (answers or is_scanned):
        return observations
    marked = []
    for found in observations:
        mends = [scope.ruling.cells.get(location) for location in cells_at(found.location)]
        printed = next((mend.printed for mend in mends if mend), None)
        marked.append(found._replace(is_ocr=is_scanned, mended_from=printed, answers=answers))
    return marked


def _notes(
    known: list[Entry], checked: Checked, observations: list[Observation]
) -> Iterator[Finding]:
    months = {entry.key.month for entry in known}
    if blanks := sum(entry.key.month in months for entry in checked.finest) - len(known):
        yield Finding(
            Code.READING_NOTE,
            say("{blanks} blank cells are taken as unknown, not zero", blanks=blanks),
        )
    if names := {found.key[1:3] for found in observations if found.key.is_uncoded}:
        what = say(
            "{count:,} establishments have no code, so a refresh knows them by name",
            count=len(names),
        )
        yield Finding(Code.READING_NOTE, what)


def _is_sparse(best: _Candidate) -> bool:
    """Whether each overlooked word is in one label only. In several, it narrows their total too."""
    texts = {text for column in best.keys.columns for text in column.headings}
    texts |= {row.text for row in best.keys.rows}
    odd = [text for text in texts if any(word in fold(text) for word in best.overlooked)]
    totals = (c.text for c in best.keys.columns if c.meaning.values.keys() == {"measure"})
    return len(odd) == 1 and not any(odd[0] in text for text in totals)


def _standing_by_labels(scope: Scope, keys: Keys) -> Standing:
    """Only the people held inside have places. A bare export has no words but its headings."""
    if keys.has_places or "intramural" in keys.found.get("population", ()):
        return Standing.INSIDE
    named = (wording_of(column.text, scope.vocabulary) for column in keys.columns)
    is_bare = not scope.table.title and scope.table.page.grid is not None
    if is_bare and keys.found.keys() & {"legal_status", "establishment", "offence"}:
        return Standing.PRISONERS
    is_of_prisoners = any(w.names_prisoners and "legal_status" not in w.values for w in named)
    return Standing.PRISONERS if is_of_prisoners else Standing.SILENT
