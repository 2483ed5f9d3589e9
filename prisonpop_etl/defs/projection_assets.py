"""From `core` to `projections`: the methods, the analyses beside them, and how well they do."""

from collections.abc import Sequence

from prisonpop_etl.defs.decorators import projection_asset, sql_asset, tables_asset
from prisonpop_etl.stages.past_projections import load_earlier_origins
from prisonpop_etl.stages.projecting import project, run_backtest, run_scenarios
from prisonpop_etl.stages.workspace import Workspace
from prisonpop_etl.warehouse.building import Computed

_BASE = ["core.population", "user.horizon"]
_AGES = ["core.population_by_age", "core.population_by_four_ages", "core.residents_linked"]
_AREAS = ["core.regions", "core.population_by_region", "core.population_by_establishment"]


@tables_asset("raw.past_projections", deps=["core.population"], always=True)
def past_projections(warehouse: Workspace) -> Computed:
    """What was published from earlier origins, out of the archive."""
    return load_earlier_origins(warehouse)


@projection_asset("projections.sarima", deps=_BASE)
def sarima(warehouse: Workspace, deps: Sequence[str]) -> Computed:
    """Each series from its own past."""
    return project(warehouse, "sarima", deps)


@projection_asset("projections.censal_ratio", deps=[*_BASE, *_AGES])
def censal_ratio(warehouse: Workspace, deps: Sequence[str]) -> Computed:
    """Rates by sex and age, applied to the future residents."""
    return project(warehouse, "censal_ratio", deps)


@projection_asset("projections.state_space", deps=[*_BASE, "raw.events"])
def state_space(warehouse: Workspace, deps: Sequence[str]) -> Computed:
    """Pretrial and sentenced together, the one feeding the other."""
    return project(warehouse, "state_space", deps)


@projection_asset("projections.combined", deps=[*_BASE, *_AREAS, *_AGES])
def combined(warehouse: Workspace, deps: Sequence[str]) -> Computed:
    """The recommended projection, for the nation, each region and each establishment."""
    return project(warehouse, "combined", deps)


@projection_asset("projections.outlook", deps=["core.population", "core.overcrowding", *_AGES])
def outlook(warehouse: Workspace, deps: Sequence[str]) -> Computed:
    """Each of the next ten years, with bounds and with low, central and high assumptions."""
    return project(warehouse, "outlook", deps)


@projection_asset("projections.offence_model", deps=[*_BASE, "core.charges_by_offence"])
def offence_model(warehouse: Workspace, deps: Sequence[str]) -> Computed:
    """The state-space model for each offence and sex."""
    return project(warehouse, "offence_model", deps)


@projection_asset(
    "projections.flow_rates",
    deps=[*_BASE, "core.flows", "core.residents_linked", "core.indicators"],
)
def flow_rates(warehouse: Workspace, deps: Sequence[str]) -> Computed:
    """What the stocks, and any flows, say of admissions and stays."""
    return project(warehouse, "flow_rates", deps)


@projection_asset("projections.event_effects", deps=[*_BASE, "raw.events"])
def event_effects(warehouse: Workspace, deps: Sequence[str]) -> Computed:
    """How far dated events moved the total."""
    return project(warehouse, "event_effects", deps)


@projection_asset(
    "projections.regional_",
    "projections.ratio_correlation",
    deps=[*_BASE, *_AGES, "core.regions", "core.population_by_region", "core.indicators"],
)
def regional_shares(warehouse: Workspace, deps: Sequence[str]) -> Computed:
    """The projection shared out among regions, by residents and by indicators."""
    return project(warehouse, "regional_shares", deps)


@projection_asset("projections.backtest", deps=["core.population", *_AGES, "raw.events"])
def backtest(warehouse: Workspace, deps: Sequence[str]) -> Computed:
    """Every method again from past origins, knowing nothing later."""
    return run_backtest(warehouse, deps)


@projection_asset(
    "projections.scenarios",
    deps=[
        "user.scenarios",
        "user.system",
        "core.population",
        "core.charges_by_offence",
        "projections.national",
        "projections.combined",
        "core.flows",
        "core.durations",
    ],
)
def scenarios(warehouse: Workspace, _deps: Sequence[str]) -> Computed:
    """Each scenario file, against the recommended projection."""
    return run_scenarios(warehouse)


summaries = [
    sql_asset("projections.national", always=True),  # it also asks which methods failed
    sql_asset("projections.consolidated_charges"),
    sql_asset("projections.errors"),
    sql_asset("projections.accuracy"),
]
