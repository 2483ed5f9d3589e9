"""Step 7: each table's title, notes and section, from the text that no table holds."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice, takewhile

from prisonpop_etl.extract.conventions import FIGURE_CAPTION, NOTE, PAGE_FURNITURE
from prisonpop_etl.extract.page import Box, Page, Phrase, lines_of, text_of
from prisonpop_etl.extract.tables.paragraphs import Paragraph, paragraphs_of
from prisonpop_etl.extract.tables.pieces import Sorted
from prisonpop_etl.extract.tables.table import Table
from prisonpop_etl.extract.text import fold

_TITLE_WITHIN = 3.6  # ems of white: two blank lines
_NOTE_WITHIN = 2.2  # ems of white: one blank line
_LARGER = 1.12  # than the body's type, for a section's heading
_SAME_SIZE = 0.97
_MOST_WORDS_IN_HEADING = 22
_MOST_WORDS_ON_COVER = 150
_MOST_PARAGRAPHS_IN_TITLE = 5
_MOST_STRAY_LINES = 3  # under a heading; a chart has more, on its axis and in its legend
_INDENT = 9.0  # ems, or one column of a sheet, by which a table may start after its title
_NUMBERED = re.compile(r"(?:[^\W\d]+ )?(\d{1,2}(?:\.\d{1,2})*|[IVX]+)[.:)]? ")
_OFF_CENTRE = 1.0  # points by which text may cross the middle of a page in two columns

Item = Paragraph | Table


@dataclass
class _Section:
    text: str
    rank: tuple[float, int]  # by size, then by the depth of its number
    is_over_table: bool = False


def describe_sheet(found: Sorted) -> list[str]:
    """Returns the lines over its first table."""
    tables = found.tables = sorted(found.tables, key=lambda t: (t.box.top, t.box.left))
    lines = [
        line for line in lines_of(found.rest) if not PAGE_FURNITURE.search(fold(text_of(line)))
    ]
    opening: list[str] = []
    last_seen = {table: table.box.bottom for table in tables}
    for line in lines:
        parts: dict[tuple[Table | None, Table | None], list[Phrase]] = {}
        for phrase in line:
            above = _nearest([t for t in tables if t.box.top < phrase.y], phrase.left, lowest=True)
            below = _nearest([t for t in tables if t.box.top > phrase.y], phrase.left, lowest=False)
            parts.setdefault((above, below), []).append(phrase)
        for (above, below), cells in parts.items():
            texts = _sentences(cells)
            if not above:
                opening += texts
            is_adjoining = above is not None and line[0].top <= last_seen[above]
            is_title = below is not None and _runs_into(line[0].bottom, below, lines)
            if above and (
                not below or NOTE.match(fold(texts[0])) or (is_adjoining and not is_title)
            ):
                above.notes += texts
                last_seen[above] = line[0].bottom
            elif below:
                below.title += texts
    for table in tables:
        table.sections = [found.page.grid.name] if found.page.grid and found.page.grid.name else []
        table.opening = tables[0].title if table is not tables[0] else []
    return opening


def _sentences(cells: list[Phrase]) -> list[str]:
    """Each cell is its own, but for the value that follows a field's name."""
    texts: list[str] = []
    for cell in cells:
        is_value = cell.is_figure or not isinstance(cell.value, str)
        if texts and (is_value or texts[-1].endswith(":") or " " not in texts[-1]):
            texts[-1] += f" {cell.text}"
        else:
            texts.append(cell.text)
    return [line.strip() for text in texts for line in text.splitlines() if line.strip()]


def _nearest(tables: list[Table], x: float, lowest: bool) -> Table | None:
    """The one at this x in the nearest row of tables, or beside it on other rows."""
    if not tables:
        return None
    edge = (
        max(tables, key=lambda t: t.box.bottom) if lowest else min(tables, key=lambda t: t.box.top)
    )
    row = [t for t in tables if t.box.top < edge.box.bottom and t.box.bottom > edge.box.top]
    row.sort(key=lambda table: table.box.left)
    nearest = next((table for table in row if x < table.box.right), row[-1])
    left, _, right, _ = nearest.box
    in_line = [table for table in tables if table.box.left - _INDENT <= x < table.box.right]
    beside = [t for t in in_line if t.box.right <= left or t.box.left >= right]
    return nearest if nearest in in_line else _nearest(beside, x, lowest) or nearest


