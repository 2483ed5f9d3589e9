"""What a user does and sees in Dagster's UI."""

import dagster as dg
from dagster._core.definitions.data_version import CachingStaleStatusResolver, StaleStatus
from dagster._core.loader import LoadingContextForTest

from prisonpop_etl.definitions import defs
from tests.support import run_config


def materialize(folder, *names, **options):
    keys = [dg.AssetKey.from_user_string(name) for name in names]
    config = run_config(folder)
    if "archive" not in names:
        del config["ops"]
    job = defs.resolve_implicit_job_def_def_for_assets(keys)
    return job.execute_in_process(config, asset_selection=keys, **options)


def stale_assets(instance):
    graph = defs.resolve_asset_graph()
    resolver = CachingStaleStatusResolver(instance, graph, LoadingContextForTest(instance))
    return {
        key.to_user_string()
        for key in graph.materializable_asset_keys
        if resolver.get_status(key) != StaleStatus.FRESH
    }
