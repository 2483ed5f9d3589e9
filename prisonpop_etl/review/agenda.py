"""The open questions, as the last refresh left them."""

import re
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from duckdb import DuckDBPyConnection

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.questions import Answer, Cause
from prisonpop_etl.domain.texts import in_both, say
from prisonpop_etl.storage.decisions import standing_answers
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.warehouse.published import has_questions

Record = dict[str, Any]
_ALL_DOUBTS = "(FROM raw.doubts UNION ALL FROM quality.disputes)"


@dataclass
class Question:
    id: str
    cause: Cause
    sha256: str
    table_number: int | None
    detail: str = ""
    files: int = 1
    months: list[date] = field(default_factory=list)
    breakdowns: list[str] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)  # in any of its files
    is_asked: bool = True  # and not a person's own wish to say something of a table


def records(connection: DuckDBPyConnection, sql: str, *parameters: object) -> list[Record]:
    """A text that has its Spanish in a column beside it comes with that."""
    result = connection.execute(sql, parameters)
    names = [column[0] for column in result.description]
    rows = [dict(zip(names, row, strict=True)) for row in result.fetchall()]
    for name in (name for name in names if f"{name}_es" in names):
        for row in rows:
            row[name] = row[name] and in_both(row[name], row[f"{name}_es"])
    return rows


def waiting_answers(connection: DuckDBPyConnection, folder: WarehouseFolder) -> list[Answer]:
    """Those that no refresh has applied yet."""
    applied = {found for (found,) in connection.sql("SELECT id FROM quality.decisions").fetchall()}
    return [answer for answer in standing_answers(folder) if answer.id not in applied]


def open_questions(connection: DuckDBPyConnection, folder: WarehouseFolder) -> list[Record]:
    """Rows of `quality.questions` by rank, less those answered since."""
    _require_questions(connection)
    answered = {answer.question for answer in waiting_answers(connection, folder)}
    rows = records(connection, "FROM quality.questions ORDER BY rank")
    return [row for row in rows if row["id"] not in answered]


def find_question(connection: DuckDBPyConnection, wanted: str) -> Question:
    """By its identifier. `CHECKSUM-3` is the third table of a file, asked about or not."""
    _require_questions(connection)
    checksum, _, number = wanted.partition("-")
    if re.fullmatch(r"[0-9]{1,5}", number):
        return _about_table(connection, checksum, int(number))
    rows = records(connection, "FROM quality.questions WHERE id = ?", wanted)
    if not rows:
        raise UserError(
            say(
                "{wanted}: no open question has this identifier. See `prisonpop review`.",
                wanted=wanted,
            )
        )
    [row], found = rows, records(connection, f"FROM {_ALL_DOUBTS} WHERE question_id = ?", wanted)

    def every(column: str) -> list[Any]:
        return sorted({item for doubt in found for item in doubt[column]})

    breakdowns = sorted({doubt["breakdown"] for doubt in found} - {""})
    about = row["sha256"], row["table_number"], row["detail"], row["files"]
    return Question(
        wanted, Cause(row["cause"]), *about, every("months"), breakdowns, every("labels")
    )


def table_id(sha256: str, number: int) -> str:
    return f"{sha256[:12]}-{number}"


def _about_table(connection: DuckDBPyConnection, checksum: str, number: int) -> Question:
    files = records(
        connection, "SELECT sha256 FROM raw.files WHERE starts_with(sha256, ?)", checksum
    )
    if len(files) != 1:
        raise UserError(
            say(
                "{checksum}: {count} files have a checksum that starts so.",
                checksum=checksum,
                count=len(files),
            )
        )
    sha256 = files[0]["sha256"]
    asked = records(
        connection, "FROM raw.doubts WHERE sha256 = ? AND table_number = ?", sha256, number
    )
    if not asked:
        return Question(table_id(sha256, number), Cause.WHOSE, sha256, number, is_asked=False)
    question = find_question(connection, asked[0]["question_id"])
    question.sha256, question.table_number, question.detail = sha256, number, asked[0]["detail"]
    return question


def _require_questions(connection: DuckDBPyConnection) -> None:
    if not has_questions(connection):
        raise UserError(
            say("This warehouse is of an earlier release. Run `prisonpop refresh` first.")
        )
