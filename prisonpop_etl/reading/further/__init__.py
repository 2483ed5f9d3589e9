"""A report's national flows, durations and other custody. A doubtful table is only named."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from prisonpop_etl.domain.findings import Code, Finding, first_few
from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.months import add_months
from prisonpop_etl.domain.observations import DURATIONS, FLOWS, Key, Observation
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.domain.texts import say, text_of
from prisonpop_etl.reading.further.counted_cells import CountedCell, cells_of
from prisonpop_etl.reading.further.labelled_table import LabelledTable, in_further_words
from prisonpop_etl.reading.further.national import national_figures
from prisonpop_etl.reading.result import Accepted, InDoubt, Outcome, Skipped
from prisonpop_etl.reading.tables.agreement import Sums, sums_of
from prisonpop_etl.reading.tables.dating import ReportDates
from prisonpop_etl.reading.tables.scope import Scope

_NARROWING = {"sex", "region", "establishment", "age", "offence"}
# A month's flow, as a share of the people held. Less is a minority's, and more is money or visits.
_SMALLEST_FLOW, _LARGEST_FLOW = 0.008, 0.5
_LARGEST_MISMATCH = 0.02  # between a table of durations and the people that it is of


class _Read(NamedTuple):
    scope: Scope
    figures: list[Observation]
    evidence: str  # that its own words or figures give
    doubt: str
    unreadable: Sequence[str] = ()  # the places of national figures


def read_further(
    tables: list[tuple[Scope, Outcome]], report: ReportDates
) -> tuple[list[Observation], list[Finding]]:
    """Each table comes with its outcome as a count of the people held."""
    held: Sums = {}
    for scope, outcome in tables:
        if isinstance(outcome, Accepted):
            held |= sums_of(outcome.observations, scope.system)
    read = []
    for scope, outcome in ((in_further_words(scope), outcome) for scope, outcome in tables):
        if not (scope.ruling.is_rejected or scope.is_vouched_for):
            try:
                read.append(_read(scope, report, held, isinstance(outcome, Accepted)))
            except Skipped:
                continue
            except InDoubt as why:
                read.append(_Read(scope, [], "", text_of(why)))
    trusted = {o.key: o.value for table in read if table.evidence for o in table.figures}
    figures, doubts = [], []
    for scope, own, evidence, doubt, unreadable in read:
        if not evidence and {trusted[o.key] == o.value for o in own if o.key in trusted} == {True}:
            evidence = say("its figures agree with another table")
        figures += [found._replace(evidence=evidence) for found in own if evidence]
        subject = say(
            "The table at {place} ({title})", place=located(scope.table.place), title=scope.name
        )
        if not evidence:
            doubts.append(
                say("{subject} gives no further figures: {doubt}.", subject=subject, doubt=doubt)
            )
        elif unreadable:
            doubts.append(
                say(
                    "{subject} has cells that cannot be read, and are left out: {listed}.",
                    subject=subject,
                    listed=first_few(list(map(located, unreadable))),
                )
            )
    kept, contradicted = _each_once(figures)
    if contradicted:
        doubts.append(
            say("Left out what its tables disagree on: {listed}.", listed=first_few(contradicted))
        )
    return kept, [Finding(Code.FURTHER_LEFT_OUT, doubt) for doubt in doubts]


def _read(scope: Scope, report: ReportDates, held: Sums, is_accepted: bool) -> _Read:
    scope.require_our_country()
    table = LabelledTable(scope)
    if not (held or scope.standing() or table.titled("custody")):
        raise Skipped(say("nothing says that it is about prisoners"))
    cells = list(cells_of(table, report))
    if not (figures := list(_figures(table, cells))):
        raise Skipped(say("it has no national figure"))
    known = {found.key for found in figures}
    unreadable = [
        c.location for c in cells if c.is_unreadable and not c.part and c.key not in known
    ]
    return _Read(scope, figures, *_evidence(table, figures, held, is_accepted), unreadable)


def _evidence(
    table: LabelledTable, figures: list[Observation], held: Sums, is_accepted: bool
) -> tuple[str, str]:
    """Or else the doubt."""
    scope = table.scope
    is_everyones_flow = _has_everyones_flows(figures, held)
    if _counts_those_held(figures, held):
        return say("it adds up to the people held"), ""
    if is_accepted:
        return say("its count of the people held is accepted"), ""
    doubts = [*scope.reservations(table.dimensions).values(), *scope.not_counted()]
    if not any("relative" in m.flags for m in table.labels) and not figures[0].key.span:
        doubts += [
            say("it has {words!r}", words=w.flags["relative"])
            for w in scope.title
            if "relative" in w.flags
        ]
    subjects = (w.flags.get("other_subject") for w in scope.wider if not w.is_letterhead)
    doubts += [
        say("it may be about {words!r}", words=words)
        for words in subjects
        if words and not is_everyones_flow
    ]
    evidence = "" if doubts else say("its words say what it counts")
    return evidence, first_few(doubts, 1)


def _figures(table: LabelledTable, cells: list[CountedCell]) -> Iterator[Observation]:
    scope = table.scope
    fixed = {d: v for d, v in scope.fixed_values().items() if d not in table.dimensions}
    mended = {location: mend.printed for location, mend in scope.ruling.cells.items()}
    for key, (cell, is_confirmed, is_total) in national_figures(cells, scope.system).items():
        status = fixed.get("legal_status", key.legal_status)
        if fixed.keys() & _NARROWING or (status != key.legal_status and key.measure not in FLOWS):
            continue
        if scope.table.is_scanned and not is_confirmed:
            raise InDoubt(
                Cause.SCAN,
                say(
                    "it is a scan, and no total confirms {location}",
                    location=located(cell.location),
                ),
            )
        yield Observation(
            key._replace(legal_status=status),
            cell.value or 0,
            cell.location,
            scope.name,
            cell.labels,
            is_total=is_total,
            as_of=cell.day,
            is_ocr=scope.table.is_scanned,
            mended_from=mended.get(cell.location),
            answers=tuple(scope.ruling.answers),
            is_derived=cell.is_derived,
        )


def _has_everyones_flows(figures: list[Observation], held: Sums) -> bool:
    """By their size, where the file says how many are held. Raises if they cannot be."""
    everyone = max((count for key, count in held.items() if key == Key(key.month)), default=0)
    flows = (o for o in figures if o.key.measure in FLOWS and not o.key.legal_status)
    shares = [o.value / (o.key.span or 1) / everyone for o in flows] if everyone else []
    if shares and not _SMALLEST_FLOW < max(shares) < _LARGEST_FLOW:
        raise InDoubt(
            Cause.WHOSE,
            say("its flows are {share:.1%} of the people held, a month", share=max(shares)),
        )
    return bool(shares)


def _counts_those_held(figures: list[Observation], held: Sums) -> bool:
    """Whether its durations add up to the file's own count. Raises if they are far from it."""
    totals: dict[Key, int] = defaultdict(int)
    for key, value, *_ in (o for o in figures if o.key.measure in DURATIONS and not o.is_total):
        totals[Key(key.month, legal_status=key.legal_status)] += value
    pairs = [(total, held[key]) for key, total in totals.items() if key in held]
    for total, count in pairs:
        if abs(total - count) > _LARGEST_MISMATCH * count:
            raise InDoubt(
                Cause.WHOSE,
                say(
                    "it counts {total:,} people, and another table {count:,}",
                    total=total,
                    count=count,
                ),
            )
    return bool(pairs) and all(total == count for total, count in pairs)


def _each_once(figures: list[Observation]) -> tuple[list[Observation], list[str]]:
    first: dict[Key, Observation] = {}
    contradicted: dict[tuple[object, ...], str] = {}
    for found in figures:
        key, other = found.key, first.setdefault(found.key, found)
        if other.value != found.value:
            contradicted[key.month, key.measure] = say(
                "{figure} in {month:%Y-%m}, at {location} and {other_location}",
                figure=key.describe(),
                month=key.month,
                location=located(other.location),
                other_location=located(found.location),
            )
        elif found.is_total:  # its parts are printed too
            first[key] = found
    kept = [found for key, found in first.items() if (key.month, key.measure) not in contradicted]
    months = {(found.key.month, found.key.measure) for found in kept if not found.key.span}
    kept = [  # a total of months that are there adds nothing
        o
        for o in kept
        if not o.key.span
        or any(
            (add_months(o.key.month, -n), o.key.measure) not in months for n in range(o.key.span)
        )
    ]
    return kept, list(contradicted.values())
