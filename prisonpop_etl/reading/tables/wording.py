"""What one line of the text around a table says about all of its figures."""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from prisonpop_etl.domain.systems import System
from prisonpop_etl.reading.dates import Mention, find_dates
from prisonpop_etl.reading.meaning import LONE_M, meaning_of
from prisonpop_etl.reading.vocabulary import Vocabulary, tokens

DIMENSIONS = (
    "sex",
    "legal_status",
    "region",
    "measure",
    "population",
    "further",
    "custody",
    "part",
)
_EXCLUSION = re.compile(
    r"\b(?:no (?:se )?(?:incluy|comprend|contempl|cuent|consider)|sin (?:incluir|contar|"
    r"domic|vigil)|exclu[yi]|excepto|salvo)\w*(?P<what>[^;)]*?)(?:[;)]|\.\s|$)"
)
_LEGEND = re.compile(r"\b(h|hom|m|muj|masc|f|fem|s|sind|c|cond)\.? ?[:=] ?\1\w+")
_A_PERCENTAGE = re.compile(r"\d[\d.,]* ?%")  # as in a slide's headline
_ACRONYM_EXPLAINED = re.compile(r"([A-Z])[A-Z.]{1,9} ?[:=] ?\1[a-z]+ \w+ \w")
_NUMBERING = re.compile(r"^\W*(?:[a-z]+ )?(?:n[or.°]+ ?)*(?:[ivx]+|[a-z]?\d{1,2}[a-z]?)[.:)-]")
_ONLY_WOMEN = re.compile(r"(?<!personas )\b(?:internas|reclusas|presas)\b")
_MEN = re.compile(r"\b(?:internos|reclusos|presos|hombres)\b")
_ONLY_AS_LABELS = re.compile(
    r"[hf]|sin|act|actual|actualizacion|procesad(?:[ao]|as)|cap|imp|vigilancia|media|var|peso"
)
_ANYONE = re.compile(r"(?:pob\w*|personas?|ocupantes?|partes?)(?: actual)?")  # in or out of prison
_SHORTEST_WORD = 3  # letters; a shorter one is an initial or an article
_LONGEST_NAME = 70  # characters, of an establishment's


@dataclass(eq=False)
class Wording:
    """`values` has every value that the line names: `Hombres y mujeres` names two sexes."""

    text: str
    values: dict[str, set[Any]] = field(default_factory=dict)
    flags: dict[str, str] = field(default_factory=dict)  # each with the words that raised it
    topics: set[str] = field(default_factory=set)
    dates: tuple[Mention, ...] = ()
    unknown: list[str] = field(default_factory=list)
    excluded: str = ""  # the words that leave out some of the people held
    names_prisoners: bool = False
    is_letterhead: bool = False
    other_population: str = ""
    establishment_name: str | None = None

    @property
    def names_subject(self) -> bool:
        subjects = {"measure", "population", "further", "custody"}
        return bool(self.values.keys() & subjects or "offence" in self.topics)

    @property
    def is_bare(self) -> bool:
        """Such as `MUJERES` or a date, which only carries on the title before."""
        says_more = self.topics - {"region", "month", "year"} or self.flags.keys() - {"total"}
        says_more = says_more or self.values.keys() & {"further", "custody"}
        return not (says_more or self.unknown) and self.values.get("measure", set()) <= {"capacity"}


@lru_cache(maxsize=4096)
def wording_of(line: str, vocabulary: Vocabulary) -> Wording:
    dates, rest = find_dates(line)
    wording = Wording(line, dates=dates)
    if not dates and _ACRONYM_EXPLAINED.match(line):
        return wording
    for excluded in _EXCLUSION.finditer(rest):
        if _leaves_some_out(excluded["what"], vocabulary):
            wording.excluded = excluded[0].strip(" ;).")
    rest = _NUMBERING.sub("", _LEGEND.sub(" ", _EXCLUSION.sub(" ", _A_PERCENTAGE.sub(" ", rest))))
    rest = _without_whole_label(line, rest, wording, vocabulary)
    words = tokens(rest)
    wording.is_letterhead = vocabulary.opens_letterhead(tokens(line))
    _add_senses(words, wording, vocabulary)
    _add_hints(" ".join(words), wording, vocabulary.system)
    wording.is_letterhead &= "measure" not in wording.values
    return wording


def _leaves_some_out(excluded: str, vocabulary: Vocabulary) -> bool:
    """Whether what a table says that it excludes may be some of the people held inside."""
    meaning = meaning_of(excluded, vocabulary)
    groups = meaning.values.keys() & {"sex", "legal_status", "region", "age", "establishment"}
    if meaning.values.get("legal_status") == "unclassified":
        groups.discard("legal_status")
    is_elsewhere = meaning.values.get("population") == "other"
    is_unknown = meaning.unknown and "offence" not in meaning.topics
    return not is_elsewhere and bool(groups or is_unknown or "other_subject" in meaning.flags)


def _without_whole_label(line: str, rest: str, wording: Wording, vocabulary: Vocabulary) -> str:
    """Takes out the age band, offence or establishment that the line, or its last part, names."""
    ending = re.split(r"(?i): | - (?=\D)|\bpor (?:el )?delito de |\bdelito ", line)[-1]
    for text in (line, ending):
        meaning = meaning_of(text, vocabulary)
        band = meaning.values.get("age")
        is_of_age = "año" in line.lower() or "age" in meaning.topics or not meaning.unknown
        if band and band.first != band.last and is_of_age:
            wording.values["age"] = {band}
            return re.sub(r"\b(?:\d\d|anos?|mas|mayor\w*|menor\w*|adelante)\b", " ", rest)
        for dimension in ("offence", "establishment"):
            value = meaning.values.get(dimension, "other")
            if value != "other" and (dimension == "offence" or len(line) < _LONGEST_NAME):
                wording.values[dimension], wording.establishment_name = {value}, meaning.name
                return find_dates(line.removesuffix(text))[1]
    return rest


def _add_senses(words: list[str], wording: Wording, vocabulary: Vocabulary) -> None:
    for phrase, sense in vocabulary.senses(words):
        if _ONLY_AS_LABELS.fullmatch(phrase) and len(words) > 2:
            continue
        if sense is None:
            is_word = len(phrase) >= _SHORTEST_WORD and phrase.isalpha()
            wording.unknown += [phrase] * is_word
            continue
        kind, value = sense
        if kind in DIMENSIONS:
            wording.values.setdefault(kind, set()).add(value)
            is_prisoners = kind == "legal_status" or (
                value == "persons" and not _ANYONE.fullmatch(phrase)
            )
            wording.names_prisoners |= is_prisoners
            if value in ("other", "all"):
                wording.other_population = wording.other_population or phrase
        elif kind == "flags":
            wording.flags.setdefault(value, phrase)
        elif kind == "ranking":
            wording.flags.setdefault(kind, phrase)
        elif kind == "topics":
            wording.topics.add(value)


def _add_hints(text: str, wording: Wording, system: System) -> None:
    """What a line implies without a word for it."""
    if _ONLY_WOMEN.search(text) and not _MEN.search(text):
        wording.values.setdefault("sex", set()).add("female")
    code = re.fullmatch(r"(?:r|reg|regional) (\d+)", text)
    if code and system.is_code_of_region(code[1]):
        wording.values.setdefault("region", set()).add(system.region_of_code(code[1]))
    if text == LONE_M:
        wording.unknown.append(text)
