"""Finds a table that is an earlier month's to the last digit, as when a title alone is changed."""

from collections import defaultdict
from dataclasses import replace
from datetime import date
from itertools import pairwise

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.texts import say
from prisonpop_etl.harmonize.claims import Claim, Subject, findings_about
from prisonpop_etl.harmonize.tallies import NATIONAL_TOTAL, Series, Tallies, tally

_Contents = frozenset[tuple[Series, int]]
_Months = dict[date, dict[Claim, _Contents]]  # one subject's tables

_FEWEST_FIGURES = 2  # a total alone may stay the same by chance
_FEWEST_CHANGES = 2  # in a subject's contents, to know that they should change
_UNMISTAKABLE = 20  # different values, with which a table is known again after any time


def drop_repeats(tallies: Tallies) -> tuple[Tallies, list[Finding]]:
    """A repeat is set aside if its subject usually moves, and otherwise only doubted."""
    copies: dict[Claim, date] = {}
    doubtful: dict[Claim, date] = {}
    for months in _tables_as_printed(tallies).values():
        repeats = _find_repeats(months)
        stale = sum(repeats.keys() >= tables.keys() for tables in months.values())
        # Of different contents, so that one slip in a flat series is not two changes.
        changes = len({next(iter(tables.values())) for tables in months.values()}) - 1
        usually_moves = changes >= _FEWEST_CHANGES and changes > stale
        for claim, original in repeats.items():
            # Where files disagree about the earlier month, the copy may be the one filed there.
            is_sure = usually_moves and not _is_contested(months[original])
            (copies if is_sure else doubtful)[claim] = original

    # The same file's total goes with them, though by itself it is too little to tell.
    totals = {(c.report, tallies[c].get(NATIONAL_TOTAL)): month for c, month in copies.items()}
    for claim, tallied in tallies.items():
        month = totals.get((claim.report, tallied.get(NATIONAL_TOTAL, 0)))
        if month and not claim.is_confirmed:
            copies.setdefault(claim, month)

    findings = findings_about(
        Code.REPEATED_FIGURES,
        lambda subjects, month: say(
            "Set aside its {subjects}: they repeat those of {month}.",
            subjects=subjects,
            month=month,
        ),
        ((claim, say("{month:%Y-%m}", month=month)) for claim, month in copies.items()),
    )
    findings += findings_about(
        Code.SAME_AS_BEFORE,
        lambda subjects, month: say(
            "Its {subjects} are the same as those of {month}.", subjects=subjects, month=month
        ),
        (
            (claim, say("{month:%Y-%m}", month=month))
            for claim, month in doubtful.items()
            if claim not in copies
        ),
    )
    return {claim: tallied for claim, tallied in tallies.items() if claim not in copies}, findings


def _tables_as_printed(tallies: Tallies) -> dict[Subject, _Months]:
    """Without capacity, which may rightly stay the same for years."""
    tables: dict[Subject, _Months] = defaultdict(lambda: defaultdict(dict))
    for claim, tallied in tallies.items():
        if claim.as_printed:
            tallied = tally(replace(claim, figures=claim.as_printed))
        contents = frozenset(
            item for item in tallied.items() if item[1] and item[0].measure != "capacity"
        )
        if len(contents) >= _FEWEST_FIGURES and not claim.is_correction:
            tables[claim.subject][claim.month][claim] = contents
    return tables


def _find_repeats(months: _Months) -> dict[Claim, date]:
    """Each claim that repeats another month's, with that month."""
    repeats: dict[Claim, date] = {}
    first_seen: dict[_Contents, date] = {}
    for before, month in pairwise(months):
        for contents in months[before].values():
            if len({value for _, value in contents}) >= _UNMISTAKABLE:
                first_seen.setdefault(contents, before)
        for claim, contents in months[month].items():
            original = before if contents in months[before].values() else first_seen.get(contents)
            if original and not claim.is_confirmed:
                repeats[claim] = original
    return repeats


def _is_contested(tables: dict[Claim, _Contents]) -> bool:
    figures = frozenset[tuple[Series, int]]().union(*tables.values())
    return len(dict(figures)) < len(figures)
