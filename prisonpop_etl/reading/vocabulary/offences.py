"""Maps an offence's label, however abbreviated or cut short, to its article of the Penal Code."""

import re
from collections.abc import Callable
from difflib import SequenceMatcher
from functools import cache
from pathlib import Path
from typing import NamedTuple

from prisonpop_etl.domain.observations import UNMAPPED
from prisonpop_etl.reading.observation_table import parse_offence
from prisonpop_etl.reading.records import Record
from prisonpop_etl.reading.text import fold
from prisonpop_etl.reading.user_files import load_rows

Words = tuple[str, ...]
_SMALL_WORDS = set(re.findall(r"\w+", "a al con de del e el en la las los o p para por u y"))
_SPELLED_OUT = {
    "14": "catorce",
    "18": "dieciocho",
    "intra familiar": "intrafamiliar",
    "ffaa": "fuerzas armadas",
    "ff aa": "fuerzas armadas",
    "ffmm": "fuerzas armadas",
    "ff mm": "fuerzas armadas",
}
_ABBREVIATION = re.compile(rf"\b({'|'.join(_SPELLED_OUT)})\b")
_THE_REST = re.compile(
    r"(?:(?:tod[oa]s )?(?:otr[oa]s?|demas|resto|restantes)(?: (?:delitos?|modalidades|conductas|"
    r"delictivas|punibles))*|delitos restantes)"
)
_ARTICLE = re.compile(
    r"\bart(?:iculo)?\.? ?(\d{3}(?:[ -]?(?!c\.? ?p\b)[a-f]\b)?)(?P<more> ?[,y] ?\d{3})?"
)
_ALL_FORMS = re.compile(r"\(?\b(?:en )?todas (?:las|sus) (?:modalidades|formas)\)?")
_NUMBERING = re.compile(r"^\d{1,3}[a-z]? ?[.)-]? (?=[a-z])|(?:\(\w\)|\b\w/|(?<=[a-z])\d)$")


class Offence(NamedTuple):
    offence: str
    name: str
    name_en: str
    title: str


class OffenceList:
    def __init__(self, folders: list[Path]) -> None:
        self.articles: dict[str, Offence] = {}
        self._wordings: dict[Words, str] = {}
        for folder in folders:
            for offence in load_rows(folder / "offences.csv", ("offence", "name"), _offence):
                self.articles[offence.offence] = offence
                self._wordings[_words(offence.name)] = offence.offence
            labels = load_rows(folder / "offence_labels.csv", ("label", "offence"), _label)
            self._wordings.update(labels)
        self._found: dict[str, str | None] = {}

    def article(self, label: str) -> str | None:
        """None unless the label fits exactly one article: near twins are never guessed between."""
        if label not in self._found:
            self._found[label] = self._look_up(fold(label))
        return self._found[label]

    def article_or_unmapped(self, label: str) -> str:
        return self.article(label) or UNMAPPED + fold(label)

    def is_fragment(self, label: str) -> bool:
        """Whether the label is the middle or the end of a known wording, or stops mid-phrase."""
        if label.split()[-1] in _SMALL_WORDS:
            return True
        words = f" {' '.join(_words(label))} "
        return any(words in f" {' '.join(full[1:])} " for full in self._wordings)

    def _look_up(self, label: str) -> str | None:
        if cited := _ARTICLE.search(label):
            return None if cited["more"] else parse_offence(cited[1])
        words = _words(_ALL_FORMS.sub("", _NUMBERING.sub("", label)))
        if words in self._wordings or not words:
            return self._wordings.get(words)
        if _THE_REST.fullmatch(" ".join(words)):
            return "other"
        tests: list[Callable[[Words, Words], bool]] = [_is_reworded, _is_cut_short, _omits_words]
        for fits in tests:
            found = {article for full, article in self._wordings.items() if fits(words, full)}
            if found:
                return found.pop() if len(found) == 1 else None
        return None


def _words(label: str) -> Words:
    plain = " ".join(re.findall(r"[a-z]+|\d+", fold(label)))
    spelled = _ABBREVIATION.sub(lambda match: _SPELLED_OUT[match[1]], plain)
    return tuple(word for word in spelled.split() if word not in _SMALL_WORDS)


def _is_reworded(words: Words, full: Words) -> bool:
    """The same words, in any order, some abbreviated or misspelt."""
    return len(words) == len(full) and len("".join(words)) >= 5 and _all_among(words, full)


def _is_cut_short(words: Words, full: Words) -> bool:
    *whole, last = words
    if (
        len(words) > len(full) + 1
        or len("".join(words)) < 10
        or not all(map(_stands_for, whole, full))
    ):
        return False
    ends_in_small_word = any(small.startswith(last) for small in _SMALL_WORDS)
    return (
        ends_in_small_word
        or (len(words) <= len(full) and full[len(whole)].startswith(last))
        or (len(words) <= len(full) and _stands_for(last, full[len(whole)]))
    )


def _omits_words(words: Words, full: Words) -> bool:
    return len(full) > len(words) >= max(3, 0.6 * len(full)) and _all_among(words, full)


def _all_among(words: Words, full: Words) -> bool:
    left = list(full)
    for word in words:
        match = next((other for other in left if _stands_for(word, other)), None)
        if match is None:
            return False
        left.remove(match)
    return True


def _stands_for(word: str, full: str) -> bool:
    if word[0] != full[0]:
        return len(word) > 3 and _sound(word) == _sound(full)
    if word in (full, f"{full}s", f"{full}es") or (len(word) >= 2 and full.startswith(word)):
        return True
    is_close = len(word) >= 7 and abs(len(word) - len(full)) <= 1
    is_misspelt = is_close and SequenceMatcher(None, word, full).ratio() >= 0.88
    return is_misspelt or _sound(word) == _sound(full)


@cache
def _sound(word: str) -> str:
    """The same for spellings that Spanish speakers confuse."""
    return re.sub(r"c(?=[ei])|z", "s", re.sub(r"(?<!c)h", "", word)).replace("v", "b")


def _offence(record: Record) -> Offence:
    fields = record.fields
    return Offence(
        _label(record)[1], fields["name"], fields.get("name_en", ""), fields.get("title", "")
    )


def _label(record: Record) -> tuple[Words, str]:
    words = _words(record.fields.get("label") or record.fields.get("name", ""))
    article = parse_offence(fold(record.fields["offence"]))
    if not words or not article:
        raise ValueError("each row needs a wording and an offence")
    return words, article
