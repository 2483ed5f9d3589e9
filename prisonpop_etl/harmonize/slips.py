"""Mistakes that are known by their shape: zeros for a count, swapped sexes, a false total."""

from collections import Counter
from dataclasses import replace

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.observations import LARGEST_COUNT, Area, Group, Key
from prisonpop_etl.domain.texts import say, term
from prisonpop_etl.harmonize.claims import Claim, Subject, findings_about
from prisonpop_etl.harmonize.rosters import Rosters, may_be_whole, roster_of
from prisonpop_etl.harmonize.sums import over_sexes
from prisonpop_etl.harmonize.tallies import NATIONAL_TOTAL, Series, Tallies, Tally, tally

_MEN, _WOMEN = Group("male"), Group("female")
_FEWEST_WOMEN = 250  # in fewer, women may outnumber men by chance; in Colombia they are 1 in 14


def drop_zeros(tallies: Tallies) -> tuple[Tallies, list[Finding]]:
    """A form's months not yet reached are zeros, or sums of empty cells."""
    empty = {claim: "" for claim in tallies if _is_all_zeros(claim) and not claim.is_confirmed}
    kept = {claim: tallied for claim, tallied in tallies.items() if claim not in empty}
    return kept, findings_about(
        Code.ALL_ZEROS,
        lambda subjects, _: say("Set aside its {subjects}: they are all zero.", subjects=subjects),
        empty.items(),
    )


def _is_all_zeros(claim: Claim) -> bool:
    keys = [key for key in claim.figures if key.measure != "capacity"] or list(claim.figures)
    if any(claim.figures[key].value for key in keys):
        return False
    # One prison may be empty, and nobody may be unclassified or charged with some offence.
    keys = [k for k in keys if k.legal_status != "unclassified" and k.offence in (None, "other")]
    prisons = {key.establishment for key in keys}
    return None in prisons or len(prisons) > 1


def drop_totals_of_partial_lists(tallies: Tallies) -> tuple[Tallies, list[Finding]]:
    """The `Total` under a list of the fullest prisons is not the country's.

    The list itself gets its finding when it is not summed.
    """
    rosters = Rosters(tallies)
    partial_sums = {
        claim.report: sum(member.size for member in roster.values())
        for claim in tallies
        if claim.subject is Subject.ESTABLISHMENTS
        and (
            not may_be_whole(roster := roster_of(claim.figures), claim.system)
            or rosters.absent(claim.month, roster)
        )
    }
    misleading = {
        claim.report
        for claim, tallied in tallies.items()
        if claim.subject is Subject.NATION
        and Key(claim.month) in claim.printed_totals
        and tallied.get(NATIONAL_TOTAL, -1) == partial_sums.get(claim.report)
        and not claim.is_confirmed
    }
    kept = {}
    for claim, tallied in tallies.items():
        if claim.report not in misleading or claim.subject not in (Subject.NATION, Subject.REGIONS):
            kept[claim] = tallied
        elif rest := {k: f for k, f in claim.figures.items() if k not in claim.printed_totals}:
            remainder = replace(claim, figures=rest)
            kept[remainder] = tally(remainder)
    return kept, []


def drop_impossible(tallies: Tallies) -> tuple[Tallies, list[Finding]]:
    """Such figures need no history to speak against them, and their sums could overflow."""
    largest = {claim: max(figure.value for figure in claim.figures.values()) for claim in tallies}
    huge = {
        claim: say("{value:,}", value=value)
        for claim, value in largest.items()
        if value > LARGEST_COUNT
    }
    kept = {claim: tallied for claim, tallied in tallies.items() if claim not in huge}
    return kept, findings_about(
        Code.IMPLAUSIBLE,
        lambda subjects, count: say(
            "Set aside its {subjects}: {count} is more people than the country has.",
            subjects=subjects,
            count=count,
        ),
        huge.items(),
    )


def drop_swapped_sexes(tallies: Tallies) -> tuple[Tallies, list[Finding]]:
    """The totals over both sexes stay, since they are right either way."""
    swapped = {claim: _areas_of_more_women(tallied) for claim, tallied in tallies.items()}
    women = Series(group=_WOMEN)
    tainted = {
        (claim.report, tallies[claim].get(women))
        for claim, areas in swapped.items()
        if areas and women in tallies[claim]
    }
    kept, causes = {}, []
    for claim, tallied in tallies.items():
        areas = swapped[claim]
        if not areas and (claim.report, tallied.get(women)) in tainted:
            areas = {Area()}  # it sums a table that has them swapped
        if not areas or claim.is_correction or claim.is_accepted or _has_confirmed_sex(claim):
            kept[claim] = tallied
            continue
        regions = {area.region for area in areas}
        figures = {
            key: figure
            for key, figure in over_sexes(claim.figures).items()
            if not key.sex or not regions & {None, key.region} or key.measure == "capacity"
        }
        mended = replace(claim, figures=figures)
        kept[mended] = tally(mended)
        causes.append(
            (
                claim,
                "" if None in regions else say(" in {region}", region=term(min(map(str, regions)))),
            )
        )
    return kept, findings_about(
        Code.SEXES_SWAPPED,
        lambda subjects, where: say(
            "Set aside the sexes of its {subjects}: women outnumber men{where}.",
            subjects=subjects,
            where=where,
        ),
        causes,
    )


def _has_confirmed_sex(claim: Claim) -> bool:
    corrected = (key for key, figure in claim.figures.items() if figure.provenance == "corrected")
    return claim.has_confirmed_figure and any(key.sex for key in corrected)


def _areas_of_more_women(tallied: Tally) -> set[Area]:
    men: Counter[Area] = Counter()
    women: Counter[Area] = Counter()
    for series, value in tallied.items():
        if (
            series.group == _WOMEN
            and series.measure != "capacity"
            and not series.area.establishment
        ):
            of_men = tallied.get(series._replace(group=_MEN))
            if of_men is not None:
                men[series.area] += of_men
                women[series.area] += value
    return {area for area, count in women.items() if count > max(men[area], _FEWEST_WOMEN)}
