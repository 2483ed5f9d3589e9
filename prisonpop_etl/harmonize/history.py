"""Puts the harmonizing steps in order."""

from collections.abc import Iterable
from datetime import date

from prisonpop_etl.findings import Finding
from prisonpop_etl.harmonize.age_bands import in_eleven_bands
from prisonpop_etl.harmonize.ages import choose_age_table
from prisonpop_etl.harmonize.figures import Figures
from prisonpop_etl.harmonize.gaps import fill_gaps
from prisonpop_etl.harmonize.offences import choose_offence_table
from prisonpop_etl.harmonize.population import MonthOfPopulation
from prisonpop_etl.harmonize.rosters import Rosters
from prisonpop_etl.harmonize.sources import CORRECTIONS, Corrections, Publication, rank_sources
from prisonpop_etl.harmonize.spikes import find_spikes
from prisonpop_etl.observations import Key

_SCREENING_ROUNDS = 3  # a rejected figure lets the next source in, which may be as bad


def harmonize(
    newest_first: Iterable[Publication], corrections: Corrections, today: date
) -> tuple[Figures, list[Finding]]:
    sources, findings = rank_sources(newest_first, corrections, today)
    rosters = Rosters(sources)
    spikes: set[tuple[Key, int]] = set()

    def settle(month: date) -> MonthOfPopulation:
        return MonthOfPopulation(month, sources[month], rosters, lambda *found: found in spikes)

    months = {month: settle(month) for month in sources}
    for _ in range(_SCREENING_ROUNDS):
        settled = (item for month in months.values() for item in month.figures.items())
        found = find_spikes({k: f for k, f in settled if not k.establishment}) - spikes
        spikes |= found
        months |= {month: settle(month) for month in {key.month for key, _ in found}}

    figures: Figures = {}
    age_tables: dict[date, Figures] = {}
    for month, population in months.items():
        summable = [rosters.only_whole_lists(month, source) for source in sources[month]]
        ages, about_ages = choose_age_table(month, summable, population.figures)
        offences, about_offences = choose_offence_table(month, summable)
        figures |= population.figures | ages | offences
        findings += population.findings + about_ages + about_offences
        age_tables |= {month: ages} if ages else {}
    for key in (key for key, (value, _) in corrections.items() if value is None and key in figures):
        message = (
            f"{key.describe().capitalize()} is withdrawn, but other figures make it "
            f"{figures[key].value:,}. If that is wrong, so is one of them."
        )
        findings.append(Finding("warning", message, key.month, CORRECTIONS))
    rebanded, about_bands = in_eleven_bands(age_tables)
    figures |= rebanded
    imputed, about_gaps = fill_gaps(figures)
    return figures | imputed, findings + about_bands + about_gaps
