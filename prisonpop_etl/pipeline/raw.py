"""The `raw` schema: what the archive and the user's own files say."""

from datetime import UTC, datetime

from prisonpop_etl.disk import digest_of_files
from prisonpop_etl.findings import Finding, first_few
from prisonpop_etl.pipeline.collecting import collection_problems
from prisonpop_etl.pipeline.step import Context, Output, Step
from prisonpop_etl.sources.archive import Archive, DamagedFile


def _read_archive(context: Context) -> Output:
    from prisonpop_etl.reading.files import read_file
    from prisonpop_etl.reading.result import Reading

    archive = Archive(context.folder.archive)
    files: list[tuple[object, ...]] = []
    observations: list[tuple[object, ...]] = []
    residents: list[tuple[object, ...]] = []
    findings: list[Finding] = collection_problems(context.folder)
    sightings = sorted((seen[-1] for seen in archive.files().values()), key=lambda s: s.recency)
    for position, seen in enumerate(sightings):
        try:
            reading = read_file(archive.read(seen.sha256))
        except DamagedFile as cause:
            reading = Reading.refused(f"Not read: {cause}. Put the file in the inbox again.")
        retrieved_at = (
            datetime.fromisoformat(seen.retrieved_at).astimezone(UTC).replace(tzinfo=None)
        )
        outcome = reading.kind, reading.status, first_few(reading.errors) or None
        files.append(
            (seen.sha256, seen.name, seen.url, retrieved_at, *outcome, len(sightings) - position)
        )
        for key, value, *printed in reading.observations:
            observations.append((len(observations) + 1, *key, value, seen.sha256, *printed))
        residents += [(*count[:-1], seen.sha256, count.location) for count in reading.residents]
        findings += [finding._replace(file_name=seen.name) for finding in reading.findings]
    return Output(
        {"raw.files": files, "raw.observations": observations, "raw.residents": residents}, findings
    )


def _state_of_archive(context: Context) -> object:
    archive = context.folder.archive
    return digest_of_files(archive / "sightings", archive / "files"), collection_problems(
        context.folder
    )


def _load_corrections(context: Context) -> Output:
    from prisonpop_etl.reading.user_files import load_corrections

    corrections = enumerate(load_corrections(context.folder.corrections), start=1)
    return Output({"raw.corrections": [(-n, *key, *rest) for n, (key, *rest) in corrections]})


def _load_events(context: Context) -> Output:
    from prisonpop_etl.reading.user_files import load_events

    return Output({"raw.events": load_events(context.folder.events)})


READ_ARCHIVE = Step(
    "reading",
    ("raw.files", "raw.observations", "raw.residents"),
    _read_archive,
    watch=_state_of_archive,
    progress="Reading the archive",
)
STEPS = [
    Step(
        "corrections",
        ("raw.corrections",),
        _load_corrections,
        watch=lambda context: digest_of_files(context.folder.corrections),
    ),
    Step(
        "events",
        ("raw.events",),
        _load_events,
        watch=lambda context: digest_of_files(context.folder.events),
    ),
    READ_ARCHIVE,
]
