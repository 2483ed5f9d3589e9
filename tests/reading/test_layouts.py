"""Whatever the layout: the right figures or a refusal, and never a wrong figure."""

import pytest

from prisonpop_etl.reading.files import read_file, read_members
from prisonpop_etl.reading.result import Passed
from tests.reading.layouts import FAULTY, FILE_TYPES, HARD, random_sample

# Layouts that are refused today. Take one out when the reader learns it.
NOT_YET_READ = {"controlled_form"}


def unread(sample):
    readings = read_members(sample.content, sample.name).values()
    observations = [found for reading in readings for found in reading.observations]
    assert [o for o in observations if sample.true.get(o.key) != o.value] == [], sample.description
    missing = sample.expected.keys() - {o.key for o in observations if not o.is_mid_month}
    is_reported = any(r.errors or Passed in map(type, r.tables) for r in readings)
    assert not missing or is_reported, sample.description
    return len(missing)


@pytest.mark.parametrize("file_type", FILE_TYPES)
def test_random_tables_in_random_layouts(file_type):
    samples = [random_sample(seed, file_type) for seed in range(40)]
    share_unread = sum(map(unread, samples)) / sum(len(sample.expected) for sample in samples)
    assert share_unread < (0.04 if file_type == "pdf" else 0.01)


@pytest.mark.parametrize("name", HARD)
def test_hard_layouts(name):
    assert unread(HARD[name]()) == 0 or name in NOT_YET_READ


@pytest.mark.parametrize("name", FAULTY)
def test_traps_give_no_wrong_figure(name):
    assert unread(FAULTY[name]()) == 0


@pytest.mark.parametrize(
    ("seed", "file_type"),
    [
        pytest.param(30_680, "xlsx", id="a short last year under unmerged headings"),
        pytest.param(30_994, "csv", id="a row of blanks after a code"),
        pytest.param(40_324, "csv", id="tables side by side that start on different rows"),
        pytest.param(40_791, "csv", id="years far apart, under counts like years"),
        pytest.param(50_003, "xlsx", id="a column headed as a section of its table is"),
        pytest.param(50_412, "csv", id="zeros that add up under the wrong heading"),
        pytest.param(50_602, "pdf", id="a year centred over only some of its months"),
        pytest.param(50_615, "pdf", id="a blank column beside the total"),
        pytest.param(60_807, "html", id="a subtotal taken for a title"),
        pytest.param(60_782, "pdf", id="a subtitle taken for a heading"),
        pytest.param(70_636, "pdf", id="an outer label that stands only on the next page"),
        pytest.param(80_080, "pdf", id="a page's last count, like a year"),
        pytest.param(80_491, "pdf", id="small counts that fall by one, like a chart's scale"),
        pytest.param(80_841, "pdf", id="a piece whose totals are in another, which fails"),
        pytest.param(80_925, "pdf", id="a piece whose title is in another, which fails"),
        pytest.param(80_996, "pdf", id="a short subtitle over the first heading"),
        pytest.param(30_377, "pdf", id="a count where a page number would be"),
        pytest.param(30_620, "pdf", id="a region's code joined to an establishment"),
    ],
)
def test_rare_layouts_give_no_wrong_figure(seed, file_type):
    sample = random_sample(seed, file_type)
    found = read_file(sample.content, sample.name).observations
    assert found
    assert [o for o in found if sample.true.get(o.key) != o.value] == []
