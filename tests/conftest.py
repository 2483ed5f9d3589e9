import errno
import os
import shutil

import pytest
from filelock import FileLock

from prisonpop_etl.cli import main
from prisonpop_etl.extract.scans import ocr
from prisonpop_etl.stages import readings
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.warehouse import publishing
from prisonpop_etl.warehouse.building import TableBuilder
from tests.operation.connections import attempts_to_connect
from tests.operation.webhooks import listening_webhook
from tests.stages.files import report, totals
from tests.stages.history import History
from tests.support import SHARED, monthly_csv


@pytest.fixture(autouse=True, scope="session")
def _own_environment():
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv("DAGSTER_HOME", raising=False)
        patch.delenv("PRISONPOP_WAREHOUSE", raising=False)
        patch.setenv("PRISONPOP_LANG", "en")
        yield


def _built_once(tmp_path_factory, name, *command, before=lambda _: None):
    """One warehouse for all the test processes, since it is slow to build."""
    root = tmp_path_factory.getbasetemp()
    folder = WarehouseFolder((root.parent if "PYTEST_XDIST_WORKER" in os.environ else root) / name)
    with FileLock(f"{folder.root}.lock"):
        if not folder.database.exists():
            before(folder)
            with attempts_to_connect() as attempts:
                assert main([*map(str, command), "--warehouse", str(folder.root)]) == 0
            assert attempts == []
    return folder


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    return _built_once(tmp_path_factory, "demo", "demo")


@pytest.fixture(scope="session")
def colombia(tmp_path_factory):
    inbox = SHARED / "colombia/inbox"
    return _built_once(tmp_path_factory, "colombia", "refresh", "--offline", "--inbox", inbox)


@pytest.fixture(scope="session")
def doubtful(tmp_path_factory):
    """Small, with open questions and with files named like formulas. It is built in Spanish, at
    the second try: at the first, a program has the database open."""
    refresh = "refresh", "--offline", "--lang", "es"

    def refuse(_, path):
        raise PermissionError(errno.EACCES, "Permission denied", str(path))

    def try_once(folder):
        folder.create()
        for name, content in {
            "enero.xlsx": report("Enero de 2024", 16_000),
            "febrero.xlsx": report("Febrero de 2024", 16_050, slip=1200),
            "marzo.xlsx": report("Marzo de 2024", 16_100, sexes=("Clase Zeta", "Clase Omega")),
            "roto.xlsx": b"PK\x03\x04",
            "=1+1.csv": totals(m01=102_000),
            "{=2+2}": b"month,measure,value\n2024-01,capacity,80000\n",
        }.items():
            (folder.inbox / name).write_bytes(content)
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(publishing, "move_into_place", refuse)
            assert main([*refresh, "--warehouse", str(folder.root)]) == 1

    return _built_once(tmp_path_factory, "doubtful", *refresh, before=try_once)


@pytest.fixture
def folder(tmp_path):
    folder = WarehouseFolder(tmp_path / "it's a warehouse")
    folder.create()
    return folder


@pytest.fixture(scope="session")
def warehouse_of(tmp_path_factory):
    """Gives a warehouse that has published so many months from `a.csv`. Tests share it."""

    def with_months(count):
        def put_series(folder):
            folder.create()
            (folder.inbox / "a.csv").write_text(monthly_csv(count))

        refresh = "refresh", "--offline"
        return _built_once(tmp_path_factory, f"{count} months", *refresh, before=put_series)

    return with_months


@pytest.fixture
def published(folder, warehouse_of):
    """Makes `folder` a copy of such a warehouse."""
    return lambda count: shutil.copytree(warehouse_of(count).root, folder.root, dirs_exist_ok=True)


@pytest.fixture
def _reading_in_this_process(monkeypatch):
    monkeypatch.setattr(readings, "map_in_workers", map)


@pytest.fixture
def _lean_refresh(monkeypatch, _reading_in_this_process):
    """Saves a third of a refresh, for tests that look at neither charts nor Data Docs."""
    monkeypatch.setattr("prisonpop_etl.defs.table_specs.chart_of", lambda *_: None)
    monkeypatch.setattr(TableBuilder, "write_data_docs", lambda _: None)


@pytest.fixture
def history(folder, _reading_in_this_process):
    return History(folder)


@pytest.fixture
def without_ocr(monkeypatch):
    monkeypatch.setattr(ocr, "is_installed", lambda: False)


@pytest.fixture
def webhook(folder):
    """The bodies that the warehouse's webhook has received."""
    with listening_webhook(folder) as calls:
        yield calls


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
