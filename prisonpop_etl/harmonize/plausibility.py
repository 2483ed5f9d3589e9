"""Sets aside what the rest of the history speaks against, whatever the rank of its source."""

import math
from collections import defaultdict
from collections.abc import Collection
from dataclasses import replace
from datetime import date
from statistics import median

from prisonpop_etl.domain.findings import Code, Finding, first_few
from prisonpop_etl.domain.observations import TOTAL, Area, Key
from prisonpop_etl.domain.systems import Size
from prisonpop_etl.domain.texts import joined, say
from prisonpop_etl.harmonize.claims import Claim, Subject, findings_about
from prisonpop_etl.harmonize.tallies import (
    ALL_CHARGES,
    NATIONAL_TOTAL,
    Series,
    Tallies,
    Tally,
    area_of,
    national_totals,
)
from prisonpop_etl.harmonize.yardstick import Count, Tolerance, Yardstick

_TYPICAL_SIZE = 100_000  # of the series that the limits are for; smaller ones swing more
_SMALLEST_SERIES = 500  # and below this, too much to judge
# How much further than the national total each kind of series may move.
_LOOSER_IF_SPLIT = 1.6  # pretrial fell by 45% in 2020, and the total by 22%
_LOOSER_IF_REGION = 1.5  # a large prison may pass to another region
_LOOSER_IF_NOT_PEOPLE = 2.0  # places open by the thousand, and the rules for charges change
# A prison may fill or empty and a label may change, so only about a digit too many is doubted.
_ONE_PRISON_OR_OFFENCE = Tolerance(looseness=11, breaking_strain=math.inf)
_MOST_CHARGES_EACH = 5  # INPEC's tables have under two for each person held


class Yardsticks:
    """What the claims say of each series over time."""

    def __init__(
        self, tallies: Tallies, size: Size, leniency: float, shocks: Collection[Claim] = ()
    ) -> None:
        """Every figure of the `shocks` counts as confirmed."""
        self._usual = size.fewest_people, size.most_people
        self._leniency = leniency
        self._counts: dict[Series, list[Count]] = defaultdict(list)
        self._made: dict[Series, Yardstick | None] = {}
        for claim, tallied in tallies.items():
            is_whole = claim in shocks or claim.is_accepted
            confirmed = tallied.keys() if is_whole else _series_corrected(claim, tallied)
            for series, value in tallied.items():
                # One prison may well hold no women. Any other series' zero says nothing of it.
                is_known = value or series.area.establishment or series in confirmed
                if is_known and _is_judged(series):
                    count = Count(claim.month, value, claim.file_number, series in confirmed)
                    self._counts[series].append(count)

    def objection(self, series: Series, month: date, value: int) -> str | None:
        yardstick = self._yardstick(series)
        return yardstick.objection(month, value) if yardstick else None

    def vouches_for(self, series: Series, month: date, value: int) -> bool:
        yardstick = self._yardstick(series)
        return bool(yardstick and yardstick.vouches_for(month, value))

    def nearest(self, series: Series, month: date) -> int | None:
        yardstick = self._yardstick(series)
        return yardstick.nearest(month) if yardstick else None

    def _yardstick(self, series: Series) -> Yardstick | None:
        if series not in self._made:
            counts = self._counts.get(series)
            tolerance = counts and self._tolerance(series, [count.value for count in counts])
            self._made[series] = Yardstick(counts, tolerance) if counts and tolerance else None
        return self._made[series]

    def _tolerance(self, series: Series, values: list[int]) -> Tolerance | None:
        if series.area.establishment or series.offence:
            return _ONE_PRISON_OR_OFFENCE
        fewest, most = self._usual
        is_national = series in (NATIONAL_TOTAL, Series(measure="capacity"))
        usual = [n for n in values if is_national and fewest <= n <= most]
        size = median(usual or values)
        if size < _SMALLEST_SERIES:
            return None
        looseness = self._leniency * max(_TYPICAL_SIZE / size, 1) ** 0.25
        looseness *= _LOOSER_IF_SPLIT if series.group != TOTAL else 1
        looseness *= _LOOSER_IF_REGION if series.area.region else 1
        looseness *= _LOOSER_IF_NOT_PEOPLE if series.measure != "persons" else 1
        return Tolerance(looseness, usual=self._usual) if usual else Tolerance(looseness)


