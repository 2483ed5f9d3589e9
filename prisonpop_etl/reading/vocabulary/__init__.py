"""The words that the reader knows: plain Spanish, the prison system's, and a warehouse's own."""

import re
from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any

from prisonpop_etl.domain.errors import Refused, UserError
from prisonpop_etl.domain.observations import CUSTODIES, DURATIONS, FLOWS, STATUSES
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import say
from prisonpop_etl.extract.text import decode, fold
from prisonpop_etl.reading.dates import find_dates
from prisonpop_etl.reading.vocabulary.label_values import senses_of
from prisonpop_etl.reading.vocabulary.offences import OffenceList
from prisonpop_etl.storage.disk import digest_of_files
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.storage.yaml_values import YamlValue, load_yaml

Sense = tuple[str, str]  # such as ("sex", "male"), ("flags", "total") or ("filler", "")
_SHIPPED = Path(__file__).parent
_DOTTED_ACRONYM = re.compile(r"\b(?:[a-z]\.)+[a-z]\b")
# As in `interno(a)s`.
_BOTH_GENDERS = re.compile(r"(?<=[a-z]{4})(?: ?\([/-]?(?:[ao]s?/)?[ao]s?\)|[/-]as?\b)")
_ADJECTIVE = re.compile(r"[dcv][oa]$")
_ONLY_WHOLE = "age", "offence", "establishment"
_FURTHER_SENSES = {
    **dict.fromkeys([*FLOWS, *DURATIONS], "further"),
    **dict.fromkeys(CUSTODIES, "custody"),
    **dict.fromkeys(STATUSES, "legal_status"),
    "filler": "filler",
    "title_filler": "title_filler",
}
_TOKEN = re.compile(r"[a-z]+|\d+|%")


def tokens(text: str) -> list[str]:
    plain = _BOTH_GENDERS.sub("", fold(text)).replace("@s", "os")
    return _TOKEN.findall(_DOTTED_ACRONYM.sub(lambda match: match[0].replace(".", "") + " ", plain))


def _singular(words: Sequence[str]) -> tuple[str, ...]:
    """Not real singulars, but the same for `regional` and `regionales`, `hombre` and `hombres`."""
    return tuple(
        word if len(word) < 4 else word.removesuffix("s").removesuffix("e") for word in words
    )