def _runs_into(y: float, table: Table, lines: list[list[Phrase]]) -> bool:
    """Whether no blank row comes between here and the table."""
    for line in lines:
        y = max(y, line[0].bottom) if line[0].top <= y else y
    return y >= table.box.top


def _is_cover(found: Sorted) -> bool:
    return not found.tables and len(text_of(found.rest).split()) < _MOST_WORDS_ON_COVER


def describe_pages(pages: list[Sorted]) -> list[Paragraph]:
    """Puts each page's tables in reading order. Returns the paragraphs before the first table."""
    flows = [
        _reading_order([*paragraphs_of(found.rest), *found.tables], found.page) for found in pages
    ]
    sizes = Counter[float]()
    for paragraph in (item for flow in flows for item in flow if isinstance(item, Paragraph)):
        sizes[round(paragraph.size, 1)] += len(paragraph.text) * paragraph.is_prose
    body_size = max(sizes, key=sizes.__getitem__) if sizes.total() else 0.0
    sections: list[_Section] = []
    since_table: list[Paragraph] = []
    front: list[Paragraph] | None = None
    for found, flow in zip(pages, flows, strict=True):
        found.tables = [item for item in flow if isinstance(item, Table)]
        size = body_size or found.page.size
        used = _give_titles_and_notes(flow, since_table, size)
        headings = _section_headings(flow, used, size)
        loose = _loose_texts(flow, used | headings)
        for n, item in enumerate(flow):
            if isinstance(item, Table):
                front = since_table if front is None else front
                own = " ".join(item.title)
                item.sections = [s.text for s in reversed(sections) if s.text not in own]
                item.beside = loose
                item.follows_text = any(p.is_prose or _is_heading(p, size) for p in since_table)
                since_table = []
                continue
            is_running_title = n == 0 and bool(sections) and item.text == sections[-1].text
            if front is None or not (item in used or is_running_title):
                since_table.append(item)
            if item in headings and not (found is pages[0] and _is_cover(found)):
                following = (x for x in flow[n + 1 :] if x not in used)
                sections = _opened(
                    sections, item, n == 0 and isinstance(next(following, None), Table)
                )
    return since_table if front is None else front


def _section_headings(flow: list[Item], used: set[Item], body_size: float) -> set[Item]:
    """Further down a page of tables, large type that heads no table or prose is a chart's title."""
    headings: set[Item] = set()
    has_tables = any(isinstance(item, Table) for item in flow)
    for n, item in enumerate(flow):
        if isinstance(item, Paragraph) and _is_heading(item, body_size):
            following = flow[n + 1 : n + 1 + _MOST_STRAY_LINES]
            heads = any(isinstance(x, Table) or x in used or x.is_prose for x in following)
            if heads or item in used or not (has_tables and n) or _NUMBERED.match(item.text):
                headings.add(item)
    return headings


def _loose_texts(flow: list[Item], used: set[Item]) -> list[str]:
    """Neither any table's title, note or section, nor running text, however it breaks off."""
    texts = [item for item in flow if isinstance(item, Paragraph) and item not in used]
    prose = {paragraph.size for paragraph in texts if paragraph.is_prose}
    return [
        p.text
        for p in texts
        if not (p.is_prose or p.is_caption or _NUMBERED.match(p.text))
        and not (p.size in prose and len(p.lines) > 1)
    ]


