"""Resolves the printed names of establishments to one identifier each, across the years."""
