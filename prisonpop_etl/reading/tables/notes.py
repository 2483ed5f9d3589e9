"""Whether a note under a table narrows it, or changes what it counts."""

import re
from collections.abc import Set

from prisonpop_etl.extract.conventions import NOTE
from prisonpop_etl.extract.text import fold
from prisonpop_etl.reading.tables.wording import Wording, wording_of
from prisonpop_etl.reading.vocabulary import Vocabulary, tokens

_NARROWING = {"sex", "legal_status", "region", "age", "establishment"}
_FEWEST_UNKNOWN = 2  # words; one alone, with no cue before it, hardly makes a restriction
_FULL_LINE = 80  # characters; a shorter line that has no full stop did not wrap
_MARK = re.compile(r"^(?:\W|\d[)/.]? |notas?\b|observaci\w+|[a-z][)/] )*")
_ONLY = re.compile(r"\b(?:solo|solamente|unicamente|exclusivamente|universo|se limita|parcial)")
_DEFINES = re.compile(r"correspond|se refiere|comprende|(?:cifras|datos|informacion) del? ")
_INCLUDES = re.compile(r"(?<!no )(?<!no se )(?<!sin )\b(?:inclu[yi]|comprend)")
_EXCLUDES = re.compile(
    r"\bno (?:se )?(?:inclu|compr|contem|cuent|consid)|exclu[yi]|excep|salvo|sin "
)
_AVERAGED = re.compile(r"(?:cifras|datos|valores)\b.*promedio")
# It defines a label, allows several charges to a person, or explains a ratio or a revision.
_EXPLAINS = re.compile(
    r"[^:=]{1,30}[:=]|.*\b(?:pueden?|varios|varias|mas de un|uno o mas|redonde\w+|aproxima\w+|"
    r"corregid\w+|revisad\w+|ajustad\w+)\b|"
    r"(?:el |la |los |las )?(?:%|indice|hacinamiento|sobrepoblacion|participacion|porcentaje|"
    r"variacion|tasa|edad|celdas?|casillas?|guion)"
)


def not_about_rows(notes: list[str], vocabulary: Vocabulary) -> list[str]:
    """Return the notes of a list of establishments, less those about one region or one of them."""
    general = []
    is_about_row = has_wrapped = False
    for note in notes:
        if NOTE.match(fold(note)) or not has_wrapped:
            is_about_row = fold(note).startswith("**") or _names_area(note, vocabulary)
        if not is_about_row:
            general.append(note)
        has_wrapped = len(note) > _FULL_LINE and not note.endswith(".")
    return general


def _names_area(note: str, vocabulary: Vocabulary) -> bool:
    words = tokens(note)
    names_establishment = any(vocabulary.names_establishment(words[n:]) for n in range(len(words)))
    return names_establishment or "region" in wording_of(note, vocabulary).values


def other_population_in(note: str, vocabulary: Vocabulary) -> str:
    """The other people that it says the table counts, alone or as well."""
    text, wording = _MARK.sub("", fold(note)), wording_of(note, vocabulary)
    is_about_all = _is_about_all(text, vocabulary)
    if "other" in wording.values.get("population", ()):
        is_meant = is_about_all or _INCLUDES.search(text) or not _EXPLAINS.match(text)
        return wording.other_population if is_meant else ""
    return wording.flags.get("other_subject", "") if is_about_all else ""


def excludes_some(note: str, vocabulary: Vocabulary) -> bool:
    """Return whether a note says that some of the people held are left out."""
    return bool(wording_of(note, vocabulary).excluded and _EXCLUDES.search(fold(note)))


def narrows(note: str, in_table: Set[str], vocabulary: Vocabulary) -> bool:
    """By its own account. `in_table` has the dimensions that the table's title and labels name."""
    text, wording = _MARK.sub("", fold(note)), wording_of(note, vocabulary)
    groups = _groups(wording) - in_table
    if excludes_some(note, vocabulary):
        return True
    if _AVERAGED.search(text) or text.startswith("fuente"):
        return bool(groups) or not text.startswith("fuente")
    is_harmless = not _ONLY.search(text) and _is_harmless(text, wording)
    return _is_about_all(text, vocabulary) and not is_harmless and bool(groups or wording.unknown)


def is_obscure(line: str, vocabulary: Vocabulary) -> bool:
    """Whether it says something that is not understood, and is of no kind known to be harmless."""
    text, wording = _MARK.sub("", fold(line)), wording_of(line, vocabulary)
    is_a_regions = len(wording.values.get("region", ())) == 1 and "region" in wording.topics
    if is_a_regions or wording.is_letterhead or _INCLUDES.match(text) or text.startswith("elabor"):
        return is_a_regions
    return len(wording.unknown) >= _FEWEST_UNKNOWN and not _is_harmless(text, wording)


def _is_harmless(text: str, wording: Wording) -> bool:
    is_dated = bool(wording.dates or "month" in wording.topics)
    says_no_more = not wording.names_subject and len(wording.unknown) <= _FEWEST_UNKNOWN
    return (is_dated and says_no_more) or bool(_EXPLAINS.match(text))


def _groups(wording: Wording) -> set[str]:
    named = {dimension for dimension, values in wording.values.items() if len(values) == 1}
    if wording.values.get("legal_status") == {"unclassified"}:
        named.discard("legal_status")
    return named & _NARROWING


def _is_about_all(text: str, vocabulary: Vocabulary) -> bool:
    """Whether it sets out to say whom the table counts."""
    opening = wording_of(" ".join(text.split()[:2]), vocabulary)
    opens_with_people = opening.values.keys() & {"measure", "sex", "legal_status"}
    return not text.startswith("fuente") and bool(
        _ONLY.search(text) or _DEFINES.search(text) or opens_with_people
    )
