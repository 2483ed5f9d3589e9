"""Reads the archive's files on every core, and each only once while the reader stays the same."""

import logging
import pickle
import shutil
from collections.abc import Iterator
from pathlib import Path

from prisonpop_etl.bundled import PACKAGE
from prisonpop_etl.disk import digest_of, digest_of_files, write_atomically
from prisonpop_etl.findings import Finding
from prisonpop_etl.folder import WarehouseFolder
from prisonpop_etl.pipeline.workers import map_on_cores
from prisonpop_etl.reading.files import read_file
from prisonpop_etl.reading.result import Reading
from prisonpop_etl.reading.vocabulary import vocabulary_in
from prisonpop_etl.sources.archive import Archive, DamagedFile, Sighting

log = logging.getLogger(__name__)
_WORTH_SHARING = 8


def read_archive(folder: WarehouseFolder) -> Iterator[tuple[Sighting, Reading]]:
    """Each file's latest sighting and its reading, oldest first."""
    vocabulary_version = digest_of_files(folder.vocabulary)
    vocabulary_in(folder.vocabulary)  # a fault in it stops the refresh here
    readings = folder.work / "readings"
    cache_folder = readings / digest_of(
        digest_of_files(PACKAGE / "reading", PACKAGE / "observations.py"), vocabulary_version
    )
    for outdated in set(readings.glob("*")) - {cache_folder}:
        shutil.rmtree(outdated)

    archive = Archive(folder.archive)
    files = sorted(archive.files().values(), key=lambda sightings: sightings[-1].recency)
    jobs, damaged = {}, {}
    for sightings in files:
        sha256, names = (
            sightings[-1].sha256,
            list(dict.fromkeys(s.name for s in reversed(sightings))),
        )
        try:
            archive.read(sha256)
        except DamagedFile as cause:
            damaged[sha256] = Reading.refused(
                f"Not read: {cause}. Put the file in the inbox again."
            )
        else:
            cached = cache_folder / f"{sha256}-{digest_of(names)}.pickle"
            jobs[sha256] = (archive.path_of(sha256), names, folder.vocabulary, cached)
    unread = [job for job in jobs.values() if not job[-1].exists()]
    for done, _ in enumerate(map_on_cores(_read_into_cache, unread, _WORTH_SHARING), start=1):
        if done % 25 == 0:
            log.info("  %d of %d files", done, len(unread))
    for sightings in files:
        latest = sightings[-1]
        yield (
            latest,
            damaged.get(latest.sha256) or pickle.loads(jobs[latest.sha256][-1].read_bytes()),
        )


def _read_into_cache(job: tuple[Path, list[str], Path, Path]) -> None:
    """The same bytes may have come under several names, and a name may mislead about the month."""
    path, names, vocabulary_folder, cached = job
    content, vocabulary = path.read_bytes(), vocabulary_in(vocabulary_folder)
    readings = {name: read_file(content, name, vocabulary) for name in names[:3]}
    best = max(readings.values(), key=lambda reading: len(reading.observations))
    for name, reading in readings.items():
        if len(names) > 1 and reading is not best:
            outcome = (
                f" As that, it is refused: {reading.errors[0]}"
                if reading.errors != best.errors and reading.errors
                else ""
            )
            best.findings.append(
                Finding(
                    "warning" if outcome else "info", f"The same file also came as {name}.{outcome}"
                )
            )
    write_atomically(cached, pickle.dumps(best))


def forget_readings(folder: WarehouseFolder, checksums: list[str]) -> None:
    for sha256 in checksums:
        for cached in folder.work.glob(f"readings/*/{sha256}-*"):
            cached.unlink()
