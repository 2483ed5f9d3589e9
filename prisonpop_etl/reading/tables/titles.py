"""What the text around a table says about all of its figures."""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from prisonpop_etl.reading.dates import Mention, find_dates
from prisonpop_etl.reading.meaning import LONE_M, Meaning, meaning_of, region_of_code
from prisonpop_etl.reading.vocabulary import Vocabulary, tokens

_EXCLUSION = re.compile(
    r"\b(?:no (?:se )?(?:incluy|comprend|contempl|cuent|consider)|sin (?:incluir|contar|"
    r"domic|vigil)|exclu[yi]|excepto|salvo)[^;)]*?(?:[;)]|\.\s|$)"
)
_LEGEND = re.compile(r"\b(h|hom|m|muj|masc|f|fem|s|sind|c|cond)\.? ?[:=] ?\1\w+")
_NUMBERING = re.compile(
    r"^\s*(?:tabla|cuadro|anexo)? ?(?:n[or.°]+ ?)*\d{1,2}[a-z]?(?:\.\d+)*[.:)-]*\s"
)
_ONLY_WOMEN = re.compile(r"(?<!personas )\b(?:internas|reclusas|presas)\b")
_DIMENSIONS = ("sex", "legal_status", "region", "measure", "population")
_ONLY_AS_LABELS = re.compile(
    r"[hf]|sin|act|actual|actualizacion|procesad(?:[ao]|as)|cap|imp|parte?|vigilancia|media|var|peso"
)


@dataclass
class Title:
    """`values` has every value that the lines name: `Hombres y mujeres` names two sexes."""

    values: dict[str, set[Any]] = field(default_factory=dict)
    flags: dict[str, str] = field(default_factory=dict)  # each with the words that raised it
    topics: set[str] = field(default_factory=set)
    dates: list[Mention] = field(default_factory=list)
    unknown: list[str] = field(default_factory=list)
    qualifiers: list[str] = field(default_factory=list)  # unknown words that describe the people
    other_population: str = ""
    establishment_name: str | None = None

    @property
    def is_bare(self) -> bool:
        """A label such as `MUJERES`, which carries on the title of the table before."""
        says_more = (
            self.topics - {"region", "month", "year"}
            or self.unknown
            or self.flags.keys() - {"total"}
        )
        return not says_more and self.values.get("measure", set()) <= {"capacity"}

    def as_section(self) -> "Title | None":
        """What a heading such as `Regional Norte` fixes for every table under it."""
        fixed = {d: self.values[d] for d in self.values.keys() & {"sex", "legal_status", "region"}}
        says_more = self.unknown or self.topics - {"sex", "legal_status", "region", "month", "year"}
        return Title(fixed) if fixed and not says_more else None


@lru_cache(maxsize=1024)
def read_title(lines: tuple[str, ...], vocabulary: Vocabulary) -> Title:
    title, lines = Title(), _with_phrases_whole(lines, vocabulary)
    meanings = [meaning_of(line, vocabulary) for line in lines]
    subject = next((n for n, meaning in enumerate(meanings) if "measure" in meaning.values), 0)
    for number, line in enumerate(lines):
        mentions, rest = find_dates(line)
        title.dates += mentions
        if (
            number < subject
            and len(meanings[number].unknown) > 1
            and not meanings[number].values.keys() - {"year", "month"}
        ):
            continue  # a letterhead or a remark, above the line that says what is counted
        if not mentions and _explains_acronym(line, meanings[number + 1 :]):
            continue
        rest = _NUMBERING.sub("", _LEGEND.sub(" ", _EXCLUSION.sub(" ", rest)))
        whole = _whole_label(line, vocabulary, title)
        if whole.keys() & {"offence", "establishment"}:
            title.values |= whole
            continue
        title.values |= whole
        _read_words(
            re.sub(r"\d+", lambda m: m[0] if len(m[0]) == 3 else " ", rest) if whole else rest,
            vocabulary,
            title,
        )
    return title


