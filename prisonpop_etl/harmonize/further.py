"""One accepted figure for each flow, duration and other custody. No gap in them is filled."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.observations import DURATIONS, SEXES, STATUSES, Key
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import capitalized, say
from prisonpop_etl.harmonize.claims import Claim
from prisonpop_etl.harmonize.corrections import Corrections
from prisonpop_etl.harmonize.figures import Figure, Figures, add_up
from prisonpop_etl.harmonize.precedence import Publication, rank_claims


def accept_further(
    newest_first: Sequence[Publication], corrections: Corrections, system: System
) -> tuple[Figures, list[Finding]]:
    """Of each month and measure, the first file's figures, and others' that agree with them."""
    claims, mid_month, findings = rank_claims(newest_first, corrections, system)
    for claim, day in mid_month:
        what = say("Left out its further figures: a count of {day} is not a close.", day=day)
        findings.append(claim.finding(Code.FURTHER_LEFT_OUT, what))
    accepted: dict[tuple[date, str, int | None], Figures] = defaultdict(dict)
    for claim in sorted(claims, key=lambda claim: claim.is_correction):
        for subject, figures in _by_measure(claim).items():
            known = accepted[subject]
            if claim.is_correction or not known:
                known |= figures
            elif differing := _difference(
                _with_totals(known, system), _with_totals(figures, system)
            ):
                what = say("{differing}, which is used.", differing=differing)
                findings.append(claim.finding(Code.FURTHER_DIFFERS, what))
            elif _may_join(known, figures):
                known |= figures | known
    whole = {
        key: f for figures in accepted.values() for key, f in _with_totals(figures, system).items()
    }
    findings += [
        Finding(
            Code.FURTHER_DIFFERS,
            say(
                "{figure} is {value:,}, and its parts add up to {added:,}.",
                figure=capitalized(key.describe()),
                value=whole[key].value,
                added=total.value,
            ),
            key.month,
        )
        for key, total in dict(_sums(whole, system)).items()
        if whole[key].value != total.value
    ]
    return whole, findings + corrections.account_for(whole)


def _by_measure(claim: Claim) -> dict[tuple[date, str, int | None], Figures]:
    """A total that only sums its table's cells is worked out again, so a correction reaches it."""
    subjects: dict[tuple[date, str, int | None], Figures] = defaultdict(dict)
    for key, figure in claim.figures.items():
        subjects[key.month, key.measure, key.span][key] = figure
    for figures in subjects.values():
        if any(figure.provenance == "corrected" for figure in figures.values()):
            for key in claim.printed_totals & dict(_sums(figures, claim.system)).keys():
                figures.pop(key, None)
    return subjects


def _difference(used: Figures, other: Figures) -> str:
    shared = (key for key in other if key in used and used[key].value != other[key].value)
    key = next(shared, None)
    if key is None:
        return ""
    return say(
        "It gives {figure} as {value:,}, and another file {other_value:,}",
        figure=key.describe(),
        value=other[key].value,
        other_value=used[key].value,
    )


def _may_join(known: Figures, figures: Figures) -> bool:
    """Two files' bands of duration may overlap."""
    ours, theirs = ({key[-2:] for key in part} - {(None, None)} for part in (known, figures))
    return not ours or theirs <= ours


def _with_totals(figures: Figures, system: System) -> Figures:
    figures = dict(figures)
    while new := {key: total for key, total in _sums(figures, system) if key not in figures}:
        figures |= new
    return figures


def _sums(figures: Figures, system: System) -> Iterator[tuple[Key, Figure]]:
    """Each total of which all the parts are known."""
    all_parts = {"region": system.regions, "sex": SEXES, "legal_status": STATUSES[:2]}
    for dimension, needed in all_parts.items():
        families: dict[Key, dict[str, Figure]] = defaultdict(dict)
        for key, figure in figures.items():
            if (value := getattr(key, dimension)) and not key.establishment:
                families[key._replace(**{dimension: None})][value] = figure  # type: ignore[arg-type]
        for key, parts in families.items():
            if parts.keys() >= set(needed):
                yield key, add_up(list(parts.values()))
    bands: dict[Key, list[Key]] = defaultdict(list)
    for key in figures:
        if key.measure in DURATIONS and key.months_from is not None:
            bands[key._replace(months_from=None, months_to=None)].append(key)
    for key, keys in bands.items():
        starts = {0, *(part.months_to + 1 for part in keys if part.months_to is not None)}
        if {part.months_from for part in keys} == starts and len(keys) == len(starts):
            yield key, add_up([figures[part] for part in keys])
