"""The monthly reports as a partitioned asset, so that the UI shows which months lack one."""

import warnings
from datetime import date

import dagster as dg

from prisonpop_etl.defs.tables import asset_key
from prisonpop_etl.pipeline.build import Build
from prisonpop_etl.pipeline.monthly_reports import months_with_reports

MONTHS = dg.MonthlyPartitionsDefinition("2013-01-01", timezone="America/Bogota")
_KEY = dg.AssetKey("monthly_reports")

warnings.filterwarnings("ignore", message="Parameter `backfill_policy`")  # in beta


@dg.asset(
    key=_KEY,
    group_name="sources",
    deps=[asset_key("raw.observations")],
    partitions_def=MONTHS,
    backfill_policy=dg.BackfillPolicy.single_run(),
    output_required=False,
    kinds={"python"},
)
def monthly_reports(context: dg.AssetExecutionContext, warehouse: dg.ResourceParam[Build]):  # type: ignore[no-untyped-def]
    """INPEC's report of each month. A month without one stays missing.

    Materializing a month reads its files again, and publishes whatever that changes.
    """
    months = [date.fromisoformat(key) for key in context.partition_keys]
    warehouse.read_again(months if len(months) <= 12 else [])
    warehouse.publish()
    yield from _materializations(warehouse, context.partition_keys)


def report_new_months(instance: dg.DagsterInstance, warehouse: Build) -> None:
    """An ordinary refresh covers every month at once, so it marks their partitions itself."""
    missing = set(MONTHS.get_partition_keys()) - instance.get_materialized_partitions(_KEY)
    for event in _materializations(warehouse, sorted(missing)):
        instance.report_runless_asset_event(event)


def _materializations(warehouse: Build, keys: list[str]) -> list[dg.AssetMaterialization]:
    reports = months_with_reports(warehouse.context.staging)
    return [
        dg.AssetMaterialization(_KEY, partition=key, metadata={"files": ", ".join(files)})
        for key in keys
        if (files := reports.get(date.fromisoformat(key)))
    ]
