"""Rows under a header of known column names, in the files that users write themselves."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from prisonpop_etl.domain.errors import Refused
from prisonpop_etl.domain.texts import say
from prisonpop_etl.extract.grid import Grid
from prisonpop_etl.extract.text import fold

_ROWS_ABOVE_HEADER = 30


class Record(NamedTuple):
    location: str
    fields: dict[str, str]
    surplus: bool  # it has values beyond the header's last column


def find_header(grid: Grid, names: Sequence[str], at_least: int) -> int | None:
    for index in range(min(len(grid.rows), _ROWS_ABOVE_HEADER)):
        if len(set(names) & set(_column_names(grid, index))) >= at_least:
            return index
    return None


def records(grid: Grid, required: Sequence[str], header: int | None = None) -> Iterator[Record]:
    if header is None:
        header = find_header(grid, required, at_least=min(2, len(required)))
    names = [] if header is None else _column_names(grid, header)
    if missing := [name for name in required if name not in names]:
        raise Refused(say("Its header lacks the column {missing!r}.", missing=missing[0]))
    if repeated := [name for name in names if name and names.count(name) > 1]:
        raise Refused(say("Its header has the column {repeated!r} twice.", repeated=repeated[0]))
    assert header is not None
    first = grid.texts(header)[0]
    for index in range(header + 1, len(grid.rows)):
        cells = grid.texts(index)
        is_header = cells[0] == first and _column_names(grid, index) == names
        if any(cells) and not cells[0].startswith("#") and not is_header:
            fields = dict(zip(names, cells, strict=False))
            yield Record(grid.locate(index), fields, surplus=any(cells[len(names) :]))


def _column_names(grid: Grid, row: int) -> list[str]:
    names = [fold(text).replace(" ", "_").replace("-", "_") for text in grid.texts(row)]
    while names and not names[-1]:
        names.pop()
    return names
