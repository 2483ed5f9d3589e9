"""What each asset computes, in plain Python. Only the graph in `defs` puts them in order."""
