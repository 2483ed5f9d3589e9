"""Gives the establishments that reports list by name their identifiers, and asks where unsure."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.observations import SEXES, TOTAL, Observation
from prisonpop_etl.domain.questions import Answer, Cause
from prisonpop_etl.domain.texts import say, storable
from prisonpop_etl.harmonize.names.identifiers import give_identifiers
from prisonpop_etl.harmonize.names.linking import (
    Basis,
    NameAnswers,
    NameInRegion,
    NameLink,
    link_lists,
)
from prisonpop_etl.harmonize.names.listings import Establishment, Listing, Name
from prisonpop_etl.reading.asking import Unsettled, question_id
from prisonpop_etl.reading.result import Reading
from prisonpop_etl.reading.vocabulary import Vocabulary, tokens
from prisonpop_etl.stages.catalogue import ArchivedFile

_LINKING_WORDS = frozenset(["de", "del", "el", "la", "las", "los", "y", "n", "no", "nro", "num"])


@dataclass
class Identified:
    """What became of the names."""

    observations: dict[ArchivedFile, list[Observation]] = field(default_factory=dict)
    links: list[tuple[object, ...]] = field(default_factory=list)  # of raw.establishment_links
    questions: list[Unsettled] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    answers_used: set[str] = field(default_factory=set)


class _Origin(NamedTuple):
    """Where a listing is printed."""

    file: ArchivedFile
    observations: list[Observation]


def identify(
    readings: Mapping[ArchivedFile, Reading], answers: Sequence[Answer], vocabulary: Vocabulary
) -> Identified:
    """Return each file's observations of establishments without a code, under identifiers."""
    identified = Identified()
    if not any(reading.uncoded for reading in readings.values()):
        return identified
    origins: dict[Listing, _Origin] = {}
    lists = []
    for file, reading in readings.items():
        for rows in _lists_in(reading):
            listed = {_listing_of(file, row, vocabulary): _Origin(file, row) for row in rows}
            lists.append(list(listed))
            origins |= listed
    latest = _latest_answers(answers)
    links = link_lists(lists, _name_answers(latest))
    establishments = dict.fromkeys(link.establishment for link in links.values())
    give_identifiers(establishments, _chosen_identifiers(links, latest))

    for listing, origin in origins.items():
        _add_observations(identified, listing, links[listing].establishment, origin)
    for establishment in establishments:
        if establishment.identifier:
            _add_links(identified, establishment, links, origins)
    _check_answers(identified, latest, links)
    return identified


def plain_name(name: str) -> str:
    return " ".join(tokens(name))


def _lists_in(reading: Reading) -> list[list[list[Observation]]]:
    """Return the observations of each establishment, in each month of each table."""
    lists: dict[tuple[date, str], dict[object, list[Observation]]] = defaultdict(
        lambda: defaultdict(list)
    )
    for found in (*reading.observations, *reading.uncoded):
        if found.establishment_name:
            key = found.key
            lists[key.month, found.table_name][key.region, key.establishment].append(found)
    return [list(rows.values()) for rows in lists.values()]


def _listing_of(file: ArchivedFile, row: list[Observation], vocabulary: Vocabulary) -> Listing:
    first = row[0]
    return Listing(
        month=first.key.month,
        arrived_at=file.arrival.retrieved_at,
        name=_name_of(first.establishment_name or "", vocabulary),
        region=first.key.region,
        code=None if first.key.is_uncoded else first.key.establishment,
        persons=_size_in(row, "persons"),
        places=_size_in(row, "capacity"),
    )


def _size_in(row: list[Observation], measure: str) -> int | None:
    """Return the row's total, or else the sum of its cells."""
    own = [found for found in row if found.key.measure == measure]
    for found in own:
        if found.key.group == TOTAL and not found.key.band:
            return found.value
    return sum(found.value for found in own if not found.is_total) if own else None


@lru_cache(maxsize=8192)
def _name_of(printed: str, vocabulary: Vocabulary) -> Name:
    words = tokens(printed)
    senses = [sense for phrase, sense in vocabulary.senses(words) if len(phrase) > 1]
    sexes = [sex for sex in SEXES if ("sex", sex) in senses]
    own_words = tuple(word for word in vocabulary.without_type(words) if word not in _LINKING_WORDS)
    return Name(printed, " ".join(words), own_words, sexes[0] if len(sexes) == 1 else None)


def _latest_answers(answers: Sequence[Answer]) -> dict[NameInRegion, Answer]:
    """Return the answer that stands for each name. A later one prevails."""
    return {
        (answer.identity.region or None, plain_name(answer.identity.name)): answer
        for answer in answers
        if answer.identity and not answer.undone_at
    }


