"""Simulated reports in unfamiliar layouts, each with the figures that it holds.

Every figure, and the pairing of establishment codes with towns, is invented.
"""

from . import faulty, hard_pdfs, hard_sheets
from .randomized import FILE_TYPES, random_sample
from .sample import Sample

HARD = hard_sheets.CASES | hard_pdfs.CASES
FAULTY = faulty.CASES

__all__ = ["FAULTY", "FILE_TYPES", "HARD", "Sample", "random_sample"]
