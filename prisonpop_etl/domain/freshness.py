"""Whether the history has the month that should have been published by now."""

from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

from prisonpop_etl.domain.months import add_months
from prisonpop_etl.domain.texts import Text, say


def today_in(time_zone: str) -> date:
    return datetime.now(ZoneInfo(time_zone)).date()


def month_due(today: date, days_allowed: int) -> date:
    """The latest month that closed at least `days_allowed` days ago."""
    return add_months(today - timedelta(days=days_allowed), -1)


def overdue(last_month: date | None, today: date, days_allowed: int) -> Text | None:
    due = month_due(today, days_allowed)
    if last_month and last_month >= due:
        return None
    newest = say("{last_month:%Y-%m}", last_month=last_month) if last_month else say("none")
    return say(
        "The report for {due:%Y-%m} is overdue: the newest month is {newest}.",
        due=due,
        newest=newest,
    )
