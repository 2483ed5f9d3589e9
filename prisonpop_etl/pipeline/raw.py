"""The `raw` schema: what the archive and the user's own files say."""

from datetime import UTC, date, datetime
from typing import TYPE_CHECKING

from prisonpop_etl.disk import digest_of_files
from prisonpop_etl.findings import Finding, first_few
from prisonpop_etl.pipeline.collecting import collection_problems
from prisonpop_etl.pipeline.step import Context, Output, Step
from prisonpop_etl.sources.archive import Sighting

if TYPE_CHECKING:
    from prisonpop_etl.reading.result import Reading


def _read_archive(context: Context) -> Output:
    from prisonpop_etl.pipeline.readings import read_archive

    # Files that arrived together are ordered by the dates printed on them.
    readings = sorted(
        read_archive(context.folder),
        key=lambda pair: (pair[0].retrieved_at, pair[1].printed_on or date.min),
    )
    files: list[tuple[object, ...]] = []
    observations: list[tuple[object, ...]] = []
    residents: list[tuple[object, ...]] = []
    indicators: list[tuple[object, ...]] = []
    findings = collection_problems(context.folder) + _about_simulation(readings)
    for position, (seen, reading) in enumerate(readings):
        retrieved_at = (
            datetime.fromisoformat(seen.retrieved_at).astimezone(UTC).replace(tzinfo=None)
        )
        outcome = (
            reading.kind,
            reading.status,
            first_few(reading.errors) or None,
            reading.is_simulated,
        )
        files.append(
            (seen.sha256, seen.name, seen.url, retrieved_at, *outcome, len(readings) - position)
        )
        for key, value, *printed in reading.observations:
            observations.append((len(observations) + 1, *key, value, seen.sha256, *printed))
        residents += [(*count[:-1], seen.sha256, count.location) for count in reading.residents]
        indicators += [(*found[:-1], seen.sha256, found.location) for found in reading.indicators]
        findings += [finding._replace(file_name=seen.name) for finding in reading.findings]
    return Output(
        {
            "raw.files": files,
            "raw.observations": observations,
            "raw.residents": residents,
            "raw.indicators": indicators,
        },
        findings,
    )


def _about_simulation(readings: list[tuple[Sighting, "Reading"]]) -> list[Finding]:
    used = [(seen.name, reading) for seen, reading in readings if reading.status != "refused"]
    simulated = [name for name, reading in used if reading.is_simulated]
    if not simulated:
        return []
    if len(simulated) == len(used):
        return [
            Finding(
                "warning",
                "Every file says that its figures are SIMULATED. So is all that follows from them.",
            )
        ]
    message = (
        f"SIMULATED and real figures are mixed: {len(simulated)} of {len(used)} files "
        "say that they "
        f"are simulated ({first_few(simulated)}). Do not rely on this warehouse."
    )
    return [Finding("warning", message)]


def _state_of_archive(context: Context) -> object:
    folder = context.folder
    files = digest_of_files(
        folder.archive / "sightings", folder.archive / "files", folder.vocabulary
    )
    return files, collection_problems(folder)


def _list_offences(context: Context) -> Output:
    from prisonpop_etl.reading.vocabulary import vocabulary_in

    articles = vocabulary_in(context.folder.vocabulary).offences.articles
    return Output({"core.offences": list(articles.values())})


def _load_corrections(context: Context) -> Output:
    from prisonpop_etl.reading.user_files import load_corrections

    corrections = enumerate(load_corrections(context.folder.corrections), start=1)
    return Output({"raw.corrections": [(-n, *key, *rest) for n, (key, *rest) in corrections]})


def _load_events(context: Context) -> Output:
    from prisonpop_etl.reading.user_files import load_events

    return Output({"raw.events": load_events(context.folder.events)})


READ_ARCHIVE = Step(
    "reading",
    ("raw.files", "raw.observations", "raw.residents", "raw.indicators"),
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
    Step(
        "offences",
        ("core.offences",),
        _list_offences,
        watch=lambda context: digest_of_files(context.folder.vocabulary),
    ),
    READ_ARCHIVE,
]
