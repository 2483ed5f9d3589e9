import pytest

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.reading.user_files import load_corrections, load_events
from tests.support import COLOMBIA

HEADER = "# format: 1\nmonth,measure,value,reason\n"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (HEADER + "2020-01,persons,5,\n", "line 3: a correction needs a reason"),
        (HEADER + "2020-01,persons,5,a\n2020-01,persons,6,b\n", "line 4: line 3 already"),
        (HEADER.replace("1", "2"), "newer release"),
        ("month,measure,value\n2020-01,persons,5\n", "lacks the column 'reason'"),
    ],
)
def test_a_faulty_correction_stops_with_file_line_and_cause(tmp_path, text, cause):
    (tmp_path / "corrections.csv").write_text(text)
    with pytest.raises(UserError, match=rf"corrections\.csv.*{cause}"):
        load_corrections(tmp_path / "corrections.csv", COLOMBIA)


def test_an_event_cannot_end_before_it_starts(tmp_path):
    (tmp_path / "events.csv").write_text("name,first_month,last_month\nlaw,2014-05,2014-01\n")
    with pytest.raises(UserError, match="line 2: last_month is before"):
        load_events(tmp_path / "events.csv")
