"""One month's people by age: one complete table, in the bands that it was published in."""

from datetime import date

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.observations import ADULT_AGE, SEXES, Key
from prisonpop_etl.domain.texts import say
from prisonpop_etl.harmonize.age_bands import has_usable_bands
from prisonpop_etl.harmonize.apportion import apportion
from prisonpop_etl.harmonize.claims import Claim
from prisonpop_etl.harmonize.figures import LARGEST_MISMATCH, Figure, Figures, corrections_in
from prisonpop_etl.harmonize.sums import complete_profiles, over_areas, over_statuses

_LARGEST_MOVE_IN_MONTH = 0.06  # further from the close, a mid-month count is of other people


def choose_age_table(claims: list[Claim], population: Figures) -> tuple[Figures, list[Finding]]:
    """Of the tables that agree best with the totals, the most detailed; then by precedence."""
    findings: list[Finding] = []
    tables: dict[Claim, Figures] = {}
    for claim in claims:
        table = _by_sex_and_area(claim)
        if not table and claim.is_correction:
            continue
        if not table:
            what = say("Set aside its figures by age: they do not cover both sexes from 18 up.")
            findings.append(claim.finding(Code.AGES_UNUSABLE, what))
        elif not has_usable_bands(table):
            what = say("Set aside its figures by age: its bands cut across the warehouse's eleven.")
            findings.append(claim.finding(Code.AGES_UNUSABLE, what))
        elif (off := _mismatch(table, population)) > LARGEST_MISMATCH and not (
            claim.is_accepted or corrections_in(table)
        ):
            what = say(
                "Set aside its figures by age: they are {off:.1%} off the month's totals.", off=off
            )
            findings.append(claim.finding(Code.PARTS_MISS_TOTAL, what, [claim.subject]))
        else:
            tables[claim] = table
    if not tables:
        return {}, findings

    def merit(claim: Claim) -> tuple[int, ...]:
        table = tables[claim]
        return (
            claim.is_accepted,
            corrections_in(table),
            _mismatch(table, population) == 0,
            len(table),
        )

    chosen = max(tables, key=merit)
    national = over_areas(tables[chosen], chosen.system) if len(tables) > 1 else {}
    for claim in (other for other in tables if other is not chosen):
        own = over_areas(tables[claim], claim.system)
        shared = [(key, figure) for key, figure in own.items() if key in national]
        if differing := [key for key, figure in shared if figure.value != national[key].value]:
            used = say("{file_name}, which is used", file_name=chosen.file_name)
            what = say(
                "{count} of its figures by age differ from {used}.", count=len(differing), used=used
            )
            findings.append(claim.finding(Code.TABLES_DIFFER, what, [claim.subject]))
    return tables[chosen], findings


def borrow_age_shares(mid_month: Claim, population: Figures) -> Figures:
    """The close's men and women, shared out by age as they were on the day of an earlier count."""
    table = over_areas(_by_sex_and_area(mid_month), mid_month.system)
    national = {key: figure for key, figure in table.items() if not key.region}
    if not national or not has_usable_bands(national):
        return {}
    by_sex = [Key(mid_month.month, sex=sex) for sex in SEXES]
    wholes = by_sex if all(key in population for key in by_sex) else [Key(mid_month.month)]
    if wholes[0] not in population or _mismatch(national, population) > _LARGEST_MOVE_IN_MONTH:
        return {}
    estimates: Figures = {}
    for whole in wholes:
        shares = {key: f.value for key, f in national.items() if whole.sex in (None, key.sex)}
        for key, persons in apportion(population[whole].value, shares).items():
            basis = national[key].observation_ids | population[whole].observation_ids
            estimates[key] = Figure(persons, "estimated", basis)
    return estimates


def _by_sex_and_area(claim: Claim) -> Figures:
    """Adults, by region if all are there, or else national. Never both, so sums are safe."""
    profiles = complete_profiles(over_areas(over_statuses(claim.figures), claim.system))
    for regions in (claim.system.regions, (None,)):
        wholes = [Key(claim.month, region, sex=sex) for region in regions for sex in SEXES]
        if all(whole in profiles for whole in wholes):
            cells = (cell for whole in wholes for cell in profiles[whole].items())
            return {k: f for k, f in cells if k.age_to is None or k.age_to >= ADULT_AGE}
    return {}


def _mismatch(table: Figures, population: Figures) -> float:
    month: date = next(iter(table)).month
    shares = [0.0]
    regions = {key.region for key in table} - {None}
    for region, sex in (*((None, s) for s in (None, *SEXES)), *((r, None) for r in regions)):
        if whole := population.get(Key(month, region, sex=sex)):
            parts = (k for k in table if sex in (None, k.sex) and region in (None, k.region))
            total = sum(table[key].value for key in parts)
            shares.append(abs(total - whole.value) / max(whole.value, 1))
    return max(shares)
