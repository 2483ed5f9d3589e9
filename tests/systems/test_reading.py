"""Reports are read by their system's description: its regions, its parts and its country."""

from itertools import product

import pytest

from prisonpop_etl.domain.findings import Code
from prisonpop_etl.reading.files import read_file
from prisonpop_etl.reading.vocabulary import vocabulary_in
from prisonpop_etl.stages.adopting import checked_system
from prisonpop_etl.stages.loading import list_events
from tests.reading.test_report import REPORT
from tests.stages import files
from tests.systems.ruritania import report, rows_of

MEN_OF_FIRST_PART, TOTAL = 3, 7  # columns
BREZAL, SIERRA, NATION = 1, 4, -1  # rows
FIGURE = """
SELECT value, provenance FROM quality.figures WHERE measure = 'persons' AND legal_status IS NULL
AND region IS NOT DISTINCT FROM ? AND establishment IS NOT DISTINCT FROM ?
AND sex IS NOT DISTINCT FROM ?
"""


@pytest.fixture
def read(description):
    vocabulary = vocabulary_in(None, checked_system(description))
    return lambda content: read_file(content, "", vocabulary)


def published(history):
    rows = history.staging.query(
        "SELECT region, establishment, sex, value FROM quality.figures "
        "WHERE measure = 'persons' AND legal_status IS NULL"
    )
    return {tuple(key): value for *key, value in rows}


def printed():
    """What the first month's report says, were it all right."""
    figures = {}
    for region, name, _, *parts, total in rows_of(1):
        area = None, None
        if name:
            identifier = f"{region} {name}".lower().replace(" ", "-")
            area = region.lower(), None if name.startswith("Total") else identifier
        figures[*area, "male"] = sum(parts[:2])
        figures[*area, "female"] = sum(parts[2:])
        figures[*area, None] = total
    return figures


def test_parts_are_added_and_their_sum_is_derived(ruritania):
    ruritania.put("enero.xlsx", report(1)).refresh()
    assert published(ruritania) == printed()
    brezal = "sierra", "sierra-penal-brezal"
    assert ruritania.staging.query(FIGURE, *brezal, "male") == [(631, "derived")]
    assert ruritania.staging.query(FIGURE, *brezal, None) == [(664, "reported")]
    cells = "SELECT location FROM raw.observations WHERE establishment = ? AND sex = 'male'"
    assert ruritania.staging.query(cells, brezal[1]) == [("Sheet!D5 + Sheet!E5",)]


def test_a_table_with_one_part_of_each_count_gives_no_people(read):
    rows = [[region, 1000, 50, 1050] for region in ("Sierra", "Costa", "Islas")]
    table = ["Regional", "Hombres", "Mujeres", "Total"], *rows, ["Total", 3000, 150, 3150]
    whole, part = (
        read(files.workbook([f"Población intramural{of}. Enero de 2024"], [], *table))
        for of in ("", " del fuero civil")
    )
    assert whole.observations
    assert part.observations == []


@pytest.mark.parametrize(
    ("misprints", "lost"),
    [
        ([(BREZAL, MEN_OF_FIRST_PART)], {"sierra-penal-brezal"}),
        ([(BREZAL, TOTAL)], {"sierra-penal-brezal"}),
        ([(SIERRA, MEN_OF_FIRST_PART)], set()),
        ([(NATION, TOTAL)], set()),
        # The row still adds up, so only its region's total shows that some row is wrong.
        (
            [(BREZAL, MEN_OF_FIRST_PART), (BREZAL, TOTAL)],
            {f"sierra-penal-{name}" for name in ("alamillo", "brezal", "cardal", "dehesa")},
        ),
    ],
)
def test_a_misprint_costs_its_row_or_its_region_and_gives_no_wrong_figure(
    ruritania, misprints, lost
):
    rows = rows_of(1)
    for row, column in misprints:
        rows[row][column] += 90
    ruritania.put("enero.xlsx", report(1, rows=rows)).refresh()
    figures = published(ruritania)
    assert figures.items() <= printed().items()
    assert {establishment for _, establishment, _ in printed().keys() - figures.keys()} == lost
    assert [question["cause"] for question in ruritania.questions()] == ["sums"]