def _explains_acronym(line: str, below: list[Meaning]) -> bool:
    """A note to the table before, such as `ERE: Establecimiento de Reclusión Especial`."""
    is_above_title = any("measure" in meaning.values or meaning.topics for meaning in below)
    return is_above_title and bool(re.match(r"([A-Z])[A-Z.]{1,5} ?[:=] ?\1[a-z]+ \w+ \w", line))


def _with_phrases_whole(lines: tuple[str, ...], vocabulary: Vocabulary) -> tuple[str, ...]:
    """Joins two lines if a phrase, such as `vigilancia electrónica`, runs from one to the next."""

    def count(text: str) -> int:
        return len(list(vocabulary.senses(tokens(text))))

    joined: list[str] = []
    for line in lines:
        if joined and count(f"{joined[-1]} {line}") < count(joined[-1]) + count(line):
            joined[-1] += f" {line}"
        else:
            joined.append(line)
    return tuple(joined)


def _whole_label(line: str, vocabulary: Vocabulary, title: Title) -> dict[str, set[Any]]:
    """An age band, offence or establishment that the line, or its last part, names."""
    ending = re.split(r"(?i): | - (?=\D)|\bpor (?:el )?delito de |\bdelito ", line)[-1]
    for text in (line, ending):
        meaning = meaning_of(text, vocabulary)
        band = meaning.values.get("age")
        if (
            band
            and band.first != band.last
            and ("año" in line.lower() or "age" in meaning.topics or not meaning.unknown)
        ):
            return {"age": {band}}
        for dimension in ("offence", "establishment"):
            if meaning.values.get(dimension, "other") != "other" and (
                dimension == "offence" or len(line) < 70
            ):
                title.establishment_name = meaning.name
                if text is not line:
                    _read_words(find_dates(line.removesuffix(text))[1], vocabulary, title)
                return {dimension: {meaning.values[dimension]}}
    return {}


def _read_hints(words: list[str], vocabulary: Vocabulary, title: Title) -> None:
    """What a line implies without a word for it."""
    text = " ".join(words)
    if _ONLY_WOMEN.search(text) and not re.search(
        r"\b(?:internos|reclusos|presos|hombres)\b", text
    ):
        title.values.setdefault("sex", set()).add("female")
    if code := re.fullmatch(r"(?:r|reg|regional) ([1-6]00)", text):
        title.values.setdefault("region", set()).add(region_of_code(code[1]))
    if text == LONE_M:
        title.qualifiers.append(text)
    # `Por narcotráfico` gives a cause, where `por regional` gives a breakdown.
    before, _, rest = text.partition(" por ")
    is_subject = "measure" in meaning_of(before, vocabulary).values
    after = list(vocabulary.senses(rest.split())) if is_subject else []
    if not any(sense and sense[0] in ("topics", "flags", *_DIMENSIONS) for _, sense in after):
        title.qualifiers += [
            word for word, sense in after if not sense and len(word) > 2 and word.isalpha()
        ]


def _read_words(text: str, vocabulary: Vocabulary, title: Title) -> None:
    words = tokens(text)
    describes_people = False
    _read_hints(words, vocabulary, title)
    for phrase, sense in vocabulary.senses(words):
        if _ONLY_AS_LABELS.fullmatch(phrase) and len(words) > 2:
            continue
        if sense is None:
            if len(phrase) > 2 and not phrase.isdigit():
                title.unknown.append(phrase)
                title.qualifiers += [phrase] * describes_people
            continue
        kind, value = sense
        if kind in _DIMENSIONS:
            title.values.setdefault(kind, set()).add(value)
            title.other_population = title.other_population or (
                phrase if value in ("other", "all") else ""
            )
        elif kind == "flags":
            title.flags.setdefault(value, phrase)
        elif kind == "topics":
            title.topics.add(value)
        if kind in ("sex", "legal_status") or value == "persons":
            describes_people = True
        elif phrase in ("por", "segun", "inpec", "sisipec") or kind == "topics":
            describes_people = False
