import pytest

from prisonpop_etl.cli import main
from prisonpop_etl.folder import WarehouseFolder


@pytest.fixture(autouse=True, scope="session")
def _own_environment():
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv("DAGSTER_HOME", raising=False)
        patch.delenv("PRISONPOP_WAREHOUSE", raising=False)
        yield


@pytest.fixture
def folder(tmp_path):
    folder = WarehouseFolder(tmp_path / "it's a warehouse")
    folder.create()
    return folder


@pytest.fixture
def prisonpop(capsys):
    """Runs the command in this process; gives its exit status, output and messages."""

    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return (status, *capsys.readouterr())

    return run
