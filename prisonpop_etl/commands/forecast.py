"""`prisonpop forecast`: the warehouse's reading, harmonizing and methods, on one file at a time."""

import csv
import logging
import sys
from argparse import Namespace
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from pathlib import Path

from prisonpop_etl.commands.printing import printable
from prisonpop_etl.domain.custody import about_other_custody
from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.findings import Finding, finding_line, first_few
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import joined, say, text_of
from prisonpop_etl.harmonize.residents import Vintage, join_vintages
from prisonpop_etl.projections.inputs import CannotProject, History, Profile
from prisonpop_etl.projections.methods import run_method
from prisonpop_etl.projections.results import BOUNDS
from prisonpop_etl.reading.files import read_path
from prisonpop_etl.reading.user_files import load_events
from prisonpop_etl.reading.vocabulary import vocabulary_in
from prisonpop_etl.stages.adopting import checked_system
from prisonpop_etl.stages.lone_file import LoneFile, load_lone_file

log = logging.getLogger(__name__)


def run(options: Namespace) -> int:
    if options.order and options.method not in (None, "sarima"):
        raise UserError(say("--order is for sarima, not {method}.", method=options.method))
    if options.method == "ratio_correlation":
        raise UserError(
            say(
                "ratio_correlation shares a projection out among regions by indicators, so "
                "it needs a warehouse: refresh one, and query projections.ratio_correlation."
            )
        )
    if options.events and not options.events.is_file():
        raise UserError(say("--events {events}: no such file.", events=options.events))
    events = load_events(options.events) if options.events else []
    system = checked_system(options.system)
    residents = _load_residents(options.residents, system)
    writer = csv.writer(sys.stdout, lineterminator="\n")
    header = [["file", "method", "month", "sex", "legal_status", "value", *BOUNDS]]
    failed = False
    for path in options.files:
        try:
            file = load_and_report(path, system)
            history = replace(file.history, events=events, residents=residents)
            rows = list(_project(path, history, options))
            if others := about_other_custody(file.national):
                log.info(joined([str(path), others], ": "))
        except (UserError, CannotProject) as cause:
            log.error(printable(joined(["prisonpop", str(path), text_of(cause)], ": ")))
            failed = True
            continue
        writer.writerows([*header, *rows])
        header = []
    return int(failed)


def _project(path: Path, history: History, options: Namespace) -> Iterator[list[object]]:
    method, arguments = options.method or "combined", {}
    if options.order:
        from prisonpop_etl.projections.sarima.order import Order

        method, arguments = "sarima", {"order": Order.with_usual_drift(*options.order)}
    try:
        projection = run_method(method, history, options.horizon, **arguments)
    except CannotProject as cause:
        hint = (
            say(" (see --residents)") if method == "censal_ratio" and not history.residents else ""
        )
        raise UserError(
            say("no {method} projection: {cause}{hint}.", method=method, cause=cause, hint=hint)
        ) from cause
    _report(
        path, [finding for finding in projection.findings if "by region" not in finding.message]
    )
    log.info(
        say(
            "{path}: projected by {method} from {origin:%Y-%m}.",
            path=path,
            method=method,
            origin=history.origin,
        )
    )
    for row in projection.rows(history):
        month, *values = row.values()
        yield [path, method, f"{month:%Y-%m}", *values]


def load_and_report(path: Path, system: System) -> LoneFile:
    file = load_lone_file(path, system)
    _report(path, file.findings)
    if file.is_simulated:
        log.info(say("{path}: its figures are SIMULATED.", path=path))
    return file


def _load_residents(paths: list[Path], system: System) -> dict[int, Profile]:
    dated = []
    for path in paths:
        for reading in read_path(path, vocabulary_in(None, system)).values():
            if reading.errors or not reading.residents:
                cause = first_few(reading.errors) or say("not a DANE population workbook.")
                raise UserError(say("--residents {path}: {cause}", path=path, cause=cause))
            persons = {(n.year, n.sex, n.age): n.persons for n in reading.residents}
            dated.append((reading.residents[0].vintage or date.min, Vintage(path.name, persons)))
    dated.sort(key=lambda entry: entry[0], reverse=True)
    years: dict[int, Profile] = defaultdict(dict)
    for count in join_vintages([vintage for _, vintage in dated])[0]:
        years[count.year][count.sex, count.band] = count.linked_persons
    return dict(years)


def _report(path: Path, findings: list[Finding]) -> None:
    for finding in findings:
        # Without its advice, which is for a warehouse.
        log.info(printable(finding_line(finding.severity, finding.what, finding.month, str(path))))
