"""Maps an offence's label, however abbreviated or cut short, to its article of the Penal Code."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from prisonpop_etl.domain.observations import UNMAPPED
from prisonpop_etl.domain.texts import say
from prisonpop_etl.extract.text import fold
from prisonpop_etl.reading.observation_table import parse_offence
from prisonpop_etl.reading.records import Record
from prisonpop_etl.reading.user_files import load_rows

Words = tuple[str, ...]
_SMALL_WORDS = set(re.findall(r"\w+", "a al con de del e el en la las los o p para por u y"))
_SPELLED_OUT = {"14": "catorce", "18": "dieciocho", "intra familiar": "intrafamiliar"}
_SPELLED_OUT |= dict.fromkeys(("ffaa", "ff aa", "ffmm", "ff mm"), "fuerzas armadas")
_SPELLED_OUT["causando"] = "con"
_ABBREVIATION = re.compile(rf"\b({'|'.join(_SPELLED_OUT)})\b")
_THE_REST = re.compile(
    r"(?:(?:tod[oa]s )?(?:otr[oa]s?|demas|resto|restantes)(?: (?:delitos?|modalidades|conductas|"
    r"delictivas|punibles|tipos|penales))*|delitos restantes)"
)
_ARTICLE = re.compile(
    r"\bart(?:iculo)?\.? ?(\d{3}(?:-\d\b|[ -]?(?!c\.? ?p\b)[a-j]\b)?)(?P<more> ?[,y] ?\d{3})?"
)
_LAW = re.compile(r"\bley\W*(?:n[or]*\W*)?(\d+)|\b(?:decreto|jurisdiccion|penal militar)\b")
_PENAL_CODE = 599  # laws are numbered in order, so a lower one is older than the Code
_NOTES = re.compile(
    r"\((?:nota|antes|modificad|adicionad).*|\b(?:art(?:iculo)?|ley)\W*\d[^a-z]*(?:del? \d+)?|"
    r"\b(?:en )?todas (?:las|sus) (?:modalidades|formas)|\b(?:agravad|atenuad)[oa]s?\b|"
    r"\b(?:en (?:el |la )?(?:grado|modalidad) de )?tentativa\b"
)
_NUMBERING = re.compile(r"^\d{1,3}[a-z]? ?[.)-]? (?=[a-z])|(?:\(\w\)|\b\w/|(?<=[a-z])\d)$")
_LETTERS_IF_ABBREVIATED = 5  # fewer are the start of too many ordinary words
_LETTERS_IF_CUT_SHORT = 10  # more, since whole words are missing too
_SHARED_WORDS, _SHARED_PART = 3, 0.6  # with less in common, wordings may be of different offences
_LETTERS_IF_MISSPELT = 7  # one slip turns a shorter word into another word


class Offence(NamedTuple):
    offence: str
    name: str
    name_en: str
    title: str


class OffenceList:
    def __init__(self, folders: list[Path]) -> None:
        self.articles: dict[str, Offence] = {}
        rows = []
        for folder in folders:
            articles = load_rows(folder / "offences.csv", ("offence", "name"), _row)
            self.articles |= {row.offence: row for _, row in articles}
            rows += articles + load_rows(folder / "offence_labels.csv", ("label", "offence"), _row)
        self._wordings = {words: row.offence for label, row in rows if (words := _words(label))}
        self._spellings = {label: row.offence for label, row in rows}
        self._unspaced = {"".join(_letters(label)): row.offence for label, row in rows}
        self._by_initial: dict[str, list[str]] = {}
        for word in set().union(*self._wordings):
            self._by_initial.setdefault(_sound(word[:2])[:1], []).append(word)
        self._found: dict[str, str | None] = {}

    def article(self, label: str) -> str | None:
        """None unless the label fits exactly one article: near twins are never guessed between."""
        if label not in self._found:
            found = self._look_up(fold(label))
            self._found[label] = None if found == UNMAPPED else found
        return self._found[label]

    def article_or_unmapped(self, label: str) -> str:
        return self.article(label) or UNMAPPED + fold(label)

    def is_fragment(self, label: str) -> bool:
        """Whether the label is the middle or the end of a known wording, or stops mid-phrase."""
        words = f" {' '.join(_words(label))} "
        is_inside = any(words in f" {' '.join(full[1:])} " for full in self._wordings)
        is_whole = _words(label) in self._wordings
        return label.split()[-1] in _SMALL_WORDS or (is_inside and not is_whole)

    def _look_up(self, label: str) -> str | None:
        laws = {int(number or 0) for number in _LAW.findall(label)}
        if (cited := _ARTICLE.search(label)) and (not laws or _PENAL_CODE in laws):
            return None if cited["more"] else parse_offence(cited[1])
        words = _words(_NUMBERING.sub("", label))
        if words in self._wordings or any(law < _PENAL_CODE for law in laws):
            return self._wordings.get(words)
        bare = _words(_NOTES.sub(" ", _NUMBERING.sub("", label)))
        if _THE_REST.fullmatch(" ".join(bare)):
            return "other"
        found = self._wordings.get(bare) or self._unspaced.get("".join(_letters(label)))
        found = found or self._closest(words) or self._only_start_of(label)
        return found or (self._closest(bare) if bare != words else None)

    def _only_start_of(self, label: str) -> str | None:
        """Where a cell cuts a label short, even its last small word may tell twins apart."""
        start = _letters(label)
        if len(start) <= _SHARED_WORDS or start[-1] not in _SMALL_WORDS:
            return None
        found = {a for text, a in self._spellings.items() if _letters(text)[: len(start)] == start}
        return found.pop() if len(found) == 1 else None

    def _closest(self, words: Words) -> str | None:
        """Words that the label adds must not be those that tell another article apart."""
        known = self._by_initial.get(_sound(words[0][:2])[:1], []) if words else []
        first = {word for word in known if _stands_for(words[0], word)}
        near = [pair for pair in self._wordings.items() if first and not first.isdisjoint(pair[0])]
        for fits in (_is_reworded, _is_cut_short, _omits_words, _adds_words):
            if found := {article for full, article in near if fits(words, full)}:
                own = {word for full, article in near if article in found for word in full}
                rivals = {"no", "sin"}.union(*(full for full, _ in near)) - own
                is_torn = len(found) > 1 or (fits is _adds_words and not rivals.isdisjoint(words))
                return None if is_torn else found.pop()
        return None


def _letters(label: str) -> list[str]:
    return re.findall(r"[a-z]+|\d+", fold(label))


def _words(label: str) -> Words:
    spelled = _ABBREVIATION.sub(lambda match: _SPELLED_OUT[match[1]], " ".join(_letters(label)))
    return tuple(word for word in spelled.split() if word not in _SMALL_WORDS)


def _is_reworded(words: Words, full: Words) -> bool:
    """The same words, in any order, some abbreviated or misspelt."""
    is_long = len("".join(words)) >= _LETTERS_IF_ABBREVIATED
    return len(words) == len(full) and is_long and _all_among(words, full)


def _is_cut_short(words: Words, full: Words) -> bool:
    *whole, last = words
    if not 0 < len(whole) <= len(full) or len("".join(words)) < _LETTERS_IF_CUT_SHORT:
        return False
    following = full[len(whole) :][:1]
    ends_well = any(word.startswith(last) for word in (*following, *_SMALL_WORDS))
    return all(map(_stands_for, whole, full)) and (ends_well or _all_among((last,), following))


def _omits_words(words: Words, full: Words) -> bool:
    is_most = len(full) > len(words) >= max(_SHARED_WORDS, _SHARED_PART * len(full))
    return is_most and _all_among(words, full)


def _adds_words(words: Words, full: Words) -> bool:
    """Only inside: a word at either end may be another label, such as `Mujeres`."""
    return _omits_words(full, words) and _all_among((words[0], words[-1]), (full[0], full[-1]))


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
    if len(word) < _LETTERS_IF_MISSPELT or abs(len(word) - len(full)) > 1:
        return _sound(word) == _sound(full)
    same = next((n for n, letter in enumerate(full) if word[n : n + 1] != letter), len(full))
    typed, meant = word[same:], full[same:]  # a slip adds, changes, drops or swaps one letter
    is_slip = typed[1:] in (meant, meant[1:]) or typed in (meant[1:], meant[1::-1] + meant[2:])
    return is_slip or _sound(word) == _sound(full)


@cache
def _sound(word: str) -> str:
    """The same for spellings that Spanish speakers confuse, and for either gender."""
    heard = re.sub(r"c(?=[ei])|z|^ps", "s", re.sub(r"(?<!c)h", "", word)).replace("v", "b")
    return re.sub(r"(?<=....)[ao]s?$", "o", heard)


def _row(record: Record) -> tuple[str, Offence]:
    """A wording whose offence is just `unmapped:` is known, and is kept from any article."""
    name, name_en, title = (record.fields.get(column, "") for column in Offence._fields[1:])
    label = record.fields.get("label") or name
    article = parse_offence(fold(record.fields["offence"]))
    if not _letters(label) or not article:
        raise ValueError(say("each row needs a wording and an offence"))
    return label, Offence(article, name, name_en, title)
