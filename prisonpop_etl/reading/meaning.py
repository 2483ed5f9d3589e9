"""What a heading or label says about the figures beside it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache
from typing import Any, TypeVar

from prisonpop_etl.domain.observations import UNCODED
from prisonpop_etl.domain.systems import System
from prisonpop_etl.extract.text import fold
from prisonpop_etl.reading.age_labels import age_band
from prisonpop_etl.reading.dates import find_dates
from prisonpop_etl.reading.vocabulary import Vocabulary, tokens

LONE_M = "m"  # male or female, depending on the rest of the table

Label = TypeVar("Label")
_LONGEST_LABEL = 300  # characters; anything longer is prose
_PLACE_IN_YEAR = re.compile(r"0?\d|1[0-2]|i{1,3}|iv|trim\w*|semestre")
_CODED_NAME = re.compile(
    r"(\d{3,4})\b[ .:-]*(.*[a-z].*)|(.*[a-z].*?)[ ,-]+[(\[]?(?:cod\w*\.? ?)?(\d{3,4})[)\]]?"
)
_FOOTNOTE_MARK = re.compile(r" ?\(?\*+\)?|(?:[†‡⁽⁾¹²³⁰⁴-⁹]+| \w/)$")
_SEPARATOR = re.compile(r" [-\u2013/|>] |: ")
_SUBTOTAL_OF = re.compile(r"(?i)(?:sub ?)?total:? (.+)")
_ORDINAL = re.compile(r"^\(?(?:\d{1,2}(?:\.\d)*|[a-u])[.)] |\(\w\)$|\d/$")


@dataclass(frozen=True)
class Meaning:
    """`values` maps dimensions (sex, age, year...) to what the label fixes them at."""

    values: dict[str, Any] = field(default_factory=dict)
    flags: frozenset[str] = frozenset()
    topics: frozenset[str] = frozenset()
    unknown: tuple[str, ...] = ()
    name: str | None = None  # of an establishment
    clashes: bool = False  # it contradicts a wider label
    day: date | None = None  # in a series of counts that are dated to the day

    @property
    def is_total(self) -> bool:
        return "total" in self.flags

    @property
    def is_not_ours(self) -> bool:
        return bool(self.flags - {"total", "scaled", "simulated"})

    @property
    def says_nothing(self) -> bool:
        return not (self.values or self.flags or self.unknown)

    @property
    def identity(self) -> tuple[object, ...]:
        return tuple(sorted(self.values.items())), self.flags, self.unknown, self.day

    def within(self, outer: "Meaning") -> "Meaning":
        """This label under a wider one. If they contradict each other, it is not understood."""
        if outer is NOTHING:
            return self
        clashes = [
            f"{outer.values[dimension]} and {value}"
            for dimension, value in self.values.items()
            if outer.values.get(dimension, value) != value
            and dimension in ("sex", "legal_status", "age", "region", "part")
        ]
        values = outer.values | self.values
        name = " ".join(filter(None, (outer.name, self.name))) or None
        if values.get("establishment", "").startswith(UNCODED):  # a code outranks a name
            code = outer.values.get("establishment", UNCODED)
            values["establishment"] = f"{UNCODED}{name}" if code.startswith(UNCODED) else code
        return Meaning(
            values,
            outer.flags | self.flags,
            outer.topics | self.topics,
            (*outer.unknown, *self.unknown, *clashes),
            name,
            bool(clashes) or self.clashes or outer.clashes,
            self.day or outer.day,
        )


NOTHING = Meaning()
SHARE = Meaning(flags=frozenset({"relative"}))
TOTAL_ONLY = Meaning(flags=frozenset({"total"}))


@lru_cache(maxsize=32_768)
def meaning_of(text: str, vocabulary: Vocabulary) -> Meaning:
    """Of any label. Offences and establishments are tried whole, since their words mislead."""
    if senses := vocabulary.taught.get(fold(text)):
        values = {kind: value for kind, value in senses if kind not in ("flags", "filler")}
        flags = frozenset(value for kind, value in senses if kind == "flags")
        return Meaning(values, flags, name=text if "establishment" in values else None)
    plain = _by_words(text, vocabulary)
    # A prison may be named after its region, as `Penitenciaría Central` is.
    may_be_a_name = "region" in plain.values and vocabulary.names_establishment(tokens(text))
    is_clear = not (plain.unknown or "other_subject" in plain.flags or may_be_a_name)
    if is_clear or len(text) > _LONGEST_LABEL:
        return plain
    mended = vocabulary.mended(text)
    if mended != fold(text) and not (whole := _by_words(mended, vocabulary)).unknown:
        return whole
    if subtotal := _SUBTOTAL_OF.fullmatch(text):
        subject = meaning_of(subtotal[1], vocabulary)
        if "offence" in subject.values:
            return Meaning(subject.values, frozenset({"total"}))
        if subject.name or subtotal[1].isdigit():
            return TOTAL_ONLY
    if compound := _by_parts(text, vocabulary):
        return compound
    if establishment := as_establishment(text, vocabulary, is_expected=False):
        return establishment
    if article := vocabulary.offences.article(text):
        return Meaning({"offence": article})
    return plain


def meaning_of_code(code: int, system: System) -> Meaning:
    if system.is_code_of_region(str(code)):
        return Meaning({"region": system.region_of_code(str(code))})
    return Meaning({"establishment": str(code)})


def _by_parts(text: str, vocabulary: Vocabulary) -> Meaning | None:
    """Several labels in one cell, as in `Central - EPMSC Leticia - 101` or `Hurto / Mujeres`."""
    parts = _SEPARATOR.split(text)
    whole = NOTHING
    for part in parts if len(parts) > 1 else ():
        if vocabulary.system.has_codes and re.fullmatch(r"\d{3,4}", part):
            meaning = meaning_of_code(int(part), vocabulary.system)
        else:
            meaning = meaning_of(part, vocabulary)
        whole = meaning.within(whole)
    has_subject = "offence" in whole.values or whole.name
    is_clear = not whole.unknown and not {"offence", "establishment"} <= whole.values.keys()
    return whole if has_subject and is_clear else None


def as_establishment(text: str, vocabulary: Vocabulary, is_expected: bool) -> Meaning | None:
    """`101 - EPMSC LETICIA`, `EPMSC LETICIA (101)`, or a name alone."""
    coded = _CODED_NAME.fullmatch(fold(text)) if vocabulary.system.has_codes else None
    code = coded and (coded[1] or coded[4])
    name = " ".join(_FOOTNOTE_MARK.sub(" ", text).split())
    if code:
        name = re.sub(
            rf"(?i)[ ,-]*[(\[]?(?:c[oó]d\w*\.? ?)?{code}[)\]]?[ .:-]*", " ", name, count=1
        ).strip()
    is_coded = coded and coded[1] and not vocabulary.offences.article(name) and text.isupper()
    if is_expected or is_coded or vocabulary.names_establishment(tokens(name)):
        return Meaning(
            {"establishment": str(int(code)) if code else UNCODED + fold(name)}, name=name
        )
    return None


def is_code(number: int, system: System) -> bool:
    return system.region_of_code(str(number)) is not None


def among_populations(meanings: Mapping[Label, Meaning]) -> dict[Label, Meaning]:
    """Beside house arrest and the like, a bare `ERON` is the people held inside."""
    named = {meaning.values.get("population") for meaning in meanings.values()}
    is_implied = "other" in named and "intramural" not in named

    def is_bare(meaning: Meaning) -> bool:
        is_about_place = meaning.topics == {"establishment"} and not meaning.unknown
        return is_about_place and meaning.values.keys() <= {"measure"} and not meaning.is_not_ours

    return {
        label: Meaning(m.values | {"population": "intramural"}) if is_implied and is_bare(m) else m
        for label, m in meanings.items()
    }


def _by_words(text: str, vocabulary: Vocabulary) -> Meaning:
    mentions, rest = find_dates(text)
    mentions = tuple(mention for mention in mentions if not mention.says_printed)
    found: dict[str, set[Any]] = {}
    for mention in mentions:
        for dimension, value in (("year", mention.year), ("month", mention.month)):
            if value:
                found.setdefault(dimension, set()).add(value)
    band, rest = age_band(_ORDINAL.sub(" ", rest.strip()))
    if band:
        found["age"] = {band}
    unknown = []
    words = tokens(rest)
    senses = list(vocabulary.senses(words))
    spelled_out = {sense[0] for _, sense in senses if sense} - {"flags"}
    for phrase, sense in senses:
        sense = None if sense and sense[0] in ("title_filler", "ranking") else sense
        if not sense and (initial := _initial(phrase)):
            # A word that wrapped can leave a letter behind, as in `CONDENADO S`.
            sense = ("filler", "") if initial[0] in spelled_out else initial
        if sense:
            found.setdefault(sense[0], set()).add(sense[1])
        else:
            unknown.append(phrase)
    found.pop("filler", None)
    flags, topics = found.pop("flags", set()), found.pop("topics", set())
    if "region" in found:  # as in `100 CENTRAL`
        unknown = [word for word in unknown if not vocabulary.system.is_code_of_region(word)]
    if "month" in found:  # as in `03 - Marzo` or `I trimestre (marzo)`
        unknown = [word for word in unknown if not _PLACE_IN_YEAR.fullmatch(word)]
    if words[-1:] == ["con"] and len(words) < 3:
        found.setdefault("legal_status", {"sentenced"})
    if len(found.get("measure", ())) + bool(flags & {"computed", "relative"}) > 1 and "y" in words:
        found.pop("measure")  # as in `Capacidad y hacinamiento`: a heading over both
        flags -= {"computed", "relative"}
    values = {dimension: _one_value(dimension, found[dimension], unknown) for dimension in found}
    return Meaning(
        {dimension: value for dimension, value in values.items() if value is not None},
        frozenset(flags),
        frozenset(topics),
        tuple(unknown),
        day=max(filter(None, (mention.whole_date for mention in mentions)), default=None),
    )


def _initial(word: str) -> tuple[str, str] | None:
    return {
        "m": ("sex", LONE_M),
        "s": ("legal_status", "pretrial"),
        "c": ("legal_status", "sentenced"),
        "t": ("flags", "total"),
    }.get(word)


def _one_value(dimension: str, values: set[Any], unknown: list[str]) -> Any:
    if dimension == "measure" and len(values) > 1:
        values = values - {"persons"}
    if len(values) == 1:
        return next(iter(values))
    if dimension == "population":
        return "all" if "all" not in values or "other" in values else "intramural"
    if dimension != "sex" and not values >= {"pretrial", "sentenced"}:
        unknown.append(" and ".join(sorted(map(str, values))))
    return None
