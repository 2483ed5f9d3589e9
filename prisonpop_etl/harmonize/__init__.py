"""Turns overlapping, sometimes contradictory observations into one set of figures."""
