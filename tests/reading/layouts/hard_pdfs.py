"""PDF layouts that the random generator does not reach."""

from dataclasses import replace

from .grid import LEFT, Table, as_text
from .pdf import MARGIN, Document, Look, to_pdf
from .pivot import Layout, pivot
from .sample import CUT_OFF, TITLE, designed, tabulate
from .wording import PROSE

CASES = {}


@designed(CASES, "pdf")
def carried_forward(census):
    """A ledger whose pages end with Pasan and begin with Vienen: running sums, not totals."""
    cube, table = tabulate(census, "region code name", "sex", labels="repeated", subtotals=False)
    head, *body = table.rows
    half = len(body) // 2
    carried = [sum(row[c] for row in body[:half]) for c in (3, 4, 5)]
    first = replace(table, rows=[head, *body[:half], ["Pasan", LEFT, LEFT, *carried]])
    second = Table([head, ["Vienen", LEFT, LEFT, *carried], *body[half:]], stub=3)
    document = Document(Look("horizontal"))
    document.table(first.printed())
    document.next_frame()
    document.table(second.printed())
    return document.finish(), [cube]


@designed(CASES, "pdf")
def columns_across_pages(census):
    """Too wide for a page: three regions on the first, the rest and the total on the second."""
    cube, table = tabulate(census, "age", "region sex", subtotals=False)
    document = Document(Look("shaded"))
    document.table(replace(table, rows=[row[:7] for row in table.rows]).printed())
    document.next_frame()
    rest = [row[:1] + row[7:] for row in table.rows]
    document.table(replace(table, rows=rest, above=["(Continuación)"]).printed())
    return document.finish(), [cube]


@designed(CASES, "pdf")
def count_and_share_in_one_cell(census):
    """Cells such as 1.234 (12,3%), without borders."""
    cube, table = tabulate(census, "region", "legal_status")
    for row in table.rows[1:]:
        row[1:] = [f"{as_text(n, '.')} ({as_text(n / row[-1])})" for n in row[1:]]
    return to_pdf(Look("none"), PROSE, table), [cube]


@designed(CASES, "pdf")
def line_printer(census):
    """Monospaced lines of text, with dot leaders, rules of signs and bars between columns."""
    cube, table = tabulate(census, "region", "sex", extras=("capacity",))
    head, *body = (
        f"{label.upper() + ' ':{'.' if r else ' '}<26}" + "".join(f" |{c:>10}" for c in cells)
        for r, (label, *cells) in enumerate(table.printed(",").rows)
    )
    lines = ["POBLACION INTRAMURAL A 30/SEP/2022      IMPRESO 04/OCT/2022", "=" * 74]
    lines += [head.upper(), "-" * 74, *body[:-1], "-" * 74, body[-1], "=" * 74]
    document = Document(Look(font="Courier"))
    for i, line in enumerate(lines):
        document.write(MARGIN, 720 - 12 * i, line, "Courier", 10)
    return document.finish(), [cube]


@designed(CASES, "pdf")
def rotated_regions(census):
    """Regions written upwards in merged cells, under headings that are rotated too."""
    cube, table = tabulate(census, "region code name", "sex legal_status", extras=("capacity",))
    return to_pdf(Look(rotated_groups=True, rotated_headings=True, size=8), table), [cube]


@designed(CASES, "pdf")
def sideways_table(census):
    """An upright page, with its header and number, on which the whole table lies on its side."""
    cube, table = tabulate(census, "legal_status sex", "age")
    document = Document(Look("horizontal"))
    document.canvas.transform(0, 1, -1, 0, 612, 0)
    document.look, document.y = Look("horizontal", landscape=True), 520
    document.table(table.printed())
    return document.finish(), [cube]


@designed(CASES, "pdf")
def watermarked(census):
    """A pale diagonal watermark with digits in it runs behind a borderless table."""
    cube, table = tabulate(census, "age", "sex legal_status")
    document = Document(Look("none"))
    document.canvas.saveState()
    document.canvas.setFillGray(0.88)
    document.canvas.translate(90, 480)
    document.canvas.rotate(28)
    document.write(0, 0, "COPIA 1 DE 2", "Helvetica-Bold", 60)
    document.canvas.restoreState()
    document.table(table.printed())
    return document.finish(), [cube]


