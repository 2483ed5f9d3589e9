"""From outside into `raw`: what people wrote, the archive, and what is read from it."""

import logging
import warnings
from collections.abc import Iterator
from datetime import date
from pathlib import Path

import dagster as dg
from pydantic import Field

from prisonpop_etl.defs.decorators import tables_asset
from prisonpop_etl.defs.table_specs import asset_key
from prisonpop_etl.domain.findings import Code
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import say
from prisonpop_etl.reading.vocabulary import vocabulary_of
from prisonpop_etl.stages import loading
from prisonpop_etl.stages.adopting import system_or_default
from prisonpop_etl.stages.collecting import addresses_to_contact, collect
from prisonpop_etl.stages.readings import ReadArchive, read_archive
from prisonpop_etl.stages.receipt import ARCHIVE_STATE, Receipt
from prisonpop_etl.stages.workspace import Workspace
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.input_versions import USER_FILES, code_version, state_of_archive
from prisonpop_etl.warehouse.building import Computed
from prisonpop_etl.warehouse.ledger import StepRecord

log = logging.getLogger(__name__)
warnings.filterwarnings("ignore", category=dg.BetaWarning)

_WORDS = ["user.system", "user.vocabulary"]
_READING_INPUTS = ["archive", "user.decisions", *_WORDS, "user.withdrawals"]


def months_of(system: System) -> dg.MonthlyPartitionsDefinition:
    return dg.MonthlyPartitionsDefinition(str(system.first_report), timezone=system.time_zone)


@dg.multi_observable_source_asset(  # type: ignore[untyped-decorator]
    specs=[dg.AssetSpec(asset_key(name), description=about) for name, about in USER_FILES.items()],
    group_name="user",
    can_subset=True,
)
def user_files(
    context: dg.AssetExecutionContext, warehouse: dg.ResourceParam[Workspace]
) -> Iterator[dg.ObserveResult]:
    for name, version in warehouse.versions_of(USER_FILES).items():
        if asset_key(name) in context.selected_asset_keys:
            yield dg.ObserveResult(
                asset_key=asset_key(name), data_version=dg.DataVersion(str(version))
            )


class SourcesConfig(dg.Config):
    inboxes: list[str] = Field(default=[], description="Folders to read besides the inbox.")
    offline: bool = Field(default=False, description="Contact no source.")
    sources: list[str] = Field(default=[], description="Contact only these, each as NAME=URL.")


@dg.asset(
    group_name="sources",
    kinds={"python"},
    check_specs=[
        dg.AssetCheckSpec(
            "sources_answered", asset="archive", description="Every source gave its files."
        )
    ],
)
def archive(
    config: SourcesConfig, warehouse: dg.ResourceParam[Workspace]
) -> Iterator[dg.MaterializeResult[None]]:
    """Every input file, stored unchanged under its checksum with its name, address and date."""
    folder, settings = warehouse.folder, warehouse.settings
    addresses = {} if config.offline else addresses_to_contact(folder, settings, config.sources)
    collected = collect(folder, [Path(inbox) for inbox in config.inboxes], addresses)
    trouble = next((found.what for found in collected.findings), None)
    record = StepRecord({}, {"archive": collected.version}, failure=trouble)
    warehouse.builder.record("collecting", record, collected.findings)
    failures = " ".join(f.what for f in collected.findings if f.code is Code.SOURCE_FAILED)
    yield dg.MaterializeResult(
        data_version=dg.DataVersion(collected.version),
        metadata={"files": collected.files, "new_files": collected.new_files},
        check_results=[dg.AssetCheckResult(passed=not failures, description=failures or None)],
    )


@dg.asset(
    group_name="sources",
    kinds={"python"},
    deps=map(asset_key, _READING_INPUTS),
    code_version=code_version(),
)
def readings(
    context: dg.AssetExecutionContext, warehouse: dg.ResourceParam[Workspace]
) -> dg.MaterializeResult[None]:
    """What each file says. ZIPs are opened, withdrawn files left out, and new ones read."""
    read = _read(warehouse)
    # Reading a month's new report is what materializes its partition.
    done = context.instance.get_materialized_partitions(monthly_reports.key)
    keys = set(months_of(warehouse.system).get_partition_keys())
    for month, files in sorted(read.reports_by_month.items()):
        if (key := month.isoformat()) in keys and (key not in done or read.just_read & set(files)):
            context.log_event(
                dg.AssetMaterialization(
                    monthly_reports.key, partition=key, metadata=_about_month(key, read)
                )
            )
    return dg.MaterializeResult(
        data_version=dg.DataVersion(read.version),
        metadata={"files": len(read.files), "read_now": len(read.just_read)},
    )


@dg.asset(
    group_name="sources",
    kinds={"python"},
    deps=[readings],
    partitions_def=months_of(system_or_default(WarehouseFolder())),
    backfill_policy=dg.BackfillPolicy.single_run(),
)
def monthly_reports(
    context: dg.AssetExecutionContext, warehouse: dg.ResourceParam[Workspace]
) -> dg.MaterializeResult[None]:
    """The report of each month. Materializing months reads their files again.

    A month without a report is missing after a refresh, and has `reports: 0` after a backfill.
    """
    read = _read(warehouse, again=[date.fromisoformat(key) for key in context.partition_keys])
    for key in context.partition_keys:
        context.add_asset_metadata(_about_month(key, read), partition_key=key)
    return dg.MaterializeResult(data_version=dg.DataVersion(read.version))


# The reader's findings are noted here, and `quality.findings` has them under the step `reading`.
@tables_asset(*loading.TABLES, deps=["readings", "monthly_reports"], name="reading")
def raw_tables(warehouse: Workspace) -> Computed:
    """The readings as tables. A file that the database will not take is set aside."""
    folder = warehouse.folder
    return loading.load_readings(ReadArchive.load(folder), warehouse.staging, vocabulary_of(folder))


@tables_asset("raw.corrections", deps=["user.corrections", "user.system"])
def corrections(warehouse: Workspace) -> Computed:
    return loading.list_corrections(warehouse.folder)


@tables_asset("core.regions", "raw.reference_counts", deps=["user.system"])
def system(warehouse: Workspace) -> Computed:
    """What the description of the prison system lists."""
    return loading.describe_system(warehouse.system)


@tables_asset("raw.events", deps=["user.events"])
def events(warehouse: Workspace) -> Computed:
    return loading.list_events(warehouse.folder)


@tables_asset("core.offences", deps=_WORDS)
def offences(warehouse: Workspace) -> Computed:
    return loading.list_offences(warehouse.folder)


def _read(warehouse: Workspace, again: list[date] | None = None) -> ReadArchive:
    log.info(say("Reading the archive..."))
    folder = warehouse.folder
    inputs = {**warehouse.versions_of(_READING_INPUTS), ARCHIVE_STATE: state_of_archive(folder)}
    read = read_archive(folder, again or ())
    if read.version != warehouse.ledger.versions.get("readings"):
        Receipt.cancel(folder)
    read.save(folder)
    codes = {finding.code for reading in read.readings.values() for finding in reading.findings}
    failure = "A reader crashed." if Code.FILE_UNUSABLE in codes else None
    record = StepRecord(inputs, {"readings": read.version}, failure=failure)
    warehouse.builder.record("readings", record, [])
    return read


def _about_month(key: str, read: ReadArchive) -> dict[str, int | str]:
    files = read.reports_by_month.get(date.fromisoformat(key), [])
    return {"reports": len(files), "files": ", ".join(file.names[0] for file in files)}
