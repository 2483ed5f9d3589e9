"""Step 8: joins the pieces of a table that pages, or repeated headings, have cut."""

from itertools import pairwise, product

from prisonpop_etl.extract.cells import is_figure
from prisonpop_etl.extract.conventions import CONTINUED, is_caption, is_remark
from prisonpop_etl.extract.page import is_level
from prisonpop_etl.extract.tables.spans import CHOICES
from prisonpop_etl.extract.tables.table import Headings, Reach, Slot, Table, TableColumn
from prisonpop_etl.extract.text import fold

_MOST_PAGES_BACK = 12  # a spreadsheet prints all of its left pages before the right ones
_MOST_WORDS_IN_LABEL = 5
_SAME_ROWS = 0.75  # of the rows with figures; the others may be blank on one side
_MOST_OF_TOP = 0.6  # of the words of a title and its headings; a page's others may have been lost


def joined(pieces: list[Table]) -> list[Table]:
    """In reading order. First columns that spilled over, then rows."""
    whole_rows: list[Table] = []
    last_widened: Table | None = None
    for piece in pieces:
        recent = _since_last_title(whole_rows)
        if last_widened in recent:  # the page after the one that was last widened comes first
            n = recent.index(last_widened) + 1
            recent = recent[n:] + recent[:n]
        last_widened = next((left for left in recent if _add_columns(left, piece)), None)
        whole_rows += [] if last_widened else [piece]
    tables: list[Table] = []
    for piece in whole_rows:
        if not tables or not _add_rows(tables[-1], piece):
            tables.append(piece)
    return tables


def _since_last_title(pieces: list[Table]) -> list[Table]:
    """From the last page that opens with a title of its own."""
    recent = pieces[-_MOST_PAGES_BACK:]
    titled = [
        n
        for n, (before, piece) in enumerate(pairwise(recent), start=1)
        if piece.page is not before.page and _has_own_title(piece, before)
    ]
    return recent[max(titled, default=0) :]


def _has_own_title(piece: Table, before: Table) -> bool:
    """An outer label, printed on both pages, may have been left over on the first."""
    labels = [] if piece.is_headed else [piece.rows[0][n].text for n in piece.label_columns[:-1]]
    old = fold(" ".join([*before.title, *map(" ".join, before.headings), *labels]))
    new = [line for line in map(fold, piece.title) if line not in old]
    return bool(new) and not any(map(CONTINUED.search, new))


def _follows(piece: Table, before: Table) -> bool:
    is_same_sheet = piece.page is before.page or not piece.page.grid
    new_sections = set(piece.sections) - set(before.sections)
    is_announced = any(CONTINUED.search(fold(line)) for line in (*piece.title, *new_sections))
    is_repeated = bool(piece.title) and piece.sections == before.sections
    return (
        is_same_sheet
        and (is_announced or is_repeated or not piece.follows_text)
        and not _has_own_title(piece, before)
    )


def _labels(table: Table) -> list[list[str]]:
    return [[row[n].text for n in table.label_columns] for row in table.rows]


def _add_columns(left: Table, piece: Table) -> bool:
    """If it has the same rows: by their labels or, without any, by where they stand."""
    figures = [n for n, column in enumerate(piece.columns) if not column.is_label]
    if not left.label_columns or (piece.page.grid and piece.page is not left.page):
        return False
    if piece.label_columns:
        is_new = not {piece.headings[n] for n in figures} <= set(left.headings)
        are_same = _labels(piece) == _labels(left)
        is_overleaf = piece.page is not left.page or piece.title != []
        if not (is_new and are_same and piece.is_headed and is_overleaf and _follows(piece, left)):
            return False
        matched: list[list[Slot] | None] = list(piece.rows)
    else:
        size = left.page.size
        matched = [
            next((r for r in piece.rows if is_level(r[0].y, row[0].y, size)), None)
            for row in left.rows
        ]
        filled = sum(any(is_figure(slot.value) for slot in row) for row in left.rows)
        are_same = sum(map(bool, matched)) >= max(len(piece.rows), _SAME_ROWS * filled)
        if not are_same or (piece.follows_text and not piece.title):
            return False
    left.heading_choices = _side_by_side(left, piece, figures)
    shift = left.columns[-1].right - piece.columns[figures[0]].left + left.page.size
    left.columns += [
        TableColumn(piece.columns[n].left + shift, piece.columns[n].right + shift, False)
        for n in figures
    ]
    for row, more in zip(left.rows, matched, strict=True):
        row += [
            more[n] if more else piece.rows[0][n]._replace(value=None, y=row[0].y) for n in figures
        ]
    left.notes += [note for note in piece.notes if note not in left.notes]
    return True


