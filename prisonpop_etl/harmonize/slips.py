"""Mistakes that are known by their shape: zeros for a count, swapped sexes, a stale copy."""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import date
from itertools import pairwise

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.observations import LARGEST_COUNT, Area, Group
from prisonpop_etl.harmonize.claims import Claim, Subject, findings_about
from prisonpop_etl.harmonize.sums import over_sexes
from prisonpop_etl.harmonize.tallies import NATIONAL_TOTAL, Series, Tally, tally

Tallies = dict[Claim, Tally]
Screen = Callable[[Tallies], tuple[Tallies, list[Finding]]]
_Contents = frozenset[tuple[object, int]]

_MEN, _WOMEN = Group("male"), Group("female")
_FEWEST_WOMEN = 250  # in fewer, women may outnumber men by chance; in Colombia they are 1 in 14
_FEWEST_TO_REPEAT = 2  # figures: a total alone may stay the same by chance
_FEWEST_CHANGES = 2  # months in which a table moved, to know that it should
_UNMISTAKABLE = 20  # different values, with which a table is known again after any time


def drop_zeros(tallies: Tallies) -> tuple[Tallies, list[Finding]]:
    """A form's months not yet reached are zeros, or sums of empty cells."""
    empty = {claim: "" for claim in tallies if _is_all_zeros(claim) and not claim.is_confirmed}
    wording = "Set aside its {subjects}: they are all zero."
    kept = {claim: tallied for claim, tallied in tallies.items() if claim not in empty}
    return kept, findings_about(Code.ALL_ZEROS, wording, empty.items())


def _is_all_zeros(claim: Claim) -> bool:
    keys = [key for key in claim.figures if key.measure != "capacity"] or list(claim.figures)
    if any(claim.figures[key].value for key in keys):
        return False
    # One prison may be empty, and nobody may be unclassified or charged with some offence.
    keys = [k for k in keys if k.legal_status != "unclassified" and k.offence in (None, "other")]
    prisons = {key.establishment for key in keys}
    return None in prisons or len(prisons) > 1


def drop_impossible(tallies: Tallies) -> tuple[Tallies, list[Finding]]:
    """Such figures need no history to speak against them, and their sums could overflow."""
    largest = {claim: max(figure.value for figure in claim.figures.values()) for claim in tallies}
    huge = {claim: f"{value:,}" for claim, value in largest.items() if value > LARGEST_COUNT}
    wording = "Set aside its {subjects}: {cause} is more people than the country has."
    kept = {claim: tallied for claim, tallied in tallies.items() if claim not in huge}
    return kept, findings_about(Code.IMPLAUSIBLE, wording, huge.items())


def drop_swapped_sexes(tallies: Tallies) -> tuple[Tallies, list[Finding]]:
    """The totals over both sexes stay, since they are right either way."""
    swapped = {claim: _areas_of_more_women(tallied) for claim, tallied in tallies.items()}
    women = Series(group=_WOMEN)
    tainted = {
        (claim.file_number, claim.month, tallies[claim].get(women))
        for claim, areas in swapped.items()
        if areas and women in tallies[claim]
    }
    kept, causes = {}, []
    for claim, tallied in tallies.items():
        areas = swapped[claim]
        if not areas and (claim.file_number, claim.month, tallied.get(women)) in tainted:
            areas = {Area()}  # it sums a table that has them swapped
        if not areas or claim.is_confirmed:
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
        causes.append((claim, "" if None in regions else f" in {min(map(str, regions))}"))
    wording = "Set aside the sexes of its {subjects}: women outnumber men{cause}."
    return kept, findings_about(Code.SEXES_SWAPPED, wording, causes)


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


def drop_repeats(tallies: Tallies) -> tuple[Tallies, list[Finding]]:
    """A table that is an earlier month's to the last digit is a copy, if it usually moves."""
    contents = {claim: _contents(claim) for claim in tallies if not claim.is_confirmed}
    tables: dict[Subject, dict[date, list[Claim]]] = defaultdict(lambda: defaultdict(list))
    for claim, content in contents.items():
        if len(content) >= _FEWEST_TO_REPEAT:
            tables[claim.subject][claim.month].append(claim)
    copies: dict[Claim, date] = {}
    doubtful: dict[Claim, date] = {}
    for months in tables.values():
        repeats = _find_repeats(months, contents)
        stale = {month for month, claims in months.items() if repeats.keys() >= set(claims)}
        # Of different contents, so that one slip in a flat series is not two changes.
        changes = len({contents[claims[0]] for claims in months.values()}) - 1
        (copies if changes >= _FEWEST_CHANGES and changes > len(stale) else doubtful).update(
            repeats
        )
    # The same file's total goes with them, though by itself it is too little to tell.
    totals = {
        (claim.file_number, claim.month, tallies[claim][NATIONAL_TOTAL]): month
        for claim, month in copies.items()
        if NATIONAL_TOTAL in tallies[claim]
    }
    for claim in contents:
        if month := totals.get(
            (claim.file_number, claim.month, tallies[claim].get(NATIONAL_TOTAL, 0))
        ):
            copies.setdefault(claim, month)
    findings = findings_about(
        Code.REPEATED_FIGURES,
        "Set aside its {subjects}: they repeat those of {cause}.",
        ((claim, f"{month:%Y-%m}") for claim, month in copies.items()),
    ) + findings_about(
        Code.SAME_AS_BEFORE,
        "Its {subjects} are the same as those of {cause}.",
        ((claim, f"{month:%Y-%m}") for claim, month in doubtful.items() if claim not in copies),
    )
    return {claim: tallied for claim, tallied in tallies.items() if claim not in copies}, findings


def _find_repeats(
    months: Mapping[date, list[Claim]], contents: Mapping[Claim, _Contents]
) -> dict[Claim, date]:
    """Each claim that repeats another month's, with that month."""
    repeats: dict[Claim, date] = {}
    first_seen: dict[_Contents, date] = {}
    for before, month in pairwise(months):
        for claim in months[before]:
            if len({value for _, value in contents[claim]}) >= _UNMISTAKABLE:
                first_seen.setdefault(contents[claim], before)
        for claim in months[month]:
            if any(contents[claim] == contents[earlier] for earlier in months[before]):
                repeats[claim] = before
            elif contents[claim] in first_seen:
                repeats[claim] = first_seen[contents[claim]]
    return repeats


def _contents(claim: Claim) -> _Contents:
    """Capacity may rightly stay the same for years."""
    return frozenset(
        (key[1:], figure.value)
        for key, figure in claim.figures.items()
        if figure.value and key.measure != "capacity"
    )
