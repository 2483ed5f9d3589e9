"""The archive as a list of files: ZIPs opened, withdrawals applied, versions told apart."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from urllib.parse import quote

from prisonpop_etl.domain.errors import Refused
from prisonpop_etl.domain.findings import Code, Finding, first_few, first_months
from prisonpop_etl.domain.observations import Observation
from prisonpop_etl.domain.texts import joined, say, text_of
from prisonpop_etl.extract.formats.zipped import Member, is_archive, unpack
from prisonpop_etl.harmonize.versions import Contents, is_new_version, months_of
from prisonpop_etl.reading.result import Reading
from prisonpop_etl.sources.archive import DamagedFile, Sighting, checksum_of
from prisonpop_etl.storage.withdrawals import Action

ContentOf = Callable[[str], bytes]  # by checksum; raises DamagedFile


@dataclass(eq=False)
class ArchivedFile:
    """One content, however many times and under however many names it came."""

    sha256: str
    sightings: list[Sighting] = field(default_factory=list)  # oldest first
    arrival: Sighting = field(init=False)  # the one that gives it its place in time
    zips: dict[Sighting, str] = field(default_factory=dict)  # checksums of those that it came in
    is_zip: bool = False
    fault: Finding | None = None  # why there is nothing to read
    withdrawal: Action | None = None
    replaced_by: "ArchivedFile | None" = None

    @property
    def names(self) -> list[str]:
        """The latest first, since renaming is how a user says which month a file is of."""
        return list(dict.fromkeys(seen.name for seen in self.sightings))[::-1]

    @property
    def is_readable(self) -> bool:
        return not (self.is_zip or self.fault or self.withdrawal)

    def describe(self) -> str:
        day = date.fromisoformat(self.arrival.retrieved_at[:10])
        return say(
            "{name} ({checksum}, of {day})", name=self.names[0], checksum=self.sha256[:12], day=day
        )


def list_files(
    sightings: Iterable[Sighting], content_of: ContentOf, withdrawn: Mapping[str, Action]
) -> list[ArchivedFile]:
    """In order of arrival. A member is withdrawn with its ZIP, unless it also came another way."""
    files: dict[str, ArchivedFile] = {}
    members: dict[str, list[tuple[str, Member]]] = {}
    standing: list[Sighting] = []
    for sighting in sightings:
        file = files.setdefault(sighting.sha256, ArchivedFile(sighting.sha256))
        if file.sha256 not in members:
            members[file.sha256] = _open(file, content_of)
        inside = [(_inside(sighting, *found), found[1]) for found in members[sighting.sha256]]
        file.sightings.append(sighting)
        for seen, member in inside:
            fault = Finding(Code.FILE_REFUSED, member.fault) if member.fault else None
            file = files.setdefault(seen.sha256, ArchivedFile(seen.sha256, fault=fault))
            file.sightings.append(seen)
            file.zips[seen] = sighting.sha256
        if sighting.sha256 not in withdrawn:
            standing += [sighting, *(seen for seen, _ in inside if seen.sha256 not in withdrawn)]
    arrivals = _arrivals(standing)
    for file in files.values():
        file.arrival = arrivals.get(file.sha256, file.sightings[0])
        if file.sha256 not in arrivals:
            file.withdrawal = withdrawn.get(file.sha256) or withdrawn[file.zips[file.arrival]]
    return sorted(files.values(), key=lambda file: file.arrival.recency)


def contents_of(
    files: Iterable[ArchivedFile], content_of: ContentOf
) -> Iterator[tuple[ArchivedFile, bytes]]:
    """Each ZIP is unpacked once, and only one is held at a time."""
    by_zip: dict[str | None, dict[str, ArchivedFile]] = defaultdict(dict)
    for file in files:
        by_zip[file.zips.get(file.sightings[0])][file.sha256] = file
    for file in by_zip.pop(None, {}).values():
        yield file, content_of(file.sha256)
    for zip_checksum, wanted in by_zip.items():
        for member in unpack(content_of(str(zip_checksum))):
            if found := wanted.pop(checksum_of(member.content), None):
                yield found, member.content


def mark_replaced(
    files: Sequence[ArchivedFile], readings: Mapping[ArchivedFile, Reading]
) -> list[Finding]:
    """Sets `replaced_by` on each file that a later one under its name is a new version of."""
    namesakes: dict[str, list[ArchivedFile]] = defaultdict(list)
    findings = []
    for later in (file for file in files if file in readings):
        labels = sorted({seen.label for seen in later.sightings})
        earlier_files = [
            file
            for file in dict.fromkeys(file for label in labels for file in namesakes[label])
            if not file.replaced_by and file.arrival.retrieved_at < later.arrival.retrieved_at
        ]
        kept = []
        for earlier in earlier_files:
            if _replaces(later, earlier, readings):
                earlier.replaced_by = later
                findings.append(_about_replacement(earlier, readings[earlier], readings[later]))
            else:
                kept.append(earlier.describe())
        if kept:
            why = (
                say("it is of another date or subject")
                if readings[later].size
                else say("it is not read")
            )
            what = say(
                "It does not replace {listed}, as {cause}.", listed=first_few(kept[::-1]), cause=why
            )
            findings.append(Finding(Code.NAME_REUSED, what, file_name=later.names[0]))
        for label in labels:
            namesakes[label].append(later)
    return findings


def _open(file: ArchivedFile, content_of: ContentOf) -> list[tuple[str, Member]]:
    """A ZIP's members by checksum, without their bytes."""
    try:
        content = content_of(file.sha256)
        file.is_zip = is_archive(content)
        members = unpack(content) if file.is_zip else []
    except DamagedFile as cause:
        file.fault = Finding(Code.ARCHIVE_DAMAGED, say("Not read: {cause}.", cause=cause))
    except Refused as cause:
        file.fault = Finding(Code.FILE_REFUSED, text_of(cause))
    else:
        return [
            (
                checksum_of(
                    f"{file.sha256}/{member.path}".encode() if member.fault else member.content
                ),
                member._replace(content=b""),
            )
            for member in members
        ]
    return []


