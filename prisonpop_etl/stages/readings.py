"""Reads the archive's files, each only once while the reader stays the same.

Files are read in other processes, so that one that crashes a parser cannot stop the refresh.
"""

import logging
import pickle
import shutil
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from pathlib import Path

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.questions import Answer, Rulings
from prisonpop_etl.domain.texts import say
from prisonpop_etl.extract.scans import ocr
from prisonpop_etl.reading.files import read_file
from prisonpop_etl.reading.result import Reading
from prisonpop_etl.reading.vocabulary import vocabulary_of
from prisonpop_etl.sources.archive import Archive
from prisonpop_etl.stages.answering import rulings_by_file
from prisonpop_etl.stages.catalogue import ArchivedFile, contents_of, list_files, mark_replaced
from prisonpop_etl.stages.workers import map_in_workers
from prisonpop_etl.storage.bundled import PACKAGE
from prisonpop_etl.storage.decisions import all_answers
from prisonpop_etl.storage.disk import digest_of, digest_of_files, write_atomically
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.withdrawals import withdrawn_files

log = logging.getLogger(__name__)
_SAVED_AS = "readings.pickle"
_NAMES_TRIED = 3
_FILES_BETWEEN_MESSAGES = 25


@dataclass(frozen=True)
class ReadArchive:
    files: list[ArchivedFile]  # in order of arrival
    readings: dict[ArchivedFile, Reading]  # of all but ZIPs and withdrawn files
    findings: list[Finding]  # about the files, apart from those in their readings
    version: str  # changes when any of the above does
    just_read: set[ArchivedFile]
    cache_name: str
    answers: list[Answer]
    rulings: dict[str, Rulings]  # by checksum

    def save(self, folder: WarehouseFolder) -> None:
        """Without the readings that have figures, which the cache has."""
        rest = {file: found for file, found in self.readings.items() if not found.size}
        saved = replace(self, readings=rest), list(self.readings)
        write_atomically(folder.work / _SAVED_AS, pickle.dumps(saved))

    @classmethod
    def load(cls, folder: WarehouseFolder) -> "ReadArchive":
        read: ReadArchive
        try:
            read, files = pickle.loads((folder.work / _SAVED_AS).read_bytes())
            cache = _ReadingCache(folder, read.cache_name, read.rulings)
            found = {file: read.readings.get(file) or cache.load(file) for file in files}
        except FileNotFoundError as error:
            raise UserError(say("Materialize `readings` first.")) from error
        if not all(found.values()):
            raise UserError(say("Materialize `readings` again: its cache is damaged."))
        return replace(read, readings={file: reading for file, reading in found.items() if reading})

    @cached_property
    def reports_by_month(self) -> dict[date, list[ArchivedFile]]:
        """The files in use that break each month down. A series of totals is not its report."""
        months: dict[date, list[ArchivedFile]] = defaultdict(list)
        for file, reading in self.readings.items():
            keys = (found.key for found in reading.observations if not file.replaced_by)
            for month in {key.month for key in keys if key.region or key.offence or key.age_from}:
                months[month].append(file)
        return dict(months)


def read_archive(folder: WarehouseFolder, again: Collection[date] = ()) -> ReadArchive:
    """Files that have anything of the months `again` are read afresh."""
    vocabulary_of(folder)  # a fault in it stops the refresh here
    archive, withdrawn, answers = (
        Archive(folder.archive),
        withdrawn_files(folder),
        all_answers(folder),
    )
    files = list_files(archive.sightings, archive.read, withdrawn)
    reader = (PACKAGE / layer for layer in ("extract", "reading", "domain"))
    words = folder.load_system().folder, folder.vocabulary
    cache_name = digest_of(digest_of_files(*reader, Path(__file__), *words), ocr.is_installed())
    readable = [file for file in files if file.is_readable]
    # Read once without answers, which shows where they apply; and then those files again.
    readings, just_read = _ReadingCache(folder, cache_name, {}).readings_of(
        readable, archive, again
    )
    rulings = rulings_by_file(answers, {file.sha256: found for file, found in readings.items()})
    cache = _ReadingCache(folder, cache_name, rulings)
    answered, reread = cache.readings_of(
        [f for f in readable if f.sha256 in rulings], archive, again
    )
    readings |= answered
    readings |= {f: Reading(findings=[f.fault]) for f in files if f.fault and not f.withdrawal}
    found = {file: reading for file in files if (reading := readings.get(file))}

    findings = archive.damaged_records + mark_replaced(files, found)
    for sha256 in sorted(withdrawn.keys() - {file.sha256 for file in files}):
        what = say(
            "It is withdrawn, but no archived file has its checksum, {checksum}.",
            checksum=sha256[:12],
        )
        findings.append(Finding(Code.WITHDRAWAL_UNUSED, what, file_name=withdrawn[sha256].name))
    listed = [(f.sightings, f.arrival, f.fault, f.withdrawal, cache.version_of(f)) for f in files]
    version = digest_of(listed, sorted(map(str, findings)), answers)
    return ReadArchive(
        files, found, findings, version, just_read | reread, cache_name, answers, rulings
    )


