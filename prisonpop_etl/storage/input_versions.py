"""A version for each thing outside the database that tables are built from."""

from functools import cache
from pathlib import Path

from prisonpop_etl.storage.bundled import PACKAGE, bundled
from prisonpop_etl.storage.disk import digest_of, digest_of_files
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.settings import Settings

# What people write, by the name of its asset.
USER_FILES = {
    "user.corrections": "corrections.csv: figures that replace or withdraw published ones.",
    "user.decisions": "decisions.json: the answers given with `prisonpop decide` or at the desk.",
    "user.events": "events.csv: dated events that may have moved the population.",
    "user.horizon": "How many months are projected, from settings.toml.",
    "user.scenarios": "The files in scenarios/.",
    "user.system": "The description of the prison system, in system/, unless it is the default.",
    "user.vocabulary": "The words taught to the reader, in vocabulary/.",
    "user.withdrawals": "withdrawals.json: the files taken out with `prisonpop withdraw`.",
}


@cache
def code_version() -> str:
    return digest_of_files(PACKAGE, bundled("sql"), bundled("expectations"))


def version_of_user_file(folder: WarehouseFolder, settings: Settings, name: str) -> str:
    if name == "user.horizon":
        return str(settings.horizon)
    return digest_of_files(getattr(folder, name.removeprefix("user.")))


def state_of_files(*roots: Path) -> str:
    """Changes when any file in these folders is touched. Quick, as it reads none of them."""
    paths = (path for root in roots for path in sorted(root.rglob("[!.]*")) if path.is_file())
    return digest_of([(path.name, (s := path.stat()).st_size, s.st_mtime_ns) for path in paths])


def state_of_archive(folder: WarehouseFolder) -> str:
    return state_of_files(folder.archive / "sightings", folder.archive / "files")
