"""`prisonpop inspect`."""

import csv
import logging
import sys
from argparse import Namespace
from pathlib import Path

from prisonpop_etl.commands.printing import printable
from prisonpop_etl.folder import WarehouseFolder
from prisonpop_etl.pipeline.workers import map_on_cores
from prisonpop_etl.reading.files import read_path
from prisonpop_etl.reading.observation_table import COLUMNS
from prisonpop_etl.reading.result import Reading
from prisonpop_etl.reading.vocabulary import vocabulary_in
from prisonpop_etl.spreadsheets import as_text

log = logging.getLogger(__name__)
_WORTH_SHARING = 8
_SIMULATED = "It says that its figures are SIMULATED."


def run(options: Namespace) -> int:
    folder = WarehouseFolder(options.warehouse).vocabulary
    vocabulary_in(folder)
    writer = csv.writer(sys.stdout, lineterminator="\n")
    if options.csv:
        writer.writerow([*COLUMNS, "table", "source", "note"])
    failed = False
    readings = map_on_cores(_read, [(path, folder) for path in options.files], _WORTH_SHARING)
    for path, reading in zip(options.files, readings, strict=True):
        failed |= bool(reading.errors)
        if not options.csv:
            print("\n".join(map(printable, _describe(path, reading))))
            continue
        for finding in reading.findings:
            log.info(printable(finding._replace(file_name=str(path))))
        note = "simulated" if reading.is_simulated else ""
        writer.writerows(
            [
                f"{found.key.month:%Y-%m}",
                *found.key[1:],
                found.value,
                as_text(found.table_name),
                as_text(f"{path.name}, {found.location}"),
                note,
            ]
            for found in reading.observations
            if not found.is_total
        )
    return int(failed)


def _read(job: tuple[Path, Path]) -> Reading:
    return read_path(job[0], vocabulary_in(job[1]))


def _describe(path: Path, reading: Reading) -> list[str]:
    count = reading.size
    lines = [
        f"{path}: {reading.status}, {count:,} figures. {_SIMULATED * reading.is_simulated}".rstrip()
    ]
    for table in reading.tables:
        detail = "see below" if table.outcome == "refused" else table.detail
        lines.append(f"  {table.outcome:8}{table.place}: {table.title or 'no title'} ({detail})")
    return lines + [f"  {finding}" for finding in reading.findings]