def _inside(container: Sighting, sha256: str, member: Member) -> Sighting:
    return replace(
        container,
        sha256=sha256,
        name=member.name,
        url=f"{container.url}#{quote(member.path)}",
        path=f"{container.label}/{member.path}",
    )


def _arrivals(sightings: Iterable[Sighting]) -> dict[str, Sighting]:
    """When each file first came, or last took another's place. A copy or a move is no arrival."""
    arrivals: dict[str, Sighting] = {}
    holders: dict[str, str] = {}
    for seen in sightings:
        displaces = any(holders.get(place, seen.sha256) != seen.sha256 for place in seen.addresses)
        if displaces or seen.sha256 not in arrivals:
            arrivals[seen.sha256] = seen
        holders |= dict.fromkeys(seen.addresses, seen.sha256)
    return arrivals


def _replaces(
    later: ArchivedFile, earlier: ArchivedFile, readings: Mapping[ArchivedFile, Reading]
) -> bool:
    old, new = _figures(readings[earlier]), _figures(readings[later])
    if readings[earlier].further and not old:  # which alone never replace a count
        old, new = (_values(readings[file].further) for file in (earlier, later))
    if not old:
        months = {readings[file].stated_month for file in (earlier, later)}
        return None in months or len(months) == 1
    if not new or _is_only_mid_month(readings[later]) > _is_only_mid_month(readings[earlier]):
        return False
    # With no figure in common, as with men's and women's, only the very same place links them.
    is_same_place = len(earlier.names) == 1 and any(
        one.addresses & other.addresses for one in earlier.sightings for other in later.sightings
    )
    is_same_subject = not {what for _, what in old}.isdisjoint(what for _, what in new)
    only_places = {found.key.measure for found in readings[earlier].observations} == {"capacity"}
    return (is_same_place or is_same_subject) and is_new_version(old, new, only_places)


def _is_only_mid_month(reading: Reading) -> bool:
    return bool(reading.observations) and all(o.is_mid_month for o in reading.observations)


def _figures(reading: Reading) -> Contents:
    """The residents' vintages stand in for months, since a new one does not replace the old."""
    return {
        **_values(reading.observations + reading.uncoded),
        **{(r.vintage or date.min, (r.year, r.sex, r.age)): r.persons for r in reading.residents},
        **{(date(i.year, 1, 1), (i.area, i.indicator)): i.value for i in reading.indicators},
    }


def _values(observations: list[Observation]) -> Contents:
    return {(found.key.month, found.key[1:]): found.value for found in observations}


def _about_replacement(earlier: ArchivedFile, old: Reading, new: Reading) -> Finding:
    assert earlier.replaced_by
    what = say(
        "{earlier} is replaced by a later version, {replaced_by}.",
        earlier=earlier.describe(),
        replaced_by=earlier.replaced_by.describe(),
    )
    if old.observations and (gone := set(months_of(_figures(old))) - set(months_of(_figures(new)))):
        what = joined(
            [what, say("That no longer has {months}.", months=first_months(sorted(gone)))]
        )
    return Finding(Code.FILE_REPLACED, what, file_name=earlier.names[0])
