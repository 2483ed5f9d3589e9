"""`prisonpop review`."""

import csv
import sys
from argparse import Namespace

from prisonpop_etl.commands.printing import printable
from prisonpop_etl.domain.findings import first_few
from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.domain.texts import say, term
from prisonpop_etl.report.spreadsheet_text import as_text
from prisonpop_etl.review.agenda import Record, open_questions, waiting_answers
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.warehouse.published import open_published

COLUMNS = "id", "file", "place", "title", "cause", "detail", "labels", "files", "months", "unlocks"
_LABELS_SHOWN = 12
_WAYS_TO_ANSWER = {
    Cause.LABELS: say('--label "TEXT=VALUE" for each label, or --reject'),
    Cause.OFFENCE: say(
        '--label "TEXT=ARTICLE" for each offence, or --accept to leave them unmapped'
    ),
    Cause.MONTH: say("--month YYYY-MM, or --reject"),
    Cause.SUMS: say('--cell "LOCATION=NUMBER", --accept or --reject'),
    Cause.CELLS: say('--cell "LOCATION=NUMBER", --accept or --reject'),
    Cause.NO_TEXT: say("--reject, if it has nothing that you need"),
    Cause.ESTABLISHMENT: say("--same-as ESTABLISHMENT, or --new"),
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
        print(say("Open questions: {count}.", count=len(questions)).shown)
    if waiting:
        print(
            say("Answers that wait for `prisonpop refresh`: {count}.", count=len(waiting)).shown,
            file=sys.stderr,
        )
    return 0


def _cell(value: object) -> object:
    text = " | ".join(value) if isinstance(value, list) else value
    return as_text(text) if isinstance(text, str) else text


def _describe(question: Record) -> list[str]:
    others = (
        say(", and {count} more like it", count=question["files"] - 1)
        if question["files"] > 1
        else ""
    )
    labels = first_few([repr(label) for label in question["labels"]], _LABELS_SHOWN)
    way = _WAYS_TO_ANSWER.get(question["cause"], say("--accept or --reject"))
    lines = [
        say(
            "{id}  {cause}: {file}, {place}{others}",
            id=question["id"],
            cause=term(question["cause"]),
            file=question["file"],
            place=located(question["place"]),
            others=others,
        ),
        question["title"],
        question["detail"],
        labels and say("Not understood: {labels}", labels=labels),
        say(
            "Answer with `prisonpop decide {id} --reason TEXT` and {way}.",
            id=question["id"],
            way=way,
        ),
    ]
    return [lines[0], *(say("  {line}", line=line) for line in lines[1:] if line)]
