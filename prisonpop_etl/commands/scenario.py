"""`prisonpop scenario`."""

import csv
import sys
from argparse import Namespace
from typing import Any

from prisonpop_etl.commands.printing import print_table, printable
from prisonpop_etl.report.spreadsheet_text import csv_cell
from prisonpop_etl.stages.scenario_runs import run_file
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.warehouse.published import open_published

_COLUMNS = {
    "baseline": "baseline",
    "scenario": "persons",
    "difference": "difference",
    "95% from": "difference_lower_95",
    "to": "difference_upper_95",
    "person-years": "person_years",
    "places": "capacity",
    "needed, 80% sure": "places_for_80",
    "95% sure": "places_for_95",
}


def run(options: Namespace) -> int:
    with open_published(WarehouseFolder(options.warehouse)) as connection:
        rows: list[dict[str, Any]] = run_file(
            options.file, lambda sql: connection.sql(sql).fetchall()
        )
    if options.csv:
        writer = csv.writer(sys.stdout, lineterminator="\n")
        writer.writerow(rows[0])
        writer.writerows(map(csv_cell, row.values()) for row in rows)
        return 0
    last = rows[-1]
    print(
        printable(
            f"{last['scenario']}, against the recommended projection from {last['origin']:%Y-%m}"
        )
    )
    print_table(
        ["month", *_COLUMNS, "overcrowding"],
        [
            [
                f"{row['month']:%Y-%m}",
                *(_shown(row[name], ",.0f") for name in _COLUMNS.values()),
                _shown(row["overcrowding"], ".1%"),
            ]
            for row in rows
            if row is last or rows.index(row) % 6 == 5
        ],
    )
    print(
        f"Assumes {last['months_on_remand']:.1f} months on remand, "
        f"{last['conviction_rate']:.0%} convicted "
        f"and {last['months_served']:.1f} months served. {last['assumptions']}"
    )
    print("People held in police stations are outside INPEC's count, and outside these figures.")
    return 0


def _shown(value: float, form: str) -> str:
    return format(value, form) if value == value else ""
