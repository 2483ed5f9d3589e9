"""`prisonpop doctor`. It changes nothing."""

import re
import shutil
import sys
import tempfile
import threading
import time
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from importlib import metadata

from prisonpop_etl.commands.printing import printable
from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.texts import Text, say, text_of
from prisonpop_etl.storage.bundled import bundled
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.settings import Settings, load_settings

Check = Callable[[], Text]  # says what it found, or raises UserError
_PYTHONS = (3, 11), (3, 15)  # from, and below
_LEAST_FREE_MB = 500  # a refresh holds the warehouse three times over
_SECONDS_FOR_SOURCES = 8


def run(options: Namespace) -> int:
    folder = WarehouseFolder(options.warehouse)
    sources = _in_background({} if options.offline else _source_checks(folder, options.source))
    own: dict[Text, Check] = {
        say("Install"): _install,
        say("Folder"): partial(_folder, folder),
        say("Your files"): partial(_users_files, folder),
        say("Archive"): partial(_archive, folder),
        say("Warehouse"): partial(_database, folder),
    }
    results = [*((name.shown, *_outcome(check)) for name, check in own.items()), *sources()]
    for name, is_in_order, found in results:
        mark = say("ok") if is_in_order else say("PROBLEM")
        print(printable(f"{mark.shown:9}{name}: {found.shown.rstrip('.')}."))
    return int(not all(is_in_order for _, is_in_order, _ in results))


def _outcome(check: Check) -> tuple[bool, Text]:
    try:
        return True, check()
    except (UserError, OSError) as error:
        return False, text_of(error)


def _install() -> Text:
    python = ".".join(map(str, sys.version_info[:3]))
    if not _PYTHONS[0] <= sys.version_info[:2] < _PYTHONS[1]:
        raise UserError(say("Python {version} is not supported. Use 3.11 to 3.14", version=python))
    missing = [
        *_missing_packages(),
        *(n for n in ("sql", "expectations") if not bundled(n).exists()),
    ]
    if missing:
        raise UserError(say("It lacks {names}. Install it again", names=", ".join(missing)))
    from prisonpop_etl.extract.scans.ocr import is_installed

    scans = say("reads scans") if is_installed() else say("without the extra for scans")
    return say("Python {version}, {scans}", version=python, scans=scans)


def _missing_packages() -> Iterator[str]:
    with suppress(metadata.PackageNotFoundError):  # run from a checkout that is not installed
        for requirement in metadata.requires("prisonpop-etl") or ():
            name = re.split(r"[^\w.-]", requirement)[0]
            if "extra ==" not in requirement and not any(metadata.distributions(name=name)):
                yield name


def _folder(folder: WarehouseFolder) -> Text:
    nearest = next(path for path in (folder.root, *folder.root.parents) if path.exists())
    try:
        tempfile.TemporaryFile(dir=nearest).close()
    except OSError as error:
        what = say("{path} cannot be written to. Name another with --warehouse", path=nearest)
        raise UserError(what) from error
    free = shutil.disk_usage(nearest).free >> 20
    if free < _LEAST_FREE_MB:
        raise UserError(say("Only {free:,} MB are free at {path}", free=free, path=nearest))
    return say("{path} can be written to, with {free:,} MB free", path=folder.root, free=free)


def _users_files(folder: WarehouseFolder) -> Text:
    from prisonpop_etl.reading.scenario_files import load_scenario
    from prisonpop_etl.reading.user_files import load_corrections, load_events
    from prisonpop_etl.reading.vocabulary import vocabulary_of
    from prisonpop_etl.storage.decisions import all_answers
    from prisonpop_etl.storage.withdrawals import withdrawn_files

    load_settings(folder.settings)
    load_corrections(folder.corrections, folder.load_system())
    load_events(folder.events)
    vocabulary_of(folder)
    all_answers(folder)
    withdrawn_files(folder)
    for path in sorted(folder.scenarios.glob("*.toml")):
        load_scenario(path)
    return say("settings, corrections, answers and scenarios can be read")


def _archive(folder: WarehouseFolder) -> Text:
    from prisonpop_etl.sources.archive import Archive

    archive = Archive(folder.archive)
    files = archive.files()
    damaged = len(archive.damaged_records) + sum(not archive.is_whole(sha256) for sha256 in files)
    if damaged:
        raise UserError(say("{count:,} of its files are damaged. Restore a backup", count=damaged))
    return say("{count:,} files, all whole", count=len(files))


def _database(folder: WarehouseFolder) -> Text:
    from prisonpop_etl.warehouse.published import open_published

    if not folder.database.exists():
        return say("not built yet")
    with open_published(folder, warn=False) as connection:
        [(last,)] = connection.sql("SELECT last_month FROM quality.warehouse").fetchall()
    return say("it has figures up to {month:%Y-%m}", month=last) if last else say("not built yet")


def _source_checks(folder: WarehouseFolder, named: list[str]) -> dict[str, Check]:
    from prisonpop_etl.sources.web.fetching import check_source
    from prisonpop_etl.stages.collecting import addresses_to_contact

    settings = Settings(offline=True)  # faulty ones may name other hosts
    with suppress(UserError):
        settings = load_settings(folder.settings)
    addresses = addresses_to_contact(folder, settings, named)
    return {name: partial(check_source, name, starts) for name, starts in addresses.items()}


def _in_background(checks: dict[str, Check]) -> Callable[[], list[tuple[str, bool, Text]]]:
    """Starts them. No timeout covers a name's lookup, so each has a thread that can be left."""
    late = False, say("it did not answer in {seconds} seconds", seconds=_SECONDS_FOR_SOURCES)
    found, deadline = dict.fromkeys(checks, late), time.monotonic() + _SECONDS_FOR_SOURCES
    threads = [
        threading.Thread(target=lambda n=name: found.update({n: _outcome(checks[n])}), daemon=True)
        for name in checks
    ]
    for thread in threads:
        thread.start()

    def results() -> list[tuple[str, bool, Text]]:
        for thread in threads:
            thread.join(max(deadline - time.monotonic(), 0))
        return [(name, *outcome) for name, outcome in found.items()]

    return results
