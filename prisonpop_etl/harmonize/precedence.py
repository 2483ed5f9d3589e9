"""Turns each file's observations into claims, and puts each month's in order of precedence."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from typing import NamedTuple

from prisonpop_etl.domain.findings import Code, Finding, first_few
from prisonpop_etl.domain.months import is_before_close
from prisonpop_etl.domain.observations import Key
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import say
from prisonpop_etl.harmonize.claims import Claim, by_subject
from prisonpop_etl.harmonize.corrections import Corrections
from prisonpop_etl.harmonize.figures import Figure, Figures
from prisonpop_etl.harmonize.verdicts import Judgement


class Printed(NamedTuple):
    key: Key
    value: int
    observation_id: int
    is_total: bool = False  # of the other cells of its table
    as_of: date | None = None
    is_mended: bool = False
    is_derived: bool = False  # the reader summed it


@dataclass
class Publication:
    """One file's observations."""

    name: str
    kind: str
    retrieved_at: datetime
    sha256: str = ""
    observations: list[Printed] = field(default_factory=list)
    judgements: list[Judgement] = field(default_factory=list)


class Ranked(NamedTuple):
    at_close: list[Claim]  # by month, and within a month by precedence
    mid_month: list[tuple[Claim, date]]  # each with the day of its count
    findings: list[Finding]


def rank_claims(
    newest_first: Sequence[Publication], corrections: Corrections, system: System
) -> Ranked:
    ranks: dict[Claim, int] = dict.fromkeys(corrections.as_claims(system), 0)
    mid_month, findings = [], []
    for number, publication in enumerate(newest_first):
        counts = _by_month_and_day(publication)
        own_month = max((month for month, _ in counts), default=None)
        for (month, day), printed in counts.items():
            if not day and _had_not_closed(month, publication.retrieved_at.date()):
                what = say("Set aside its figures: the month had not closed when the file arrived.")
                findings.append(Finding(Code.MONTH_NOT_CLOSED, what, month, publication.name))
                continue
            figures, twice = _figures_of(printed)
            if unsettled := [text for key, text in twice.items() if key not in corrections]:
                what = say(
                    "Set aside figures that it gives twice: {listed}.", listed=first_few(unsettled)
                )
                findings.append(Finding(Code.GIVEN_TWICE, what, month, publication.name))
            is_report = publication.kind == "report"
            totals = {p.key for p in printed if p.is_total and not p.key.establishment}
            totals -= {p.key for p in printed if not p.is_total}
            claims = [
                Claim(
                    system,
                    publication.name,
                    number,
                    month,
                    subject,
                    part,
                    is_report,
                    frozenset(totals),
                )
                for subject, part in by_subject(figures).items()
            ]
            if day:
                is_open_data = publication.kind == "open_data"
                mid_month += [(replace(claim, is_open_data=is_open_data), day) for claim in claims]
            else:
                rank = _rank(publication, month == own_month)
                ranks |= dict.fromkeys(corrections.applied_to(claims), rank)
    in_order = sorted(ranks, key=lambda claim: (claim.month, ranks[claim]))
    return Ranked([claim for claim in in_order if claim.figures], mid_month, findings)


def _rank(publication: Publication, is_own_month: bool) -> int:
    if publication.kind == "report":
        return 1 if is_own_month else 2
    return 3 if publication.kind == "open_data" else 4


def _had_not_closed(month: date, retrieved_on: date) -> bool:
    """By the file's arrival and not today's date, so that a mistyped year never comes true."""
    then = retrieved_on.replace(day=1)
    return month > then or (month == then and is_before_close(retrieved_on))


def _by_month_and_day(publication: Publication) -> dict[tuple[date, date | None], list[Printed]]:
    """The day is None for a month's close. Of several counts in its last days, the last is kept."""
    counts: dict[tuple[date, date | None], list[Printed]] = defaultdict(list)
    last_days: dict[Key, date] = {}
    for printed in publication.observations:
        if printed.as_of and printed.as_of > last_days.get(printed.key, date.min):
            last_days[printed.key] = printed.as_of
    for printed in publication.observations:
        if printed.as_of and is_before_close(printed.as_of):
            counts[printed.key.month, printed.as_of].append(printed)
        elif not printed.as_of or printed.as_of == last_days[printed.key]:
            counts[printed.key.month, None].append(printed)
    return counts


def _figures_of(observations: list[Printed]) -> tuple[Figures, dict[Key, str]]:
    """Those that are given once, and a description of each that is given with two values."""
    figures: Figures = {}
    twice: dict[Key, str] = {}
    regions: dict[str, str | None] = {}
    for key, value, observation_id, _, _, is_mended, is_derived in observations:
        if key.establishment:  # under two regions, it is still one establishment
            region = regions.setdefault(key.establishment, key.region)
            key = key if region == key.region else key._replace(region=region)
        provenance = "derived" if is_derived else "reported"
        if is_mended:
            provenance = "corrected"
        figure = Figure(value, provenance, frozenset([observation_id]))
        first = figures.setdefault(key, figure)
        if first.provenance == "derived" and not is_derived and first.value == value:
            figures[key] = figure  # another of its tables prints it
        if first.value != value:
            twice[key] = say(
                "{figure} as {value:,} and {other_value:,}",
                figure=key.describe(),
                value=first.value,
                other_value=value,
            )
    return {key: figure for key, figure in figures.items() if key not in twice}, twice
