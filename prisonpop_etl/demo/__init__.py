"""A seeded, simulated prison system, and the reports that it would have published."""

from prisonpop_etl.demo.printed_files import write_files
from prisonpop_etl.demo.world import World, simulate

__all__ = ["World", "simulate", "write_files"]
