"""A file and its right answers."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from inspect import getdoc
from random import Random

from prisonpop_etl.domain.observations import Key

from .figures import Census, Cube
from .grid import Table
from .pivot import Layout, pivot
from .wording import Words

# What the individually designed samples have in common.
MONTH = date(2022, 9, 1)
CUT_OFF = "Corte: 30 de septiembre de 2022"
TITLE = ("Población reclusa intramural", CUT_OFF)


@dataclass(frozen=True, repr=False)
class Sample:
    name: str
    content: bytes
    expected: dict[Key, int]  # the finest cells of each sound intramural table
    true: dict[Key, int]  # every figure that is right to accept
    description: str

    def __repr__(self) -> str:
        return f"{self.name}: {self.description}"


def sample_of(
    name: str, description: str, content: bytes, shown: Sequence[Cube], allowed: Sequence[Cube] = ()
) -> Sample:
    """`shown` must be read. `allowed` is right too, though a reader may well refuse it."""
    expected = {key: value for cube in shown for key, value in cube.cells.items()}
    true = {key: value for cube in (*shown, *allowed) for key, value in cube.true.items()}
    return Sample(name, content, expected, true, description)


def designed(cases: dict[str, Callable[[], Sample]], extension: str) -> Callable:
    """Register a function from a census to (content, shown cubes[, allowed cubes])."""

    def register(build: Callable) -> Callable:
        def sample() -> Sample:
            census = Census(Random(build.__name__), MONTH)
            return sample_of(f"reporte.{extension}", getdoc(build), *build(census))

        cases[build.__name__] = sample
        return build

    return register


def tabulate(
    census: Census, down: str, across: str = "", above=TITLE, words: Words | None = None, **choices
) -> tuple[Cube, Table]:
    """A table to start a design from. Dimensions are separated by spaces."""
    layout = Layout(tuple(down.split()), tuple(across.split()), **choices)
    cube = census.cube(*layout.down, *layout.across, capacity="capacity" in layout.extras)
    return cube, pivot(cube, layout, words, above)
