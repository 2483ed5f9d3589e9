"""The steps from archive to published warehouse, in plain Python. `defs` wraps them for Dagster."""
