"""`prisonpop review`."""

import csv
import sys
from argparse import Namespace

from prisonpop_etl.commands.printing import printable
from prisonpop_etl.domain.findings import first_few
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.report.spreadsheet_text import as_text
from prisonpop_etl.review.agenda import Record, open_questions, waiting_answers
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.warehouse.published import open_published

COLUMNS = "id", "file", "place", "title", "cause", "detail", "labels", "files", "months", "unlocks"
_LABELS_SHOWN = 12
_WAYS_TO_ANSWER = {
    Cause.LABELS: '--label "TEXT=VALUE" for each label, or --reject',
    Cause.OFFENCE: '--label "TEXT=ARTICLE" for each offence, or --accept to leave them unmapped',
    Cause.MONTH: "--month YYYY-MM, or --reject",
    Cause.SUMS: '--cell "LOCATION=NUMBER", --accept or --reject',
    Cause.CELLS: '--cell "LOCATION=NUMBER", --accept or --reject',
    Cause.NO_TEXT: "--reject, if it has nothing that you need",
}


def run(options: Namespace) -> int:
    folder = WarehouseFolder(options.warehouse)
    with open_published(folder) as connection:
        questions = open_questions(connection, folder)
        waiting = waiting_answers(connection, folder)
    if options.csv:
        rows = ([_cell(question[name]) for name in COLUMNS] for question in questions)
        csv.writer(sys.stdout, lineterminator="\n").writerows([COLUMNS, *rows])
    else:
        for question in questions:
            print("\n".join(map(printable, _describe(question))), end="\n\n")
        print(f"Open questions: {len(questions)}.")
    if waiting:
        print(f"Answers that wait for `prisonpop refresh`: {len(waiting)}.", file=sys.stderr)
    return 0


def _cell(value: object) -> object:
    text = " | ".join(value) if isinstance(value, list) else value
    return as_text(text) if isinstance(text, str) else text


def _describe(question: Record) -> list[str]:
    others = f", and {question['files'] - 1} more like it" * (question["files"] > 1)
    labels = first_few([repr(label) for label in question["labels"]], _LABELS_SHOWN)
    way = _WAYS_TO_ANSWER.get(question["cause"], "--accept or --reject")
    lines = [
        f"{question['id']}  {question['cause']}: {question['file']}, {question['place']}{others}",
        question["title"],
        question["detail"],
        labels and f"Not understood: {labels}",
        f"Answer with `prisonpop decide {question['id']} --reason TEXT` and {way}.",
    ]
    return [lines[0], *(f"  {line}" for line in lines[1:] if line)]
