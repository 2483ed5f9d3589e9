"""One month's people by age: one complete table, in the bands that it was published in."""

from collections import defaultdict
from collections.abc import Collection
from datetime import date

from prisonpop_etl.findings import Finding
from prisonpop_etl.harmonize.figures import Figures, Source, add_up
from prisonpop_etl.harmonize.sums import over_areas, over_statuses
from prisonpop_etl.observations import ADULT_AGE, REGIONS, SEXES, AgeBand, Key

# Counts taken on different days differ a little. Beyond this, it is another population.
_LARGEST_MISMATCH = 0.02


def totals_over_ages(figures: Figures) -> Figures:
    return {
        whole: add_up(list(parts.values())) for whole, parts in _complete_profiles(figures).items()
    }


def choose_age_table(
    month: date, sources: list[Source], population: Figures
) -> tuple[Figures, list[Finding]]:
    """Of the tables that agree best with the totals, the most detailed; then by precedence."""
    findings: list[Finding] = []
    tables: list[tuple[str, Figures]] = []
    for source in sources:
        by_age = {key: figure for key, figure in source.figures.items() if key.band}
        if not by_age:
            continue
        table = _by_sex_and_area(month, by_age)
        if not table:
            if any(figure.provenance != "corrected" for figure in by_age.values()):
                message = (
                    "Its figures by age are not used: they do not cover both sexes from 18 up."
                )
                findings.append(Finding("warning", message, month, source.name))
        elif (mismatch := _mismatch(month, table, population)) > _LARGEST_MISMATCH:
            message = (
                f"Set aside its figures by age: they are {mismatch:.1%} off the month's totals."
            )
            findings.append(Finding("error", message, month, source.name))
        else:
            tables.append((source.name, table))
    if not tables:
        return {}, findings
    name, chosen = min(tables, key=lambda t: (_mismatch(month, t[1], population) > 0, -len(t[1])))
    national = over_areas(chosen)
    for other_name, other in tables:
        shared = [(key, figure) for key, figure in over_areas(other).items() if key in national]
        if differing := [key for key, figure in shared if figure.value != national[key].value]:
            message = f"{len(differing)} of its figures by age differ from {name}, which is used."
            findings.append(Finding("warning", message, month, other_name))
    return chosen, findings


def _by_sex_and_area(month: date, by_age: Figures) -> Figures:
    """By region if all six are there, or else national; never both, so that sums are safe."""
    profiles = _complete_profiles(over_areas(over_statuses(by_age)))
    for regions in (REGIONS, (None,)):
        wholes = [Key(month, region, sex=sex) for region in regions for sex in SEXES]
        if all(whole in profiles for whole in wholes):
            return {key: figure for whole in wholes for key, figure in profiles[whole].items()}
    return {}


def _mismatch(month: date, table: Figures, population: Figures) -> float:
    shares = [0.0]
    regions = {key.region for key in table} - {None}
    for region, sex in (*((None, s) for s in (None, *SEXES)), *((r, None) for r in regions)):
        if whole := population.get(Key(month, region, sex=sex)):
            parts = (k for k in table if sex in (None, k.sex) and region in (None, k.region))
            total = sum(table[key].value for key in parts)
            shares.append(abs(total - whole.value) / max(whole.value, 1))
    return max(shares)


def _complete_profiles(figures: Figures) -> dict[Key, Figures]:
    """For each all-ages key, the bands that cover it without gap or overlap."""
    families: dict[Key, dict[AgeBand, Key]] = defaultdict(dict)
    for key in figures:
        if key.measure == "persons" and (band := key.band):
            families[key._replace(age_from=None, age_to=None)][band] = key
    return {
        whole: {bands[band]: figures[bands[band]] for band in chain}
        for whole, bands in families.items()
        if (chain := _finest_chain(bands, min(ADULT_AGE, *(band.first for band in bands))))
    }


def _finest_chain(bands: Collection[AgeBand], age: int) -> list[AgeBand]:
    chains: list[list[AgeBand]] = [[]]
    for band in bands:
        if band.first == age:
            if band.last is None:
                chains.append([band])
            elif rest := _finest_chain(bands, band.last + 1):
                chains.append([band, *rest])
    return max(chains, key=len)