def screen_levels(
    tallies: Tallies, size: Size, leniency: float
) -> tuple[list[Claim], Yardsticks, list[Finding]]:
    """The claims that remain, and the yardsticks by which to judge their sums and splits.

    National totals are judged first, so that another population is no evidence on anything else.
    """
    totals = {c: {NATIONAL_TOTAL: t.get(NATIONAL_TOTAL, 0)} for c, t in tallies.items()}
    shocks = _confirmed_shocks(totals, size, leniency)
    suspects = _of_another_population(tallies, Yardsticks(totals, size, leniency, shocks))
    sound = {claim: totals[claim] if claim in suspects else t for claim, t in tallies.items()}
    yardsticks = Yardsticks(sound, size, leniency, shocks)
    people = {
        claim.month: total[NATIONAL_TOTAL]
        for claim, total in totals.items()
        if total[NATIONAL_TOTAL] and claim not in suspects
    }
    kept, findings, whole = [], [], []
    for claim, tallied in tallies.items():
        remainder = claim
        causes: list[str] = []
        if claim in suspects:
            remainder = _vouched_part(claim, tallied, yardsticks)
            whole.append((claim, suspects[claim]))
        elif claim.subject is Subject.ESTABLISHMENTS:
            remainder, causes = _screen_establishments(claim, tallied, yardsticks)
        elif claim.subject is Subject.OFFENCES:
            remainder, causes = _screen_charges(claim, tallied, yardsticks, people.get(claim.month))
        if causes:
            findings.append(
                claim.finding(
                    Code.IMPLAUSIBLE, say("Set aside {listed}.", listed=first_few(causes))
                )
            )
        kept += [remainder] if remainder.figures else []
    findings += findings_about(
        Code.IMPLAUSIBLE,
        lambda subjects, cause: say(
            "Set aside its {subjects}, but for any that other months bear out: {cause}.",
            subjects=subjects,
            cause=cause,
        ),
        whole,
    )
    return kept, yardsticks, findings


def _confirmed_shocks(totals: Tallies, size: Size, leniency: float) -> set[Claim]:
    """A total that the user confirms against the history has moved all its report with it."""
    uncorrected = {replace(c, figures={}): t for c, t in totals.items() if not c.is_correction}
    unaided = Yardsticks(uncorrected, size, leniency)
    confirmed = [claim for claim in totals if claim.has_confirmed_total]
    reports = {
        claim.report
        for claim in confirmed
        if (total := totals[claim][NATIONAL_TOTAL])
        and unaided.objection(NATIONAL_TOTAL, claim.month, total)
    }
    return {claim for claim in confirmed if claim.report in reports}


def _series_corrected(claim: Claim, tallied: Tally) -> set[Series]:
    """Each corrected figure's and its totals'. One that is only repeated also covers its parts."""
    if not (claim.is_correction or claim.as_printed):
        return set()
    cells = [Series.of(key) for key, f in claim.figures.items() if f.provenance == "corrected"]
    return {
        series
        for series in tallied
        for cell in cells
        if series._replace(group=cell.group) == cell
        and (
            claim.has_confirmed_figure
            or all(s in (None, c) for s, c in zip(series.group, cell.group, strict=True))
        )
    }


def _of_another_population(tallies: Tallies, yardsticks: Yardsticks) -> dict[Claim, str]:
    """Claims whose total cannot be the nation's, and the rest of any report that has only such."""
    suspects: dict[Claim, str] = {}
    verdicts: dict[object, list[str | None]] = defaultdict(list)
    for claim, tallied in tallies.items():
        if totals := sorted(national_totals(claim, tallied), reverse=True):
            objections = [yardsticks.objection(NATIONAL_TOTAL, claim.month, n) for n in totals]
            is_suspect = all(objections) and not claim.is_confirmed
            cause = say("a total of {objection}", objection=objections[0]) if is_suspect else None
            verdicts[claim.report].append(cause)
            suspects |= {claim: cause} if cause else {}
    for claim in tallies:
        causes = verdicts.get(claim.report)
        if claim.is_from_report and not claim.is_confirmed and causes and all(causes):
            suspects.setdefault(claim, causes[0] or "")
    return suspects


