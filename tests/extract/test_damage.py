"""A damaged file is read, or refused for a cause. `benchmarks/fuzzing.py` tries many more."""

import pytest

from prisonpop_etl.extract.documents import FAULT
from prisonpop_etl.reading.files import read_members
from tests.extract.mutations import ORIGINALS, mutated


@pytest.mark.parametrize("kind", ORIGINALS)
def test_no_mutation_crashes_a_parser(kind):
    readings = [r for seed in range(25) for r in read_members(mutated(kind, seed)).values()]
    assert [error for r in readings for error in r.errors if FAULT in error] == []
    assert any(reading.errors for reading in readings)