def _reading_order(items: list[Item], page: Page) -> list[Item]:
    """Down the left column and then the right, between whatever spans both."""
    middle = (page.box.left + page.box.right) / 2
    ordered: list[Item] = []
    waiting: list[Item] = []
    for item in sorted(items, key=lambda item: item.box.top):
        if item.box.left >= middle - _OFF_CENTRE:
            waiting.append(item)
        else:
            if item.box.right > middle + _OFF_CENTRE:
                ordered, waiting = ordered + waiting, []
            ordered.append(item)
    return ordered + waiting


def _is_heading(paragraph: Paragraph, body_size: float) -> bool:
    words = paragraph.text.split()
    is_numbered = paragraph.is_bold and bool(_NUMBERED.match(paragraph.text))
    if paragraph.is_caption or not (is_numbered or paragraph.size >= _LARGER * body_size):
        return False
    is_a_list = sum(bool(_NUMBERED.match(text_of(line))) for line in paragraph.lines) > 1
    has_words = sum(map(str.isalpha, paragraph.text)) > 2
    return has_words and not is_a_list and len(words) <= _MOST_WORDS_IN_HEADING


def _opened(sections: list[_Section], heading: Paragraph, is_over_table: bool) -> list[_Section]:
    """A heading closes those of its rank and below. So does a page's title the last page's."""
    numbered = _NUMBERED.match(heading.text)
    depth = numbered[1].count(".") if numbered else 0

    def stays_open(section: _Section) -> bool:
        size, its_depth = section.rank
        is_same_size = _SAME_SIZE < heading.size / size < 1 / _SAME_SIZE
        is_wider = its_depth < depth if is_same_size else size > heading.size
        return is_wider and not (is_over_table and section.is_over_table and not numbered)

    return [
        *takewhile(stays_open, sections),
        _Section(heading.text, (heading.size, depth), is_over_table),
    ]


def _give_titles_and_notes(
    flow: list[Item], earlier: list[Paragraph], body_size: float
) -> set[Item]:
    """Returns the paragraphs that it has given."""
    tables = [item for item in flow if isinstance(item, Table)]
    used: set[Item] = set()
    captions_below: set[Paragraph] = set()
    for table in tables:
        above, below = _in_lane(table, flow, upwards=True), _in_lane(table, flow, upwards=False)
        unclaimed = list(takewhile(lambda p: p not in captions_below, above))
        title = _title(unclaimed, table.box, body_size)
        caption = _caption_below(table, below, tables)
        if caption and not any(p.is_caption for p in title):
            title, table.is_titled_below = [caption], True
            captions_below.add(caption)
        elif not above and not any(_is_over(other, table) for other in tables):
            stranded = _paragraphs(reversed(flow[: flow.index(table)] or earlier))
            title = _title(list(takewhile(lambda p: p not in used, stranded)), None, body_size)
        table.title = [line for paragraph in title for line in paragraph.unwrapped()]
        used.update(title)
    for table in tables:
        notes = list(_notes(table, _in_lane(table, flow, upwards=False), used, body_size))
        table.notes += [line for paragraph in notes for line in paragraph.unwrapped()]
        used.update(notes)
    footnotes = [p for p in flow if isinstance(p, Paragraph) and p.is_note and p not in used]
    for table in tables:
        is_marked = "*" in fold(" ".join([*table.title, *map(" ".join, table.headings)]))
        table.notes += [p.text for p in footnotes if is_marked and fold(p.text)[0] in "*(123"]
    return used


def _paragraphs(items: Iterable[Item]) -> Iterator[Paragraph]:
    """As far as the first table."""
    for item in items:
        if isinstance(item, Table):
            return
        yield item


def _is_over(item: Item, table: Table) -> bool:
    box = item.box
    return box.top < table.box.top and box.left < table.box.right and box.right > table.box.left


