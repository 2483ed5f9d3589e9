"""Text and lines on a page. Coordinates are in points, upright, with y growing downwards."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from prisonpop_etl.reading.cells import FIGURES, classify

Box = tuple[float, float, float, float]


class Glyph(NamedTuple):
    """A character's box as seen with its text upright, and its quarter turns anticlockwise."""

    text: str
    left: float
    top: float
    right: float
    bottom: float
    turns: int


class Rule(NamedTuple):
    """A line or a shaded area's edge, at `position` across and from `start` to `end` along."""

    position: float
    start: float
    end: float


@dataclass(slots=True, eq=False)
class Phrase:
    text: str
    left: float
    top: float
    right: float
    bottom: float
    size: float
    is_rotated: bool = False

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def is_figure(self) -> bool:
        return classify(self.text)[0] in FIGURES

    @property
    def may_be_code(self) -> bool:
        """Whether it has the form of an establishment's code."""
        return bool(re.fullmatch(r"[1-6]\d\d|9\d{3}", self.text))

    def overlap(self, left: float, right: float) -> float:
        return min(self.right, right) - max(self.left, left)

    def joined(self, other: "Phrase") -> "Phrase":
        is_hyphenated = (
            self.text[-1] == "-" and self.text[-2:-1].isalpha() and other.text[0].islower()
        )
        text = self.text[:-1] + other.text if is_hyphenated else f"{self.text} {other.text}"
        box = (
            min(self.left, other.left),
            min(self.top, other.top),
            max(self.right, other.right),
            max(self.bottom, other.bottom),
        )
        return Phrase(text, *box, self.size, self.is_rotated)


@dataclass(eq=False)
class Page:
    number: int
    top: float
    bottom: float
    middle: float  # from side to side
    phrases: list[Phrase]
    across: list[Rule] = field(default_factory=list)
    down: list[Rule] = field(default_factory=list)
    is_picture: bool = False

    def ruled_across(self, above: float, below: float, x: float) -> bool:
        return any(above < at < below and start <= x <= end for at, start, end in self.across)


@dataclass(eq=False)
class Line:
    """`flow` numbers the stretches of text that are read in turn: pages, or columns of a page."""

    phrases: list[Phrase]
    page: Page
    flow: int = 0

    def __post_init__(self) -> None:
        self.phrases.sort(key=lambda phrase: phrase.left)
        self.text = " ".join(phrase.text for phrase in self.phrases)
        self.y = sum(phrase.y for phrase in self.phrases) / len(self.phrases)
        self.size = max(phrase.size for phrase in self.phrases)
        self.top = min(phrase.top for phrase in self.phrases)
        self.bottom = max(phrase.bottom for phrase in self.phrases)
        self.left = self.phrases[0].left
        self.right = max(phrase.right for phrase in self.phrases)
        self.x = (self.left + self.right) / 2


def upright(box: Box, turns: int) -> Box:
    """Left, top, right and bottom of a PDF box, as seen by someone reading text at that angle."""
    left, bottom, right, top = box
    return (
        (left, -top, right, -bottom),
        (bottom, left, top, right),
        (-right, bottom, -left, top),
        (-top, -right, -bottom, -left),
    )[turns]
