"""decisions.json: every answer that a person gave, in order. One that is undone stays, marked."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, replace
from datetime import UTC, date, datetime
from typing import Any

from filelock import FileLock

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.questions import Answer, Cause, Identity, Layout, Mend
from prisonpop_etl.domain.texts import say
from prisonpop_etl.storage.disk import write_atomically
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.versioned_records import DamagedRecord, load_record

FORMAT_VERSION = 2  # which adds `identity`; format 1 is read as it is


def all_answers(folder: WarehouseFolder) -> list[Answer]:
    """A fault here stops the refresh, which would otherwise forget them."""
    if not folder.decisions.exists():
        return []
    try:
        return list(map(_parse, load_record(folder.decisions, FORMAT_VERSION)["answers"]))
    except (KeyError, TypeError, ValueError, AttributeError) as error:
        raise DamagedRecord(folder.decisions) from error


def standing_answers(folder: WarehouseFolder) -> list[Answer]:
    return [answer for answer in all_answers(folder) if not answer.undone_at]


def record_answer(folder: WarehouseFolder, answer: Answer) -> Answer:
    """Returns it with its identifier and its time."""
    with _editing(folder) as answers:
        taken = {found.id for found in answers}
        unused = (f"a{n}" for n in range(len(answers) + 1, 2 * len(answers) + 2))
        answers.append(replace(answer, id=next(i for i in unused if i not in taken), at=_now()))
    return answers[-1]


def undo_answers(folder: WarehouseFolder, wanted: str, reason: str) -> list[Answer]:
    """The answer with this identifier, or all the answers to this question."""
    if not reason.strip():
        raise UserError(say("The reason is empty. Say why, for whoever meets this later."))
    undone = [
        answer for answer in standing_answers(folder) if wanted in (answer.id, answer.question)
    ]
    if not undone:
        raise UserError(
            say(
                "{wanted}: no answer that stands has this identifier, or is to this question.",
                wanted=wanted,
            )
        )
    with _editing(folder) as answers:
        answers[:] = [
            replace(answer, undone_at=_now(), undo_reason=reason.strip())
            if answer in undone
            else answer
            for answer in answers
        ]
    return undone


@contextmanager
def _editing(folder: WarehouseFolder) -> Iterator[list[Answer]]:
    folder.work.mkdir(exist_ok=True)
    with FileLock(folder.work / "decisions.lock"):
        answers = all_answers(folder)
        yield answers
        record = {"format": FORMAT_VERSION, "answers": list(map(_fields, answers))}
        text = json.dumps(record, indent=1, ensure_ascii=False, default=str) + "\n"
        write_atomically(folder.decisions, text.encode(errors="replace"))


def _fields(answer: Answer) -> dict[str, Any]:
    named = {"layout": answer.layout._asdict(), "cells": [mend._asdict() for mend in answer.cells]}
    if answer.identity:
        named["identity"] = answer.identity._asdict()
    return {name: v for name, v in (asdict(answer) | named).items() if v not in (None, (), [], {})}


def _parse(fields: dict[str, Any]) -> Answer:
    layout: dict[str, Any] = {
        name: v if isinstance(v, str) else tuple(v) for name, v in fields["layout"].items()
    }
    typed: dict[str, Any] = {
        "cause": Cause(fields["cause"]),
        "layout": Layout(**layout),
        "month": date.fromisoformat(fields["month"]) if "month" in fields else None,
        "months": tuple(map(date.fromisoformat, fields.get("months", ()))),
        "cells": tuple(Mend(**mend) for mend in fields.get("cells", ())),
        "identity": Identity(**fields["identity"]) if "identity" in fields else None,
        **{name: tuple(fields.get(name, ())) for name in ("unknown", "breakdowns")},
    }
    answer = Answer(**fields | typed)
    datetime.fromisoformat(answer.at)
    texts = answer.id, answer.reason, *answer.labels.values(), *(v for m in answer.cells for v in m)
    texts += answer.identity or ()
    is_known = answer.verdict in (None, "accept", "reject")
    is_known &= answer.reach in ("file", "layout", "everywhere")
    if not is_known or not all(isinstance(text, str) for text in texts):
        raise ValueError(answer.id)
    return answer


def _now() -> str:
    return datetime.now(UTC).isoformat()
