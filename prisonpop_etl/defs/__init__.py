"""Thin Dagster wrappers around `pipeline`."""
