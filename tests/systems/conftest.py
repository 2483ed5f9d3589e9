import pytest

from prisonpop_etl.stages.adopting import adopt_system
from tests.systems.ruritania import described_in


@pytest.fixture
def description(tmp_path):
    return described_in(tmp_path / "ruritania")


@pytest.fixture
def ruritania(history, description):
    adopt_system(history.folder, description)
    return history
