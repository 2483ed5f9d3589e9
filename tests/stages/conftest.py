import pytest

from prisonpop_etl.stages import readings
from tests.stages.history import History


@pytest.fixture
def _reading_in_this_process(monkeypatch):
    monkeypatch.setattr(readings, "map_in_workers", map)


@pytest.fixture
def history(folder, _reading_in_this_process):
    return History(folder)
