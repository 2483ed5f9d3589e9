"""Gives a warehouse its prison system, and the commands the one that they are to use."""

from pathlib import Path

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import say
from prisonpop_etl.reading.indicators import areas_of
from prisonpop_etl.reading.user_files import load_events, load_reference_counts
from prisonpop_etl.reading.vocabulary import vocabulary_in
from prisonpop_etl.storage.disk import write_atomically
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.system_files import FILE_NAMES, default_system, load_system


def checked_system(described_in: Path | None) -> System:
    """Return the system that a folder describes, or the default one. Raises UserError."""
    if described_in is None:
        return default_system()
    system = load_system(described_in)
    vocabulary_in(None, system)
    areas_of(system)
    load_events(system.folder / "events.csv")
    load_reference_counts(system.folder / "reference_counts.csv")
    return system


def system_or_default(folder: WarehouseFolder) -> System:
    """Return the warehouse's system, for what must load even while its description has a fault."""
    try:
        return folder.load_system()
    except UserError:
        return default_system()


def adopt_system(folder: WarehouseFolder, described_in: Path) -> None:
    """Keep a copy of the description in the warehouse, unless that is another system's."""
    system = checked_system(described_in)
    held = _system_held(folder)
    if held and held.id != system.id:
        raise UserError(
            say(
                "{path} holds the system {held!r}, and {described_in} describes {other!r}. "
                "Name another folder with --warehouse.",
                path=folder.root,
                held=held.id,
                described_in=described_in,
                other=system.id,
            )
        )
    if system is default_system() and not folder.system.exists():
        return  # with no copy, it gains from each new release
    default_events = (default_system().folder / "events.csv").read_bytes()
    if not held and folder.events.exists() and folder.events.read_bytes() == default_events:
        folder.events.unlink()  # written before the warehouse knew its system
    # system.yml goes last, since it is what says that the warehouse has a copy.
    for name in reversed(FILE_NAMES):
        original, copy = described_in / name, folder.system / name
        if original.is_file():
            write_atomically(copy, original.read_bytes())
        else:
            copy.unlink(missing_ok=True)
    folder.create()


def _system_held(folder: WarehouseFolder) -> System | None:
    """Return the system that the warehouse is bound to. One with no files yet may take any."""
    has_files = folder.is_demo or any(folder.archive.glob("sightings/*"))
    return folder.load_system() if has_files else None
