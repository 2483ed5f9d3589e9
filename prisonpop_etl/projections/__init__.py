"""Series in, forecasts out. Imports neither Dagster nor DuckDB."""