def _side_by_side(left: Table, piece: Table, figures: list[int]) -> list[list[Headings]]:
    """A heading that the edge of the page cuts may be printed on only one side of it."""
    choices = []
    for own, other in product(left.heading_choices, piece.heading_choices):
        both, cut = own + [other[n] for n in figures], len(own)
        mended = list(both)
        rightwards, leftwards = range(cut, len(both)), range(cut - 1, -1, -1)
        for source, columns in ((both[cut - 1], rightwards), (both[cut], leftwards)):
            seen = {path[-1] for path in both if path[:-1] == source[:-1] and path}
            for n in columns:
                is_shorter = 0 < len(both[n]) < len(source)
                if not is_shorter or both[n][-1] in seen or n in left.label_columns:
                    break
                mended[n] = source[: -len(both[n])] + both[n]
                seen.add(both[n][-1])
        choices += [both] if mended == both else [both, mended]
    return choices[:CHOICES]


def _add_rows(table: Table, piece: Table) -> bool:
    """If it has the same headings, or has none and stands in the same columns."""
    if _closes(piece, table) and _same_columns(table, piece):
        table.title, table.is_titled_below = piece.title, True
    if _follows(piece, table) and not piece.is_headed:
        _make_room_for_outer_labels(table, piece)
    is_inner_label = not piece.is_headed and piece.page is table.page and piece.page.grid
    homes = _same_columns(table, piece) if _follows(piece, table) or is_inner_label else None
    repeated = _under_repeated_top(table, piece) if homes is None else None
    homes = homes or repeated
    if homes is None:
        return False
    if not repeated and not _follows(piece, table):  # a new title over the same headings
        if piece.page is table.page and len(homes) == len(table.columns):
            piece.heading_choices = table.heading_choices
        return False
    _take_back_label(table)
    for row in piece.rows:
        blank = Slot(None, piece.page, row[0].x, row[0].y)
        slots = [blank._replace(x=(c.left + c.right) / 2) for c in table.columns]
        for slot, n in zip(row, homes, strict=True):
            if slots[n].value is None:
                slots[n] = slot
            elif slot.value is not None:
                slots[n] = slots[n]._replace(value=f"{slots[n].text} {slot.text}")
        if not (row is piece.rows[0] and _finishes_label(table, slots)):
            table.rows.append(slots)
    table.notes += [note for note in piece.notes if note not in table.notes]
    return True


def _under_repeated_top(table: Table, piece: Table) -> list[int] | None:
    """Return the table's column for each of a piece's, if the piece's page repeats its top.

    A stray mark or number on one page can make that page's headings pass for a title, or start a
    column among its labels. Its words, and where its figures stand, still show it to be the same.
    """
    is_overleaf = piece.page.number == table.rows[-1][0].page.number + 1
    if piece.page.grid or not is_overleaf or piece.follows_text or not piece.is_headed:
        return None
    own, words = _words_at_top(table), _words_at_top(piece)
    if not (words <= own and len(words) > _MOST_OF_TOP * len(own) and table.label_columns):
        return None
    figures = [n for n in range(len(table.columns)) if n not in table.label_columns]
    among_labels = len(piece.columns) - len(figures)
    if among_labels < 1 or figures[0] != len(table.label_columns):
        return None
    for own_index, column, path in zip(
        figures, piece.columns[among_labels:], piece.headings[among_labels:], strict=True
    ):
        own_words = fold(" ".join(table.headings[own_index])).split()
        is_alike = set(fold(" ".join(path)).split()) <= set(own_words)
        if not is_alike or _home(column, 0.0, table) != own_index:
            return None
    return [table.label_columns[-1]] * among_labels + figures


