"""Weighs the evidence that a listing is of a known establishment: its words, places and size."""

import math
import re
from datetime import date
from typing import NamedTuple

from rapidfuzz import fuzz

from prisonpop_etl.domain.months import months_between
from prisonpop_etl.domain.texts import Text, joined, say
from prisonpop_etl.harmonize.names.listings import Establishment, Listing, Name

# No one kind of evidence is enough to be sure, but for the very same name.
SURE = 4
LIKELY = 3
SAME_NAME = 10

# RapidFuzz's scores, out of 100.
_SAME_WORDS = 92  # one slip in a name of a dozen letters
_LIKE_WORDS = 80
_SHORTEST_WORD = 4  # letters, for one shared word to count
_TELLING_COUNT = 100  # two smaller prisons may well have the same places, or people, by chance
_VERY_NEAR, _NEAR, _FAR = 0.05, 0.25, 0.6  # differences in a month, as shares of the larger size
_FEW_PEOPLE = 10  # by so many, any prison may change
_ROMAN = {"i": "1", "ii": "2", "iii": "3", "iv": "4", "v": "5", "vi": "6"}


class Match(NamedTuple):
    listing: Listing
    establishment: Establishment
    points: int
    size_gap: int  # which decides between two of the very same name
    evidence: Text


class _Clue(NamedTuple):
    points: int
    why: Text | None = None


def match_of(listing: Listing, known: Establishment, month_before: date | None) -> Match:
    """Return how well they fit. `month_before` is that of the region's last list."""
    clues = [
        max((_by_words(listing.name, name) for name in known.names.values()), key=_points),
        _by_places(listing, known),
        _by_size(listing, known),
    ]
    if listing.region and known.region and listing.region != known.region:
        # Towns in two regions may share a name, so the places and the size must decide.
        clues[0] = clues[0]._replace(points=min(clues[0].points, LIKELY - 1))
        clues.append(_Clue(0, say("it was in another region")))
    elif month_before and known.last.month >= month_before:
        clues.append(_Clue(1, say("it takes the other's place in the list")))
    evidence = say(
        "Beside {name!r} of {month:%Y-%m}: {clues}",
        name=known.last.name.printed,
        month=known.last.month,
        clues=joined([clue.why for clue in clues], "; "),
    )
    size_gap = abs((listing.persons or 0) - (known.persons or 0))
    return Match(listing, known, sum(map(_points, clues)), size_gap, evidence)


def _points(clue: _Clue) -> int:
    return clue.points


def _by_words(one: Name, other: Name) -> _Clue:
    if one.plain == other.plain:
        return _Clue(SAME_NAME, say("the same name"))
    if one.sex and other.sex and one.sex != other.sex:
        return _Clue(-SURE, say("one is for men and one for women"))
    numbers, other_numbers = _numbers_in(one), _numbers_in(other)
    if numbers and other_numbers and numbers != other_numbers:
        return _Clue(-1, say("another number"))
    text, other_text = " ".join(one.words), " ".join(other.words)
    if fuzz.token_sort_ratio(text, other_text) >= _SAME_WORDS and numbers == other_numbers:
        return _Clue(3, say("the same words, but for its type or spelling"))
    if fuzz.token_set_ratio(text, other_text) >= _LIKE_WORDS:
        return _Clue(2, say("similar words"))
    if any(len(word) >= _SHORTEST_WORD for word in set(one.words) & set(other.words)):
        return _Clue(1, say("a word in common"))
    return _Clue(0, say("other words"))


def _numbers_in(name: Name) -> set[str]:
    digits = (_ROMAN.get(word, word) for word in name.words)
    return {word.lstrip("0") for word in digits if re.fullmatch(r"\d+", word)}


def _by_places(listing: Listing, known: Establishment) -> _Clue:
    if not listing.places or not known.places:
        return _Clue(0)
    if listing.places != known.places:
        return _Clue(
            0, say("{places:,} places against {other:,}", places=listing.places, other=known.places)
        )
    why = say("the same {places:,} places", places=listing.places)
    return _Clue(2 if listing.places >= _TELLING_COUNT else 1, why)


def _by_size(listing: Listing, known: Establishment) -> _Clue:
    if listing.persons is None or known.persons is None:
        return _Clue(0)
    why = say("{persons:,} people against {other:,}", persons=listing.persons, other=known.persons)
    gap = abs(listing.persons - known.persons)
    larger = max(listing.persons, known.persons)
    months = max(months_between(known.last.month, listing.month), 1)
    if larger >= _TELLING_COUNT and gap <= _VERY_NEAR * larger and months == 1:
        return _Clue(2, why)
    if gap <= max(_FEW_PEOPLE, min(_NEAR * math.sqrt(months), _FAR) * larger):
        return _Clue(1, why)
    return _Clue(-1 if gap > _FAR * larger else 0, why)
