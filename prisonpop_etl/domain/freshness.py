"""Whether the history has the month that should have been published by now."""

from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

from prisonpop_etl.domain.months import add_months

TIME_ZONE = "America/Bogota"


def today_in_bogota() -> date:
    return datetime.now(ZoneInfo(TIME_ZONE)).date()


def month_due(today: date, days_allowed: int) -> date:
    """The latest month that closed at least `days_allowed` days ago."""
    return add_months(today - timedelta(days=days_allowed), -1)


def overdue(last_month: date | None, today: date, days_allowed: int) -> str | None:
    due = month_due(today, days_allowed)
    if last_month and last_month >= due:
        return None
    newest = f"{last_month:%Y-%m}" if last_month else "none"
    return f"The report for {due:%Y-%m} is overdue: the newest month is {newest}."