class Vocabulary:
    def __init__(self, system: System, own_folder: Path | None = None) -> None:
        folders = [system.folder, own_folder] if own_folder else [system.folder]
        self.system = system
        self.offences = OffenceList(folders)
        self._senses: dict[tuple[str, ...], Sense] = {}
        self._as_written: dict[tuple[str, ...], Sense] = {}  # `parte` is not a plural of `part`
        self.taught: dict[str, list[tuple[str, Any]]] = {}  # whole labels, folded
        self._openings: set[tuple[str, tuple[str, ...]]] = set()
        self._further: dict[tuple[str, ...], Sense] = {}
        self._regions_by_word: dict[str, str] = {}
        for identifier, region in system.regions.items():
            for words in region.establishment_words:
                self._regions_by_word[f" {' '.join(tokens(words))} "] = identifier
        entries = [*_entries(_SHIPPED / "words.yml", None), *_entries_of_system(system)]
        known = {sense for _, sense in entries}
        for folder in folders:
            entries += _entries(folder / "words.yml", known)
        for phrase, sense in entries:
            if sense[0] in ("establishment_types", "letterhead"):
                self._openings.add((sense[0], phrase))
            elif sense[0] == "further":
                self._further[phrase] = _FURTHER_SENSES[sense[1]], sense[1]
            elif phrase:
                self._senses[_singular(phrase)] = self._as_written[phrase] = sense
                if sense[0].endswith("filler") and _ADJECTIVE.search(phrase[-1]):
                    for ending in "ao":  # it is as harmless in either gender
                        twin = _singular([*phrase[:-1], phrase[-1][:-1] + ending])
                        self._senses.setdefault(twin, sense)
        self._words = {word for phrase in self._senses for word in phrase} | {"mas"}
        self._longest = max(map(len, self._senses))

    def teaching(self, labels: Mapping[str, str]) -> "Vocabulary":
        """The same, with what a person has said that these labels mean."""
        return _teaching(self, tuple(labels.items())) if labels else self

    @cached_property
    def of_further_measures(self) -> "Vocabulary":
        """The same, but for tables of flows, durations and other custody."""
        other = self._copy()
        for phrase, sense in self._further.items():
            other._senses[_singular(phrase)] = other._as_written[phrase] = sense
        # `Prisión domiciliaria` is then two things: a legal status, and a custody.
        for phrase in self._as_written.keys() - self._further.keys():
            if phrase[:1] in self._further and phrase[1:] in self._further:
                del other._senses[_singular(phrase)]
        other._longest = max(map(len, other._senses))
        return other

    def with_whole_labels(self, senses: Mapping[str, list[tuple[str, Any]]]) -> "Vocabulary":
        """The same, but for what these labels mean in one table."""
        twin = copy(self)
        twin.taught = self.taught | {fold(label): found for label, found in senses.items()}
        return twin if senses else self

    def _copy(self) -> "Vocabulary":
        twin = copy(self)
        twin._senses, twin._as_written = dict(self._senses), dict(self._as_written)
        twin.taught = dict(self.taught)
        vars(twin).pop("of_further_measures", None)
        return twin

    def _learn(self, label: str, value: str) -> None:
        senses = self.taught[fold(label)] = senses_of(value, self.system)
        (kind, meant), phrase = senses[0], tuple(tokens(find_dates(label)[1]))
        if len(senses) == 1 and phrase and kind not in _ONLY_WHOLE:  # so also within other labels
            self._senses[_singular(phrase)] = self._as_written[phrase] = kind, meant
            self._longest = max(self._longest, len(phrase))

    def senses(self, words: list[str]) -> Iterator[tuple[str, Sense | None]]:
        """Each phrase in turn with its sense, which is None for an unknown word."""
        start, singular = 0, _singular(words)
        while start < len(words):
            for end in range(min(len(words), start + self._longest), start, -1):
                if sense := self._senses.get(singular[start:end]):
                    sense = self._as_written.get(tuple(words[start:end]), sense)
                    break
            yield " ".join(words[start:end]), sense
            start = end

    def has_sense(self, text: str, wanted: Sense) -> bool:
        return any(sense == wanted for _, sense in self.senses(tokens(text)))

    def mended(self, text: str) -> str:
        """With known words made whole. A narrow cell breaks `Condena dos`, Socrata writes
        `poblaci_n`, and a wrong encoding gives `Poblaci?n`."""
        words: list[str] = []
        for gap, piece in re.findall(r"(^|[_?\ufffd ])([^_?\ufffd ]*)", fold(text)):
            fillings = [""] if gap == " " else "aeioun"
            joined = (words[-1] + letter + piece for letter in fillings if words and piece)
            if whole := next((w for w in joined if _singular([w])[0] in self._words), None):
                words[-1] = whole
            else:
                words.append(piece)
        return " ".join(words)

    def opens_letterhead(self, words: list[str]) -> bool:
        return self._opens("letterhead", words)

    def names_establishment(self, words: list[str]) -> bool:
        return self._opens("establishment_types", words)

    def region_of_name(self, name: str) -> str | None:
        """Return the region that an establishment's name gives, if the system has such names."""
        if not self._regions_by_word:
            return None
        spaced = f" {' '.join(tokens(name))} "
        for words, region in self._regions_by_word.items():
            if words in spaced:
                return region
        return None

    def without_type(self, words: list[str]) -> list[str]:
        """Return an establishment's name without the type that it opens with, such as `EPMSC`."""
        for length in range(len(words) - 1, 0, -1):
            if ("establishment_types", tuple(words[:length])) in self._openings:
                return words[length:]
        return words

    def _opens(self, kind: str, words: list[str]) -> bool:
        return any((kind, tuple(words[:n])) in self._openings for n in range(1, self._longest))


def vocabulary_in(own_folder: Path | None, system: System) -> Vocabulary:
    """Return the system's words with the folder's. They are loaded again when its files change."""
    return _load(system, own_folder, digest_of_files(own_folder) if own_folder else "")


def vocabulary_of(folder: WarehouseFolder) -> Vocabulary:
    return vocabulary_in(folder.vocabulary, folder.load_system())


@cache
def _load(system: System, own_folder: Path | None, version: str) -> Vocabulary:
    return Vocabulary(system, own_folder)


@lru_cache(maxsize=256)
def _teaching(vocabulary: Vocabulary, labels: tuple[tuple[str, str], ...]) -> Vocabulary:
    taught = vocabulary._copy()
    for label, value in labels:
        taught._learn(label, value)
    return taught


def _entries_of_system(system: System) -> Iterator[tuple[tuple[str, ...], Sense]]:
    for identifier, region in system.regions.items():
        for phrase in (region.name, *region.words):
            yield tuple(tokens(phrase)), ("region", identifier)
    for part, phrases in system.parts.items():
        for phrase in phrases:
            yield tuple(tokens(phrase)), ("part", part)


def _entries(path: Path, known: set[Sense] | None) -> Iterator[tuple[tuple[str, ...], Sense]]:
    """Yield each phrase of a words.yml with its sense, which must be a known one."""
    if not path.exists():
        return
    try:
        text = decode(path.read_bytes())
    except Refused as cause:
        raise UserError(say("{path}: {cause}", path=path, cause=cause)) from cause
    for kind, entry in load_yaml(path, text).entries().items():
        lists: dict[str, YamlValue] = entry.entries() if entry.is_mapping else {"": entry}
        for value, phrases in lists.items():
            if known is not None and phrases.values() and (kind, value) not in known:
                name = f"{kind}: {value}" if value else kind
                raise phrases.fault(say("there is no list called {name!r}", name=name))
            for phrase in phrases.texts():
                yield tuple(tokens(phrase)), (kind, value)
