"""`prisonpop scenario`."""

import csv
import sys
from argparse import Namespace
from collections.abc import Callable
from math import isnan
from typing import Any

from prisonpop_etl.commands.forecast import load_and_report
from prisonpop_etl.commands.printing import print_table, printable
from prisonpop_etl.domain.custody import about_other_custody
from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.texts import Text, edited, joined, say, text_of
from prisonpop_etl.projections.inputs import CannotProject
from prisonpop_etl.report.spreadsheet_text import csv_cell
from prisonpop_etl.stages.adopting import checked_system
from prisonpop_etl.stages.scenario_runs import Ground, run_file
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.warehouse.published import open_published

_COLUMNS = {
    say("baseline"): "baseline",
    say("scenario"): "persons",
    say("difference"): "difference",
    say("95% from"): "difference_lower_95",
    say("to"): "difference_upper_95",
    say("person-years"): "person_years",
    say("places"): "capacity",
    say("needed, 80% sure"): "places_for_80",
    say("95% sure"): "places_for_95",
}
_RATES: dict[str, Callable[[float], Text]] = {
    "months_on_remand": lambda months: say("{months:.1f} months on remand", months=months),
    "conviction_rate": lambda share: say("{share:.0%} convicted", share=share),
    "months_served": lambda months: say("{months:.1f} months served", months=months),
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
            say(
                "{scenario}, against the recommended projection from {origin:%Y-%m}",
                scenario=last["scenario"],
                origin=last["origin"],
            )
        )
    )
    print_table(
        [say("month"), *_COLUMNS, say("overcrowding")],
        [
            [
                say("{month:%Y-%m}", month=row["month"]),
                *(
                    "" if isnan(row[name]) else say("{value:,}", value=round(row[name]))
                    for name in _COLUMNS.values()
                ),
                "" if isnan(row["overcrowding"]) else say("{share:.1%}", share=row["overcrowding"]),
            ]
            for row in rows
            if row is last or rows.index(row) % 6 == 5
        ],
    )
    assumed = [worded(last[name]) for name, worded in _RATES.items() if not isnan(last[name])]
    print(
        say(
            "Assumes {listed}. {assumptions}",
            listed=joined(assumed, ", "),
            assumptions=last["assumptions"],
        ).shown
    )
    if at_home := last["house_arrest_difference"]:
        print(
            say(
                "In {month:%Y-%m}, {at_home:,.0f} more people are in house arrest.",
                month=last["month"],
                at_home=at_home,
            ).shown
        )
    police = say(
        "People held in police stations are outside the prison system's count, "
        "and outside these figures."
    )
    print(police.shown, printable(about_other_custody(ground.figures)))
    return 0


def _ground(options: Namespace) -> Ground:
    if options.system and not options.history:
        raise UserError(say("--system is for --history. A warehouse knows its own system."))
    folder = WarehouseFolder(options.warehouse)
    system = checked_system(options.system) if options.history else folder.load_system()
    try:
        if options.history:
            return Ground.of_file(load_and_report(options.history, system))
        with open_published(folder) as connection:
            return Ground.of_warehouse(lambda sql: connection.sql(sql).fetchall(), system)
    except (CannotProject, UserError) as cause:
        if isinstance(cause, UserError) and not options.history:
            raise
        why = edited(text_of(cause), lambda words: words.rstrip("."))
        raise UserError(
            say("{path}: {cause}.", path=options.history or options.file, cause=why)
        ) from cause