def read_under_names(
    content: bytes, names: Sequence[str], folder: WarehouseFolder, rulings: Rulings
) -> Reading:
    """The same bytes may have come under several names, and a name may mislead about the month."""
    vocabulary = vocabulary_of(folder)
    with ocr.remembering_in(folder.recognized):
        readings = {n: read_file(content, n, vocabulary, rulings) for n in names[:_NAMES_TRIED]}
    used = max(readings, key=lambda name: len(readings[name].observations))
    best, errors = readings[used], readings[used].errors
    for name, other in readings.items():
        if other is best:
            continue
        what = say("The same file also came as {name}.", name=name)
        if other.errors and other.errors != errors:
            what = say(
                "{what} It is read as {used}, since the other is refused: {cause}",
                what=what,
                used=used,
                cause=other.errors[0],
            )
        elif _months(other) != _months(best):
            what = say(
                "{what} The names give different months, and {used} is used.", what=what, used=used
            )
        else:
            best.findings.append(Finding(Code.SAME_FILE, what))
            continue
        best.findings.append(Finding(Code.NAMES_DISAGREE, what))
    return best


class _ReadingCache:
    """A folder with each file's reading, named for the reader and the vocabulary that made them."""

    def __init__(self, folder: WarehouseFolder, name: str, rulings: dict[str, Rulings]) -> None:
        self._folder, self._rulings, self._root = folder, rulings, folder.work / "readings" / name
        for outdated in set(self._root.parent.glob("*")) - {self._root}:
            shutil.rmtree(outdated)

    def load(self, file: ArchivedFile) -> Reading | None:
        try:
            reading: Reading = pickle.loads(self._path(file).read_bytes())
        except Exception:  # absent, or damaged in any of the ways that a pickle can be
            return None
        return reading

    def version_of(self, file: ArchivedFile) -> str:
        return digest_of_files(self._path(file))

    def readings_of(
        self, files: list[ArchivedFile], archive: Archive, again: Collection[date]
    ) -> tuple[dict[ArchivedFile, Reading], set[ArchivedFile]]:
        """With the files that had to be read for it."""
        cached = {file: found for file in files if (found := self.load(file))}
        unread = [
            f for f in files if f not in cached or (again and _months(cached[f]) & set(again))
        ]
        return cached | self._read(unread, archive), set(unread)

    def _read(self, files: list[ArchivedFile], archive: Archive) -> dict[ArchivedFile, Reading]:
        members = self._root / "members"  # unpacked here for the workers, and then removed
        members.mkdir(parents=True, exist_ok=True)
        paths = {file: archive.path_of(file.sha256) for file in files}
        packed = [file for file in files if file.sightings[0] in file.zips]
        for file, content in contents_of(packed, archive.read):
            paths[file] = members / file.sha256
            paths[file].write_bytes(content)
        jobs = [
            (
                paths[file],
                file.names,
                self._folder,
                self._rulings.get(file.sha256, {}),
                self._path(file),
            )
            for file in files
        ]
        readings = {}
        for file, is_done in zip(files, map_in_workers(_read_into_cache, jobs), strict=True):
            readings[file] = (self.load(file) if is_done else None) or Reading.crashed()
            if len(readings) % _FILES_BETWEEN_MESSAGES == 0:
                log.info(say("  {done} of {count} files", done=len(readings), count=len(files)))
        shutil.rmtree(members)
        return readings

    def _path(self, file: ArchivedFile) -> Path:
        variant = digest_of(file.names, self._rulings.get(file.sha256))
        return self._root / f"{file.sha256}-{variant}.pickle"


def _read_into_cache(job: tuple[Path, list[str], WarehouseFolder, Rulings, Path]) -> bool:
    path, names, folder, rulings, cached = job
    reading = read_under_names(path.read_bytes(), names, folder, rulings)
    write_atomically(cached, pickle.dumps(reading))
    return True


def _months(reading: Reading) -> set[date]:
    months = {found.key.month for found in reading.observations}
    return months | {reading.stated_month} if reading.stated_month else months