def _vouched_part(claim: Claim, tallied: Tally, yardsticks: Yardsticks) -> Claim:
    """Areas that match other months, if most do: then one was mistyped, or the list is partial."""
    if claim.subject in (Subject.AGES, Subject.OFFENCES):
        is_vouched = yardsticks.vouches_for(ALL_CHARGES, claim.month, tallied.get(ALL_CHARGES, 0))
        return claim.keeping(lambda _: is_vouched)
    vouched: set[Series] = set()
    for measure in ("persons", "capacity"):
        wholes = {Series(area_of(k), TOTAL, measure) for k in claim.figures if k.measure == measure}
        matching = {
            series
            for series in (wholes & tallied.keys()) - {NATIONAL_TOTAL}
            if yardsticks.vouches_for(series, claim.month, tallied[series])
        }
        vouched |= matching if 2 * len(matching) > len(wholes) else set()
    return claim.keeping(lambda key: Series(area_of(key), TOTAL, key.measure) in vouched)


def _screen_establishments(
    claim: Claim, tallied: Tally, yardsticks: Yardsticks
) -> tuple[Claim, list[str]]:
    regions = {key.establishment: key.region for key in claim.figures}
    causes: dict[tuple[Area, str], str] = {}
    for series, value in tallied.items():
        code = series.area.establishment
        why = code and yardsticks.objection(series, claim.month, value)
        if not why or _is_filled_or_emptied(series, claim.month, tallied, yardsticks):
            continue
        if not _is_transfer(series, Area(regions[code]), claim.month, tallied, yardsticks):
            key = Key(claim.month, None, code, *series.group, measure=series.measure)
            causes.setdefault((series.area, series.measure), joined([key.describe(), why], ": "))
    remainder = claim.keeping(lambda key: (area_of(key), key.measure) not in causes)
    return remainder if causes else claim, list(causes.values())


def _is_filled_or_emptied(
    series: Series, month: date, tallied: Tally, yardsticks: Yardsticks
) -> bool:
    """Return whether a prison that keeps its places holds nobody, or has filled some of them."""
    places = tallied.get(Series(series.area, measure="capacity"))
    held = tallied.get(Series(series.area))
    if series.measure != "persons" or not places or held is None:
        return False
    return held == 0 or (yardsticks.nearest(series, month) or 0) < tallied[series] <= held <= places


def _is_transfer(
    series: Series, region: Area, month: date, tallied: Tally, yardsticks: Yardsticks
) -> bool:
    """Whether other prisons made up for this one's change, as when one is filled or emptied."""
    before = yardsticks.nearest(series, month)
    for whole in (series._replace(area=region), series._replace(area=Area())):
        usual = yardsticks.nearest(whole, month)
        if not (before and usual and whole in tallied):
            continue
        if 2 * abs(tallied[whole] - usual) < abs(tallied[series] - before):
            return True
    return False


def _screen_charges(
    claim: Claim, tallied: Tally, yardsticks: Yardsticks, people: int | None
) -> tuple[Claim, list[str]]:
    listed = sum(n for series, n in tallied.items() if series.offence and series.group == TOTAL)
    causes = {
        series.offence: say("offence {offence}: {cause}", offence=series.offence, cause=why)
        for series, value in tallied.items()
        if series.offence not in (None, "other")  # `other` is whatever each list leaves out
        and (why := yardsticks.objection(series, claim.month, value))
    }
    why = yardsticks.objection(ALL_CHARGES, claim.month, listed) if ALL_CHARGES in tallied else None
    if people and listed > _MOST_CHARGES_EACH * people:
        why = say(
            "{charges:,} is {count:.0f} for each person held", charges=listed, count=listed / people
        )
    if why and not (claim.has_confirmed_figure or claim.is_correction or claim.is_accepted):
        return claim.keeping(lambda _: False), [
            say("its figures by offence: a total of {cause}", cause=why)
        ]
    return claim.keeping(lambda key: key.offence not in causes), list(causes.values())


def _is_judged(series: Series) -> bool:
    if series.area.establishment:
        return not series.group.legal_status
    return series.group.legal_status != "unclassified"  # a clerical backlog, of any size
