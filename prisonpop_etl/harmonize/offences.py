"""One month's charges by offence: one table, since `other` means what that table leaves out."""

from collections import defaultdict
from datetime import date

from prisonpop_etl.findings import Finding
from prisonpop_etl.harmonize.figures import Figures, Source
from prisonpop_etl.harmonize.sums import over_areas, over_sexes, over_statuses
from prisonpop_etl.observations import Key


def choose_offence_table(month: date, sources: list[Source]) -> tuple[Figures, list[Finding]]:
    """The most detailed table; between equals, the one that takes precedence."""
    tables = [(source.name, table) for source in sources if (table := _finest(source.figures))]
    if not tables:
        return {}, []
    name, chosen = max(tables, key=lambda table: len(table[1]))
    with_totals = over_sexes(over_statuses(chosen))
    findings = []
    for other_name, other in tables:
        shared = [key for key in other if key in with_totals and key.offence != "other"]
        if differing := [key for key in shared if other[key].value != with_totals[key].value]:
            message = (
                f"{len(differing)} of its figures by offence differ from {name}, which is used."
            )
            findings.append(Finding("warning", message, month, other_name))
    return chosen, findings


def _finest(figures: Figures) -> Figures:
    """Each offence nationally, at one grain, so that no total stands among its parts."""
    charges = {key: figure for key, figure in figures.items() if key.offence and not key.band}
    offences: dict[str | None, Figures] = defaultdict(dict)
    for key, figure in over_areas(charges).items():
        if not key.region:
            offences[key.offence][key] = figure
    table: Figures = {}
    for cells in offences.values():
        grains: dict[tuple[bool, bool], Figures] = defaultdict(dict)
        for key, figure in cells.items():
            grains[_grain(key)][key] = figure
        # The grain that accounts for most charges is complete; prefer the finest such.
        best = max(grains.values(), key=lambda g: (sum(f.value for f in g.values()), len(g)))
        table |= best
    return table


def _grain(key: Key) -> tuple[bool, bool]:
    return key.sex is not None, key.legal_status is not None
