"""Joins characters into words, and words into phrases: the contents of one cell on one line."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from prisonpop_etl.reading.formats.pdf.geometry import Glyph, Phrase, Rule, upright

# Gaps, as shares of the font's height.
_LETTER_GAP = 0.17
_CELL_GAP = 0.3
_WORD_GAP = 0.42
_WIDEST_TYPED_SPACE = 0.75
_TYPED_RULE = re.compile(r"[-=+*_─ ]{5,}")
_LEADER = re.compile(r"\s*(?:\. ?){4,}\s*|_{4,}")


def phrases_of(glyphs: list[Glyph], page_turns: int, down: list[Rule]) -> list[Phrase]:
    by_angle: dict[int, list[Glyph]] = defaultdict(list)
    for glyph in glyphs:
        by_angle[glyph.turns].append(glyph)
    phrases = _join_words(_words(by_angle.pop(page_turns, [])), down)
    for turns, turned in by_angle.items():
        for phrase in _join_wrapped(_join_words(_words(turned), [])):
            # Back to the PDF's coordinates, then into the page's.
            own = phrase.left, -phrase.bottom, phrase.right, -phrase.top
            left, top, right, bottom = upright(own, -turns % 4)
            box = upright((left, -bottom, right, -top), page_turns)
            phrases.append(Phrase(phrase.text, *box, phrase.size, is_rotated=True))
    return phrases


def on_same_line(phrases: Iterable[Phrase]) -> Iterator[list[Phrase]]:
    line: list[Phrase] = []
    for phrase in sorted(phrases, key=lambda phrase: phrase.y):
        if line and phrase.y - line[0].y > 0.3 * min(phrase.size, line[0].size):
            yield line
            line = []
        line.append(phrase)
    if line:
        yield line


def _words(glyphs: list[Glyph]) -> list[Phrase]:
    """A word that a typed space follows ends with that space."""
    words: list[Phrase] = []
    word = None
    for text, left, top, right, bottom, _ in glyphs:
        if text in " |│":
            if word and text == " ":
                word.text += " "
            word = None
            continue
        if (
            word
            and abs(bottom - word.bottom) < 0.2 * word.size
            and word.left - 1 <= left < word.right + _LETTER_GAP * word.size
        ):
            word.text += text
            word.right = max(word.right, right)
        elif (
            word
            and bottom - top < 0.8 * word.size
            and 0 < word.bottom - bottom < word.size
            and abs(left - word.right) < 2
        ):
            word.right = right  # a superscript marks a footnote, and is no digit of the figure
        else:
            word = Phrase(text, left, top, right, bottom, bottom - top)
            words.append(word)
    return words


def _join_words(words: list[Phrase], down: list[Rule]) -> list[Phrase]:
    # Where spaces are typed, a gap without one parts two cells, however narrow it is.
    word_gap = _CELL_GAP if sum(word.text.endswith(" ") for word in words) > 5 else _WORD_GAP
    phrases: list[Phrase] = []
    for line in on_same_line(words):
        previous = None
        rules = [at for at, start, end in down if start <= line[0].y <= end]
        for word in sorted(line, key=lambda word: word.left):
            if previous and word.text == previous.text and abs(word.left - previous.left) < 1:
                continue  # printed twice, to look bold
            if previous and _continues(previous, word, rules, word_gap):
                is_touching = word.left - previous.right < _LETTER_GAP * word.size
                glue = "" if is_touching or previous.text.endswith(" ") else " "
                phrases[-1].text += glue + word.text
                phrases[-1].right = word.right
            else:
                phrases.append(
                    Phrase(word.text, word.left, word.top, word.right, word.bottom, word.size)
                )
            previous = word
    texts = (phrase for phrase in phrases if not _TYPED_RULE.fullmatch(phrase.text))
    return [part for phrase in texts for part in _without_leaders(phrase)]


def _continues(previous: Phrase, word: Phrase, rules: list[float], word_gap: float) -> bool:
    if any(previous.right - 0.5 <= at <= word.left + 0.5 for at in rules):
        return False
    gap = (word.left - previous.right) / word.size
    is_typed = previous.text.endswith(" ")
    if previous.text.strip()[-1].isdigit() and word.text[0].isdigit() and gap > 0.05:
        is_thousands = re.fullmatch(r"\W?\d{1,3} \d{3}\W?", previous.text + word.text)
        return bool(is_thousands) and gap < 0.33
    return gap < (_WIDEST_TYPED_SPACE if is_typed else word_gap)


def _without_leaders(phrase: Phrase) -> Iterator[Phrase]:
    text = phrase.text.strip()
    step, start = (phrase.right - phrase.left) / len(text), 0
    for leader in [*_LEADER.finditer(text), None]:
        end = leader.start() if leader else len(text)
        if start == 0 and leader is None:
            phrase.text = text
            yield phrase
        elif part := text[start:end]:
            left = phrase.left if start == 0 else phrase.right - 0.45 * phrase.size * len(part)
            right = phrase.right if leader is None else left + step * len(part)
            yield Phrase(part, left, phrase.top, right, phrase.bottom, phrase.size)
        start = leader.end() if leader else start


def _join_wrapped(phrases: list[Phrase]) -> list[Phrase]:
    """The lines of one rotated label, which lie side by side on the page."""
    labels: list[Phrase] = []
    for phrase in sorted(phrases, key=lambda phrase: phrase.y):
        for index, label in enumerate(labels):
            if (
                phrase.top - label.bottom < 0.2 * phrase.size
                and phrase.overlap(label.left, label.right) > 0
            ):
                labels[index] = label.joined(phrase)
                break
        else:
            labels.append(phrase)
    return labels
