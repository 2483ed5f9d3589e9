"""`prisonpop inspect`."""

import csv
import io
import logging
import sys
from argparse import Namespace
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from prisonpop_etl.commands.printing import printable
from prisonpop_etl.domain.findings import first_few
from prisonpop_etl.domain.observations import EXTENT, Observation
from prisonpop_etl.domain.questions import Answer
from prisonpop_etl.extract.scans import ocr
from prisonpop_etl.reading.files import read_path
from prisonpop_etl.reading.observation_table import COLUMNS
from prisonpop_etl.reading.result import Accepted, Outcome, Passed, Reading
from prisonpop_etl.reading.vocabulary import vocabulary_in
from prisonpop_etl.report.spreadsheet_text import as_text
from prisonpop_etl.stages.workers import map_in_workers
from prisonpop_etl.storage.decisions import standing_answers
from prisonpop_etl.storage.folder import WarehouseFolder

log = logging.getLogger(__name__)
_WORTH_SHARING = 8  # files; fewer would not repay starting other processes
_SIMULATED = "It says that its figures are SIMULATED."


class _Printout(NamedTuple):
    text: str
    messages: list[str]
    has_errors: bool


def run(options: Namespace) -> int:
    folder = WarehouseFolder(options.warehouse)
    vocabulary_in(folder.vocabulary)  # a fault in it stops the command here
    if options.csv:
        added = (
            "table",
            "source",
            "note",
            *["as_of"] * options.all,
            "evidence",
            *EXTENT * options.all,
        )
        sys.stdout.write(_csv([[*COLUMNS, *added]]))
    inspect, files = (
        partial(_inspect, folder, standing_answers(folder), options.csv, options.all),
        options.files,
    )
    results = (
        map_in_workers(inspect, files) if len(files) >= _WORTH_SHARING else map(inspect, files)
    )
    failed = False
    for path, printout in zip(files, results, strict=True):
        printout = printout or _printout(path, {"": Reading.crashed()}, options.csv, options.all)
        failed |= printout.has_errors
        for message in printout.messages:
            log.info(message)
        sys.stdout.write(printout.text)
    return int(failed)


def _inspect(
    folder: WarehouseFolder, answers: list[Answer], as_csv: bool, with_all: bool, path: Path
) -> _Printout:
    with ocr.remembering_in(folder.recognized):
        readings = read_path(path, vocabulary_in(folder.vocabulary), answers, with_all)
    return _printout(path, readings, as_csv, with_all)


def _printout(path: Path, readings: dict[str, Reading], as_csv: bool, with_all: bool) -> _Printout:
    text, messages = "", []
    for member, reading in readings.items():
        label = f"{path}: {member}" if member else str(path)
        if not as_csv:
            text += "".join(f"{printable(line)}\n" for line in _describe(label, reading))
            continue
        messages += [printable(finding._replace(file_name=label)) for finding in reading.findings]
        if (notice := _about_days(reading)) and not with_all:
            messages.append(printable(f"{label}: {notice} They are printed only with --all."))
        if reading.further and not with_all:
            messages.append(
                printable(f"{label}: Its further measures are printed only with --all.")
            )
        source = f"{path.name}, {member}: " if member else f"{path.name}, "
        text += _csv(_rows(source, reading, with_all))
    return _Printout(text, messages, any(reading.errors for reading in readings.values()))


def _csv(rows: Iterable[list[object]]) -> str:
    csv.writer(text := io.StringIO(), lineterminator="\n").writerows(rows)
    return text.getvalue()


def _rows(source: str, reading: Reading, with_all: bool) -> Iterator[list[object]]:
    """Without its day, a count taken in mid-month would pass for the close."""
    for found in reading.observations + reading.further * with_all:
        if not found.is_total and (with_all or not found.is_mid_month):
            yield [
                f"{found.key.month:%Y-%m}",
                *found.key[1 : -len(EXTENT)],
                found.value,
                as_text(found.table_name),
                as_text(source + found.location),
                _note(found, reading),
                *[found.as_of] * with_all,
                as_text(found.evidence),
                *found.key[-len(EXTENT) :] * with_all,
            ]


def _note(found: Observation, reading: Reading) -> str:
    marks = {
        "simulated": reading.is_simulated,
        "ocr": found.is_ocr,
        "mended": found.mended_from is not None,
    }
    return " ".join(mark for mark, holds in marks.items() if holds)


def _about_days(reading: Reading) -> str:
    days = sorted({str(found.as_of) for found in reading.observations if found.is_mid_month})
    return f"Counts taken on {first_few(days)} are not a month's close." if days else ""


def _describe(label: str, reading: Reading) -> list[str]:
    summary = f"{label}: {reading.status}, {reading.size:,} figures."
    lines = [
        " ".join(filter(None, [summary, _SIMULATED * reading.is_simulated, _about_days(reading)]))
    ]
    for table in reading.tables:
        outcome, detail = _outcome_of(table)
        lines.append(f"  {outcome:8}{table.place}: {table.title or 'no title'} ({detail})")
    for (title, evidence), found in groupby(reading.further, lambda o: (o.table_name, o.evidence)):
        measures = Counter(o.key.measure for o in found if not o.is_total)
        counts = ", ".join(f"{count:,} of {measure}" for measure, count in measures.items())
        lines += [f"  further {title or 'no title'} ({counts}, {evidence})"] * bool(evidence)
    return lines + [f"  {finding}" for finding in reading.findings]


def _outcome_of(table: Outcome) -> tuple[str, str]:
    if isinstance(table, Accepted):
        count = sum(not found.is_total for found in table.observations)
        months = sorted(f"{found.key.month:%Y-%m}" for found in table.observations)
        period = " to ".join(dict.fromkeys(months[:1] + months[-1:]))
        return "read", f"{count:,} figures, {period}, {table.evidence}"
    return ("skipped", table.why) if isinstance(table, Passed) else ("refused", "see below")
