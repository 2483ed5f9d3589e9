"""Ranks what each file says about each month, and applies the user's corrections."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date

from prisonpop_etl.findings import Finding, first_few
from prisonpop_etl.harmonize.figures import Figure, Figures, Source
from prisonpop_etl.observations import Key

CORRECTIONS = "corrections.csv"
Corrections = dict[Key, tuple[int | None, int]]  # the right value or None, and its observation id


@dataclass
class Publication:
    """One file's observations, each as key, value and observation id."""

    name: str
    kind: str
    observations: list[tuple[Key, int, int]] = field(default_factory=list)


def rank_sources(
    newest_first: Iterable[Publication], corrections: Corrections, today: date
) -> tuple[dict[date, list[Source]], list[Finding]]:
    """Each month's sources in order of precedence."""
    ranked: dict[date, list[tuple[int, Source]]] = defaultdict(list)
    findings: list[Finding] = []
    corrected: dict[date, Figures] = defaultdict(dict)
    for key, (value, observation_id) in corrections.items():
        if value is not None:
            corrected[key.month][key] = Figure(value, "corrected", frozenset([observation_id]))
    unused = set(corrections)

    for publication in newest_first:
        months = _by_month(publication, corrections, findings)
        for month, figures in months.items():
            for key in figures.keys() & corrections.keys() if corrections else ():
                unused.discard(key)
                del figures[key]
                if key in corrected.get(month, {}):
                    figures[key] = corrected[month][key]
            rank = _rank(publication.kind, is_own_month=month == max(months))
            ranked[month].append((rank, Source(publication.name, figures)))
    for month, figures in corrected.items():
        ranked[month].append((0, Source(CORRECTIONS, figures)))
    for key in sorted(unused, key=str):
        effect = "withdraws nothing" if corrections[key][0] is None else "is added"
        message = f"The correction of {key.describe()} matches no published figure, so it {effect}."
        findings.append(Finding("warning", message, key.month, CORRECTIONS))

    sources = {}
    for month in sorted(ranked):
        in_order = [source for _, source in sorted(ranked[month], key=lambda entry: entry[0])]
        if month <= today:
            sources[month] = in_order
        else:
            message = "Set aside its figures for a month that has not begun."
            findings += [Finding("error", message, month, source.name) for source in in_order]
    return sources, findings


def _rank(kind: str, is_own_month: bool) -> int:
    if kind == "report":
        return 1 if is_own_month else 2
    return 3 if kind == "open_data" else 4


def _by_month(
    publication: Publication, corrections: Corrections, findings: list[Finding]
) -> dict[date, Figures]:
    months: dict[date, Figures] = defaultdict(dict)
    contradictions: dict[date, dict[Key, str]] = defaultdict(dict)
    regions: dict[tuple[date, str], str | None] = {}
    for key, value, observation_id in publication.observations:
        if key.establishment:  # under two regions, it is still one establishment
            region = regions.setdefault((key.month, key.establishment), key.region)
            key = key if region == key.region else key._replace(region=region)
        figure = Figure(value, "reported", frozenset([observation_id]))
        first = months[key.month].setdefault(key, figure)
        if first.value != value and key not in corrections:
            contradictions[key.month][key] = f"{key.describe()} as {first.value:,} and {value:,}"
    for month, keys in contradictions.items():
        for key in keys:
            del months[month][key]
        message = f"Set aside figures that it gives twice: {first_few(list(keys.values()))}."
        findings.append(Finding("error", message, month, publication.name))
    return months
