"""One module for each type of file, each giving grids."""
