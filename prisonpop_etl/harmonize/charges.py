"""One month's charges by offence: one table, since `other` means what that table leaves out."""

from collections import defaultdict

from prisonpop_etl.domain.findings import Code, Finding, first_few
from prisonpop_etl.domain.observations import TOTAL, Group
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import joined, say
from prisonpop_etl.harmonize.claims import Claim
from prisonpop_etl.harmonize.figures import Figures, corrections_in
from prisonpop_etl.harmonize.sums import over_areas, over_sexes, over_statuses

_Grain = tuple[bool, bool]  # by status, by sex: in sorted order, a total comes before its splits


def choose_offence_table(claims: list[Claim]) -> tuple[Figures, list[Finding]]:
    """The most detailed table of everyone; between equals, the one that takes precedence."""
    findings = []
    tables: dict[Claim, Figures] = {}
    # Corrections have joined each file's table, and stand alone only where there is none.
    for claim in [claim for claim in claims if not claim.is_correction] or claims:
        table, faults = _finest(claim.figures, claim.system)
        if faults:
            what = say(
                "Set aside splits that miss their total: {listed}.", listed=first_few(faults)
            )
            findings.append(Finding(Code.PARTS_MISS_TOTAL, what, claim.month, claim.file_name))
        if table:
            tables[claim] = table
        elif any(key.offence for key in claim.figures):
            what = say("Set aside its figures by offence: they do not add up to the whole country.")
            findings.append(Finding(Code.PARTS_MISS_TOTAL, what, claim.month, claim.file_name))
    if not tables:
        return {}, findings

    def merit(claim: Claim) -> tuple[int, ...]:
        table = tables[claim]
        return _is_of_everyone(table), claim.is_accepted, corrections_in(table), len(table)

    best = max(tables, key=merit)
    others = {claim: table for claim, table in tables.items() if claim is not best}
    chosen = tables[best]
    for other in others.values():
        chosen = chosen | _complement(chosen, other)
    with_totals = over_sexes(over_statuses(chosen)) if others else {}
    for claim, other in others.items():
        shared = [key for key in other if key in with_totals and key.offence != "other"]
        if differing := [key for key in shared if other[key].value != with_totals[key].value]:
            what = say(
                "{count} of its figures by offence differ from {file_name}, which is used.",
                count=len(differing),
                file_name=best.file_name,
            )
            findings.append(claim.finding(Code.TABLES_DIFFER, what, [claim.subject]))
    if not _is_of_everyone(chosen):
        groups = joined(sorted({key.group.describe() for key in chosen}), ", ")
        findings.append(
            best.finding(
                Code.CHARGES_INCOMPLETE, say("The charges cover only: {groups}.", groups=groups)
            )
        )
    return chosen, findings


def _is_of_everyone(table: Figures) -> bool:
    return any(key.group == TOTAL for key in over_sexes(over_statuses(table)))


def _complement(table: Figures, other: Figures) -> Figures:
    """What `other` adds without counting a charge twice, as when each sex has its own file."""
    listed: dict[Group, set[str | None]] = defaultdict(set)
    for key in table:
        listed[key.group].add(key.offence)
    return {
        key: figure
        for key, figure in other.items()
        if not any(
            _overlap(group, key.group)
            and (key.offence == "other" or {key.offence, "other"} & found)
            for group, found in listed.items()
        )
    }


def _overlap(one: Group, other: Group) -> bool:
    return all(None in pair or pair[0] == pair[1] for pair in zip(one, other, strict=True))


def _finest(figures: Figures, system: System) -> tuple[Figures, list[str]]:
    """Each offence nationally, at one grain, so that no total stands among its parts."""
    charges = {key: figure for key, figure in figures.items() if key.offence and not key.band}
    offences: dict[str | None, dict[_Grain, Figures]] = defaultdict(lambda: defaultdict(dict))
    for key, figure in over_areas(charges, system).items():
        if not key.region:
            offences[key.offence][bool(key.legal_status), bool(key.sex)][key] = figure
    table: Figures = {}
    faults = []
    for grains in offences.values():
        sound: list[Figures] = []
        for _, cells in sorted(grains.items()):
            if fault := next(filter(None, (_fault(cells, wholes) for wholes in sound)), None):
                faults.append(fault)
            else:
                sound.append(cells)
        # The grain that accounts for most charges is complete; prefer the finest such.
        best = max(sound, key=lambda cells: (sum(f.value for f in cells.values()), len(cells)))
        table |= best
    return table, faults


def _fault(cells: Figures, wholes: Figures) -> str | None:
    complete = over_sexes(over_statuses(cells))
    for key, whole in wholes.items():
        parts = (k for k in cells if all(w in (None, p) for w, p in zip(key, k, strict=True)))
        subtotal = sum(cells[part].value for part in parts)
        if subtotal > whole.value or (key in complete and subtotal < whole.value):
            return say(
                "{figure} is {value:,} and its parts {subtotal:,}",
                figure=key.describe(),
                value=whole.value,
                subtotal=subtotal,
            )
    return None
