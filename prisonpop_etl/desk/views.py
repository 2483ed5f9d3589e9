"""What each page shows. Each function gives the values for the template of its name."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any
from urllib.parse import urlencode

from duckdb import DuckDBPyConnection

from prisonpop_etl.desk import facsimiles
from prisonpop_etl.desk.figure_tables import column_name, figure_table, row_name
from prisonpop_etl.desk.language import Language
from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.locations import cells_at
from prisonpop_etl.domain.months import parse_month
from prisonpop_etl.domain.observations import Key
from prisonpop_etl.domain.questions import BREAKDOWNS
from prisonpop_etl.domain.texts import say
from prisonpop_etl.harmonize.claims import subject_of
from prisonpop_etl.reading.result import Accepted, Doubt
from prisonpop_etl.review.agenda import Record, open_questions, records, table_id
from prisonpop_etl.review.originals import Original, open_original
from prisonpop_etl.storage.decisions import all_answers, standing_answers
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.withdrawals import withdrawn_files

Values = dict[str, Any]
_WAITING = """
SELECT month, breakdown, min(question_id) FROM (
    SELECT question_id, unnest(months) AS month,
        if(breakdown = '', 'population', breakdown) AS breakdown
    FROM (FROM raw.doubts UNION ALL FROM quality.disputes) WHERE cause <> 'establishment'
) GROUP BY ALL
"""
_FILES = """
SELECT *, sha256 IN (SELECT sha256 FROM (FROM raw.doubts UNION FROM quality.disputes)) AS is_waiting
FROM raw.files
WHERE contains(lower(strip_accents(name)), lower(strip_accents(?)))
ORDER BY is_waiting DESC, status NOT IN ('refused', 'partial'), recency
"""
_KEY = ", ".join(Key._fields)


@dataclass
class Visit:
    folder: WarehouseFolder
    connection: DuckDBPyConnection
    t: Language
    asked: Mapping[str, str]  # the parameters of its address

    def rows(self, sql: str, *parameters: object) -> list[Record]:
        return records(self.connection, sql, *parameters)


def home(visit: Visit) -> Values:
    """Each month of each table is reported, imputed, waiting on a question, or missing."""
    held = {
        (month, breakdown): provenance
        for month, *provenances in visit.connection.sql("FROM quality.coverage").fetchall()
        for breakdown, provenance in zip(BREAKDOWNS, provenances, strict=True)
        if provenance
    }
    waiting: dict[tuple[date, str], str] = {}
    for month, breakdown, question in visit.connection.sql(_WAITING).fetchall():
        waiting[month, breakdown] = question
        if breakdown != "offence":  # any other table also gives the national count
            waiting.setdefault((month, "population"), question)

    def cell(month: date, breakdown: str) -> tuple[date, str, str]:
        provenance, figures = held.get((month, breakdown)), f"/months/{month:%Y-%m}/{breakdown}"
        if provenance in (None, "imputed") and (month, breakdown) in waiting:
            return month, "waiting", f"/questions/{waiting[month, breakdown]}"
        if provenance:
            return (
                month,
                provenance if provenance in ("imputed", "estimated") else "reported",
                figures,
            )
        return month, "missing", ""

    years = {month.year for month, _ in (*held, *waiting)}
    calendar = {
        year: {name: [cell(date(year, n, 1), name) for n in range(1, 13)] for name in BREAKDOWNS}
        for year in (range(max(years), min(years) - 1, -1) if years else ())
    }
    [counts] = visit.rows(
        "SELECT count(*) FILTER (kind IS NULL AND status = 'refused') AS unreadable FROM raw.files"
    )
    return {"calendar": calendar, **counts}


def questions(visit: Visit) -> Values:
    return {"questions": open_questions(visit.connection, visit.folder)}


def month(visit: Visit) -> Values:
    month, breakdown = _month_in(visit.asked), visit.asked["breakdown"]
    if breakdown not in BREAKDOWNS:
        raise UserError(visit.t("not_found"))
    sql = f"SELECT {_KEY}, value, provenance FROM quality.figures WHERE month = ?"
    figures = {
        key: {"value": value, "provenance": provenance, "link": _link_to(key)}
        for *fields, value, provenance in visit.connection.execute(sql, [month]).fetchall()
        if subject_of(key := Key._make(fields)).breakdown == breakdown
    }
    return {
        "month": month,
        "breakdown": breakdown,
        "table": figure_table(figures, visit.t, _names(visit, month)),
    }


def figure(visit: Visit) -> Values:
    """A published figure, the cells that it rests on, and one of those in its file."""
    month = _month_in(visit.asked)
    same = " AND ".join(f"coalesce({name}::VARCHAR, '') = ?" for name in Key._fields[1:])
    wanted = month, *(visit.asked.get(name, "") for name in Key._fields[1:])
    found = visit.rows(f"FROM quality.figures WHERE month = ? AND {same}", *wanted)
    if not found:
        raise UserError(visit.t("not_found"))
    cells = visit.rows(
        f"FROM quality.lineage WHERE month = ? AND {same} ORDER BY observation_id", *wanted
    )
    shown = {str(n): cell for n, cell in enumerate(cells)}.get(visit.asked.get("cell", "0"))
    key = Key._make(found[0][name] for name in Key._fields)
    name = f"{column_name(key, visit.t)}: {row_name(key, visit.t, _names(visit, month))}"
    values = {
        "figure": found[0],
        "name": name,
        "cells": cells,
        "shown": shown,
        "link": _link_to(key),
    }
    values["back"] = f"/months/{month:%Y-%m}/{subject_of(key).breakdown}"
    if not shown or not shown["sha256"]:
        return values
    [printed] = visit.rows(
        "FROM raw.observations WHERE observation_id = ?", shown["observation_id"]
    )
    if printed["establishment_name"]:
        sql = "FROM core.establishment_names WHERE establishment = ? AND name = ?"
        [named] = visit.rows(sql, printed["establishment"], printed["establishment_name"])
        values["link_id"] = named.get("link_id")  # which an earlier release's warehouse lacks
    original = open_original(visit.connection, visit.folder, shown["sha256"])
    return values | _in_its_file(original, printed, visit.folder)


def files(visit: Visit) -> Values:
    wanted = visit.asked.get("q", "")
    rows = visit.rows(_FILES, wanted)
    return {"files": rows, "wanted": wanted, "withdrawn": withdrawn_files(visit.folder)}


def file(visit: Visit) -> Values:
    rows = visit.rows("FROM raw.files WHERE sha256 = ?", sha256 := visit.asked["sha256"])
    if not rows:
        raise UserError(visit.t("not_found"))
    tables = []
    if rows[0]["kind"] in ("report", "open_data"):
        original = open_original(visit.connection, visit.folder, sha256)
        asked = {
            row["table_number"] for row in visit.rows("FROM raw.doubts WHERE sha256 = ?", sha256)
        }
        for number, table in enumerate(original.reading(standing_answers(visit.folder)).tables, 1):
            state = (
                "waiting"
                if number in asked
                else "read"
                if isinstance(table, Accepted | Doubt)
                else "skipped"
            )
            tables.append((table, state, table_id(sha256, number)))
    members = visit.rows("FROM raw.files WHERE zip_sha256 = ? ORDER BY name", sha256)
    withdrawal = withdrawn_files(visit.folder).get(sha256)
    return {"file": rows[0], "tables": tables, "members": members, "withdrawal": withdrawal}


def answers(visit: Visit) -> Values:
    applied = {
        row["id"]: row["tables"]
        for row in visit.rows("FROM quality.decisions WHERE undone_at IS NULL")
    }
    return {"answers": all_answers(visit.folder)[::-1], "applied": applied}


def _in_its_file(original: Original, printed: Record, folder: WarehouseFolder) -> Values:
    location = printed["location"]
    cells = [cell for end in location.split(" to ") for cell in cells_at(end)]
    reading = original.reading(standing_answers(folder))
    # Two tables on one page both have a first row and column.
    fitting = [
        (
            any(
                o.location == location and o.value == printed["value"]
                for o in getattr(outcome, "observations", ())
            ),
            -number,
            table,
        )
        for number, (outcome, table) in enumerate(
            zip(reading.tables, original.tables, strict=False), 1
        )
        if any(
            table.locate(r, c) == cells[0]
            for r, row in enumerate(table.rows)
            for c in range(len(row))
        )
    ]
    if not fitting:
        return {"original": original, "facsimile": facsimiles.of_place(original, location)}
    _, number, table = max(fitting, key=lambda found: found[:2])
    facsimile = facsimiles.of_table(table, cells, [])
    return {
        "original": original,
        "facsimile": facsimile,
        "table_id": table_id(original.sha256, -number),
    }


def _month_in(asked: Mapping[str, str]) -> date:
    try:
        return parse_month(asked.get("month", ""))
    except ValueError as error:
        raise UserError(say("{cause}.", cause=error)) from error


def _link_to(key: Key) -> str:
    return "/figure?" + urlencode({name: v for name, v in key._asdict().items() if v is not None})


def _names(visit: Visit, month: date) -> dict[str, str]:
    sql = "SELECT establishment, name FROM core.population_by_establishment WHERE month = ?"
    return dict(visit.connection.execute(sql, [month]).fetchall())