def _in_lane(table: Table, flow: list[Item], upwards: bool) -> list[Paragraph]:
    """The paragraphs above or below it, from the nearest, as far as the next table."""
    box, page = table.box, table.page.box
    beside = [
        i.box for i in flow if i is not table and i.box.top < box.bottom and i.box.bottom > box.top
    ]
    left = max((other.right for other in beside if other.right <= box.left), default=page.left)
    right = min((other.left for other in beside if other.left >= box.right), default=page.right)
    middle = (page.left + page.right) / 2
    left, right = (max(left, middle), right) if box.left > middle else (left, right)
    if box.right < middle and any(item.box.left > middle for item in flow):
        right = min(right, middle)
    lane = [
        item
        for item in flow
        if item is not table
        and (item.box.bottom <= box.top + 1 if upwards else item.box.top >= box.bottom - 1)
        and (
            (item.box.left < box.right and item.box.right > box.left)
            or left <= item.box.left <= item.box.right <= right
        )
    ]
    lane.sort(key=lambda item: -item.box.bottom if upwards else item.box.top)
    return list(_paragraphs(lane))


def _title(above: list[Paragraph], table: Box | None, body_size: float) -> list[Paragraph]:
    """From its caption down; or else the lines up to a note, prose or a section's heading."""
    near: list[Paragraph] = []
    top = table.top if table else above[0].box.bottom if above else 0.0
    for paragraph in above[:_MOST_PARAGRAPHS_IN_TITLE]:
        is_far = top - paragraph.box.bottom > _TITLE_WITHIN * paragraph.size
        if is_far or (paragraph.is_note and not near):
            break
        near.append(paragraph)
        if paragraph.is_caption:
            is_a_charts = FIGURE_CAPTION.match(fold(paragraph.text)) and len(near) > 1
            larger = (p for p in near if p.size > paragraph.size)
            if not is_a_charts and not any(_is_heading(p, body_size) for p in larger):
                return near[::-1]
        top = paragraph.box.top
    title: list[Paragraph] = []
    for paragraph in near:
        is_other_text = paragraph.is_prose or paragraph.is_note or paragraph.is_caption
        if is_other_text or (title and _is_set_apart(paragraph, title[-1], body_size)):
            break
        title.append(paragraph)
    return title[::-1]


def _is_set_apart(above: Paragraph, title: Paragraph, body_size: float) -> bool:
    """As a section's heading over a full title is, or small print."""
    if above.size > _LARGER * title.size:
        return title.is_bold and len(title.text.split()) > 2 and _is_heading(above, body_size)
    return above.size * _LARGER < title.size and not above.is_bold


def _caption_below(table: Table, below: list[Paragraph], tables: list[Table]) -> Paragraph | None:
    """One that is nearer to this table than to the next."""
    bottom = table.box.bottom
    for paragraph in below:
        gap = paragraph.box.top - bottom
        if gap > _NOTE_WITHIN * paragraph.size or not (paragraph.is_caption or paragraph.is_note):
            return None
        if paragraph.is_caption:
            rest = (p.box for p in below[below.index(paragraph) + 1 :] if not p.is_note)
            following = [*islice(rest, 1), *(t.box for t in tables if _is_over(paragraph, t))]
            is_nearer = all(gap < box.top - paragraph.box.bottom for box in following)
            is_a_charts = FIGURE_CAPTION.match(fold(paragraph.text))
            return paragraph if is_nearer and not is_a_charts else None
        bottom = paragraph.box.bottom
    return None


def _notes(
    table: Table, below: list[Paragraph], used: set[Item], body_size: float
) -> Iterator[Paragraph]:
    bottom = table.box.bottom
    for paragraph in below:
        gap = (paragraph.box.top - bottom) / paragraph.size
        bottom = paragraph.box.bottom
        if paragraph.is_caption and paragraph.unwrapped() == table.title:
            continue
        if paragraph in used or paragraph.is_caption or _is_heading(paragraph, body_size):
            return
        is_right_under = len(paragraph.lines) == 1 and gap < 1
        is_slight = not paragraph.is_bold and (is_right_under or not paragraph.is_prose)
        is_small = is_slight or paragraph.size * _LARGER < body_size
        reach = 2 * _NOTE_WITHIN if paragraph.is_note else _NOTE_WITHIN
        if gap >= reach or not (paragraph.is_note or is_small):
            return
        yield paragraph
