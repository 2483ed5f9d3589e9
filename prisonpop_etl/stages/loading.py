"""The `raw` schema: what the archive and the user's own files say."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import UTC, date, datetime

from prisonpop_etl.domain.findings import Code, Finding, first_few
from prisonpop_etl.domain.observations import as_row
from prisonpop_etl.domain.questions import Answer
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import say, storable
from prisonpop_etl.reading.asking import unsettled_in
from prisonpop_etl.reading.corroboration import corroborated
from prisonpop_etl.reading.result import Reading
from prisonpop_etl.reading.user_files import load_corrections, load_events, load_reference_counts
from prisonpop_etl.reading.vocabulary import Vocabulary, vocabulary_of
from prisonpop_etl.stages.answering import decision_row, tables_reached, unused_answers
from prisonpop_etl.stages.catalogue import ArchivedFile
from prisonpop_etl.stages.culprits import unusable, without_culprits
from prisonpop_etl.stages.identifying import Identified, identify
from prisonpop_etl.stages.readings import ReadArchive
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.warehouse.building import Computed
from prisonpop_etl.warehouse.sql_files import sql_files
from prisonpop_etl.warehouse.staging import Staging

TABLES = (
    "raw.files",
    "raw.observations",
    "raw.residents",
    "raw.indicators",
    "raw.doubts",
    "raw.establishment_links",
    "quality.decisions",
)
_Rows = dict[str, list[tuple[object, ...]]]


def load_readings(read: ReadArchive, staging: Staging, vocabulary: Vocabulary) -> Computed:
    return replace(
        _as_tables(read, vocabulary),
        if_refused=lambda: _as_tables(_refuse_unloadable(read, staging, vocabulary), vocabulary),
    )


def _as_tables(read: ReadArchive, vocabulary: Vocabulary) -> Computed:
    """Only files in use give figures, but every file has its row."""
    # Files that arrived together are ordered by the dates printed on them.
    files = sorted(
        read.files,
        key=lambda file: (
            file.arrival.retrieved_at,
            read.readings.get(file, Reading()).printed_on or date.min,
        ),
    )
    in_use = {f: read.readings[f] for f in files if f in read.readings and not f.replaced_by}
    in_use = corroborated(in_use, {file: file.names[0] for file in in_use}, vocabulary.system)
    read = replace(read, readings=read.readings | in_use)
    identified = identify(in_use, read.answers, vocabulary)
    rows = _figure_rows(in_use, identified, read.answers)
    by_checksum = {file.sha256: reading for file, reading in in_use.items()}
    reached = tables_reached(read.answers, read.rulings, by_checksum)
    reached.update(identified.answers_used)
    rows["quality.decisions"] = [
        decision_row(answer, reached[answer.id]) for answer in read.answers
    ]
    rows["raw.files"] = [
        _file_row(file, read, recency=len(files) - position) for position, file in enumerate(files)
    ]
    findings = [*read.findings, *_about_simulation(in_use), *unused_answers(read.answers, reached)]
    findings += identified.findings
    for file in files:
        found = in_use[file].findings if file in in_use else []
        if file.withdrawal and file.withdrawal.sha256 == file.sha256:
            found = [
                Finding(
                    Code.FILE_WITHDRAWN,
                    say("Withdrawn: {reason}.", reason=file.withdrawal.reason.rstrip(".")),
                )
            ]
        findings += [finding._replace(file_name=file.names[0]) for finding in found]
    return Computed(rows, findings)


def _refuse_unloadable(read: ReadArchive, staging: Staging, vocabulary: Vocabulary) -> ReadArchive:
    """The same, with a refusal for each file whose rows the database will not take."""

    def try_loading(files: Sequence[ArchivedFile]) -> None:
        with staging.transaction(keep=False):
            readings = {file: read.readings[file] for file in files}
            identified = identify(readings, read.answers, vocabulary)
            for table, rows in _figure_rows(readings, identified, read.answers).items():
                staging.create(sql_files()[table], rows)

    _, culprits = without_culprits(try_loading, list(read.readings))
    refusals = {
        file: Reading(findings=[unusable(file.names[0], say("loading"), error)])
        for file, error in culprits
    }
    return replace(read, readings=read.readings | refusals)


def list_offences(folder: WarehouseFolder) -> Computed:
    vocabulary = vocabulary_of(folder)
    articles = list(vocabulary.offences.articles.values())
    if articles:
        return Computed({"core.offences": articles})
    what = say("{country} has no list of offences.", country=vocabulary.system.country)
    return Computed(findings=[Finding(Code.SYSTEM_LACKS, what)])


def describe_system(system: System) -> Computed:
    regions = [(identifier, region.name) for identifier, region in system.regions.items()]
    references = load_reference_counts(system.folder / "reference_counts.csv")
    computed = Computed({"core.regions": regions, "raw.reference_counts": references})
    if "dane" not in system.sources:
        what = say("{country} has no source of residents.", country=system.country)
        computed.findings.append(Finding(Code.SYSTEM_LACKS, what))
    return computed


def list_corrections(folder: WarehouseFolder) -> Computed:
    corrections = enumerate(load_corrections(folder.corrections, folder.load_system()), start=1)
    rows = [(-n, *as_row(key, *rest)) for n, (key, *rest) in corrections]
    return Computed({"raw.corrections": rows})


def list_events(folder: WarehouseFolder) -> Computed:
    return Computed({"raw.events": load_events(folder.events)})


def _figure_rows(
    readings: dict[ArchivedFile, Reading], identified: Identified, answers: Sequence[Answer]
) -> _Rows:
    rows: _Rows = defaultdict(list)
    observations = rows["raw.observations"]
    accepting = [a for a in answers if a.months and a.verdict == "accept" and not a.undone_at]
    for file, reading in readings.items():
        own = [answer for answer in accepting if answer.sha256 == file.sha256]
        by_name = identified.observations.get(file, [])
        for key, value, *printed, taught, is_derived in (
            *reading.observations,
            *by_name,
            *reading.further,
        ):
            ids = (
                [*taught, *(a.id for a in own if key.month in a.months)] if own or taught else None
            )
            row = as_row(key, value, file.sha256, *printed, ids or None)
            observations.append((len(observations) + 1, *row, is_derived))
        rows["raw.doubts"] += [found.row for found in unsettled_in(file.sha256, reading)]
        rows["raw.residents"] += [(*r[:-1], file.sha256, r.location) for r in reading.residents]
        rows["raw.indicators"] += [(*i[:-1], file.sha256, i.location) for i in reading.indicators]
    rows["raw.doubts"] += [question.row for question in identified.questions]
    rows["raw.establishment_links"] = identified.links
    return rows


def _file_row(file: ArchivedFile, read: ReadArchive, recency: int) -> tuple[object, ...]:
    reading = read.readings.get(file)
    parts = [reading] if reading else []
    if file.is_zip and not reading:
        parts = [r for member, r in read.readings.items() if file.sha256 in member.zips.values()]
    status: str
    message: str | None
    if file.withdrawal:
        status, message = "withdrawn", file.withdrawal.reason
    elif file.replaced_by:
        status, message = (
            "superseded",
            say("Replaced by {replaced_by}.", replaced_by=file.replaced_by.describe()),
        )
    else:
        statuses = {part.status for part in parts} or {"read"}
        status = statuses.pop() if len(statuses) == 1 else "partial"
        message = first_few([error for part in parts for error in part.errors]) or None
    english, spanish = storable(message) if message else (None, None)
    return (
        file.sha256,
        file.names[0],
        file.arrival.url,
        datetime.fromisoformat(file.arrival.retrieved_at).astimezone(UTC).replace(tzinfo=None),
        "zip" if file.is_zip else reading and reading.kind,
        status,
        english,
        any(part.is_simulated for part in parts),
        recency,
        file.zips.get(file.arrival),
        file.replaced_by and file.replaced_by.sha256,
        spanish,
    )


def _about_simulation(readings: dict[ArchivedFile, Reading]) -> list[Finding]:
    used = {file: reading for file, reading in readings.items() if reading.status != "refused"}
    simulated = [file.names[0] for file, reading in used.items() if reading.is_simulated]
    if not simulated:
        return []
    what = say("Every file says that its figures are SIMULATED. So is all that follows from them.")
    if len(simulated) < len(used):
        what = say(
            "SIMULATED and real figures are mixed: {count} of {total} files say that "
            "they are simulated ({listed}). Do not rely on this warehouse.",
            count=len(simulated),
            total=len(used),
            listed=first_few(simulated),
        )
    return [Finding(Code.SIMULATED, what)]