def subtotals_first(rows):
    """The same rows, with each region's figures on the line that heads its establishments."""
    moved = []
    for start in range(0, len(rows) - 1, 5):
        *listed, (region, _, *figures) = rows[start : start + 5]
        moved += [[region, None, *figures], *([None, *row[1:]] for row in listed)]
    return [*moved, rows[-1]]


def figures_in(reading):
    return {found.key: found.value for found in (*reading.observations, *reading.uncoded)}


@pytest.mark.parametrize("arranged", [list, subtotals_first])
@pytest.mark.parametrize("error", [-1, 300])
def test_no_one_misprint_gives_a_wrong_figure_or_costs_another_region(read, arranged, error):
    right = figures_in(read(report(1, rows=arranged(rows_of(1)))))
    for row, column in product(range(len(rows_of(1))), range(2, TOTAL + 1)):
        rows = rows_of(1)
        rows[row][column] += error
        found = figures_in(read(report(1, rows=arranged(rows))))
        assert found.items() <= right.items(), (row, column)
        lost = {key.region for key in right.keys() - found.keys()}
        assert lost <= {rows[row][0].lower(), None}, (row, column)


@pytest.mark.parametrize("arranged", [list, subtotals_first])
@pytest.mark.parametrize(
    ("column", "text"), [(1, None), (1, "???"), (2, "s/d"), (3, "l2"), (3, None)]
)
def test_nor_does_a_lost_name_or_figure_give_a_wrong_one(read, arranged, column, text):
    right = figures_in(read(report(1, rows=arranged(rows_of(1)))))
    for row in (0, BREZAL, 3, 8, 13):
        rows = rows_of(1)
        rows[row][column] = text
        assert figures_in(read(report(1, rows=arranged(rows)))).items() <= right.items(), row


def test_the_rest_of_a_list_is_never_summed_for_its_region(read):
    rows = rows_of(1)
    rows[BREZAL][MEN_OF_FIRST_PART] += 90
    rows[SIERRA][MEN_OF_FIRST_PART:TOTAL] = [None] * 4
    reading = read(report(1, rows=rows))
    people = [found for found in reading.observations if found.key.measure == "persons"]
    assert [(o.key.sex, o.value) for o in people if o.key.region == "sierra"] == [(None, 2072)]


def test_a_mended_cell_brings_its_row_back(ruritania):
    rows = rows_of(1)
    rows[BREZAL][MEN_OF_FIRST_PART] += 90
    ruritania.put("enero.xlsx", report(1, rows=rows)).refresh()
    ruritania.decide(cells={"Sheet!D5": "621"})
    ruritania.refresh()
    assert published(ruritania) == printed()
    assert ruritania.staging.query(FIGURE, "sierra", "sierra-penal-brezal", "male") == [
        (631, "corrected")
    ]


def test_a_region_with_no_heading_is_known_by_its_establishments_names(ruritania):
    rows = [row for row in rows_of(1) if row[1] != "Total Islas"]
    for row in rows:
        if row[0] == "Islas":
            row[0] = None
    ruritania.put("enero.xlsx", report(1, rows=rows)).refresh()
    assert published(ruritania) == printed()


@pytest.mark.parametrize("source", ["Fuente: INPEC", "Fuente: Gendarmería de Chile"])
def test_a_report_of_another_country_is_not_read(read, source):
    reading = read(report(1, source=source))
    assert reading.observations == []
    assert "another country" in reading.errors[0]


@pytest.mark.parametrize(
    ("note", "is_read"),
    [
        ("Fuente: Instituto Nacional Penitenciario del Perú", False),
        ("Fuente: sistema penitenciario ecuatoriano", False),
        ("Fuente: INPEC, Colombia, con el apoyo de España", True),
        ("Fuente: SISIPEC", True),
    ],
)
def test_nor_is_it_read_as_colombias(note, is_read):
    assert bool(read_file((REPORT + note).encode()).observations) == is_read


def test_what_the_system_lacks_is_a_finding_and_never_colombias(ruritania):
    ruritania.put("enero.xlsx", report(1)).refresh()
    ruritania.questions()
    lacks = f"SELECT count(*) FROM ledger.findings WHERE code = '{Code.SYSTEM_LACKS}'"
    assert ruritania.staging.query(lacks) == [(2,)]
    for table in ("core.offences", "core.residents", "raw.reference_counts"):
        assert ruritania.staging.query(f"FROM {table}") == []
    assert list_events(ruritania.folder).rows == {"raw.events": []}
