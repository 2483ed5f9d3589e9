"""Publishes the staged tables, if they are all of one piece, and says so in the journal."""

import logging
from typing import NamedTuple

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.findings import first_few
from prisonpop_etl.domain.texts import say
from prisonpop_etl.report.writing import write_report
from prisonpop_etl.stages.past_projections import store_projections
from prisonpop_etl.stages.receipt import Receipt, overdue_in, state_of_outputs
from prisonpop_etl.stages.workspace import Workspace
from prisonpop_etl.storage import journal
from prisonpop_etl.storage.disk import digest_of, digest_of_files
from prisonpop_etl.storage.input_versions import code_version
from prisonpop_etl.warehouse.ledger import Ledger
from prisonpop_etl.warehouse.publishing import publish
from prisonpop_etl.warehouse.sql_files import sql_files

log = logging.getLogger(__name__)


class Published(NamedTuple):
    version: str
    was_current: bool
    changes: list[str]
    set_aside: list[str]
    overdue: str | None


def publish_staged(workspace: Workspace, run_id: str) -> Published:
    folder, ledger, staging = workspace.folder, workspace.ledger, workspace.staging
    _require_one_piece(ledger)
    store_projections(workspace)
    version = digest_of(
        code_version(),
        digest_of_files(folder.system),
        [ledger.versions[table] for table in sql_files()],
    )
    last = Receipt.load(folder)
    was_current = bool(last and (last.version, last.outputs) == (version, state_of_outputs(folder)))
    changes = []
    if not was_current:
        log.info(say("Publishing..."))
        changes = publish(staging, folder)
        write_report(staging.connection, workspace.system, folder.report)
    [(last_month,)] = staging.query("SELECT last_month FROM quality.warehouse")
    set_aside, late = ledger.set_aside(), overdue_in(folder, last_month)
    problems = [*set_aside, *filter(None, [late])]
    journal.record(folder, "current" if was_current else "published", changes, problems, run_id)
    Receipt.issue(folder, version, ledger)
    return Published(version, was_current, changes, set_aside, late)


def _require_one_piece(ledger: Ledger) -> None:
    """Assets can be materialized one at a time, and a mixture of old and new must not get out."""
    if missing := sorted(sql_files().keys() - ledger.versions.keys()):
        raise UserError(
            say(
                "Nothing is published. Materialize these first: {listed}.",
                listed=first_few(missing),
            )
        )
    if stale := ledger.stale_steps():
        raise UserError(
            say(
                "Nothing is published, as these are stale: {listed}. Refresh.",
                listed=first_few(stale),
            )
        )
    for record in ledger.steps.values():
        if check := record.blocking_check:
            raise UserError(
                say(
                    "Nothing is published: {check}.\n{offending_rows}",
                    check=check.describe(),
                    offending_rows=check.offending_rows,
                )
            )
