"""`prisonpop inspect`."""

import csv
import logging
import sys
from argparse import Namespace
from collections.abc import Iterable, Iterator
from pathlib import Path

from prisonpop_etl.commands.printing import printable
from prisonpop_etl.domain.findings import first_few
from prisonpop_etl.reading.files import read_path
from prisonpop_etl.reading.observation_table import COLUMNS
from prisonpop_etl.reading.result import Accepted, Outcome, Passed, Reading
from prisonpop_etl.reading.vocabulary import vocabulary_in
from prisonpop_etl.report.spreadsheet_text import as_text
from prisonpop_etl.stages.workers import map_in_workers
from prisonpop_etl.storage.folder import WarehouseFolder

log = logging.getLogger(__name__)
_WORTH_SHARING = 8  # files; fewer would not repay starting other processes
_SIMULATED = "It says that its figures are SIMULATED."


def run(options: Namespace) -> int:
    folder = WarehouseFolder(options.warehouse).vocabulary
    vocabulary_in(folder)
    if options.csv:
        _write([[*COLUMNS, "table", "source", "note", *["as_of"] * options.all, "evidence"]])
    jobs = [(path, folder) for path in options.files]
    results = map_in_workers(_read, jobs) if len(jobs) >= _WORTH_SHARING else map(_read, jobs)
    failed = False
    for path, readings in zip(options.files, results, strict=True):
        for member, reading in (readings or {"": Reading.crashed()}).items():
            failed |= bool(reading.errors)
            label = f"{path}: {member}" if member else str(path)
            if not options.csv:
                print("\n".join(map(printable, _describe(label, reading))))
                continue
            for finding in reading.findings:
                log.info(printable(finding._replace(file_name=label)))
            if (notice := _about_days(reading)) and not options.all:
                log.info(printable(f"{label}: {notice} They are printed only with --all."))
            _write(
                _rows(
                    f"{path.name}, {member}: " if member else f"{path.name}, ", reading, options.all
                )
            )
    return int(failed)


def _read(job: tuple[Path, Path]) -> dict[str, Reading]:
    return read_path(job[0], vocabulary_in(job[1]))


def _write(rows: Iterable[list[object]]) -> None:
    csv.writer(sys.stdout, lineterminator="\n").writerows(rows)


def _rows(source: str, reading: Reading, with_days: bool) -> Iterator[list[object]]:
    """Without its day, a count taken in mid-month would pass for the close."""
    for found in reading.observations:
        if not found.is_total and (with_days or not found.is_mid_month):
            yield [
                f"{found.key.month:%Y-%m}",
                *found.key[1:],
                found.value,
                as_text(found.table_name),
                as_text(source + found.location),
                "simulated" if reading.is_simulated else "",
                *[found.as_of] * with_days,
                as_text(found.evidence),
            ]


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
    return lines + [f"  {finding}" for finding in reading.findings]


def _outcome_of(table: Outcome) -> tuple[str, str]:
    if isinstance(table, Accepted):
        count = sum(not found.is_total for found in table.observations)
        months = sorted(f"{found.key.month:%Y-%m}" for found in table.observations)
        period = " to ".join(dict.fromkeys(months[:1] + months[-1:]))
        return "read", f"{count:,} figures, {period}, {table.evidence}"
    return ("skipped", table.why) if isinstance(table, Passed) else ("refused", "see below")
