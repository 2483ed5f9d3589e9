"""Each step of finding a table, alone. None of these tables is about prisons."""

import pytest

from prisonpop_etl.extract.documents import Document
from prisonpop_etl.extract.page import lines_of
from prisonpop_etl.extract.tables.blocks import figure_blocks
from prisonpop_etl.extract.tables.bodies import body_of
from prisonpop_etl.extract.tables.body_rows import rows_of
from prisonpop_etl.extract.tables.finder import find_tables
from prisonpop_etl.extract.tables.heading_zone import heading_lines
from prisonpop_etl.extract.tables.paragraphs import Prose, paragraphs_of
from prisonpop_etl.extract.tables.spans import heading_choices
from prisonpop_etl.extract.tables.strips import strips_of
from prisonpop_etl.extract.tables.table import TableColumn
from tests.extract.pages import placed, tables_on, texts, typed

HARVEST = """
*Table 4. Harvest by province*

                Wheat            Barley
Province     Sown   Reaped    Sown   Reaped
North         120      340      55       90
South          80      215      60      130
Source: the yearly survey
"""


def body_on(page):
    return body_of(figure_blocks(page)[0], page.phrases, page, Prose.on(page))


def columns_of(body):
    return [TableColumn(s.left, s.right, s in body.labels) for s in body.strips]


def test_a_column_of_labels_parts_two_blocks():
    page = typed("North   120   340     Apples   7\nSouth    80   215     Pears    9")
    assert [texts(block) for block in figure_blocks(page)] == [
        [["120", "340"], ["80", "215"]],
        [["7"], ["9"]],
    ]


@pytest.mark.parametrize(
    ("line", "is_headings"),
    [
        ("Crop   2017   2018   2019   2020", True),
        ("Grade     7      8      9     10", True),
        ("        101    104    109    113", True),
        ("         25     50    100    250", True),
        ("Rye    2017   1954   2080   1999", False),
    ],
)
def test_numbers_that_are_headings_are_no_part_of_a_block(line, is_headings):
    page = typed(f"{line}\nOats   1520   3400   2955   1190\nRice   1880   2150   1060   4130")
    assert len(figure_blocks(page)[0]) == (2 if is_headings else 3)


def test_a_long_label_does_not_close_the_gap_between_two_strips():
    page = typed("North   120\nSouth    80\nThe far islands\nWest     45")
    strips = strips_of(page.phrases, are_cells=False)
    assert texts(s.phrases for s in strips) == [["North", "South", "West"], ["120", "80", "45"]]


def test_codes_before_names_are_labels():
    body = body_on(typed("101   North   120   7\n104   South    80   3\n109   West    345   9"))
    assert [strip in body.labels for strip in body.strips] == [True, True, False, False]


def test_headings_end_at_the_title():
    page = typed(HARVEST)
    assert texts(heading_lines(body_on(page), page.phrases, page, {})) == [
        ["Province", "Sown", "Reaped", "Sown", "Reaped"],
        ["Wheat", "Barley"],
    ]


def test_headings_may_be_as_far_apart_as_the_rows():
    [table] = tables_on(HARVEST.replace("\n", "\n\n\n"))
    assert placed(table)["South", "Barley | Reaped"] == "130"


def test_a_heading_spreads_over_its_subheadings_and_other_ways_are_kept():
    page = typed(HARVEST)
    lines = lines_of(page.phrases)[2:0:-1]
    best, *others = heading_choices(columns_of(body_on(page)), lines, page)
    assert best[1:] == [(crop, s) for crop in ("Wheat", "Barley") for s in ("Sown", "Reaped")]
    assert others
    assert best not in others


def test_a_wrapped_label_is_whole_wherever_its_figures_stand():
    page = typed(
        "Wheat, rye and     120\nother grain\nRoots and\n"
        "tubers              80\nFruit               45"
    )
    rows = rows_of(page.phrases, columns_of(body_on(page)), page)
    assert texts(rows) == [
        ["Wheat, rye and other grain", "120"],
        ["Roots and tubers", "80"],
        ["Fruit", "45"],
    ]


def test_prose_captions_and_notes_are_told_apart():
    page = typed(
        "The harvest was late this year, because the rain\ndid not stop until well into June.\n"
        "Table 4. Harvest\n\nNote: in tonnes"
    )
    kinds = [(p.is_prose, p.is_caption, p.is_note) for p in paragraphs_of(page.phrases)]
    assert kinds == [(True, False, False), (False, True, False), (False, False, True)]


def test_a_table_has_its_title_and_its_notes():
    [table] = tables_on(HARVEST)
    assert (table.title, table.notes) == (
        ["Table 4. Harvest by province"],
        ["Source: the yearly survey"],
    )
    assert placed(table)["South", "Barley | Reaped"] == "130"


def test_sections_and_labels_printed_once_reach_their_rows():
    [indented] = tables_on(
        "Crop      Sown\nGrain\n  Oats     120\n  Rye       80\nFruit\n  Figs      45"
    )
    assert list(placed(indented)) == [
        (label, "Sown") for label in ("Grain | Oats", "Grain | Rye", "Fruit | Figs")
    ]
    [grouped] = tables_on(
        "Kind    Crop   Sown\nGrain   Oats    120\n        Rye      80\nFruit   Figs     45\n"
        "        Nuts     30"
    )
    assert placed(grouped) == placed(indented) | {("Fruit | Nuts", "Sown"): "30"}


@pytest.mark.parametrize("heading", ["", "Province   Sown   Reaped\n"])
def test_rows_go_on_overleaf_with_or_without_their_headings(heading):
    first = "*Table 1. Harvest*\nProvince   Sown   Reaped\nNorth       120      340"
    [table] = tables_on(first, f"{heading}South        80      215\nWest         45       70")
    assert placed(table)["West", "Reaped"] == "70"
    assert table.locate(2, 2).startswith("page 2")


def test_a_caption_under_a_long_table_is_of_all_its_pages():
    head = "Province   Sown   Reaped\n"
    last = f"{head}West         45       70\n*Table 1. Harvest*"
    [table] = tables_on(f"{head}North       120      340\nSouth        80      215", last)
    assert (len(table.rows), table.title) == (3, ["Table 1. Harvest"])


def test_columns_that_spill_onto_the_next_page_rejoin_their_rows():
    first = "Province   Sown\nNorth       120\nSouth        80"
    [table] = tables_on(first, "Reaped   Sold\n   340    300\n   215    190")
    assert placed(table)["South", "Sold"] == "190"


def test_a_look_alike_under_its_own_title_is_another_table():
    assert len(tables_on(HARVEST, HARVEST.replace("4. Harvest", "5. Losses"))) == 2


def test_a_charts_title_opens_no_section():
    axis = "\n\n".join(["North", "South", "East", "West"])
    pages = [typed(f"{HARVEST}\n\n\n\nWheat\n\n{axis}"), typed(HARVEST.replace("4.", "5."), 2)]
    pages[0].phrases[-5].size = 14
    assert [t.sections for t in find_tables(Document(pdf_pages=pages)).tables] == [[], []]


def test_years_far_apart_head_their_months():
    months = "   ".join(["Jan", "Feb", "Mar", "Apr", "May", "Jun"] * 3)
    rows = [
        f"{name}   " + "   ".join(str(n + 7 * m) for m in range(18))
        for name, n in (("Oats", 300), ("Rice", 700))
    ]
    [table] = tables_on(
        "\n".join([f"Crop   2018{' ' * 32}2019{' ' * 32}2020", f"       {months}", *rows])
    )
    assert placed(table)["Rice", "2019 | Feb"] == "749"
