"""Decides which of a file's tables count everyone held: on evidence, never for want of any."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from itertools import permutations

from prisonpop_etl.domain.findings import Code, Finding, first_few
from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.observations import Key
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.domain.texts import Text, joined, say
from prisonpop_etl.reading.result import Accepted, Doubt, Outcome, Passed
from prisonpop_etl.reading.tables.agreement import SHARED_GRAINS, Comparison, Sums, compare, sums_of
from prisonpop_etl.reading.tables.candidates import Interpreted
from prisonpop_etl.reading.tables.faults import FEW
from prisonpop_etl.reading.tables.grains import coarsened, grain_of
from prisonpop_etl.reading.tables.scope import Standing

# Everyone held has a charge, and they average about one and a half.
_FEWEST_CHARGES_EACH, _MOST_CHARGES_EACH = 1, 2
# So many breakdowns of one count, under a plain title, outweigh a motto or a chapter's name.
_TABLES_OF_A_REPORT = 3


@dataclass(eq=False)
class _Witness:
    """A table, beside the others of its file."""

    table: Interpreted
    sums: Sums
    others: dict["_Witness", Comparison] = field(default_factory=dict)
    standing: Standing = Standing.SILENT  # that of the tables it agrees with, at their best
    voucher: "_Witness | None" = None  # the one that it has its standing from
    elsewhere: str = ""

    @property
    def place(self) -> str:
        return say("the table at {place}", place=located(self.table.scope.table.place))

    @property
    def own_standing(self) -> Standing:
        table = self.table
        is_doubtful = table.reservations or table.obscurity or table.elsewhere
        return Standing.SILENT if is_doubtful else table.standing

    @property
    def allies(self) -> list["_Witness"]:
        return [other for other, comparison in self.others.items() if comparison.agrees]

    @property
    def rank(self) -> tuple[int, ...]:
        return self.prevails, self.standing, len(self.allies), self.own_standing

    @property
    def prevails(self) -> bool:
        """Whether a person chose it over a table that it disagrees with."""
        return Cause.CONFLICT in self.table.scope.ruling.waived


def weigh(tables: list[Interpreted], torn_from: Mapping[Interpreted, str]) -> list[Outcome]:
    """`torn_from` has, for a table that may be a piece of a faulty one, the place of that."""
    has_third_status = any(
        o.key.legal_status == "unclassified" for t in tables for o in t.observations
    )
    witnesses = [
        _Witness(table, sums_of(table.observations, table.scope.system, has_third_status))
        for table in tables
    ]
    for one, other in permutations(witnesses, 2):
        if not other.table.fault and not one.sums.keys().isdisjoint(other.sums):
            one.others[other] = compare(one.sums, other.sums)
    _share_standing([witness for witness in witnesses if not witness.table.fault])
    believed = {
        key: value
        for witness in sorted(witnesses, key=lambda witness: witness.rank)
        if witness.standing
        for key, value in witness.sums.items()
    }
    return [_verdict(w, believed, torn_from.get(w.table)) for w in witnesses]


def _share_standing(witnesses: list[_Witness]) -> None:
    """Tables that agree count the same people, so what one of them says holds for all."""
    for witness in witnesses:
        group = _agreeing_with(witness)
        best = max(group, key=lambda other: other.own_standing)
        witness.standing, witness.voucher = best.own_standing, best
        witness.elsewhere = next(filter(None, (other.table.elsewhere for other in group)), "")
        if witness.standing is Standing.INSIDE:
            continue
        if witness.elsewhere:
            witness.standing = Standing.SILENT
        elif not witness.standing and _clear_each_other([other.table for other in group]):
            witness.standing, witness.voucher = Standing.PRISONERS, group[1]


def _clear_each_other(group: list[Interpreted]) -> bool:
    """For tables that agree, though something unknown stands near each."""
    inside = [table for table in group if table.standing is Standing.INSIDE]
    # If two titles say `intramural` and share no doubtful word, neither word narrows them.
    doubts = [{*table.reservations, table.obscurity} - {""} for table in inside]
    if len(inside) > 1 and not set.intersection(*doubts):
        return True
    is_titled = any(table.standing and not table.reservations for table in group)
    return is_titled and len(group) >= _TABLES_OF_A_REPORT


def _agreeing_with(witness: _Witness) -> list[_Witness]:
    group = [witness]
    for member in group:
        group += [ally for ally in member.allies if ally not in group]
    return group


def _verdict(witness: _Witness, believed: Sums, torn_from: str | None) -> Outcome:
    table, scope = witness.table, witness.table.scope
    place, observations, findings = scope.table.place, table.observations, list(table.findings)
    lost: dict[date, Text] = {}
    if outcome := _beside_its_betters(witness, lost):
        return outcome
    if table.fault:
        return scope.set_aside(table.fault.cause, table.fault.why, observations)
    if torn_from and not (table.checks or witness.allies or Cause.PLACEMENT in scope.ruling.waived):
        why = say(
            "it may be a piece of the table at {place}, and no total confirms it",
            place=located(torn_from),
        )
        return scope.set_aside(Cause.PLACEMENT, why, observations)
    is_dated = scope.ruling.month or Cause.MONTH in scope.ruling.waived
    if not is_dated and (stale := _month_with_same_total(witness, believed)):
        why = say(
            "its total is that of {stale:%Y-%m} in another table, so its title may be a leftover",
            stale=stale,
        )
        return scope.set_aside(Cause.MONTH, why, observations)
    evidence = _evidence(witness, believed)
    if not evidence:
        return _unproven(witness)
    gaps = [(gap.cause, gap.why) for gap in table.gaps]
    for why, month in {why: month for month, why in sorted(lost.items(), reverse=True)}.items():
        findings.append(Finding(Code.PART_REFUSED, why, month))
        gaps.append((Cause.CONFLICT, why))
    if not witness.standing or not (witness.voucher and witness.voucher.own_standing):
        findings.append(
            Finding(
                Code.READING_DOUBT,
                say(
                    "{doubts}. It is read because {evidence}",
                    doubts=_reservations(table),
                    evidence=evidence,
                ),
            )
        )
    if _only_repeats_totals(witness):
        observations = [found._replace(is_total=True) for found in observations]
    sums = (
        say("{checks:,} sums checked", checks=table.checks)
        if table.checks
        else say("no totals to check")
    )
    if any(found.is_ocr for found in observations[:1]):
        sums = say("{sums}, recognized from a scan", sums=sums)
    kept = [found for found in observations if found.key.month not in lost]
    grid = scope.table.as_text() if witness.standing is Standing.PRISONERS else None
    return Accepted(
        place, scope.name, kept, joined([sums, evidence], "; "), findings, grid, tuple(gaps)
    )


def _beside_its_betters(witness: _Witness, lost: dict[date, Text]) -> Outcome | None:
    """Its outcome, if other tables speak against it. A few months are only noted as `lost`."""
    table, scope = witness.table, witness.table.scope
    months = {found.key.month for found in table.observations}
    for other, comparison in () if witness.prevails else witness.others.items():
        if not comparison.differences or not other.standing or witness.rank > other.rank:
            continue
        why = comparison.first_difference(other.place)
        if comparison.is_of_others and max(witness.standing, witness.own_standing) < other.standing:
            return Passed(
                scope.table.place, scope.name, say("it counts other people: {cause}", cause=why)
            )
        if table.fault or not witness.standing:
            continue
        lost |= dict.fromkeys(comparison.months, say("set aside a month: {cause}", cause=why))
        # A month that is far out is no misprint, and the others may be as far out unseen.
        if not comparison.is_of_others and len(lost) <= FEW * len(months):
            continue
        if other.prevails:
            return Passed(
                scope.table.place,
                scope.name,
                say("a person chose another table: {cause}", cause=why),
            )
        grid = scope.table.as_text()
        return Doubt(scope.table.place, scope.name, Cause.CONFLICT, why, grid, table.observations)
    return None


def _evidence(witness: _Witness, believed: Sums) -> str:
    if witness.table.scope.is_vouched_for:
        return say("a person accepted it")
    if witness.voucher and witness.standing > witness.own_standing:
        return say("its figures agree with {other}", other=witness.voucher.place)
    if witness.standing:
        whom = (
            say("the people held inside")
            if witness.standing is Standing.INSIDE
            else say("prisoners")
        )
        return say("its words say that it counts {whom}", whom=whom)
    is_of_size = _is_of_everyones_size(witness, believed)
    return say("it has one to two charges for each person held") if is_of_size else ""


def _unproven(witness: _Witness) -> Outcome:
    table, scope = witness.table, witness.table.scope
    if witness.elsewhere and table.standing is not Standing.INSIDE:
        return Passed(
            scope.table.place,
            scope.name,
            say("it seems to be about {words!r}", words=witness.elsewhere),
        )
    why = say("{doubts}, and no other table confirms it", doubts=_reservations(table))
    return Doubt(
        scope.table.place, scope.name, Cause.WHOSE, why, scope.table.as_text(), table.observations
    )


def _reservations(table: Interpreted) -> str:
    reasons = list(dict.fromkeys(table.reservations.values()))
    reasons += [table.obscurity] * bool(table.obscurity)
    reasons += [say("it may be about {words!r}", words=table.elsewhere)] * bool(table.elsewhere)
    return first_few(reasons, 2) or say("nothing says that it counts the people held")


def _is_of_everyones_size(witness: _Witness, believed: Sums) -> bool:
    """No other table counts charges, but in each group there are more charges than people."""
    finest = [found for found in witness.table.observations if not found.is_total]
    if witness.elsewhere or any(found.key.measure != "charges" for found in finest):
        return False
    for grain in SHARED_GRAINS:
        charges: dict[Key, int] = defaultdict(int)
        for found in finest:
            if grain <= grain_of(found.key):
                charges[coarsened(found.key, grain)._replace(measure="persons")] += found.value
        ratios = [
            n / believed[k]
            for k, n in charges.items()
            if believed.get(k) and k.legal_status != "unclassified"
        ]
        if ratios:
            return all(_FEWEST_CHARGES_EACH <= ratio <= _MOST_CHARGES_EACH for ratio in ratios)
    return False


def _month_with_same_total(witness: _Witness, believed: Sums) -> date | None:
    month = witness.table.month
    total = witness.sums.get(Key(month)) if month and not witness.allies else None
    same = (
        key.month for key, value in believed.items() if value == total and key == Key(key.month)
    )
    return next((other for other in same if other != month), None) if total else None


def _only_repeats_totals(witness: _Witness) -> bool:
    """A dashboard's cards: one row with no label, all of it in the tables that follow."""
    table = witness.table.scope.table
    finer = [ally.sums for ally in witness.allies if len(ally.sums) > len(witness.sums)]
    return not table.label_columns and all(
        any(key in sums for sums in finer) for key in witness.sums
    )
