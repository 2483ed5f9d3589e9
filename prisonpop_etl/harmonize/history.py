"""From every file's observations to one history: rank, screen, settle each month, fill gaps."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from datetime import date
from itertools import groupby
from typing import NamedTuple

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import Text, say
from prisonpop_etl.harmonize.age_bands import in_eleven_bands
from prisonpop_etl.harmonize.ages import borrow_age_shares, choose_age_table
from prisonpop_etl.harmonize.charges import choose_offence_table
from prisonpop_etl.harmonize.claims import Claim, Subject, findings_about
from prisonpop_etl.harmonize.corrections import CorrectionLine, Corrections
from prisonpop_etl.harmonize.figures import Figures
from prisonpop_etl.harmonize.further import accept_further
from prisonpop_etl.harmonize.gaps import fill_gaps
from prisonpop_etl.harmonize.plausibility import screen_levels
from prisonpop_etl.harmonize.population import MonthOfPopulation
from prisonpop_etl.harmonize.precedence import Publication, rank_claims
from prisonpop_etl.harmonize.repeats import drop_repeats
from prisonpop_etl.harmonize.rosters import Rosters
from prisonpop_etl.harmonize.slips import (
    drop_impossible,
    drop_swapped_sexes,
    drop_totals_of_partial_lists,
    drop_zeros,
)
from prisonpop_etl.harmonize.tallies import Tallies, tally
from prisonpop_etl.harmonize.verdicts import Verdicts

Screen = Callable[[Tallies], tuple[Tallies, list[Finding]]]


class Scrutiny(NamedTuple):
    screens: tuple[Screen, ...]
    leniency: float  # multiplies the changes that are believed


FOR_THE_WAREHOUSE = Scrutiny(
    (drop_zeros, drop_impossible, drop_totals_of_partial_lists, drop_swapped_sexes, drop_repeats),
    leniency=1,
)
# One file may be of any prison system, and no correction can confirm a figure of it. So only
# about a doubling or halving is doubted.
FOR_ONE_FILE = Scrutiny((drop_zeros,), leniency=4)


def harmonize(
    newest_first: Sequence[Publication],
    system: System,
    correction_lines: Iterable[CorrectionLine] = (),
    scrutiny: Scrutiny = FOR_THE_WAREHOUSE,
) -> tuple[Figures, list[Finding]]:
    """Raises UserError if a correction cannot be made."""
    lines = list(correction_lines)
    further, about_further = accept_further(
        [_with_only(file, is_further=True) for file in newest_first],
        Corrections(line for line in lines if line.key.is_further),
        system,
    )
    newest_first = [_with_only(file, is_further=False) for file in newest_first]
    corrections = Corrections(line for line in lines if not line.key.is_further)
    claims, mid_month, findings = rank_claims(newest_first, corrections, system)
    verdicts = Verdicts([(file.retrieved_at, file.judgements) for file in newest_first])
    claims, found = verdicts.applied_to(claims)
    findings += found

    tallies = {claim: tally(claim) for claim in claims}
    for screen in scrutiny.screens:
        tallies, found = screen(tallies)
        findings += found
    claims, yardsticks, found = screen_levels(tallies, system.size, scrutiny.leniency)
    findings += found

    rosters = Rosters(claims)
    figures: Figures = {}
    age_tables: dict[date, Figures] = {}
    for month, of_month in groupby(claims, lambda claim: claim.month):
        in_order = list(of_month)
        population = MonthOfPopulation(in_order, rosters, yardsticks, corrections)
        by_age, by_offence = (
            [rosters.only_whole_list(claim) for claim in in_order if claim.subject is subject]
            for subject in (Subject.AGES, Subject.OFFENCES)
        )
        ages, about_ages = choose_age_table(by_age, population.figures)
        charges, about_charges = choose_offence_table(by_offence)
        figures |= population.figures | charges
        findings += population.findings + about_ages + about_charges
        age_tables |= {month: ages} if ages else {}

    borrowed, about_days = _use_mid_month_counts(mid_month, figures, set(age_tables))
    ages, about_bands = in_eleven_bands(age_tables | borrowed)
    figures |= ages
    findings += about_days + about_bands + corrections.account_for(figures)
    imputed, about_gaps = fill_gaps(figures)
    return figures | imputed | further, verdicts.settled(findings + about_gaps) + about_further


def _with_only(file: Publication, is_further: bool) -> Publication:
    kept = [found for found in file.observations if found.key.is_further == is_further]
    return replace(file, observations=kept)


def _use_mid_month_counts(
    counts: list[tuple[Claim, date]], population: Figures, months_with_ages: set[date]
) -> tuple[dict[date, Figures], list[Finding]]:
    """None stands for a close, but the latest by age lends its shares to a month that has none."""
    borrowed: dict[date, Figures] = {}
    causes: dict[Code, list[tuple[Claim, str]]] = defaultdict(list)
    for claim, day in sorted(counts, key=lambda count: count[1], reverse=True):
        is_wanted = claim.month not in months_with_ages and claim.month not in borrowed
        shares = (
            is_wanted and claim.subject is Subject.AGES and borrow_age_shares(claim, population)
        )
        if shares:
            borrowed[claim.month] = shares
        unused = Code.SNAPSHOT_NOT_A_CLOSE if claim.is_open_data else Code.MID_MONTH_COUNT
        causes[Code.SHARES_BORROWED if shares else unused].append((claim, say("{day}", day=day)))

    def lent(_: Text, day: str) -> Text:
        return say("The month's ages are estimated from its count of {day}.", day=day)

    def left(subjects: Text, day: str) -> Text:
        return say(
            "Set aside its {subjects}: a count of {day} is not a close.", subjects=subjects, day=day
        )

    findings = [
        finding
        for code, claims in causes.items()
        for finding in findings_about(code, lent if code is Code.SHARES_BORROWED else left, claims)
    ]
    return borrowed, findings
