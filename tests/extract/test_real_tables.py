import csv
import io

from benchmarks.real_tables import FOLDER, ours, score
from tests.stages.files import workbook
from tests.support import needs_shared


@needs_shared
def test_nine_in_ten_figures_of_real_documents_are_placed():
    assert score(ours, sorted((FOLDER / "files").iterdir())) >= 0.9


def test_the_command_prints_each_cell_and_names_a_file_that_it_cannot_open(prisonpop, tmp_path):
    rows = ["Harvest"], [], ["Crop", "Sown", "Change"], ["@oats", 120, -4], ["Rye", 80, 3]
    (tmp_path / "a.xlsx").write_bytes(workbook(*rows))
    (tmp_path / "b.pdf").write_bytes(b"%PDF-1.4 cut")
    status, output, messages = prisonpop("tables", tmp_path / "b.pdf", tmp_path / "a.xlsx", "--csv")
    assert list(csv.reader(io.StringIO(output)))[:3] == [
        ["file", "page", "table", "title", "labels", "headings", "text"],
        ["a.xlsx", "1", "1", "Harvest", "'@oats", "Sown", "120"],
        ["a.xlsx", "1", "1", "Harvest", "'@oats", "Change", "-4"],
    ]
    assert (status, "b.pdf: The PDF is truncated" in messages) == (1, True)
    assert "Harvest" in prisonpop("tables", tmp_path / "a.xlsx")[1]
