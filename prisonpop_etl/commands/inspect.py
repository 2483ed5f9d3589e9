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
from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.observations import EXTENT, Observation
from prisonpop_etl.domain.questions import Answer
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import Text, joined, say, term
from prisonpop_etl.extract.scans import ocr
from prisonpop_etl.reading.files import read_path
from prisonpop_etl.reading.observation_table import COLUMNS
from prisonpop_etl.reading.result import Accepted, Outcome, Passed, Reading
from prisonpop_etl.reading.vocabulary import Vocabulary, vocabulary_in, vocabulary_of
from prisonpop_etl.report.spreadsheet_text import as_text
from prisonpop_etl.stages.adopting import checked_system
from prisonpop_etl.stages.workers import map_in_workers
from prisonpop_etl.storage.decisions import standing_answers
from prisonpop_etl.storage.folder import WarehouseFolder

log = logging.getLogger(__name__)
_WORTH_SHARING = 8  # files; fewer would not repay starting other processes
_SIMULATED = say("It says that its figures are SIMULATED.")


class _Printout(NamedTuple):
    text: str
    messages: list[str]
    has_errors: bool


def run(options: Namespace) -> int:
    folder = WarehouseFolder(options.warehouse)
    vocabulary = _vocabulary(folder, options.system)  # a fault in it stops the command here
    answers = standing_answers(folder) if _is_of(folder, vocabulary.system) else []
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
        partial(_inspect, folder, options.system, answers, options.csv, options.all),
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


def _is_of(folder: WarehouseFolder, system: System) -> bool:
    return folder.load_system().id == system.id


def _vocabulary(folder: WarehouseFolder, described_in: Path | None) -> Vocabulary:
    """Return the words to read by. A warehouse of another system has none to add."""
    if described_in is None:
        return vocabulary_of(folder)
    system = checked_system(described_in)
    return vocabulary_in(folder.vocabulary if _is_of(folder, system) else None, system)


def _inspect(
    folder: WarehouseFolder,
    described_in: Path | None,
    answers: list[Answer],
    as_csv: bool,
    with_all: bool,
    path: Path,
) -> _Printout:
    with ocr.remembering_in(folder.recognized):
        readings = read_path(path, _vocabulary(folder, described_in), answers, with_all)
    return _printout(path, readings, as_csv, with_all)


def _printout(path: Path, readings: dict[str, Reading], as_csv: bool, with_all: bool) -> _Printout:
    text, messages = "", []
    for member, reading in readings.items():
        label = f"{path}: {member}" if member else str(path)
        if not as_csv:
            text += "".join(f"{printable(line)}\n" for line in _describe(label, reading))
            continue
        messages += [
            printable(finding._replace(file_name=label).line) for finding in reading.findings
        ]
        if (notice := _about_days(reading)) and not with_all:
            messages.append(
                printable(
                    say(
                        "{label}: {notice} They are printed only with --all.",
                        label=label,
                        notice=notice,
                    )
                )
            )
        if reading.further and not with_all:
            messages.append(
                printable(
                    say("{label}: Its further measures are printed only with --all.", label=label)
                )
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
    days = {found.as_of for found in reading.observations if found.as_of and found.is_mid_month}
    listed = first_few([say("{day}", day=day) for day in sorted(days)])
    return say("Counts taken on {days} are not a month's close.", days=listed) if days else ""


def _describe(label: str, reading: Reading) -> Iterator[Text]:
    summary = say(
        "{label}: {status}, {size:,} figures.",
        label=label,
        status=term(reading.status),
        size=reading.size,
    )
    yield joined([summary, _SIMULATED if reading.is_simulated else "", _about_days(reading)])
    for table in reading.tables:
        outcome, detail = _outcome_of(table)
        title = table.title or say("no title")
        yield say(
            "  {outcome:8}{place}: {title} ({detail})",
            outcome=outcome,
            place=located(table.place),
            title=title,
            detail=detail,
        )
    for (name, evidence), found in groupby(reading.further, lambda o: (o.table_name, o.evidence)):
        measures = Counter(o.key.measure for o in found if not o.is_total)
        counts = joined(
            (
                say("{count:,} of {measure}", count=count, measure=term(measure))
                for measure, count in measures.items()
            ),
            ", ",
        )
        title = name or say("no title")
        if evidence:
            yield say(
                "  further {title} ({counts}, {evidence})",
                title=title,
                counts=counts,
                evidence=evidence,
            )
    for finding in reading.findings:
        yield say("  {line}", line=finding.line)


def _outcome_of(table: Outcome) -> tuple[Text, str]:
    if isinstance(table, Accepted):
        count = sum(not found.is_total for found in table.observations)
        months = sorted(found.key.month for found in table.observations)
        ends = (
            say("{month:%Y-%m}", month=month) for month in dict.fromkeys(months[:1] + months[-1:])
        )
        period = joined(ends, say(" to "))
        return say("read"), say(
            "{count:,} figures, {period}, {evidence}",
            count=count,
            period=period,
            evidence=table.evidence,
        )
    return (
        (say("skipped"), table.why)
        if isinstance(table, Passed)
        else (say("refused"), say("see below"))
    )
