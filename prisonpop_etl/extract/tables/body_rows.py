"""Step 6: a body's rows, with wrapped labels made whole and merged ones given to all their rows."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from itertools import groupby, pairwise
from math import isfinite

from prisonpop_etl.extract.cells import Cell
from prisonpop_etl.extract.page import TOUCHING, Page, Phrase, is_level, lines_of, text_of
from prisonpop_etl.extract.tables.paragraphs import runs_on
from prisonpop_etl.extract.tables.table import Reach, Slot, TableColumn

_LEADING = 1.42  # ems from line to line of a wrapped label, at most
_LEADING_IN_CELL = 1.78  # where rules show that it has one row
_TIGHTER = 0.94  # of the distance between rows, for two lines to be one label
_OWN_ROW = 0.75  # of that distance, from any figures; a centred label is at a half
_RULED_BY_ROW = 0.7  # of the rows have a rule between them; totals may share their shading
_GRAZE = 0.3  # of a column's width


@dataclass(eq=False)
class _Label:
    lines: list[list[Phrase]]
    column: int
    band: tuple[float, float] | None = None  # of a cell that holds nothing else

    @property
    def top(self) -> float:
        return self.lines[0][0].top

    @property
    def bottom(self) -> float:
        return self.lines[-1][0].bottom

    @property
    def y(self) -> float:
        first = self.lines[0][0]
        return first.y if first.address else (self.top + self.bottom) / 2

    @property
    def value(self) -> Cell:
        phrases = [phrase for line in self.lines for phrase in line]
        return phrases[0].value if len(phrases) == 1 else text_of(phrases)


def rows_of(phrases: list[Phrase], columns: list[TableColumn], page: Page) -> list[list[Slot]]:
    alike = {(phrase.left, phrase.right): phrase for phrase in phrases}
    spans = {edges: _columns_under(phrase, columns) for edges, phrase in alike.items()}
    homes = {phrase: spans[phrase.left, phrase.right] for phrase in phrases}
    figures = [p for p in phrases if p.is_figure and not columns[homes[p].start].is_label]
    ys = [line[0].y for line in lines_of(figures)]
    first_label = next((n for n, column in enumerate(columns) if column.is_label), 0)
    by_column: list[list[Phrase]] = [[] for _ in columns]
    sections: list[Phrase] = []
    for phrase in phrases:
        n = homes[phrase].start
        if columns[n].is_label or _is_near(phrase, ys):
            by_column[n].append(phrase)
        else:  # a section's label, centred over the figures
            homes[phrase] = range(first_label, len(columns))
            sections.append(phrase)
    pitch = min((b - a for a, b in pairwise(ys)), default=2 * figures[0].size)
    labels = [
        label
        for n, column in reversed(list(enumerate(columns)))
        if (own := by_column[n] * column.is_label + sections * (n == first_label))
        for label in _labels(own, n, columns, ys, pitch, page)
    ]
    for label in labels:
        if _needs_own_row(label, ys, pitch):
            ys.insert(bisect_left(ys, label.y), label.y)
    middles = [(column.left + column.right) / 2 for column in columns]
    rows = [[Slot(None, page, x, y) for x in middles] for y in ys]
    for n, column in enumerate(columns):
        for phrase in () if column.is_label else by_column[n]:
            _put_figure(phrase, homes[phrase], rows, ys)
    for label in labels:
        _put_label(label, homes[label.lines[0][0]], columns, rows, ys)
    return rows


def _columns_under(phrase: Phrase, columns: list[TableColumn]) -> range:
    start = bisect_right(columns, phrase.left, key=lambda column: column.right)
    stop = bisect_left(columns, phrase.right, key=lambda column: column.left)
    if stop - start == 1:
        return range(start, stop)
    near = range(max(start - 1, 0), min(stop + 1, len(columns)))
    overlaps = {n: phrase.overlap(columns[n].left, columns[n].right) for n in near}
    under = [n for n in near if overlaps[n] > _GRAZE * (columns[n].right - columns[n].left)]
    under = under or [max(near, key=overlaps.__getitem__)]
    return range(under[0], under[-1] + 1)


def _nearest(y: float, ys: list[float]) -> int:
    n = bisect_left(ys, y)
    return n - 1 if n == len(ys) or (n and y - ys[n - 1] <= ys[n] - y + TOUCHING) else n


def _is_near(phrase: Phrase, ys: list[float]) -> bool:
    return abs(ys[_nearest(phrase.y, ys)] - phrase.y) < _OWN_ROW * phrase.size


def _rows_in(top: float, bottom: float, ys: list[float]) -> range:
    return range(bisect_left(ys, top), bisect_left(ys, bottom))


def _labels(
    phrases: list[Phrase],
    n: int,
    columns: list[TableColumn],
    ys: list[float],
    pitch: float,
    page: Page,
) -> list[_Label]:
    if page.grid:
        return [_Label([[phrase]], n, (phrase.top, phrase.bottom)) for phrase in phrases]
    ruled = sum(bool(page.rules_between(a, b)) for a, b in pairwise(ys))
    is_ruled = ruled >= _RULED_BY_ROW * (len(ys) - 1)
    is_outer = any(column.is_label for column in columns[n + 1 :])
    labels = []
    for band, found in groupby(lines_of(phrases), lambda line: page.ceiling_and_floor(line[0])):
        is_one_row = is_ruled and len(_rows_in(*band, ys)) <= 1
        parts = [
            _Label(part, n)
            for chain in _chains(list(found), is_one_row)
            for part in (
                [chain] if is_one_row else _wrapped(chain, columns[n], is_outer, ys, pitch)
            )
        ]
        if len(parts) == 1 and is_ruled and isfinite(band[1]):
            parts[0].band = band
        labels += parts
    return labels


def _chains(lines: list[list[Phrase]], is_one_row: bool) -> list[list[list[Phrase]]]:
    """Lines that stand close enough to be one label."""
    chains = [[lines[0]]]
    for above, line in pairwise(lines):
        is_close = (
            line[0].y - above[0].y <= (_LEADING_IN_CELL if is_one_row else _LEADING) * line[0].size
        )
        if not is_close or line[0].is_bold != above[0].is_bold or line[0].is_turned:
            chains.append([])
        chains[-1].append(line)
    return chains


def _wrapped(
    chain: list[list[Phrase]], column: TableColumn, is_outer: bool, ys: list[float], pitch: float
) -> list[list[list[Phrase]]]:
    """Its labels: by spacing where rows stand further apart than lines, or else by wording."""
    are_tight = all(b[0].y - a[0].y < _TIGHTER * pitch for a, b in pairwise(chain))
    if are_tight and (is_outer or len(_rows_in(chain[0][0].top, chain[-1][0].bottom, ys)) <= 1):
        return [chain]
    labels = [[chain[0]]]
    for above, line in pairwise(chain):
        are_two_rows = _has_figures(line, ys) and any(_has_figures(x, ys) for x in labels[-1])
        if are_two_rows or not _wraps(above, line, column, ys):
            labels.append([])
        labels[-1].append(line)
    return labels


def _wraps(above: list[Phrase], line: list[Phrase], column: TableColumn, ys: list[float]) -> bool:
    """It reads on; or its first word had no room above, and it is not set as a new label is."""
    first, text = line[0], text_of(line)
    word = (first.right - first.left) * (len(first.text.split()[0]) + 1) / len(first.text)
    is_full = above[-1].right + word > column.right and len(above[0].text.split()) > 2
    is_hanging = first.left > above[0].left + TOUCHING
    may_go_on = is_hanging or text.isupper() or not _has_figures(above, ys)
    return runs_on(text_of(above), text) or (is_full and may_go_on and text_of(above)[-1] != ":")


def _has_figures(line: list[Phrase], ys: list[float]) -> bool:
    return is_level(line[0].y, ys[_nearest(line[0].y, ys)], line[0].size)


def _needs_own_row(label: _Label, ys: list[float], pitch: float) -> bool:
    if label.band:
        return not _rows_in(*label.band, ys)
    n, step = bisect_left(ys, label.y), min(pitch, 2 * label.lines[0][0].size)
    is_apart = abs(ys[_nearest(label.y, ys)] - label.y) > _OWN_ROW * step
    is_between = 0 < n < len(ys) and ys[n] - ys[n - 1] < 2 * _OWN_ROW * pitch
    return is_apart and not is_between and not _rows_in(label.top, label.bottom, ys)


def _put_figure(phrase: Phrase, span: range, rows: list[list[Slot]], ys: list[float]) -> None:
    covered = _rows_in(phrase.top, phrase.bottom, ys) if phrase.address else range(0)
    covered = covered or range(row := _nearest(phrase.y, ys), row + 1)
    is_shared = len(covered) * len(span) > 1
    for row in covered:
        for n in span:
            slot = rows[row][n]
            value = phrase.value if slot.value is None else f"{slot.text} {phrase.text}"
            x = phrase.left if phrase.address else phrase.x
            rows[row][n] = Slot(
                value, slot.page, x, slot.y, Reach.SHARED if is_shared else Reach.OWN
            )


def _put_label(
    label: _Label, span: range, columns: list[TableColumn], rows: list[list[Slot]], ys: list[float]
) -> None:
    if label.band:
        covered = _rows_in(*label.band, ys)
    else:
        row = _nearest(label.lines[0][0].y if _has_figures(label.lines[0], ys) else label.y, ys)
        covered = range(row, row + 1)
    first = label.lines[0][0]
    indent = (
        first.indent if first.address else (first.left - columns[label.column].left) / first.size
    )
    for row in covered:
        slot = rows[row][label.column]
        value = label.value if slot.value is None else f"{slot.text} {text_of(label.lines[0])}"
        reach = Reach.OWN if row == covered.start else Reach.FROM_ABOVE
        rows[row][label.column] = slot._replace(value=value, reach=reach, indent=indent)
        for n in span[1:]:
            if columns[n].is_label and rows[row][n].value is None:
                rows[row][n] = rows[row][n]._replace(reach=Reach.FROM_LEFT)
