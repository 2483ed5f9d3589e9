"""What an answer would do to the history, without a refresh.

The harmonizer runs on the months that the answer touches, their neighbours and the national series.
"""

from collections.abc import Iterable
from datetime import UTC, date, datetime
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from prisonpop_etl.domain.findings import Finding
from prisonpop_etl.domain.months import add_months
from prisonpop_etl.domain.observations import Key, Observation
from prisonpop_etl.harmonize.history import harmonize
from prisonpop_etl.harmonize.precedence import Printed
from prisonpop_etl.harmonize.verdicts import Judgement
from prisonpop_etl.review.cases import Case, Trial
from prisonpop_etl.stages.harmonizing import correction_lines_in, publications_in

_MONTHS_SHOWN = 3  # the latest; more would keep a person waiting
_NEIGHBOURS = range(-1, 2)
_NATIONAL = "region IS NULL AND age_from IS NULL AND offence IS NULL"


class MonthEffect(NamedTuple):
    month: date
    persons_before: int | None  # None if the month has no national count, or an imputed one
    persons_after: int | None
    added: int  # figures
    changed: int
    removed: int
    persons_a_month_earlier: int | None


class Effect(NamedTuple):
    months: list[MonthEffect]
    further_months: int
    set_aside: list[Finding]  # what harmonizing would then object to in this file


def effect_of(connection: DuckDBPyConnection, case: Case, trial: Trial) -> Effect:
    old, new = (
        {found[:2] for found in (*reading.observations, *reading.uncoded)}
        for reading in (case.reading, trial.reading)
    )
    touched = sorted({key.month for key, _ in old ^ new} | set(trial.answer.months))
    shown = touched[-_MONTHS_SHOWN:]
    if not shown:
        return Effect([], 0, [])
    window = {add_months(month, step) for month in shown for step in _NEIGHBOURS}

    def query(sql: str) -> list[tuple[object, ...]]:
        return connection.execute(sql).fetchall()

    files = publications_in(query, f"{_among(window)} OR ({_NATIONAL})")
    [own] = (file for file in files if file.sha256 == case.original.sha256)
    observations = [*trial.reading.observations, *_as_linked(connection, trial.reading.uncoded)]
    own.observations = [_printed(found) for found in observations if _is_in(found.key, window)] + [
        printed for printed in own.observations if printed.key.is_further
    ]
    if (answer := trial.answer).months:
        now = datetime.now(UTC).replace(tzinfo=None)
        is_accepted = answer.verdict == "accept"
        own.judgements.append(
            Judgement(answer.id, is_accepted, answer.cause, answer.months, answer.breakdowns, now)
        )
    corrections = correction_lines_in(query, _among(window))
    figures, findings = harmonize(files[::-1], case.folder.load_system(), corrections)
    after = {key: figure.value for key, figure in figures.items() if figure.provenance != "imputed"}
    published = (
        f"SELECT {', '.join(Key._fields)}, value FROM quality.figures WHERE provenance <> 'imputed'"
    )
    rows = connection.execute(f"{published} AND {_among(shown)}").fetchall()
    before = {Key._make(row[:-1]): row[-1] for row in rows}
    return Effect(
        [_in_month(month, before, after) for month in shown],
        len(touched) - len(shown),
        [
            f
            for f in findings
            if f.severity == "error" and f.month in shown and f.file_name == own.name
        ],
    )


def _as_linked(connection: DuckDBPyConnection, uncoded: list[Observation]) -> list[Observation]:
    """Return them under the identifiers that their names have now. A new name stands alone."""
    if not uncoded:
        return []
    rows = connection.sql(
        "SELECT DISTINCT region, establishment_name, establishment FROM raw.observations"
    )
    identifiers = {(region, name): found for region, name, found in rows.fetchall()}
    linked = []
    for found in uncoded:
        if region := found.key.region:
            alone = f"{found.key.establishment} ({region})"
            identifier = identifiers.get((region, found.establishment_name), alone)
            linked.append(found._replace(key=found.key._replace(establishment=identifier)))
    return linked


def _among(months: Iterable[date]) -> str:
    return f"month IN ({', '.join(repr(month.isoformat()) for month in months)})"


def _is_in(key: Key, window: set[date]) -> bool:
    return key.month in window or not (key.region or key.band or key.offence)


def _printed(found: Observation) -> Printed:
    return Printed(
        found.key, found.value, 0, found.is_total, found.as_of, found.mended_from is not None
    )


def _in_month(month: date, before: dict[Key, int], after: dict[Key, int]) -> MonthEffect:
    old, new = ({key for key in figures if key.month == month} for figures in (before, after))
    changed = sum(before[key] != after[key] for key in old & new)
    total = Key(month)
    return MonthEffect(
        month,
        before.get(total),
        after.get(total),
        len(new - old),
        changed,
        len(old - new),
        after.get(Key(add_months(month, -1))),
    )