def _words_at_top(table: Table) -> set[str]:
    return _words(table) | set(fold(" ".join(table.title)).split())


def _make_room_for_outer_labels(table: Table, piece: Table) -> None:
    """A label that is centred beside its rows may stand only on the page after the first ones."""
    outer, *others = piece.columns
    is_further_left = outer.is_label and outer.right < table.columns[0].left
    homes = [_home(column, 0.0, table) for column in others]
    if is_further_left and homes == list(range(len(table.columns))):
        table.columns.insert(0, outer)
        table.heading_choices = [[(), *choice] for choice in table.heading_choices]
        for row in table.rows:
            row.insert(0, Slot(None, row[0].page, outer.left, row[0].y))


def _closes(piece: Table, table: Table) -> bool:
    """Where captions go under their tables, only a long table's last piece has one."""
    has_caption = any(is_caption(fold(line)) for line in table.title)
    return piece.is_titled_below and not (has_caption or piece.follows_text or table.notes)


def _take_back_label(table: Table) -> None:
    """A section's label that ends a page passes for a note, until the table turns out to go on."""
    if table.notes and table.label_columns and not is_remark(fold(table.notes[-1])):
        row = [slot._replace(value=None, reach=Reach.OWN) for slot in table.rows[-1]]
        row[table.label_columns[0]] = row[0]._replace(value=table.notes[-1])
        if len(table.notes) == 1 and len(table.notes[0].split()) <= _MOST_WORDS_IN_LABEL:
            table.rows.append(row)
            table.notes.pop()


def _finishes_label(table: Table, row: list[Slot]) -> bool:
    """A page may break in the middle of a row's label."""
    filled = [n for n, slot in enumerate(row) if slot.value is not None]
    last = table.rows[-1]
    if len(filled) != 1 or not row[filled[0]].text[0].islower() or last[filled[0]].text.islower():
        return False
    n = filled[0]
    last[n] = last[n]._replace(value=f"{last[n].text} {row[n].text}".strip(), reach=Reach.OWN)
    return True


def _same_columns(table: Table, piece: Table) -> list[int] | None:
    """For each of the piece's columns, the table's."""
    if piece.is_headed:
        if _words(table, figures_only=True) - _words(piece) or _words(piece) - _words(table):
            return None
        if len(piece.columns) == len(table.columns):
            are_same = all(map(_is_same_heading, table.headings, piece.headings))
            return list(range(len(piece.columns))) if are_same else None
    for shift in dict.fromkeys(
        (0.0, table.box.left - piece.box.left, table.box.right - piece.box.right)
    ):
        homes = [_home(column, shift, table) for column in piece.columns]
        figures = [n for n, column in zip(homes, piece.columns, strict=True) if not column.is_label]
        if None not in homes and len(set(figures)) == len(figures):
            return [n for n in homes if n is not None]
    return None


def _is_same_heading(one: Headings, other: Headings) -> bool:
    """Return whether two columns have the same lowest heading, however its lines were joined."""
    if not one or not other:
        return one == other
    return fold(one[-1]) == fold(other[-1]) or fold(" ".join(one)) == fold(" ".join(other))


def _words(table: Table, figures_only: bool = False) -> set[str]:
    """Of its headings. A piece may lack a column of labels that is blank on its page."""
    columns = zip(table.headings, table.columns, strict=True)
    paths = (path for path, column in columns if not (figures_only and column.is_label))
    return {word for path in paths for text in path for word in fold(text).split()}


def _home(column: TableColumn, shift: float, table: Table) -> int | None:
    overlaps = [
        min(c.right, column.right + shift) - max(c.left, column.left + shift) for c in table.columns
    ]
    n = overlaps.index(max(overlaps))
    has_numbers = any(is_figure(row[n].value) for row in table.rows)
    is_same_kind = table.columns[n].is_label == column.is_label or has_numbers
    return n if overlaps[n] > 0 and is_same_kind else None
