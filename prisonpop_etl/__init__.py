"""A checked history of Colombia's prison population, and projections of it."""
