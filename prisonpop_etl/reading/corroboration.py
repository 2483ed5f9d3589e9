"""Sets each file's doubtful tables beside what the other files say of the same months."""

from collections import defaultdict
from collections.abc import Mapping
from copy import copy
from datetime import date
from typing import TypeVar

from prisonpop_etl.domain.observations import Observation
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import say
from prisonpop_etl.reading.result import Accepted, Doubt, Outcome, Reading
from prisonpop_etl.reading.tables.agreement import Sums, compare, sums_of

File = TypeVar("File")
_Firm = dict[date, list[tuple[File, list[Observation]]]]  # each month's tables, with their files


def corroborated(
    readings: Mapping[File, Reading], names: Mapping[File, str], system: System
) -> dict[File, Reading]:
    """A table in doubt over whom it counts is accepted if another file has its very figures. One
    that only says `población reclusa` falls into doubt if another file shows it to be of others."""
    wanted = {m for reading in readings.values() for t in reading.tables for m in _open_months(t)}
    firm: _Firm[File] = defaultdict(list)
    for file, reading in readings.items() if wanted else ():
        tables = (t for t in reading.tables if isinstance(t, Accepted))
        plain = [table.observations for table in tables if not table.rests_on_plain_words]
        for observations in plain if reading.tables else [reading.observations]:
            by_month = defaultdict(list)
            for found in observations:
                if found.key.month in wanted and not found.is_mid_month:
                    by_month[found.key.month].append(found)
            for month, at_close in by_month.items():
                firm[month].append((file, at_close))
    result = dict(readings)
    for file, reading in readings.items():
        outcomes = [
            _beside(table, _others(table, file, firm, names, system), system)
            for table in reading.tables
        ]
        if any(new is not old for new, old in zip(outcomes, reading.tables, strict=True)):
            result[file] = copy(reading)
            result[file].set_tables(outcomes)
    return result


def _open_figures(table: Outcome) -> list[Observation]:
    if isinstance(table, Doubt):
        return table.best_reading if table.cause is Cause.WHOSE else []
    return table.observations if isinstance(table, Accepted) and table.rests_on_plain_words else []


def _open_months(table: Outcome) -> set[date]:
    return {found.key.month for found in _open_figures(table)}


def _others(
    table: Outcome, file: File, firm: _Firm[File], names: Mapping[File, str], system: System
) -> dict[str, Sums]:
    """What each other file says of its months, by name."""
    theirs: dict[File, Sums] = defaultdict(dict)
    for month in sorted(_open_months(table)):
        for other, observations in firm.get(month, ()):
            if other != file:
                theirs[other] |= sums_of(observations, system)
    return {names[other]: sums for other, sums in theirs.items()}


def _beside(table: Outcome, others: dict[str, Sums], system: System) -> Outcome:
    mine = sums_of(_open_figures(table), system) if others else {}
    found = {name: compare(mine, sums) for name, sums in others.items()}
    agreeing = min((name for name in found if found[name].agrees), default=None)
    contrary = min((name for name in found if found[name].is_of_others), default=None)
    if isinstance(table, Doubt) and agreeing and not contrary:
        evidence = say("its figures agree with {other}", other=agreeing)
        return Accepted(table.place, table.title, table.best_reading, evidence, [])
    if isinstance(table, Accepted) and table.grid and contrary and not agreeing:
        why = say(
            "it may count other people: {difference}",
            difference=found[contrary].first_difference(contrary),
        )
        return Doubt(
            table.place, table.title, Cause.WHOSE, why, table.grid, table.observations, True
        )
    return table
