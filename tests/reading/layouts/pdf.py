"""Set prose and tables on PDF pages. Table sizes are in ems, so that a table shrinks to fit."""

from dataclasses import dataclass
from io import BytesIO
from itertools import accumulate

from reportlab.lib.utils import simpleSplit
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from .grid import UP, Rows, Table, as_text, spans

MARGIN, GUTTER = 42, 24  # points
PADDING, LEADING, ROW_PADDING = 0.6, 1.15, 0.65  # ems
BOLD = {"Helvetica": "Helvetica-Bold", "Times-Roman": "Times-Bold", "Courier": "Courier-Bold"}


@dataclass
class Look:
    rules: str = "grid"  # grid, horizontal, shaded or none
    font: str = "Helvetica"
    size: float = 9
    landscape: bool = False
    columns: int = 1
    centred: bool = False  # figures, which otherwise align right
    label_width: float = 18  # ems, beyond which labels wrap
    rotated_headings: bool = False
    rotated_groups: bool = False  # the merged labels of the first column
    repeat_headings: bool = True
    header: str = "INPEC - Boletín estadístico"
    footer: str = "Cifras simuladas"

    @property
    def page(self) -> tuple[int, int]:
        return (792, 612) if self.landscape else (612, 792)

    @property
    def frame_width(self) -> float:
        return (self.page[0] - 2 * MARGIN - GUTTER * (self.columns - 1)) / self.columns

    def is_rotated(self, table: Table, r: int, c: int, height: int, width: int) -> bool:
        if r < table.head:
            innermost = r + height == table.head and width == 1 and c >= table.stub
            return self.rotated_headings and innermost
        return self.rotated_groups and c == 0 and height > 1

    def measure(self, text: str) -> float:
        return stringWidth(text, BOLD[self.font], 1)

    def wrap(self, text: str, ems: float) -> list[str]:
        if self.measure(text) <= ems + 0.01:
            return [text]
        indent = text[: len(text) - len(text.lstrip())]
        lines = simpleSplit(text, BOLD[self.font], 1, ems - self.measure(indent) + 0.01)
        return [indent + line for line in lines]

    def column_widths(self, table: Table) -> list[float]:
        widths = [2.0] * len(table.rows[0])
        for r, c, height, width, value in sorted(spans(table.rows), key=lambda span: span[3]):
            text = as_text(value)
            if self.is_rotated(table, r, c, height, width):
                needed = LEADING * len(self.wrap(text, 9))
            else:
                limit = self.label_width if r >= table.head else max(6, len(text) / 7)
                needed = max(map(self.measure, self.wrap(text, limit)))
            shortfall = max(0, needed + 2 * PADDING - sum(widths[c : c + width]))
            widths[c : c + width] = [w + shortfall / width for w in widths[c : c + width]]
        return widths

    def fitted_size(self, table: Table) -> float:
        return min(self.size, self.frame_width / sum(self.column_widths(table)))


