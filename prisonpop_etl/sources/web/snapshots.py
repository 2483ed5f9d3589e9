"""Dates the dataset by age, which has no date column. The reader takes that from its name."""

from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress
from datetime import date, datetime
from typing import NamedTuple
from zoneinfo import ZoneInfo

from prisonpop_etl.domain.findings import Code
from prisonpop_etl.domain.months import add_months, is_before_close
from prisonpop_etl.domain.texts import say
from prisonpop_etl.sources.archive import checksum_of
from prisonpop_etl.sources.web.downloads import Downloads
from prisonpop_etl.storage.system_files import default_system

Rows = list[dict[str, object]]
_DAYS_TO_PUBLISH = 7  # a month's close, if it is published monthly
_DAYS_BETWEEN_CLOSES = 20  # two changes any closer are not of two closes


class Snapshot(NamedTuple):
    dataset: str
    content: bytes
    rows: Rows
    updated: datetime | None
    says_daily: bool


def totals_by_month(rows: Rows) -> dict[date, int]:
    totals: dict[date, int] = defaultdict(int)
    for row in rows:
        with suppress(KeyError, ValueError, OverflowError):
            year, month, people = (int(str(row[name])) for name in ("anno", "mes", "poblacion"))
            totals[date(year, month, 1)] += people
    return dict(totals)


def dated_name(snapshot: Snapshot, closes: Mapping[date, int], downloads: Downloads) -> str:
    """With a month if it is that month's close, and otherwise with the day of its count."""
    dataset, updated = snapshot.dataset, snapshot.updated
    earlier = [seen for seen in downloads.archive.sightings if seen.name.startswith(f"{dataset}_")]
    sha256 = checksum_of(snapshot.content)
    if first := next((seen for seen in earlier if seen.sha256 == sha256), None):
        if updated and updated.isoformat() > (first.modified_at or ""):
            what = say(
                "The portal updated it on {day:%Y-%m-%d} with the same figures, "
                "so they keep the date they were first given.",
                day=updated,
            )
            downloads.note(Code.SNAPSHOT_UNCHANGED, what, first.name)
        return first.name
    if not updated:
        what = say("The portal gave no update time, so its month is unknown.")
        downloads.note(Code.FETCH_DOUBT, what, name := f"{dataset}.json")
        return name
    day = updated.astimezone(ZoneInfo(default_system().time_zone)).date()  # the portal's
    before = add_months(day, -1)
    of_before = f"{dataset}_{before:%Y-%m}.json"
    if closes.get(before) == _people_in(snapshot.rows):
        return of_before
    if not is_before_close(day):
        return f"{dataset}_{day:%Y-%m}.json"
    changes = (datetime.fromisoformat(seen.modified_at) for seen in earlier if seen.modified_at)
    is_daily = any((updated - change).days < _DAYS_BETWEEN_CLOSES for change in changes)
    is_early = day.day <= _DAYS_TO_PUBLISH and not (is_daily or snapshot.says_daily)
    if day.day == 1 or (is_early and before not in closes):
        what = say(
            "It is taken as the close of {month:%Y-%m}, which nothing confirms. If the portal "
            "changes it daily, it is the count of {day:%Y-%m-%d}: withdraw it.",
            month=before,
            day=day,
        )
        downloads.note(Code.FETCH_DOUBT, what, of_before)
        return of_before
    return f"{dataset}_corte_{day}.json"


def _people_in(rows: Rows) -> int:
    cells = (str(v) for row in rows for k, v in row.items() if k.startswith(("hombre_", "mujer_")))
    return sum(int(cell) for cell in cells if cell.isdecimal())
