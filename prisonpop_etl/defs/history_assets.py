"""From `raw` to `core`: one accepted figure for each thing counted, laid out for analysts."""

import logging

from prisonpop_etl.defs.decorators import sql_asset, tables_asset
from prisonpop_etl.domain.texts import say
from prisonpop_etl.stages.harmonizing import TABLES, accept_figures, join_residents
from prisonpop_etl.stages.workspace import Workspace
from prisonpop_etl.warehouse.building import Computed

log = logging.getLogger(__name__)


@tables_asset(
    *TABLES,
    deps=["raw.files", "raw.observations", "raw.corrections", "quality.decisions", "user.system"],
)
def harmonizing(warehouse: Workspace) -> Computed:
    """Weighs the files against each other and the history, and fills short gaps."""
    log.info(say("Harmonizing..."))
    return accept_figures(warehouse.staging, warehouse.system)


@tables_asset("core.residents", "core.residents_linked", deps=["raw.files", "raw.residents"])
def residents(warehouse: Workspace) -> Computed:
    """Joins the residents' vintages into one series."""
    return join_residents(warehouse.staging)


people = [
    sql_asset("quality.counts_by_area"),
    sql_asset("core.population"),
    sql_asset("core.population_by_region"),
    sql_asset("core.population_by_establishment"),
    sql_asset("core.establishment_names"),
    sql_asset("core.population_by_age"),
    sql_asset("core.population_by_four_ages"),
]
charges = [
    sql_asset("core.charges_by_offence"),
    sql_asset("core.charges_comparable"),
]
further = [
    sql_asset("core.flows"),
    sql_asset("core.durations"),
    sql_asset("core.custody"),
]
rates = [
    sql_asset("core.incarceration_rate"),
    sql_asset("core.overcrowding"),
    sql_asset("core.pretrial_share"),
    sql_asset("core.indicators"),
]
quality = [
    sql_asset("quality.coverage"),
    sql_asset("quality.lineage"),
    sql_asset("quality.questions"),
    sql_asset("quality.reference_values"),
    sql_asset("quality.warehouse"),
]