class Document:
    """Content flows down each column of each page."""

    def __init__(self, look: Look):
        self.look, self.buffer = look, BytesIO()
        self.canvas = Canvas(self.buffer, pagesize=look.page, invariant=True)
        self.start_page()

    def start_page(self) -> None:
        width, height = self.look.page
        self.column, self.x, self.y = 0, MARGIN, height - MARGIN - 10
        self.write(MARGIN, height - 28, self.look.header, self.look.font, 8)
        self.write(MARGIN, 22, self.look.footer, self.look.font, 7)
        self.write(width - MARGIN - 8, 22, str(self.canvas.getPageNumber()), self.look.font, 8)

    def next_frame(self) -> None:
        self.column += 1
        self.x, self.y = self.x + self.look.frame_width + GUTTER, self.look.page[1] - MARGIN - 10
        if self.column == self.look.columns:
            self.canvas.showPage()
            self.start_page()

    def write(self, x: float, y: float, text: str, font: str, size: float) -> None:
        self.canvas.setFont(font, size)
        self.canvas.drawString(x, y, text)

    def paragraph(self, text: str, size: float = 9.5, bold: bool = False, after: float = 8) -> None:
        font = BOLD[self.look.font] if bold else self.look.font
        for line in simpleSplit(text, font, size, self.look.frame_width):
            if self.y < MARGIN + size:
                self.next_frame()
            self.y -= size * 1.25
            self.write(self.x, self.y + size * 0.25, line, font, size)
        self.y -= after

    def table(self, table: Table) -> None:
        widths, size = self.look.column_widths(table), self.look.fitted_size(table)
        head, body = table.rows[: table.head], table.rows[table.head :]
        opening = self._lay_out(Table(head + body[:4], table.head, table.stub), widths)[1]
        if self.y - sum(opening) * size - 30 * len(table.above) < MARGIN + 40:
            self.next_frame()
        for line in table.above:
            self.paragraph(line, bold=True, after=3)
        while body:
            heights = self._lay_out(Table(head + body, len(head), table.stub), widths)[1]
            room = (self.y - MARGIN) / size - 2  # a merged label may grow once it is cut
            count = max(1, sum(bottom <= room for bottom in accumulate(heights)) - len(head))
            self._draw(Table(head + body[:count], len(head), table.stub), widths, size)
            head, body = head * self.look.repeat_headings, _rest(body, count)
            if body:
                self.next_frame()
        self.y -= 4
        for line in table.below:
            self.paragraph(line, size=7.5, after=1)
        self.y -= 16

    def _lay_out(self, table: Table, widths: list[float]) -> tuple[list, list[float]]:
        cells, heights = [], [LEADING + ROW_PADDING] * len(table.rows)
        for r, c, height, width, value in sorted(spans(table.rows), key=lambda span: span[2]):
            rotated = self.look.is_rotated(table, r, c, height, width)
            room = 9 if rotated else sum(widths[c : c + width]) - 2 * PADDING
            lines = self.look.wrap(as_text(value), room)
            needed = max(map(self.look.measure, lines)) if rotated else LEADING * len(lines)
            heights[r + height - 1] += max(0, needed + ROW_PADDING - sum(heights[r : r + height]))
            cells.append((r, c, height, width, lines, rotated))
        return sorted(cells), heights

    def _draw(self, table: Table, widths: list[float], size: float) -> None:
        cells, heights = self._lay_out(table, widths)
        xs = [self.x + size * edge for edge in accumulate(widths, initial=0)]
        ys = [self.y - size * edge for edge in accumulate(heights, initial=0)]
        self.canvas.setLineWidth(0.4)
        for r, c, height, width, lines, rotated in cells:
            box = (xs[c], ys[r + height], xs[c + width] - xs[c], ys[r] - ys[r + height])
            heading = r < table.head
            self._decorate(box, 0.8 if heading else 0.93 if r % 2 and height == 1 else None)
            # How far along its cell a line of text sits: 0 is left, 1 is right.
            align = 0 if c < table.stub else 0.5 if self.look.centred or width > 1 else 1
            font = BOLD[self.look.font] if heading else self.look.font
            self._fill(box, lines, font, size, 0.5 if rotated else align, rotated)
        self.y = ys[-1]

    def _decorate(self, box: tuple, shade: float | None) -> None:
        x, y, width, _ = box
        if self.look.rules == "grid":
            self.canvas.rect(*box)
        elif self.look.rules == "horizontal":
            self.canvas.line(x + 1, y, x + width - 1, y)
        elif self.look.rules == "shaded" and shade:
            self.canvas.setFillGray(shade)
            self.canvas.rect(*box, stroke=0, fill=1)
            self.canvas.setFillGray(0)

    def _fill(self, box, lines, font: str, size: float, align: float, rotated: bool) -> None:
        x, y, width, height = box
        if rotated:
            self.canvas.saveState()
            self.canvas.transform(0, 1, -1, 0, x + width, y)
            x, y, width, height = 0, 0, height, width
        # Without lines around it, a label in the middle of its rows would not show their extent.
        middle = rotated or self.look.rules in ("grid", "horizontal")
        gap = (height - size * LEADING * len(lines)) / 2 if middle else size * ROW_PADDING / 2
        for i, line in enumerate(lines):
            slack = width - 2 * PADDING * size - stringWidth(line, font, size)
            baseline = y + height - gap - size * (LEADING * i + 0.92)
            if line:
                self.write(x + PADDING * size + slack * align, baseline, line, font, size)
        if rotated:
            self.canvas.restoreState()

    def finish(self) -> bytes:
        self.canvas.save()
        return self.buffer.getvalue()


def _rest(body: Rows, count: int) -> Rows:
    """The rows after a page break, where a merged label that was cut is printed again."""
    if count >= len(body):
        return []
    upwards = body[count::-1]
    first = [next(row[c] for row in upwards if row[c] is not UP) for c in range(len(body[0]))]
    return [first, *body[count + 1 :]]


def to_pdf(look: Look, *parts: str | Table, kind: type[Document] = Document) -> bytes:
    document = kind(look)
    for part in parts:
        if isinstance(part, str):
            document.paragraph(part)
        else:
            document.table(part.printed())
    return document.finish()