@designed(CASES, "pdf")
def spaces_for_thousands(census):
    """Figures such as 12 345 in a borderless table, where spaces also part the columns."""
    cube, table = tabulate(census, "region", "legal_status sex")
    return to_pdf(Look("none", "Times-Roman"), table.printed(" "), PROSE), [cube]


@designed(CASES, "pdf")
def twins_captioned_below(census):
    """Domiciliaria on the left and intramural on the right, rows level, captions underneath."""
    cube, document = census.cube("region", "sex"), Document(Look("none", columns=2, header=CUT_OFF))
    twins = {
        "1. Población en domiciliaria": cube.look_alikes["home"],
        "2. Población intramural": cube,
    }
    for caption, part in twins.items():
        if part is cube:
            document.next_frame()
        table = pivot(part, Layout(("region",), ("sex",)), below=[f"Tabla {caption}"])
        document.table(table.printed())
        document.paragraph(PROSE)
    return document.finish(), [cube]


@designed(CASES, "pdf")
def chapters_and_chart(census):
    """Only the cover has the date and only chapters name the population; a chart has numbers."""
    cube, document = census.cube("region", "sex"), Document(Look("shaded"))
    document.paragraph("Boletín No. 9 - Septiembre de 2022", size=22, bold=True)
    document.paragraph("Publicado en Bogotá, D. C., el 21 de octubre de 2022")
    chapters = {
        "1. Vigilancia electrónica": cube.look_alikes["tagged"],
        "2. Población intramural": cube,
    }
    for chapter, part in chapters.items():
        document.next_frame()
        document.paragraph(f"Capítulo {chapter}", size=15, bold=True)
        document.paragraph(PROSE)
        document.paragraph("Gráfica. Traslados realizados por regional", bold=True, after=110)
        table = pivot(part, Layout(("region",), ("sex",)), above=["Distribución por sexo"])
        for i, row in enumerate(table.rows[1:-1]):
            x, y, moved = MARGIN + 70 * i, document.y + 25, census.rng.randint(100, 400)
            document.canvas.rect(x, y, 36, moved / 6, fill=1)
            document.write(x + 10, y + moved / 6 + 3, str(moved), "Helvetica", 8)
            document.write(x, y - 10, row[0], "Helvetica", 8)
        document.table(table.printed())
    return document.finish(), [cube]


class _Overstruck(Document):
    """As some printer drivers do it: glyph by glyph, without spaces, and bold by striking twice."""

    def write(self, x, y, text, font, size):
        for i, glyph in enumerate(text):
            left = x + self.canvas.stringWidth(text[:i], font, size)
            for shift in (0, 0.25)[: 1 + ("Bold" in font)] if glyph != " " else ():
                super().write(left + shift, y, glyph, font.removesuffix("-Bold"), size)


@designed(CASES, "pdf")
def overstruck_glyphs(census):
    """Each glyph is placed alone, and those of titles and headings are drawn twice."""
    above = ["Delitos de la población intramural", CUT_OFF]
    cube, table = tabulate(census, "offence", "legal_status", above)
    return to_pdf(Look("horizontal"), table, kind=_Overstruck), [cube]


@designed(CASES, "pdf")
def stranded_title(census):
    """A domiciliaria table, then the next title at the foot of the page, and its table overleaf."""
    cube, table = tabulate(census, "age", "sex", above=())
    home = pivot(cube.look_alikes["home"], Layout(("age",), ("sex",)))
    document = Document(Look())
    for _ in range(7):
        document.paragraph(PROSE)
    home.above = [f"Tabla 1. Población en domiciliaria. {CUT_OFF}"]
    document.table(home.printed())
    document.paragraph(f"Tabla 2. {'. '.join(TITLE)}", bold=True)
    document.next_frame()
    document.table(table.printed())
    return document.finish(), [cube]