def _name_answers(latest: Mapping[NameInRegion, Answer]) -> NameAnswers:
    said = NameAnswers()
    for name, answer in latest.items():
        assert answer.identity
        _, _, same_as, region, other_name = answer.identity
        if not same_as:
            said.new.add(name)
        elif same_as.isdecimal():
            said.codes[name] = same_as
        else:
            said.same.append((name, (region or None, plain_name(other_name))))
    return said


def _chosen_identifiers(
    links: Mapping[Listing, NameLink], latest: Mapping[NameInRegion, Answer]
) -> dict[Establishment, str]:
    """Return the identifier that each establishment had when a person gave it another name."""
    targets = {
        (identity.same_as_region or None, plain_name(identity.same_as_name)): identity.same_as
        for answer in latest.values()
        if (identity := answer.identity) and identity.same_as and not identity.same_as.isdecimal()
    }
    chosen = {}
    for listing, link in links.items() if targets else ():
        name = listing.region, listing.name.plain
        if name in targets and name not in latest:
            chosen[link.establishment] = targets[name]
    return chosen


def _add_observations(
    identified: Identified, listing: Listing, establishment: Establishment, origin: _Origin
) -> None:
    if listing.code:
        return
    region = listing.region or establishment.region
    if not region or not establishment.identifier:
        what = say("Its establishments that have no known region count only towards their sum.")
        finding = Finding(Code.READING_NOTE, what, listing.month, origin.file.names[0])
        if finding not in identified.findings:
            identified.findings.append(finding)
        return
    own = identified.observations.setdefault(origin.file, [])
    for found in origin.observations:
        key = found.key._replace(region=region, establishment=establishment.identifier)
        own.append(found._replace(key=key))


def _add_links(
    identified: Identified,
    establishment: Establishment,
    links: Mapping[Listing, NameLink],
    origins: Mapping[Listing, _Origin],
) -> None:
    """Add a row for each of its printed names, from the first list that has the name."""
    firsts: dict[str, Listing] = {}
    for listing in establishment.listings:
        firsts.setdefault(listing.name.printed, listing)
    for listing in firsts.values():
        link, origin = links[listing], origins[listing]
        link_id = question_id(str(Cause.ESTABLISHMENT), listing.region, listing.name.plain)
        likely = link.likely_match.identifier if link.likely_match else ""
        if listing.code and link.basis in (Basis.CODE, Basis.NEW, Basis.SAME_NAME):
            continue
        english, spanish = storable(say("{evidence}.", evidence=link.evidence))
        identified.links.append(
            (
                establishment.identifier,
                listing.name.printed,
                listing.region,
                link_id,
                str(link.basis),
                english,
                likely or None,
                origin.file.sha256,
                origin.observations[0].location,
                spanish,
            )
        )
        if likely:
            _ask(identified, link_id, listing, link, origin)


def _ask(
    identified: Identified, link_id: str, listing: Listing, link: NameLink, origin: _Origin
) -> None:
    assert link.likely_match
    what = say(
        "{name!r} may be {other}, and is kept apart from it. {evidence}.",
        name=listing.name.printed,
        other=link.likely_match.identifier,
        evidence=link.evidence,
    )
    file = origin.file
    identified.findings.append(Finding(Code.NAME_UNCERTAIN, what, listing.month, file.names[0]))
    identified.questions.append(
        Unsettled(
            question_id=link_id,
            cause=Cause.ESTABLISHMENT,
            sha256=file.sha256,
            table_number=None,
            place=f"{listing.month:%Y-%m}",
            title=listing.name.printed,
            detail=what,
            labels=[],
            breakdown="establishment",
            months=sorted({found.month for found in link.establishment.listings}),
            figures=0,
        )
    )


def _check_answers(
    identified: Identified, latest: Mapping[NameInRegion, Answer], links: Mapping[Listing, NameLink]
) -> None:
    """Note the answers that hold. Two names that a later list has side by side stay apart."""
    owners: dict[NameInRegion, set[str]] = defaultdict(set)
    for listing, link in links.items() if latest else ():
        owners[listing.region, listing.name.plain].add(link.establishment.identifier)
    for name, answer in latest.items():
        if name not in owners or not answer.identity:
            continue
        identified.answers_used.add(answer.id)
        _, _, same_as, region, other_name = answer.identity
        others = owners.get((region or None, plain_name(other_name)), set())
        if same_as and len(owners[name] | others) > 1:
            what = say(
                "The answer {id} ({answer}) does not hold in every month: a list has them both.",
                id=answer.id,
                answer=answer.describe(),
            )
            identified.findings.append(
                Finding(Code.ANSWER_UNUSED, what, file_name=answer.file_name)
            )
