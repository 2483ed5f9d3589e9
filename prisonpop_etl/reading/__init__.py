"""Bytes to grids to observations."""
