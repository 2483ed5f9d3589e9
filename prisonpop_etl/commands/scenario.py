"""`prisonpop scenario`."""

import csv
import sys
from argparse import Namespace
from math import isnan
from typing import Any

from prisonpop_etl.commands.forecast import load_and_report
from prisonpop_etl.commands.printing import print_table, printable
from prisonpop_etl.domain.custody import about_other_custody
from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.projections.inputs import CannotProject
from prisonpop_etl.report.spreadsheet_text import csv_cell
from prisonpop_etl.stages.scenario_runs import Ground, run_file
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
_RATES = {
    "months_on_remand": "{:.1f} months on remand",
    "conviction_rate": "{:.0%} convicted",
    "months_served": "{:.1f} months served",
}


def run(options: Namespace) -> int:
    ground = _ground(options)
    rows: list[dict[str, Any]] = run_file(options.file, ground)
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
    assumed = [form.format(last[name]) for name, form in _RATES.items() if not isnan(last[name])]
    print(f"Assumes {', '.join(assumed)}. {last['assumptions']}")
    if at_home := last["house_arrest_difference"]:
        print(f"In {last['month']:%Y-%m}, {at_home:,.0f} more people are in house arrest.")
    police = "People held in police stations are outside INPEC's count, and outside these figures."
    print(police, about_other_custody(ground.figures))
    return 0


def _ground(options: Namespace) -> Ground:
    try:
        if options.history:
            return Ground.of_file(load_and_report(options.history))
        with open_published(WarehouseFolder(options.warehouse)) as connection:
            return Ground.of_warehouse(lambda sql: connection.sql(sql).fetchall())
    except (CannotProject, UserError) as cause:
        if isinstance(cause, UserError) and not options.history:
            raise
        raise UserError(f"{options.history or options.file}: {str(cause).rstrip('.')}.") from cause


def _shown(value: float, form: str) -> str:
    return format(value, form) if not isnan(value) else ""
