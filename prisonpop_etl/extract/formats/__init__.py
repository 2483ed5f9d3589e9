"""Each type of file but PDF, as the grids of cells that its program would show."""
