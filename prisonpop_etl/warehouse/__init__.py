"""Runs `sql/` and `expectations/` on a staging database, and publishes it."""
